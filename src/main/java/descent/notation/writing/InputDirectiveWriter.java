package descent.notation.writing;

import descent.lexer.Lexer;
import descent.notation.outline.Outline;

/** Writes an input as the {@code %input} directive that reads back as it. */
public final class InputDirectiveWriter {
    private InputDirectiveWriter() {}

    public static String of(String input) {
        return of("%input", input);
    }

    /** For another directive that takes a line or a block in the same way. */
    public static String of(String directive, String input) {
        boolean padded =
                !input.isEmpty() && (Lexer.isSpace(input.charAt(0)) || Lexer.isSpace(input.charAt(input.length() - 1)));
        if (!padded && !input.contains("\n") && !input.startsWith(Outline.FENCE)) {
            return (directive + " " + input).strip();
        }
        String fence = Outline.FENCE;
        while (input.contains(fence)) {
            fence += '"';
        }
        return directive + " " + fence + "\n" + input + "\n" + fence;
    }
}
