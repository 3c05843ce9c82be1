package descent.parser;

import descent.analysis.Analysis;
import descent.grammar.Grammar;
import descent.grammar.Helper;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.source.Cancellation;
import descent.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Left-factors alternatives that conflict and start alike, so that a function reads their shared prefix and chooses
 * after it. An LL(1) grammar comes out with the productions that it had.
 */
final class SharedPrefixHelpers {
    /** What is left to read of one or more written alternatives. */
    private record Rest(List<Symbol> symbols, List<Span> spans) {}

    /** A nonterminal still to be added; {@code origin} is the one whose alternatives these are parts of. */
    private record Pending(Nonterminal name, Nonterminal origin, List<Rest> rests) {}

    private final Analysis analysis;
    private final Grammar grammar;
    private final Grammar.Builder builder;
    private final Queue<Pending> pending = new ArrayDeque<>();
    private final Set<Symbol> queued = new HashSet<>();
    private final Map<Symbol, Integer> shapes = new HashMap<>();
    private final Map<Object, Integer> shapeNumbers = new HashMap<>();

    private final boolean merges;

    private SharedPrefixHelpers(Analysis analysis, boolean merges) {
        this.merges = merges;
        this.analysis = analysis;
        grammar = analysis.grammar();
        builder =
                new Grammar.Builder(Stream.<Symbol>concat(grammar.nonterminals().stream(), grammar.terminals().stream())
                        .toList());
    }

    /** The factored grammar, in which each nonterminal's helpers come right after it. A backtracking parser merges nothing. */
    static Grammar of(Analysis analysis, boolean merges) {
        SharedPrefixHelpers factoring = new SharedPrefixHelpers(analysis, merges);
        for (Nonterminal written : analysis.grammar().written()) {
            factoring.enqueue(written);
            while (!factoring.pending.isEmpty()) {
                Cancellation.check();
                factoring.factor(factoring.pending.remove());
            }
        }
        return factoring.builder.build(analysis.grammar().start());
    }

    /** Queues a nonterminal's alternatives, with those that are written twice made one. */
    private void enqueue(Nonterminal name) {
        Map<List<Integer>, Rest> distinct = new LinkedHashMap<>();
        for (Production production : grammar.productionsOf(name)) {
            distinct.putIfAbsent(
                    production.body().stream().map(this::shape).toList(),
                    new Rest(production.body(), production.spans()));
        }
        grammar.helper(name).ifPresent(helper -> builder.declare(name, helper));
        pending.add(new Pending(name, name, List.copyOf(distinct.values())));
    }

    private void factor(Pending rule) {
        Map<Integer, List<Rest>> byOpener = rule.rests().stream().collect(Collectors.groupingBy(this::opener));
        Map<Integer, Boolean> merged = new HashMap<>();
        for (Rest rest : rule.rests()) {
            List<Rest> alike = byOpener.getOrDefault(opener(rest), List.of());
            boolean isFirst = !merged.containsKey(opener(rest));
            if (!merged.computeIfAbsent(opener(rest), opener -> shouldMerge(rule.origin(), alike))) {
                add(rule.name(), rest.symbols(), rest.spans());
            } else if (isFirst) {
                merge(rule, alike);
            }
        }
    }

    /** Left recursion stays as it was written: factoring would not cure it, only disguise it. */
    private boolean shouldMerge(Nonterminal origin, List<Rest> alike) {
        return merges
                && alike.size() > 1
                && !analysis.table()
                        .contested(origin, alike.stream().map(Rest::symbols).toList())
                        .isEmpty()
                && !startsLeftRecursion(origin, alike.get(0));
    }

    private boolean startsLeftRecursion(Nonterminal origin, Rest rest) {
        return grammar.productionsOf(origin).stream().anyMatch(p -> p.body().equals(rest.symbols()))
                && analysis.leftRecursion()
                        .wayBack(origin, rest.symbols().subList(0, 1))
                        .isPresent();
    }

    private void merge(Pending rule, List<Rest> alike) {
        int length = sharedLength(alike);
        List<Span> spans = alike.stream().flatMap(rest -> rest.spans().stream()).toList();
        Nonterminal suffix = builder.fresh(new Helper(Helper.Kind.SUFFIX, grammar.owner(rule.origin()), spans.get(0)));
        List<Symbol> body = new ArrayList<>(alike.get(0).symbols().subList(0, length));
        body.add(suffix);
        add(rule.name(), body, spans);
        pending.add(new Pending(
                suffix,
                rule.origin(),
                alike.stream()
                        .map(rest -> new Rest(
                                rest.symbols().subList(length, rest.symbols().size()), rest.spans()))
                        .toList()));
    }

    private int sharedLength(List<Rest> alike) {
        List<Symbol> model = alike.get(0).symbols();
        int length = model.size();
        for (Rest rest : alike) {
            int shared = 0;
            while (shared < Math.min(length, rest.symbols().size())
                    && shape(model.get(shared)) == shape(rest.symbols().get(shared))) {
                shared++;
            }
            length = shared;
        }
        return length;
    }

    private void add(Nonterminal head, List<Symbol> body, List<Span> spans) {
        builder.add(head, body, spans);
        for (Symbol symbol : body) {
            if (symbol instanceof Nonterminal helper && grammar.isHelper(helper) && queued.add(helper)) {
                enqueue(helper);
            }
        }
    }

    private int opener(Rest rest) {
        return rest.symbols().isEmpty() ? -1 : shape(rest.symbols().get(0));
    }

    /** A number that two symbols share if they are the same, or are helpers for the same EBNF. */
    private int shape(Symbol symbol) {
        Integer known = shapes.get(symbol);
        if (known != null) {
            return known;
        }
        Object description = symbol;
        if (symbol instanceof Nonterminal name && grammar.isHelper(name)) {
            List<Object> parts =
                    new ArrayList<>(List.of(grammar.helper(name).orElseThrow().kind()));
            if (!grammar.isHelper(name, Helper.Kind.AGAIN) && !grammar.isHelper(name, Helper.Kind.TAIL)) {
                for (Production production : grammar.productionsOf(name)) {
                    List<Integer> body = new ArrayList<>();
                    for (Symbol part : production.body()) {
                        body.add(part.equals(name) ? -1 : shape(part));
                    }
                    parts.add(body);
                }
            }
            description = parts;
        }
        int number = shapeNumbers.computeIfAbsent(description, unseen -> shapeNumbers.size());
        shapes.put(symbol, number);
        return number;
    }
}
