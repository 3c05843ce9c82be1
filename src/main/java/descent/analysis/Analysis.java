package descent.analysis;

import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.source.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Everything that follows from a grammar alone. */
public final class Analysis {
    private final Grammar grammar;
    private final Nullability nullable;
    private final FirstSets first;
    private final FollowSets follow;
    private final Ll1Table table;
    private final LeftRecursion leftRecursion;
    private final Set<Nonterminal> productive;
    private final Set<Nonterminal> reachable = new HashSet<>();
    private final List<Conflict> conflicts = new ArrayList<>();

    public Analysis(Grammar grammar) {
        this.grammar = grammar;
        nullable = new Nullability(grammar);
        first = new FirstSets(grammar, nullable);
        follow = new FollowSets(grammar, nullable, first);
        table = new Ll1Table(grammar, nullable, first, follow);
        leftRecursion = new LeftRecursion(grammar, nullable);
        productive = ProductiveSymbols.productive(grammar);
        findReachable();
        grammar.nonterminals().forEach(this::findConflicts);
    }

    public Grammar grammar() {
        return grammar;
    }

    public Nullability nullable() {
        return nullable;
    }

    public FirstSets first() {
        return first;
    }

    public FollowSets follow() {
        return follow;
    }

    public Ll1Table table() {
        return table;
    }

    public LeftRecursion leftRecursion() {
        return leftRecursion;
    }

    public List<Conflict> conflicts() {
        return Collections.unmodifiableList(conflicts);
    }

    public List<Nonterminal> nullables() {
        return where(nullable::of);
    }

    public List<Nonterminal> leftRecursive() {
        return where(leftRecursion::of);
    }

    /** The nonterminals that no derivation from the start symbol meets. */
    public List<Nonterminal> unreachable() {
        return where(a -> !reachable.contains(a));
    }

    /** The nonterminals that derive no string of terminals. */
    public List<Nonterminal> unproductive() {
        return where(a -> !productive.contains(a));
    }

    /** Whether its body derives some string of terminals. */
    public boolean isProductive(Production production) {
        for (Symbol symbol : production.body()) {
            if (symbol instanceof Nonterminal && !productive.contains(symbol)) {
                return false;
            }
        }
        return true;
    }

    public boolean derivesNothing() {
        return !productive.contains(grammar.start());
    }

    public boolean isLl1() {
        return conflicts.isEmpty() && leftRecursive().isEmpty() && !derivesNothing();
    }

    /** The written rules that are unreachable, if the grammar is not LL(1) with them and is without them. */
    public List<Nonterminal> unreachableCulprits() {
        if (isLl1() || unreachable().isEmpty()) {
            return List.of();
        }
        Grammar.Builder builder = new Grammar.Builder(grammar.terminals());
        grammar.productions().stream()
                .filter(production -> reachable.contains(production.head()))
                .forEach(production -> builder.add(production.head(), production.body(), production.spans()));
        return new Analysis(builder.build(grammar.start())).isLl1()
                ? where(rule -> !reachable.contains(rule) && !grammar.isHelper(rule))
                : List.of();
    }

    private List<Nonterminal> where(Predicate<Nonterminal> test) {
        return grammar.nonterminals().stream().filter(test).toList();
    }

    private void findReachable() {
        Deque<Symbol> met = new ArrayDeque<>(List.of(grammar.start()));
        while (!met.isEmpty()) {
            if (met.pop() instanceof Nonterminal next && reachable.add(next)) {
                grammar.productionsOf(next).forEach(production -> met.addAll(production.body()));
            }
        }
    }

    private void findConflicts(Nonterminal row) {
        List<List<Symbol>> bodies =
                grammar.productionsOf(row).stream().map(Production::body).toList();
        for (Terminal column : table.contested(row, bodies)) {
            Cancellation.check();
            List<Production> cell = table.cell(row, column);
            conflicts.add(new Conflict(row, column, List.copyOf(cell), kindOf(cell, column)));
        }
    }

    private Conflict.Kind kindOf(List<Production> cell, Terminal column) {
        if (cell.stream().anyMatch(leftRecursion::recurs)) {
            return Conflict.Kind.LEFT_RECURSION;
        }
        List<Symbol> openers = cell.stream()
                .filter(p -> first.of(p.body()).contains(column))
                .map(p -> p.body().get(0))
                .toList();
        if (openers.size() > 1) {
            return Set.copyOf(openers).size() < openers.size()
                    ? Conflict.Kind.COMMON_PREFIX
                    : Conflict.Kind.OVERLAPPING_FIRST;
        }
        return cell.stream().filter(p -> nullable.all(p.body())).count() > 1
                ? Conflict.Kind.TWO_EMPTY
                : Conflict.Kind.FIRST_FOLLOW;
    }
}
