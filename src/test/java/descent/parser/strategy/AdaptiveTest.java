package descent.parser.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import descent.Oracle;
import descent.Parsers;
import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.lexer.Token;
import descent.parser.Choice;
import descent.parser.ParserDefinition;
import descent.parser.ast.Ast;
import descent.parser.engine.ParseRunner;
import descent.parser.trace.Derivation;
import descent.parser.trace.Outcome;
import descent.parser.trace.Step;
import descent.parser.trace.SyntaxError;
import descent.parser.trace.Trace;
import descent.parser.trace.TreeNode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AdaptiveTest {
    static final Policy ADAPTIVE = Policy.USUAL.with(Policy.Strategy.ADAPTIVE);

    @Property(tries = 90, seed = "1")
    void acceptsExactlyTheLanguageWithATreeInTheWrittenRules(@ForAll long seed) {
        Oracle oracle = Oracle.random(
                seed, o -> !o.isLl1() && isPlain(o) && o.sentences(4).size() > 2);
        ParserDefinition parser = adaptive(oracle.text());
        Set<List<String>> sentences = oracle.sentences(4);
        for (Map.Entry<List<String>, Trace> run :
                isExact(parser, oracle, oracle.text()).entrySet()) {
            Trace trace = run.getValue();
            if (sentences.contains(run.getKey())) {
                assertThat(productions(trace)).isSubsetOf(oracle.rules());
                isLeftmostDerivation(new Derivation(trace), trace, oracle, run.getKey());
            }
        }
    }

    @Property(tries = 30, seed = "2")
    void acceptsExactlyTheLanguageOfEbnf(@ForAll long seed) {
        Random random = new Random(seed);
        String text = "%ebnf on\nS -> " + ebnf(random, 3, "A") + " | " + (random.nextBoolean() ? "S " : "")
                + ebnf(random, 2, "A") + "\nA -> " + ebnf(random, 2, "\"c\" S") + "\n";
        ParserDefinition parser = adaptive(text);
        assertThat(parser.refusedCycle()).isEmpty();
        isExact(parser, Oracle.of(parser.lesson().grammar()), text);
    }

    @Property(tries = 35, seed = "3")
    void recoveryAlwaysEndsAndStartsAtTheSameError(@ForAll long seed) {
        Oracle oracle = Oracle.random(seed, o -> !o.isLl1() && isPlain(o) && o.isReduced());
        ParserDefinition plain = adaptive(oracle.text());
        for (Policy.Recovery recovery : List.of(Policy.Recovery.PANIC, Policy.Recovery.SYNC, Policy.Recovery.PHRASE)) {
            ParserDefinition parser = plain.with(ADAPTIVE.with(recovery));
            for (List<String> words : Oracle.strings(4)) {
                Trace strict = ParseRunner.run(plain, String.join(" ", words));
                Trace trace = ParseRunner.run(parser, String.join(" ", words));
                assertThat(trace.outcome())
                        .as("%s of %s on %s", recovery, oracle.text(), words)
                        .isEqualTo(strict.errors().isEmpty() ? Outcome.ACCEPTED : Outcome.RECOVERED);
                assertThat(trace.errors().stream()
                                .limit(1)
                                .map(SyntaxError::position)
                                .toList())
                        .isEqualTo(strict.errors().stream()
                                .map(SyntaxError::position)
                                .toList());
            }
        }
    }

    @Test
    void leftRecursionLeansLeftAndGrowsUpwards() {
        Trace trace = ParseRunner.run(adaptive("E -> E - T | T\nT -> num\n"), "1 - 2 - 3");
        assertThat(brackets(trace)).isEqualTo("E(E(E(T(1)) - T(2)) - T(3))");
        assertThat(trace.tree().stream().limit(3).map(TreeNode::appearsAt).toList())
                .isSortedAccordingTo(Comparator.reverseOrder())
                .doesNotHaveDuplicates();
        assertThat(trace.steps().stream()
                        .filter(Step.Call.class::isInstance)
                        .map(step -> step.node().symbol().name()))
                .containsExactly("E", "T", "T", "T");
        assertThat(new Ast(trace).root().orElseThrow().value().text()).isEqualTo("-4");
        assertThat(new Derivation(trace).size(trace.stepOfToken(4))).isEqualTo(1);
    }

    @Test
    void anElseGoesToTheNearestIfAtOnce() {
        for (String rules : List.of(
                "S -> if S | if S else S | x\n",
                "S -> if S else S | if S | x\n",
                "S -> \"if\" S [ \"else\" S ] | x\n")) {
            Trace trace = ParseRunner.run(adaptive(rules), "if if x else x");
            assertThat(brackets(trace)).isEqualTo("S(if S(if S(x) else S(x)))");
            assertThat(trace.steps())
                    .filteredOn(step ->
                            step instanceof Step.Peek peek && peek.choice().basis() == Choice.Basis.AMBIGUITY)
                    .extracting(step -> ((Step.Peek) step).distance())
                    .containsExactly(1);
        }
    }

    @Test
    void nothingRecursesOnTheInput() {
        ParserDefinition parser = adaptive("S -> E = E | E\nE -> E + T | T\nT -> ( E ) | P ;\nP -> id\n");
        Trace nested = ParseRunner.run(parser, "( ".repeat(20_000) + "a ;" + " )".repeat(20_000));
        assertThat(nested.outcome()).isEqualTo(Outcome.ACCEPTED);
        Trace flat = ParseRunner.run(parser, "a ;" + " + a ;".repeat(20_000));
        assertThat(new Ast(flat).text()).startsWith("(+ (+ (+ ");
        ParserDefinition far = adaptive("S -> A x | B y\nA -> ( A ) | a\nB -> ( B ) | a\n");
        assertThat(ParseRunner.run(far, "( ".repeat(20_000) + "a" + " )".repeat(20_000) + " y")
                        .outcome())
                .isEqualTo(Outcome.ACCEPTED);
    }

    @Test
    void lookingAheadEndsAtItsBudgetAndCanBeCancelled() {
        ParserDefinition palindromes = adaptive("S -> a S a | ε\n");
        assertThat(ParseRunner.run(palindromes, "a ".repeat(40)).outcome()).isEqualTo(Outcome.ACCEPTED);
        Trace trace = ParseRunner.run(palindromes, "a ".repeat(20_000));
        assertThat(trace.step(trace.length()))
                .isInstanceOfSatisfying(
                        Step.GiveUp.class, stop -> assertThat(stop.limit()).isEqualTo(Step.Limit.LOOKAHEAD));
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> ParseRunner.run(palindromes, "a a")).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    static ParserDefinition adaptive(String grammar) {
        return Parsers.of(grammar).with(ADAPTIVE);
    }

    /** The verdict, the place of the error and what was expected there, for every short string. */
    private static Map<List<String>, Trace> isExact(ParserDefinition parser, Oracle oracle, String text) {
        Set<List<String>> sentences = oracle.sentences(4);
        Set<List<String>> prefixes = oracle.beginnings(5).stream()
                .flatMap(words -> IntStream.rangeClosed(0, words.size()).mapToObj(end -> words.subList(0, end)))
                .collect(Collectors.toSet());
        Map<List<String>, Trace> runs = new HashMap<>();
        for (List<String> input : Oracle.strings(4)) {
            Trace trace = ParseRunner.run(parser, String.join(" ", input));
            runs.put(input, trace);
            assertThat(trace.outcome())
                    .as("%s on %s", text, input)
                    .isEqualTo(sentences.contains(input) ? Outcome.ACCEPTED : Outcome.REJECTED);
            for (SyntaxError error : trace.errors()) {
                List<String> good = IntStream.rangeClosed(0, input.size())
                        .mapToObj(end -> input.subList(0, end))
                        .filter(prefixes::contains)
                        .reduce(List.of(), (shorter, longer) -> longer);
                assertThat(error.position()).as("%s on %s", text, input).isEqualTo(good.size());
                if (oracle.isReduced()) {
                    assertThat(Oracle.names(error.expected()))
                            .as("%s on %s", text, input)
                            .containsExactlyInAnyOrderElementsOf(Stream.of("a", "b", "c", "$")
                                    .filter(next -> next.equals("$")
                                            ? sentences.contains(good)
                                            : prefixes.contains(Oracle.join(good, List.of(next))))
                                    .toList());
                }
            }
        }
        return runs;
    }

    private static void isLeftmostDerivation(Derivation derivation, Trace trace, Oracle oracle, List<String> input) {
        List<String> form = List.of(oracle.start());
        for (int i = 1; i < derivation.size(trace.length()); i++) {
            List<String> next = Oracle.names(derivation.symbols(i));
            int at = (int) form.stream()
                    .takeWhile(symbol -> !oracle.heads().contains(symbol))
                    .count();
            List<String> before = form;
            assertThat(oracle.rules())
                    .anyMatch(rule -> rule.head().equals(before.get(at))
                            && next.equals(Oracle.join(
                                    Oracle.join(before.subList(0, at), rule.body()),
                                    before.subList(at + 1, before.size()))));
            form = next;
        }
        assertThat(form).isEqualTo(input);
    }

    /** With every immediate left recursion put behind a token, none is left. */
    private static boolean isPlain(Oracle oracle) {
        Set<String> nullable = oracle.nullable();
        return new Oracle(oracle.rules().stream()
                        .map(rule -> rule.body().indexOf(rule.head()) != 0
                                ? rule
                                : new Oracle.Rule(
                                        rule.head(),
                                        Oracle.join(
                                                nullable.contains(rule.head()) ? List.of() : List.of("a"),
                                                rule.body()
                                                        .subList(1, rule.body().size()))))
                        .toList())
                .leftRecursive()
                .isEmpty();
    }

    private static String ebnf(Random random, int depth, String other) {
        String leaf = List.of("\"a\"", "\"b\"", "\"a\"", "\"b\"", other).get(random.nextInt(5));
        if (depth == 0) {
            return leaf;
        }
        String inner =
                ebnf(random, depth - 1, other) + (random.nextInt(3) == 0 ? " | " + ebnf(random, depth - 1, other) : "");
        return List.of("{ %s }", "[ %s ]", "( %s )+", "( %s ) " + leaf, leaf + " ( %s )", "[ \"a\" ] ( %s )")
                .get(random.nextInt(6))
                .formatted(inner);
    }

    private static List<Oracle.Rule> productions(Trace trace) {
        return trace.tree().stream()
                .filter(node -> node.symbol() instanceof Nonterminal)
                .map(node -> new Oracle.Rule(
                        node.symbol().name(),
                        children(trace, node)
                                .map(child -> child.symbol().name())
                                .toList()))
                .toList();
    }

    private static Stream<TreeNode> children(Trace trace, TreeNode node) {
        return trace.tree().stream().filter(child -> child.parent().equals(Optional.of(node)));
    }

    static String brackets(Trace trace) {
        return brackets(trace, trace.tree().get(0));
    }

    private static String brackets(Trace trace, TreeNode node) {
        return node.node()
                .token()
                .map(Token::text)
                .orElseGet(() -> children(trace, node)
                        .map(child -> brackets(trace, child))
                        .collect(Collectors.joining(" ", node.symbol() + "(", ")")));
    }
}
