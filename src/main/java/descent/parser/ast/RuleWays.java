package descent.parser.ast;

import descent.grammar.Helper;
import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.parser.Item;
import descent.parser.ParserDefinition;
import descent.parser.code.Variable;
import descent.source.Cancellation;
import descent.source.RefusalException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Goes through the ways to read a rule, and gives each as a small tree whose tokens, phrases and loops stand for variables. */
final class RuleWays {
    /** The options of one production multiply. */
    private static final int MOST_WAYS = 600;

    private static final int DEEPEST = 250;

    /** What a token, a phrase or a loop of those trees stands for. */
    record Leaf(Item site, Variable variable, Template.Binding binding, boolean isEmptyLoop) {}

    private record Body(List<SyntaxNode> nodes, List<Production> taken) {}

    private final ParserDefinition parser;
    private final GrammarShape shape;
    private final FunctionRoles roles;
    private final Map<SyntaxNode, Leaf> leaves = new HashMap<>();
    private final Map<SyntaxNode, List<Production>> taken = new HashMap<>();
    private final Map<AstNode, Leaf> results = new HashMap<>();

    /** A tree's nodes have no steps, so that of an empty option is an index into this: the one thing that it could hold. */
    private final List<Optional<Variable>> options = new ArrayList<>(List.of(Optional.empty()));

    RuleWays(ParserDefinition parser, GrammarShape shape, FunctionRoles roles) {
        this.parser = parser;
        this.shape = shape;
        this.roles = roles;
    }

    /** Of a phrase, or of one round of a loop. Those for left recursion are nodes of their rule, and start with {@code first}. */
    List<SyntaxNode> of(Nonterminal rule, List<SyntaxNode> first) throws RefusalException {
        Nonterminal symbol = parser.grammar().isHelper(rule, Helper.Kind.TAIL)
                ? parser.grammar().owner(rule)
                : rule;
        List<SyntaxNode> ways = new ArrayList<>();
        for (Production production : parser.ways(rule)) {
            for (Body body : bodies(production, List.of(), 0)) {
                ways.add(node(symbol, joined(new Body(first, List.of()), body), 0));
            }
        }
        return ways;
    }

    Optional<Leaf> leaf(SyntaxNode node) {
        return Optional.ofNullable(leaves.get(node));
    }

    Optional<Leaf> leaf(AstNode result) {
        return Optional.ofNullable(results.get(result));
    }

    List<Production> taken(SyntaxNode node) {
        return taken.getOrDefault(node, List.of());
    }

    /** The variable that is absent for want of that part, if the part would be that and no more. */
    Optional<Variable> wanting(Row.Absent part) {
        return options.get(part.step());
    }

    static SyntaxNode empty(Symbol symbol) {
        return new SyntaxNode(symbol, List.of(), 0, false, null);
    }

    private List<Body> bodies(Production production, List<Item> calls, int depth) throws RefusalException {
        Cancellation.check();
        List<Body> bodies = List.of(new Body(List.of(), List.of(production)));
        int own = roles.ownBody(production).size();
        for (Item site : parser.items(production)) {
            List<Body> ends = site.dot() < own
                    ? ends(site, calls, depth)
                    : List.of(new Body(
                            parser.grammar().isHelper(site.next(), Helper.Kind.TAIL)
                                    ? List.of()
                                    : List.of(empty(site.next())),
                            List.of()));
            if ((long) bodies.size() * ends.size() > MOST_WAYS) {
                throw tooVaried(production);
            }
            bodies = bodies.stream()
                    .flatMap(body -> ends.stream().map(end -> joined(body, end)))
                    .toList();
        }
        return bodies;
    }

