package descent.analysis.language;

import descent.analysis.language.ShortestStrings.Context;
import descent.analysis.language.ShortestStrings.Filled;
import descent.grammar.Grammar;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.source.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Short sentences that between them use a grammar in every way that a slip could break. A character is a token, and the same
 * grammar always gives the same ones.
 */
public final class CoveringSentences {
    /** How much to cover; each takes in those before it. */
    public enum Depth {
        PRODUCTIONS,
        /** Each production at each place where its rule is used, and each loop and nesting two and three deep. */
        CONTEXTS,
        /** Each pair of productions side by side or one under the other at any depth, and each pair of neighbouring tokens. */
        PAIRS
    }

    /** The most that one kind of covering tries. */
    private static final int MOST_OF_A_KIND = 20_000;

    /** One symbol of a production, with what stands around that production in a sentence. */
    private record Use(Context outer, Filled way, int index) {
        Symbol symbol() {
            return way.production().body().get(index);
        }

        Context context() {
            return outer.around(way.around(index));
        }
    }

    private final ShortestStrings shortest;
    private final Function<Terminal, Character> code;
    private final Map<Symbol, Map<Symbol, Context>> below = new HashMap<>();
    private final Map<List<Object>, List<String>> byEdge = new HashMap<>();
    private final Set<String> sentences = new LinkedHashSet<>();
    private final List<Use> uses = new ArrayList<>();
    private int tried;
    private boolean isWhole = true;

    public CoveringSentences(Grammar grammar, Function<Terminal, Character> code, Depth depth) {
        this.code = code;
        shortest = new ShortestStrings(grammar, code);
        contextsIn(grammar.start())
                .forEach((symbol, outer) -> shortest.productionsOf(symbol).forEach(way -> {
                    sentences.add(outer.around(way.whole()));
                    IntStream.range(0, way.parts().size()).forEach(index -> uses.add(new Use(outer, way, index)));
                }));
        if (depth != Depth.PRODUCTIONS) {
            cover(this::eachProduction);
            cover(this::nestings);
        }
        if (depth == Depth.PAIRS) {
            cover(this::productionsBeside);
            cover(this::tokensBeside);
            cover(this::productionsBelow);
        }
    }

    /** Shortest first. */
    public List<String> sentences() {
        return sentences.stream()
                .sorted(Comparator.comparingInt(String::length))
                .toList();
    }

    /** False if the grammar is so large that some places were left out. */
    public boolean isWhole() {
        return isWhole;
    }

    private void cover(Consumer<Use> kind) {
        tried = 0;
        for (Use use : uses) {
            Cancellation.check();
            if (tried < MOST_OF_A_KIND) {
                kind.accept(use);
            }
        }
        isWhole &= tried < MOST_OF_A_KIND;
    }

    private void eachProduction(Use use) {
        shortest.productionsOf(use.symbol()).forEach(inner -> add(use.context().around(inner.whole())));
    }

    /** Where the symbol leads back to its own rule, the production stands twice and three times in itself. */
    private void nestings(Use use) {
        Context back = contextsIn(use.symbol()).get(use.way().production().head());
        if (back != null) {
            Context round = use.way().around(use.index()).around(back);
            add(use.outer().around(round).around(use.way().whole()));
            add(use.outer().around(round).around(round).around(use.way().whole()));
        }
    }

    private void productionsBelow(Use use) {
        Context context = use.context();
        contextsIn(use.symbol())
                .forEach((symbol, inner) ->
                        shortest.productionsOf(symbol).forEach(way -> add(context.around(inner.around(way.whole())))));
    }

    private void productionsBeside(Use use) {
        for (int other = use.index() + 1; other < use.way().parts().size(); other++) {
            addPairs(
                    use,
                    other,
                    productions(use.symbol()),
                    productions(use.way().production().body().get(other)));
        }
    }

    private void tokensBeside(Use use) {
        for (int other = use.index() + 1;
                other < use.way().parts().size()
                        && use.way().between(use.index() + 1, other).isEmpty();
                other++) {
            addPairs(
                    use,
                    other,
                    byEdge(use.symbol(), false),
                    byEdge(use.way().production().body().get(other), true));
        }
    }

    private void addPairs(Use use, int other, List<String> lefts, List<String> rights) {
        Filled way = use.way();
        Context context = use.outer()
                .around(new Context(
                        way.between(0, use.index()),
                        way.between(other + 1, way.parts().size())));
        String between = way.between(use.index() + 1, other);
        for (int i = 0; i < lefts.size() && tried < MOST_OF_A_KIND; i++) {
            for (String right : rights) {
                add(context.around(lefts.get(i) + between + right));
            }
        }
    }

    private List<String> productions(Symbol symbol) {
        return shortest.productionsOf(symbol).stream().map(Filled::whole).toList();
    }

    /** A shortest string for each token that the symbol can start with, or end with. */
    private List<String> byEdge(Symbol symbol, boolean isStart) {
        return byEdge.computeIfAbsent(
                List.of(symbol, isStart),
                unseen -> shortest
                        .contextsIn(symbol, context -> (isStart ? context.before() : context.after()).isEmpty())
                        .entrySet()
                        .stream()
                        .filter(reached -> reached.getKey() instanceof Terminal)
                        .map(reached ->
                                reached.getValue().around(String.valueOf(code.apply((Terminal) reached.getKey()))))
                        .toList());
    }

    /** A search counts as much as a sentence for every few symbols that it reaches. */
    private Map<Symbol, Context> contextsIn(Symbol root) {
        return below.computeIfAbsent(root, unseen -> {
            Map<Symbol, Context> found = shortest.contextsIn(root, any -> true);
            tried += found.size() / 8;
            return found;
        });
    }

    private void add(String sentence) {
        if (tried++ < MOST_OF_A_KIND && sentence.length() <= ShortestStrings.LONGEST) {
            sentences.add(sentence);
        }
    }
}
