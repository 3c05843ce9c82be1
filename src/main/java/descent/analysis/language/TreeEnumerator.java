package descent.analysis.language;

import descent.analysis.Nullability;
import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.source.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.Stream;

/**
 * Lists a grammar's sentences, one length after another, with up to two trees for each. It stops at a budget of work, so
 * it ends on any grammar; a length that it could not finish does not count as searched.
 */
public final class TreeEnumerator {
    /** The work that a search from the window or the command line may do: well under a second. */
    public static final int USUAL_BUDGET = 400_000;

    public static final int LONGEST = 20;

    /** Bodies are split by recursion, and a string has a char for each terminal. */
    private static final int LONGEST_BODY = 500;

    /** A new tree for a string, whose consequences for rules such as A → B are still to be drawn. */
    private record News(Nonterminal head, String string, ParseTree tree) {}

    /** A symbol in a body whose other symbols can all vanish. */
    private record Alone(Production production, int at) {}

    private final Grammar grammar;
    private final Nullability nullable;
    private final Map<Symbol, List<Map<String, List<ParseTree>>>> strings = new HashMap<>();
    private final Map<Symbol, List<Alone>> alone = new HashMap<>();
    private final Queue<News> news = new ArrayDeque<>();
    private long budget;
    private int length = -1;

    public TreeEnumerator(Grammar grammar, long budget) {
        this.grammar = grammar;
        this.budget = budget;
        nullable = new Nullability(grammar);
        if (grammar.terminals().size() > Character.MAX_VALUE
                || grammar.productions().stream().anyMatch(p -> p.body().size() > LONGEST_BODY)) {
            this.budget = -1;
        }
        grammar.nonterminals().forEach(a -> strings.put(a, new ArrayList<>()));
        for (Terminal terminal : grammar.terminals()) {
            strings.put(
                    terminal,
                    List.of(
                            Map.of(),
                            Map.of(
                                    String.valueOf((char) grammar.indexOf(terminal)),
                                    List.of(new ParseTree(terminal, List.of())))));
        }
        for (Production production : grammar.productions()) {
            long solid = production.body().stream()
                    .filter(symbol -> !nullable.of(symbol))
                    .count();
            for (int i = 0; i < production.body().size() && solid <= 1; i++) {
                Symbol symbol = production.body().get(i);
                if (symbol instanceof Nonterminal && (solid == 0 || !nullable.of(symbol))) {
                    alone.computeIfAbsent(symbol, unseen -> new ArrayList<>()).add(new Alone(production, i));
                }
            }
        }
    }

    /** Searches on until that length is done; false if the budget ends first. */
    public boolean reaches(int wanted) {
        while (length < Math.min(wanted, LONGEST) && budget >= 0) {
            grow(length + 1);
            length += budget >= 0 ? 1 : 0;
        }
        return length >= wanted;
    }

    /** The greatest length that is done; -1 before any is. */
    public int searched() {
        return length;
    }

    /** The sentences of a length that is done. */
    public Stream<List<Terminal>> sentences(int size) {
        return of(grammar.start(), size).keySet().stream().map(this::decode);
    }

    /** A sentence of a length that is done, with two trees, if it has one. */
    public Optional<Ambiguity.Witness> ambiguous(int size) {
        return of(grammar.start(), size).entrySet().stream()
                .filter(entry -> entry.getValue().size() > 1)
                .findFirst()
                .map(entry -> new Ambiguity.Witness(
                        decode(entry.getKey()),
                        entry.getValue().get(0),
                        entry.getValue().get(1)));
    }

    private List<Terminal> decode(String string) {
        return string.chars().mapToObj(grammar.lookaheads()::get).toList();
    }

