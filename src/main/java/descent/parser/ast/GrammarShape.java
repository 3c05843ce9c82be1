package descent.parser.ast;

import descent.analysis.Analysis;
import descent.grammar.Grammar;
import descent.grammar.NodeName;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.parser.ParserDefinition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** All that the AST takes from a grammar: the roles of its symbols, its lists, its grouping brackets, and its author's names. */
final class GrammarShape {
    final Analysis analysis;
    final TokenRoles tokens;
    final RuleRoles rules;
    private final Grammar grammar;
    private final Map<Symbol, ListShape> lists = new HashMap<>();
    private final Map<Symbol, Object> outlines = new HashMap<>();
    private final Map<List<Object>, String> names = new HashMap<>();
    private final Map<List<Symbol>, Boolean> groupings = new HashMap<>();

    GrammarShape(ParserDefinition parser) {
        analysis = parser.asWritten();
        grammar = analysis.grammar();
        tokens = new TokenRoles(parser.lesson(), parser.lexer());
        rules = new RuleRoles(analysis, tokens);
        for (Nonterminal rule : grammar.written()) {
            ListShape.ofRule(rule, grammar.productionsOf(rule), tokens)
                    .filter(list -> !rules.isFragment(rule))
                    .ifPresent(list -> lists.put(rule, list));
        }
        for (NodeName named : parser.lesson().nodeNames()) {
            grammar.productions().stream()
                    .filter(production -> production.spans().contains(named.alternative()))
                    .findFirst()
                    .ifPresent(
                            production -> names.putIfAbsent(key(production.head(), production.body()), named.name()));
        }
    }

    /** For a phrase that lists items by recursion. */
    Optional<ListShape> list(Symbol rule) {
        return Optional.ofNullable(lists.get(rule));
    }

    /** For a loop by itself. */
    ListShape loop(Symbol loop) {
        List<List<Symbol>> rounds = rules.rounds(loop);
        return ListShape.ofRounds(
                rounds.size() == 1 ? rounds.get(0) : List.of(),
                analysis.nullable().of(loop),
                tokens);
    }

    /** The list that the symbol at that place goes on with, as the loop of <code>x { "," x }</code> does. */
    Optional<ListShape> separatedList(List<Symbol> body, int at) {
        List<List<Symbol>> rounds = rules.isLoop(body.get(at)) ? rules.rounds(body.get(at)) : List.of();
        if (rounds.size() != 1 || rounds.get(0).size() - 1 > at) {
            return Optional.empty();
        }
        List<Symbol> item = rounds.get(0).subList(1, rounds.get(0).size());
        return ListShape.separatorAt(rounds.get(0), 0, tokens)
                .filter(any -> outline(item).equals(outline(body.subList(at - item.size(), at))))
                .map(separator ->
                        new ListShape(item, Optional.of(separator), ListShape.Placing.BEFORE_ALL_BUT_FIRST, false));
    }

    boolean hasNames() {
        return !names.isEmpty();
    }

    /** What the author calls that production's node. */
    Optional<String> name(Symbol head, List<Symbol> body) {
        return names.isEmpty() ? Optional.empty() : Optional.ofNullable(names.get(key((Nonterminal) head, body)));
    }

    /**
     * Whether {@code rule → ( inner )} only groups: what is inside can come down to the rule again, and is no list. A list with
     * commas is an expression all the same where operators lie on the way, as in C.
     */
    boolean groups(Symbol rule, Symbol inner) {
        return groupings.computeIfAbsent(List.of(rule, inner), unseen -> {
            Set<Symbol> chain = chain(inner);
            List<ListShape> listed = chain.stream().flatMap(this::listsIn).toList();
            return chain.contains(rule)
                    && !analysis.nullable().of(inner)
                    && listed.stream().allMatch(list -> list.separator().isPresent())
                    && (listed.isEmpty() || chain.stream().anyMatch(this::hasInfix));
        });
    }

    /** Whether the start rule only adds an end to another, as in {@code S → E $}. Every input has that, so it says nothing. */
    boolean onlyEnds(Symbol rule) {
        List<Production> all = rules.productions(rule);
        List<Symbol> body = all.size() == 1 ? all.get(0).body() : List.of();
        return rule.equals(grammar.start())
                && !rules.isUsedElsewhere(rule)
                && body.size() == 2
                && rules.isOperand(body.get(0))
                && tokens.of(body.get(1)).canEnd();
    }

    /** The symbol, and all that it can come down to while the rest vanishes. */
    private Set<Symbol> chain(Symbol top) {
        Set<Symbol> found = new HashSet<>(Set.of(top));
        Deque<Symbol> todo = new ArrayDeque<>(found);
        while (!todo.isEmpty()) {
            for (Production production : rules.productions(todo.remove())) {
                List<Symbol> solid = production.body().stream()
                        .filter(symbol -> !analysis.nullable().of(symbol))
                        .toList();
                if (solid.size() == 1 && found.add(solid.get(0))) {
                    todo.add(solid.get(0));
                }
            }
        }
        return found;
    }

    private Stream<ListShape> listsIn(Symbol symbol) {
        if (rules.isLoop(symbol)) {
            return Stream.of(loop(symbol));
        }
        return Stream.concat(
                list(symbol).stream(),
                rules.productions(symbol).stream()
                        .map(Production::body)
                        .filter(body -> body.size() == 2 && rules.isLoop(body.get(1)) && !rules.applies(body.get(1)))
                        .filter(body -> rules.isOperand(body.get(0)))
                        .map(body -> separatedList(body, 1).orElseGet(() -> loop(body.get(1)))));
    }

    private boolean hasInfix(Symbol rule) {
        return rules.productions(rule).stream()
                .map(Production::body)
                .anyMatch(body -> body.size() > 1
                        && rules.isOperand(body.get(0))
                        && analysis.first().of(body.subList(1, 2)).stream()
                                .anyMatch(next -> tokens.of(next).isOperator()));
    }

    private List<Object> key(Nonterminal head, List<Symbol> body) {
        boolean loopsBack = grammar.isHelper(head) && !body.isEmpty() && rules.repeats(head, body.get(body.size() - 1));
        return List.of(grammar.owner(head), outline(loopsBack ? body.subList(0, body.size() - 1) : body));
    }

    /** The symbols, with each group in brackets as what it holds, since two that are written alike have different names. */
    private List<Object> outline(List<Symbol> symbols) {
        List<Object> outline = new ArrayList<>();
        for (Symbol symbol : symbols) {
            if (grammar.isHelper(symbol) && !outlines.containsKey(symbol)) {
                outlines.put(
                        symbol,
                        List.of(
                                grammar.helper(symbol).orElseThrow().kind(),
                                rules.rounds(symbol).stream().map(this::outline).toList()));
            }
            outline.add(outlines.getOrDefault(symbol, symbol));
        }
        return outline;
    }
}
