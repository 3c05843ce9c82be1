package descent.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import descent.Oracle;
import descent.Parsers;
import descent.RandomRules;
import descent.Rounds;
import descent.grammar.Policy;
import descent.notation.BuiltInLessons;
import descent.parser.ParserDefinition;
import descent.parser.ast.Ast;
import descent.parser.ast.AstNode;
import descent.parser.ast.FormTable;
import descent.parser.engine.ParseRunner;
import descent.parser.style.ParserCode;
import descent.parser.trace.Outcome;
import descent.parser.trace.Trace;
import descent.source.LineIndex;
import descent.source.RefusalException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParserGeneratorTest {
    private static final List<String> STRINGS =
            Oracle.strings(4).stream().map(words -> String.join(" ", words)).toList();
    private static final List<Policy.Style> STYLES = List.of(Policy.Style.values());

    private record Trial(ParserDefinition parser, List<String> inputs) {}

    @TempDir
    Path folder;

    private void assertAgree(List<Trial> trials) throws Exception {
        List<String> sources = new ArrayList<>();
        for (Trial trial : trials) {
            sources.add(ParserGenerator.source(trial.parser(), TargetLanguage.JAVA, sources.size() % 4 == 0));
        }
        try (CompiledParsers compiled = new CompiledParsers(sources, folder)) {
            for (int i = 0; i < trials.size(); i++) {
                ParserDefinition parser = trials.get(i).parser();
                FormTable forms = new FormTable(parser);
                for (String input : trials.get(i).inputs()) {
                    assertAgrees(compiled.run(i, input), ParseRunner.run(parser, input), forms, input, sources.get(i));
                }
            }
        }
    }

    private static void assertAgrees(String printed, Trace trace, FormTable forms, String input, String source) {
        String about =
                input + " in\n" + source.substring(source.indexOf("// ---- A f"), source.indexOf("// ---- Reading"));
        Policy policy = trace.parser().policy();
        if (trace.outcome() == Outcome.ACCEPTED) {
            AstNode root = new Ast(trace, forms).root().orElseThrow();
            switch (policy.style()) {
                case AST -> assertThat(printed).as(about).isEqualTo(root.text(100_000));
                case EVALUATE ->
                    assertThat(printed)
                            .as(about)
                            .isIn(root.value()
                                    .number()
                                    .map(number -> List.of(root.value().text(), number.over() + "/" + number.under()))
                                    .orElse(List.of("no value", "division by zero")));
                default -> assertThat(printed).as(about).isEqualTo("accepted");
            }
            return;
        }

        LineIndex lines = new LineIndex(input);
        assertThat(Pattern.compile("(?m)^!?(\\d+:\\d+): ")
                        .matcher(printed)
                        .results()
                        .map(place -> place.group(1))
                        .toList())
                .as(about)
                .isEqualTo(trace.errors().stream()
                        .map(error -> lines.position(error.found().offset()))
                        .map(place -> place.line() + ":" + place.column())
                        .toList());
        if (trace.parser().lowered().isLl1()
                && trace.parser().lowered().unproductive().isEmpty()) {
            String wanted = printed.substring(printed.indexOf("expected ") + 9, printed.indexOf(", but found"));
            assertThat(wanted.replace("the end of the input", "$").split(", | or ", -1))
                    .as(about)
                    .extracting(name -> name.replaceAll("^\"(.+)\"$", "$1"))
                    .containsExactlyInAnyOrderElementsOf(trace.errors().get(0).expected().stream()
                            .map(type -> type.name().replaceAll("^\"(.+)\"$", "$1"))
                            .toList());
        }
    }

    @Test
    void everyStyleInJavaAgreesWithTheEngineOnAcceptanceErrorsValueAndAst() throws Exception {
        List<Trial> trials = new ArrayList<>();
        for (int seed = 0; trials.size() < Rounds.of(18); seed++) {
            Random random = new Random(seed);
            Policy.Style style = STYLES.get(trials.size() % 4);
            ParserDefinition parser = Parsers.of(
                            style == Policy.Style.EVALUATE
                                    ? RandomRules.arithmetic(random)
                                    : RandomRules.of(random, true))
                    .with(Policy.USUAL
                            .with(style)
                            .with(trials.size() % 3 == 0 ? Policy.Recovery.SYNC : Policy.Recovery.NONE)
                            .guarding(seed % 5 == 0));
            if (style == Policy.Style.BOOLEAN) {
                parser = parser.with(parser.policy().with(Policy.Recovery.NONE));
            }
            if (parser.asWritten().leftRecursive().isEmpty()
                    && !parser.asWritten().derivesNothing()
                    && ParserCode.of(parser).refusal().isEmpty()) {
                trials.add(new Trial(parser, RandomRules.inputs(parser, 20, random)));
            }
        }
        assertAgree(trials);
    }

    @Test
    void andWhereConflictsAreSettledByMoreTokens() throws Exception {
        List<Trial> trials = new ArrayList<>();
        for (int seed = 0; seed < Rounds.of(9); seed++) {
            Oracle oracle = Oracle.random(
                    seed * 7919L,
                    o -> o.leftRecursive().isEmpty()
                            && !o.isLl1()
                            && o.sentences(4).size() > 3);
            trials.add(new Trial(
                    Parsers.of(oracle.text())
                            .with(Policy.USUAL.looking(1 + seed % 3).with(STYLES.get(seed % 2))),
                    STRINGS));
        }
        assertAgree(trials);
    }

    @Test
    void andOnRealTokensEbnfAndAwkwardNames() throws Exception {
        Policy builds = Policy.USUAL.with(Policy.Style.AST);
        List<Trial> trials = new ArrayList<>();
        trials.add(new Trial(
                Parsers.of(
                                "%token EQ /=|==/\nif-stmt -> class E' input EQ | \"\\\\u\" Имя\nclass -> a+ { b | c }\nE' -> \"*/\"?\ninput -> ε\nИмя -> \"я\"")
                        .with(builds),
                List.of("a a b */ ==", "a = =", "\\u я", "b")));
        trials.add(new Trial(
                Parsers.of("%keywords any-case\n%skip /(?s)\\/\\*.*?\\*\\//\nS -> \"let\" id \"=\" NUM"),
                List.of("LET /* a\n */ x /* b */ = 1", "Let num = 1", "let /* a */ x /* b */ x = 1", "let LET = 1")));
        for (String name : List.of("json.grammar", "tiny-language.grammar", "pascal-like.grammar")) {
            ParserDefinition parser =
                    new ParserDefinition(BuiltInLessons.entry(name).lesson(), builds);
            trials.add(new Trial(parser, parser.lesson().inputs()));
        }
        assertAgree(trials);
    }

    @Test
    void aTokenOf50000CharactersLeavesTheStackWhole() throws Exception {
        ParserDefinition parser = Parsers.of("%token STR /\"([^\"\\\\]|\\\\.)*\"/\nS -> STR");
        new CompiledParsers(List.of(ParserGenerator.source(parser, TargetLanguage.JAVA, false)), folder).close();
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        folder.toString(),
                        "p0.Parser")
                .redirectInput(Files.writeString(folder.resolve("input"), '"' + "x".repeat(50_000) + '"')
                        .toFile())
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .startsWith("accepted");
    }

    @Test
    void theTypesOfAnyGrammarCompile() throws Exception {
        List<String> sources = new ArrayList<>();
        for (String name : List.of("c-like.grammar", "indirect-left-recursion.grammar")) {
            sources.add(ParserGenerator.types(
                    new ParserDefinition(BuiltInLessons.entry(name).lesson()), TargetLanguage.JAVA));
        }
        for (int seed = 0; seed < Rounds.of(10); seed++) {
            sources.add(ParserGenerator.types(Parsers.of(RandomRules.of(new Random(seed), true)), TargetLanguage.JAVA));
        }
        sources.add(ParserGenerator.types(
                Parsers.of("list -> token | object\ntoken -> list | wait\nobject -> wait wait\nwait -> id"),
                TargetLanguage.JAVA));
        new CompiledParsers(sources, folder).close();
        assertThat(sources.get(sources.size() - 1))
                .contains("record Object(Wait waitPart, Wait waitPart2) implements ListNode");
    }

    @Test
    void leftRecursionIsRefusedWithTheRemedy() {
        assertThatThrownBy(() -> ParserGenerator.source(Parsers.of("S -> S a | b"), TargetLanguage.JAVA, false))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining("--apply left-recursion");
    }
}