    private void grow(int size) {
        grammar.nonterminals().forEach(a -> strings.getOrDefault(a, List.of()).add(new LinkedHashMap<>()));
        if (size == 0) {
            findEmptyTrees();
            return;
        }
        grammar.productions().forEach(production -> split(production, size, "", new ArrayList<>()));
        while (!news.isEmpty() && budget >= 0) {
            News next = news.remove();
            for (Alone use : alone.getOrDefault(next.head(), List.of())) {
                List<List<ParseTree>> parts = new ArrayList<>(
                        use.production().body().stream().map(this::emptyTrees).toList());
                parts.set(use.at(), List.of(next.tree()));
                combine(use.production(), next.string(), parts);
            }
        }
    }

    /** Cycles such as S → S S S | ε give ε endlessly many trees; the second is found in a later round. */
    private void findEmptyTrees() {
        Map<Production, Integer> made = new HashMap<>();
        do {
            news.clear();
            for (Production production : grammar.productions()) {
                List<List<ParseTree>> parts =
                        production.body().stream().map(this::emptyTrees).toList();
                if (parts.stream().noneMatch(List::isEmpty)) {
                    List<ParseTree> trees = trees(production, parts);
                    trees.subList(made.getOrDefault(production, 0), trees.size())
                            .forEach(tree -> add(production.head(), "", tree));
                    made.put(production, trees.size());
                }
            }
            Cancellation.check();
        } while (!news.isEmpty());
    }

    /** Every way to share the length among the body's symbols in which no nonterminal has all of it. */
    private void split(Production production, int size, String so, List<List<ParseTree>> parts) {
        int left = size - so.length();
        int symbolsLeft = production.body().size() - parts.size();
        if (--budget < 0 || symbolsLeft == 0) {
            if (budget >= 0 && left == 0) {
                combine(production, so, parts);
            }
            return;
        }
        Symbol symbol = production.body().get(parts.size());
        int needed = 0;
        for (Symbol later :
                production.body().subList(parts.size() + 1, production.body().size())) {
            needed += nullable.of(later) ? 0 : 1;
        }
        int most = Math.min(left - needed, symbol instanceof Terminal ? 1 : size - 1);
        for (int part = symbolsLeft == 1 ? left : 0; part <= most; part++) {
            for (Map.Entry<String, List<ParseTree>> piece : of(symbol, part).entrySet()) {
                parts.add(piece.getValue());
                split(production, size, so + piece.getKey(), parts);
                parts.remove(parts.size() - 1);
                if (budget < 0) {
                    return;
                }
            }
        }
    }

    private void combine(Production production, String string, List<List<ParseTree>> parts) {
        Cancellation.check();
        budget--;
        trees(production, parts).forEach(tree -> add(production.head(), string, tree));
    }

    /** The tree of each part's first; and a second, if some part has one. */
    private static List<ParseTree> trees(Production production, List<List<ParseTree>> parts) {
        List<ParseTree> usual = new ArrayList<>(parts.size());
        parts.forEach(part -> usual.add(part.get(0)));
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i).size() > 1) {
                List<ParseTree> other = new ArrayList<>(usual);
                other.set(i, parts.get(i).get(1));
                return List.of(new ParseTree(production.head(), usual), new ParseTree(production.head(), other));
            }
        }
        return List.of(new ParseTree(production.head(), usual));
    }

    private void add(Nonterminal head, String string, ParseTree tree) {
        List<ParseTree> known = of(head, string.length()).computeIfAbsent(string, unseen -> new ArrayList<>(1));
        if (known.size() < 2) {
            known.add(tree);
            news.add(new News(head, string, tree));
        }
    }

    /** The trees by which the symbol derives ε. Length 0 must be done. */
    List<ParseTree> emptyTrees(Symbol symbol) {
        return of(symbol, 0).getOrDefault("", List.of());
    }

    private Map<String, List<ParseTree>> of(Symbol symbol, int size) {
        List<Map<String, List<ParseTree>>> bySize = strings.getOrDefault(symbol, List.of());
        return size < bySize.size() ? bySize.get(size) : Map.of();
    }
}
