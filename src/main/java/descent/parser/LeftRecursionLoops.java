package descent.parser;

import descent.analysis.Analysis;
import descent.grammar.Grammar;
import descent.grammar.Helper;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.source.Span;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Turns immediate left recursion into loops: A → A α | β becomes A → β A' and A' → α A' | ε. */
final class LeftRecursionLoops {
    private LeftRecursionLoops() {}

    static Grammar of(Grammar grammar) {
        Grammar.Builder builder =
                new Grammar.Builder(Stream.<Symbol>concat(grammar.nonterminals().stream(), grammar.terminals().stream())
                        .toList());
        for (Nonterminal head : grammar.nonterminals()) {
            grammar.helper(head).ifPresent(helper -> builder.declare(head, helper));
            List<Production> all = grammar.productionsOf(head);
            List<Production> rounds =
                    all.stream().filter(LeftRecursionLoops::recurs).toList();
            if (grammar.isHelper(head) || rounds.isEmpty() || rounds.size() == all.size()) {
                all.forEach(production -> builder.add(head, production.body(), production.spans()));
                continue;
            }
            List<Span> spans =
                    rounds.stream().flatMap(round -> round.spans().stream()).toList();
            Nonterminal tail = builder.fresh(new Helper(Helper.Kind.TAIL, head, spans.get(0)));
            all.stream()
                    .map(production -> looped(production, tail))
                    .forEach(production -> builder.add(production.head(), production.body(), production.spans()));
            builder.add(tail, List.of(), spans);
        }
        return builder.build(grammar.start());
    }

    /** A → β as A → β A', or A → A α as A' → α A'. */
    static Production looped(Production production, Nonterminal tail) {
        List<Symbol> body = Stream.concat(production.body().stream().skip(recurs(production) ? 1 : 0), Stream.of(tail))
                .toList();
        return new Production(
                production.index(), recurs(production) ? tail : production.head(), body, production.spans());
    }

    /**
     * The written rules of a cycle of left recursion that no loop stands for, since it is indirect or hidden; empty if there
     * is none. Rules that no sentence uses do not count, and nor does a loop that comes back to its own test.
     */
    static List<Nonterminal> remainingCycle(ParserDefinition parser) {
        Analysis lowered = parser.lowered();
        Grammar grammar = parser.grammar();
        if (lowered.leftRecursive().isEmpty() || lowered.derivesNothing()) {
            return List.of();
        }
        Grammar.Builder builder = new Grammar.Builder(grammar.terminals());
        for (Production production : grammar.productions()) {
            if (lowered.isProductive(production)) {
                boolean isInLoop = parser.loopAround(production.head()).isPresent();
                builder.add(production.head(), isInLoop ? parser.ownBody(production) : production.body(), List.of());
            }
        }
        Analysis once = new Analysis(builder.build(grammar.start()));
        Set<Nonterminal> unreachable = Set.copyOf(once.unreachable());
        return once.leftRecursive().stream()
                .filter(rule -> !unreachable.contains(rule))
                .limit(1)
                .flatMap(rule -> once.leftRecursion().cycleOf(rule).stream())
                .map(grammar::owner)
                .distinct()
                .toList();
    }

    private static boolean recurs(Production production) {
        return !production.body().isEmpty() && production.body().get(0).equals(production.head());
    }
}
