package descent.picture.parse;

import descent.diagnosis.RejectionDiagnosis;
import descent.grammar.Conventions;
import descent.grammar.Grammar;
import descent.grammar.Helper;
import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.grammar.Rule;
import descent.grammar.Symbol;
import descent.grammar.ViewKind;
import descent.parser.ast.Ast;
import descent.parser.ast.AstNode;
import descent.parser.style.CodeRun;
import descent.parser.trace.Outcome;
import descent.parser.trace.ParserState;
import descent.parser.trace.StackNode;
import descent.parser.trace.Step;
import descent.parser.trace.Trace;
import descent.picture.NamedStep;
import descent.picture.NumberedProductions;
import descent.picture.StepSize;
import descent.picture.View;
import descent.picture.Walkthrough;
import descent.picture.code.CallStackView;
import descent.picture.code.CallTraceView;
import descent.picture.code.CodeListing;
import descent.picture.code.CodeView;
import descent.picture.code.GrammarView;
import descent.picture.diagram.DiagramView;
import descent.picture.drawing.StyledText;
import descent.picture.input.ParsedTokens;
import descent.picture.input.ProgramView;
import descent.picture.input.TapeView;
import descent.picture.pda.Ll1TableView;
import descent.picture.pda.PdaView;
import descent.picture.tree.DerivationView;
import descent.picture.tree.SententialForms;
import descent.picture.tree.TreeView;
import descent.source.Span;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The walkthrough of one run of the parser. */
public final class ParseWalkthrough extends Walkthrough {
    /** A list to choose from stops being a help long before this. */
    private static final int MOST_TOKEN_STEPS = 1000;
    /** An input of more tokens is a program, even on one line. */
    private static final int LONGEST_TAPE = 24;
    /** With more characters than this, the PDA's rows would crowd the tree out of the usual slide. */
    private static final int LONGEST_BESIDE_PDA = 20;
    /** Rules are looked for this far down the call stack. */
    private static final int MOST_CALLERS = 60;

    private final Trace trace;
    private final String input;
    private final StepNarrator narrator;
    private @Nullable TreeView tree;
    private @Nullable Ast ast;

    public ParseWalkthrough(Trace trace, String input, Conventions conventions) {
        super(trace.parser(), conventions);
        this.trace = trace;
        this.input = input;
        narrator = new StepNarrator(trace, conventions);
    }

    public Trace trace() {
        return trace;
    }

    @Override
    public Optional<Trace> run() {
        return Optional.of(trace);
    }

    @Override
    public Optional<RejectionDiagnosis> diagnosis() {
        return Optional.of(rejection());
    }

    StepNarrator narrator() {
        return narrator;
    }

    public RejectionDiagnosis rejection() {
        return narrator.rejection();
    }

    @Override
    public Optional<Outcome> outcome() {
        return Optional.of(trace.outcome());
    }

    @Override
    public int length() {
        return trace.length();
    }

    @Override
    public StyledText sentence(int step) {
        return narrator.sentence(step);
    }

    @Override
    public Set<ViewKind> kinds() {
        return EnumSet.of(
                ViewKind.TAPE,
                ViewKind.PROGRAM,
                ViewKind.GRAMMAR,
                ViewKind.PRODUCTIONS,
                ViewKind.OUTLINE,
                ViewKind.CODE,
                ViewKind.DIAGRAM,
                ViewKind.TREE,
                ViewKind.AST,
                ViewKind.DERIVATION,
                ViewKind.TRACE,
                ViewKind.CALLS,
                ViewKind.PDA,
                ViewKind.TABLE,
                ViewKind.SENTENCE);
    }

    /** A style is there for its code. The PDA joins where it runs on the rules that are on show, and its rows are short. */
    @Override
    public Set<ViewKind> usualKinds() {
        Policy.Style style = narrator.code().style();
        if (style != Policy.Style.RECOGNIZE) {
            return framed(ViewKind.CODE, style == Policy.Style.AST ? ViewKind.AST : ViewKind.CALLS);
        }
        Set<ViewKind> kinds = framed(ViewKind.GRAMMAR, ViewKind.TREE, ViewKind.CALLS);
        if (!parser().grammar().hasHelpers()
                && !isProgram()
                && trace.tokens().stream()
                                .mapToInt(token -> token.text().length())
                                .sum()
                        <= LONGEST_BESIDE_PDA) {
            kinds.add(ViewKind.PDA);
        }
        return kinds;
    }

