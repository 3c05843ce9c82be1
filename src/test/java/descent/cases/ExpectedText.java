package descent.cases;

import static org.assertj.core.api.Assertions.fail;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A whole text. Three dots stand for any lines where they are alone, and else for any part of their line. */
record ExpectedText(List<String> lines) {
    private static final String ANY = "...";

    void check(String place, String actual) {
        String pattern = lines.stream().map(ExpectedText::pattern).collect(Collectors.joining());
        if (!Pattern.matches(pattern, actual)) {
            fail("%s should be:%n%s%nbut is:%n%s", place, String.join("\n", lines), actual);
        }
    }

    private static String pattern(String line) {
        return line.equals(ANY)
                ? "(?s:.*?)(?<![^\n])"
                : Stream.of(line.split(Pattern.quote(ANY), -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*", "", "\n"));
    }
}
