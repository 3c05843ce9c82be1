package descent.notation.tools.common;

import descent.lexer.Lexer;
import descent.notation.outline.Word;
import descent.notation.remarks.Highlight;
import descent.notation.remarks.Remarks;
import descent.source.Cancellation;
import descent.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits another program's grammar file into words. A block of code, however it is bracketed, is the one sign "{}". */
public final class ToolScanner {
    private static final String PLAIN_NAME = "%?[\\p{L}_][\\p{L}\\p{N}_]*+|\\d++";
    private static final String DOTTED_NAME = "%?[\\p{L}_][\\p{L}\\p{N}_]*+(?:[-.]\\p{L}[\\p{L}\\p{N}_]*+)*+|\\d++";
    private static final String YACC_SIGNS = "%%|->|=>|\\+=|\\.\\.|::|<(?:[^<>\\n]|<[^<>\\n]{0,80}>){0,80}+>";
    private static final Pattern ESCAPE = Pattern.compile(
            "\\\\(?:u\\{(\\p{XDigit}{1,5})\\}|u(\\p{XDigit}{4})|x(\\p{XDigit}{2}(?:\\p{XDigit}{2}(?<=x00..))?)|([0-7]{1,3})|(.))");
    /** Two slips that ANTLR itself refuses. */
    private static final Pattern COMMENTED_RULE = Pattern.compile("# ?\\w{1,80} ?:.*");

    private static final Pattern BARE_QUOTE = Pattern.compile("'''(?=[\\s;|)])");
    private static final Pattern RESOLVER = Pattern.compile("IF\\s*+\\(");

    /** How a format spells its names and signs, and what opens and closes its comments and its code. */
    @SuppressWarnings("ImmutableEnumChecker")
    public // A Pattern is immutable, and so are these lists.
    enum Syntax {
        /** A set in square brackets is a pattern, here and for ANTLR. */
        YACC(DOTTED_NAME, YACC_SIGNS, "// /*…*/ (*…*) --", "%{…%}"),
        /** Its actions stand in parentheses. */
        ML_YACC(DOTTED_NAME, YACC_SIGNS, "(*…*)", ""),
        ANTLR(DOTTED_NAME, YACC_SIGNS, "// /*…*/", ""),
        JAVACC("[\\p{L}_$][\\p{L}\\p{N}_$]*+|\\d++", "(?!)", "// /*…*/", "PARSER_BEGIN…PARSER_END"),
        COCO(PLAIN_NAME, "\\.\\.", "// /*…*/ (*…*)", "(.….) <.….> <…>"),
        CUP(PLAIN_NAME, "::=", "// /*…*/", "{:…:}"),
        /** A line break is a sign, and slashes enclose a pattern. */
        LARK(PLAIN_NAME, "->|\\.\\.", "// #", "");

        private final Pattern name;
        private final Pattern sign;
        private final List<Enclosure> comments;
        private final List<Enclosure> code;

        Syntax(String name, String signs, String comments, String code) {
            this.name = Pattern.compile(name);
            this.sign = Pattern.compile(signs + "|(?s:.)");
            this.comments = Enclosure.listed(comments);
            this.code = Enclosure.listed(code);
        }
    }

    /** With no closer it ends with its line. */
    private record Enclosure(String opener, String closer) {
        static List<Enclosure> listed(String list) {
            return Stream.of(list.split(" ", -1))
                    .filter(pair -> !pair.isEmpty())
                    .map(pair -> (pair + "…").split("…", -1))
                    .map(signs -> new Enclosure(signs[0], signs[1]))
                    .toList();
        }
    }

    private final String text;
    private final Syntax syntax;
    private final Remarks remarks;
    private final List<Word> words = new ArrayList<>();
    private int at;

    private ToolScanner(String text, Syntax syntax, Remarks remarks) {
        this.text = text;
        this.syntax = syntax;
        this.remarks = remarks;
    }

    public static List<Word> words(String text, Syntax syntax, Remarks remarks) {
        return words(text, new Span(0, text.length()), syntax, remarks);
    }

    /** A second %% ends a yacc file. */
    public static List<Word> words(String text, Span part, Syntax syntax, Remarks remarks) {
        ToolScanner scanner = new ToolScanner(text, syntax, remarks);
        scanner.at = part.start();
        int sections = 0;
        while (scanner.at < part.end() && sections < 2) {
            Cancellation.check();
            sections += syntax == Syntax.YACC && text.startsWith("%%", scanner.at) ? 1 : 0;
            scanner.next();
        }
        return scanner.words;
    }

    public static boolean isCode(Word word) {
        return word.is(Word.Kind.SIGN) && word.text().equals("{}");
    }

    /** A type or an option in angle brackets. */
    public static boolean isTag(Word word) {
        return word.is(Word.Kind.SIGN)
                && word.text().length() > 1
                && word.text().startsWith("<");
    }

