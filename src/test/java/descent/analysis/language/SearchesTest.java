package descent.analysis.language;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Oracle;
import descent.Parsers;
import descent.analysis.Analysis;
import descent.analysis.Conflict;
import descent.analysis.ConstructionRule;
import descent.analysis.FixedPointPasses;
import descent.analysis.SetAddition;
import descent.grammar.Nonterminal;
import descent.grammar.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchesTest {
    @Property(tries = 200, seed = "1")
    void thePassesEndAtTheSameSets(@ForAll long seed) {
        Analysis analysis = Parsers.of(Oracle.random(seed, any -> true).text()).asWritten();
        FixedPointPasses passes = FixedPointPasses.of(analysis).orElseThrow();
        for (Nonterminal a : analysis.grammar().nonterminals()) {
            for (Terminal t : analysis.grammar().lookaheads()) {
                assertThat(passes.reason(ConstructionRule.Phase.FIRST, a, t).isPresent())
                        .isEqualTo(analysis.first().of(a).contains(t));
                assertThat(passes.reason(ConstructionRule.Phase.FOLLOW, a, t).isPresent())
                        .isEqualTo(analysis.follow().of(a).contains(t));
            }
        }
        assertThat(passes.of(ConstructionRule.Phase.NULLABLE).stream()
                        .flatMap(List::stream)
                        .map(SetAddition::owner))
                .containsExactlyInAnyOrderElementsOf(analysis.nullables());
    }

    /** With a mark allowed before each use of the row's nonterminal, a sentence meets the cell where the mark can stand. */
    @Property(tries = 120, seed = "2")
    void eachConflictsExampleIsAShortestSentenceThatMeetsItsCell(@ForAll long seed) {
        Oracle oracle = Oracle.random(seed, o -> o.isReduced() && !o.isLl1());
        Analysis analysis = Parsers.of(oracle.text()).asWritten();
        CellExampleSearch examples = new CellExampleSearch(analysis);
        for (Conflict conflict : analysis.conflicts()) {
            CellExample example = examples.meeting(conflict.nonterminal(), conflict.lookahead())
                    .orElseThrow();
            String row = conflict.nonterminal().name();
            if (example.tokens().size() <= 4) {
                Stream<Oracle.Rule> marked = oracle.rules().stream()
                        .filter(rule -> rule.head().equals(row))
                        .map(rule -> new Oracle.Rule(row, Oracle.join(List.of("•"), rule.body())));
                List<List<String>> meeting = new Oracle(
                                Stream.concat(oracle.rules().stream(), marked).toList())
                        .sentences(example.tokens().size() + 1).stream()
                                .filter(s -> s.contains("•")
                                        && s.indexOf("•") == s.lastIndexOf("•")
                                        && Oracle.join(s, List.of("$"))
                                                .get(s.indexOf("•") + 1)
                                                .equals(conflict.lookahead().name()))
                                .toList();
                List<String> found = new ArrayList<>(Oracle.names(example.tokens()));
                found.add(example.position(), "•");
                assertThat(meeting).as(oracle.text()).contains(found).allMatch(s -> s.size() == found.size());
            }
            assertThat(new EarleyRecognizer(analysis, example.tokens()).accepts())
                    .contains(true);
        }
    }

    @Property(tries = 200, seed = "3")
    void theListerAndTheRecognizerAgreeWithTheDefinition(@ForAll long seed) {
        Oracle oracle = Oracle.random(seed, any -> true);
        Analysis analysis = Parsers.of(oracle.text()).asWritten();
        TreeEnumerator language = new TreeEnumerator(analysis.grammar(), TreeEnumerator.USUAL_BUDGET);
        Set<List<String>> sentences = oracle.sentences(4);
        assertThat(language.reaches(4)).isTrue();
        assertThat(IntStream.rangeClosed(0, 4)
                        .boxed()
                        .flatMap(language::sentences)
                        .map(Oracle::names))
                .containsExactlyInAnyOrderElementsOf(sentences);
        for (List<String> input : Oracle.strings(4)) {
            EarleyRecognizer earley = new EarleyRecognizer(
                    analysis, input.stream().map(Terminal::of).toList());
            assertThat(earley.accepts()).contains(sentences.contains(input));
            assertThat(earley.tree().map(tree -> frontier(tree, oracle)))
                    .isEqualTo(Optional.of(input).filter(sentences::contains));
        }
        Ambiguity.search(new TreeEnumerator(analysis.grammar(), 5000)).witness().ifPresent(witness -> {
            assertThat(analysis.isLl1()).isFalse();
            assertThat(frontier(witness.one(), oracle))
                    .isEqualTo(frontier(witness.other(), oracle))
                    .isEqualTo(Oracle.names(witness.sentence()));
            assertThat(shape(witness.one())).isNotEqualTo(shape(witness.other()));
        });
    }

    @Test
    void searchesEndOnCyclesAndSayHowFarTheyLooked() {
        assertThat(search("S -> S S S | a | ε").witness().orElseThrow().sentence())
                .isEmpty();
        assertThat(search("E -> E + E | n").witness().orElseThrow().sentence()).hasSize(5);
        assertThat(search("S -> a S a | b S b | ε").howFar())
                .isEqualTo("No sentence of up to 20 tokens has two trees; longer ones were not tried.");
    }

    private static Ambiguity search(String grammar) {
        return Ambiguity.search(
                new TreeEnumerator(Parsers.of(grammar).lesson().grammar(), TreeEnumerator.USUAL_BUDGET));
    }

    /** The leaves, after checking that each node is a production. */
    private static List<String> frontier(ParseTree tree, Oracle oracle) {
        if (tree.symbol() instanceof Terminal) {
            return List.of(tree.symbol().name());
        }
        assertThat(oracle.rules())
                .contains(new Oracle.Rule(
                        tree.symbol().name(),
                        tree.children().stream()
                                .map(child -> child.symbol().name())
                                .toList()));
        return tree.children().stream()
                .flatMap(child -> frontier(child, oracle).stream())
                .toList();
    }

    private static String shape(ParseTree tree) {
        return tree.symbol()
                + tree.children().stream().map(SearchesTest::shape).toList().toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"S -> i S | i S else S | a", "S -> i S else S | i S | a", "S -> i S R | a\nR -> else S | ε"})
    void theGeneralParserGivesTheElseToTheNearestIf(String grammar) {
        ParseTree tree = new EarleyRecognizer(
                        Parsers.of(grammar).asWritten(),
                        Stream.of("i", "i", "a", "else", "a").map(Terminal::of).toList())
                .tree()
                .orElseThrow();
        assertThat(tree.children().get(1).children()).hasSizeGreaterThan(2);
        assertThat(tree.children().stream().skip(2).flatMap(rest -> rest.children().stream()))
                .isEmpty();
    }
}
