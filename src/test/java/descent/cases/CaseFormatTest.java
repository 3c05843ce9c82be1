package descent.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A case that is wrong, or that leaves something out, must fail. */
class CaseFormatTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "parse ./g --input a",
                "parse ./g --input a\naccept",
                "parse ./g --input a\n...\nccepted",
                "parse ./g --input a\naccepted\nexit> 1",
                "parse ./g --input a\n...\nnot> accepted",
                "parse ./g --input a\n2> accepted",
                "parse ./g --input a --show tree\nTree...accepted",
                "parse ./g --input b\nrejected\nexit> 1",
                "parse ./g --input b\n...\n2> ...",
                "parse ./g --input a\naccepted\n<<< absent",
                "convert ./g > copy\n<<< copy\nS -> b"
            })
    void aWrongExpectationFailsAtItsLine(String command, @TempDir Path folder) {
        Case wrong = Case.parse("f", "=== Wrong\n--- g\nS -> a\n>>> " + command).get(0);
        assertThatThrownBy(() -> CasesTest.run(wrong, folder))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("f:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "a \n", "a\n\n"})
    void howALineEndsCounts(String actual) {
        assertThatThrownBy(() -> new ExpectedText(List.of("a")).check("f", actual))
                .isInstanceOf(AssertionError.class);
    }

    @Test
    void aFileMayLackItsLastLineBreak() {
        Case one = Case.parse("f", "=== T\n--- g\nS -> a\n\\ no newline\n>>> analyze ./g")
                .get(0);
        assertThat(one.sections().get(0).text()).isEqualTo("S -> a");
    }

    @Test
    void aCaseThatRunsNothingIsRefused() {
        assertThatThrownBy(() -> Case.parse("f", "=== Idle\n--- g\nS -> a\n>> parse ./g"))
                .hasMessageContaining("runs no command");
    }
}
