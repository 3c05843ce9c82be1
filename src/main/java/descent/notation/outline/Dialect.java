package descent.notation.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * How one file uses the signs that could be either terminals or notation. It is decided once, from all of its rules.
 *
 * @param operators the brackets and postfix signs that are EBNF here
 * @param empty the words that mean ε here, beside those that always do
 */
public record Dialect(String operators, Set<String> empty) {
    public static final String OPENERS = "([{";
    public static final String CLOSERS = ")]}";
    public static final String POSTFIX = "*+?";
    public static final Dialect PLAIN = new Dialect("", Set.of());

    private static final Set<String> ALWAYS_EMPTY = Set.of("ε", "ϵ", "epsilon", "<empty>");

    public boolean isOperator(Word word, String among) {
        return word.isSign(among) && operators.contains(word.text());
    }

    public boolean isEmpty(Word word) {
        return spellsEmpty(word) || (word.isBare() && empty.contains(word.text()));
    }

    /** Whether the word at that place is a whole alternative. */
    public static boolean standsAlone(List<Word> body, int at) {
        return (at == 0 || body.get(at - 1).is(Word.Kind.BAR))
                && (at + 1 == body.size() || body.get(at + 1).is(Word.Kind.BAR));
    }

    /** The words between the bars, with no regard to brackets. */
    public static List<List<Word>> alternatives(List<Word> body) {
        List<List<Word>> alternatives = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= body.size(); i++) {
            if (i == body.size() || body.get(i).is(Word.Kind.BAR)) {
                alternatives.add(body.subList(start, i));
                start = i + 1;
            }
        }
        return alternatives;
    }

    public static boolean spellsEmpty(Word word) {
        return word.is(Word.Kind.QUOTED)
                ? word.text().isEmpty()
                : word.is(Word.Kind.NAME) && ALWAYS_EMPTY.contains(word.text());
    }
}
