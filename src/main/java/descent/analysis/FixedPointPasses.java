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
public final class FixedPointPasses {
    public static final int MOST_FACTS = 200_000;

    private final Grammar grammar;
    private final List<SetAddition> additions = new ArrayList<>();
    private final Map<Nonterminal, SetAddition> nullable = new HashMap<>();
    private final Map<Symbol, Map<Terminal, SetAddition>> first = new HashMap<>();
    private final Map<Symbol, Map<Terminal, SetAddition>> follow = new HashMap<>();
    private final Map<ConstructionRule.Phase, Integer> counts = new EnumMap<>(ConstructionRule.Phase.class);
    private int pass;

    private FixedPointPasses(Grammar grammar) {
        this.grammar = grammar;
    }

    /** Empty if the sets have more elements than anyone could step through. */
    public static Optional<FixedPointPasses> of(Analysis analysis) {
        Grammar grammar = analysis.grammar();
        if (grammar.nonterminals().stream()
                        .mapToLong(a -> analysis.first().of(a).size()
                                + (long) analysis.follow().of(a).size())
                        .sum()
                > MOST_FACTS) {
            return Optional.empty();
        }
        FixedPointPasses passes = new FixedPointPasses(grammar);
        passes.repeat(ConstructionRule.Phase.NULLABLE, passes::findNullable);
        passes.repeat(ConstructionRule.Phase.FIRST, passes::findFirst);
        passes.repeat(ConstructionRule.Phase.FOLLOW, passes::findFollow);
        return Optional.of(passes);
    }

    /** For each pass of the phase, what it added. The last adds nothing. */
    public List<List<SetAddition>> of(ConstructionRule.Phase phase) {
        List<List<SetAddition>> passes = Stream.<List<SetAddition>>generate(ArrayList::new)
                .limit(counts.getOrDefault(phase, 0))
                .toList();
        additions.stream()
                .filter(addition -> addition.phase() == phase)
                .forEach(addition -> passes.get(addition.pass() - 1).add(addition));
        return passes;
    }

    /** Why a terminal is in FIRST or FOLLOW of a symbol, if it is there and the symbol is a nonterminal. */
    public Optional<SetAddition> reason(ConstructionRule.Phase phase, Symbol owner, Terminal element) {
        return Optional.ofNullable((phase == ConstructionRule.Phase.FIRST ? first : follow)
                .getOrDefault(owner, Map.of())
                .get(element));
    }

    private void repeat(ConstructionRule.Phase phase, Consumer<Production> apply) {
        pass = 0;
        int known;
        do {
            Cancellation.check();
            pass++;
            known = additions.size();
            if (phase == ConstructionRule.Phase.FOLLOW) {
                add(
                        follow,
                        new SetAddition(
                                ConstructionRule.END_FOLLOWS_START,
                                pass,
                                grammar.start(),
                                Optional.of(Terminal.END),
                                Optional.empty(),
                                0,
                                Optional.empty()));
            }
            grammar.productions().forEach(apply);
        } while (additions.size() > known);
        counts.put(phase, pass);
    }

    private void findNullable(Production production) {
        List<Symbol> body = production.body();
        if (!nullable.containsKey(production.head()) && nullable.keySet().containsAll(body)) {
            Optional<SetAddition> cause = body.stream().findFirst().map(nullable::get);
            SetAddition addition = new SetAddition(
                    body.isEmpty() ? ConstructionRule.EMPTY_BODY : ConstructionRule.NULLABLE_BODY,
                    pass,
                    production.head(),
                    Optional.empty(),
                    Optional.of(production),
                    -1,
                    cause);
            nullable.put(production.head(), addition);
            additions.add(addition);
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
                    leader instanceof Terminal
                            ? ConstructionRule.LEADING_TERMINAL
                            : ConstructionRule.LEADING_NONTERMINAL,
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
                    copy(body.get(j), first, follow, target, ConstructionRule.FIRST_OF_REST, production, i);
                    restVanishes = nullable.containsKey(body.get(j));
                }
                if (restVanishes) {
                    copy(production.head(), follow, follow, target, ConstructionRule.FOLLOW_OF_HEAD, production, i);
                }
            }
        }
    }

    /** Adds a terminal itself, or all that a nonterminal's set holds so far, to the owner's set. */
    private void copy(
            Symbol source,
            Map<Symbol, Map<Terminal, SetAddition>> from,
            Map<Symbol, Map<Terminal, SetAddition>> to,
            Nonterminal owner,
            ConstructionRule rule,
            Production production,
            int at) {
        if (source instanceof Terminal terminal) {
            add(
                    to,
                    new SetAddition(
                            rule, pass, owner, Optional.of(terminal), Optional.of(production), at, Optional.empty()));
        } else {
            Map<Terminal, SetAddition> known = to.getOrDefault(owner, Map.of());
            from.getOrDefault(source, Map.of()).forEach((element, cause) -> {
                if (!known.containsKey(element)) {
                    add(
                            to,
                            new SetAddition(
                                    rule,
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

    private void add(Map<Symbol, Map<Terminal, SetAddition>> sets, SetAddition addition) {
        if (sets.computeIfAbsent(addition.owner(), owner -> new LinkedHashMap<>())
                        .putIfAbsent(addition.element().orElseThrow(), addition)
                == null) {
            additions.add(addition);
        }
    }
}
