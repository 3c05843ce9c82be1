package descent.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * How one file uses the signs that could be either terminals or notation. It is decided once, from all of its rules.
 *
 * @param operators the brackets and postfix signs that are EBNF here
 * @param empty the words that mean ε here, beside those that always do
 */
record Dialect(String operators, Set<String> empty) {
    static final String OPENERS = "([{";
    static final String CLOSERS = ")]}";
    static final String POSTFIX = "*+?";
    static final Dialect PLAIN = new Dialect("", Set.of());

    private static final Set<String> ALWAYS_EMPTY = Set.of("ε", "ϵ", "epsilon", "<empty>");

    boolean isOperator(Word word, String among) {
        return word.isSign(among) && operators.contains(word.text());
    }

    boolean isEmpty(Word word) {
        return spellsEmpty(word) || (word.isBare() && empty.contains(word.text()));
    }

    /** Whether the word at that place is a whole alternative. */
    static boolean standsAlone(List<Word> body, int at) {
        return (at == 0 || body.get(at - 1).is(Word.Kind.BAR))
                && (at + 1 == body.size() || body.get(at + 1).is(Word.Kind.BAR));
    }

    /** The words between the bars, with no regard to brackets. */
    static List<List<Word>> alternatives(List<Word> body) {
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

    static boolean spellsEmpty(Word word) {
        return word.is(Word.Kind.QUOTED)
                ? word.text().isEmpty()
                : word.is(Word.Kind.NAME) && ALWAYS_EMPTY.contains(word.text());
    }
}
