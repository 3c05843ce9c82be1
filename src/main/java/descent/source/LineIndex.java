package descent.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Finds lines and columns in a text whose lines end in LF, CR LF or CR. */
public final class LineIndex {
    /** A place as editors count it: from 1, in characters. */
    public record Position(int line, int column) {}

    private final String text;
    private final List<Span> spans = new ArrayList<>();

    public LineIndex(String text) {
        this.text = text;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\r' || (c == '\n' && i >= start)) {
                spans.add(new Span(start, i));
                start = i + (text.startsWith("\r\n", i) ? 2 : 1);
            }
        }
        spans.add(new Span(start, text.length()));
    }

    /** Each line without its ending. */
    public List<Span> spans() {
        return Collections.unmodifiableList(spans);
    }

    public Position position(int offset) {
        int line = BinarySearch.first(spans.size(), i -> spans.get(i).start() > offset) - 1;
        return new Position(line + 1, text.codePointCount(spans.get(line).start(), offset) + 1);
    }
}
