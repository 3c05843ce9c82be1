package descent.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class StartTest {
    @Test
    void aJavaBefore17IsTooOld() {
        assertThat(List.of("1.8", "11", "16")).allMatch(Start::isTooOld);
        assertThat(List.of("17", "21", "100")).noneMatch(Start::isTooOld);
    }
}
