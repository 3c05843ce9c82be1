package descent.analysis.language;

import descent.analysis.Analysis;
import descent.analysis.Nullability;
import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.source.Cancellation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a shortest sentence whose parse meets a cell M[A, t]. Either A there derives something that starts with t, or it
 * vanishes and t comes after it; each case is a least fixed point over the productions, as FIRST and FOLLOW are.
 */
public final class CellExampleSearch {
    /** A grammar's shortest sentences can be exponentially long. Longer ones than this are treated as absent. */
    private static final int LONGEST = 500;

    /** What stands before and after a nonterminal in a sentence. */
    private record Context(List<Terminal> before, List<Terminal> after) {
        int size() {
            return before.size() + after.size();
        }
    }

    /** For one terminal: each nonterminal's shortest string that starts with it, and shortest context that goes on with it. */
    private record ByToken(Map<Symbol, List<Terminal>> starting, Map<Symbol, Context> followed) {}

    private final Grammar grammar;
    private final Nullability nullable;
    private final Map<Symbol, List<Terminal>> shortest = new HashMap<>();
    private final Map<Symbol, Context> anywhere = new HashMap<>();
    private final Map<Terminal, ByToken> byToken = new HashMap<>();

    public CellExampleSearch(Analysis analysis) {
        grammar = analysis.grammar();
        nullable = analysis.nullable();
        grammar.terminals().forEach(terminal -> shortest.put(terminal, List.of(terminal)));
        settle(production -> improve(shortest, production.head(), shortest(production.body()), List::size));
        anywhere.put(grammar.start(), new Context(List.of(), List.of()));
        settle(production -> forEachUse(
                production, (use, rest) -> surround(anywhere, use, anywhere.get(production.head()), shortest(rest))));
    }

    /** Empty if no sentence meets the cell, as where its rule is unreachable. */
    public Optional<CellExample> meeting(Nonterminal row, Terminal column) {
        ByToken found = byToken.computeIfAbsent(column, this::solve);
        Context context = anywhere.get(row);
        List<Terminal> start = found.starting().get(row);
        Stream<Context> byFirst = context == null || start == null
                ? Stream.of()
                : Stream.of(new Context(context.before(), join(start, context.after())));
        Stream<Context> byFollow = Stream.ofNullable(found.followed().get(row)).filter(any -> nullable.of(row));
        return Stream.concat(byFirst, byFollow)
                .min(Comparator.comparingInt(Context::size))
                .map(best -> new CellExample(
                        join(best.before(), best.after()), best.before().size()));
    }

    private ByToken solve(Terminal token) {
        Map<Symbol, List<Terminal>> starting = new HashMap<>(Map.of(token, List.of(token)));
        settle(production -> improve(starting, production.head(), starting(production.body(), starting), List::size));
        Map<Symbol, Context> followed =
                new HashMap<>(token.isEnd() ? Map.of(grammar.start(), new Context(List.of(), List.of())) : Map.of());
        settle(production -> forEachUse(production, (use, rest) -> {
            boolean direct = surround(followed, use, anywhere.get(production.head()), starting(rest, starting));
            boolean inherited = nullable.all(rest)
                    && surround(followed, use, followed.get(production.head()), Optional.of(List.of()));
            return direct || inherited;
        }));
        return new ByToken(starting, followed);
    }

    /** A nonterminal in a body, with the shortest string for what stands before it there. */
    private record Use(Symbol symbol, List<Terminal> before) {}

    private boolean forEachUse(Production production, BiPredicate<Use, List<Symbol>> improves) {
        List<Symbol> body = production.body();
        boolean improved = false;
        for (int i = 0; i < body.size() && body.size() <= LONGEST; i++) {
            Optional<List<Terminal>> before =
                    body.get(i) instanceof Nonterminal ? shortest(body.subList(0, i)) : Optional.empty();
            improved |= before.isPresent()
                    && improves.test(new Use(body.get(i), before.get()), body.subList(i + 1, body.size()));
        }
        return improved;
    }

    private static boolean surround(
            Map<Symbol, Context> best, Use use, @Nullable Context outer, Optional<List<Terminal>> after) {
        return outer != null
                && improve(
                        best,
                        use.symbol(),
                        after.map(rest -> new Context(join(outer.before(), use.before()), join(rest, outer.after()))),
                        Context::size);
    }

    private Optional<List<Terminal>> shortest(List<Symbol> symbols) {
        List<Terminal> string = new ArrayList<>();
        for (Symbol symbol : symbols) {
            List<Terminal> part = shortest.get(symbol);
            if (part == null || string.size() > LONGEST) {
                return Optional.empty();
            }
            string.addAll(part);
        }
        return Optional.of(string);
    }

    private Optional<List<Terminal>> starting(List<Symbol> symbols, Map<Symbol, List<Terminal>> starting) {
        return IntStream.range(0, Math.min(LONGEST, nullable.leaders(symbols).size()))
                .mapToObj(i -> Optional.ofNullable(starting.get(symbols.get(i)))
                        .flatMap(start ->
                                shortest(symbols.subList(i + 1, symbols.size())).map(rest -> join(start, rest))))
                .flatMap(Optional::stream)
                .min(Comparator.comparingInt(List::size));
    }

    private static <T> boolean improve(Map<Symbol, T> best, Symbol key, Optional<T> candidate, ToIntFunction<T> size) {
        T known = best.get(key);
        Optional<T> better = candidate.filter(
                found -> size.applyAsInt(found) <= (known == null ? LONGEST : size.applyAsInt(known) - 1));
        better.ifPresent(found -> best.put(key, found));
        return better.isPresent();
    }

    /** Sweeps down and then up, since strings spread one way through a typical grammar and contexts the other. */
    private void settle(Predicate<Production> improves) {
        List<Production> order = new ArrayList<>(grammar.productions());
        boolean improved = true;
        while (improved) {
            improved = false;
            for (Production production : order) {
                Cancellation.check();
                improved |= improves.test(production);
            }
            Collections.reverse(order);
        }
    }

    private static List<Terminal> join(List<Terminal> left, List<Terminal> right) {
        List<Terminal> both = new ArrayList<>(left);
        both.addAll(right);
        return both;
    }
}
