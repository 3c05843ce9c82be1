package descent.notation.tools;

import descent.notation.outline.Outline;
import descent.notation.remarks.Remarks;
import descent.source.Span;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The formats of other programs. Each announces itself in the text, so a file's name plays no part. */
public enum ToolFormat {
    JFLAP("a JFLAP"),
    YACC("a yacc"),
    ANTLR("an ANTLR"),
    JAVACC("a JavaCC"),
    COCO("a Coco/R"),
    CUP("a CUP"),
    LARK("a Lark"),
    /** One that Descent can only name. */
    OTHER("another program's");

    /** A lesson's input may well be a yacc file. */
    private static final Pattern BLOCK = Pattern.compile("(?m)^%(?:input|note|accept|reject) \"\"\"");

    /** Whoever wrote one of Descent's own directives meant the rules to be read as loose text. */
    private static final Pattern LESSON =
            Pattern.compile("(?m)^%(?:title|note|input|accept|reject|skip|strategy|recovery"
                    + "|lookahead|keywords|ebnf|arrow|stray|terminator|comments)[ \\t]");

    private static final Pattern XML =
            Pattern.compile("\\A\\s*+(?:<!--(?s:.*?)-->\\s*+)*+<(?:\\?xml|structure>|!DOCTYPE)");
    private static final Pattern SECTIONS = Pattern.compile("(?m)^%%[ \\t]*+(?:(?:/\\*|//).*+)?$");
    private static final Pattern GRAMMAR =
            Pattern.compile("(?m)^[ \\t]*+(?:(?:lexer|parser|tree)\\s++)?grammar\\s++\\w++\\s*+;");
    private static final Pattern PARSER_CLASS = Pattern.compile("(?m)(?:^|\\})[ \\t]*+PARSER_BEGIN\\s*+\\(");
    private static final Pattern NONTERMINALS =
            Pattern.compile("(?m)^[ \\t]*+non[ \\t]*+terminal[ \\t]++\\w[\\w\\s,.<>\\[\\]]*+;");

    private final String title;

    ToolFormat(String title) {
        this.title = title;
    }

    public static Optional<ToolFormat> of(String text) {
        if (BLOCK.matcher(text).find()) {
            return Optional.empty();
        }
        boolean isLesson = LESSON.matcher(text).find();
        return Stream.of(JFLAP, JAVACC, COCO, OTHER, YACC, ANTLR, CUP, LARK)
                .filter(format -> format.isShownBy(text, isLesson))
                .findFirst();
    }

    private boolean isShownBy(String text, boolean isLesson) {
        return switch (this) {
            case JFLAP -> XML.matcher(text).find();
            case YACC -> SECTIONS.matcher(text).find();
            case ANTLR -> GRAMMAR.matcher(text).find();
            case JAVACC ->
                !isLesson
                        && text.contains("PARSER_BEGIN")
                        && PARSER_CLASS.matcher(text).find();
            case COCO -> !isLesson && CocoReader.recognizes(text);
            case CUP ->
                !isLesson && text.contains("::=") && NONTERMINALS.matcher(text).find();
            case LARK -> !isLesson && LarkReader.recognizes(text);
            case OTHER -> !isLesson && UnsupportedFormat.of(text).isPresent();
        };
    }

    public Outline outline(String text, Remarks remarks) {
        remarks.foreign();
        Outline outline = switch (this) {
            case JFLAP -> new JflapReader(text, remarks).outline();
            case YACC -> new YaccReader(text, remarks).outline();
            case ANTLR -> new AntlrReader(text, remarks).outline();
            case JAVACC -> new JavaCcReader(text, remarks).outline();
            case COCO -> new CocoReader(text, remarks).outline();
            case CUP -> new CupReader(text, remarks).outline();
            case LARK -> new LarkReader(text, remarks).outline();
            case OTHER -> UnsupportedFormat.of(text).orElseThrow().refuse(text, remarks);
        };
        if (!outline.drafts().isEmpty()) {
            remarks.note(Span.at(0), "This is read as " + title + " grammar.");
        }
        return outline;
    }
}
