package descent.picture.transform;

import descent.grammar.Nonterminal;
import descent.picture.Form;
import descent.picture.RowsView;
import descent.picture.StyledSpelling;
import descent.picture.TextTable;
import descent.picture.code.WrittenAlternatives;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.picture.fonts.Typeface;
import descent.source.Cancellation;
import descent.transform.IntermediateGrammar;
import descent.transform.TransformMove;
import descent.transform.Transformation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A grammar before and after a step of a transformation, side by side. What goes is marked −, and what comes +. */
final class BeforeAfterView extends RowsView {
    private static final double GAP = 16;
    private static final double SIGN = 16;
    private static final int MOST_SAMPLED = 30;

    private static final StyledText HANG = StyledText.code("      ");

    /** One alternative on one side; the first of a rule has its head. */
    private record Side(StyledText text, boolean isChanged, boolean continues) {
        static final Side BLANK = new Side(StyledText.EMPTY, false, false);

        List<Side> wrapped(double room) {
            List<StyledText> lines = text.hanging(room, HANG.width(TEXT), TEXT);
            return IntStream.range(0, lines.size())
                    .mapToObj(i -> new Side(i == 0 ? lines.get(i) : HANG.then(lines.get(i)), isChanged, i > 0))
                    .toList();
        }
    }

    private record Row(Side before, Side after) {
        boolean isChanged() {
            return before.isChanged() || after.isChanged();
        }
    }

    private record Rows(int step, double width, List<Row> rows) {}

    private final Transformation transformation;
    private final StyledSpelling spelling;
    private final WrittenAlternatives written;
    private volatile Rows latest = new Rows(-1, 0, List.of());
    private final List<List<Row>> samples;

    BeforeAfterView(Transformation transformation, StyledSpelling spelling) {
        super(19.5, 22, Order.SCROLL);
        this.transformation = transformation;

        this.spelling = spelling;
        // Both sides quote their signs if the result has EBNF, so that only what changed differs.
        written = new WrittenAlternatives(
                transformation.after(transformation.moves().size()).lesson(), spelling);
        samples = spread(transformation.moves().size() + 1, MOST_SAMPLED)
                .mapToObj(this::rows)
                .toList();
    }

    @Override
    protected Demand demand(double width) {
        double natural =
                samples.stream().mapToDouble(BeforeAfterView::width).max().orElse(0);
        int whole = samples.stream().mapToInt(List::size).max().orElse(1);
        int rows = natural <= width
                ? whole
                : samples.stream()
                        .mapToInt(sample -> wrapped(sample, width).size())
                        .max()
                        .orElse(1);
        double word = natural <= width
                ? 0
                : samples.stream()
                        .flatMap(BeforeAfterView::sides)
                        .mapToDouble(side -> side.text().longestWord(TEXT))
                        .max()
                        .orElse(0);
        double loss = natural <= width
                ? 0
                : 0.1 + 2.0 * (rows - whole) / whole + Form.cut(half(width) - HANG.width(TEXT), word);
        return new Demand(rows, Math.min(rows, 6), Math.min(width, natural), loss);
    }

    @Override
    protected int count(int step, double width) {
        return rows(step, width).size();
    }

    @Override
    protected double contentWidth(int step) {
        return width(rows(step));
    }

    @Override
    protected int firstToShow(int step, double width, int fitting) {
        List<Row> rows = rows(step, width);
        return IntStream.range(0, rows.size())
                        .filter(i -> rows.get(i).isChanged())
                        .findFirst()
                        .orElse(0)
                - (fitting > 8 ? 1 : 0);
    }

    @Override
    protected void drawHeader(Rect slot, List<Figure> figures) {
        for (int side = 0; side < 2; side++) {
            Rect half = half(slot, side);
            figures.add(Figure.of(
                    "header",
                    side,
                    half,
                    StyledText.of(side == 0 ? "Before" : "After", Ink.MUTED, Typeface.SANS_BOLD)
                            .at(half.x() + SIGN, half.centreY(), TEXT)));
        }
    }

    @Override
    protected void drawRows(int step, int first, List<Rect> slots, List<Figure> figures) {
        for (int i = 0; i < slots.size(); i++) {
            Row row = rows(step, textWidth(slots.get(i))).get(first + i);
            figures.add(side(row.before(), half(slots.get(i), 0), "before", first + i));
            figures.add(side(row.after(), half(slots.get(i), 1), "after", first + i));
        }
    }

    @Override
    public Optional<TextTable> grid(int step) {
        List<Row> rows = rows(step);
        return Optional.of(new TextTable(
                List.of("Before", "After"),
                rows.size(),
                i -> List.of(
                        rows.get(i).before().text().plain(),
                        rows.get(i).after().text().plain())));
    }

