package descent.notation;

import static descent.notation.DialectsTest.productions;
import static org.assertj.core.api.Assertions.assertThat;

import descent.Oracle;
import descent.Parsers;
import descent.diagnosis.GrammarDiagnosis;
import descent.grammar.Lesson;
import descent.notation.loose.LooseTextReader;
import descent.notation.remarks.Doubt;
import descent.notation.remarks.NotationQuestion;
import descent.notation.remarks.Penalty;
import descent.notation.remarks.Reading;
import descent.notation.remarks.ReadingAttempt;
import descent.notation.remarks.Remarks;
import descent.notation.writing.Tidy;
import descent.parser.engine.ParseRunner;
import descent.parser.trace.Outcome;
import descent.source.Diagnostic;
import descent.source.QuickFix;
import descent.source.RefusalException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BestReadingSearchTest {
    private static final Path SPELLINGS = Path.of("src/test/resources/spellings");

    static List<Path> spellings() throws IOException {
        try (Stream<Path> files = Files.walk(SPELLINGS)) {
            return files.filter(file ->
                            Files.isRegularFile(file) && !file.toString().endsWith(".expected"))
                    .sorted()
                    .toList();
        }
    }

    /** Helpers may have any names, so the short sentences are compared. */
    @ParameterizedTest
    @MethodSource("spellings")
    void aSpellingIsReadRightlyOrOwnedUpTo(Path file) throws IOException {
        Reading reading = LessonReader.read(Files.readString(file));
        if (file.startsWith(SPELLINGS.resolve("read-or-doubt")) && reading.isDoubtful()) {
            return;
        }
        Oracle wanted =
                new Oracle(Files.readAllLines(Path.of(file.toString().replaceFirst("\\.\\w+$", ".expected"))).stream()
                        .map(line -> List.of(line.split(" ")))
                        .map(words -> new Oracle.Rule(
                                words.get(0),
                                words.stream()
                                        .skip(2)
                                        .filter(word -> !word.equals("ε"))
                                        .toList()))
                        .toList());
        assertThat(reading.doubt()).isEmpty();
        assertThat(Oracle.of(reading.lesson().orElseThrow().grammar()).sentences(6))
                .isEqualTo(wanted.sentences(6));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            S -> a T¶T > b S ==> SKIPPED_RULE ==> So T is read as a terminal
            S -> a T¶T -> b¶T c | d ==> SKIPPED_RULE ==> does not start with one name
            One¶S -> a S | b¶Two¶S -> c S | d ==> TWO_GRAMMARS ==> Only grammar 1 of 2
            S -> A¶A -> a | B¶B -> b¶¶S -> A A¶A -> B¶B -> c ==> TWO_GRAMMARS ==> second grammar
            %title T¶S -> a S | b¶Two¶S -> c S | d ==> TWO_GRAMMARS ==> read as part of the first
            Dear class¶read this¶and that¶by Monday¶Room: 4¶Thanks ==> LITTLE_READ ==> 5 lines are skipped
            list -> item , ... , item¶item -> a ==> NOTATION ==> ... looks like notation
            S -> "+" ( a ==> NOTATION ==> has no partner
            S -> x | ( S ) | [a-z] ==> NOTATION ==> a-z looks like notation
            S -> a S | then any other character¶S -> b ==> PROSE ==> looks like prose
            list -> item , list | iten¶item -> a¶rest -> b¶list -> rset ==> MISSPELT ==> rset has no rule
            all -> x { , x } | y { one }¶one -> { all ; } | z | all { all2 } w¶all2 -> q all2 | ε ==> CLOSE_CALL ==> could be EBNF or terminals
            A -> a¶B -> A C¶C -> D¶D -> d ==> UNREACHABLE ==> 3 of the 4 nonterminals
            S : A B¶A : a A¶B : b ==> UNPRODUCTIVE ==> never comes down
            %%¶a : X ;¶b : a c ;¶c : d ;¶d : Y ; ==> UNREACHABLE ==> cannot be reached from a
            """)
    void aBadReadingIsDoubtedBeforeAllElse(String text, Doubt.Kind kind, String cause) {
        Reading reading = LessonReader.read(text.replace('¶', '\n'));
        Doubt doubt = reading.doubt().orElseThrow();
        assertThat(doubt.kind()).isEqualTo(kind);
        assertThat(doubt.cause()).contains(cause);
        assertThat(doubt.remedy()).isNotBlank();
        assertThat(reading.diagnostics()).first().isEqualTo(doubt.warning());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            %braces terminals¶S -> a { , a } [ , b ] ==> S -> a "{" "," a "}" [ "," b ]
            %brackets terminals¶S -> a { , a } [ , b ] ==> S -> a { "," a } "[" "," b "]"
            %parens terminals¶S -> ( a | b ) { , a } ==> S -> "(" a | b ")" { "," a }
            %postfix terminals¶S -> a+ { , a } ==> S -> a "+" { "," a }
            %ebnf off¶%braces ebnf¶S -> { a } [ , b ] ==> S -> { a } "[" "," b "]"
            %ebnf on¶%parens terminals¶S -> ( a ) [ b ] ==> S -> "(" a ")" [ b ]
            %accept b b¶S -> { b } ==> S -> { b }
            %input a { , a }¶S -> a { , a } ==> S -> a "{" "," a "}"
            %input b b¶S -> { b } ==> S -> "{" b "}"
            """)
    void bracketsFollowTheirDirectiveOrTheInputs(String text, String quoted) {
        assertThat(productions(text.replace('¶', '\n'))).isEqualTo(productions("%ebnf on\n" + quoted));
    }

    @Test
    void oneClickChoosesEachOfTwoGrammars() {
        String text = "Before\nE -> E + n | n\n\nAfter\nE -> n R\nR -> + n R | ε\n";
        assertThat(LessonReader.read(text).doubt().orElseThrow().fixes())
                .extracting(fix -> ((QuickFix.Edit) fix).applyTo(text))
                .noneMatch(chosen -> LessonReader.read(chosen).isDoubtful())
                .extracting(DialectsTest::productions)
                .containsExactly(
                        "E -> n R; R -> + n R; R -> ε",
                        "E -> E + n; E -> n",
                        "E -> E + n; E -> n; E -> n R; R -> + n R; R -> ε");
    }

    @Test
    void rulesThatSpellTokensCanBeKeptAndEitherReadingSurvivesTidying() throws RefusalException {
        String text = """
                NAME = ALPHA { ALPHA } ;
                ALPHA = "a" ... "z" ;
                all = { "let" NAME | "for" NAME } ;
                """;
        assertThat(ParseRunner.run(Parsers.of(Tidy.of(text)), "let format for x")
                        .outcome())
                .isEqualTo(Outcome.ACCEPTED);
        assertThat(productions(Tidy.of(text))).isEqualTo(productions(text)).doesNotContain("ALPHA");
        String kept = "%lexical off\n" + text;
        assertThat(productions(Tidy.of(kept))).isEqualTo(productions(kept)).contains("ALPHA -> q");
    }

    @Test
    void aLessonIsReadOnceAndWithoutDoubt() {
        for (BuiltInLessons.Entry entry : BuiltInLessons.entries()) {
            ReadingAttempt attempt = new ReadingAttempt();
            LooseTextReader.outline(entry.text(), attempt, new Remarks());
            assertThat(attempt.rivals()).as(entry.text()).isEmpty();
            assertThat(LessonReader.read(entry.text()).doubt()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"100, 16", "100000, 5", "1000000, 1"})
    void theReadingsOfAFileAreBounded(int length, int wanted) {
        Lesson lesson = Parsers.of("S -> a").lesson();
        AtomicInteger readings = new AtomicInteger();
        BestReadingSearch.best(length, (attempt, remarks) -> {
            attempt.propose(new ReadingAttempt.Rival(NotationQuestion.ARROW, "sign" + readings.incrementAndGet()));
            remarks.weigh(Penalty.STRAIN, 100 - readings.get());
            return Optional.of(lesson);
        });
        assertThat(readings).hasValue(wanted);
    }

    @Test
    void amongAHundredRemarksTheCauseIsFirstAndEachKindIsNearTheTop() {
        StringBuilder text = new StringBuilder("top : sum | top x\nsum : n | chaim\nchain : Ev0\n");
        for (int i = 0; i < 100; i++) {
            text.append("Ev%d : a Ev%d | b\n".formatted(i, i + 1));
        }
        String slip = text.toString();
        Reading reading = LessonReader.read(slip);
        List<Diagnostic> ranked = reading.rankedWith(new GrammarDiagnosis(Parsers.of(slip)).problems());
        assertThat(ranked).hasSizeGreaterThan(100);
        assertThat(ranked.get(0).message()).contains("Did you mean chain?");
        assertThat(ranked.subList(0, 8))
                .extracting(Diagnostic::message)
                .anyMatch(message -> message.contains("left-recursive"))
                .contains(": is read as the arrow.");
    }
}
