package descent.parser.ast;

import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.parser.Item;
import descent.parser.ParserDefinition;
import descent.parser.code.Expression;
import descent.parser.code.Operation;
import descent.parser.code.Variable;
import descent.source.RefusalException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** For code that evaluates or builds an AST: the result of each way through each rule, and of each round of each loop. */
public final class Templates {
    private final ParserDefinition parser;
    private final GrammarShape shape;
    private final FunctionRoles roles;
    private final RuleWays ways;
    private final TemplateReader reader;
    private final Map<Nonterminal, Set<Template>> ends = new HashMap<>();
    private final Map<Item, Set<Template>> starts = new HashMap<>();
    private final Map<Symbol, Expression> listNodes = new HashMap<>();
    private final Set<TemplateReader.LoopUse> loopUses = new HashSet<>();

    /** In the style of the parser's policy. */
    public Templates(ParserDefinition parser) throws RefusalException {
        this.parser = parser;
        FormTable forms = new FormTable(parser);
        shape = forms.shape;
        roles = new FunctionRoles(parser, shape);
        ways = new RuleWays(parser, shape, roles);
        reader = new TemplateReader(parser, forms, roles, ways);

        for (Nonterminal rule : roles.rules()) {
            if (roles.isList(rule)) {
                addList(rule);
            } else if (!shape.rules.isFragment(rule)) {
                addPhrase(rule);
            }
        }
    }

    public FunctionRoles roles() {
        return roles;
    }

    /** Of a phrase, or of a round of a loop. */
    public List<Template> ends(Nonterminal rule) {
        return List.copyOf(ends.getOrDefault(rule, Set.of()));
    }

    /** The result of the loop at that place, before its first round. */
    public List<Template> starts(Item loop) {
        return List.copyOf(starts.getOrDefault(loop, Set.of()));
    }

    /** What reads the token or the phrase at that place. */
    public Expression read(Item site) {
        Expression list = listNodes.get(site.next());
        if (list == null) {
            return new Expression.Read(site, List.of());
        }
        Expression read = new Expression.Read(site, List.of(reader.emptyList()));
        // A list with no value must be read all the same.
        return list.is(Operation.NO_VALUE)
                ? Operation.ONLY.of(list, read)
                : list.replacing(Variable.soFar(site.next()), read);
    }

    /** What to say where two ways need different code, and nothing that the function holds tells them apart. */
    public RefusalException unclear(Nonterminal rule) {
        return new RefusalException(
                "What " + parser.grammar().owner(rule)
                        + " makes of its parts depends on more than its function can see. Give its groups, or each use of it, a rule of their own.");
    }

    private void addPhrase(Nonterminal rule) throws RefusalException {
        for (SyntaxNode way : ways.of(rule, List.of())) {
            add(rule, way, Optional.empty(), reader.meaning(reader.phrase(way)));
        }
        Optional<Nonterminal> tail = parser.tail(rule);
        if (tail.isPresent()) {
            SyntaxNode soFar = RuleWays.empty(rule);
            soFar.result = reader.standingFor(Variable.soFar(rule).use());
            for (SyntaxNode way : ways.of(tail.get(), List.of(soFar))) {
                add(tail.get(), way, Optional.of(rule), reader.meaning(reader.phrase(way)));
            }
        }
    }

    private void addList(Nonterminal rule) throws RefusalException {
        if (parser.lowered().leftRecursion().of(rule)) {
            throw new RefusalException(rule + " is left-recursive, so its function would never return a list.");
        }
        Optional<ListShape> list = shape.list(rule);
        List<AstNode> items = List.of(reader.standingFor(Variable.soFar(rule).use()));
        Row row = new Row(
                rule,
                rule.name(),
                Optional.empty(),
                false,
                List.of(new Row.Items(rule.name(), list.orElseThrow(), items, items, 0)));
        listNodes.put(rule, reader.meaning(reader.node(row, null, 0)));

        TemplateReader.LoopUse use = reader.use(rule, rule, list, items.get(0));
        addRounds(use, rule, List.of());
        Optional<Nonterminal> tail = parser.tail(rule);
        if (tail.isPresent()) {
            addRounds(use, tail.get(), List.of(RuleWays.empty(rule)));
        }
    }

    private void addRounds(TemplateReader.LoopUse use, Nonterminal head, List<SyntaxNode> first)
            throws RefusalException {
        for (SyntaxNode way : ways.of(head, first)) {
            add(head, way, Optional.of(use.loop()), reader.round(use, way));
        }
    }

    private void add(Nonterminal head, SyntaxNode way, Optional<Nonterminal> loop, Expression result)
            throws RefusalException {
        if (reader.metLoopOfSigns()) {
            throw new RefusalException("In " + parser.grammar().owner(head)
                    + ", a loop of signs stands before an operand. Write that as recursion, as in U -> \"-\" U | P.");
        }
        List<TemplateReader.Start> met = reader.takeStarts();
        Map<Variable, Template.Binding> bound = new LinkedHashMap<>();
        loop.ifPresent(symbol -> bound.put(Variable.soFar(symbol), new Template.Binding(symbol, "")));
        Set<Production> taken = new HashSet<>();
        for (SyntaxNode node : way.downToResults()) {
            taken.addAll(ways.taken(node));
            for (TemplateReader.Start start : met) {
                if (start.loop().equals(node)) {
                    addStart(start, bound);
                }
            }
            ways.leaf(node).ifPresent(leaf -> bound.put(leaf.variable(), leaf.binding()));
        }
        ends.computeIfAbsent(head, unseen -> new LinkedHashSet<>()).add(new Template(bound, taken, result));

        for (TemplateReader.Start start : met) {
            TemplateReader.LoopUse use =
                    reader.use((Nonterminal) start.loop().symbol, start.rule(), start.list(), start.result());
            if (loopUses.add(use)) {
                addRounds(use, use.loop(), List.of());
            }
        }
    }

    /** As the function in which the loop stands sees it. */
    private void addStart(TemplateReader.Start start, Map<Variable, Template.Binding> bound) throws RefusalException {
        RuleWays.Leaf loop = ways.leaf(start.loop()).orElseThrow();
        List<Item> calls = loop.variable().calls();
        Predicate<Variable> isOwn = variable -> variable.calls().size() >= calls.size()
                && variable.calls().subList(0, calls.size()).equals(calls);
        UnaryOperator<Variable> own = variable -> variable.through(
                variable.calls().subList(calls.size(), variable.calls().size()));
        if (!start.value().variables().allMatch(isOwn)) {
            throw unclear(loop.site().production().head());
        }

        Map<Variable, Template.Binding> seen = new LinkedHashMap<>();
        bound.forEach((variable, binding) -> {
            if (isOwn.test(variable)) {
                seen.put(own.apply(variable), binding);
            }
        });
        Expression value = start.value()
                .map(part -> part instanceof Expression.Use use
                        ? own.apply(use.variable()).use()
                        : part);
        starts.computeIfAbsent(loop.site(), unseen -> new LinkedHashSet<>()).add(new Template(seen, Set.of(), value));
    }
}
