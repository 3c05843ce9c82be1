package descent.transform;

import descent.analysis.Analysis;
import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says where a transformation that did not write the levels as rules has changed what they mean. */
final class GroupingWarning {
    private GroupingWarning() {}

    /** Levels that still rank a rule stay in the file. They go once they rank nothing, or have become rules. */
    static boolean keepsLevels(MoveLog log, OperatorAlternatives operators) {
        IntermediateGrammar result = log.now();
        boolean isLayered = log.moves().stream().anyMatch(move -> move.kind() == TransformMove.Kind.LAYER);
        Set<List<Symbol>> bodies =
                result.rules().values().stream().flatMap(List::stream).collect(Collectors.toSet());
        boolean losesPrec =
                operators.precs().keySet().stream().anyMatch(production -> !bodies.contains(production.body()));
        return !isLayered
                && (!losesPrec
                        || operators.rankedRules().stream()
                                .anyMatch(head -> result.of(head).stream()
                                        .anyMatch(body -> ProductionBodies.startsWith(body, head))));
    }

    static Optional<String> loss(MoveLog log, OperatorAlternatives operators) {
        Grammar original = log.start().original();
        Set<Nonterminal> disturbed = new HashSet<>();
        for (TransformMove move : log.moves()) {
            if (move.kind() == TransformMove.Kind.LAYER) {
                break;
            }
            // An operator's alternative that is copied into another rule has no level there.
            disturbed.addAll(
                    move.kind() == TransformMove.Kind.SUBSTITUTE
                            ? move.subjects().subList(1, 2)
                            : List.of());
            operators.rankedRules().stream()
                    .filter(head -> move.kind() != TransformMove.Kind.DROP_UNPRODUCTIVE
                            && move.kind() != TransformMove.Kind.DROP_UNREACHABLE
                            && original.productionsOf(head).stream()
                                    .filter(OperatorAlternatives::isOperator)
                                    .anyMatch(operator -> !move.after().of(head).contains(operator.body())))
                    .forEach(disturbed::add);
        }
        return operators.rankedRules().stream()
                .filter(disturbed::contains)
                .findFirst()
                .map(head -> "The operators of " + head
                        + " have been rewritten, so its declared precedence may no longer group them as it did."
                        + " To keep the grouping, remove left recursion first, which writes the levels as rules.")
                .or(() -> lossFromAfar(log, operators));
    }

    private static Optional<String> lossFromAfar(MoveLog log, OperatorAlternatives operators) {
        Grammar original = log.start().original();
        return operators
                .rankedFromAfar(new Analysis(original))
                .filter(production -> !log.now().of(last(production)).contains(production.body()))
                .filter(production -> Stream.of(production.head(), last(production))
                        .anyMatch(rule -> !log.now().of(rule).equals(log.start().of(rule))))
                .map(production ->
                        "The declared precedence of " + production + " is lost, since it stands outside the rule of "
                                + last(production)
                                + ". The language is the same, but not the grouping. To keep it, first substitute "
                                + production.head() + " into " + last(production) + ".");
    }

    private static Nonterminal last(Production production) {
        return (Nonterminal) production.body().get(production.body().size() - 1);
    }
}
