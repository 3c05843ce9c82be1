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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A grammar's sentences as strings with a character for each token, one length after another. Unlike {@link TreeEnumerator} it
 * keeps no trees, and makes only those strings of a nonterminal that fit into a sentence of the length at hand.
 */
public final class SentenceEnumerator {
    /** Longer than any sentence that is ever searched for, and safe to add up. */
    private static final int FAR = 1 << 20;

    /** A terminal; a nonterminal, which has all that its bodies have; or a symbol followed by the rest of a body. */
    private static final class Part {
        final List<Part> bodies = new ArrayList<>();
        final List<Part> users = new ArrayList<>();
        final List<Set<String>> bySize = new ArrayList<>();

        @Nullable
        Part left;

        @Nullable
        Part right;

        @Nullable
        String own;

        int shortest = FAR;

        /** The fewest tokens that stand around it in any sentence. */
        int context = FAR;

        Set<String> of(int size) {
            return size >= 0 && size < bySize.size() ? bySize.get(size) : Set.of();
        }
    }

    private record Found(Part part, String string) {}

    private record Reach(Part part, int distance) {}

    private final List<Part> parts = new ArrayList<>();
    private final Deque<Found> agenda = new ArrayDeque<>();
    private final Part start;
    private int length = -1;
    private long work;
    private long budget;

    public SentenceEnumerator(Grammar grammar, Function<Terminal, Character> code) {
        Map<Symbol, Part> symbols = new HashMap<>();
        grammar.nonterminals().forEach(nonterminal -> symbols.put(nonterminal, part()));
        for (Terminal terminal : grammar.terminals()) {
            symbols.computeIfAbsent(terminal, unseen -> part()).own = String.valueOf(code.apply(terminal));
        }
        Part empty = part();
        empty.own = "";
        for (Production production : grammar.productions()) {
            Part rest = null;
            for (int i = production.body().size() - 1; i >= 0; i--) {
                Part symbol =
                        Objects.requireNonNull(symbols.get(production.body().get(i)));
                rest = rest == null ? symbol : pair(symbol, rest);
            }
            Part head = Objects.requireNonNull(symbols.get(production.head()));
            head.bodies.add(rest == null ? empty : rest);
            (rest == null ? empty : rest).users.add(head);
        }
        start = Objects.requireNonNull(symbols.get(grammar.start()));
        findShortest();
        findContexts();
        parts.removeIf(part -> part.context >= FAR);
    }

    /** Finds the sentences of the next length. False if the total work passed the budget first, after which it is of no more use. */
    public boolean grow(long mostWork) {
        budget = mostWork;
        length++;
        for (Part part : parts) {
            if (length >= part.context) {
                part.bySize.add(new HashSet<>());
            }
        }
        for (Part part : parts) {
            int size = length - part.context;
            if (size >= part.shortest) {
                fill(part, size);
            }
        }
        while (!agenda.isEmpty() && work <= budget) {
            spread(agenda.pop());
        }
        return work <= budget;
    }

    /** Those of a length that is done; or some of them, if the budget ended there. */
    public Set<String> of(int size) {
        return start.of(size);
    }

    /** From what earlier rounds found. */
    private void fill(Part part, int size) {
        Cancellation.check();
        if (part.own != null && part.own.length() == size) {
            add(part, part.own);
        }
        for (Part body : part.bodies) {
            if (body.context < part.context) {
                body.of(size).forEach(string -> add(part, string));
            }
        }
        Part left = part.left;
        Part right = part.right;
        for (int split = 0; left != null && right != null && split <= size; split++) {
            // A side that is still growing in this round will come by through the agenda.
            if (split + left.context < length && size - split + right.context < length) {
                for (String first : left.of(split)) {
                    join(part, first, right.of(size - split), true);
                }
            }
        }
    }

    /** Draws the consequences of a string that is new in this round. */
    private void spread(Found found) {
        for (Part user : found.part().users) {
            int missing = length - user.context - found.string().length();
            Part left = user.left;
            Part right = user.right;
            if (missing < 0) {
                continue;
            }
            if (left == null || right == null) {
                if (missing == 0) {
                    add(user, found.string());
                }
                continue;
            }
            if (left.equals(found.part())) {
                join(user, found.string(), right.of(missing), true);
            }
            if (right.equals(found.part())) {
                join(user, found.string(), left.of(missing), false);
            }
        }
    }

    private void join(Part part, String string, Set<String> others, boolean isFirst) {
        for (String other : others) {
            if (work > budget) {
                return;
            }
            add(part, isFirst ? string.concat(other) : other.concat(string));
        }
    }

    private void add(Part part, String string) {
        if (++work % 4096 == 0) {
            Cancellation.check();
        }
        if (part.bySize.get(string.length()).add(string)) {
            agenda.push(new Found(part, string));
        }
    }

    /** Knuth's form of Dijkstra's algorithm. */
    private void findShortest() {
        PriorityQueue<Reach> queue = new PriorityQueue<>(Comparator.comparingInt(Reach::distance));
        for (Part part : parts) {
            if (part.own != null) {
                queue.add(new Reach(part, part.own.length()));
            }
        }
        while (!queue.isEmpty()) {
            Reach next = queue.remove();
            if (next.distance() < next.part().shortest) {
                next.part().shortest = next.distance();
                for (Part user : next.part().users) {
                    queue.add(new Reach(
                            user,
                            user.left == null || user.right == null
                                    ? next.distance()
                                    : user.left.shortest + user.right.shortest));
                }
            }
        }
    }

    private void findContexts() {
        PriorityQueue<Reach> queue = new PriorityQueue<>(Comparator.comparingInt(Reach::distance));
        queue.add(new Reach(start, 0));
        while (!queue.isEmpty()) {
            Reach next = queue.remove();
            Part part = next.part();
            if (next.distance() < part.context && part.shortest < FAR) {
                part.context = next.distance();
                part.bodies.forEach(body -> queue.add(new Reach(body, part.context)));
                if (part.left != null && part.right != null) {
                    queue.add(new Reach(part.left, part.context + part.right.shortest));
                    queue.add(new Reach(part.right, part.context + part.left.shortest));
                }
            }
        }
    }

    private Part pair(Part left, Part right) {
        Part pair = part();
        pair.left = left;
        pair.right = right;
        left.users.add(pair);
        right.users.add(pair);
        return pair;
    }

    private Part part() {
        Part part = new Part();
        parts.add(part);
        return part;
    }
}
