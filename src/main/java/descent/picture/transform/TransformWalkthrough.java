package descent.picture.transform;

import descent.analysis.Analysis;
import descent.analysis.language.EarleyRecognizer;
import descent.grammar.Conventions;
import descent.grammar.Nonterminal;
import descent.grammar.Precedence;
import descent.grammar.Rule;
import descent.grammar.Symbol;
import descent.grammar.ViewKind;
import descent.lexer.Token;
import descent.parser.ParserDefinition;
import descent.picture.NamedStep;
import descent.picture.PreorderNode;
import descent.picture.StepSize;
import descent.picture.View;
import descent.picture.Walkthrough;
import descent.picture.drawing.Ink;
import descent.picture.drawing.StyledText;
import descent.picture.fonts.Typeface;
import descent.picture.input.PlainTokens;
import descent.picture.input.ProgramView;
import descent.picture.tree.ForestView;
import descent.source.Prose;
import descent.source.Span;
import descent.transform.IntermediateGrammar;
import descent.transform.TransformMove;
import descent.transform.Transformation;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A transformation, move by move, and then its outcome. */
public final class TransformWalkthrough extends Walkthrough {
    private final Transformation transformation;
    private final String input;
    private final List<Token> withEnd;
    private final List<Token> tokens;

    /** The input is the one whose trees are compared. */
    public TransformWalkthrough(
            ParserDefinition parser, Transformation transformation, String input, Conventions conventions) {
        super(parser, conventions);
        this.transformation = transformation;
        this.input = input;
        withEnd = parser.lexer().tokens(input);
        tokens = withEnd.subList(0, withEnd.size() - 1);
    }

    public Transformation transformation() {
        return transformation;
    }

    @Override
    public int length() {
        return transformation.moves().size() + 1;
    }

    @Override
    public StyledText sentence(int step) {
        int moves = transformation.moves().size();
        if (step == length() || moves == 0) {
            String done = moves == 0
                    ? transformation.request().kind().needless()
                    : "Done in " + Prose.count(moves, "change") + ", and the language is the same" + exception() + ". "
                            + standing();
            return StyledText.of(transformation.trouble().orElse(done), Ink.TEXT, Typeface.SANS);
        }
        return step == 0
                ? StyledText.of(
                        transformation.request().title() + ": " + Prose.count(moves, "change")
                                + ". A step shows the grammar before and after one.",
                        Ink.TEXT,
                        Typeface.SANS)
                : explain(transformation.moves().get(step - 1));
    }

    private String exception() {
        boolean forbids = transformation.moves().stream().anyMatch(move -> move.kind() == TransformMove.Kind.LAYER)
                && parser().lesson().precedence().levels().stream()
                        .anyMatch(level -> level.associativity() == Precedence.Associativity.NONASSOC);
        return forbids ? ", less what %nonassoc forbids" : "";
    }

    private String standing() {
        return new Analysis(transformation.after(length() - 1).grammar()).isLl1()
                ? "The grammar is now LL(1)."
                : "The grammar is not LL(1) yet.";
    }

