package descent.picture.parse;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Parsers;
import descent.RandomRules;
import descent.Rounds;
import descent.grammar.Conventions;
import descent.grammar.Policy;
import descent.grammar.ViewKind;
import descent.parser.ParserDefinition;
import descent.parser.engine.ParseRunner;
import descent.parser.trace.Outcome;
import descent.parser.trace.PdaRow;
import descent.parser.trace.SyntaxError;
import descent.parser.trace.Trace;
import descent.picture.RowsView;
import descent.picture.Walkthrough;
import descent.picture.Walkthroughs;
import descent.picture.drawing.Size;
import descent.picture.topics.Topic;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TableWalkthroughTest {
    private static final String TAILS = "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> id | ( E )\n";

    private static Walkthrough of(String grammar, String input) {
        return Walkthroughs.of(Topic.TABLE_DRIVEN, grammar, input);
    }

    @Test
    void theTextbooksRunHasSeventeenMoves() {
        Walkthrough table = of(TAILS, "a + b * c");
        assertThat(table.length()).isEqualTo(17);
        assertThat(table.sentence(11).plain())
                .isEqualTo("M[T', *] holds T' → * F T', so pop T' and push T', F and \"*\", with \"*\" on top.");
        assertThat(Walkthroughs.rows(table, ViewKind.STACK, 11)).containsExactly("*", "F", "T'", "E'", "$");
        assertThat(table.stepOver(1)).as("all of the first T").isEqualTo(5);
    }

    @Test
    void underEveryPolicyAStepIsARowAndTheRunEndsAsThatOfTheFunctions() {
        for (int seed = 0; seed < Rounds.of(48); seed++) {
            Random random = new Random(seed);
            ParserDefinition plain = Parsers.of(RandomRules.of(random, true));
            Policy policy = Policy.USUAL
                    .with(seed % 3 == 0 ? Policy.Strategy.ADAPTIVE : Policy.Strategy.PREDICTIVE)
                    .looking(1 + seed % 2)
                    .with(List.of(Policy.Recovery.values()).get(seed / 3 % 4));
            for (String input : RandomRules.inputs(plain, 3, random)) {
                Walkthrough table = Topic.TABLE_DRIVEN.walkthrough(plain, policy, input, List.of(), Conventions.USUAL);
                Trace functions = ParseRunner.run(plain.with(policy), input);
                Trace run = table.run().orElseThrow();
                assertThat(run.rows())
                        .extracting(PdaRow::action)
                        .isEqualTo(functions.rows().stream().map(PdaRow::action).toList());
                if (functions.outcome() != Outcome.LEFT_RECURSION) {
                    assertThat(run.errors())
                            .extracting(SyntaxError::position)
                            .isEqualTo(functions.errors().stream()
                                    .map(SyntaxError::position)
                                    .toList());
                }
                for (int step : RowsView.spread(
                                Math.min(table.length(), run.rows().size()), 40)
                        .toArray()) {
                    assertThat(run.at(table.traceStep(step)).rowCount()).isEqualTo(step);
                    assertThat(table.stepOf(table.traceStep(step))).isEqualTo(step);
                    assertThat(table.sentence(step).plain()).doesNotContain("parse_", "peek(", "expect(", "caller");
                    assertThat(Walkthroughs.texts(
                                    Walkthroughs.draw(table.view(ViewKind.CODE), step, new Size(600, 600)), "now"))
                            .hasSize(1);
                }
            }
        }
    }

    @Test
    void theTableShowsWhatRecoveryUses() {
        Walkthrough phrase = of(TAILS + "%recovery phrase", "a b");
        assertThat(Walkthroughs.rows(phrase, ViewKind.TABLE, 5).get(3))
                .isEqualTo("T' | T' → ε | T' → * F T' |  |  | T' → ε | T' → ε");
        assertThat(Walkthroughs.rows(phrase, ViewKind.TABLE, 6).get(3)).contains("T' → * F T' | insert * |  |");
        assertThat(Walkthroughs.rows(
                        of(TAILS + "%error \"no operator\" T' -> F T'\n%error \"no sign\" F -> - F", "a"),
                        ViewKind.TABLE,
                        0))
                .contains("F |  |  | F → id | F → ( E ) |  | error: F → - F |");

        Walkthrough panic = of(TAILS + "%recovery panic", ") a");
        assertThat(Walkthroughs.rows(panic, ViewKind.TABLE, 1).get(0)).endsWith("synch | synch");
        assertThat(Walkthroughs.rows(panic, ViewKind.TABLE, 2).get(0))
                .as("the last symbol is kept")
                .endsWith("skip | synch");
    }

    @Test
    void aWrongChoiceIsNamedByItsMove() {
        assertThat(of("S -> A a b | B a c\nA -> x\nB -> x", "x a c").sentence(5).plain())
                .endsWith("chose wrongly at step 1.");
    }
}
