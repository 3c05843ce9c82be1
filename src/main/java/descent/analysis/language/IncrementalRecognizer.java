package descent.analysis.language;

import descent.analysis.Nullability;
import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Earley's recognizer, one token at a time, for any grammar. A column is a value, so a run can go on from any earlier
 * one. An item that ends with the symbol that it awaits is replaced by those that await its own head, as a tail call is.
 * Equal columns are then shared, and each move between them is worked out once: a list takes linear time whichever way it
 * recurses, and reading a text again costs one look-up a token.
 */
public final class IncrementalRecognizer {
    /** A place in a production: before a symbol, or with no symbol at its end. */
    private static final class Place {
        final @Nullable Nonterminal head;
        final @Nullable Symbol symbol;
        final Place next;

        Place(@Nullable Nonterminal head, @Nullable Symbol symbol, @Nullable Place next) {
            this.head = head;
            this.symbol = symbol;
            this.next = next == null ? this : next;
        }
    }

    /**
     * Once {@code awaited} has been read, the production that began at {@code origin} goes on at {@code then}.
     *
     * @param awaited null for an item that is ready to go on
     * @param origin null for the column that holds the item
     */
    private record Item(
            @Nullable Symbol awaited, Place then, @Nullable Column origin) {
        // Written out, since the generated ones are slow until the JVM has warmed up.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Item that
                    && then.equals(that.then)
                    && Objects.equals(origin, that.origin)
                    && Objects.equals(awaited, that.awaited);
        }