    @Override
    public List<Set<ViewKind>> layouts() {
        return List.of(
                usualKinds(),
                framed(ViewKind.TREE, ViewKind.CODE),
                framed(ViewKind.TREE, ViewKind.CALLS),
                EnumSet.of(ViewKind.TAPE, ViewKind.TABLE, ViewKind.PDA, ViewKind.SENTENCE),
                framed(ViewKind.CODE, ViewKind.PDA),
                framed(ViewKind.GRAMMAR, ViewKind.TREE),
                framed(ViewKind.TREE, ViewKind.AST),
                framed(ViewKind.TREE),
                framed(ViewKind.GRAMMAR, ViewKind.OUTLINE),
                framed(ViewKind.DIAGRAM));
    }

    /** Whether the input reads better as it was typed than as a tape. */
    public boolean isProgram() {
        return trace.tokens().size() > LONGEST_TAPE || input.strip().contains("\n");
    }

    @Override
    protected boolean isStop(int number, StepSize size) {
        Step step = trace.step(number);
        return step instanceof Step.Fail
                || (size == StepSize.DECISIONS
                        ? step instanceof Step.Peek || step instanceof Step.Try
                        : step instanceof Step.Expect expect && expect.matched());
    }

    @Override
    public int stepOver(int step) {
        return trace.at(step).stepOver();
    }

    @Override
    public int stepOut(int step) {
        return trace.at(step).stepOut();
    }

    /** The next error after the step; with none, the first. A run that is cut short counts as one. */
    @Override
    public OptionalInt nextError(int step) {
        IntPredicate isError = number -> trace.step(number) instanceof Step.Fail
                || (number == length() && trace.at(number).isFailing());
        return onwardsFrom(step).filter(isError).findFirst();
    }

    @Override
    public List<NamedStep> namedSteps(int step) {
        List<NamedStep> namedSteps = new ArrayList<>();
        nextError(step).ifPresent(error -> namedSteps.add(new NamedStep("The error", error)));
        Map<Symbol, Integer> nextCalls = new HashMap<>();
        onwardsFrom(step)
                .filter(number -> trace.step(number) instanceof Step.Call)
                .forEach(number ->
                        nextCalls.putIfAbsent(trace.step(number).node().symbol(), number));
        for (Nonterminal rule : parser().grammar().written()) {
            Integer call = nextCalls.get(rule);
            if (call != null) {
                namedSteps.add(
                        new NamedStep("Rule " + rule + ": its " + (call > step ? "next" : "first") + " call", call));
            }
        }
        int first = Math.max(0, trace.at(step).position() - MOST_TOKEN_STEPS / 2);
        IntStream.range(first, Math.min(trace.passedAt().size(), first + MOST_TOKEN_STEPS))
                .forEach(position -> namedSteps.add(new NamedStep(
                        "Token " + (position + 1) + ": "
                                + spelling().token(trace.tokens().get(position)).plain(),
                        trace.stepOfToken(position))));
        return namedSteps;
    }

    /** The alternatives that the running function may still be in, or its name while it has yet to choose. */
    @Override
    public List<Span> lit(int step) {
        ParserState state = trace.at(step);
        return state.place()
                .map(place -> place.production().spans())
                .orElseGet(() -> parser().lesson().rules().stream()
                        .filter(rule -> rule.head().equals(state.frame().symbol()))
                        .map(Rule::headSpan)
                        .toList());
    }

