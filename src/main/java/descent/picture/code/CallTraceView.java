package descent.picture.code;

import descent.lexer.Token;
import descent.parser.trace.StackNode;
import descent.parser.trace.Step;
import descent.parser.trace.Trace;
import descent.picture.RowsView;
import descent.picture.StyledSpelling;
import descent.picture.TextTable;
import descent.picture.drawing.Figure;
import descent.picture.drawing.HoverTarget;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.picture.fonts.Typeface;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Every step so far, one a line, indented by the depth of its call. */
public final class CallTraceView extends RowsView {
    private static final double INDENT = 14;
    private static final int MOST_SAMPLED = 100;

    private final Trace trace;
    private final StyledSpelling spelling;
    private final DottedRules dottedRules;

    public CallTraceView(Trace trace, StyledSpelling spelling) {
        super(21, 0, Order.LOG);
        this.trace = trace;
        this.spelling = spelling;
        this.dottedRules = new DottedRules(trace.parser(), spelling);
    }

    @Override
    protected Demand demand(double width) {
        double texts = gutter()
                + spread(trace.length(), MOST_SAMPLED)
                        .mapToDouble(row -> text(row).width(TEXT))
                        .max()
                        .orElse(0);
        double indented = gutter()
                + spread(trace.length(), MOST_SAMPLED)
                        .mapToDouble(row -> depth(row) * INDENT + text(row).width(TEXT))
                        .max()
                        .orElse(0);
        double loss = (width < indented ? 0.15 : 0) + Math.max(0, 2 * Math.log(texts / width));
        return new Demand(trace.length() + 1, 1, Math.min(width, indented), loss);
    }

    @Override
    protected int count(int step, double width) {
        return step + 1;
    }

    @Override
    protected double contentWidth(int step) {
        return gutter()
                + IntStream.rangeClosed(Math.max(0, step - MOST_MEASURED), step)
                        .mapToDouble(row -> depth(row) * INDENT + text(row).width(TEXT))
                        .max()
                        .orElse(0);
    }

    @Override
    protected void drawRows(int step, int first, List<Rect> slots, List<Figure> figures) {
        List<StyledText> texts = IntStream.range(first, first + slots.size())
                .mapToObj(this::text)
                .toList();
        double room = slots.get(0).width() - 2 * PADDING - gutter();
        // Levels that every row in view shares are dropped where the rows would not fit otherwise.
        int shared = IntStream.range(first, first + slots.size())
                .map(this::depth)
                .min()
                .orElse(0);
        double widest = IntStream.range(0, slots.size())
                .mapToDouble(i -> depth(first + i) * INDENT + texts.get(i).width(TEXT))
                .max()
                .orElse(0);
        int dropped = Math.max(0, Math.min(shared, (int) Math.ceil((widest - room) / INDENT - 0.001)));
        if (step < first + slots.size()) {
            figures.add(highlight(slots.get(step - first), trace.at(step).isFailing()));
        }
        for (int i = 0; i < slots.size(); i++) {
            Rect slot = slots.get(i);
            int row = first + i;
            double left = slot.x() + PADDING + gutter();
            double indent = Math.min(
                    (depth(row) - dropped) * INDENT,
                    Math.max(room / 2, room - texts.get(i).width(TEXT)));
            List<Shape> shapes = new ArrayList<>(StyledText.code(row == 0 ? "" : Integer.toString(row), Ink.MUTED)
                    .endingAt(left - 10, slot.centreY(), TEXT));
            for (double x = 4; x < indent; x += INDENT) {
                shapes.add(new Shape.Line(left + x, slot.y(), left + x, slot.bottom(), Stroke.solid(Ink.BORDER, 1)));
            }
            StyledText shown = texts.get(i).clipped(room - indent, TEXT);
            shapes.addAll(shown.at(left + indent, slot.centreY(), TEXT));
            StackNode node = row == 0 ? trace.entry() : trace.step(row).node();
            figures.add(Figure.of("row", row, slot, shapes)
                    .linked(Link.to(HoverTarget.of(node), row).withHint(hint(texts.get(i), shown))));
        }
    }

    private double gutter() {
        return Typeface.MONO.width(Integer.toString(trace.length()), TEXT) + 10;
    }

    private int depth(int row) {
        if (row == 0) {
            return 0;
        }
        Step step = trace.step(row);
        return step instanceof Step.Call
                ? step.node().depth()
                : step instanceof Step.Return
                        ? step.node().depth() + 1
                        : trace.at(row).frame().depth() + 1;
    }

    private StyledText text(int row) {
        if (row == 0) {
            return spelling.call(trace.entry().symbol());
        }
        Step step = trace.step(row);
        StackNode node = step.node();
        if (step instanceof Step.Try attempt) {
            return StyledText.source(
                    "%s %s",
                    StyledText.code("try", Ink.KEYWORD),
                    dottedRules.alternative(
                            Objects.requireNonNull(attempt.choice().taken())));
        }
        if (step instanceof Step.Skip skip) {
            return StyledText.code("skip " + spelling.text(skip.token()), Ink.ERROR);
        }
        if (step instanceof Step.Insert insert) {
            return StyledText.source("insert %s", spelling.symbol(insert.token().type()))
                    .inked(Ink.ERROR);
        }
        if (step instanceof Step.Abandon) {
            return StyledText.source(
                            "give up %s", node.isHelper() ? StyledText.ELLIPSIS : spelling.symbol(node.symbol()))
                    .inked(Ink.ERROR);
        }
        if (step instanceof Step.Call) {
            return spelling.call(node);
        }
        if (step instanceof Step.Peek peek) {
            StyledText chosen = Optional.ofNullable(peek.choice().taken())
                    .filter(p -> trace.parser().exit(p.head()).isEmpty()
                            || trace.parser().isRound(p))
                    .map(p -> remark(dottedRules.alternative(p)))
                    .orElse(StyledText.EMPTY);
            return StyledText.source(
                    "%s is %s%s",
                    spelling.look(peek.distance()), spelling.quoted(peek.seen().type()), chosen);
        }
        if (step instanceof Step.Expect expect) {
            Token token = expect.found();
            String text = spelling.text(token);
            boolean saysMore = !node.isBottom() && !text.equals(token.type().spelling());
            return spelling.expect(node.symbol())
                    .then(
                            !expect.matched()
                                    ? StyledText.code("  finds " + text, Ink.ERROR)
                                    : saysMore ? remark(StyledText.code(text)) : StyledText.EMPTY);
        }
        if (step instanceof Step.Return) {
            return StyledText.code("return", Ink.KEYWORD).then(remark(spelling.symbol(node.symbol())));
        }
        return StyledText.code(
                step instanceof Step.Fail
                        ? "syntax_error()"
                        : step instanceof Step.Recur ? "stopped: left recursion" : "stopped: step limit",
                Ink.ERROR);
    }

    private static StyledText remark(StyledText text) {
        return StyledText.source("  // %s", text).inked(Ink.MUTED);
    }

    @Override
    public Optional<TextTable> grid(int step) {
        return Optional.of(new TextTable(
                List.of("Step", "Depth", "What"),
                step + 1,
                i -> List.of(Integer.toString(i), Integer.toString(depth(i)), text(i).plain())));
    }
}
