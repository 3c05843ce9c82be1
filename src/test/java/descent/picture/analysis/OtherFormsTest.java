package descent.picture.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Oracle;
import descent.Parsers;
import descent.Rounds;
import descent.analysis.Analysis;
import descent.analysis.ConstructionRule;
import descent.analysis.FirstWorklist;
import descent.analysis.FixedPointPasses;
import descent.analysis.SetAddition;
import descent.analysis.StrongLl;
import descent.grammar.Conventions;
import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Terminal;
import descent.grammar.ViewKind;
import descent.parser.ParserDefinition;
import descent.picture.StyledSpelling;
import descent.picture.Walkthrough;
import descent.picture.Walkthroughs;
import descent.picture.topics.Topic;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class OtherFormsTest {
    private static final String SUMS = "exp -> exp addop term | term\naddop -> + | -\nterm -> ( exp ) | number";

    @Test
    void theWorklistEndsInTheSetsOfThePasses() {
        for (int seed = 0; seed < Rounds.of(150); seed++) {
            Oracle oracle = Oracle.random(seed, any -> true);
            Analysis analysis = Parsers.of(oracle.text()).asWritten();
            List<FirstWorklist.Visit> visits = FirstWorklist.visits(analysis.grammar(), analysis.nullable())
                    .orElseThrow();
            Map<Nonterminal, List<Terminal>> passes = SetAddition.additions(
                    FixedPointPasses.of(analysis).orElseThrow().of(ConstructionRule.Phase.FIRST).stream()
                            .flatMap(List::stream)
                            .toList());
            for (Nonterminal rule : analysis.grammar().nonterminals()) {
                List<Terminal> found = visits.stream()
                        .filter(visit -> visit.production().head().equals(rule))
                        .flatMap(visit -> visit.added().stream())
                        .toList();
                assertThat(found).containsExactlyInAnyOrderElementsOf(passes.getOrDefault(rule, List.of()));
                assertThat(Oracle.names(found)).containsExactlyInAnyOrderElementsOf(oracle.first(List.of(rule.name())));
            }
        }
    }

    @Test
    void aProductionReturnsToTheQueueWhenASetThatItReadsGrows() {
        Walkthrough worklist = Walkthroughs.of(Topic.WORKLIST, SUMS, "");
        assertThat(Walkthroughs.rows(worklist, ViewKind.WORKLIST, 5))
                .containsExactly("6 term → number", "2 exp → term");
        assertThat(worklist.sentence(worklist.length()).plain())
                .endsWith("That took 8 visits to a production; 3 passes over all 6 take 18.");
    }

    @Test
    void aRowForEachProductionHasTheWholeSetAsItThenStood() {
        Walkthrough analysis = Walkthroughs.of(Topic.ANALYSIS, SUMS, "");
        int end = analysis.stepOut(analysis.stepOut(0));
        assertThat(Walkthroughs.rows(analysis, ViewKind.UPDATES, end))
                .containsExactly(
                        "1 exp → exp addop term |  |  |",
                        "2 exp → term |  | FIRST(exp) = {(, number} |",
                        "3 addop → + | FIRST(addop) = {+} |  |",
                        "4 addop → - | FIRST(addop) = {+, -} |  |",
                        "5 term → ( exp ) | FIRST(term) = {(} |  |",
                        "6 term → number | FIRST(term) = {(, number} |  |");
    }

    @Test
    void predictStandsBesideItsTwoParts() {
        Walkthrough analysis = Walkthroughs.of(Topic.ANALYSIS, "S -> A c\nA -> a | ε", "");
        assertThat(Walkthroughs.rows(analysis, ViewKind.PREDICT, analysis.length()))
                .containsExactly(
                        "1 S → A c | {c, a} | {$} | {c, a}", "2 A → a | {a} | {c} | {a}", "3 A → ε | {ε} | {c} | {c}");
    }

    @Test
    void aTerminalClimbsThroughFirstAndComesDownThroughFollow() {
        ParserDefinition parser = Parsers.of("S -> A N B\nA -> x C N\nN -> n | ε\nB -> N b\nC -> c");
        SetAddition reason = FixedPointPasses.of(parser.asWritten())
                .flatMap(passes -> passes.reason(ConstructionRule.Phase.FOLLOW, new Nonterminal("C"), Terminal.of("b")))
                .orElseThrow();
        assertThat(text(FlowTree.of(
                        reason, new FlowTree.Detail(9, true), new StyledSpelling(parser, Conventions.USUAL))))
                .isEqualTo("S(A↓(x C↓ N(ε)) N(ε) B↑(N(ε) b↑))");
    }

    private static String text(FlowTree tree) {
        String arrow = tree.role() == FlowTree.Role.FOLLOW
                ? "↓"
                : tree.role() == FlowTree.Role.FIRST || tree.role() == FlowTree.Role.SOURCE ? "↑" : "";
        return tree.label()
                + arrow
                + (tree.children().isEmpty()
                        ? ""
                        : tree.children().stream()
                                .map(OtherFormsTest::text)
                                .collect(Collectors.joining(" ", "(", ")")));
    }

    @Test
    void firstOfTwoTokensIsHowTheSentencesBegin() {
        for (int seed = 0; seed < Rounds.of(12); seed++) {
            Oracle oracle = Oracle.random(seed * 31L, Oracle::isReduced);
            Grammar grammar = Parsers.of(oracle.text()).lesson().grammar();
            Set<List<String>> expected = new HashSet<>(oracle.sentences(1));
            oracle.beginnings(2).stream().filter(start -> start.size() == 2).forEach(expected::add);
            assertThat(StrongLl.of(grammar, 2).orElseThrow().first(grammar.start()).stream()
                            .map(Oracle::names))
                    .as(oracle.text())
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    @Test
    void theSetsOfTwoTokensTellALabelFromAnAssignment() {
        Walkthrough sets = Walkthroughs.of(Topic.LOOKAHEAD, "S -> L id = id\nL -> id : L | ε", "");
        assertThat(Walkthroughs.rows(sets, ViewKind.LOOKAHEAD, sets.length()))
                .containsExactly("S | {id :, id =} | {$}", "L | {id :, ε} | {id =}");
        assertThat(sets.sentence(sets.length()).plain()).endsWith("the grammar is strong LL(2).");
    }
}
