package descent.picture.parse;

import descent.diagnosis.RejectionDiagnosis;
import descent.grammar.ViewKind;
import descent.parser.trace.Outcome;
import descent.parser.trace.PdaRow;
import descent.parser.trace.StackNode;
import descent.parser.trace.Step;
import descent.parser.trace.Trace;
import descent.picture.NamedStep;
import descent.picture.RenumberedView;
import descent.picture.StepSize;
import descent.picture.View;
import descent.picture.Walkthrough;
import descent.picture.code.CodeView;
import descent.picture.drawing.StyledText;
import descent.picture.pda.PdaView;
import descent.picture.pda.StackView;
import descent.source.BinarySearch;
import descent.source.Span;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** A run as a table-driven parser makes it: a step is one move of the stack machine, and there are no functions. */
public final class TableWalkthrough extends Walkthrough {
    /** With more, the productions crowd the table off a slide. */
    private static final int FEW_PRODUCTIONS = 14;

    private final ParseWalkthrough parse;
    private final Trace trace;
    private final List<PdaRow> rows;
    private final MoveNarrator narrator;

    /** Takes a run under a table-driven policy, in which each move has a step of the trace to itself. */
    TableWalkthrough(ParseWalkthrough parse) {
        super(parse.parser(), parse.conventions());
        this.parse = parse;
        trace = parse.trace();
        rows = trace.rows();
        narrator = new MoveNarrator(trace, spelling(), parse.narrator());
    }

    @Override
    public Optional<Trace> run() {
        return parse.run();
    }

    @Override
    public Optional<RejectionDiagnosis> diagnosis() {
        return parse.diagnosis();
    }

    @Override
    public int stepOf(int traceStep) {
        int moves = trace.at(traceStep).rowCount();
        return traceStep(moves) < traceStep ? Math.min(moves + 1, length()) : moves;
    }

    /** A run that is cut short has a step for that too. */
    @Override
    public int length() {
        return rows.size()
                + (trace.outcome() == Outcome.LEFT_RECURSION || trace.outcome() == Outcome.STEP_LIMIT ? 1 : 0);
    }

    @Override
    public Optional<Outcome> outcome() {
        return parse.outcome();
    }

    @Override
    public StyledText sentence(int step) {
        return step == 0
                ? narrator.ready()
                : step > rows.size() ? narrator.stop() : narrator.move(rows.get(step - 1), traceStep(step));
    }

    @Override
    public Set<ViewKind> kinds() {
        Set<ViewKind> kinds = EnumSet.copyOf(parse.kinds());
        kinds.removeAll(Set.of(ViewKind.CALLS, ViewKind.TRACE));
        kinds.add(ViewKind.STACK);
        return kinds;
    }

    @Override
    public Set<ViewKind> usualKinds() {
        if (parse.isProgram()) {
            return framed(ViewKind.PROGRAM, ViewKind.TABLE, ViewKind.STACK);
        }
        return parser().grammar().productions().size() <= FEW_PRODUCTIONS
                ? framed(ViewKind.PRODUCTIONS, ViewKind.TABLE, ViewKind.PDA)
                : framed(ViewKind.TAPE, ViewKind.TABLE, ViewKind.STACK);
    }

    @Override
    public List<Set<ViewKind>> layouts() {
        ViewKind input = parse.isProgram() ? ViewKind.PROGRAM : ViewKind.TAPE;
        return List.of(
                usualKinds(),
                framed(input, ViewKind.CODE, ViewKind.TABLE, ViewKind.STACK),
                framed(input, ViewKind.TREE, ViewKind.STACK),
                framed(ViewKind.CODE, ViewKind.PDA),
                framed(input, ViewKind.DERIVATION, ViewKind.STACK));
    }

    @Override
    protected boolean isStop(int step, StepSize size) {
        PdaRow.Action action = rows.get(step - 1).action();
        return action == PdaRow.Action.ERROR
                || action == (size == StepSize.DECISIONS ? PdaRow.Action.EXPAND : PdaRow.Action.MATCH);
    }

    /** Until the symbol on top, and all that takes its place, is off the stack. */
    @Override
    public int stepOver(int step) {
        return step < rows.size() ? lastUnder(rows.get(step).top(), step) : length();
    }

    @Override
    public int stepOut(int step) {
        return step < rows.size() && !rows.get(step).top().parent().isEntry()
                ? lastUnder(rows.get(step).top().parent(), step)
                : length();
    }

    @Override
    public OptionalInt nextError(int step) {
        return parse.nextError(traceStep(step) + (isReportedNext(step) ? 1 : 0)).stream()
                .map(error ->
                        trace.step(error) instanceof Step.Fail ? trace.at(error).rowCount() : length())
                .findFirst();
    }

    @Override
    public List<NamedStep> namedSteps(int step) {
        return parse.namedSteps(traceStep(step)).stream()
                .map(named -> new NamedStep(named.name().replaceFirst(" call$", " expansion"), stepOf(named.step())))
                .toList();
    }

    @Override
    public List<Span> lit(int step) {
        return parse.lit(traceStep(step));
    }

    @Override
    public String remark(ViewKind kind) {
        return parse.remark(kind);
    }

    @Override
    protected String subject() {
        return "The table-driven parser";
    }

    @Override
    protected View layOut(ViewKind kind) {
        return switch (kind) {
            case CODE -> new CodeView(DriverLoop.of(trace, spelling()));
            case STACK -> new StackView(trace, spelling());
            case PDA ->
                new RenumberedView(
                        PdaView.of(
                                trace,
                                spelling(),
                                step -> new PdaView.Shown(
                                        Math.max(1, trace.at(step).rowCount()),
                                        trace.at(step).rowCount(),
                                        step > 0)),
                        this::traceStep,
                        this::stepOf);
            default -> new RenumberedView(parse.view(kind), this::traceStep, this::stepOf);
        };
    }

    /** An error's is its report, where it has one. */
    @Override
    public int traceStep(int move) {
        if (move == 0 || move > rows.size()) {
            return move == 0 ? 0 : trace.length();
        }
        PdaRow row = rows.get(move - 1);
        return row.step() + (row.action() == PdaRow.Action.ERROR && isReport(row.step() + 1) ? 1 : 0);
    }

    /** As after an error production. */
    private boolean isReportedNext(int move) {
        return isReport(traceStep(move) + 1);
    }

    private boolean isReport(int traceStep) {
        return traceStep <= trace.length() && trace.step(traceStep) instanceof Step.Fail;
    }

    private int lastUnder(StackNode cell, int step) {
        int end = cell.isBottom() ? Integer.MAX_VALUE : cell.below().index();
        return Math.max(
                step + 1, BinarySearch.first(rows.size(), i -> rows.get(i).top().index() >= end));
    }

    private static Set<ViewKind> framed(ViewKind... views) {
        return EnumSet.of(ViewKind.SENTENCE, views);
    }
}
