package descent.parser.style;

import static org.assertj.core.api.Assertions.assertThat;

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
import descent.parser.trace.Outcome;
import descent.parser.trace.StackNode;
import descent.parser.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeRunTest {
    /** Says whether the grammar has that style. Under recovery the run must only come to its end. */
    private static boolean agrees(String rules, Policy policy, Random random) {
        ParserDefinition parser = Parsers.of(rules).with(policy);
        ParserCode code = ParserCode.of(parser);
        FormTable forms = new FormTable(parser);
        for (String input : code.refusal().isEmpty() ? RandomRules.inputs(parser, 8, random) : List.<String>of()) {
            Trace trace = ParseRunner.run(parser, input);
            CodeRun run = new CodeRun(code, trace);
            AstNode root = new Ast(trace, forms).root().orElse(null);
            if (trace.outcome() == Outcome.ACCEPTED && policy.style() == Policy.Style.AST) {
                assertThat(run.tree().orElseThrow().text(10_000))
                        .as("%s in%n%s", input, rules)
                        .isEqualTo(root.text(10_000));
            } else if (trace.outcome() == Outcome.ACCEPTED) {
                assertThat(run.value().number())
                        .as("%s in%n%s", input, rules)
                        .isEqualTo(root.value().number());
            }
        }
        return code.refusal().isEmpty();
    }

    @Test
    void theCodeBuildsTheAstAndWorksOutItsValue() {
        int written = 0;
        for (int seed = 0; seed < Rounds.of(70); seed++) {
            Random random = new Random(seed);
            Policy policy = Policy.USUAL
                    .with(seed % 3 == 0 ? Policy.Strategy.PREDICTIVE : Policy.Strategy.ADAPTIVE)
                    .with(List.of(Policy.Recovery.values()).get(seed / 2 % 4))
                    .guarding(seed % 5 == 0);
            boolean agrees = seed % 2 == 0
                    ? agrees(RandomRules.of(random, true), policy.with(Policy.Style.AST), random)
                    : agrees(RandomRules.arithmetic(random), policy.with(Policy.Style.EVALUATE), random);
            written += agrees ? 1 : 0;
        }
        assertThat(written).isGreaterThan(Rounds.of(60));
    }

    @Test
    void soItDoesForEveryLessonThatRuns() {
        for (BuiltInLessons.Entry entry : BuiltInLessons.entries()) {
            assertThat(agrees(
                            entry.text(),
                            Policy.USUAL.with(Policy.Strategy.ADAPTIVE).with(Policy.Style.AST),
                            new Random(1)))
                    .as(entry.name())
                    .isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            E -> num { "-" num }                   @ E: value=3; E: value=-1; E: value=-6
            E -> num R / R -> - num R | ε          @ E: value=3; R: value=3; R: value=-1; R: value=-6
            E -> E - num | num                     @ E: value=3; E: value=-1; E: value=-6
            E -> T - E | T / T -> num              @ E: left=3; E: left=4; E: left=5; E: left=4; E: left=3
            """)
    void aFrameHasTheLocalsOfItsCode(String rules, String expected) {
        ParserDefinition parser =
                Parsers.asItSays("%style evaluate\n%strategy adaptive\n" + rules.replace(" / ", "\n"));
        Trace trace = ParseRunner.run(parser, "3 - 4 - 5");
        CodeRun run = new CodeRun(ParserCode.of(parser), trace);
        List<String> seen = new ArrayList<>();
        for (int step = 1; step <= trace.length(); step++) {
            StackNode frame = trace.at(step).frame();
            for (CodeRun.Local local : frame.isEntry() ? List.<CodeRun.Local>of() : run.locals(frame, step)) {
                String line = frame.symbol() + ": " + local.name() + "=" + local.value();
                if (seen.isEmpty() || !seen.get(seen.size() - 1).equals(line)) {
                    seen.add(line);
                }
            }
        }
        assertThat(String.join("; ", seen)).startsWith(expected);
    }

    @Test
    void anErrorProductionMayLeaveOutAListsSeparator() {
        ParserDefinition parser = Parsers.of("L -> x R\nR -> , x R | ε\n%error \"missing comma\" R -> x R");
        assertThat(new Ast(ParseRunner.run(parser, "x x , x")).text()).isEqualTo("(L x x x)");
    }

    @Test
    void aGrammarWithNoArithmeticKeepsItsPlainCodeAndSaysWhy() {
        ParserCode code = ParserCode.of(Parsers.asItSays("%style evaluate\nS -> a S | b"));
        assertThat(code.style()).isEqualTo(Policy.Style.RECOGNIZE);
        assertThat(code.refusal().orElseThrow()).contains("nothing to evaluate");
    }
}
