package descent.lexer;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The shape that most names, numbers and comments have: an opening, a run of one kind of character, and after a lazy run a
 * close. A plain loop matches it many times faster than an automaton.
 */
final class SimplePattern {
    /** A stretch of a text in which a run was found to reach no close. */
    private record Unclosed(WeakReference<String> text, int from, int to) {}

    private final List<CharacterClass> opening;
    private final @Nullable CharacterClass run;
    private final List<CharacterClass> close;

    /** Without this, each of many comments that are never closed would be searched to the end of the input. */
    private volatile @Nullable Unclosed unclosed;

    private SimplePattern(
            List<PatternPieces.Piece> opening, PatternPieces.@Nullable Piece run, List<PatternPieces.Piece> close) {
        this.opening = classes(opening);
        this.run = run == null ? null : new CharacterClass(run.text());
        this.close = classes(close);
    }

    static Optional<SimplePattern> of(List<PatternPieces.Piece> pieces) {
        int repeat = characters(pieces);
        if (repeat == 0 || repeat == pieces.size()) {
            return repeat == 0 ? Optional.empty() : Optional.of(new SimplePattern(pieces, null, List.of()));
        }
        String sign = pieces.get(repeat).text();
        List<PatternPieces.Piece> close = pieces.subList(repeat + 1, pieces.size());
        boolean fits = close.isEmpty()
                ? sign.equals("*") || sign.equals("+")
                : (sign.equals("*?") || sign.equals("+?")) && characters(close) == close.size();
        return fits
                ? Optional.of(new SimplePattern(
                        pieces.subList(0, sign.startsWith("+") ? repeat : repeat - 1), pieces.get(repeat - 1), close))
                : Optional.empty();
    }

    int lengthAt(String text, int offset) {
        int start = past(opening, text, offset);
        if (start < 0 || run == null) {
            return Math.max(0, start - offset);
        }
        Unclosed known = unclosed;
        if (known != null && known.text().refersTo(text) && known.from() <= start && start <= known.to()) {
            return 0;
        }
        for (int at = start; ; at += Character.charCount(text.codePointAt(at))) {
            int end = close.isEmpty() ? -1 : past(close, text, at);
            if (end >= 0) {
                return end - offset;
            }
            if (at == text.length() || !run.has(text.codePointAt(at))) {
                if (close.isEmpty()) {
                    return at - offset;
                }
                unclosed = new Unclosed(new WeakReference<>(text), start, at);
                return 0;
            }
        }
    }

    /** Where the characters end, if they stand at the offset; else -1. */
    private static int past(List<CharacterClass> characters, String text, int offset) {
        int at = offset;
        for (int i = 0; i < characters.size(); i++) {
            if (at == text.length() || !characters.get(i).has(text.codePointAt(at))) {
                return -1;
            }
            at += Character.charCount(text.codePointAt(at));
        }
        return at;
    }

    private static int characters(List<PatternPieces.Piece> pieces) {
        return (int) pieces.stream()
                .takeWhile(piece -> piece.kind() == PatternPieces.Kind.CHARACTER)
                .count();
    }

    private static List<CharacterClass> classes(List<PatternPieces.Piece> pieces) {
        return pieces.stream().map(piece -> new CharacterClass(piece.text())).toList();
    }
}
