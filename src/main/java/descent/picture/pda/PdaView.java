package descent.picture.pda;

import descent.grammar.Conventions;
import descent.parser.trace.PdaRow;
import descent.parser.trace.Trace;
import descent.picture.RowsView;
import descent.picture.TextTable;
import descent.picture.drawing.Figure;
import descent.picture.drawing.HoverTarget;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.picture.drawing.Typeface;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The stack machine's moves so far: stack, input and action. Its columns keep their places for the whole run. */
public final class PdaView extends RowsView {
    private static final double SIZE = 13;
    private static final double GAP = 12;

    /** More symbols than this in one cell fit on no page. */
    private static final int MOST_SYMBOLS = 400;

    private static final int MOST_IN_TEXT = 5000;

    private record Columns(double stack, double input, double action) {
        double total() {
            return stack + input + action + 2 * GAP;
        }
    }

    /** How many rows there are at a step, how many of them have their action, and whether the step is about the last. */
    public record Shown(int rows, int actions, boolean isCurrent) {}

    private final IntFunction<Shown> shown;
    private final Trace trace;
    private final PdaText text;
    private final Columns natural;

    /** Before the first move, its row stands there without its action. */
    public PdaView(Trace trace, Conventions conventions) {
        this(
                trace,
                conventions,
                step -> new Shown(
                        Math.max(1, trace.at(step).rowCount()),
                        trace.at(step).rowCount(),
                        trace.at(step).row().isPresent()));
    }

    public PdaView(Trace trace, Conventions conventions, IntFunction<Shown> shown) {
        super(24, 24);
        this.shown = shown;
        this.trace = trace;
        this.text = new PdaText(trace, conventions);
        List<PdaRow> measured =
                trace.rows().subList(0, Math.min(MOST_MEASURED, trace.rows().size()));
        natural = new Columns(
                widest("Stack", measured, row -> text.stack(row, MOST_SYMBOLS)),
                widest(
                        "Input",
                        measured.subList(0, Math.min(1, measured.size())),
                        row -> text.input(row, MOST_SYMBOLS)),
                widest("Action", measured, text::action));
    }

    private static double widest(String heading, List<PdaRow> rows, Function<PdaRow, StyledText> cell) {
        return rows.stream()
                .mapToDouble(row -> cell.apply(row).width(SIZE))
                .reduce(heading(heading).width(SMALL), Math::max);
    }

    @Override
    protected int count(int step, double width) {
        return Math.min(trace.rows().size(), shown.apply(step).rows());
    }

    @Override
    protected double contentWidth(int step) {
        return natural.total();
    }

    @Override
    protected void drawHeader(Rect slot, List<Figure> figures) {
        figures.add(Figure.of(
                "header", 0, slot, cells(slot, heading("Stack"), heading("Input"), heading("Action"), SMALL)));
    }

    @Override
    protected void drawRows(int step, int first, List<Rect> slots, List<Figure> figures) {
        Shown now = shown.apply(step);
        Columns columns = columns(slots.get(0));
        int lastIndex = count(step, 0) - 1;
        if (lastIndex < first + slots.size()) {
            // A step that is no move of the machine, such as a return, leaves the last row lit but without an outline.
            boolean isError =
                    now.actions() > lastIndex && trace.rows().get(lastIndex).action() == PdaRow.Action.ERROR;
            Rect slot = slots.get(lastIndex - first);
            figures.add(
                    now.isCurrent() || isError
                            ? highlight(slot, isError)
                            : Figure.of("now", 0, slot, List.of(new Shape.Box(slot, 5, Ink.NOW_FILL, Stroke.NONE))));
        }
        int most = (int) Math.min(MOST_SYMBOLS, slots.get(0).width() / StyledText.SPACE.width(SIZE));
        for (int i = 0; i < slots.size(); i++) {
            PdaRow row = trace.rows().get(first + i);
            StyledText stack = text.stack(row, most);
            StyledText input = text.input(row, most);
            StyledText action = first + i >= now.actions() ? StyledText.EMPTY : text.action(row);
            StyledText shortStack = text.isTopRight()
                    ? stack.clippedAtStart(columns.stack(), SIZE)
                    : stack.clipped(columns.stack(), SIZE);
            StyledText shortInput = input.clipped(columns.input(), SIZE);
            StyledText shortAction = action.clipped(columns.action(), SIZE);
            String template = "Stack:  %s\nInput:  %s\nAction: %s";
            String hint = hint(
                    StyledText.source(template, stack, input, action),
                    StyledText.source(template, shortStack, shortInput, shortAction));
            figures.add(Figure.of(
                            "row",
                            (long) first + i,
                            slots.get(i),
                            cells(slots.get(i), shortStack, shortInput, shortAction, SIZE))
                    .linked(Link.to(HoverTarget.of(row.top()), row.step()).withHint(hint)));
        }
    }

    /** The stack is set so that its bottom stays in place, and the input so that its end does. */
    private List<Shape> cells(Rect slot, StyledText stack, StyledText input, StyledText action, double size) {
        Columns columns = columns(slot);
        double left = slot.x() + PADDING;
        double inputEnd = left + columns.stack() + GAP + columns.input();
        List<Shape> shapes = new ArrayList<>(
                text.isTopRight()
                        ? stack.at(left, slot.centreY(), size)
                        : stack.endingAt(left + columns.stack(), slot.centreY(), size));
        shapes.addAll(input.endingAt(inputEnd, slot.centreY(), size));
        shapes.addAll(action.at(inputEnd + GAP, slot.centreY(), size));
        return shapes;
    }

    /** Short of room, the input gives way first, since the tape shows it too. */
    private Columns columns(Rect slot) {
        double room = slot.width() - 2 * PADDING - 2 * GAP;
        double spare = room - (natural.total() - 2 * GAP);
        if (spare >= -0.01) {
            return new Columns(natural.stack() + spare / 3, natural.input() + spare / 3, natural.action() + spare / 3);
        }
        double input = Math.min(natural.input(), Math.max(room * 0.18, room - natural.stack() - natural.action()));
        double action = Math.min(natural.action(), Math.max(room * 0.4, room - input - natural.stack()));
        return new Columns(room - input - action, input, action);
    }

    private static StyledText heading(String title) {
        return StyledText.of(title, Ink.MUTED, Typeface.SANS_BOLD);
    }

    @Override
    public Optional<TextTable> grid(int step) {
        return Optional.of(new TextTable(
                List.of("Stack", "Input", "Action"), shown.apply(step).actions(), i -> {
                    PdaRow row = trace.rows().get(i);
                    return List.of(
                            text.stack(row, MOST_IN_TEXT).plain(),
                            text.input(row, MOST_IN_TEXT).plain(),
                            text.action(row).plain());
                }));
    }
}
