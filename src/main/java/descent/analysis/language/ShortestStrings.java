package descent.analysis.language;

import descent.grammar.Grammar;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.source.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The shortest string that each symbol derives, and the shortest that can stand around one inside another. A character is a token. */
final class ShortestStrings {
    /** A grammar's shortest sentences can be exponentially long. Longer strings than this are treated as absent. */
    static final int LONGEST = 300;

    /** What stands before and after a symbol. */
    record Context(String before, String after) {
        static final Context NONE = new Context("", "");

        String around(String inner) {
            return before + inner + after;
        }

        Context around(Context inner) {
            return new Context(before + inner.before, inner.after + after);
        }

        int length() {
            return before.length() + after.length();
        }
    }

    /** A production that derives something, with the shortest string for each symbol of its body. */
    record Filled(Production production, List<String> parts) {
        String between(int from, int to) {
            return String.join("", parts.subList(from, to));
        }

        String whole() {
            return between(0, parts.size());
        }

        Context around(int index) {
            return new Context(between(0, index), between(index + 1, parts.size()));
        }
    }

    private record Reach(Symbol symbol, Context context, int order) {}

    private final Map<Symbol, List<Filled>> filled = new HashMap<>();

    ShortestStrings(Grammar grammar, Function<Terminal, Character> code) {
        Map<Symbol, String> shortest = new HashMap<>();
        Map<Symbol, Set<Production>> users = new HashMap<>();
        grammar.terminals().forEach(terminal -> shortest.put(terminal, String.valueOf(code.apply(terminal))));
        grammar.productions()
                .forEach(production -> production
                        .body()
                        .forEach(symbol -> users.computeIfAbsent(symbol, unseen -> new LinkedHashSet<>())
                                .add(production)));
        Deque<Production> todo = new ArrayDeque<>(grammar.productions());
        while (!todo.isEmpty()) {
            Cancellation.check();
            Production production = todo.remove();
            String known = shortest.get(production.head());
            fill(production, shortest)
                    .map(Filled::whole)
                    .filter(string -> known == null || string.length() < known.length())
                    .ifPresent(shorter -> {
                        shortest.put(production.head(), shorter);
                        todo.addAll(users.getOrDefault(production.head(), Set.of()));
                    });
        }
        for (Production production : grammar.productions()) {
            fill(production, shortest)
                    .ifPresent(whole -> filled.computeIfAbsent(production.head(), unseen -> new ArrayList<>())
                            .add(whole));
        }
    }

    /** In written order; a terminal has none. */
    List<Filled> productionsOf(Symbol symbol) {
        return filled.getOrDefault(symbol, List.of());
    }

    /** Dijkstra's algorithm: each symbol that the root can derive with only such contexts on the way, nearest first. */
    Map<Symbol, Context> contextsIn(Symbol root, Predicate<Context> isAllowed) {
        Map<Symbol, Context> found = new LinkedHashMap<>();
        Queue<Reach> queue = new PriorityQueue<>(
                Comparator.<Reach>comparingInt(reach -> reach.context().length())
                        .thenComparingInt(Reach::order));
        queue.add(new Reach(root, Context.NONE, 0));
        for (int order = 1; !queue.isEmpty(); ) {
            Cancellation.check();
            Reach next = queue.remove();
            if (next.context().length() <= LONGEST && found.putIfAbsent(next.symbol(), next.context()) == null) {
                for (Filled way : productionsOf(next.symbol())) {
                    for (int i = 0; i < way.parts().size(); i++) {
                        Symbol part = way.production().body().get(i);
                        if (!found.containsKey(part) && isAllowed.test(way.around(i))) {
                            queue.add(new Reach(part, next.context().around(way.around(i)), order++));
                        }
                    }
                }
            }
        }
        return found;
    }

    private static Optional<Filled> fill(Production production, Map<Symbol, String> shortest) {
        List<String> parts = production.body().stream()
                .flatMap(symbol -> Stream.ofNullable(shortest.get(symbol)))
                .toList();
        return parts.size() == production.body().size()
                        && Math.max(
                                        parts.size(),
                                        parts.stream().mapToInt(String::length).sum())
                                <= LONGEST
                ? Optional.of(new Filled(production, parts))
                : Optional.empty();
    }
}
