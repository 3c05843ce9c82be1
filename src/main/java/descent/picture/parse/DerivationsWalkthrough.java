package descent.picture.parse;

import descent.analysis.language.EarleyRecognizer;
import descent.analysis.language.ParseTree;
import descent.grammar.Conventions;
import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.grammar.Rule;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.grammar.ViewKind;
import descent.lexer.Token;
import descent.parser.ParserDefinition;
import descent.parser.engine.ParseRunner;
import descent.parser.trace.Outcome;
import descent.parser.trace.ParseResult;
import descent.parser.trace.TreeDerivation;
import descent.picture.NamedStep;
import descent.picture.PreorderNode;
import descent.picture.StepSize;
import descent.picture.View;
import descent.picture.Walkthrough;
import descent.picture.code.GrammarView;
import descent.picture.drawing.StyledText;
import descent.picture.input.PlainTokens;
import descent.picture.input.ProgramView;
import descent.picture.tree.DerivationView;
import descent.picture.tree.SententialForms;
import descent.picture.tree.TreeView;
import descent.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The leftmost and the rightmost derivation of one tree, side by side. A step makes one replacement in each. */
public final class DerivationsWalkthrough extends Walkthrough {
    /** A loop can give a node any number of children. */
    private static final int LONGEST_BODY = 8;

    private final String input;
    private final List<Token> tokens;
    private final List<TreeDerivation.Node> nodes;
    private final TreeDerivation leftmost;
    private final TreeDerivation rightmost;
    private final boolean isDerived;

    public DerivationsWalkthrough(ParserDefinition parser, String input, Conventions conventions) {
        super(parser, conventions);
        this.input = input;
        tokens = parser.lexer().tokens(input);
        Optional<List<TreeDerivation.Node>> tree = parsed(parser.policy())
                .or(() -> parsed(parser.policy().with(Policy.Strategy.ADAPTIVE)))
                .or(this::recognized);
        isDerived = tree.isPresent();
        nodes = tree.orElse(List.of(new TreeDerivation.Node(parser.grammar().start(), 0, false)));
        leftmost = new TreeDerivation(nodes, false);
        rightmost = new TreeDerivation(nodes, true);
    }

    @Override
    public int length() {
        return leftmost.size() - 1;
    }

    @Override
    public StyledText sentence(int step) {
        if (step == 0) {
            return !isDerived
                    ? StyledText.prose("No tree was found for this input, so there is no derivation to show.")
                    : StyledText.prose(
                            "Both derivations start from %s. One always replaces the leftmost nonterminal, and the other the rightmost.",
                            spelling().symbol(nodes.get(0).symbol()));
        }
        StyledText both = leftmost.replaced(step) == rightmost.replaced(step)
                ? StyledText.prose("Both apply %s, at the same node", replacement(leftmost, step))
                : StyledText.prose(
                        "The leftmost derivation applies %s, and the rightmost %s",
                        replacement(leftmost, step), replacement(rightmost, step));
        return StyledText.prose(step < length() ? "%s." : "%s. Both now have the input, by the same tree.", both);
    }

    @Override
    public Set<ViewKind> kinds() {
        return EnumSet.of(
                ViewKind.TAPE,
                ViewKind.PROGRAM,
                ViewKind.GRAMMAR,
                ViewKind.TREE,
                ViewKind.DERIVATION,
                ViewKind.RIGHTMOST,
                ViewKind.SENTENCE);
    }

    @Override
    public Set<ViewKind> usualKinds() {
        return EnumSet.of(ViewKind.TREE, ViewKind.DERIVATION, ViewKind.RIGHTMOST, ViewKind.SENTENCE);
    }

    @Override
    public List<Set<ViewKind>> layouts() {
        return List.of(
                usualKinds(), EnumSet.of(ViewKind.GRAMMAR, ViewKind.DERIVATION, ViewKind.RIGHTMOST, ViewKind.SENTENCE));
    }

    @Override
    protected boolean isStop(int step, StepSize size) {
        return true;
    }

    @Override
    public List<NamedStep> namedSteps(int step) {
        return List.of(new NamedStep("The input", length()));
    }

    @Override
    public List<Span> lit(int step) {
        List<Symbol> rules = step == 0
                ? List.of()
                : Stream.of(leftmost, rightmost)
                        .map(derivation -> nodes.get(derivation.replaced(step)).symbol())
                        .toList();
        return parser().lesson().rules().stream()
                .filter(rule -> rules.contains(rule.head()))
                .map(Rule::headSpan)
                .toList();
    }

