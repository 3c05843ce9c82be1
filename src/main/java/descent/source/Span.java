package descent.source;

/** A stretch of text, as character offsets; the end is exclusive. */
public record Span(int start, int end) {
    public static Span at(int offset) {
        return new Span(offset, offset);
    }

    public Span through(Span last) {
        return new Span(start, last.end);
    }

    public boolean contains(int offset) {
        return start <= offset && offset < end;
    }

    public String of(String text) {
        return text.substring(start, end);
    }
}
