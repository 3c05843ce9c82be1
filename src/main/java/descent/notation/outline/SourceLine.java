package descent.notation.outline;

import descent.lexer.Lexer;
import descent.source.Span;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One line on its way to being read. It can be cut and repaired, and each character still knows its place in the file. */
public final class SourceLine {
    /** Stands for a character between quotes, so that no pattern mistakes it for notation. */
    public static final char HIDDEN = '\uE000';

    private static final Pattern EVERYTHING = Pattern.compile("(?s).+");

    private final String text;
    private final int[] starts;
    private final int[] ends;

    /** The place of a line that has no characters. */
    private final int anchor;

    private @Nullable String masked;

    private SourceLine(String text, int[] starts, int[] ends, int anchor) {
        this.text = text;
        this.starts = starts;
        this.ends = ends;
        this.anchor = anchor;
    }

    public static SourceLine of(String file, Span span) {
        int[] starts = new int[span.end() - span.start()];
        int[] ends = new int[starts.length];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = span.start() + i;
            ends[i] = starts[i] + 1;
        }
        return new SourceLine(span.of(file), starts, ends, span.start());
    }

    public String text() {
        return text;
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public Span span() {
        return span(0, text.length());
    }

    /** Where these characters came from. */
    public Span span(int from, int to) {
        return from < to ? new Span(starts[from], ends[to - 1]) : Span.at(from == 0 ? anchor : ends[from - 1]);
    }

    public SourceLine slice(int from, int to) {
        return from == 0 && to == text.length()
                ? this
                : new SourceLine(
                        text.substring(from, to),
                        Arrays.copyOfRange(starts, from, to),
                        Arrays.copyOfRange(ends, from, to),
                        span(from, to).start());
    }

    public SourceLine from(int offset) {
        return slice(offset, text.length());
    }

    public int indent() {
        int indent = 0;
        while (indent < text.length() && Lexer.isSpace(text.charAt(indent))) {
            indent++;
        }
        return indent;
    }

    public SourceLine trim() {
        int start = indent();
        int end = text.length();
        while (end > start && Lexer.isSpace(text.charAt(end - 1))) {
            end--;
        }
        return slice(start, end);
    }

    public SourceLine followedBy(SourceLine next) {
        return new SourceLine(text + next.text, joined(starts, next.starts), joined(ends, next.ends), anchor);
    }

    /** The text with the inside of each quotation hidden. It is as long as the text. */
    public String masked() {
        if (masked == null) {
            char[] shown = text.toCharArray();
            for (int i = 0; i < shown.length; i++) {
                if (WordScanner.opensQuote(text, i)) {
                    int close = closingQuote(i);
                    if (close < 0) {
                        break;
                    }
                    Arrays.fill(shown, i + 1, close, HIDDEN);
                    i = close;
                }
            }
            masked = new String(shown);
        }
        return masked;
    }

    /** Replaces each match outside quotes. The function is given the match's first group, or all of it if it has none. */
    public SourceLine replace(Pattern pattern, UnaryOperator<String> replacement) {
        return replace(pattern.matcher(masked()), replacement);
    }

    /** With other text in the place of those characters. */
    public SourceLine replace(int from, int to, String other) {
        return slice(0, from)
                .followedBy(slice(from, to).replaceEverywhere(EVERYTHING, any -> other))
                .followedBy(from(to));
    }

    /** Whether any of the lines has a match outside quotes. */
    public static boolean anywhere(Pattern pattern, List<SourceLine> lines) {
        return lines.stream().anyMatch(line -> pattern.matcher(line.masked()).find());
    }

    /** Replaces between quotes too. */
    public SourceLine replaceEverywhere(Pattern pattern, UnaryOperator<String> replacement) {
        return replace(pattern.matcher(text), replacement);
    }

    private SourceLine replace(Matcher matcher, UnaryOperator<String> replacement) {
        if (!matcher.find()) {
            return this;
        }
        StringBuilder result = new StringBuilder();
        IntStream.Builder newStarts = IntStream.builder();
        IntStream.Builder newEnds = IntStream.builder();
        int copied = 0;
        for (boolean found = true; ; found = matcher.find()) {
            for (int until = found ? matcher.start() : text.length(); copied < until; copied++) {
                result.append(text.charAt(copied));
                newStarts.add(starts[copied]);
                newEnds.add(ends[copied]);
            }
            if (!found) {
                return new SourceLine(
                        result.toString(),
                        newStarts.build().toArray(),
                        newEnds.build().toArray(),
                        anchor);
            }
            int group = Math.min(1, matcher.groupCount());
            String put = replacement.apply(text.substring(matcher.start(group), matcher.end(group)));
            // What is only unwrapped keeps each character's own place.
            boolean isSameLength = put.length() == matcher.end(group) - matcher.start(group);
            for (int i = 0; i < put.length(); i++) {
                newStarts.add(starts[isSameLength ? matcher.start(group) + i : matcher.start()]);
                newEnds.add(ends[isSameLength ? matcher.start(group) + i : matcher.end() - 1]);
            }
            result.append(put);
            copied = matcher.end();
        }
    }

    private int closingQuote(int open) {
        for (int i = open + 1; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
            if (text.charAt(i) == text.charAt(open)) {
                return i;
            }
        }
        return -1;
    }

    private static int[] joined(int[] first, int[] second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }
}