        @Override
        public int hashCode() {
            return (then.hashCode() * 31 + System.identityHashCode(origin))
                    * (awaited == null ? 1 : awaited.name().hashCode() | 1);
        }
    }

    /** All that the tokens so far mean for those to come. */
    public final class Column {
        private final Map<Symbol, List<Item>> carried;
        private final Map<Symbol, List<Item>> predicted;
        private final Map<Terminal, Column> moves = new HashMap<>(4);

        private Column(Set<Item> items) {
            carried = bySymbol(items);
            Set<Symbol> called = new HashSet<>(carried.keySet());
            called.removeIf(Terminal.class::isInstance);
            predicted = predictions.computeIfAbsent(called, IncrementalRecognizer.this::predict);
        }

        public boolean expects(Terminal terminal) {
            return carried.containsKey(terminal) || predicted.containsKey(terminal);
        }

        /** In the grammar's order, with the end of input last. */
        public List<Terminal> expected() {
            return grammar.lookaheads().stream().filter(this::expects).toList();
        }

        /** Empty if no sentence goes on with that token. */
        public Optional<Column> after(Terminal terminal) {
            Column known = moves.get(terminal);
            if (known == null && expects(terminal)) {
                known = columns.computeIfAbsent(scan(this, terminal), Column::new);
                moves.put(terminal, known);
            }
            return Optional.ofNullable(known);
        }

        /** Hands over the items that await the symbol, as items that await another. */
        private void pass(Symbol symbol, @Nullable Symbol awaited, Consumer<Item> receiver) {
            for (Map<Symbol, List<Item>> items : List.of(carried, predicted)) {
                List<Item> waiting = items.getOrDefault(symbol, List.of());
                budget.spend(waiting.size());
                for (Item item : waiting) {
                    receiver.accept(new Item(awaited, item.then(), item.origin() == null ? this : item.origin()));
                }
            }
        }
    }

    private final Grammar grammar;
    private final Nullability nullable;
    private final SearchBudget budget;
    private final Place beforeEnd = new Place(null, Terminal.END, null);
    private final List<Place> firstPlaces = new ArrayList<>();
    private final Map<Set<Item>, Column> columns = new HashMap<>();
    private final Map<Set<Symbol>, Map<Symbol, List<Item>>> predictions = new HashMap<>();
    private @Nullable Column anywhere;

    public IncrementalRecognizer(Grammar grammar, Nullability nullable, SearchBudget budget) {
        this.grammar = grammar;
        this.nullable = nullable;
        this.budget = budget;
        for (Production production : grammar.productions()) {
            Place place = new Place(production.head(), null, null);
            for (int dot = production.body().size() - 1; dot >= 0; dot--) {
                place = new Place(production.head(), production.body().get(dot), place);
            }
            firstPlaces.add(place);
        }
    }

    /** Before the first token of a sentence. */
    public Column start(Nonterminal start) {
        Set<Item> items = new LinkedHashSet<>(List.of(new Item(start, beforeEnd, null)));
        if (nullable.of(start)) {
            items.add(new Item(Terminal.END, beforeEnd, null));
        }
        return columns.computeIfAbsent(items, Column::new);
    }

    /** Empty if the budget ends first. */
    public Optional<Boolean> accepts(List<Terminal> sentence) {
        Optional<Column> column = Optional.of(start(grammar.start()));
        for (int i = 0; i < sentence.size() && column.isPresent(); i++) {
            if (budget.isSpent()) {
                return Optional.empty();
            }
            column = column.get().after(sentence.get(i));
        }
        return Optional.of(column.filter(last -> last.expects(Terminal.END)).isPresent());
    }

    /** At an unknown place in a sentence, from which the text after a mistake can be read. */
    public Column anywhere() {
        if (anywhere == null) {
            Set<Item> items = new LinkedHashSet<>(List.of(new Item(Terminal.END, beforeEnd, null)));
            grammar.written().forEach(any -> items.add(new Item(any, beforeEnd, null)));
            for (Place first : firstPlaces) {
                for (Place place = first; place.symbol != null; place = place.next) {
                    items.add(new Item(place.symbol, place.next, null));
                }
            }
            anywhere = new Column(items);
        }
        return anywhere;
    }

    /** Scans and completes. A nullable symbol is stepped over where it is awaited, as Aycock and Horspool do. */
    private Set<Item> scan(Column from, Terminal terminal) {
        Set<Item> result = new LinkedHashSet<>();
        Set<Item> seen = new HashSet<>();
        Deque<Item> todo = new ArrayDeque<>();
        Consumer<Item> add = item -> {
            if (seen.add(item)) {
                todo.add(item);
            }
        };
        from.pass(terminal, null, add);
        while (!todo.isEmpty()) {
            Item item = todo.remove();
            Place place = item.then();
            Column origin = item.origin();
            if (place.symbol == null) {
                if (origin != null && place.head != null) {
                    origin.pass(place.head, item.awaited(), add);
                }
            } else if (item.awaited() != null) {
                result.add(item);
            } else {
                add.accept(new Item(place.symbol, place.next, origin));
                if (nullable.of(place.symbol)) {
                    add.accept(new Item(null, place.next, origin));
                }
            }
        }
        return result;
    }

    private Map<Symbol, List<Item>> predict(Set<Symbol> called) {
        Set<Item> items = new LinkedHashSet<>();
        Set<Symbol> seen = new HashSet<>(called);
        Deque<Symbol> todo = new ArrayDeque<>(called);
        while (!todo.isEmpty()) {
            if (todo.remove() instanceof Nonterminal callee) {
                for (Production production : grammar.productionsOf(callee)) {
                    for (Place place = firstPlaces.get(production.index()); place.symbol != null; place = place.next) {
                        items.add(new Item(place.symbol, place.next, null));
                        if (seen.add(place.symbol)) {
                            todo.add(place.symbol);
                        }
                        if (!nullable.of(place.symbol)) {
                            break;
                        }
                    }
                }
            }
        }
        return bySymbol(items);
    }

    private Map<Symbol, List<Item>> bySymbol(Set<Item> items) {
        budget.spend(items.size());
        Map<Symbol, List<Item>> map = new HashMap<>();
        for (Item item : items) {
            map.computeIfAbsent(item.awaited(), unseen -> new ArrayList<>(2)).add(item);
        }
        return map;
    }
}