    /** What is left after a shared prefix joins the rule, and a fragment is a node in it. */
    private List<Body> ends(Item site, List<Item> calls, int depth) throws RefusalException {
        Symbol symbol = site.next();
        boolean isSuffix = parser.grammar().isHelper(symbol, Helper.Kind.SUFFIX);
        if (!isSuffix && (!shape.rules.isFragment(symbol) || shape.rules.isLoop(symbol))) {
            return leaves(site, calls).stream()
                    .map(leaf -> new Body(List.of(leaf), List.of()))
                    .toList();
        }
        if (depth > DEEPEST) {
            throw tooVaried(site.production());
        }

        Nonterminal fragment = (Nonterminal) symbol;
        List<Item> inner = parser.grammar().isHelper(fragment) || roles.of(fragment) == FunctionRoles.Role.ENDING
                ? calls
                : Stream.concat(calls.stream(), Stream.of(site)).toList();
        List<Body> bodies = new ArrayList<>();
        for (Production production : Stream.concat(parser.ways(fragment).stream(), parser.exit(fragment).stream())
                .toList()) {
            bodies.addAll(bodies(production, inner, depth + 1));
        }
        if (isSuffix) {
            return bodies;
        }
        List<SyntaxNode> held =
                bodies.stream().flatMap(body -> body.nodes().stream()).toList();
        options.add(
                held.size() == 1 && held.get(0).result != null
                        ? leaf(held.get(0)).map(Leaf::variable)
                        : Optional.empty());
        int option = options.size() - 1;
        return bodies.stream()
                .map(body -> new Body(List.of(node(fragment, body, option)), List.of()))
                .toList();
    }

    /** A row can depend on whether a loop of operators went round, and a value on the sign that a pattern matched. */
    private List<SyntaxNode> leaves(Item site, List<Item> calls) {
        Symbol symbol = site.next();
        Variable variable = roles.variable(site).through(calls);
        List<SyntaxNode> nodes = new ArrayList<>();
        if (shape.rules.isLoop(symbol)) {
            boolean mayBeEmpty =
                    shape.rules.applies(symbol) && shape.analysis.nullable().of(symbol);
            for (boolean isEmpty : mayBeEmpty ? List.of(false, true) : List.of(false)) {
                // With no child at all, the reader would pass it by.
                SyntaxNode loop = new SyntaxNode(symbol, List.of(empty(symbol)), 0, false, null);
                leaves.put(loop, new Leaf(site, variable, new Template.Binding(symbol, ""), isEmpty));
                nodes.add(loop);
            }
            return nodes;
        }
        for (String sign : signs(symbol)) {
            SyntaxNode node = empty(symbol);
            Leaf leaf = new Leaf(site, variable, new Template.Binding(symbol, sign), false);
            node.result = AstNode.leaf(sign, 0);
            leaves.put(node, leaf);
            results.put(node.result, leaf);
            nodes.add(node);
        }
        return nodes;
    }

    private List<String> signs(Symbol symbol) {
        boolean varies = parser.policy().style() == Policy.Style.EVALUATE
                && symbol instanceof Terminal terminal
                && roles.isOperator(terminal)
                && shape.tokens.arithmeticSign(terminal).isEmpty();
        return Stream.of("+", "-", "*", "/", "")
                .filter(sign -> sign.isEmpty()
                        || (varies
                                && symbol.equals(parser.lexer().matchAt(sign, 0).type())))
                .toList();
    }

    private SyntaxNode node(Symbol symbol, Body body, int option) {
        SyntaxNode node = new SyntaxNode(symbol, body.nodes(), option, false, null);
        taken.put(node, body.taken());
        return node;
    }

    private RefusalException tooVaried(Production production) {
        return new RefusalException("An alternative of " + parser.grammar().owner(production.head()) + " has more than "
                + MOST_WAYS + " combinations of options. Give some of its parts rules of their own.");
    }

    private static Body joined(Body first, Body second) {
        return new Body(
                Stream.concat(first.nodes().stream(), second.nodes().stream()).toList(),
                Stream.concat(first.taken().stream(), second.taken().stream()).toList());
    }
}
