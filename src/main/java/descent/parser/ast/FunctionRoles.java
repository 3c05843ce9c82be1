package descent.parser.ast;

import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.parser.Item;
import descent.parser.ParserDefinition;
import descent.parser.code.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What each rule's function hands back, in code that computes a result. */
public final class FunctionRoles {
    /** The roles. */
    public enum Role {
        /** It returns its own node or value. */
        PHRASE,
        /** It takes the result so far, adds a round to it, and calls itself: a tail, or a list. */
        LOOP,
        /** It ends the one rule that uses it, so it takes what that has read and finishes the result. */
        ENDING,
        /** It returns the parts that its caller needs. */
        PARTS
    }

    private final ParserDefinition parser;
    private final GrammarShape shape;
    private final Map<Symbol, List<Item>> uses = new HashMap<>();
    private final Set<Nonterminal> reachable = new LinkedHashSet<>();

    FunctionRoles(ParserDefinition parser, GrammarShape shape) {
        this.parser = parser;
        this.shape = shape;
        Deque<Nonterminal> todo = new ArrayDeque<>(List.of(parser.grammar().start()));
        while (!todo.isEmpty()) {
            Nonterminal rule = todo.remove();
            for (Production way : reachable.add(rule) ? parser.ways(rule) : List.<Production>of()) {
                for (Item site : parser.items(way)) {
                    if (site.next() instanceof Nonterminal used) {
                        uses.computeIfAbsent(used, unseen -> new ArrayList<>()).add(site);
                        todo.add(used);
                    }
                }
            }
        }
    }

    /** The written rules that a run can come to. */
    public List<Nonterminal> rules() {
        return parser.grammar().written().stream().filter(reachable::contains).toList();
    }

    /** Of a written rule. */
    public Role of(Symbol rule) {
        if (isList(rule) || shape.rules.isLoop(rule)) {
            return Role.LOOP;
        }
        if (!shape.rules.isFragment(rule)) {
            return Role.PHRASE;
        }
        List<Item> sites = uses.getOrDefault(rule, List.of());
        return sites.size() == 1 && !choosesToken(rule) && isLast(sites.get(0)) ? Role.ENDING : Role.PARTS;
    }

    /** Whether it is a phrase that lists items by recursion, so that its callers start the list and make its node. */
    public boolean isList(Symbol rule) {
        return shape.list(rule).isPresent();
    }

    /** The body without the symbol that starts the next round of a loop. */
    public List<Symbol> ownBody(Production production) {
        List<Symbol> body = parser.ownBody(production);
        return callsItself(production) ? body.subList(0, body.size() - 1) : body;
    }

    /** Whether the production is one of a loop's function, and ends in the call for the next round. */
    public boolean callsItself(Production production) {
        Nonterminal rule = parser.origin(production.head());
        List<Symbol> body = production.body();
        return !parser.grammar().isHelper(rule)
                && (isList(rule) || shape.rules.isLoop(rule))
                && !body.isEmpty()
                && body.get(body.size() - 1).equals(rule);
    }

    /** All the tokens of a choice among tokens share a variable. */
    public Variable variable(Item site) {
        Nonterminal head = site.production().head();
        if (parser.grammar().isHelper(site.next())) {
            return Variable.soFar(site.next());
        }
        return Variable.at(
                choosesToken(head)
                        ? parser.ways(head).stream()
                                .flatMap(way -> parser.items(way).stream())
                                .findFirst()
                                .orElseThrow()
                        : site);
    }

    /** Whether other tokens share the variable of the one at that place. */
    boolean isOneOfSeveral(Item site) {
        Nonterminal head = site.production().head();
        return choosesToken(head)
                && parser.ways(head).stream()
                                .filter(way -> !way.body().isEmpty())
                                .count()
                        > 1;
    }

    /** Whether the terminal stands between operands, or before one. */
    public boolean isOperator(Symbol terminal) {
        return shape.tokens.of(terminal).isOperator();
    }

    private boolean choosesToken(Symbol fragment) {
        return shape.rules.isFragment(fragment)
                && parser.ways((Nonterminal) fragment).stream()
                        .allMatch(way -> way.body().isEmpty()
                                || (way.body().size() == 1 && way.body().get(0) instanceof Terminal));
    }

    /** Whether nothing comes after it in the phrase or the round that it is a part of. */
    private boolean isLast(Item site) {
        Nonterminal head = parser.origin(site.production().head());
        if (site.dot() != ownBody(site.production()).size() - 1) {
            return false;
        }
        if (!shape.rules.isFragment(head) || shape.rules.isLoop(head)) {
            return true;
        }
        return parser.grammar().isHelper(head) ? isLast(parser.site(head).orElseThrow()) : of(head) == Role.ENDING;
    }
}
