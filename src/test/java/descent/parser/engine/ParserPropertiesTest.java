package descent.parser.engine;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Oracle;
import descent.Parsers;
import descent.grammar.Terminal;
import descent.parser.ParserDefinition;
import descent.parser.trace.Derivation;
import descent.parser.trace.Outcome;
import descent.parser.trace.StackNode;
import descent.parser.trace.Step;
import descent.parser.trace.SyntaxError;
import descent.parser.trace.Trace;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ParserPropertiesTest {
    private static final int LONGEST = 4;
    private static final List<List<String>> INPUTS = Oracle.strings(LONGEST);

    @Property(tries = 40, seed = "1")
    void anLl1GrammarHasTheTextbooksRows(@ForAll long seed) {
        Oracle oracle = Oracle.random(seed, Oracle::isLl1);
        ParserDefinition parser = Parsers.of(oracle.text());
        Map<List<String>, List<Integer>> table = oracle.table();
        for (List<String> input : INPUTS) {
            assertThat(ParseRunner.run(parser, String.join(" ", input)).rows().stream()
                            .map(row -> row.stack().toList() + "@" + row.position()))
                    .containsExactlyElementsOf(oracle.stacks(table, input));
        }
    }

    @Property(tries = 50, seed = "2")
    void withNoConflictLeftTheVerdictAndTheExpectedTokensAreExact(@ForAll long seed) {
        Oracle oracle = Oracle.random(
                seed,
                o -> o.isReduced()
                        && o.sentences(LONGEST).size() > 2
                        && Parsers.of(o.text()).lowered().isLl1());
        ParserDefinition parser = Parsers.of(oracle.text());
        Set<List<String>> beginnings = oracle.beginnings(LONGEST + 1);
        for (List<String> input : INPUTS) {
            Trace trace = ParseRunner.run(parser, String.join(" ", input));
            assertThat(trace.outcome() == Outcome.ACCEPTED).isEqualTo(beginnings.contains(input));
            for (SyntaxError error : trace.errors()) {
                int at = error.position();
                List<String> next = beginnings.stream()
                        .filter(s -> s.size() >= at && s.subList(0, at).equals(input.subList(0, at)))
                        .map(s -> s.size() == at ? "$" : s.get(at))
                        .toList();
                assertThat(Oracle.names(error.expected())).isNotEmpty().hasSameElementsAs(next);
            }
        }
    }

    @Property(tries = 90, seed = "3")
    void anyRunEndsAndAnAcceptedOneIsALeftmostDerivationByTheWrittenRules(@ForAll long seed) {
        Oracle oracle = Oracle.random(seed, any -> true);
        ParserDefinition parser = Parsers.of(oracle.text());
        assertThat(Oracle.of(parser.grammar()).sentences(LONGEST)).isEqualTo(oracle.sentences(LONGEST));
        for (List<String> input : INPUTS) {
            Trace trace = ParseRunner.run(parser, String.join(" ", input));
            assertThat(trace.outcome()).isNotEqualTo(Outcome.STEP_LIMIT);
            assertThat(trace.outcome() != Outcome.LEFT_RECURSION
                            || !oracle.leftRecursive().isEmpty())
                    .isTrue();
            assertStatesMatchAReplay(trace);
            if (trace.outcome() == Outcome.ACCEPTED) {
                assertLeftmost(trace, oracle, input);
            }
        }
    }

    /** EBNF with no nonterminals is a regular expression, so Java's own engine can be the oracle. */
    @Property(tries = 150, seed = "4")
    void ebnfMeansWhatARegularExpressionDoes(@ForAll long seed) {
        String ebnf = ebnf(new Random(seed), 2);
        Pattern regex = Pattern.compile(ebnf.replace("[", "(")
                .replace("]", ")?")
                .replace("{", "(")
                .replace("}", ")*")
                .replace(" ", ""));
        ParserDefinition parser = Parsers.of("%ebnf on\nS -> " + ebnf);
        Set<List<String>> lowered = Oracle.of(parser.grammar()).sentences(LONGEST);
        for (List<String> input : INPUTS) {
            boolean isInLanguage = regex.matcher(String.join("", input)).matches();
            Trace trace = ParseRunner.run(parser, String.join(" ", input));
            assertThat(lowered.contains(input)).as("%s on %s", ebnf, input).isEqualTo(isInLanguage);
            assertThat(trace.outcome()).as("%s on %s", ebnf, input).isIn(Outcome.ACCEPTED, Outcome.REJECTED);
            if (trace.outcome() == Outcome.ACCEPTED || parser.lowered().isLl1()) {
                assertThat(trace.outcome() == Outcome.ACCEPTED)
                        .as("%s on %s", ebnf, input)
                        .isEqualTo(isInLanguage);
            }
            assertThat(trace.tree().stream().skip(1)).allMatch(node -> node.symbol() instanceof Terminal);
        }
    }

    private static String ebnf(Random random, int depth) {
        return Stream.generate(() -> Stream.generate(() -> term(random, depth))
                        .limit(1L + random.nextInt(2))
                        .collect(Collectors.joining(" ")))
                .limit(1L + random.nextInt(2))
                .collect(Collectors.joining(" | "));
    }

    private static String term(Random random, int depth) {
        return depth == 0 || random.nextBoolean()
                ? Oracle.LETTERS.get(random.nextInt(3))
                : List.of("( %s )", "[ %s ]", "{ %s }", "( %s )+", "( %s )*", "( %s )?")
                        .get(random.nextInt(6))
                        .formatted(ebnf(random, depth - 1));
    }

    private static void assertStatesMatchAReplay(Trace trace) {
        Deque<StackNode> calls = new ArrayDeque<>(List.of(trace.entry()));
        int consumed = 0;
        for (int number = 1; number <= trace.length(); number++) {
            Step step = trace.step(number);
            if (step instanceof Step.Call) {
                assertThat(step.node().parent()).isSameAs(calls.peek());
                calls.push(step.node());
            } else if (step instanceof Step.Return) {
                assertThat(calls.pop()).isSameAs(step.node());
            } else if (step instanceof Step.Expect expect
                    && expect.matched()
                    && !expect.node().isBottom()) {
                consumed++;
            }
            assertThat(trace.at(number).frame()).isSameAs(calls.peek());
            assertThat(trace.at(number).position()).isEqualTo(consumed);
        }
    }

    private static void assertLeftmost(Trace trace, Oracle oracle, List<String> input) {
        Derivation derivation = new Derivation(trace);
        List<String> form = List.of(oracle.start());
        for (int i = 1; i < derivation.size(trace.length()); i++) {
            List<String> before = form;
            int at = (int) before.stream()
                    .takeWhile(symbol -> !oracle.heads().contains(symbol))
                    .count();
            form = Oracle.names(derivation.symbols(i));
            assertThat(oracle.rules().stream()
                            .filter(rule -> rule.head().equals(before.get(at)))
                            .map(rule -> Oracle.join(
                                    Oracle.join(before.subList(0, at), rule.body()),
                                    before.subList(at + 1, before.size()))))
                    .contains(form);
        }
        assertThat(form).isEqualTo(input);
    }
}