    @Override
    public String prompt(ViewKind kind) {
        return kind == ViewKind.DERIVATION ? "leftmost" : "";
    }

    @Override
    protected String subject() {
        return "Leftmost and rightmost derivations";
    }

    @Override
    protected View layOut(ViewKind kind) {
        return switch (kind) {
            case DERIVATION ->
                new DerivationView("Leftmost (L)", SententialForms.of(leftmost, spelling()), length(), spelling());
            case RIGHTMOST ->
                new DerivationView("Rightmost (R)", SententialForms.of(rightmost, spelling()), length(), spelling());
            case GRAMMAR ->
                GrammarView.of(
                        parser(),
                        spelling(),
                        this::lit,
                        step -> Optional.empty(),
                        step -> List.copyOf(parser().grammar().written()));
            case TREE -> tree();
            default -> new ProgramView(input, new PlainTokens(tokens), conventions(), View.TEXT);
        };
    }

    private View tree() {
        List<PreorderNode> drawn = new ArrayList<>();
        int[] places = new int[nodes.size()];
        Iterator<Token> leaves = tokens.iterator();
        for (int i = 0; i < nodes.size(); i++) {
            TreeDerivation.Node node = nodes.get(i);
            places[i] = drawn.size();
            drawn.add(
                    node.symbol() instanceof Terminal
                            ? new PreorderNode(node.depth(), spelling().text(leaves.next()), PreorderNode.Kind.TOKEN)
                            : new PreorderNode(node.depth(), node.symbol().name(), PreorderNode.Kind.BRANCH));
            if (node.isExpanded() && (i + 1 == nodes.size() || nodes.get(i + 1).depth() <= node.depth())) {
                drawn.add(new PreorderNode(node.depth() + 1, spelling().empty().plain(), PreorderNode.Kind.EMPTY));
            }
        }
        return TreeView.pointedAt(
                drawn,
                step -> {
                    SortedMap<Integer, String> pointers = new TreeMap<>();
                    if (step > 0) {
                        pointers.put(places[leftmost.replaced(step)], "L");
                        pointers.merge(places[rightmost.replaced(step)], "R", String::concat);
                    }
                    return pointers;
                },
                length());
    }

    private StyledText replacement(TreeDerivation derivation, int step) {
        List<Symbol> body = derivation.form(step, 0).fresh();
        StyledText text = spelling().body(body.stream().limit(LONGEST_BODY).toList(), spelling()::symbol);
        return spelling()
                .rule(
                        (Nonterminal) nodes.get(derivation.replaced(step)).symbol(),
                        body.size() > LONGEST_BODY ? text.then(StyledText.SPACE).then(StyledText.ELLIPSIS) : text);
    }

    private Optional<List<TreeDerivation.Node>> parsed(Policy policy) {
        ParseResult result = ParseRunner.parse(parser().with(policy.with(Policy.Recovery.NONE)), tokens);
        return Optional.of(result)
                .filter(any -> result.outcome() == Outcome.ACCEPTED)
                .map(any -> TreeDerivation.nodesOf(result.best()));
    }

    /** A general parser finds the tree where no top-down one does. Its helpers give way to their children. */
    private Optional<List<TreeDerivation.Node>> recognized() {
        Grammar written = parser().asWritten().grammar();
        List<Terminal> types =
                tokens.subList(0, tokens.size() - 1).stream().map(Token::type).toList();
        return new EarleyRecognizer(parser().asWritten(), types).tree().map(root -> {
            List<TreeDerivation.Node> found = new ArrayList<>();
            Deque<Map.Entry<ParseTree, Integer>> todo = new ArrayDeque<>(List.of(Map.entry(root, 0)));
            while (!todo.isEmpty()) {
                int depth = todo.element().getValue();
                ParseTree tree = todo.pop().getKey();
                if (!written.isHelper(tree.symbol())) {
                    found.add(new TreeDerivation.Node(tree.symbol(), depth++, tree.symbol() instanceof Nonterminal));
                }
                for (int i = tree.children().size() - 1; i >= 0; i--) {
                    todo.push(Map.entry(tree.children().get(i), depth));
                }
            }
            return found;
        });
    }
}
