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
 * @param element none where the fact is that the owner is nullable
 * @param production none for the end of input following the start symbol
 * @param at the place in the production's body of the symbol that the law was applied to
 * @param cause the earlier fact that this one copies or rests on
 */
public record Fact(
        Law law,
        int pass,
        Nonterminal owner,
        Optional<Terminal> element,
        Optional<Production> production,
        int at,
        Optional<Fact> cause) {
    public Law.Phase phase() {
        return law.phase();
    }

    /** This fact, then what it rests on, down to one that a production shows outright. */
    public Stream<Fact> chain() {
        return Stream.iterate(Optional.of(this), Optional::isPresent, link -> link.flatMap(Fact::cause))
                .map(Optional::orElseThrow);
    }

    /** The terminals that these facts add to each nonterminal's set. */
    public static Map<Nonterminal, List<Terminal>> additions(List<Fact> facts) {
        return facts.stream()
                .collect(Collectors.groupingBy(
                        Fact::owner,
                        LinkedHashMap::new,
                        Collectors.flatMapping(fact -> fact.element().stream(), Collectors.toList())));
    }
}
