package descent.notation.checks;

import descent.grammar.Alternative;
import descent.grammar.Nonterminal;
import descent.grammar.Rule;
import descent.grammar.Term;
import descent.notation.remarks.Remarks;
import descent.source.Diagnostic;
import descent.source.QuickFix;
import descent.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Warns of an alternative that its nonterminal has already. */
public final class DuplicateAlternatives {
    private DuplicateAlternatives() {}

    public static void report(List<Rule> rules, Remarks remarks) {
        Map<Nonterminal, Set<List<Object>>> seen = new HashMap<>();
        for (Rule rule : rules) {
            List<Alternative> alternatives = rule.alternatives();
            for (int i = 0; i < alternatives.size(); i++) {
                if (!seen.computeIfAbsent(rule.head(), head -> new HashSet<>()).add(shape(alternatives.get(i)))) {
                    remarks.add(Diagnostic.warning(
                                    alternatives.get(i).span(),
                                    rule.head() + " has this alternative already, so each use of it has two trees.")
                            .offering(fixes(rule, i)));
                }
            }
        }
    }

    /** An alternative without its places in the text, so that two can be compared. */
    private static List<Object> shape(Alternative alternative) {
        List<Object> shape = new ArrayList<>();
        for (Term term : alternative.terms()) {
            if (term instanceof Term.Use use) {
                shape.add(use.symbol());
            } else if (term instanceof Term.Group group) {
                shape.add(List.of(
                        group.times(),
                        group.alternatives().stream()
                                .map(DuplicateAlternatives::shape)
                                .toList()));
            }
        }
        return shape;
    }

    /** {@code R -> R | R} is how a grammar of regular expressions says that the bar is an operator. */
    private static QuickFix[] fixes(Rule rule, int index) {
        List<Alternative> alternatives = rule.alternatives();
        Span own = alternatives.get(index).span();
        if (alternatives.size() == 1) {
            return new QuickFix[] {
                QuickFix.replacing("Remove it", rule.headSpan().through(own), "")
            };
        }
        if (index == 0) {
            boolean bothAreWritten = !alternatives.get(0).terms().isEmpty()
                    && !alternatives.get(1).terms().isEmpty();
            return bothAreWritten
                    ? new QuickFix[] {
                        QuickFix.replacing(
                                "Remove it",
                                new Span(own.start(), alternatives.get(1).span().start()),
                                "")
                    }
                    : new QuickFix[0];
        }
        Span before = alternatives.get(index - 1).span();
        if (before.end() > own.start()) {
            return new QuickFix[0];
        }
        QuickFix remove = QuickFix.replacing("Remove it", new Span(before.end(), own.end()), "");
        List<Object> itself = List.of(rule.head());
        return shape(alternatives.get(index)).equals(itself)
                        && shape(alternatives.get(index - 1)).equals(itself)
                ? new QuickFix[] {
                    QuickFix.replacing("Read the bar as a terminal", new Span(before.end(), own.start()), " \"|\" "),
                    remove
                }
                : new QuickFix[] {remove};
    }
}
