package descent.picture.input;

import descent.picture.drawing.StyledText;
import descent.picture.fonts.Typeface;
import descent.source.BinarySearch;
import descent.source.Prose;
import descent.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** The rows that a text takes in a width of so many characters. Lines break after a space, or else between two pieces. */
final class WrappedLines {
    private static final String TAB = "    ";

    /**
     * All or part of a line.
     *
     * @param line from 1; 0 for a row that continues the one above
     * @param indent of such a row, in characters
     */
    record Row(int line, int indent, int start, int end) {}

    final int columns;
    final List<Row> rows = new ArrayList<>();
    /** The width of the widest row, in characters. */
    double widest;
    /** Whether a piece had to be broken in the middle. */
    boolean cutsPiece;

    WrappedLines(String text, List<Span> lines, IntPredicate startsPiece, int columns) {
        this.columns = columns;
        for (int line = 0; line < lines.size(); line++) {
            int start = lines.get(line).start();
            int end = Math.min(text.length(), lines.get(line).end());
            int number = line + 1;
            int margin = start;
            while (margin < end && text.charAt(margin) == ' ') {
                margin++;
            }
            int hang = lines.size() == 1 ? 0 : Math.min(columns / 3, margin - start + 2);
            do {
                int indent = number == 0 ? hang : 0;
                int stop = stop(text, start, end, indent, startsPiece);
                rows.add(new Row(number, indent, start, stop));
                number = 0;
                start = stop;
            } while (start < end);
        }
    }

    /** As it is drawn. */
    static String shown(String text) {
        return Prose.visible(text.replace("\t", TAB));
    }

    int rowOf(int offset) {
        return Math.max(0, BinarySearch.first(rows.size(), i -> rows.get(i).start() > offset) - 1);
    }

    private int stop(String text, int start, int end, int indent, IntPredicate startsPiece) {
        double used = indent;
        int at = start;
        for (; at < end; at = text.offsetByCodePoints(at, 1)) {
            int c = text.codePointAt(at);
            double width = c >= ' ' && c <= '~'
                    ? 1
                    : Typeface.MONO.width(shown(Character.toString(c)), 1) / StyledText.SPACE.width(1);
            if (used + width > columns && at > start) {
                break;
            }
            used += width;
        }
        widest = Math.max(widest, used);
        if (at >= end) {
            return end;
        }
        int space = at;
        while (space > start && text.charAt(space - 1) != ' ') {
            space--;
        }
        int piece = at;
        while (piece > space && !startsPiece.test(piece)) {
            piece--;
        }
        cutsPiece |= piece == start;
        return space > (start + at) / 2 ? space : piece > start ? piece : at;
    }
}
