package descent.transform;

import descent.analysis.Analysis;
import descent.grammar.Alternative;
import descent.grammar.Grammar;
import descent.grammar.Lesson;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Term;
import descent.source.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A grammar between two moves of a transformation. It is immutable, and shares its unchanged rules with the one before.
 *
 * @param lesson the one that the transformation began with, or the last that a move wrote new EBNF into
 * @param folded the nonterminals that still stand in EBNF as they were written; their helpers are here too, but unseen
 */
public record IntermediateGrammar(Lesson lesson, Map<Nonterminal, List<List<Symbol>>> rules, Set<Nonterminal> folded) {
    static IntermediateGrammar of(Lesson lesson) {
        Grammar grammar = lesson.grammar();
        Map<Nonterminal, List<Nonterminal>> families = grammar.nonterminals().stream()
                .collect(Collectors.groupingBy(grammar::owner, LinkedHashMap::new, Collectors.toList()));
        Map<Nonterminal, List<List<Symbol>>> rules = new LinkedHashMap<>();
        families.values().stream()
                .flatMap(List::stream)
                .forEach(a -> rules.put(
                        a,
                        grammar.productionsOf(a).stream().map(Production::body).toList()));
        return new IntermediateGrammar(
                lesson,
                rules,
                grammar.nonterminals().stream()
                        .filter(grammar::isHelper)
                        .map(grammar::owner)
                        .collect(Collectors.toSet()));
    }

    /** The lesson's rules in plain BNF. */
    public Grammar original() {
        return lesson.grammar();
    }

    /** The alternatives of a nonterminal that has a rule on the page, with its EBNF if it is folded. */
    public List<Alternative> alternatives(Nonterminal head) {
        Span nowhere = Span.at(0);
        return folded.contains(head)
                ? lesson.alternativesOf(head)
                : of(head).stream()
                        .map(body -> new Alternative(
                                body.stream()
                                        .<Term>map(symbol -> new Term.Use(symbol, nowhere))
                                        .toList(),
                                nowhere))
                        .toList();
    }

    public List<List<Symbol>> of(Nonterminal head) {
        return rules.getOrDefault(head, List.of());
    }

    /** The nonterminals that have a rule on the page. */
    public List<Nonterminal> visible() {
        return rules.keySet().stream()
                .filter(a ->
                        !(original().isHelper(a) && folded.contains(original().owner(a))))
                .toList();
    }

    /** Whether the nonterminal's rule looks the same in both. */
    public boolean agreesOn(Nonterminal head, IntermediateGrammar other) {
        return of(head).equals(other.of(head))
                && folded.contains(original().owner(head))
                        == other.folded.contains(original().owner(head));
    }

    public Grammar grammar() {
        Grammar.Builder builder = new Grammar.Builder(rules.values().stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .toList());
        rules.forEach((head, bodies) -> bodies.forEach(body -> builder.add(head, body, List.of())));
        return builder.build(original().start());
    }

    Analysis analysis() {
        return new Analysis(grammar());
    }
}
