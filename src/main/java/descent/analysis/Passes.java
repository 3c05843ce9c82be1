package descent.analysis;

import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.source.Cancellation;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Nullable, FIRST and FOLLOW as they are worked on a blackboard: pass after pass over the productions in written order,
 * with the sets updated in place, until a pass adds nothing. {@link Analysis} reaches the same sets faster, without reasons.
 */
public final class Passes {
    public static final int MOST_FACTS = 200_000;

    private final Grammar grammar;
    private final List<Fact> facts = new ArrayList<>();
    private final Map<Nonterminal, Fact> nullable = new HashMap<>();
    private final Map<Symbol, Map<Terminal, Fact>> first = new HashMap<>();
    private final Map<Symbol, Map<Terminal, Fact>> follow = new HashMap<>();
    private final Map<Law.Phase, Integer> counts = new EnumMap<>(Law.Phase.class);
    private int pass;

    private Passes(Grammar grammar) {
        this.grammar = grammar;
    }

    /** Empty if the sets have more elements than anyone could step through. */
    public static Optional<Passes> of(Analysis analysis) {
        Grammar grammar = analysis.grammar();
        if (grammar.nonterminals().stream()
                        .mapToLong(a -> analysis.first().of(a).size()
                                + (long) analysis.follow().of(a).size())
                        .sum()
                > MOST_FACTS) {
            return Optional.empty();
        }
        Passes passes = new Passes(grammar);
        passes.repeat(Law.Phase.NULLABLE, passes::findNullable);
        passes.repeat(Law.Phase.FIRST, passes::findFirst);
        passes.repeat(Law.Phase.FOLLOW, passes::findFollow);
        return Optional.of(passes);
    }

    /** For each pass of the phase, what it added. The last adds nothing. */
    public List<List<Fact>> of(Law.Phase phase) {
        List<List<Fact>> passes = Stream.<List<Fact>>generate(ArrayList::new)
                .limit(counts.getOrDefault(phase, 0))
                .toList();
        facts.stream()
                .filter(fact -> fact.phase() == phase)
                .forEach(fact -> passes.get(fact.pass() - 1).add(fact));
        return passes;
    }

    /** Why a terminal is in FIRST or FOLLOW of a symbol, if it is there and the symbol is a nonterminal. */
    public Optional<Fact> reason(Law.Phase phase, Symbol owner, Terminal element) {
        return Optional.ofNullable((phase == Law.Phase.FIRST ? first : follow)
                .getOrDefault(owner, Map.of())
                .get(element));
    }

    private void repeat(Law.Phase phase, Consumer<Production> apply) {
        pass = 0;
        int known;
        do {
            Cancellation.check();
            pass++;
            known = facts.size();
            if (phase == Law.Phase.FOLLOW) {
                add(
                        follow,
                        new Fact(
                                Law.END_FOLLOWS_START,
                                pass,
                                grammar.start(),
                                Optional.of(Terminal.END),
                                Optional.empty(),
                                0,
                                Optional.empty()));
            }
            grammar.productions().forEach(apply);
        } while (facts.size() > known);
        counts.put(phase, pass);
    }

    private void findNullable(Production production) {
        List<Symbol> body = production.body();
        if (!nullable.containsKey(production.head()) && nullable.keySet().containsAll(body)) {
            Optional<Fact> cause = body.stream().findFirst().map(nullable::get);
            Fact fact = new Fact(
                    body.isEmpty() ? Law.EMPTY_BODY : Law.NULLABLE_BODY,
                    pass,
                    production.head(),
                    Optional.empty(),
                    Optional.of(production),
                    -1,
                    cause);
            nullable.put(production.head(), fact);
            facts.add(fact);
        }
    }

    private void findFirst(Production production) {
        for (int i = 0; i < production.body().size(); i++) {
            Symbol leader = production.body().get(i);
            copy(
                    leader,
                    first,
                    first,
                    production.head(),
                    leader instanceof Terminal ? Law.LEADING_TERMINAL : Law.LEADING_NONTERMINAL,
                    production,
                    i);
            if (!nullable.containsKey(leader)) {
                return;
            }
        }
    }

    private void findFollow(Production production) {
        List<Symbol> body = production.body();
        for (int i = 0; i < body.size(); i++) {
            if (body.get(i) instanceof Nonterminal target) {
                boolean restVanishes = true;
                for (int j = i + 1; j < body.size() && restVanishes; j++) {
                    copy(body.get(j), first, follow, target, Law.FIRST_OF_REST, production, i);
                    restVanishes = nullable.containsKey(body.get(j));
                }
                if (restVanishes) {
                    copy(production.head(), follow, follow, target, Law.FOLLOW_OF_HEAD, production, i);
                }
            }
        }
    }

    /** Adds a terminal itself, or all that a nonterminal's set holds so far, to the owner's set. */
    private void copy(
            Symbol source,
            Map<Symbol, Map<Terminal, Fact>> from,
            Map<Symbol, Map<Terminal, Fact>> to,
            Nonterminal owner,
            Law law,
            Production production,
            int at) {
        if (source instanceof Terminal terminal) {
            add(to, new Fact(law, pass, owner, Optional.of(terminal), Optional.of(production), at, Optional.empty()));
        } else {
            Map<Terminal, Fact> known = to.getOrDefault(owner, Map.of());
            from.getOrDefault(source, Map.of()).forEach((element, cause) -> {
                if (!known.containsKey(element)) {
                    add(
                            to,
                            new Fact(
                                    law,
                                    pass,
                                    owner,
                                    Optional.of(element),
                                    Optional.of(production),
                                    at,
                                    Optional.of(cause)));
                }
            });
        }
    }

    private void add(Map<Symbol, Map<Terminal, Fact>> sets, Fact fact) {
        if (sets.computeIfAbsent(fact.owner(), owner -> new LinkedHashMap<>())
                        .putIfAbsent(fact.element().orElseThrow(), fact)
                == null) {
            facts.add(fact);
        }
    }
}
