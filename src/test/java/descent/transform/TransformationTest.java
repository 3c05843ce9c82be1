package descent.transform;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Oracle;
import descent.Parsers;
import descent.analysis.Analysis;
import descent.notation.BuiltInLessons;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TransformationTest {
    private static Transformation apply(TransformRequest.Kind kind, String text) {
        return Transformation.of(text, new TransformRequest(kind, kind == TransformRequest.Kind.SUBSTITUTE ? "A" : ""));
    }

    @Property(tries = 40, seed = "1")
    void everyMoveKeepsTheLanguageAndEachTransformationDoesItsJob(@ForAll long seed) {
        Oracle oracle = Oracle.random(seed, o -> o.productive().contains("S"));
        for (TransformRequest.Kind kind : TransformRequest.Kind.values()) {
            Transformation result = apply(kind, oracle.text());
            if (result.trouble()
                    .filter(trouble -> trouble.contains("would grow")
                            || trouble.contains("would take")
                            || (kind == TransformRequest.Kind.EBNF && trouble.contains("can vanish")))
                    .isPresent()) {
                assertThat(result.text()).isEqualTo(oracle.text());
                continue;
            }
            Analysis after = Parsers.of(result.text()).asWritten();
            String what = kind + " of\n" + oracle.text();
            assertThat(Oracle.of(after.grammar()).sentences(4)).as(what).isEqualTo(oracle.sentences(4));
            result.moves().stream()
                    .limit(6)
                    .forEach(
                            move -> assertThat(Oracle.of(move.after().grammar()).sentences(3))
                                    .as(what)
                                    .isEqualTo(oracle.sentences(3)));
            assertThat(result.trouble().isPresent())
                    .as(what + result.trouble())
                    .isEqualTo(kind == TransformRequest.Kind.LL1 && !after.isLl1());
            switch (kind) {
                case LEFT_RECURSION, LL1 ->
                    assertThat(after.leftRecursive()).as(what).isEmpty();
                case CLEAN ->
                    assertThat(Oracle.of(after.grammar()).isReduced()).as(what).isTrue();
                case LEFT_FACTOR ->
                    assertThat(after.grammar().productions().stream()
                                    .map(p -> List.of(
                                            p.head(), p.body().stream().limit(1).toList())))
                            .as(what)
                            .doesNotHaveDuplicates();
                case EBNF ->
                    assertThat(after.leftRecursive().isEmpty()).as(what).isTrue();
                default -> assertThat(after.grammar().hasHelpers()).isFalse();
            }
        }
    }

    @Test
    void everyLessonSurvivesEveryTransformationWithItsDirectives() {
        for (BuiltInLessons.Entry lesson : BuiltInLessons.entries()) {
            for (TransformRequest.Kind kind : TransformRequest.Kind.values()) {
                Transformation result = Transformation.of(
                        lesson.text(),
                        new TransformRequest(
                                kind,
                                lesson.lesson()
                                        .rules()
                                        .get(lesson.lesson().rules().size() - 1)
                                        .head()
                                        .name()));
                assertThat(result.trouble().orElse("Not LL(1)"))
                        .as("%s of %s", kind, lesson.name())
                        .containsAnyOf("Not LL(1)", "declared precedence");
                assertThat(result.text())
                        .endsWith(lesson.text().substring(lesson.text().indexOf("%title")));
                assertThat(Oracle.of(Parsers.of(result.text()).lesson().grammar())
                                .sentences(3))
                        .isEqualTo(Oracle.of(lesson.lesson().grammar()).sentences(3));
            }
        }
    }

    /** The command line would add the final line break that this text lacks. */
    @Test
    void theTextbooksExampleWithAnEmptyAlternative() {
        assertThat(apply(TransformRequest.Kind.LEFT_RECURSION, "S -> A a | b\nA -> A c | S d | ε")
                        .text())
                .isEqualTo("S -> A a | b\nA -> b d A' | A'\nA' -> c A' | a d A' | ε");
    }

    @Test
    void refusesAndLeavesTheTextAlone() {
        String explosive = "S -> " + "A ".repeat(30) + "\nA -> a | b\n";
        assertThat(apply(TransformRequest.Kind.SUBSTITUTE, explosive)).satisfies(result -> {
            assertThat(result.trouble().orElseThrow()).contains("10,000 productions");
            assertThat(result.text()).isEqualTo(explosive);
        });
        String cycle = IntStream.range(0, 30)
                .mapToObj(i -> "A%d -> A%d a | A%d b | c\n".formatted(i, (i + 29) % 30, (i + 29) % 30))
                .collect(Collectors.joining());
        assertThat(apply(TransformRequest.Kind.LEFT_RECURSION, cycle).trouble().orElseThrow())
                .contains("would grow");
        assertThat(apply(TransformRequest.Kind.CLEAN, "S -> S a").trouble().orElseThrow())
                .contains("derives nothing");
    }
}
