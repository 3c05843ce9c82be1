package descent.lexer;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.nio.CharBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A regular expression that finds its longest match, in time linear in the text. */
public final class TokenPattern {
    private static final Pattern COUNTED_REPEAT = Pattern.compile("\\{(\\d{1,9})(?:,(\\d{0,9}))?\\}");
    private static final int MOST_COPIES = 1000;

    /** One character of a set, or one that stands for itself. Nested sets and flags are left to RE2/J. */
    private static final String CHARACTER =
            "\\[\\^?(?:[^\\[\\]\\\\]|\\\\[^Q])+\\]|\\\\[dws]|\\\\p[A-Z]|\\\\[^\\w]|[\\w\"'#@<>=;:,!%&~-]";

    /** Most tokens are a character and then a run of characters, and most others at least start with a known one. */
    private static final Pattern WORD = Pattern.compile("(" + CHARACTER + ")(?:(\\+)|(" + CHARACTER + ")\\*)?");

    private static final Pattern OPENING = Pattern.compile("(" + CHARACTER + ")(?:[^*?{|\\\\][^|]*)?");

    private final String regex;
    private final @Nullable CharacterClass first;
    private final @Nullable CharacterClass rest;
    private final boolean isWord;
    private volatile @Nullable Pattern whole;

    /** Takes a pattern for which {@link #fault} is empty. */
    public TokenPattern(String regex) {
        this.regex = regex;
        Matcher word = WORD.matcher(regex);
        Matcher opening = OPENING.matcher(regex);
        isWord = word.matches();
        // A repeat after flags or after an empty quotation would reach back to the first character.
        first = isWord || (opening.matches() && !regex.contains("(?") && !regex.contains("\\Q"))
                ? new CharacterClass((isWord ? word : opening).group(1))
                : null;
        rest = !isWord
                ? null
                : word.group(2) != null ? first : word.group(3) != null ? new CharacterClass(word.group(3)) : null;
    }

    /** Why the pattern cannot be used, if it cannot. */
    public static Optional<String> fault(String regex) {
        if (copies(regex) > MOST_COPIES) {
            return Optional.of("its counted repeats multiply to more than " + MOST_COPIES);
        }
        try {
            Pattern.compile(regex);
            Pattern.compile("(?:" + regex + ")");
            return Optional.empty();
        } catch (PatternSyntaxException problem) {
            return Optional.of(problem.getDescription());
        } catch (StackOverflowError tooDeep) {
            return Optional.of("it nests too deeply");
        }
    }

    /** The most copies of one piece that nested counted repeats ask for. RE2/J would build them all. */
    private static long copies(String regex) {
        Deque<Long> outer = new ArrayDeque<>();
        long most = 1;
        long last = 1;
        for (int i = 0; i < regex.length() && most <= MOST_COPIES; i++) {
            char c = regex.charAt(i);
            Matcher repeat = c == '{'
                    ? COUNTED_REPEAT.matcher(CharBuffer.wrap(regex, i, Math.min(regex.length(), i + 24)))
                    : null;
            if (c == '(') {
                outer.push(most);
                most = 1;
            } else if (c == ')' && !outer.isEmpty()) {
                last = most;
                most = Math.max(most, outer.pop());
            } else if (repeat != null && repeat.lookingAt()) {
                String upper = repeat.group(2);
                last *= Math.max(1, Long.parseLong(upper == null || upper.isEmpty() ? repeat.group(1) : upper));
                most = Math.max(most, last);
                i += repeat.end() - 1;
            } else {
                last = 1;
                i += c == '\\' ? 1 : 0;
            }
        }
        return most;
    }

    /** The length of the longest match at the offset; 0 if there is none. */
    public int lengthAt(String text, int offset) {
        if (offset == text.length() || !mayStartWith(text.codePointAt(offset))) {
            return 0;
        }
        if (isWord) {
            int end = text.offsetByCodePoints(offset, 1);
            while (rest != null && end < text.length() && rest.has(text.codePointAt(end))) {
                end += Character.charCount(text.codePointAt(end));
            }
            return end - offset;
        }
        Pattern pattern = whole;
        if (pattern == null) {
            // Without the anchor, RE2/J searches the whole rest of the input for a pattern's literal prefix.
            pattern = Pattern.compile("^(?:" + regex + ")", Pattern.LONGEST_MATCH);
            whole = pattern;
        }
        Matcher matcher = pattern.matcher(CharBuffer.wrap(text, offset, text.length()));
        return matcher.lookingAt() ? matcher.end() : 0;
    }

    boolean mayStartWith(int c) {
        return first == null || first.has(c);
    }
}
