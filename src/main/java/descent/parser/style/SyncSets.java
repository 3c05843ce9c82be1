package descent.parser.style;

import descent.analysis.Analysis;
import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.parser.Item;
import descent.parser.ParserDefinition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The sets that code with synchronizing sets checks the input against, and hands on. They are the engine's own. */
public final class SyncSets {
    private final ParserDefinition parser;
    private final Analysis lowered;

    public SyncSets(ParserDefinition parser) {
        this.parser = parser;
        lowered = parser.lowered();
    }

    /** What a function adds to its own set for the symbol at that place: all that any later symbol of its rule can start with. */
    public List<Terminal> after(Item site) {
        Set<Terminal> tokens = new HashSet<>();
        rest(site).forEach(symbol -> tokens.addAll(lowered.first().of(List.of(symbol))));
        return inOrder(tokens);
    }

    /** Those of them of which one must come next; none if the rest of the rule can vanish. */
    public List<Terminal> due(Item site) {
        List<Symbol> rest = rest(site);
        return lowered.nullable().all(rest)
                ? List.of()
                : inOrder(lowered.first().of(rest));
    }

    /** What it adds for a choice or a loop; nothing for the choice that a function begins with. */
    public List<Terminal> after(Nonterminal name) {
        return parser.site(name).map(this::after).orElse(List.of());
    }

    public List<Terminal> starters(Nonterminal name) {
        return inOrder(lowered.first().of(name));
    }

    /** The further tokens that may come there, because it can vanish. */
    public List<Terminal> followers(Nonterminal name) {
        return lowered.table().filled(name).stream()
                .filter(token -> !lowered.first().of(name).contains(token))
                .toList();
    }

    /**
     * For each rule, the tokens that some symbol right after it would let pass. That is its FOLLOW set, and more where that symbol
     * can vanish and is used elsewhere too. Skipping any other token on exit only does early what the next check would do.
     */
    public Map<Nonterminal, List<Terminal>> onExit() {
        Grammar grammar = parser.grammar();
        Map<Symbol, Set<Terminal>> passing =
                new HashMap<>(Map.of(grammar.start(), new HashSet<>(Set.of(Terminal.END))));
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Production production : grammar.productions()) {
                Set<Terminal> next = Set.copyOf(passing.getOrDefault(production.head(), Set.of()));
                for (int i = production.body().size() - 1; i >= 0; i--) {
                    Symbol symbol = production.body().get(i);
                    grew |= passing.computeIfAbsent(symbol, unseen -> new HashSet<>())
                            .addAll(next);
                    next = symbol instanceof Nonterminal rule
                            ? lowered.table().filled(rule)
                            : Set.of((Terminal) symbol);
                }
            }
        }
        return grammar.written().stream()
                .collect(Collectors.toMap(rule -> rule, rule -> inOrder(passing.getOrDefault(rule, Set.of()))));
    }

    private List<Symbol> rest(Item site) {
        List<Symbol> rest = new ArrayList<>();
        for (Optional<Item> place = Optional.of(site);
                place.isPresent();
                place = parser.site(place.get().production().head())) {
            List<Symbol> body = place.get().production().body();
            rest.addAll(body.subList(place.get().dot() + 1, body.size()));
        }
        rest.removeIf(symbol -> lowered.grammar().indexOf(symbol) < 0);
        return rest;
    }

    private List<Terminal> inOrder(Set<Terminal> tokens) {
        return parser.grammar().lookaheads().stream().filter(tokens::contains).toList();
    }
}
