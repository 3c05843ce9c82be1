package descent.notation.outline;

import descent.lexer.Lexer;
import descent.notation.remarks.Remarks;
import descent.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Splits one line of a grammar file into words. */
public final class WordScanner {
    private static final List<String> ARROWS = List.of("->", "→", "::=");
    private static final String LONE_SIGNS = "()[]{},;";
    private static final String PRIMES = "'′″’";

    private final SourceLine line;
    private final String text;
    private final int end;
    private final boolean hasPatterns;
    private final Remarks remarks;
    private int at;
    private boolean seenArrow;

    private WordScanner(SourceLine line, boolean seenArrow, boolean hasPatterns, Remarks remarks) {
        this.line = line;
        this.text = line.text();
        this.end = text.length();
        this.seenArrow = seenArrow;
        this.hasPatterns = hasPatterns;
        this.remarks = remarks;
    }

    /** For the right side of a rule, where an arrow is a sign like any other. */
    public static List<Word> inRule(SourceLine body, Remarks remarks) {
        return new WordScanner(body, true, false, remarks).scan();
    }

    public static List<Word> inDirective(String text, Span argument, Remarks remarks) {
        return new WordScanner(SourceLine.of(text, argument), false, false, remarks).scan();
    }

    /** For token directives, where a slash opens a pattern. */
    public static List<Word> withPatterns(String text, Span argument, Remarks remarks) {
        return new WordScanner(SourceLine.of(text, argument), false, true, remarks).scan();
    }

    public static boolean isPrime(int c) {
        return PRIMES.indexOf(c) >= 0;
    }

    /** An apostrophe after a name is a prime. */
    static boolean opensQuote(String text, int at) {
        int before = at - 1;
        while (text.charAt(at) == '\'' && before >= 0 && at - before < 9 && isPrime(text.charAt(before))) {
            before--;
        }
        return text.charAt(at) == '"'
                || (text.charAt(at) == '\'' && (before < 0 || !isNamePart(text.codePointBefore(before + 1))));
    }

    private List<Word> scan() {
        List<Word> words = new ArrayList<>();
        int wordEnd = -1;
        while (at < end) {
            if (Lexer.isSpace(peek(0))) {
                at++;
            } else if (text.startsWith("//", at)) {
                remarks.comment(line.span(at, end), line.span(at + 2, end));
                break;
            } else {
                words.add(word(wordEnd == at));
                wordEnd = at;
            }
        }
        return words;
    }

    private Word word(boolean touching) {
        int start = at;
        int c = peek(0);
        if (c == '"' || c == '\'') {
            String value = quoted(c);
            return new Word(Word.Kind.QUOTED, value, line.span(start, at), touching);
        }
        if (c == '\\' && "nt".indexOf(peek(1)) >= 0 && !isNamePart(peek(2))) {
            at += 2;
            return new Word(Word.Kind.SIGN, text.charAt(at - 1) == 'n' ? "\n" : "\t", line.span(start, at), touching);
        }
        if (c == '/' && hasPatterns) {
            String value = pattern();
            return new Word(Word.Kind.PATTERN, value, line.span(start, at), touching);
        }
        Word.Kind kind = bare(c);
        return new Word(kind, text.substring(start, at), line.span(start, at), touching);
    }

    private Word.Kind bare(int c) {
        int arrow = seenArrow ? 0 : arrowLength();
        if (arrow > 0) {
            at += arrow;
            seenArrow = true;
            return Word.Kind.ARROW;
        }
        if (c == '|') {
            boolean isOr = peek(1) == '|' && (at == 0 || Lexer.isSpace(text.charAt(at - 1))) && Lexer.isSpace(peek(2));
            at += isOr ? 2 : 1;
            return isOr ? Word.Kind.SIGN : Word.Kind.BAR;
        }
        if (isNamePart(c)) {
            name();
            return Word.Kind.NAME;
        }
        if (c == '<' && angleName()) {
            return Word.Kind.NAME;
        }
        do {
            at += Character.charCount(peek(0));
        } while (LONE_SIGNS.indexOf(c) < 0 && continuesSign());
        return Word.Kind.SIGN;
    }

    private void name() {
        while (isNamePart(peek(0)) || isPrime(peek(0)) || (peek(0) == '-' && isNamePart(peek(1)))) {
            at += Character.charCount(peek(0));
        }
    }

    /** Takes {@code <name>} or {@code <two words>}, if that is what stands here. */
    private boolean angleName() {
        int length = 1;
        while (isNamePart(peek(length)) || (length > 1 && at + length < end && " -'/.".indexOf(peek(length)) >= 0)) {
            length++;
        }
        length += length > 2 && "*+?".indexOf(peek(length)) >= 0 && isNamePart(peek(length - 1)) ? 1 : 0;
        boolean isName = length > 1 && peek(length) == '>' && " -".indexOf(peek(length - 1)) < 0;
        at += isName ? length + 1 : 0;
        return isName;
    }

    /** Signs that touch make one terminal, such as {@code :=} or {@code <=}. */
    private boolean continuesSign() {
        int c = peek(0);
        return !Lexer.isSpace(c)
                && !isNamePart(c)
                && (LONE_SIGNS + "|\"'").indexOf(c) < 0
                && !(c == '<' && isNamePart(peek(1)))
                && !text.startsWith("//", at)
                && (seenArrow || arrowLength() == 0);
    }

    private String quoted(int quote) {
        int start = at++;
        StringBuilder value = new StringBuilder();
        while (at < end && text.charAt(at) != quote) {
            int escape = text.charAt(at) == '\\' ? "\\\"'ntr".indexOf(peek(1)) : -1;
            value.append(escape < 0 ? text.charAt(at) : "\\\"'\n\t\r".charAt(escape));
            at += escape < 0 ? 1 : 2;
        }
        if (at == end) {
            String sign = Character.toString(quote);
            remarks.error(
                    line.span(start, end), "This quote is not closed. End it with " + sign + " on the same line.");
        } else {
            at++;
        }
        return value.toString();
    }

    private String pattern() {
        int start = at++;
        boolean inClass = false;
        while (at < end && (inClass || peek(0) != '/')) {
            inClass = peek(0) == '[' || (inClass && peek(0) != ']');
            at += peek(0) == '\\' ? 2 : 1;
        }
        // With an unclosed [ the last slash is the likely end, and the pattern's own fault is the better message.
        int close = at < end ? at : text.lastIndexOf('/', end - 1);
        if (close == start) {
            at = end;
            remarks.error(line.span(start, end), "This pattern is not closed. End it with / on the same line.");
            return ".";
        }
        at = close + 1;
        return text.substring(start + 1, close);
    }

    private int arrowLength() {
        for (String arrow : ARROWS) {
            if (text.startsWith(arrow, at)) {
                return arrow.length();
            }
        }
        return 0;
    }

    /** The character that far ahead, or a space past the end of the line. */
    private int peek(int distance) {
        return at + distance < end ? text.codePointAt(at + distance) : ' ';
    }

    private static boolean isNamePart(int c) {
        int type = Character.getType(c);
        return Character.isLetterOrDigit(c)
                || c == '_'
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.OTHER_NUMBER;
    }
}
