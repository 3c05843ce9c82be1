package descent.transform;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Oracle;
import descent.Parsers;
import descent.Rounds;
import descent.analysis.Analysis;
import org.junit.jupiter.api.Test;

class LeftRecursionToLoopsTest {
    @Test
    void theLanguageStaysAndNoRuleIsAdded() {
        int looped = 0;
        for (int seed = 0; seed < Rounds.of(60); seed++) {
            Oracle oracle = Oracle.random(seed, o -> !o.leftRecursive().isEmpty() && o.isReduced());
            Transformation done = Transformation.of(oracle.text(), TransformRequest.of(TransformRequest.Kind.EBNF));
            if (done.trouble().isPresent()) {
                assertThat(done.trouble().get()).as(oracle.text()).contains("can vanish");
                assertThat(oracle.nullable()).as(oracle.text()).isNotEmpty();
                continue;
            }
            Analysis after = Parsers.of(done.text()).asWritten();
            assertThat(after.leftRecursive()).as(done.text()).isEmpty();
            assertThat(oracle.heads()).containsAll(Oracle.names(after.grammar().written()));
            assertThat(Oracle.of(after.grammar()).sentences(5))
                    .as("%s%n%s", oracle.text(), done.text())
                    .isEqualTo(oracle.sentences(5));
            looped++;
        }
        assertThat(looped).isGreaterThan(Rounds.of(20));
    }
}
