package descent.analysis.language;

import descent.analysis.Analysis;
import descent.analysis.Nullability;
import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.source.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Earley's recognizer, which takes any grammar. It says what the grammar derives, whatever a parser made of the input. */
public final class EarleyRecognizer {
    /** The most items in one chart. An ambiguous or right-recursive grammar needs about the square of the input's length. */
    private static final int BUDGET = 1_500_000;

    /** A dotted production, and the first way in which it was reached: from {@code before}, over {@code over}. */
    private static final class Entry {
        final Production production;
        final int dot;
        final int origin;
        final @Nullable Entry before;

        /** Null for a token, or for a symbol that vanished. */
        final @Nullable Entry over;

        /** Where the last nonterminal that it went over began, unless that one vanished. */
        final int lastStart;

        Entry(Production production, int dot, int origin, @Nullable Entry before, @Nullable Entry over) {
            lastStart = over != null ? over.origin : before != null ? before.lastStart : origin;
            this.production = production;
            this.dot = dot;
            this.origin = origin;
            this.before = before;
            this.over = over;
        }

        Entry advanced(@Nullable Entry child) {
            return new Entry(production, dot + 1, origin, this, child);
        }
    }

    /** Where there are several trees, this finds first the one in which the nearest {@code if} has the {@code else}. */
    private static final Comparator<Entry> INNERMOST_FIRST = (one, other) -> one.origin != other.origin
            ? Integer.compare(other.origin, one.origin)
            : Integer.compare(one.lastStart, other.lastStart);

    private final Grammar grammar;
    private final Nullability nullable;
    private final List<Map<Symbol, List<Entry>>> waiting = new ArrayList<>();
    private @Nullable Entry whole;
    private int work;

    public EarleyRecognizer(Analysis analysis, List<Terminal> input) {
        grammar = analysis.grammar();
        nullable = analysis.nullable();
        List<Entry> column = grammar.productionsOf(grammar.start()).stream()
                .map(p -> new Entry(p, 0, 0, null, null))
                .toList();
        for (int at = 0; !column.isEmpty() && work <= BUDGET; at++) {
            Map<Symbol, List<Entry>> awaited = close(column, at, at == input.size());
            column = at == input.size()
                    ? List.of()
                    : awaited.getOrDefault(input.get(at), List.of()).stream()
                            .map(entry -> entry.advanced(null))
                            .toList();
        }
    }

    /** Empty if the budget ended first. */
    public Optional<Boolean> accepts() {
        return whole == null && work > BUDGET ? Optional.empty() : Optional.of(whole != null);
    }

    /** One of the input's trees. */
    public Optional<ParseTree> tree() {
        if (whole == null) {
            return Optional.empty();
        }
        TreeEnumerator empties = new TreeEnumerator(grammar, 0);
        if (!empties.reaches(0)) {
            return Optional.empty();
        }
        ParseTree root = new ParseTree(grammar.start(), new ArrayList<>());
        Deque<Map.Entry<Entry, ParseTree>> todo = new ArrayDeque<>(List.of(Map.entry(whole, root)));
        while (!todo.isEmpty()) {
            Map.Entry<Entry, ParseTree> next = todo.pop();
            List<ParseTree> children = next.getValue().children();
            for (Entry link = next.getKey(); link.before != null; link = link.before) {
                Symbol symbol = link.production.body().get(link.dot - 1);
                ParseTree child = link.over == null && symbol instanceof Nonterminal
                        ? empties.emptyTrees(symbol).get(0)
                        : new ParseTree(symbol, new ArrayList<>());
                children.add(child);
                if (link.over != null) {
                    todo.push(Map.entry(link.over, child));
                }
            }
            Collections.reverse(children);
        }
        return Optional.of(root);
    }

    /** Predicts and completes. A nullable symbol is stepped over as it is predicted, as Aycock and Horspool do. */
    private Map<Symbol, List<Entry>> close(List<Entry> scanned, int at, boolean isLast) {
        Cancellation.check();
        Map<Symbol, List<Entry>> awaited = new HashMap<>();
        waiting.add(awaited);
        Set<Long> seen = new HashSet<>();
        Queue<Entry> todo = new PriorityQueue<>(INNERMOST_FIRST);
        todo.addAll(scanned);
        while (!todo.isEmpty() && work++ <= BUDGET) {
            Entry entry = todo.remove();
            if (!seen.add((long) entry.origin << 38 | (long) entry.production.index() << 21 | entry.dot)) {
                continue;
            }
            List<Symbol> body = entry.production.body();
            if (entry.dot == body.size()) {
                if (entry.origin < at) {
                    waiting.get(entry.origin)
                            .getOrDefault(entry.production.head(), List.of())
                            .forEach(parent -> todo.add(parent.advanced(entry)));
                }
                if (isLast
                        && whole == null
                        && entry.origin == 0
                        && entry.production.head().equals(grammar.start())) {
                    whole = entry;
                }
                continue;
            }
            Symbol next = body.get(entry.dot);
            if (next instanceof Nonterminal callee && !awaited.containsKey(callee)) {
                grammar.productionsOf(callee).forEach(production -> todo.add(new Entry(production, 0, at, null, null)));
            }
            awaited.computeIfAbsent(next, unseen -> new ArrayList<>()).add(entry);
            if (nullable.of(next)) {
                todo.add(entry.advanced(null));
            }
        }
        return awaited;
    }
}
