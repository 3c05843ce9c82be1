package descent.notation.own;

import static org.assertj.core.api.Assertions.assertThat;

import descent.grammar.Lesson;
import descent.grammar.Terminal;
import descent.notation.LessonReader;
import descent.notation.remarks.Reading;
import descent.notation.writing.Tidy;
import descent.source.RefusalException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class PrecedenceReaderTest {
    private static Lesson lesson(String text) {
        return LessonReader.read(text).lesson().orElseThrow();
    }

    public static List<String> levels(Lesson lesson) {
        return lesson.precedence().levels().stream()
                .map(level -> level.associativity() + " " + level.operators())
                .toList();
    }

    static List<String> precs(Lesson lesson) {
        return lesson.rules().stream()
                .flatMap(rule -> rule.alternatives().stream())
                .map(alternative -> alternative.prec().map(Terminal::name).orElse(""))
                .toList();
    }

    @Test
    void levelsAreReadLoosestFirstAndHoldTheGrammarsTerminals() {
        Reading reading = LessonReader.read("""
                %nonassoc <
                %left "+", -
                %right SIGN  // unary
                e -> e "<" e | e "+" e | e "-" e | "-" e %prec SIGN | num
                """);
        Lesson lesson = reading.lesson().orElseThrow();
        assertThat(reading.diagnostics()).isEmpty();
        assertThat(levels(lesson)).containsExactly("NONASSOC [<]", "LEFT [+, -]", "RIGHT [SIGN]");
        assertThat(precs(lesson)).containsExactly("", "", "", "SIGN", "");
        assertThat(lesson.grammar().terminals())
                .containsAll(lesson.precedence().levels().get(1).operators());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "E->E+E|-E %prec U|i",
                "e : e '+' e ;\ne : '-' e %prec U;\ne : n ;",
                "e -> e + e\n  | - e\n    %prec U\n  | n // not %prec V",
                "e -> e + e | eps %prec U | n /* %prec V */",
                "e -> e + e | %prec U | n\n%input 1 %prec V"
            })
    void aClauseBearsOnNoGuess(String rules) throws RefusalException {
        String text = "%left +\n%left U\n" + rules;
        assertThat(lesson(text).grammar().productions())
                .isEqualTo(lesson(rules.replace("%prec U", "")).grammar().productions());
        assertThat(precs(lesson(text))).containsExactly("", "U", "");
        assertThat(precs(lesson(Tidy.of(text)))).containsExactly("", "U", "");
    }

    @Test
    void slipsAreWarningsAtTheirPlace() {
        String text = "%left + e\n%right + ^\n%left\ne -> e + e %prec NONE | n";
        assertThat(LessonReader.read(text).diagnostics())
                .noneMatch(slip -> slip.isError())
                .extracting(slip -> slip.span().of(text))
                .containsExactly("e", "+", "^", "%left", "NONE");
        assertThat(levels(lesson("%left '+\ne -> e + e | n"))).containsExactly("LEFT [+]");
    }
}
