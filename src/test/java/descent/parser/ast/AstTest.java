package descent.parser.ast;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Parsers;
import descent.RandomRules;
import descent.Rounds;
import descent.grammar.Policy;
import descent.parser.ParserDefinition;
import descent.parser.engine.ParseRunner;
import descent.parser.trace.Outcome;
import descent.parser.trace.ParseResult;
import descent.parser.trace.StackNode;
import descent.parser.trace.Step;
import descent.parser.trace.Trace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AstTest {
    private static final Policy ADAPTIVE = Policy.USUAL.with(Policy.Strategy.ADAPTIVE);

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            p -> "(" num "," sign num ")" / sign -> "-" | ε                 @ (5, -2)          @ (p 5 (- 2))
            row -> { ["-"] num }                                            @ 5 -2             @ (row 5 (- 2))
            row -> { num | "-" }                                            @ 5 - 2            @ (row 5 - 2)
            s -> ["+"|"-"] p { ("+"|"-") p } / p -> num { ("*"|mod) num }   @ -1 - 2 mod 3 - 4 @ (- (- (- 1) (mod 2 3)) 4)
            e -> t r / r -> op t r | ε / op -> + | - / t -> num | ( e )     @ 1 - (2) - 3      @ (- (- 1 2) 3)
            e -> e cat t | t / t -> id                                      @ a cat b cat c    @ (cat (cat a b) c)
            e -> t ("-" t)+ / t -> num                                      @ 1 - 2 - 3        @ (- (- 1 2) 3)
            u -> id { "(" [ num { "," num } ] ")" | "[" num "]" }           @ f(1, 2)[3]()     @ (_() (_[] (_() f 1 2) 3))
            v -> num | "[" [ v { "," v } ] "]"                              @ [[1], []]        @ ([] ([] 1) ([]))
            s -> id | ( l ) / l -> s l | s                                  @ ((a) b)          @ (() (l (() a) b))
            p -> id [ "?" p ":" p ]                                         @ a ? b : c        @ (?: a b c)
            s -> if c then s t | x / t -> else s | ε                        @ if c then x else x @ (if c x x)
            s -> "for" "(" [id] ";" [id] ";" [id] ")"                       @ for (; a;)       @ (for ε a ε)
            u -> "++" u | id { "++" }                                       @ ++ a ++          @ (++ (_++ a))
            s -> "turn" "left" | "turn" "right"                             @ turn left        @ (turn left)
            l -> l "|" id "=>" num | id "=>" num                            @ a => 1 | b => 2  @ (l (=> a 1) (=> b 2))
            e -> id r / r -> was null | = id                                @ a = b            @ (= a b)
            e -> id n null / n -> not | ε                                   @ a not null       @ (e a not null)
            s -> "if" id { "elif" id } "end" id                             @ if a elif b end c @ (if a (elif… (elif b)) c)
            l -> l , id | id                                                @ a, b, c          @ (l a b c)
            d -> id ":" id "=" num                                          @ a : b = 1        @ (d a : b = 1)
            s -> id [ "(" num ")" ] / %node call s -> "(" num ")"           @ f(1)             @ (call f 1)
            s -> id "=" num ";" / %node assign s -> id "=" num ";"          @ a = 1;           @ (assign a 1)
            """)
    void theNodesFollowTheShapeOfTheRules(String rules, String input, String ast) {
        Trace trace = ParseRunner.run(Parsers.of(rules.replace(" / ", "\n")).with(ADAPTIVE), input);
        assertThat(trace.outcome()).isEqualTo(Outcome.ACCEPTED);
        assertThat(new Ast(trace).text()).isEqualTo(ast);
    }

    @ParameterizedTest
    @CsvSource({
        "1/3*3, 1",
        "1/3, 1/3",
        "0.1+0.2, 0.3",
        "1/(1/3*3-1), division by zero",
        "5/(0-2), -2.5",
        "1/30000001+1/30000002, ≈0.00000006666666"
    })
    void valuesAreExactOrSayThatTheyAreNot(String input, String value) {
        ParserDefinition parser =
                Parsers.of("E -> T { (\"+\" | \"-\") T }\nT -> F { (\"*\" | \"/\") F }\nF -> num | \"(\" E \")\"");
        assertThat(new Ast(ParseRunner.run(parser, input))
                        .root()
                        .orElseThrow()
                        .value()
                        .text())
                .isEqualTo(value);
    }

    @Test
    void twoInputsShareAnAstOnlyIfTheyDifferInGroupingBrackets() {
        int compared = 0;
        for (int seed = 0; seed < Rounds.of(70); seed++) {
            String rules = RandomRules.of(new Random(seed), seed % 2 == 0);
            ParserDefinition parser = Parsers.of(rules).with(ADAPTIVE);
            FormTable forms = new FormTable(parser);
            Map<String, String> inputs = new HashMap<>();
            for (String input : RandomRules.sentences(parser.lesson().grammar())) {
                Trace trace = ParseRunner.run(parser, input);
                if (trace.outcome() == Outcome.ACCEPTED) {
                    String bare = input.replaceAll("[() ]", "");
                    String ast = new Ast(trace, forms).text();
                    assertThat(inputs.computeIfAbsent(ast, unseen -> bare))
                            .as("%s for %s in%n%s", ast, input, rules)
                            .isEqualTo(bare);
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(500);
    }

    @Test
    void theStrategyDoesNotChangeTheAst() {
        for (int seed = 0; seed < Rounds.of(40); seed++) {
            ParserDefinition parser = Parsers.of(RandomRules.of(new Random(seed), true));
            for (String input : parser.lowered().isLl1()
                    ? RandomRules.sentences(parser.lesson().grammar())
                    : List.<String>of()) {
                ParseResult tried =
                        ParseRunner.parse(parser.with(Policy.USUAL.with(Policy.Strategy.BACKTRACKING)), input);
                assertThat(new Ast(tried.best()).text()).isEqualTo(new Ast(ParseRunner.run(parser, input)).text());
            }
        }
    }

    @Test
    void afterAnErrorEveryTokenOfAnIncompleteRuleIsKept() {
        assertThat(new Ast(ParseRunner.run(Parsers.of("e -> num { \"+\" num }"), "1 + 2 +")).text())
                .isEqualTo("(e 1 + 2 +)");
        for (int seed = 0; seed < Rounds.of(40); seed++) {
            Random random = new Random(seed);
            Policy.Recovery recovery = List.of(Policy.Recovery.values()).get(seed % 4);
            ParserDefinition parser = Parsers.of(RandomRules.of(random, true))
                    .with((seed % 8 < 4 ? ADAPTIVE : Policy.USUAL).with(recovery));
            for (String input : RandomRules.sentences(parser.lesson().grammar()).stream()
                    .limit(8)
                    .toList()) {
                Trace trace = ParseRunner.run(
                        parser, input.replaceFirst(Pattern.quote(RandomRules.token(random)), "") + " x");
                long names = trace.leaves().stream()
                        .filter(leaf -> leaf.symbol().name().equals("x"))
                        .count();
                assertThat(Pattern.compile("x(?!…)")
                                .matcher(new Ast(trace).text())
                                .results()
                                .count())
                        .isEqualTo(names);
            }
        }
    }

    @Test
    void aCallHoldsANumberOnlyOnceItHasMatchedItOrBeenReturnedIt() {
        for (String rules : List.of(
                "E -> T - E | T\nT -> num | ( E )",
                "E -> T R\nR -> - T R | ε\nT -> num | ( E )",
                "E -> T { \"-\" T }\nT -> num | \"(\" E \")\"",
                "E -> E - T | T\nT -> num | ( E )")) {
            Trace trace = ParseRunner.run(Parsers.of(rules).with(ADAPTIVE), "(9 - 3) - 2 - 1");
            Ast ast = new Ast(trace);
            for (StackNode call :
                    trace.nodes().stream().filter(StackNode::isCalled).toList()) {
                for (int step = call.reachedAt(); step < call.finishedAt(); step++) {
                    if (!ast.heldBy(call, step).equals(ast.heldBy(call, step - 1))) {
                        assertThat(trace.at(step).frame())
                                .as("%s at step %d", rules, step)
                                .isSameAs(call);
                        assertThat(trace.step(step)).isInstanceOfAny(Step.Return.class, Step.Expect.class);
                    }
                }
            }
            assertThat(ast.heldBy(trace.root(), trace.root().finishedAt() - 1))
                    .isEqualTo(ast.root().orElseThrow().value());
        }
    }
}
