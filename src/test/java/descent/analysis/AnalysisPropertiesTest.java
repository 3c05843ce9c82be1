package descent.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Oracle;
import descent.Parsers;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Terminal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AnalysisPropertiesTest {
    @Property(tries = 500, seed = "1")
    void agreesWithTheDefinitions(@ForAll long seed) {
        Oracle oracle = Oracle.random(seed, any -> true);
        Analysis analysis = Parsers.of(oracle.text()).asWritten();
        Map<String, Set<String>> follow = oracle.follow();
        Map<List<String>, List<Integer>> table = new HashMap<>();
        for (Nonterminal a : analysis.grammar().nonterminals()) {
            assertThat(Oracle.names(analysis.first().of(a))).hasSameElementsAs(oracle.first(List.of(a.name())));
            assertThat(Oracle.names(analysis.follow().of(a))).hasSameElementsAs(follow.get(a.name()));
            assertThat(analysis.unreachable().contains(a))
                    .isEqualTo(!oracle.reachable().contains(a.name()));
            assertThat(analysis.unproductive().contains(a))
                    .isEqualTo(!oracle.productive().contains(a.name()));
            for (Terminal t : analysis.table().filled(a)) {
                table.put(
                        List.of(a.name(), t.name()),
                        analysis.table().cell(a, t).stream()
                                .map(Production::index)
                                .toList());
            }
        }
        assertThat(table).isEqualTo(oracle.table());
        assertThat(analysis.conflicts()).hasSize((int)
                table.values().stream().filter(cell -> cell.size() > 1).count());
        assertThat(Oracle.names(analysis.nullables())).hasSameElementsAs(oracle.nullable());
        assertThat(Oracle.names(analysis.leftRecursive())).hasSameElementsAs(oracle.leftRecursive());
        assertThat(analysis.isLl1()).isEqualTo(oracle.isLl1());
    }
}
