package descent.notation.loose.signs;

import descent.notation.loose.clues.Guesses;
import descent.notation.loose.clues.QuotedSigns;
import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.remarks.NotationQuestion;
import descent.notation.remarks.Remarks;
import descent.source.LineIndex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Drops the signs that add nothing to a grammar, and says that it did. */
public final class RedundantSigns {
    private RedundantSigns() {}

    /** A bar on the line after the arrow is decoration, if every rule of several lines starts so; else it means ε. */
    public static void dropLeadingBars(List<Outline.Draft> drafts, LineIndex lines, Guesses guesses) {
        List<Outline.Draft> tall = drafts.stream()
                .filter(draft -> !draft.body().isEmpty()
                        && lines.position(last(draft.body()).span().start()).line()
                                > lines.position(draft.head().span().start()).line())
                .toList();
        Predicate<Outline.Draft> opensWithBar = draft -> draft.body().get(0).is(Word.Kind.BAR)
                && draft.body().get(0).text().equals("|");
        List<Outline.Draft> barred = tall.stream().filter(opensWithBar).toList();
        if (!barred.isEmpty() && guesses.holds(NotationQuestion.BAR, () -> barred.size() == tall.size())) {
            guesses.mention(
                    NotationQuestion.BAR,
                    barred.get(0).body().get(0).span(),
                    "A bar that opens a rule is read as decoration.",
                    "empty",
                    "Read an empty alternative before it");
            barred.forEach(draft -> draft.body().remove(0));
        }
    }

    /** A sign that touches the arrow in every rule is the rest of a longer arrow. */
    public static void dropArrowTails(List<Outline.Draft> drafts, Guesses guesses) {
        if (drafts.size() < 4
                || drafts.get(0).body().isEmpty()
                || guesses.isLesson()
                || guesses.answer(NotationQuestion.ARROW).isPresent()) {
            return;
        }
        Word tail = drafts.get(0).body().get(0);
        if (tail.text().matches("[-=>:]{1,4}")
                && drafts.stream()
                        .allMatch(draft -> !draft.body().isEmpty()
                                && draft.body().get(0).isBare(tail.text())
                                && draft.body().get(0).span().start()
                                        == draft.arrow().span().end())) {
            String arrow = drafts.get(0).arrow().text();
            guesses.state(
                    NotationQuestion.ARROW,
                    tail.span(),
                    arrow + tail.text() + " is read as the arrow.",
                    arrow,
                    "The arrow is " + arrow);
            drafts.forEach(draft -> draft.body().remove(0));
        }
    }

    /** Brackets around the whole right side of every rule only say where it ends. */
    public static void unwrapBodies(List<Outline.Draft> drafts, Guesses guesses) {
        for (int kind = 1; kind < Dialect.OPENERS.length() && drafts.size() > 2 && !guesses.isLesson(); kind++) {
            String opener = Dialect.OPENERS.substring(kind, kind + 1);
            String closer = Dialect.CLOSERS.substring(kind, kind + 1);
            NotationQuestion question = kind == 1 ? NotationQuestion.BRACKETS : NotationQuestion.BRACES;
            if (guesses.answer(question).isEmpty()
                    && drafts.stream()
                            .allMatch(draft -> BracketPair.in(draft, opener, closer, new ArrayList<>()).stream()
                                    .anyMatch(pair -> pair.open() == 0
                                            && pair.close() == draft.body().size() - 1))) {
                guesses.state(
                        question,
                        drafts.get(0).body().get(0).span(),
                        "The " + opener + " " + closer + " around each right side are left out.",
                        "ebnf",
                        "Read them as EBNF");
                drafts.forEach(draft -> {
                    draft.body().remove(draft.body().size() - 1);
                    draft.body().remove(0);
                });
                return;
            }
        }
    }

    /** In {@code S -> E $} the {@code $} is the end of input, which the parser expects anyway. */
    public static void dropEndMarkers(
            List<Outline.Draft> drafts, String start, Dialect dialect, Predicate<String> isDefined, Guesses guesses) {
        if (!guesses.allows(NotationQuestion.ENDMARKER)) {
            return;
        }
        Predicate<Word> isMarker =
                word -> (word.isBare("$") || word.isBare("$$") || word.isBare("EOF") || word.isBare("<EOF>"))
                        && !isDefined.test(word.text())
                        && !dialect.empty().contains(word.text());
        List<Word> markers = new ArrayList<>();
        for (Outline.Draft draft : drafts) {
            List<Word> body = draft.body();
            boolean isStart = draft.head().text().equals(start);
            if (isStart && body.isEmpty()) {
                return;
            }
            int depth = 0;
            for (int i = 0; i < body.size(); i++) {
                depth += dialect.isOperator(body.get(i), Dialect.OPENERS) ? 1 : 0;
                depth -= dialect.isOperator(body.get(i), Dialect.CLOSERS) ? 1 : 0;
                boolean endsStart = isStart
                        && depth == 0
                        && (i + 1 == body.size() || body.get(i + 1).is(Word.Kind.BAR));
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
                        NotationQuestion.ENDMARKER,
                        marker.span(),
                        marker.text() + " is read as the end of input.",
                        "off",
                        "Read " + marker.text() + " as a terminal"));
        drafts.forEach(draft -> draft.body().removeIf(isMarker));
    }

    /** {@code (empty)}, {@code -- empty --} or {@code %empty} as a whole alternative says that there is nothing. So does a bare {@code {}} where braces are quoted. */
    public static void unwrapEmpty(List<Outline.Draft> drafts, Guesses guesses, Remarks remarks) {
        Set<String> heads = Outline.heads(drafts);
        boolean quotesBraces = !guesses.isLesson() && QuotedSigns.signs(drafts).contains("{");
        for (Outline.Draft draft : drafts) {
            Set<Word> wrapping = new HashSet<>();
            for (List<Word> words : Dialect.alternatives(draft.body())) {
                boolean isWrapped = words.size() == 3
                        ? (words.get(0).isSign("(")
                                        && words.get(2).isSign(")")
                                        && words.get(1).touching())
                                || (words.get(0).isBare("--") && words.get(2).isBare("--"))
                        : words.size() == 2
                                && words.get(0).isSign("%")
                                && words.get(1).touching();
                boolean isEmptySet = quotesBraces
                        && words.size() == 2
                        && words.get(0).isSign("{")
                        && words.get(1).isSign("}");
                if (isEmptySet
                        || (isWrapped
                                && words.get(1).text().length() > 2
                                && EmptySpellings.looksEmpty(words.get(1).text())
                                && !heads.contains(words.get(1).text()))) {
                    remarks.foreign();
                    words.set(
                            0,
                            new Word(
                                    Word.Kind.NAME,
                                    "ε",
                                    words.get(0).span().through(last(words).span()),
                                    false));
                    wrapping.addAll(words.subList(1, words.size()));
                }
            }
            if (!wrapping.isEmpty()) {
                draft.body().removeIf(wrapping::contains);
            }
        }
    }

    private static Word last(List<Word> words) {
        return words.get(words.size() - 1);
    }
}
