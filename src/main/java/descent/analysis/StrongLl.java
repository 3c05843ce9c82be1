package descent.analysis;

import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.source.Cancellation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** PREDICT sets of k tokens: FIRST_k of a body, then FOLLOW_k of its head. A string is shorter only if it ends the input. */
public final class StrongLl {
    /** The sets can hold |T|^k strings. This many joins of two strings take well under a second. */
    private static final int BUDGET = 1_000_000;

    /** Tokens that predict two productions of a rule. */
    public record Clash(Nonterminal rule, List<Terminal> tokens) {
        /** Those of one token: the conflicts of the LL(1) table. */
        public static List<Clash> inTable(Analysis analysis) {
            return analysis.conflicts().stream()
                    .map(conflict -> new Clash(conflict.nonterminal(), List.of(conflict.lookahead())))
                    .toList();
        }
    }

    /**
     * Strings that join a set as a production is applied.
     *
     * @param production none for the end of input following the start symbol
     */
    public record Growth(
            boolean isFollow,
            int pass,
            Nonterminal owner,
            Optional<Production> production,
            List<List<Terminal>> added) {}

    private final Grammar grammar;
    private final int k;
    private final Map<Symbol, Set<List<Terminal>>> first = new HashMap<>();
    private final Map<Symbol, Set<List<Terminal>>> follow = new HashMap<>();
    private final List<Set<List<Terminal>>> predicts = new ArrayList<>();
    private final List<Growth> growths = new ArrayList<>();
    private int work;
    private int pass;

    private StrongLl(Grammar grammar, int k) {
        this.grammar = grammar;
        this.k = k;
        grammar.terminals().forEach(terminal -> first.put(terminal, Set.of(List.of(terminal))));
        settle(production -> add(false, production.head(), production, join(production.body(), Set.of(List.of()))));
        pass = 1;
        add(true, grammar.start(), null, Set.of(List.of(Terminal.END)));
        settle(this::spreadFollow);
        grammar.productions()
                .forEach(production -> predicts.add(join(production.body(), set(follow, production.head()))));
    }

    /** Empty if the budget ends first. */
    public static Optional<StrongLl> of(Grammar grammar, int k) {
        return Optional.of(new StrongLl(grammar, k)).filter(sets -> sets.work <= BUDGET);
    }

    /** The smallest k for which the grammar is strong LL(k), if there is one within the limit and the budget. */
    public static OptionalInt smallestK(Analysis analysis) {
        if (analysis.isLl1() || !analysis.leftRecursive().isEmpty() || analysis.derivesNothing()) {
            return analysis.isLl1() ? OptionalInt.of(1) : OptionalInt.empty();
        }
        return IntStream.rangeClosed(2, Policy.MOST_LOOKAHEAD)
                .filter(k -> of(analysis.grammar(), k)
                        .filter(sets -> sets.clashes().isEmpty())
                        .isPresent())
                .findFirst();
    }

    /** A string is shorter than k if that is all that the symbol derives there. */
    public Set<List<Terminal>> first(Nonterminal rule) {
        return Collections.unmodifiableSet(first.getOrDefault(rule, Set.of()));
    }

    public Set<List<Terminal>> follow(Nonterminal rule) {
        return Collections.unmodifiableSet(follow.getOrDefault(rule, Set.of()));
    }

    public Set<List<Terminal>> predict(Production production) {
        return Collections.unmodifiableSet(predicts.get(production.index()));
    }

    /** How the sets came about, pass by pass. */
    public List<Growth> growths() {
        return Collections.unmodifiableList(growths);
    }

    /** The tokens that can come after those seen, if this production is the right one. */
    public Set<Terminal> after(Production production, List<Terminal> seen) {
        return predicts.get(production.index()).stream()
                .filter(string -> string.size() > seen.size()
                        && string.subList(0, seen.size()).equals(seen))
                .map(string -> string.get(seen.size()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** None if the grammar is strong LL(k). */
    public List<Clash> clashes() {
        List<Clash> clashes = new ArrayList<>();
        for (Nonterminal rule : grammar.nonterminals()) {
            Set<List<Terminal>> taken = new HashSet<>();
            grammar.productionsOf(rule).stream()
                    .flatMap(production -> predicts.get(production.index()).stream())
                    .filter(tokens -> !taken.add(tokens))
                    .forEach(tokens -> clashes.add(new Clash(rule, tokens)));
        }
        return clashes;
    }

    boolean isOverBudget() {
        return work > BUDGET;
    }

    private boolean spreadFollow(Production production) {
        boolean grew = false;
        Set<List<Terminal>> after = new LinkedHashSet<>(set(follow, production.head()));
        for (int i = production.body().size() - 1; i >= 0; i--) {
            Symbol symbol = production.body().get(i);
            grew |= symbol instanceof Nonterminal rule && add(true, rule, production, after);
            after = join(List.of(symbol), after);
        }
        return grew;
    }

    /** FIRST_k of the symbols, followed by one of those strings. */
    Set<List<Terminal>> join(List<Symbol> symbols, Set<List<Terminal>> end) {
        Set<List<Terminal>> joined = Set.of(List.of());
        for (int i = 0; i <= symbols.size(); i++) {
            Set<List<Terminal>> next = i < symbols.size() ? set(first, symbols.get(i)) : end;
            Set<List<Terminal>> longer = new LinkedHashSet<>();
            for (List<Terminal> left : joined) {
                work += left.size() == k ? 1 : next.size();
                if (work > BUDGET) {
                    work = BUDGET + 1;
                    return Set.of();
                }
                (left.size() == k ? Set.of(List.<Terminal>of()) : next)
                        .forEach(right -> longer.add(Stream.concat(left.stream(), right.stream())
                                .limit(k)
                                .toList()));
            }
            joined = longer;
        }
        return joined;
    }

    /** Says whether the set grew. */
    private boolean add(
            boolean isFollow, Nonterminal owner, @Nullable Production production, Set<List<Terminal>> strings) {
        Set<List<Terminal>> set = set(isFollow ? follow : first, owner);
        List<List<Terminal>> added =
                strings.stream().filter(string -> !set.contains(string)).toList();
        if (set.addAll(added)) {
            growths.add(new Growth(isFollow, pass, owner, Optional.ofNullable(production), added));
        }
        return !added.isEmpty();
    }

    private void settle(Predicate<Production> grows) {
        pass = 0;
        boolean grew = true;
        while (grew && work <= BUDGET) {
            Cancellation.check();
            pass++;
            grew = false;
            for (Production production : grammar.productions()) {
                grew |= grows.test(production);
            }
        }
    }

    private static Set<List<Terminal>> set(Map<Symbol, Set<List<Terminal>>> sets, Symbol symbol) {
        return sets.computeIfAbsent(symbol, unseen -> new LinkedHashSet<>());
    }
}
