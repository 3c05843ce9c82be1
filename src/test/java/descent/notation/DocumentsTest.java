package descent.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import descent.Programs;
import descent.grammar.Lesson;
import descent.source.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Grammars as courses publish them, each with its model-labelled reading in Descent's own notation. */
class DocumentsTest {
    @TestFactory
    Stream<DynamicTest> aDocumentIsReadAsItsAuthorMeant() throws IOException {
        return Stream.of(Files.readString(Path.of("src/test/resources/documents.txt"))
                        .split("@@@ ", -1))
                .skip(1)
                .map(entry -> entry.split("\n", 2))
                .map(entry -> dynamicTest(entry[0], () -> check(entry[1].split("@@@\n", 2))));
    }

    private static void check(String[] writtenAndMeant) throws Refusal {
        String written = writtenAndMeant[0];
        Lesson meant = Programs.of("%title Meant\n" + writtenAndMeant[1]).lesson();
        assertThat(LessonReader.read(written).doubt()).isEmpty();
        for (String text : new String[] {written, Tidy.of(written)}) {
            Lesson read = Programs.of(text).lesson();
            assertThat(read.grammar().start()).isEqualTo(meant.grammar().start());
            assertThat(read.grammar().productions())
                    .hasToString(meant.grammar().productions().toString());
            assertThat(read.lexicon().tokens()).isEqualTo(meant.lexicon().tokens());
        }
    }
}
