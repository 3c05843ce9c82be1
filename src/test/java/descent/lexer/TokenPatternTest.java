package descent.lexer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TokenPatternTest {
    @Test
    void theShortCutsAgreeWithPlainRe2() {
        Random random = new Random(3);
        List<String> pieces = List.of(
                "[a-c]",
                "[^a]",
                "[]a]",
                "[\\]b]",
                "[[:digit:]]",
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
                "\\Q\\E",
                "𝑥");
        List<String> letters = List.of("a", "b", "A", "1", ".", "]", "-", "é", "𝑥", "\n");
        for (int round = 0; round < 6000; round++) {
            String regex = random.ints(1 + random.nextInt(4), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            if (TokenPattern.fault(regex).isPresent()) {
                continue;
            }
            TokenPattern pattern = new TokenPattern(regex);
            com.google.re2j.Pattern plain =
                    com.google.re2j.Pattern.compile(regex, com.google.re2j.Pattern.LONGEST_MATCH);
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
