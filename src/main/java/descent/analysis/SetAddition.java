package descent.analysis;

import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Terminal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One element joining one set, with its reason.
 *
 * @param element none where it says that the owner is nullable
 * @param production none for the end of input following the start symbol
 * @param at the place in the production's body of the symbol that the rule was applied to
 * @param cause the earlier addition that this one copies or rests on
 */
public record SetAddition(
        ConstructionRule rule,
        int pass,
        Nonterminal owner,
        Optional<Terminal> element,
        Optional<Production> production,
        int at,
        Optional<SetAddition> cause) {
    public ConstructionRule.Phase phase() {
        return rule.phase();
    }

    /** This addition, then what it rests on, down to one that a production shows outright. */
    public Stream<SetAddition> chain() {
        return Stream.iterate(Optional.of(this), Optional::isPresent, link -> link.flatMap(SetAddition::cause))
                .map(Optional::orElseThrow);
    }

    /** The terminals that these put into each nonterminal's set. */
    public static Map<Nonterminal, List<Terminal>> additions(List<SetAddition> additions) {
        return additions.stream()
                .collect(Collectors.groupingBy(
                        SetAddition::owner,
                        LinkedHashMap::new,
                        Collectors.flatMapping(addition -> addition.element().stream(), Collectors.toList())));
    }
}
