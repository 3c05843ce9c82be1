package descent.notation.loose.signs;

import descent.notation.loose.clues.Guesses;
import descent.notation.loose.clues.QuotedSigns;
import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.remarks.NotationQuestion;
import descent.notation.remarks.Penalty;
import descent.notation.remarks.Remarks;
import descent.source.Span;
import java.util.List;
import java.util.Optional;

/** Reads the other ways of parting alternatives: a slash, a double bar, and a list after "one of". */
public final class AlternativeSeparators {
    private AlternativeSeparators() {}

    /** As in the C standard, where "one of" is followed by alternatives with only spaces between them. */
    public static void expandOneOf(List<Outline.Draft> drafts, Remarks remarks) {
        for (Outline.Draft draft : drafts) {
            List<Word> body = draft.body();
            if (body.size() < 4 || !body.get(0).isBare("one") || !body.get(1).isBare("of")) {
                continue;
            }
            remarks.foreign();
            remarks.note(body.get(0).span(), "Each word after “one of” is read as an alternative.");
            List<Word> choices = body.stream()
                    .skip(2)
                    .filter(word -> !word.is(Word.Kind.BAR))
                    .toList();
            body.clear();
            for (Word word : choices) {
                if (!body.isEmpty() && !word.touching()) {
                    body.add(new Word(Word.Kind.BAR, "", Span.at(word.span().start()), false));
                }
                body.add(word);
            }
        }
    }

    /** Where no rule has a bar, a slash or a double bar may stand for it, as in {@code S -> aS / b}. It must not leave a pointless alternative. */
    public static void readSlashes(List<Outline.Draft> drafts, Guesses guesses, Remarks remarks) {
        boolean hasBars = Outline.words(drafts).anyMatch(word -> word.text().equals("|"));
        // With one rule a name and no bar, a grammar has no choices, so a double bar in several rules is hardly an
        // operator.
        boolean hasDoubleBars = !hasBars
                && !guesses.isLesson()
                && Outline.heads(drafts).size() == drafts.size()
                && drafts.stream()
                                .filter(draft -> draft.body().stream().anyMatch(word -> word.isBare("||")))
                                .count()
                        > 1;
        String sign = hasDoubleBars ? "||" : "/";
        Optional<Word> slash =
                Outline.words(drafts).filter(word -> word.isBare(sign)).findFirst();
        if (slash.isEmpty()) {
            return;
        }
        boolean isOrderedChoice = !guesses.isLesson()
                && QuotedSigns.quotesAllBut("/", drafts)
                && drafts.stream()
                        .anyMatch(draft -> draft.body().stream()
                                        .filter(word -> word.isBare("/"))
                                        .count()
                                > 1);
        if (!guesses.holds(NotationQuestion.SLASH, () -> hasDoubleBars || isOrderedChoice)) {
            if (!guesses.isLesson() && !hasBars) {
                guesses.rival(NotationQuestion.SLASH, "bar");
            }
            return;
        }
        guesses.state(
                NotationQuestion.SLASH,
                slash.get().span(),
                sign + " is read as a bar between alternatives.",
                "terminal",
                "Read " + sign + " as a terminal");
        for (Outline.Draft draft : drafts) {
            draft.body()
                    .replaceAll(word -> word.isBare(sign) ? new Word(Word.Kind.BAR, sign, word.span(), false) : word);
            remarks.weigh(
                    Penalty.ODD_TERMINAL,
                    4
                            * (int) Dialect.alternatives(draft.body()).stream()
                                    .filter(words -> words.isEmpty()
                                            ? !draft.body().isEmpty()
                                            : words.size() == 1
                                                    && words.get(0)
                                                            .isBare(draft.head().text()))
                                    .count());
        }
        remarks.weigh(Penalty.STRAIN, 1);
    }
}