    private void next() {
        int start = at;
        char c = text.charAt(at);
        if (syntax == Syntax.LARK && text.startsWith("\\\n", at)) {
            at += 2;
        } else if (Lexer.isSpace(c) && (c != '\n' || syntax != Syntax.LARK)) {
            at++;
        } else if (comment()) {
            remarks.mark(new Span(start, at), Highlight.Kind.COMMENT);
        } else if (c == '#' && syntax == Syntax.ANTLR && skip(COMMENTED_RULE)) {
            remarks.comment(new Span(start, at), new Span(start + 1, at));
        } else if (syntax == Syntax.ANTLR && skip(BARE_QUOTE)) {
            add(Word.Kind.QUOTED, "'", start);
        } else if (code()) {
            add(Word.Kind.SIGN, "{}", start);
        } else if (c == '\'' || c == '"') {
            enclosed(Word.Kind.QUOTED, c);
        } else if (c == '[' && (syntax == Syntax.YACC || syntax == Syntax.ANTLR)) {
            enclosed(Word.Kind.PATTERN, ']');
        } else if (c == '/' && syntax == Syntax.LARK) {
            enclosed(Word.Kind.PATTERN, c);
        } else if (skip(syntax.name)) {
            add(Word.Kind.NAME, text.substring(start, at).replace('.', '_'), start);
        } else if (skip(syntax.sign)) {
            add(c == '|' ? Word.Kind.BAR : Word.Kind.SIGN, text.substring(start, at), start);
        }
    }

    private void add(Word.Kind kind, String value, int start) {
        words.add(new Word(kind, value, new Span(start, at), true));
    }

    private boolean skip(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        boolean stands = matcher.lookingAt();
        at = stands ? matcher.end() : at;
        return stands;
    }

    private void enclosed(Word.Kind kind, char closer) {
        int start = at;
        if (skipTo(closer)) {
            String inside = text.substring(start + 1, at - 1);
            add(kind, kind == Word.Kind.QUOTED ? unescaped(inside) : inside, start);
        } else {
            remarks.error(new Span(start, at), "This " + text.charAt(start) + " is not closed on its line.");
        }
    }

    /** Each line of a comment is kept for conversion, without the stars that frame it. */
    private boolean comment() {
        Optional<Enclosure> found = opening(syntax.comments);
        found.ifPresent(comment -> {
            int start = at + comment.opener().length();
            int end = skipComment(comment);
            while (start < end) {
                int lineEnd = start;
                while (lineEnd < end && text.charAt(lineEnd) != '\n') {
                    lineEnd++;
                }
                while (start < lineEnd && " \t*".indexOf(text.charAt(start)) >= 0) {
                    start++;
                }
                remarks.comment(Span.at(start), new Span(start, lineEnd));
                start = lineEnd + 1;
            }
        });
        return found.isPresent();
    }

    /** Gives the end of the comment's content. Coco/R's comments nest. */
    private int skipComment(Enclosure comment) {
        int start = at;
        at += comment.opener().length();
        String closer = comment.closer().isEmpty() ? "\n" : comment.closer();
        for (int depth = 1; at < text.length(); at++) {
            depth += syntax == Syntax.COCO && !comment.closer().isEmpty() && text.startsWith(comment.opener(), at)
                    ? 1
                    : text.startsWith(closer, at) ? -1 : 0;
            if (depth == 0) {
                at += comment.closer().length();
                return at - comment.closer().length();
            }
        }
        if (!comment.closer().isEmpty()) {
            remarks.warning(
                    new Span(start, start + comment.opener().length()),
                    "This comment is not closed, so the rest of the file is not read.");
        }
        return at;
    }

    private boolean code() {
        int start = at;
        Optional<Enclosure> block = opening(syntax.code);
        boolean isClosed;
        if (block.isPresent()) {
            int close =
                    text.indexOf(block.get().closer(), at + block.get().opener().length());
            isClosed = close >= 0;
            at = isClosed ? close + block.get().closer().length() : text.length();
        } else if (syntax == Syntax.COCO && text.charAt(at) == 'I' && skip(RESOLVER)) {
            at--;
            isClosed = skipNested('(', ')');
        } else if (syntax == Syntax.ML_YACC && text.charAt(at) == '(') {
            isClosed = skipNested('(', ')');
        } else if (text.charAt(at) == '{' && syntax != Syntax.COCO && syntax != Syntax.LARK) {
            isClosed = skipNested('{', '}');
        } else {
            return false;
        }
        if (!isClosed) {
            remarks.error(new Span(start, start + 1), "This block of code is not closed.");
        }
        return true;
    }

    private boolean skipNested(char opener, char closer) {
        int depth = 0;
        do {
            int start = at;
            char c = text.charAt(at);
            if (text.startsWith("//", at) || text.startsWith("/*", at)) {
                String end = text.startsWith("//", at) ? "\n" : "*/";
                int found = text.indexOf(end, at + 2);
                at = found < 0 ? text.length() : found + end.length();
            } else if (c == '"') {
                skipTo(c);
            } else if (c != '\'' || Character.isLetterOrDigit(text.charAt(at - 1)) || !skipTo(c)) {
                // In OCaml and Haskell an apostrophe is also a prime, or opens a type variable.
                depth += c == opener ? 1 : c == closer ? -1 : 0;
                at = start + 1;
            }
        } while (depth > 0 && at < text.length());
        return depth == 0;
    }

    private Optional<Enclosure> opening(List<Enclosure> kinds) {
        for (Enclosure kind : kinds) {
            if (text.startsWith(kind.opener(), at)) {
                return Optional.of(kind);
            }
        }
        return Optional.empty();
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

    private static String unescaped(String literal) {
        return ESCAPE.matcher(literal).replaceAll(escape -> Matcher.quoteReplacement(character(escape)));
    }

    private static String character(MatchResult escape) {
        for (int group = 1; group <= 4; group++) {
            if (escape.group(group) != null) {
                return Character.toString(Integer.parseInt(escape.group(group), group == 4 ? 8 : 16));
            }
        }
        int known = "ntrfbav".indexOf(escape.group(5));
        return known < 0 ? escape.group(5) : "\n\t\r\f\b\007\013".substring(known, known + 1);
    }
}
