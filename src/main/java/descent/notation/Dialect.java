package descent.notation;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * How one file uses the signs that could be either terminals or notation. It is decided once, from all of its rules.
 *
 * @param operators the brackets and postfix signs that are EBNF here
 * @param lambdaIsEmpty whether a lone λ means ε
 */
record Dialect(String operators, boolean lambdaIsEmpty) {
    static final String OPENERS = "([{";
    static final String CLOSERS = ")]}";
    static final String POSTFIX = "*+?";

    /** @param ebnf what a {@code %ebnf} line says, if there is one */
    static Dialect infer(List<Outline.Draft> drafts, Optional<Boolean> ebnf, Remarks remarks) {
        List<List<Word>> bodies = drafts.stream().map(Outline.Draft::body).toList();
        String operators = ebnf.map(on -> on ? OPENERS + CLOSERS + POSTFIX : "")
                .orElseGet(() -> new EbnfEvidence(bodies, remarks).operators());
        return new Dialect(operators, lambdaIsEmpty(bodies));
    }

    boolean isOperator(Word word, String among) {
        return word.isSign(among) && operators.contains(word.text());
    }

    /** Whether the word at that place is a whole alternative. */
    static boolean standsAlone(List<Word> body, int at) {
        return (at == 0 || body.get(at - 1).is(Word.Kind.BAR))
                && (at + 1 == body.size() || body.get(at + 1).is(Word.Kind.BAR));
    }

    static boolean spellsEmpty(Word word) {
        return word.is(Word.Kind.QUOTED)
                ? word.text().isEmpty()
                : word.is(Word.Kind.NAME)
                        && Set.of("ε", "ϵ", "epsilon", "<empty>").contains(word.text());
    }

    /** λ is also the first sign of the lambda calculus, so it means ε only alone, and where nothing else does. */
    private static boolean lambdaIsEmpty(List<List<Word>> bodies) {
        for (List<Word> body : bodies) {
            for (int i = 0; i < body.size(); i++) {
                if (spellsEmpty(body.get(i)) || (body.get(i).isBare("λ") && !standsAlone(body, i))) {
                    return false;
                }
            }
        }
        return true;
    }
}