    private StyledText explain(TransformMove move) {
        StyledText first = spelling()
                .symbol(
                        move.subjects().isEmpty()
                                ? parser().grammar().start()
                                : move.subjects().get(0));
        StyledText second =
                move.subjects().size() > 1 ? spelling().symbol(move.subjects().get(1)) : StyledText.EMPTY;
        StyledText all = StyledText.join(
                StyledText.prose(", "),
                move.subjects().stream().limit(10).map(spelling()::symbol).toList());
        StyledText empty = spelling().empty();
        return switch (move.kind()) {
            case EXPAND ->
                StyledText.prose(
                        "The EBNF in %s becomes rules of its own: an option gets an %s alternative, and a loop calls itself.",
                        first, empty);
            case LAYER ->
                StyledText.prose(
                        "Each level of precedence in %s gets a rule, as with expression, term and factor: %s. Each takes its operands from the next, so the tighter operators group first.",
                        first, all);
            case DROP_UNPRODUCTIVE ->
                StyledText.prose(
                        "No string of terminals can come from %s, so every alternative that needs that goes.", all);
            case DROP_UNREACHABLE ->
                StyledText.prose("Nothing that the start symbol derives uses %s, so that goes.", all);
            case DROP_REPEATS -> StyledText.prose("%s has an alternative twice, and once is enough.", first);
            case DROP_CYCLE -> StyledText.prose("%s → %s derives nothing new, so it goes.", first, first);
            case SEPARATE_EMPTY ->
                StyledText.prose(
                        "%s can vanish and so hide left recursion; the alternatives are written out for both cases, vanished and not.",
                        all);
            case SUBSTITUTE_IN_CYCLE ->
                StyledText.prose(
                        "%s starts with %s, which is earlier in their cycle, so the alternatives of %s take its place there.",
                        first, second, second);
            case SUBSTITUTE_TO_EXPOSE ->
                StyledText.prose(
                        "A conflict hides behind %s, so its alternatives take its place in %s, where a shared prefix can show.",
                        second, first);
            case ABSORB ->
                StyledText.prose(
                        "In %s, the list %s cannot tell its own tokens from the %s after it, so the new %s is that list with that ending.",
                        first,
                        second,
                        spelling().body(move.symbols(), spelling()::symbol),
                        spelling().symbol(move.subjects().get(2)));
            case SUBSTITUTE ->
                StyledText.prose("In %s, each %s is replaced by each of its alternatives.", first, second);
            case REMOVE_IMMEDIATE ->
                StyledText.prose(
                        "%s starts with itself, so it now starts with one of its other alternatives, and the new %s repeats what came after it.",
                        first, second);
            case LOOP ->
                StyledText.prose(
                        "%s starts with itself, so it is one of its other alternatives, and then any number of times what came after it: a loop.",
                        first);
            case FACTOR ->
                StyledText.prose(
                        "The longest prefix that alternatives of %s share is %s, so it is written once, and the new %s holds what may come after it.",
                        first, spelling().body(move.symbols(), spelling()::symbol), second);
        };
    }

    @Override
    public Set<ViewKind> kinds() {
        return EnumSet.of(ViewKind.PROGRAM, ViewKind.REWRITE, ViewKind.TREES, ViewKind.SENTENCE);
    }

    @Override
    public Set<ViewKind> usualKinds() {
        return EnumSet.of(ViewKind.REWRITE, ViewKind.SENTENCE);
    }

    @Override
    public List<Set<ViewKind>> layouts() {
        return List.of(EnumSet.of(ViewKind.TREES, ViewKind.SENTENCE), usualKinds());
    }

    @Override
    protected boolean isStop(int step, StepSize size) {
        return true;
    }

    @Override
    public List<NamedStep> namedSteps(int step) {
        return IntStream.rangeClosed(1, length())
                .mapToObj(number ->
                        new NamedStep(sentence(number).clipped(400, View.TEXT).plain(), number))
                .toList();
    }

    @Override
    public List<Span> lit(int step) {
        List<Nonterminal> subjects = step == 0 || step == length()
                ? List.of()
                : transformation.moves().get(step - 1).subjects();
        return parser().lesson().rules().stream()
                .filter(rule -> subjects.contains(rule.head()))
                .map(Rule::headSpan)
                .toList();
    }

    @Override
    protected String subject() {
        return transformation.request().title();
    }

    @Override
    protected View layOut(ViewKind kind) {
        if (kind == ViewKind.PROGRAM) {
            return new ProgramView(input, new PlainTokens(withEnd), conventions(), View.TEXT);
        }
        if (kind == ViewKind.REWRITE) {
            return new BeforeAfterView(transformation, spelling());
        }
        // The rules as written have a tree for every grouping, and only the levels pick the one that is meant.
        int layered = IntStream.rangeClosed(1, length() - 1)
                .filter(count -> transformation.moves().get(count - 1).kind() == TransformMove.Kind.LAYER)
                .max()
                .orElse(0);
        List<PreorderNode> before = tree(transformation.after(layered));
        return before.isEmpty()
                ? ForestView.saying(
                        "To compare trees, type an input that the grammar derives, and that is not too long.")
                : new ForestView(List.of(
                        new ForestView.CaptionedTree(layered == 0 ? "Before" : "With a rule a level", before),
                        new ForestView.CaptionedTree("After", tree(transformation.after(length() - 1)))));
    }

    /** A left-recursive grammar has trees too, though no top-down parser finds them, so a general parser does. */
    private List<PreorderNode> tree(IntermediateGrammar draft) {
        Set<Symbol> visible = Set.copyOf(draft.visible());
        return new EarleyRecognizer(
                        new Analysis(draft.grammar()),
                        tokens.stream().map(Token::type).toList())
                .tree()
                .map(tree -> ForestView.preorderNodes(
                        tree,
                        tokens.stream().map(spelling()::text).iterator(),
                        symbol -> symbol instanceof Nonterminal && !visible.contains(symbol),
                        spelling()))
                .orElse(List.of());
    }
}
