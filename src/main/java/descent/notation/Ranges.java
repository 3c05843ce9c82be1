package descent.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Writes out {@code 0 | 1 | ... | 9} and {@code "a".."z"}. */
final class Ranges {
    private static final Set<String> DOTS = Set.of("..", "...", "....", "…");

    private Ranges() {}

    static void expand(List<Outline.Draft> drafts, Guesses guesses) {
        if (!guesses.allows(Question.RANGES)) {
            return;
        }
        boolean isStated = false;
        for (Outline.Draft draft : drafts) {
            List<Word> body = List.copyOf(draft.body());
            draft.body().clear();
            for (int i = 0; i < body.size(); i++) {
                List<Word> between = between(body, i);
                if (!between.isEmpty() && !isStated) {
                    isStated = true;
                    guesses.state(
                            Question.RANGES,
                            body.get(i).span(),
                            body.get(i).text() + " is read as all the characters in between.",
                            "off",
                            "Read it as a terminal");
                }
                draft.body().addAll(between.isEmpty() ? List.of(body.get(i)) : between);
            }
        }
    }

    /** What takes the place of the word, if it is the dots between two alternatives of one character. */
    private static List<Word> between(List<Word> body, int at) {
        Word dots = body.get(at);
        if (!dots.is(Word.Kind.SIGN) || !DOTS.contains(dots.text()) || at == 0 || at + 1 == body.size()) {
            return List.of();
        }
        int low = at - (body.get(at - 1).is(Word.Kind.BAR) ? 2 : 1);
        int high = at + (body.get(at + 1).is(Word.Kind.BAR) ? 2 : 1);
        if (!isEdge(body, low, -1) || !isEdge(body, high, 1)) {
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
        int next = at + outwards;
        return next < 0
                || next == body.size()
                || body.get(next).is(Word.Kind.BAR)
                || (body.get(at).is(Word.Kind.QUOTED)
                        && body.get(next).isSign(outwards < 0 ? Dialect.OPENERS : Dialect.CLOSERS));
    }
}
