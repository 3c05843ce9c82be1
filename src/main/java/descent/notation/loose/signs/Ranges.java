package descent.notation.loose.signs;

import descent.notation.loose.clues.Guesses;
import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.remarks.NotationQuestion;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Writes out {@code 0 | 1 | ... | 9} and {@code "a".."z"}. */
public final class Ranges {
    private static final Set<String> DOTS = Set.of("..", "...", "....", "…");

    /** With any other ends, a hyphen is more likely a minus sign or a part of a name. */
    private static final Set<String> USUAL = Set.of("a-z", "A-Z", "0-9", "1-9", "a-f", "A-F", "0-7");

    private Ranges() {}

    public static void expand(List<Outline.Draft> drafts, Guesses guesses) {
        if (!guesses.allows(NotationQuestion.RANGES)) {
            return;
        }
        boolean isStated = false;
        for (Outline.Draft draft : drafts) {
            List<Word> body = withDots(draft.body());
            draft.body().clear();
            for (int i = 0; i < body.size(); i++) {
                List<Word> between = between(body, i);
                if (!between.isEmpty() && !isStated) {
                    isStated = true;
                    guesses.state(
                            NotationQuestion.RANGES,
                            body.get(i).span(),
                            body.get(i).text() + " is read as all the characters in between.",
                            "off",
                            "Read it as a terminal");
                }
                draft.body().addAll(between.isEmpty() ? List.of(body.get(i)) : between);
            }
        }
    }

    /** Spells {@code . . .}, {@code a-z} and {@code "a"-"z"} with one word of dots. */
    private static List<Word> withDots(List<Word> written) {
        List<Word> body = new ArrayList<>();
        for (int i = 0; i < written.size(); i++) {
            Word word = written.get(i);
            Word dots = new Word(Word.Kind.SIGN, "...", word.span(), false);
            if (i + 2 < written.size()
                    && written.subList(i, i + 3).stream().allMatch(dot -> dot.isSign("."))
                    && i > 0
                    && i + 3 < written.size()) {
                body.add(dots);
                i += 2;
            } else if (word.is(Word.Kind.NAME) && USUAL.contains(word.text()) && isWhole(written, i, i)) {
                body.add(new Word(Word.Kind.NAME, word.text().substring(0, 1), word.span(), word.touching()));
                body.add(dots);
                body.add(new Word(Word.Kind.NAME, word.text().substring(2), word.span(), false));
            } else {
                boolean isDash = word.isSign("-")
                        && i > 0
                        && i + 1 < written.size()
                        && USUAL.contains(written.get(i - 1).text() + "-"
                                + written.get(i + 1).text())
                        && isWhole(written, i - 1, i + 1);
                body.add(isDash || isQuotedDots(written, i) ? dots : word);
            }
        }
        return body;
    }

    /** As in {@code "a" | "..." | "z"}, by an author who quotes everything. */
    private static boolean isQuotedDots(List<Word> body, int at) {
        return body.get(at).is(Word.Kind.QUOTED)
                && body.get(at).text().equals("...")
                && Dialect.standsAlone(body, at)
                && isEdge(body, at - 2, -1)
                && isEdge(body, at + 2, 1);
    }

    public static boolean isDots(Word word) {
        return word.is(Word.Kind.SIGN) && DOTS.contains(word.text());
    }

    private static boolean isWhole(List<Word> body, int first, int last) {
        return isBoundary(body, first - 1, "({") && isBoundary(body, last + 1, Dialect.CLOSERS);
    }

    private static boolean isBoundary(List<Word> body, int at, String brackets) {
        return at < 0
                || at == body.size()
                || body.get(at).is(Word.Kind.BAR)
                || body.get(at).isSign(brackets);
    }

    /** What takes the place of the word, if it is the dots between two alternatives of one character. */
    private static List<Word> between(List<Word> body, int at) {
        Word dots = body.get(at);
        if (!isDots(dots) || at == 0 || at + 1 == body.size()) {
            return List.of();
        }
        int low = at - (body.get(at - 1).is(Word.Kind.BAR) ? 2 : 1);
        int high = at + (body.get(at + 1).is(Word.Kind.BAR) ? 2 : 1);
        // In array [ 1..9 ] the dots are a terminal.
        boolean isBounds = low > 0
                && high - low == 2
                && body.get(low - 1).isSign("[")
                && body.get(low).isBare();
        if (isBounds || !isEdge(body, low, -1) || !isEdge(body, high, 1)) {
            return List.of();
        }
        char first = body.get(low).text().charAt(0);
        char last = body.get(high).text().charAt(0);
        if (last - first < 2 || last - first > 40 || Character.getType(first) != Character.getType(last)) {
            return List.of();
        }
        Word bar = new Word(Word.Kind.BAR, "|", dots.span(), false);
        List<Word> words = new ArrayList<>();
        for (int c = first + 1; c < last; c++) {
            words.add(bar);
            words.add(new Word(body.get(low).kind(), Character.toString(c), dots.span(), false));
        }
        words.add(bar);
        return words.subList(at - low - 1, words.size() - (high - at - 1));
    }

    private static boolean isEdge(List<Word> body, int at, int outwards) {
        if (at < 0
                || at >= body.size()
                || body.get(at).text().length() != 1
                || !Character.isLetterOrDigit(body.get(at).text().charAt(0))) {
            return false;
        }
        return isBoundary(body, at + outwards, outwards < 0 ? Dialect.OPENERS : Dialect.CLOSERS);
    }
}
