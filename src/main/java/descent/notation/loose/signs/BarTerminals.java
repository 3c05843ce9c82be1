package descent.notation.loose.signs;

import descent.notation.loose.clues.Guesses;
import descent.notation.loose.clues.SimilarNames;
import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.remarks.NotationQuestion;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** In a list of operators such as {@code op -> & | | | ^}, bars that would only repeat an empty alternative are a terminal. */
public final class BarTerminals {
    private static final Pattern NAMES_A_BAR = Pattern.compile(".{0,20}(op(erator)?|or|bar|pipe)");

    private BarTerminals() {}

    public static void quote(List<Outline.Draft> drafts, Guesses guesses) {
        if (guesses.isLesson() || guesses.says(NotationQuestion.BAR, "empty")) {
            return;
        }
        drafts.stream().filter(BarTerminals::listsOperators).forEach(draft -> quoteIn(draft.body(), guesses));
    }

    private static boolean listsOperators(Outline.Draft draft) {
        List<Word> body = draft.body();
        return body.stream().allMatch(word -> word.is(Word.Kind.BAR))
                ? NAMES_A_BAR.matcher(SimilarNames.core(draft.head().text())).matches()
                : Dialect.alternatives(body).stream().allMatch(words -> words.size() < 2)
                        && body.stream().anyMatch(word -> word.is(Word.Kind.SIGN));
    }

    private static void quoteIn(List<Word> body, Guesses guesses) {
        List<Word> written = new ArrayList<>(body);
        body.clear();
        for (int start = 0, end = 0; start < written.size(); start = end) {
            while (end < written.size() && isBar(written.get(end))) {
                end++;
            }
            // One bar on each side parts the terminal from its neighbours.
            int from = start == 0 ? 0 : start + 1;
            int to = end == written.size() ? end : end - 1;
            if (to - from == 1 || (to - from == 2 && written.get(from + 1).touching())) {
                Word bars = new Word(
                        Word.Kind.QUOTED,
                        "|".repeat(to - from),
                        written.get(from).span().through(written.get(to - 1).span()),
                        false);
                guesses.state(
                        NotationQuestion.BAR,
                        bars.span(),
                        "This " + bars.text() + " is read as a terminal.",
                        "empty",
                        "Read empty alternatives");
                body.addAll(written.subList(start, from));
                body.add(bars);
                body.addAll(written.subList(to, end));
            } else {
                end = Math.max(end, start + 1);
                body.addAll(written.subList(start, end));
            }
        }
    }

    private static boolean isBar(Word word) {
        return word.is(Word.Kind.BAR) && word.text().equals("|");
    }
}
