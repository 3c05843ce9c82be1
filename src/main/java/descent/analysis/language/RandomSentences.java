package descent.analysis.language;

import descent.analysis.language.ShortestStrings.Filled;
import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.source.Cancellation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;

/** Sentences from random derivations, the same for the same seed. A character is a token. */
public final class RandomSentences {
    /** Each sentence draws a length up to this, past which every rule takes its shortest way out. */
    private static final int MOST_WANTED = 40;

    private static final int MOST_CHOICES = 400;

    /** A symbol still to be derived. */
    private record Open(Symbol symbol, String shortest) {}

    private final Nonterminal start;
    private final ShortestStrings shortest;
    private final Random random;

    public RandomSentences(Grammar grammar, Function<Terminal, Character> code, long seed) {
        start = grammar.start();
        shortest = new ShortestStrings(grammar, code);
        random = new Random(seed);
    }

    /** So many different ones; fewer if the language is small. */
    public List<String> take(int count) {
        Set<String> found = new LinkedHashSet<>();
        for (int misses = 0;
                found.size() < count
                        && misses < 200
                        && !shortest.productionsOf(start).isEmpty(); ) {
            Cancellation.check();
            misses = found.add(next()) ? 0 : misses + 1;
        }
        return List.copyOf(found);
    }

    private String next() {
        int wanted = 1 + random.nextInt(MOST_WANTED);
        StringBuilder sentence = new StringBuilder();
        Deque<Open> stack = new ArrayDeque<>(List.of(new Open(start, "")));
        int growth = 0;
        for (int choices = 0; !stack.isEmpty(); choices++) {
            Open top = stack.pop();
            List<Filled> ways = shortest.productionsOf(top.symbol());
            if (ways.isEmpty() || growth >= wanted || choices >= MOST_CHOICES) {
                sentence.append(top.shortest());
                continue;
            }
            Filled way = ways.get(random.nextInt(ways.size()));
            growth += choices == 0 ? 0 : way.whole().length() - top.shortest().length();
            for (int i = way.parts().size() - 1; i >= 0; i--) {
                stack.push(new Open(way.production().body().get(i), way.parts().get(i)));
            }
        }
        return sentence.toString();
    }
}
