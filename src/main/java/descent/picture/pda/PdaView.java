package descent.picture.pda;

import descent.grammar.Conventions;
import descent.grammar.Production;
import descent.grammar.ViewKind;
import descent.parser.trace.PdaRow;
import descent.parser.trace.Trace;
import descent.picture.Form;
import descent.picture.KeyedView;
import descent.picture.NumberedProductions;
import descent.picture.Room;
import descent.picture.RowsView;
import descent.picture.StyledSpelling;
import descent.picture.TextTable;
import descent.picture.View;
import descent.picture.ViewWithForms;
import descent.picture.drawing.Figure;
import descent.picture.drawing.HoverTarget;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The stack machine's moves so far: stack, input and action. Its columns keep their places for the whole run. */
public final class PdaView extends RowsView {
    private static final double GAP = 18;
    private static final double LINE = 17;
    /** More symbols than this in one cell fit on no page. */
    private static final int MOST_SYMBOLS = 400;

    private static final int MOST_IN_TEXT = 5000;
    private static final int MOST_SAMPLED = 600;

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
    private final Function<PdaRow, StyledText> action;
    private final Columns natural;
    /** The input's column can be this narrow, and still have the lookahead. */
    private final double leastInput;
    /** Whether a row has its stack on one line, and its input and action on the next. */
    private final boolean takesTwoLines;

    private PdaView(
            Trace trace,
            PdaText text,
            IntFunction<Shown> shown,
            Function<PdaRow, StyledText> action,
            Columns natural,
            double leastInput,
            boolean takesTwoLines) {
        super(takesTwoLines ? 2 * LINE + 5 : 22, 22, Order.LOG);
        this.takesTwoLines = takesTwoLines;
        this.trace = trace;
        this.text = text;
        this.shown = shown;
        this.action = action;
        this.natural = new Columns(natural.stack(), natural.input(), widest("Action", trace, action));
        this.leastInput = leastInput;
    }

    /** Before the first move, its row stands there without its action. */
    public static View of(Trace trace, StyledSpelling spelling) {
        return of(
                trace,
                spelling,
                step -> new Shown(
                        Math.max(1, trace.at(step).rowCount()),
                        trace.at(step).rowCount(),
                        trace.at(step).row().isPresent()));
    }

    /** Its forms: the rows; the same with numbers for productions, or on two lines each; the stack as a column. */
    public static View of(Trace trace, StyledSpelling spelling, IntFunction<Shown> shown) {
        PdaText text = new PdaText(trace, spelling.conventions());
        double input = trace.rows().stream()
                .limit(1)
                .mapToDouble(row -> text.input(row, MOST_SYMBOLS).width(TEXT))
                .sum();
        Columns natural = new Columns(
                widest("Stack", trace, row -> text.stack(row, MOST_SYMBOLS)),
                Math.max(input, widest("Input", trace, row -> text.input(row, 4))),
                0);
        double leastInput = Math.min(natural.input(), widest("Input", trace, row -> text.input(row, 2)));
        NumberedProductions productions = NumberedProductions.ofRun(trace.parser(), spelling);
        Function<Function<Production, StyledText>, PdaView> rows = expansion -> new PdaView(
                trace,
                text,
                shown,
                row -> row.expansion().map(expansion).orElseGet(() -> text.action(row)),
                natural,
                leastInput,
                false);
        PdaView written = rows.apply(production -> spelling.production(production, spelling::symbol));
        PdaView twoLines = new PdaView(trace, text, shown, written.action, natural, leastInput, true);
        PdaView both = rows.apply(productions::line);
        PdaView numbers = rows.apply(production -> StyledText.source("rule %s", productions.number(production)));
        View key = productions.inUse(
                step -> written.lastMove(step).flatMap(PdaRow::expansion).stream()
                        .toList(),
                1);
        PdaStackView column = new PdaStackView(trace, spelling, text, shown);
        boolean wantsNumbers = spelling.conventions().productions() == Conventions.Productions.NUMBERS;
        return new ViewWithForms(wantsNumbers ? both : written, room -> {
            boolean isListed = room.beside().contains(ViewKind.PRODUCTIONS);
            return (wantsNumbers || isListed ? both : written)
                    .form(room)
                    .or(KeyedView.form(numbers, key, 0.4, room).losing(isListed ? 0.3 : 0.9))
                    .or(twoLines.form(room).losing(0.5))
                    // The table spells out the production that it gave.
                    .or((room.beside().contains(ViewKind.TABLE)
                                    ? column.form(room).losing(0.15).or(column.withMove(room))
                                    : column.withMove(room))
                            .losing(1.2));
        });
    }

    private static double widest(String heading, Trace trace, Function<PdaRow, StyledText> cell) {
        return spread(trace.rows().size() - 1, MOST_SAMPLED)
                .mapToDouble(row -> cell.apply(trace.rows().get(row)).width(TEXT))
                .reduce(heading(heading).width(TEXT), Math::max);
    }

    private Optional<PdaRow> lastMove(int step) {
        int last = count(step, 0) - 1;
        return last >= 0 && shown.apply(step).actions() > last
                ? Optional.of(trace.rows().get(last))
                : Optional.empty();
    }

    @Override
    public Form form(Room room) {
        return super.form(room).losing(shortening(room));
    }

    /** The rest of the input is hardly missed beside a view that shows it. */
    private double shortening(Room room) {
        boolean isShownBeside =
                room.beside().contains(ViewKind.TAPE) || room.beside().contains(ViewKind.PROGRAM);
        return wholeWidth() + SIDES <= room.width() + 0.01 || isShownBeside ? 0 : 0.45;
    }

