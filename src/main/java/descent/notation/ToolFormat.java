package descent.notation;

import descent.source.Span;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The formats of other programs. Each announces itself in the text, so a file's name plays no part. */
public enum ToolFormat {
    JFLAP("JFLAP", "\\A\\s*+(?:<!--(?s:.*?)-->\\s*+)*+<(?:\\?xml|structure>|!DOCTYPE)"),
    YACC("yacc", "(?m)^%%[ \\t]*+(?:/\\*.*+)?$"),
    ANTLR("ANTLR", "(?m)^[ \\t]*+(?:(?:lexer|parser|tree)\\s++)?grammar\\s++\\w++\\s*+;");

    /** A lesson's input may well be a yacc file. */
    private static final Pattern LESSON = Pattern.compile("(?m)^%(?:input|note|accept|reject) \"\"\"");

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
    private final Pattern sign;

    ToolFormat(String title, String sign) {
        this.title = title;
        this.sign = Pattern.compile(sign);
    }

    public static Optional<ToolFormat> of(String text) {
        return Arrays.stream(values())
                .filter(format -> format.sign.matcher(text).find()
                        && !LESSON.matcher(text).find())
                .findFirst();
    }

    Outline outline(String text, Remarks remarks) {
        remarks.foreign();
        Outline outline = switch (this) {
            case JFLAP -> new JflapReader(text, remarks).outline();
            case YACC -> new YaccReader(text, remarks).outline();
            case ANTLR -> new AntlrReader(text, remarks).outline();
        };
        if (!outline.drafts().isEmpty()) {
            remarks.note(Span.at(0), "This is read as " + (this == ANTLR ? "an " : "a ") + title + " grammar.");
        }
        return outline;
    }
}
