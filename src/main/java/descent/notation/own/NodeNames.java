package descent.notation.own;

import descent.grammar.Alternative;
import descent.grammar.NodeName;
import descent.grammar.Rule;
import descent.grammar.Term;
import descent.notation.remarks.Remarks;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds the alternatives that a {@code %node} line repeats. */
public final class NodeNames {
    private NodeNames() {}

    /** Each may be a whole alternative of that rule, or one inside its brackets. */
    public static List<NodeName> find(String name, Rule repeated, List<Rule> rules, Remarks remarks) {
        List<NodeName> names = new ArrayList<>();
        for (Alternative wanted : repeated.alternatives()) {
            List<NodeName> found = rules.stream()
                    .filter(rule -> rule.head().equals(repeated.head()))
                    .flatMap(rule -> atAnyDepth(rule.alternatives()))
                    .filter(alternative -> shape(alternative).equals(shape(wanted)))
                    .map(alternative -> new NodeName(name, alternative.span()))
                    .toList();
            if (found.isEmpty()) {
                remarks.warning(
                        wanted.span(),
                        repeated.head()
                                + " has no such alternative, so this names no node. Repeat one symbol for symbol.");
            }
            names.addAll(found);
        }
        return names;
    }

    private static Stream<Alternative> atAnyDepth(List<Alternative> alternatives) {
        return alternatives.stream()
                .flatMap(alternative -> Stream.concat(
                        Stream.of(alternative),
                        alternative.terms().stream()
                                .filter(Term.Group.class::isInstance)
                                .flatMap(group -> atAnyDepth(((Term.Group) group).alternatives()))));
    }

    /** The terms without their places in the text. */
    private static List<Object> shape(Alternative alternative) {
        return alternative.terms().stream()
                .<Object>map(term -> term instanceof Term.Group group
                        ? List.of(
                                group.times(),
                                group.alternatives().stream()
                                        .map(NodeNames::shape)
                                        .toList())
                        : ((Term.Use) term).symbol())
                .toList();
    }
}
