package descent.lexer;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.nio.CharBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression that finds its longest match, in time linear in the text. One with a lazy repeat, such as {@code .*?},
 * matches as in Perl, since the longest match would run from the first comment's opening to the last one's close.
 */
public final class TokenPattern {
    private static final Pattern COUNTED_REPEAT = Pattern.compile("\\{(\\d{1,9})(?:,(\\d{0,9}))?\\}");
    private static final int MOST_COPIES = 1000;

    private final String regex;
    private final boolean isLazy;
    private final @Nullable CharacterClass first;
    private final @Nullable SimplePattern simple;
    private volatile @Nullable Pattern whole;

    /** Takes a pattern for which {@link #fault} is empty. */
    public TokenPattern(String regex) {
        this.regex = CaseFoldingGuard.avoided(regex);
        PatternPieces pieces = PatternPieces.of(this.regex);
        isLazy = pieces.hasLazyRepeat();
        first = pieces.firstCharacter().map(CharacterClass::new).orElse(null);
        simple = SimplePattern.of(pieces.pieces()).orElse(null);
    }

    /** Why the pattern cannot be used, if it cannot. */
    public static Optional<String> fault(String written) {
        String regex = CaseFoldingGuard.avoided(written);
        if (CaseFoldingGuard.remains(regex)) {
            return Optional.of("the letters U+1C80 to U+1C88 cannot be matched in any case");
        }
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
            } else if (regex.startsWith("\\x{", i)) {
                // These braces hold a character's code, and no count.
                last = 1;
                i += 2;
            } else {
                last = 1;
                i += c == '\\' ? 1 : 0;
            }
        }
        return most;
    }

    /** The length of the match at the offset; 0 if there is none. */
    public int lengthAt(String text, int offset) {
        if (offset == text.length() || !mayStartWith(text.codePointAt(offset))) {
            return 0;
        }
        if (simple != null) {
            return simple.lengthAt(text, offset);
        }
        Pattern pattern = whole;
        if (pattern == null) {
            // Without the anchor, RE2/J searches the whole rest of the input for a pattern's literal prefix.
            pattern = Pattern.compile("^(?:" + regex + ")", isLazy ? 0 : Pattern.LONGEST_MATCH);
            whole = pattern;
        }
        Matcher matcher = pattern.matcher(CharBuffer.wrap(text, offset, text.length()));
        return matcher.lookingAt() ? matcher.end() : 0;
    }

    boolean mayStartWith(int c) {
        return first != null && first.has(c);
    }
}
