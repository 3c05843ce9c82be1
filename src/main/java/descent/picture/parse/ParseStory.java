package descent.picture.parse;

import descent.grammar.Grammar;
import descent.grammar.Helper;
import descent.grammar.Nonterminal;
import descent.grammar.Rule;
import descent.grammar.Symbol;
import descent.parser.Appeal;
import descent.parser.Moment;
import descent.parser.Outcome;
import descent.parser.Step;
import descent.parser.Trace;
import descent.picture.Conventions;
import descent.picture.Landmark;
import descent.picture.StepSize;
import descent.picture.Story;
import descent.picture.View;
import descent.picture.ViewKind;
import descent.picture.drawing.Phrase;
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

/** The story of one run of the parser. */
public final class ParseStory extends Story {
    /** A list to choose from stops being a help long before this. */
    private static final int MOST_TOKEN_LANDMARKS = 1000;

    private final Trace trace;
    private final Narrator narrator;

    public ParseStory(Trace trace, Conventions conventions) {
        super(trace.program(), conventions);
        this.trace = trace;
        narrator = new Narrator(trace, conventions);
    }

    public Trace trace() {
        return trace;
    }

    public Appeal appeal() {
        return narrator.appeal();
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
    public Phrase sentence(int step) {
        return narrator.sentence(step);
    }

    @Override
    public Set<ViewKind> kinds() {
        return EnumSet.of(
                ViewKind.TAPE,
                ViewKind.GRAMMAR,
                ViewKind.CODE,
                ViewKind.TREE,
                ViewKind.AST,
                ViewKind.DERIVATION,
                ViewKind.TRACE,
                ViewKind.CALLS,
                ViewKind.PDA,
                ViewKind.TABLE,
                ViewKind.SENTENCE);
    }

    @Override
    public Set<ViewKind> usualKinds() {
        return framed(ViewKind.TREE, ViewKind.CALLS, ViewKind.PDA);
    }

    @Override
    public List<Set<ViewKind>> layouts() {
        return List.of(
                framed(ViewKind.TREE),
                framed(ViewKind.TREE, ViewKind.CODE),
                framed(ViewKind.TREE, ViewKind.CALLS),
                framed(ViewKind.PDA, ViewKind.TABLE),
                framed(ViewKind.CODE, ViewKind.PDA),
                framed(ViewKind.GRAMMAR, ViewKind.TREE),
                framed(ViewKind.TREE, ViewKind.AST));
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
    public List<Landmark> landmarks(int step) {
        List<Landmark> landmarks = new ArrayList<>();
        nextError(step).ifPresent(error -> landmarks.add(new Landmark("The error", error)));
        Map<Symbol, Integer> nextCalls = new HashMap<>();
        onwardsFrom(step)
                .filter(number -> trace.step(number) instanceof Step.Call)
                .forEach(number ->
                        nextCalls.putIfAbsent(trace.step(number).node().symbol(), number));
        for (Nonterminal rule : program().grammar().written()) {
            Integer call = nextCalls.get(rule);
            if (call != null) {
                landmarks.add(
                        new Landmark("Rule " + rule + ": its " + (call > step ? "next" : "first") + " call", call));
            }
        }
        int first = Math.max(0, trace.at(step).position() - MOST_TOKEN_LANDMARKS / 2);
        IntStream.range(first, Math.min(trace.passedAt().size(), first + MOST_TOKEN_LANDMARKS))
                .forEach(position -> landmarks.add(new Landmark(
                        "Token " + (position + 1) + ": "
                                + spelling().token(trace.tokens().get(position)).plain(),
                        trace.stepOfToken(position))));
        return landmarks;
    }

    /** The alternatives that the running function may still be in, or its name while it has yet to choose. */
    @Override
    public List<Span> lit(int step) {
        Moment moment = trace.at(step);
        return moment.place()
                .map(place -> place.production().spans())
                .orElseGet(() -> program().lesson().rules().stream()
                        .filter(rule -> rule.head().equals(moment.frame().symbol()))
                        .map(Rule::headSpan)
                        .toList());
    }

    @Override
    public String remark(ViewKind kind) {
        Grammar lowered = program().grammar();
        List<Helper.Kind> helpers = lowered.nonterminals().stream()
                .flatMap(name -> lowered.helper(name).stream())
                .map(Helper::kind)
                .toList();
        boolean loops = helpers.contains(Helper.Kind.TAIL);
        if (kind == ViewKind.DERIVATION && loops) {
            return "known as each left-recursive call ends";
        }
        if ((kind != ViewKind.PDA && kind != ViewKind.TABLE) || helpers.isEmpty()) {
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
    protected View layOut(ViewKind kind) {
        return switch (kind) {
            case TAPE -> new TapeView(trace, spelling());
            case GRAMMAR -> new GrammarView(program().lesson(), spelling(), this::lit);
            case CODE -> new CodeView(trace, conventions());
            case TREE -> new TreeView(trace, spelling());
            case DERIVATION -> new DerivationView(trace, spelling());
            case TRACE -> new CallTraceView(trace, spelling());
            case CALLS -> new CallStackView(trace, narrator.ast(), spelling());
            case AST -> AstView.of(narrator.ast());
            case PDA -> new PdaView(trace, conventions());
            case TABLE -> new TableView(trace, spelling());
            default -> throw new IllegalArgumentException("A parse has no view " + kind);
        };
    }

    /** The steps after this one, then round from the first. */
    private IntStream onwardsFrom(int step) {
        return IntStream.range(0, length()).map(i -> (step + i) % length() + 1);
    }

    private static Set<ViewKind> framed(ViewKind... middle) {
        Set<ViewKind> kinds = EnumSet.of(ViewKind.TAPE, ViewKind.SENTENCE);
        kinds.addAll(List.of(middle));
        return kinds;
    }
}
