package descent.grammar;

import java.util.List;

/** A production for a foreseen mistake, with what to tell whoever made it. */
public record ErrorRule(String message, Rule rule) {
    /** The symbols of each alternative; an error production has no EBNF. */
    public List<List<Symbol>> bodies() {
        return rule.alternatives().stream()
                .map(alternative -> alternative.terms().stream()
                        .map(term -> ((Term.Use) term).symbol())
                        .toList())
                .toList();
    }
}
