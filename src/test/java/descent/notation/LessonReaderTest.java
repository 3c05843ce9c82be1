package descent.notation;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Parsers;
import descent.Rounds;
import descent.diagnosis.GrammarDiagnosis;
import descent.grammar.Lesson;
import descent.notation.remarks.Reading;
import descent.notation.writing.InputDirectiveWriter;
import descent.parser.ParserDefinition;
import descent.parser.engine.ParseRunner;
import descent.source.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LessonReaderTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            S ::= a | <empty>¶S → b | ""¶  -> epsilon¶ | c | ==> S -> a; S -> ε; S -> b; S -> ε; S -> ε; S -> c; S -> ε
            F -> ( E ) | id ==> F -> ( E ); F -> id
            E -> E+T | E*T ==> E -> E + T; E -> E * T
            if-stmt -> x := E_' <= y || z ==> if-stmt -> x := E_' <= y || z
            s -> S "s" '$' ==> s -> S "s" "$"
            S -> a { "," a } ==> S -> a S_loop; S_loop -> , a S_loop; S_loop -> ε
            S -> a? b+ ==> S -> S_opt S_rep; S_opt -> a; S_opt -> ε; S_rep -> b S_more; S_more -> S_rep; S_more -> ε
            S -> ( a | b ) c ==> S -> S_group c; S_group -> a; S_group -> b
            S -> { B } ==> S -> { B }
            %ebnf off¶S -> ( a | b ) "+" ==> S -> ( a; S -> b ) +
            S -> E $¶E -> a ==> S -> E; E -> a
            S -> a S | λ ==> S -> a S; S -> ε
            T -> λ x . T | x ==> T -> λ x . T; T -> x
            T -> a -> T // a function type ==> T -> a -> T
            S ->¶  | a¶  | b ==> S -> a; S -> b
            <list> ::= <an item> <list> ==> <list> -> <an item> <list>
            """)
    void reads(String text, String productions) {
        assertThat(Parsers.of(text.replace('¶', '\n')).lesson().grammar().productions().stream()
                        .map(Object::toString)
                        .collect(Collectors.joining("; ")))
                .isEqualTo(productions);
    }

    @Test
    void refusesWhatIsPastItsLimits() {
        assertThat(LessonReader.read("S -> " + "[ ".repeat(201) + "\"+\"" + " ]".repeat(201))
                        .diagnostics()
                        .get(0)
                        .message())
                .contains("200 deep");
        assertThat(LessonReader.read("S -> a\n".repeat(10_001))
                        .diagnostics()
                        .get(0)
                        .message())
                .contains("10,000 productions");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a // b", " padded ", "two\n\nlines", "\"\"\"", "x\n\"\"\"\ny", "%title no"})
    void anInputReadsBackFromItsDirective(String input) {
        assertThat(Parsers.of("S -> a\n" + InputDirectiveWriter.of(input) + "\n")
                        .lesson()
                        .inputs())
                .containsExactly(input);
    }

    @Test
    void mutatedTextNeverThrowsAndIsPointedAtFromInside() {
        Random random = new Random(5);
        List<BuiltInLessons.Entry> lessons = BuiltInLessons.entries();
        String noise = "()[]{}|*+?\"'/\\%<>$ε→=:;.#\n\r \t\u00a0𝑥";
        for (int round = 0; round < Rounds.of(180); round++) {
            StringBuilder text =
                    new StringBuilder(lessons.get(round % lessons.size()).text());
            for (int edits = 1 + random.nextInt(6); edits > 0; edits--) {
                int at = random.nextInt(random.nextBoolean() ? text.length() : Math.min(90, text.length()));
                text.replace(
                        at,
                        Math.min(text.length(), at + random.nextInt(3)),
                        String.valueOf(noise.charAt(random.nextInt(noise.length()))));
            }
            Reading reading = LessonReader.read(text.toString());
            List<Diagnostic> all = new ArrayList<>(reading.diagnostics());
            reading.lesson().map(ParserDefinition::new).ifPresent(parser -> {
                all.addAll(new GrammarDiagnosis(parser).problems());
                assertThat(new GrammarDiagnosis(parser).verdict().headline()).isNotBlank();
                assertThat(ParseRunner.run(parser, parser.lesson().firstInput()).length())
                        .isPositive();
            });
            assertThat(reading.lesson().isEmpty()).isEqualTo(all.stream().anyMatch(Diagnostic::isError));
            assertThat(all)
                    .allMatch(d -> 0 <= d.span().start()
                            && d.span().start() <= d.span().end()
                            && d.span().end() <= text.length());
        }
    }

    @Test
    void theGalleryListsEveryLessonAndEachIsComplete() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("sample-grammars"))) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".grammar")))
                    .containsExactlyInAnyOrderElementsOf(BuiltInLessons.names());
        }
        assertThat(BuiltInLessons.entries()).hasSizeGreaterThanOrEqualTo(12).allSatisfy(entry -> {
            Lesson lesson = entry.lesson();
            assertThat(List.of(lesson.title(), lesson.note(), lesson.firstInput()))
                    .noneMatch(String::isBlank);
            assertThat(LessonReader.read(entry.text()).diagnostics()).isEmpty();
        });
    }
}
