package descent.lexer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenPatternTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            /\\*.*?\\*/ ==> /* a */ b /* c */ ==> 7
            (?s)/\\*.*?\\*/ ==> /* ¶ **/ b /* c */ ==> 8
            /\\*.*?\\*/ ==> /* ¶ */ ==> 0
            /\\*(.|\\n)*?\\*/|//.* ==> /* ¶ */ b */ ==> 7
            "(\\\\"|.)*?" ==> "a\\"b" "c" ==> 6
            <|<= ==> <= ==> 2
            a|a\\*?b ==> a*b ==> 3
            a|a[*?]b ==> a*b ==> 3
            """)
    void onlyALazyPatternStopsShort(String regex, String text, int length) {
        assertThat(new TokenPattern(regex).lengthAt(text.replace('¶', '\n'), 0)).isEqualTo(length);
    }

    @Test
    @Timeout(value = 10, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aWideRangeCanIgnoreCase() {
        String wide = "(?i)[a-z\\x{e0}-\\x{3040}]+";
        assertThat(TokenPattern.fault(wide)).isEmpty();
        assertThat(new TokenPattern(wide).lengthAt("AÉж!", 0)).isEqualTo(3);
        assertThat(TokenPattern.fault("(?i)\\x{1c80}")).isPresent();
    }

    @Test
    @Timeout(10)
    void commentsThatAreNeverClosedTakeLinearTime() {
        TokenPattern comment = new TokenPattern("(?s)/\\*.*?\\*/");
        String text = "/* ".repeat(300_000);
        assertThat(IntStream.range(0, text.length())
                        .map(at -> comment.lengthAt(text, at))
                        .sum())
                .isZero();
        assertThat(comment.lengthAt("/* */", 0)).isEqualTo(5);
    }

    @Test
    void theShortCutsAgreeWithPlainRe2() {
        Random random = new Random(3);
        List<String> pieces = List.of(
                "[a-c]",
                "[^a]",
                "[]a]",
                "[\\]b]",
                "[[:digit:]]",
                "[a[:digit:]]",
                "\\d",
                "\\pL",
                "\\.",
                "\\b",
                "a",
                "b",
                "-",
                ".",
                "*",
                "+",
                "?",
                "{0,2}",
                "|",
                "(",
                ")",
                "(?i)",
                "(?s)",
                "(?s:.)",
                "(?i:",
                "*?",
                "+?",
                "$",
                "{",
                "\\x41",
                "\\Q.b\\E",
                "\\Q\\E",
                "𝑥");
        List<String> letters = List.of("a", "b", "A", "1", ".", "]", "-", "é", "𝑥", "\n");
        for (int round = 0; round < 30_000; round++) {
            String regex = random.ints(1 + random.nextInt(6), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            if (TokenPattern.fault(regex).isPresent()) {
                continue;
            }
            TokenPattern pattern = new TokenPattern(regex);
            boolean isLazy = regex.matches(".*([*+?]|2})\\?.*");
            com.google.re2j.Pattern plain =
                    com.google.re2j.Pattern.compile(regex, isLazy ? 0 : com.google.re2j.Pattern.LONGEST_MATCH);
            for (int tries = 0; tries < 12; tries++) {
                String text = random.ints(random.nextInt(5), 0, letters.size())
                        .mapToObj(letters::get)
                        .collect(Collectors.joining());
                com.google.re2j.Matcher match = plain.matcher(text);
                assertThat(pattern.lengthAt("#" + text, 1))
                        .as(regex + " on " + text)
                        .isEqualTo(match.lookingAt() ? match.end() : 0);
            }
        }
    }
}