    private static Figure side(Side side, Rect slot, String kind, int index) {
        boolean isBefore = kind.equals("before");
        List<Shape> shapes = new ArrayList<>();
        if (side.isChanged()) {
            shapes.add(
                    new Shape.Box(slot.inset(0, 0.5), 4, isBefore ? Ink.ERROR_FILL : Ink.TERMINAL_FILL, Stroke.NONE));
            shapes.addAll(
                    StyledText.code(side.continues() ? "" : isBefore ? "−" : "+", isBefore ? Ink.ERROR : Ink.TERMINAL)
                            .bold()
                            .at(slot.x() + 3, slot.centreY(), TEXT));
        }
        shapes.addAll(side.text().at(slot.x() + SIGN, slot.centreY(), TEXT));
        return Figure.of(kind, index, slot, shapes);
    }

    /** The room for the text of one side. */
    private static double half(double width) {
        return (width - GAP) / 2 - SIGN;
    }

    private static double width(List<Row> rows) {
        return GAP
                + 2
                        * (SIGN
                                + sides(rows)
                                        .mapToDouble(side -> side.text().width(TEXT))
                                        .reduce(60, Math::max));
    }

    private static Stream<Side> sides(List<Row> rows) {
        return rows.stream().flatMap(row -> Stream.of(row.before(), row.after()));
    }

    private static List<Row> wrapped(List<Row> rows, double width) {
        return rows.stream()
                .flatMap(row ->
                        paired(row.before().wrapped(half(width)), row.after().wrapped(half(width))).stream())
                .toList();
    }

    private static List<Row> paired(List<Side> before, List<Side> after) {
        return IntStream.range(0, Math.max(before.size(), after.size()))
                .mapToObj(i -> new Row(
                        i < before.size() ? before.get(i) : Side.BLANK, i < after.size() ? after.get(i) : Side.BLANK))
                .toList();
    }

    private static Rect half(Rect slot, int side) {
        double width = (slot.width() - GAP) / 2;
        return new Rect(slot.x() + side * (width + GAP), slot.y(), width, slot.height());
    }

    private List<Row> rows(int step, double width) {
        Rows known = latest;
        if (known.step() != step || Math.abs(known.width() - width) > 0.001) {
            known = new Rows(step, width, wrapped(rows(step), width));
            latest = known;
        }
        return known.rows();
    }

    /** The closing step sets the whole result beside the grammar that it came from. */
    private List<Row> rows(int step) {
        Cancellation.check();
        int moves = transformation.moves().size();
        List<Row> rows = compare(
                transformation.after(step > moves ? 0 : Math.max(0, step - 1)),
                transformation.after(Math.min(step, moves)));
        boolean layers = step > 0
                && step <= moves
                && transformation.moves().get(step - 1).kind() == TransformMove.Kind.LAYER;
        return layers ? closedUp(rows) : rows;
    }

    /** Where several rules replace one, they start beside it, and not below all that goes. */
    private static List<Row> closedUp(List<Row> rows) {
        List<Side> before = rows.stream()
                .map(Row::before)
                .filter(side -> !side.equals(Side.BLANK))
                .toList();
        List<Side> after = rows.stream()
                .map(Row::after)
                .filter(side -> !side.equals(Side.BLANK))
                .toList();
        return paired(before, after);
    }

    private List<Row> compare(IntermediateGrammar before, IntermediateGrammar after) {
        List<Nonterminal> old = before.visible();
        List<Nonterminal> order = new ArrayList<>(after.visible());
        Set<Nonterminal> wasSeen = Set.copyOf(old);
        Set<Nonterminal> isSeen = Set.copyOf(order);
        for (int i = 0; i < old.size(); i++) {
            if (!isSeen.contains(old.get(i))) {
                order.add(i == 0 ? 0 : order.indexOf(old.get(i - 1)) + 1, old.get(i));
            }
        }
        List<Row> rows = new ArrayList<>();
        for (Nonterminal head : order) {
            List<StyledText> left = wasSeen.contains(head) ? bodies(before, head) : List.of();
            List<StyledText> right = isSeen.contains(head) ? bodies(after, head) : List.of();
            for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
                rows.add(new Row(side(head, left, i, right), side(head, right, i, left)));
            }
        }
        return rows;
    }

    private Side side(Nonterminal head, List<StyledText> bodies, int index, List<StyledText> opposite) {
        if (index >= bodies.size()) {
            return Side.BLANK;
        }
        StyledText body = bodies.get(index);
        StyledText text = index == 0
                ? spelling.rule(head, body)
                : StyledText.source(" ".repeat(head.name().length()) + " | %s", body);
        return new Side(text, bodies.indexOf(body) < index || !opposite.contains(body), false);
    }

    private List<StyledText> bodies(IntermediateGrammar draft, Nonterminal head) {
        return draft.alternatives(head).stream().map(written::of).toList();
    }
}
