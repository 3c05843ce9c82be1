package descent.fit.words;

import descent.lexer.Lexer;
import descent.source.BinarySearch;
import descent.source.Cancellation;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The samples, cut into words, numbers, strings and signs as most languages would cut them, before any token is known. */
public final class SampleText {
    private static final List<String> OPERATORS = List.of(
            "===", "!==", "=/=", "==>", "...", "==", "!=", "<>", "<=", ">=", "=<", "=>", ":=", "<-", "->", "&&", "||",
            "++", "--", "+=", "-=", "*=", "/=", "%=", "~=", "**", "<<", ">>", "..", "::");

    /** With fewer pieces than this, a guess that no name supports cannot be told from a slip. */
    private static final int LEAST_FOR_GUESSES = 12;

    private final List<String> texts;

    /** Where each sample starts, were they joined with one character between them. */
    private final int[] bases;

    private int[] starts = new int[64];
    private int size;
    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private final Map<String, Map<String, Integer>> forms = new HashMap<>();
    private final Set<TokenShape.Kind> kinds = EnumSet.of(TokenShape.Kind.LINE_END, TokenShape.Kind.OTHER);

    public SampleText(List<String> texts) {
        this.texts = texts;
        bases = new int[texts.size() + 1];
        for (int i = 0; i < texts.size(); i++) {
            cut(texts.get(i), bases[i]);
            bases[i + 1] = bases[i] + texts.get(i).length() + 1;
        }
        counts.forEach((piece, count) -> {
            if (isWord(piece)) {
                forms.computeIfAbsent(piece.toLowerCase(Locale.ROOT), word -> new LinkedHashMap<>())
                        .put(piece, count);
            }
        });
    }

    public List<String> texts() {
        return texts;
    }

    /** How many pieces there are. */
    public int size() {
        return size;
    }

    public boolean allowsGuesses() {
        return size >= LEAST_FOR_GUESSES;
    }

    /** A place in one sample, as a place in them all. */
    public int position(int sample, int offset) {
        return bases[sample] + offset;
    }

    public int piecesBefore(int position) {
        return BinarySearch.first(size, i -> starts[i] >= position);
    }

    /** The words, numbers and signs outside strings and the commonest comments, with how often each occurs. */
    public Map<String, Integer> counts() {
        return counts;
    }

    public boolean has(String piece) {
        return counts.containsKey(piece);
    }

    public boolean has(TokenShape.Kind kind) {
        return kinds.contains(kind);
    }

    /** The ways in which a word is typed, whatever its case, with how often. */
    public Map<String, Integer> forms(String word) {
        return forms.getOrDefault(word.toLowerCase(Locale.ROOT), Map.of());
    }

    public static boolean isWord(String text) {
        return !text.isEmpty() && (Character.isLetter(text.codePointAt(0)) || text.charAt(0) == '_');
    }

    /** The word, number, string or sign that starts at the offset. */
    public static String pieceAt(String text, int offset) {
        if (offset == text.length()) {
            return "";
        }
        int first = text.codePointAt(offset);
        int end = offset + Character.charCount(first);
        if (isWordPart(first)) {
            while (end < text.length() && isWordPart(text.codePointAt(end))) {
                end += Character.charCount(text.codePointAt(end));
            }
        } else if (first == '"' || first == '\'') {
            int close = end;
            while (close < text.length() && text.charAt(close) != first && text.charAt(close) != '\n') {
                close += text.charAt(close) == '\\' ? 2 : 1;
            }
            end = close < text.length() && text.charAt(close) == first ? close + 1 : end;
        } else {
            for (String operator : OPERATORS) {
                if (text.startsWith(operator, offset)) {
                    return operator;
                }
            }
        }
        return text.substring(offset, end);
    }

    public static int lineEnd(String text, int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }

    private static boolean isWordPart(int c) {
        return Character.isLetterOrDigit(c) || c == '_';
    }

    private void cut(String text, int base) {
        int lastSlash = text.lastIndexOf("*/");
        int lastBracket = text.lastIndexOf("*)");
        int commentEnd = 0;
        for (int at = 0; at < text.length(); ) {
            if (Lexer.isSpace(text.charAt(at))) {
                at++;
                continue;
            }
            Cancellation.check();
            if (at >= commentEnd) {
                if (text.startsWith("//", at) || opensCommentLine(text, at)) {
                    commentEnd = lineEnd(text, at);
                } else if (text.startsWith("/*", at) && at + 2 <= lastSlash) {
                    commentEnd = text.indexOf("*/", at + 2) + 2;
                } else if (text.startsWith("(*", at) && at + 2 <= lastBracket) {
                    commentEnd = text.indexOf("*)", at + 2) + 2;
                }
            }
            starts = size == starts.length ? Arrays.copyOf(starts, 2 * size) : starts;
            starts[size++] = base + at;
            if (at < commentEnd) {
                at = commentEnd;
            } else {
                String piece = pieceAt(text, at);
                note(piece);
                at += piece.length();
            }
        }
    }

    private static boolean opensCommentLine(String text, int at) {
        return (at == 0 || text.charAt(at - 1) == '\n')
                && (text.startsWith("#", at) || text.startsWith("-- ", at) || text.startsWith("% ", at));
    }

    private void note(String piece) {
        char first = piece.charAt(0);
        if (piece.length() > 1 && (first == '"' || first == '\'')) {
            kinds.add(first == '"' ? TokenShape.Kind.DOUBLE_QUOTED : TokenShape.Kind.SINGLE_QUOTED);
        } else if (counts.merge(piece, 1, Integer::sum) == 1 && isWordPart(first)) {
            kinds.add(Character.isDigit(first) ? TokenShape.Kind.NUMBER : TokenShape.Kind.NAME);
        }
    }
}
