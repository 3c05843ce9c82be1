package descent.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import descent.Parsers;
import descent.Rounds;
import descent.grammar.Lesson;
import descent.notation.remarks.Reading;
import descent.notation.writing.Tidy;
import descent.source.Diagnostic;
import descent.source.QuickFix;
import descent.source.RefusalException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Grammars as courses publish them, each with its model-labelled reading in Descent's own notation. */
class DocumentsTest {
    @TestFactory
    Stream<DynamicTest> aDocumentIsReadAsItsAuthorMeant() throws IOException {
        return entries()
                .map(entry -> entry.split("\n", 2))
                .map(entry -> dynamicTest(entry[0], () -> check(entry[1].split("@@@\n", 2))));
    }

    @Test
    void aDamagedDocumentNeverThrowsAndItsFixesApply() throws IOException {
        List<String> texts = entries()
                .map(entry -> entry.split("\n", 2)[1].split("@@@", 2)[0])
                .toList();
        List<String> noise = List.of("()[]{}|*+?\"'/\\%<>$ε→=:;.,#\n\n\r \t`_-1S".split(""));
        Random random = new Random(7);
        for (int round = 0; round < Rounds.of(150); round++) {
            StringBuilder mutant = new StringBuilder(texts.get(round % texts.size()));
            mutant.append(round % 7 == 0 ? texts.get(random.nextInt(texts.size())) : "");
            for (int edits = 1 + random.nextInt(6); edits > 0; edits--) {
                int at = random.nextInt(mutant.length());
                mutant.replace(at, at + random.nextInt(4), noise.get(random.nextInt(noise.size())));
            }
            String text = mutant.toString();
            assertThatCode(() -> {
                        Reading reading = LessonReader.read(text);
                        reading.highlights()
                                .forEach(highlight -> highlight.span().of(text));
                        for (Diagnostic remark : reading.diagnostics()) {
                            remark.span().of(text);
                            remark.fixes().forEach(fix -> ((QuickFix.Edit) fix).applyTo(text));
                        }
                        assertThat(reading.lesson().isEmpty())
                                .isEqualTo(reading.diagnostics().stream().anyMatch(Diagnostic::isError));
                    })
                    .as(text)
                    .doesNotThrowAnyException();
        }
    }

    private static Stream<String> entries() throws IOException {
        return Stream.of(Files.readString(Path.of("src/test/resources/documents.txt"))
                        .split("@@@ ", -1))
                .skip(1);
    }

    private static void check(String[] writtenAndMeant) throws RefusalException {
        String written = writtenAndMeant[0];
        Lesson meant = Parsers.of("%title Meant\n" + writtenAndMeant[1]).lesson();
        assertThat(LessonReader.read(written).doubt()).isEmpty();
        for (String text : new String[] {written, Tidy.of(written)}) {
            Lesson read = Parsers.of(text).lesson();
            assertThat(read.grammar().start()).isEqualTo(meant.grammar().start());
            assertThat(read.grammar().productions())
                    .hasToString(meant.grammar().productions().toString());
            assertThat(read.lexicon().tokens()).isEqualTo(meant.lexicon().tokens());
        }
    }
}
