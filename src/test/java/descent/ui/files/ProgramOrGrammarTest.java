package descent.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import descent.notation.BuiltInLessons;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgramOrGrammarTest {
    private static final String OPEN = "P -> id = E ; P | ε\nE -> id | num\n";

    @Test
    void theInputsOfEveryLessonAreProgramsAndTheLessonsAreNot() {
        for (BuiltInLessons.Entry entry : BuiltInLessons.entries()) {
            assertThat(ProgramOrGrammar.isProgram(entry.text(), OPEN))
                    .as(entry.name())
                    .isFalse();
            assertThat(entry.lesson().inputs())
                    .allMatch(input -> input.isBlank() || ProgramOrGrammar.isProgram(input, OPEN));
        }
    }

    @Test
    void assignmentsAndPointersAreNoRules() {
        assertThat(List.of(
                        "a = 1;\nb = a;\na = 2;\n",
                        "a = 1;\nb = a + ;\n",
                        "p->next = q;\nq->next = r;\nr->next = 0;\n"))
                .allMatch(text -> ProgramOrGrammar.isProgram(text, OPEN));
    }

    @Test
    void aBrokenOrBareGrammarIsStillAGrammar() {
        assertThat(List.of(
                        "S -> \"a S\n",
                        "<s> ::= <t> x\n<t> ::= y\n",
                        "S->aSb|#",
                        "s = \"a\" { t } .\nt = \"b\" | \"c\" .\n"))
                .noneMatch(text -> ProgramOrGrammar.isProgram(text, OPEN));
    }
}
