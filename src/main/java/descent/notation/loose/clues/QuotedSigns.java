package descent.notation.loose.clues;

import descent.grammar.Terminal;
import descent.lexer.CustomaryTokens;
import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.remarks.NotationQuestion;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** In a file that puts its signs in quotes, a bare one may come from a generator's notation. */
public final class QuotedSigns {
    private static final int FEWEST_QUOTED_SIGNS = 4;

    private QuotedSigns() {}

    /** Those that the file has in quotes. */
    public static Set<String> signs(List<Outline.Draft> drafts) {
        return Outline.words(drafts)
                .filter(word -> word.is(Word.Kind.QUOTED) && word.text().matches("\\p{Punct}{1,3}"))
                .map(Word::text)
                .collect(Collectors.toSet());
    }

    /** Whether the file quotes several signs, and leaves none bare but that one and those of EBNF. */
    public static boolean quotesAllBut(String signs, List<Outline.Draft> drafts) {
        return signs(drafts).size() >= FEWEST_QUOTED_SIGNS
                && Outline.words(drafts)
                        .filter(word -> word.is(Word.Kind.SIGN))
                        .allMatch(word -> word.isSign(signs + Dialect.OPENERS + Dialect.CLOSERS + Dialect.POSTFIX));
    }

    /** In {@code left=term} the first name is a label, unless it is a symbol of the grammar. */
    public static void dropLabels(List<Outline.Draft> drafts, Set<String> defined, Guesses guesses) {
        if (!guesses.holds(NotationQuestion.ACTIONS, () -> !guesses.isLesson())
                || !signs(drafts).contains("=")) {
            return;
        }
        for (Outline.Draft draft : drafts) {
            List<Word> written = new ArrayList<>(draft.body());
            draft.body().clear();
            for (int i = 0; i < written.size(); i++) {
                Word word = written.get(i);
                if (i + 2 < written.size()
                        && word.is(Word.Kind.NAME)
                        && Character.isLowerCase(word.text().charAt(0))
                        && !defined.contains(word.text())
                        && !CustomaryTokens.knows(Terminal.of(word.text()))
                        && (written.get(i + 1).isBare("=") || written.get(i + 1).isBare("+="))
                        && written.get(i + 1).touching()
                        && written.get(i + 2).touching()) {
                    guesses.state(
                            NotationQuestion.ACTIONS,
                            word.span().through(written.get(++i).span()),
                            "Labels before = are skipped.",
                            "off",
                            "Read them as symbols");
                } else {
                    draft.body().add(word);
                }
            }
        }
    }
}
