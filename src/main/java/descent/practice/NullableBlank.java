package descent.practice;

import descent.analysis.FixedPointPasses;
import descent.grammar.Nonterminal;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Is this nonterminal nullable? */
record NullableBlank(Nonterminal owner, FeedbackWording wording, FixedPointPasses passes) implements Blank {
    private static final Set<String> YES = Set.of("y", "yes", "t", "true", "1", "✓");
    private static final Set<String> NO = Set.of("n", "no", "f", "false", "0", "-");

    @Override
    public String key() {
        return "nullable." + owner;
    }

    @Override
    public String title() {
        return "Nullable(" + owner + ")";
    }

    @Override
    public String answer() {
        return isNullable() ? "yes" : "no";
    }

    @Override
    public Feedback check(String typed) {
        String word = typed.strip().toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            return Feedback.wrong("Type y if " + owner + " is nullable, and n if it is not.");
        }
        return new Feedback(YES.contains(word) == isNullable(), reason());
    }

    @Override
    public List<String> hints(String typed) {
        return List.of(
                "Look at " + wording.productions(wording.grammar.productionsOf(owner)) + ".",
                "A nonterminal is nullable if one of its alternatives is " + wording.empty()
                        + ", or has only nullable nonterminals.",
                reason());
    }

    private boolean isNullable() {
        return wording.analysis.nullable().of(owner);
    }

    private String reason() {
        return owner + (isNullable() ? " is nullable: " : " is not nullable: ") + wording.nullability(owner, passes)
                + ".";
    }
}