    @Override
    public String remark(ViewKind kind) {
        Grammar lowered = parser().grammar();
        List<Helper.Kind> helpers = lowered.nonterminals().stream()
                .flatMap(name -> lowered.helper(name).stream())
                .map(Helper::kind)
                .toList();
        boolean loops = helpers.contains(Helper.Kind.TAIL);
        if (kind == ViewKind.DERIVATION && loops) {
            return "known as each left-recursive call ends";
        }
        if (kind == ViewKind.DIAGRAM) {
            return loops ? "with left recursion as loops" : helpers.contains(Helper.Kind.SUFFIX) ? "left-factored" : "";
        }
        if (!EnumSet.of(ViewKind.PDA, ViewKind.TABLE, ViewKind.PRODUCTIONS).contains(kind) || helpers.isEmpty()) {
            return "";
        }
        if (loops) {
            return "without left recursion";
        }
        return helpers.stream().allMatch(Helper.Kind.SUFFIX::equals)
                ? "on left-factored rules"
                : helpers.contains(Helper.Kind.SUFFIX) ? "expanded and factored" : "with EBNF expanded";
    }

    @Override
    protected String subject() {
        return "Top-down parsing";
    }

    @Override
    protected View layOut(ViewKind kind) {
        return switch (kind) {
            case TAPE -> new TapeView(trace, spelling());
            case GRAMMAR ->
                GrammarView.of(
                        parser(), spelling(), this::lit, step -> trace.at(step).place(), this::rulesInUse);
            case PROGRAM -> new ProgramView(input, new ParsedTokens(trace), conventions(), View.TEXT);
            case PRODUCTIONS ->
                NumberedProductions.ofRun(parser(), spelling()).all(step -> Ll1TableView.consulted(trace, step));
            case CODE -> new CodeView(CodeListing.of(trace, narrator.code(), conventions()));
            case DIAGRAM -> DiagramView.of(trace, spelling());
            case TREE -> tree();
            case OUTLINE -> tree().outline(length());
            case DERIVATION ->
                new DerivationView("Derivation", SententialForms.of(trace, spelling()), length(), spelling());
            case TRACE -> new CallTraceView(trace, spelling());
            case CALLS ->
                narrator.code()
                        .run()
                        .map(run -> CallStackView.withLocals(trace, run, spelling()))
                        .orElseGet(() -> CallStackView.withValues(trace, ast(), spelling()));
            case AST -> TreeView.of(builtTree().or(() -> ast().root()), length());
            case PDA -> PdaView.of(trace, spelling());
            case TABLE -> Ll1TableView.of(trace, spelling());
            default -> throw new IllegalArgumentException("A parse has no view " + kind);
        };
    }

    /** Where the code builds the tree, its nodes come at the lines that do. After an error it has none to speak of. */
    private Optional<AstNode> builtTree() {
        return narrator.code()
                .run()
                .filter(any -> trace.outcome() == Outcome.ACCEPTED)
                .flatMap(CodeRun::tree);
    }

    private synchronized Ast ast() {
        if (ast == null) {
            ast = new Ast(trace);
        }
        return ast;
    }

    private synchronized TreeView tree() {
        if (tree == null) {
            tree = TreeView.of(trace, spelling());
        }
        return tree;
    }

    /** The running function's rule, that of a call which has just returned, and then the callers'. Outside them all, the first rules. */
    private List<Symbol> rulesInUse(int step) {
        ParserState state = trace.at(step);
        if (state.frame().isEntry()) {
            return Stream.<Symbol>concat(Stream.of(trace.root().symbol()), parser().grammar().written().stream())
                    .distinct()
                    .limit(MOST_CALLERS)
                    .toList();
        }
        return Stream.of(
                        Stream.of(state.frame()),
                        state.step().map(Step::node).filter(StackNode::isCalled).stream(),
                        Stream.iterate(state.frame(), call -> !call.isEntry(), StackNode::parent)
                                .limit(MOST_CALLERS))
                .flatMap(calls -> calls.map(StackNode::symbol))
                .distinct()
                .toList();
    }

    /** The steps after this one, then round from the first. */
    private IntStream onwardsFrom(int step) {
        return IntStream.range(0, length()).map(i -> (step + i) % length() + 1);
    }

    private Set<ViewKind> framed(ViewKind... middle) {
        Set<ViewKind> kinds = EnumSet.of(isProgram() ? ViewKind.PROGRAM : ViewKind.TAPE, ViewKind.SENTENCE);
        kinds.addAll(List.of(middle));
        return kinds;
    }
}
