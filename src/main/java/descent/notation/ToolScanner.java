package descent.notation;

import descent.lexer.Lexer;
import descent.source.Cancellation;
import descent.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits a yacc or an ANTLR file into words. Both have C's comments, and code in braces. */
final class ToolScanner {
    private static final Pattern NAME =
            Pattern.compile("%?[\\p{L}_][\\p{L}\\p{N}_]*+(?:[-.]\\p{L}[\\p{L}\\p{N}_]*+)*+|\\d++");
    private static final Pattern SIGN = Pattern.compile("%%|->|=>|\\+=|\\.\\.|::|<[^<>\\n]{0,80}>|(?s:.)");
    private static final Pattern ESCAPE =
            Pattern.compile("\\\\(?:u\\{(\\p{XDigit}{1,5})\\}|u(\\p{XDigit}{4})|x(\\p{XDigit}{2})|(.))");

    private final String text;
    private final Remarks remarks;
    private final List<Word> words = new ArrayList<>();
    private int at;

    private ToolScanner(String text, Remarks remarks) {
        this.text = text;
        this.remarks = remarks;
    }

    /** A block of code is the one sign "{}", and a set in square brackets is a pattern. A second %% ends the file. */
    static List<Word> words(String text, Remarks remarks) {
        ToolScanner scanner = new ToolScanner(text, remarks);
        int sections = 0;
        while (scanner.at < text.length() && sections < 2) {
            Cancellation.check();
            sections += text.startsWith("%%", scanner.at) ? 1 : 0;
            scanner.next();
        }
        return scanner.words;
    }

    static boolean isCode(Word word) {
        return word.is(Word.Kind.SIGN) && word.text().equals("{}");
    }

    /** A type or an option in angle brackets. */
    static boolean isTag(Word word) {
        return word.is(Word.Kind.SIGN)
                && word.text().length() > 1
                && word.text().startsWith("<");
    }

    private void next() {
        int start = at;
        char c = text.charAt(at);
        Matcher name = NAME.matcher(text).region(at, text.length());
        if (Lexer.isSpace(c)) {
            at++;
        } else if (skipComment()) {
            remarks.mark(new Span(start, at), Mark.Kind.COMMENT);
        } else if (text.startsWith("%{", at)) {
            at = past("%}");
        } else if (c == '{') {
            skipCode();
            add(Word.Kind.SIGN, "{}", start);
        } else if (c == '\'' || c == '"' || c == '[') {
            if (skipTo(c == '[' ? ']' : c)) {
                String inside = text.substring(start + 1, at - 1);
                add(c == '[' ? Word.Kind.PATTERN : Word.Kind.QUOTED, c == '[' ? inside : unescaped(inside), start);
            } else {
                remarks.error(new Span(start, at), "This " + c + " is not closed on its line.");
            }
        } else if (name.lookingAt()) {
            at = name.end();
            add(Word.Kind.NAME, name.group().replace('.', '_'), start);
        } else {
            Matcher sign = SIGN.matcher(text).region(at, text.length());
            at = sign.lookingAt() ? sign.end() : at + 1;
            add(c == '|' ? Word.Kind.BAR : Word.Kind.SIGN, text.substring(start, at), start);
        }
    }

    private void add(Word.Kind kind, String value, int start) {
        words.add(new Word(kind, value, new Span(start, at), true));
    }

    private boolean skipComment() {
        int start = at;
        at = text.startsWith("//", at) ? past("\n") : text.startsWith("/*", at) ? past("*/") : at;
        return at > start;
    }

    private void skipCode() {
        int start = at;
        int depth = 0;
        do {
            char c = text.charAt(at);
            if (c == '\'' || c == '"') {
                skipTo(c);
            } else if (!skipComment()) {
                depth += c == '{' ? 1 : c == '}' ? -1 : 0;
                at++;
            }
        } while (depth > 0 && at < text.length());
        if (depth > 0) {
            remarks.error(new Span(start, start + 1), "This block of code is not closed.");
        }
    }

    /** Goes past the closing sign, or to the end of the line if it has none. */
    private boolean skipTo(char closer) {
        at++;
        while (at < text.length() && text.charAt(at) != closer && text.charAt(at) != '\n') {
            at = Math.min(text.length(), at + (text.charAt(at) == '\\' ? 2 : 1));
        }
        boolean isClosed = at < text.length() && text.charAt(at) == closer;
        at += isClosed ? 1 : 0;
        return isClosed;
    }

    private int past(String closer) {
        int found = text.indexOf(closer, at + 2);
        return found < 0 ? text.length() : found + closer.length();
    }

    private static String unescaped(String literal) {
        return ESCAPE.matcher(literal).replaceAll(escape -> {
            String digits = Stream.of(1, 2, 3)
                    .map(escape::group)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse("");
            int known = digits.isEmpty() ? "ntrfb0".indexOf(escape.group(4)) : -1;
            return Matcher.quoteReplacement(
                    !digits.isEmpty()
                            ? Character.toString(Integer.parseInt(digits, 16))
                            : known < 0 ? escape.group(4) : "\n\t\r\f\b\0".substring(known, known + 1));
        });
    }
}
