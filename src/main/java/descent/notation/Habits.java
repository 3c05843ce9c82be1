package descent.notation;

import descent.source.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Undoes habits of writing that add nothing to a grammar, and says that it did. */
final class Habits {
    private Habits() {}

    /** A bar on the line after the arrow is decoration, if every rule of several lines starts so; else it means ε. */
    static void dropLeadingBars(List<Outline.Draft> drafts, Lines lines, Guesses guesses) {
        List<Outline.Draft> tall = drafts.stream()
                .filter(draft -> !draft.body().isEmpty()
                        && lines.position(last(draft.body()).span().start()).line()
                                > lines.position(draft.head().span().start()).line())
                .toList();
        Predicate<Outline.Draft> opensWithBar = draft -> draft.body().get(0).is(Word.Kind.BAR)
                && draft.body().get(0).text().equals("|");
        List<Outline.Draft> barred = tall.stream().filter(opensWithBar).toList();
        if (!barred.isEmpty() && guesses.holds(Question.BAR, () -> barred.size() == tall.size())) {
            guesses.mention(
                    Question.BAR,
                    barred.get(0).body().get(0).span(),
                    "A bar that opens a rule is read as decoration.",
                    "empty",
                    "Read an empty alternative before it");
            barred.forEach(draft -> draft.body().remove(0));
        }
    }

    /** In {@code S -> E $} the {@code $} is the end of input, which the parser expects anyway. */
    static void dropEndMarkers(List<Outline.Draft> drafts, String start, Predicate<String> isDefined, Guesses guesses) {
        if (!guesses.allows(Question.ENDMARKER)) {
            return;
        }
        Predicate<Word> isMarker =
                word -> (word.isBare("$") || word.isBare("$$") || word.isBare("EOF") || word.isBare("<EOF>"))
                        && !isDefined.test(word.text());
        List<Word> markers = new ArrayList<>();
        for (Outline.Draft draft : drafts) {
            List<Word> body = draft.body();
            boolean isStart = draft.head().text().equals(start);
            if (isStart && body.isEmpty()) {
                return;
            }
            for (int i = 0; i < body.size(); i++) {
                boolean endsStart =
                        isStart && (i + 1 == body.size() || body.get(i + 1).is(Word.Kind.BAR));
                if (isMarker.test(body.get(i)) != endsStart || body.get(i).isBare(start)) {
                    return;
                }
                if (endsStart) {
                    markers.add(body.get(i));
                }
            }
        }
        markers.stream()
                .findFirst()
                .ifPresent(marker -> guesses.mention(
                        Question.ENDMARKER,
                        marker.span(),
                        marker.text() + " is read as the end of input.",
                        "off",
                        "Read " + marker.text() + " as a terminal"));
        drafts.forEach(draft -> draft.body().removeIf(isMarker));
    }

    /** {@code (empty)} as a whole alternative is a remark that there is nothing. */
    static void unwrapEmpty(List<Outline.Draft> drafts, Remarks remarks) {
        Set<String> heads = Outline.heads(drafts);
        for (Outline.Draft draft : drafts) {
            Set<Word> parentheses = Dialect.alternatives(draft.body()).stream()
                    .filter(words -> words.size() == 3
                            && words.get(0).isSign("(")
                            && words.get(2).isSign(")"))
                    .filter(words -> words.get(1).touching()
                            && words.get(1).text().length() > 2
                            && EmptySpellings.looksEmpty(words.get(1).text())
                            && !heads.contains(words.get(1).text()))
                    .flatMap(words -> Stream.of(words.get(0), words.get(2)))
                    .collect(Collectors.toSet());
            if (!parentheses.isEmpty()) {
                remarks.foreign();
                draft.body().removeIf(parentheses::contains);
            }
        }
    }

    private static Word last(List<Word> words) {
        return words.get(words.size() - 1);
    }
}
