package descent.picture.parse;

import descent.grammar.Conventions;
import descent.grammar.Policy;
import descent.grammar.ViewKind;
import descent.lexer.Lexer;
import descent.parser.ParserDefinition;
import descent.parser.engine.ParseRunner;
import descent.parser.trace.Outcome;
import descent.parser.trace.ParseResult;
import descent.parser.trace.Trace;
import descent.picture.NamedStep;
import descent.picture.RowsView;
import descent.picture.StepSize;
import descent.picture.SwitchingView;
import descent.picture.View;
import descent.picture.Walkthrough;
import descent.picture.drawing.Ink;
import descent.picture.drawing.StyledText;
import descent.picture.fonts.Typeface;
import descent.source.Prose;
import descent.source.Span;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A backtracking run: the walkthrough of each attempt in turn, from the choice at which it parts from the one before. */
public final class BacktrackingWalkthrough extends Walkthrough {
    private static final int MOST_MODELS = 8;

    private record Current(int attempt, ParseWalkthrough walkthrough) {}

    private final ParseResult run;
    private final ParseWalkthrough best;
    private final Trace predictive;
    private final String input;
    private volatile Current current;
    private List<ParseWalkthrough> models = List.of();

    BacktrackingWalkthrough(ParseResult run, Trace predictive, String input, Conventions conventions) {
        super(run.best().parser(), conventions);
        this.run = run;
        this.input = input;
        this.predictive = predictive;
        best = new ParseWalkthrough(run.best(), input, conventions);
        current = new Current(-1, best);
    }

    /** The walkthrough of a parse under the parser's policy. */
    public static Walkthrough ofAnyPolicy(ParserDefinition parser, String input, Conventions conventions) {
        return parser.policy().backtracks()
                ? new BacktrackingWalkthrough(
                        ParseRunner.parse(parser, input),
                        ParseRunner.run(
                                parser.with(parser.policy()
                                        .with(Policy.Strategy.PREDICTIVE)
                                        .with(Policy.Recovery.NONE)),
                                input),
                        input,
                        conventions)
                : onItsMachine(new ParseWalkthrough(ParseRunner.run(parser, input), input, conventions));
    }

    private static Walkthrough onItsMachine(ParseWalkthrough parse) {
        return parse.parser().policy().isTableDriven() ? new TableWalkthrough(parse) : parse;
    }

    @Override
    public int length() {
        return run.length();
    }

    @Override
    public Optional<Outcome> outcome() {
        return Optional.of(run.outcome());
    }

    @Override
    public StyledText sentence(int step) {
        if (step < length() || run.outcome() == Outcome.LEFT_RECURSION) {
            return at(step).sentence(local(step));
        }
        if (Lexer.areTooMany(predictive.tokens())) {
            return StyledText.prose(Lexer.TOO_MANY + ".");
        }
        String effort = Prose.count(length(), "step") + " in "
                + Prose.count(run.attempts().size(), "attempt");
        String rival = "the predictive parser "
                + (predictive.outcome() == Outcome.ACCEPTED ? "accepts it in " : "fails after ")
                + Prose.number(predictive.length());
        return StyledText.of(
                switch (run.outcome()) {
                    case STEP_LIMIT ->
                        "The search stops after " + effort
                                + ": each choice multiplies the ways to try, so the work can grow exponentially.";
                    case REJECTED ->
                        "No choice is left to try, so the input is not in the language; the best attempt "
                                + new StepNarrator(run.best(), conventions())
                                        .message(run.errors().get(0)) + ". That took " + effort + ".";
                    default ->
                        "The input is " + (run.outcome() == Outcome.ACCEPTED ? "accepted" : "parsed, with errors,")
                                + " after " + effort + "; " + rival + ".";
                },
                Ink.TEXT,
                Typeface.SANS);
    }

    /** The counter that sets this run beside the predictive one. */
    @Override
    public String remark(ViewKind kind) {
        return kind == ViewKind.CALLS
                ? Prose.count(length(), "step") + "; predictive: " + Prose.number(predictive.length())
                : "";
    }

    @Override
    public Set<ViewKind> kinds() {
        return best.kinds();
    }

    @Override
    public Set<ViewKind> usualKinds() {
        return best.usualKinds();
    }

    @Override
    public List<Set<ViewKind>> layouts() {
        return best.layouts();
    }

    @Override
    protected boolean isStop(int step, StepSize size) {
        return at(step).stopsAt(local(step), size);
    }

    @Override
    public int stepOver(int step) {
        return Math.min(length(), step + Math.max(1, at(step).stepOver(local(step)) - local(step)));
    }

    @Override
    public int stepOut(int step) {
        return Math.min(length(), step + Math.max(1, at(step).stepOut(local(step)) - local(step)));
    }

    @Override
    public List<NamedStep> namedSteps(int step) {
        return IntStream.range(0, Math.min(1000, run.attempts().size()))
                .mapToObj(i -> new NamedStep(
                        "Attempt " + (i + 1) + ": its start",
                        run.attempts().get(i).offset() + 1))
                .toList();
    }

    @Override
    public OptionalInt nextError(int step) {
        ParseResult.Attempt attempt = run.attempts().get(run.attemptAt(Math.min(length(), step + 1)));
        int end = attempt.offset() + attempt.last() - attempt.first() + 1;
        return end == length() && run.outcome() == Outcome.ACCEPTED ? OptionalInt.empty() : OptionalInt.of(end);
    }

    @Override
    public List<Span> lit(int step) {
        return at(step).lit(local(step));
    }

    @Override
    protected String subject() {
        return "Backtracking";
    }

    /** Room is asked for on behalf of the best attempt, and of some of the others. */
    @Override
    protected View layOut(ViewKind kind) {
        return new SwitchingView(
                step -> at(step).view(kind),
                this::local,
                step -> run.attempts().get(run.attemptAt(step)).offset()
                        - run.attempts().get(run.attemptAt(step)).first()
                        + 1,
                models().stream().map(model -> model.view(kind)).toList());
    }

    /** Each attempt is parsed anew, so all the views share these. */
    private synchronized List<ParseWalkthrough> models() {
        if (models.isEmpty()) {
            models = Stream.concat(
                            Stream.of(best),
                            RowsView.spread(run.attempts().size() - 1, MOST_MODELS)
                                    .mapToObj(i -> new ParseWalkthrough(
                                            run.attempts().get(i).trace().get(), input, conventions())))
                    .toList();
        }
        return models;
    }

    private ParseWalkthrough at(int step) {
        Current known = current;
        int attempt = run.attemptAt(step);
        if (known.attempt() != attempt) {
            known = new Current(
                    attempt,
                    new ParseWalkthrough(run.attempts().get(attempt).trace().get(), input, conventions()));
            current = known;
        }
        return known.walkthrough();
    }

    private int local(int step) {
        ParseResult.Attempt attempt = run.attempts().get(run.attemptAt(step));
        return step - attempt.offset() + attempt.first() - 1;
    }
}