    @Override
    protected Demand demand(double width) {
        double rest = leastInput + GAP + natural.action();
        double least =
                takesTwoLines ? Math.max(natural.stack(), Math.max(rest, headings())) : natural.stack() + GAP + rest;
        double loss = wholeWidth() <= width
                ? 0
                : 0.2 + 0.1 * Math.min(1, (wholeWidth() - width) / natural.input()) + Form.cut(width, least);
        return new Demand(trace.rows().size(), 1, Math.min(width, wholeWidth()), loss);
    }

    private double wholeWidth() {
        return takesTwoLines
                ? Math.max(Math.max(natural.stack(), headings()), natural.input() + GAP + natural.action())
                : natural.total();
    }

    /** They share one line even where the rows take two. */
    private double headings() {
        return heading("Stack").width(TEXT) + heading("Input").width(TEXT) + 2 * GAP + natural.action();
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
        figures.add(Figure.of("header", 0, slot, cells(slot, heading("Stack"), heading("Input"), heading("Action"))));
    }

    @Override
    protected void drawRows(int step, int first, List<Rect> slots, List<Figure> figures) {
        Shown now = shown.apply(step);
        Columns columns = columns(slots.get(0));
        int lastIndex = count(step, 0) - 1;
        if (lastIndex < first + slots.size()) {
            // A step that is no move of the machine, such as a return, leaves the last row lit but without an outline.
            boolean isError = lastMove(step)
                    .filter(row -> row.action() == PdaRow.Action.ERROR)
                    .isPresent();
            Rect slot = slots.get(lastIndex - first);
            figures.add(
                    now.isCurrent() || isError
                            ? highlight(slot, isError)
                            : Figure.of("now", 0, slot, List.of(new Shape.Box(slot, 5, Ink.NOW_FILL, Stroke.NONE))));
        }
        int most = (int) Math.min(MOST_SYMBOLS, slots.get(0).width() / StyledText.SPACE.width(TEXT));
        for (int i = 0; i < slots.size(); i++) {
            PdaRow row = trace.rows().get(first + i);
            StyledText stack = text.stack(row, most);
            StyledText input = text.input(row, most);
            StyledText move = first + i >= now.actions() ? StyledText.EMPTY : action.apply(row);
            StyledText shortStack = text.isTopRight()
                    ? stack.clippedAtStart(columns.stack(), TEXT)
                    : stack.clipped(columns.stack(), TEXT);
            StyledText shortInput = input.clipped(columns.input(), TEXT);
            StyledText shortMove = move.clipped(columns.action(), TEXT);
            String template = "Stack:  %s\nInput:  %s\nAction: %s";
            String hint = hint(
                    StyledText.source(template, stack, input, move),
                    StyledText.source(template, shortStack, shortInput, shortMove));
            figures.add(Figure.of(
                            "row",
                            (long) first + i,
                            slots.get(i),
                            cells(slots.get(i), shortStack, shortInput, shortMove))
                    .linked(Link.to(HoverTarget.of(row.top()), row.step()).withHint(hint)));
        }
    }

    /** The stack is set so that its bottom stays in place, and an input that is whole so that its end does. */
    private List<Shape> cells(Rect slot, StyledText stack, StyledText input, StyledText move) {
        Columns columns = columns(slot);
        double left = slot.x() + PADDING;
        double inputEnd = takesTwoLines
                ? slot.right() - PADDING - columns.action() - GAP
                : left + columns.stack() + GAP + columns.input();
        boolean isTall = takesTwoLines && slot.height() > 2 * LINE;
        double upper = slot.centreY() - (isTall ? LINE / 2 : 0);
        double lower = slot.centreY() + (isTall ? LINE / 2 : 0);
        List<Shape> shapes = new ArrayList<>(
                text.isTopRight() || takesTwoLines
                        ? stack.at(left, upper, TEXT)
                        : stack.endingAt(left + columns.stack(), upper, TEXT));
        boolean isFlushLeft = !takesTwoLines && columns.input() + 0.01 < natural.input();
        shapes.addAll(
                isFlushLeft
                        ? input.at(inputEnd - columns.input(), lower, TEXT)
                        : input.endingAt(inputEnd, lower, TEXT));
        shapes.addAll(move.at(inputEnd + GAP, lower, TEXT));
        if (takesTwoLines) {
            shapes.add(new Shape.Line(
                    left, slot.bottom(), slot.right() - PADDING, slot.bottom(), Stroke.solid(Ink.BORDER, 0.7)));
        }
        return shapes;
    }

    /** Short of room, the input gives way first. */
    private Columns columns(Rect slot) {
        if (takesTwoLines) {
            return new Columns(
                    textWidth(slot),
                    Math.min(natural.input(), textWidth(slot) - GAP - natural.action()),
                    natural.action());
        }
        double room = textWidth(slot) - 2 * GAP;
        double spare = textWidth(slot) - natural.total();
        if (spare >= -0.01) {
            return new Columns(natural.stack() + spare / 3, natural.input() + spare / 3, natural.action() + spare / 3);
        }
        double input = Math.max(Math.min(leastInput, room * 0.25), room - natural.stack() - natural.action());
        double move = Math.min(natural.action(), Math.max(room * 0.4, room - input - natural.stack()));
        return new Columns(room - input - move, input, move);
    }

    @Override
    public Optional<TextTable> grid(int step) {
        return Optional.of(new TextTable(
                List.of("Stack", "Input", "Action"), shown.apply(step).actions(), i -> {
                    PdaRow row = trace.rows().get(i);
                    return List.of(
                            text.stack(row, MOST_IN_TEXT).plain(),
                            text.input(row, MOST_IN_TEXT).plain(),
                            action.apply(row).plain().strip());
                }));
    }
}
