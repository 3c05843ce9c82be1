package descent.grammar;

import descent.source.Cancellation;
import descent.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A context-free grammar in plain BNF. Symbols keep the order in which they were written. */
public final class Grammar {
    /** The most that Descent reads, or lets a transformation make. */
    public static final int MOST_PRODUCTIONS = 10_000;

    private final Nonterminal start;
    private final List<Production> productions;
    private final Map<Nonterminal, Helper> helpers;
    private final Map<Nonterminal, List<Production>> byHead = new LinkedHashMap<>();
    private final Map<Symbol, Integer> indexes = new HashMap<>();
    private final List<Nonterminal> nonterminals;
    private final List<Terminal> lookaheads;

    private Grammar(
            Nonterminal start,
            List<Production> productions,
            Map<Nonterminal, Helper> helpers,
            Set<Terminal> terminals) {
        this.start = start;
        this.productions = List.copyOf(productions);
        // The parser asks about every symbol that it pushes, and most are no helpers: Map.copyOf is slow to say so.
        this.helpers = new HashMap<>(helpers);
        productions.forEach(
                p -> byHead.computeIfAbsent(p.head(), head -> new ArrayList<>()).add(p));
        byHead.replaceAll((head, list) -> List.copyOf(list));
        nonterminals = List.copyOf(byHead.keySet());
        lookaheads = Stream.concat(terminals.stream(), Stream.of(Terminal.END)).toList();
        for (List<? extends Symbol> symbols : List.of(nonterminals, lookaheads)) {
            for (int i = 0; i < symbols.size(); i++) {
                indexes.put(symbols.get(i), i);
            }
        }
    }

    public Nonterminal start() {
        return start;
    }

    public List<Production> productions() {
        return productions;
    }

    public List<Production> productionsOf(Nonterminal head) {
        return byHead.getOrDefault(head, List.of());
    }

    /** With the helpers. */
    public List<Nonterminal> nonterminals() {
        return nonterminals;
    }

    /** Without the helpers. */
    public List<Nonterminal> written() {
        return nonterminals.stream().filter(a -> !isHelper(a)).toList();
    }

    public List<Terminal> terminals() {
        return lookaheads.subList(0, lookaheads.size() - 1);
    }

    /** The terminals, then the end of input: the columns of the table. */
    public List<Terminal> lookaheads() {
        return lookaheads;
    }

    /** A symbol's place in {@link #nonterminals} or {@link #lookaheads}, or -1. */
    public int indexOf(Symbol symbol) {
        return indexes.getOrDefault(symbol, -1);
    }

    public boolean hasHelpers() {
        return !helpers.isEmpty();
    }

    public boolean isHelper(Symbol symbol) {
        return helpers.containsKey(symbol);
    }

    public boolean isHelper(Symbol symbol, Helper.Kind kind) {
        Helper helper = helpers.get(symbol);
        return helper != null && helper.kind() == kind;
    }

    public Optional<Helper> helper(Symbol symbol) {
        return Optional.ofNullable(helpers.get(symbol));
    }

    /** The written nonterminal that this one is, or is a part of. */
    public Nonterminal owner(Nonterminal nonterminal) {
        return helper(nonterminal).map(Helper::owner).orElse(nonterminal);
    }

    /** Collects productions, numbers them, and finds unused names for helpers. */
    public static final class Builder {
        private static final int MOST_PRIMES = 3;

        private final List<Production> productions = new ArrayList<>();
        private final Map<Nonterminal, Helper> helpers = new HashMap<>();
        private final Set<Terminal> terminals = new LinkedHashSet<>();
        private final Set<String> names = new HashSet<>();
        private final Map<String, Integer> attempts = new HashMap<>();

        /** Starts from the symbols that exist already, in their order. */
        public Builder(Collection<? extends Symbol> symbols) {
            for (Symbol symbol : symbols) {
                names.add(symbol.name());
                if (symbol instanceof Terminal terminal) {
                    terminals.add(terminal);
                }
            }
        }

        public void add(Nonterminal head, List<Symbol> body, List<Span> spans) {
            productions.add(new Production(productions.size(), head, List.copyOf(body), List.copyOf(spans)));
        }

        public void declare(Nonterminal name, Helper helper) {
            helpers.put(name, helper);
        }

        /** Declares a helper under a new name: {@code E'} for a suffix or a tail, {@code E_loop} and the like for EBNF. */
        public Nonterminal fresh(Helper helper) {
            boolean primed = helper.kind() == Helper.Kind.SUFFIX || helper.kind() == Helper.Kind.TAIL;
            String stem = helper.owner().name()
                    + switch (helper.kind()) {
                        case GROUP -> "_group";
                        case OPTION -> "_opt";
                        case LOOP -> "_loop";
                        case REPEAT -> "_rep";
                        case AGAIN -> "_more";
                        case SUFFIX, TAIL -> "'";
                    };
            while (true) {
                int n = attempts.merge(stem, 1, Integer::sum);
                String name = n == 1 ? stem : primed && n <= MOST_PRIMES ? stem + "'".repeat(n - 1) : stem + n;
                if (names.add(name)) {
                    Nonterminal nonterminal = new Nonterminal(name);
                    declare(nonterminal, helper);
                    return nonterminal;
                }
            }
        }

        public Grammar build(Nonterminal start) {
            return new Grammar(start, productions, helpers, terminals);
        }
    }

    /** The symbol, and those that it can come down to with nothing beside them. */
    public Set<Symbol> aliasesOf(Symbol symbol) {
        Set<Symbol> found = new LinkedHashSet<>();
        Deque<Symbol> todo = new ArrayDeque<>(List.of(symbol));
        while (!todo.isEmpty()) {
            Cancellation.check();
            Symbol next = todo.remove();
            if (found.add(next) && next instanceof Nonterminal rule) {
                productionsOf(rule).stream()
                        .filter(production -> production.body().size() == 1)
                        .forEach(production -> todo.add(production.body().get(0)));
            }
        }
        return found;
    }
}
