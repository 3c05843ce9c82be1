package descent.notation.editing;

import descent.source.Span;

/** Where two versions of a text differ, once all that they share at the start and at the end is set aside. */
public record TextDifference(Span removed, Span inserted) {
    public static TextDifference between(String before, String after) {
        int shorter = Math.min(before.length(), after.length());
        int start = 0;
        while (start < shorter && before.charAt(start) == after.charAt(start)) {
            start++;
        }
        int shared = 0;
        while (start + shared < shorter
                && before.charAt(before.length() - 1 - shared) == after.charAt(after.length() - 1 - shared)) {
            shared++;
        }
        return new TextDifference(new Span(start, before.length() - shared), new Span(start, after.length() - shared));
    }

    /** How far the text after the difference has moved. */
    public int shift() {
        return inserted.end() - removed.end();
    }
}
