package descent.parser;

import descent.analysis.StrongLl;
import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.grammar.Production;
import descent.grammar.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides between a nonterminal's productions from the tokens ahead, for the engine and for the code alike. */
public final class BranchChooser {
    private final ParserDefinition parser;
    private final int k;
    private final Optional<StrongLl> deeper;

    BranchChooser(ParserDefinition parser) {
        this.parser = parser;
        int wanted = parser.policy().strategy() != Policy.Strategy.PREDICTIVE
                        || parser.lowered().conflicts().isEmpty()
                ? 1
                : parser.policy().lookahead();
        deeper = wanted == 1 ? Optional.empty() : StrongLl.of(parser.grammar(), wanted);
        k = deeper.isPresent() ? wanted : 1;
    }

    /** Whether the choice so far, made on these tokens, is a conflict that one more token might settle. */
    public boolean needsMore(Choice choice, List<Terminal> seen) {
        return choice.isConflict()
                && seen.size() < k
                && !seen.get(seen.size() - 1).isEnd();
    }

    /** If the next token fits none of the rivals, the usual one is taken, and the error is met where it really is. */
    public Choice narrow(Nonterminal head, Choice choice, List<Terminal> seen, Terminal next) {
        List<Production> left = choice.cell().stream()
                .filter(rival -> deeper.orElseThrow().after(rival, seen).contains(next))
                .toList();
        return left.isEmpty()
                ? new Choice(
                        List.of(Objects.requireNonNull(choice.taken())), choice.taken(), Choice.Basis.NONE_FITS, null)
                : parser.among(head, left, seen.get(0));
    }

    /** The ways to that production, each a list of guards that must all hold. There is none if it loses every conflict. */
    public List<List<LookaheadTest>> waysTo(Production production) {
        List<List<LookaheadTest>> ways = new ArrayList<>();
        List<Terminal> plain = new ArrayList<>();
        for (Terminal token : parser.predict(production)) {
            Choice choice = parser.choose(production.head(), token);
            if (needsMore(choice, List.of(token))) {
                descend(production, choice, List.of(token), ways);
            } else if (production.equals(choice.taken())) {
                plain.add(token);
            }
        }
        if (!plain.isEmpty()) {
            ways.add(0, List.of(new LookaheadTest(1, plain, false)));
        }
        return ways;
    }

    private void descend(Production wanted, Choice choice, List<Terminal> seen, List<List<LookaheadTest>> ways) {
        List<Terminal> mine = new ArrayList<>();
        List<Terminal> others = new ArrayList<>();
        for (Terminal next : choice.cell().stream()
                .flatMap(rival -> deeper.orElseThrow().after(rival, seen).stream())
                .distinct()
                .toList()) {
            Choice narrower = narrow(wanted.head(), choice, seen, next);
            List<Terminal> longer =
                    Stream.concat(seen.stream(), Stream.of(next)).toList();
            boolean goesOn = needsMore(narrower, longer);
            if (goesOn) {
                descend(wanted, narrower, longer, ways);
            }
            (!goesOn && wanted.equals(narrower.taken()) ? mine : others).add(next);
        }
        List<LookaheadTest> way = new ArrayList<>(IntStream.range(0, seen.size())
                .mapToObj(i -> new LookaheadTest(i + 1, List.of(seen.get(i)), false))
                .toList());
        boolean isUsual = wanted.equals(choice.taken());
        if (!isUsual || !others.isEmpty()) {
            way.add(new LookaheadTest(seen.size() + 1, isUsual ? others : mine, isUsual));
        }
        if (isUsual || !mine.isEmpty()) {
            ways.add(way);
        }
    }
}
