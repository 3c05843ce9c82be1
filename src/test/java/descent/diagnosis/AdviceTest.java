package descent.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Oracle;
import descent.Parsers;
import descent.Rounds;
import descent.analysis.Analysis;
import descent.analysis.FullLl;
import descent.analysis.StrongLl;
import descent.grammar.Policy;
import descent.parser.ParserDefinition;
import descent.parser.engine.ParseRunner;
import descent.parser.trace.Outcome;
import descent.source.QuickFix;
import descent.transform.TransformRequest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AdviceTest {
    @Test
    void everyRemedyAcceptsTheInputAndTheLeastLookaheadIsNamed() {
        int advised = 0;
        for (int seed = 0; seed < Rounds.of(60); seed++) {
            Oracle oracle = Oracle.random(seed, grammar -> grammar.isReduced() && !grammar.isLl1());
            ParserDefinition parser = Parsers.of(oracle.text()).with(Policy.USUAL.looking(1 + seed % 2));
            for (List<String> sentence : oracle.sentences(3)) {
                String input = String.join(" ", sentence);
                for (Policy remedy :
                        RejectionDiagnosis.of(ParseRunner.run(parser, input)).remedies()) {
                    assertThat(ParseRunner.parse(parser.with(remedy), input).outcome())
                            .as(oracle.text() + input)
                            .isEqualTo(Outcome.ACCEPTED);
                    if (remedy.strategy() == Policy.Strategy.PREDICTIVE) {
                        assertThat(ParseRunner.run(parser.with(remedy.looking(remedy.lookahead() - 1)), input)
                                        .outcome())
                                .isNotEqualTo(Outcome.ACCEPTED);
                    }
                    advised++;
                }
            }
        }
        assertThat(advised).isGreaterThan(50);
    }

    @Test
    void aTransformationThatWouldFallShortIsNotOffered() {
        QuickFix makeLl1 = TransformRequest.Kind.LL1.fix();
        assertThat(new TriedFixes(Parsers.of("S -> i S | i S e S | x").lesson()).works(makeLl1))
                .isFalse();
        assertThat(new TriedFixes(Parsers.of("S -> A a\nA -> a | ε").lesson()).works(makeLl1))
                .isTrue();
        assertThat(new TriedFixes(Parsers.of("S -> a S | b").lesson()).works(makeLl1))
                .isFalse();
    }

    @Test
    void theTestForLlKAgreesWithTheDefinition() {
        int notStrong = 0;
        List<Oracle> grammars = new ArrayList<>(List.of(
                Oracle.of(Parsers.of("S -> a A a a | b A b a\nA -> b | ε").grammar())));
        for (int seed = 0; seed < Rounds.of(90); seed++) {
            grammars.add(Oracle.random(
                    seed,
                    grammar -> grammar.isReduced() && grammar.leftRecursive().isEmpty()));
        }
        for (Oracle oracle : grammars) {
            Analysis analysis = Parsers.of(oracle.text()).asWritten();
            assertThat(FullLl.holds(analysis, 1)).contains(oracle.isLl1());
            assertThat(FullLl.holds(analysis, 2)).as(oracle.text()).contains(isLl2(oracle));
            notStrong += FullLl.smallestNotStrong(analysis, StrongLl.smallestK(analysis))
                            .isPresent()
                    ? 1
                    : 0;
        }
        assertThat(notStrong).isPositive();
    }

    /** In no leftmost form, of those with a short rest, can two alternatives lead to the same two tokens. */
    private static boolean isLl2(Oracle oracle) {
        List<List<String>> rests = new ArrayList<>(List.of(List.of(oracle.start())));
        for (int i = 0; i < Math.min(rests.size(), 60); i++) {
            List<String> rest = rests.get(i);
            Set<List<String>> taken = new HashSet<>();
            for (Oracle.Rule rule : oracle.rules()) {
                if (rule.head().equals(rest.get(0))) {
                    List<String> form = Oracle.join(rule.body(), rest.subList(1, rest.size()));
                    Oracle from =
                            new Oracle(Stream.concat(Stream.of(new Oracle.Rule("Form", form)), oracle.rules().stream())
                                    .toList());
                    if (!from.beginnings(2).stream().allMatch(taken::add)) {
                        return false;
                    }
                    IntStream.range(0, form.size())
                            .mapToObj(at -> form.subList(at, form.size()))
                            .filter(next -> oracle.heads().contains(next.get(0)) && !rests.contains(next))
                            .forEach(rests::add);
                }
            }
        }
        return true;
    }
}
