package descent.picture.transform;

import descent.grammar.Lesson;
import descent.grammar.Nonterminal;
import descent.grammar.Terminal;
import descent.picture.RowsView;
import descent.picture.StyledSpelling;
import descent.picture.TextTable;
import descent.picture.code.WrittenAlternatives;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.picture.drawing.Typeface;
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
    private static final double SIZE = 13.5;
    private static final double GAP = 16;
    private static final double SIGN = 14;

    /** One alternative on one side; the first of a rule has its head. */
    private record Side(StyledText text, boolean isChanged) {
        static final Side BLANK = new Side(StyledText.EMPTY, false);
    }

    private record Row(Side before, Side after) {}

    private record Rows(int step, List<Row> rows) {}

    private final Transformation transformation;
    private final Lesson lesson;
    private final StyledSpelling spelling;
    private final WrittenAlternatives written;
    private volatile Rows latest = new Rows(-1, List.of());

    BeforeAfterView(Transformation transformation, Lesson lesson, StyledSpelling spelling) {
        super(21, 22);
        this.transformation = transformation;
        this.lesson = lesson;
        this.spelling = spelling;
        written = new WrittenAlternatives(lesson, spelling);
    }

    @Override
    protected int count(int step, double width) {
        return rows(step).size();
    }

    @Override
    protected double contentWidth(int step) {
        return GAP
                + 2
                        * (SIGN
                                + 4
                                + rows(step).stream()
                                        .flatMap(row -> Stream.of(row.before(), row.after()))
                                        .mapToDouble(side -> side.text().width(SIZE))
                                        .reduce(60, Math::max));
    }

    @Override
    protected int firstToShow(int step, double width, int fitting) {
        List<Row> rows = rows(step);
        return IntStream.range(0, rows.size())
                        .filter(i -> rows.get(i).before().isChanged()
                                || rows.get(i).after().isChanged())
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
                            .at(half.x() + SIGN, half.centreY(), SMALL)));
        }
    }

    @Override
    protected void drawRows(int step, int first, List<Rect> slots, List<Figure> figures) {
        for (int i = 0; i < slots.size(); i++) {
            Row row = rows(step).get(first + i);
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
            shapes.addAll(StyledText.code(isBefore ? "−" : "+", isBefore ? Ink.ERROR : Ink.TERMINAL)
                    .bold()
                    .at(slot.x() + 3, slot.centreY(), SIZE));
        }
        StyledText shown = side.text().clipped(slot.width() - SIGN - 2, SIZE);
        shapes.addAll(shown.at(slot.x() + SIGN, slot.centreY(), SIZE));
        Figure figure = Figure.of(kind, index, slot, shapes);
        String hint = hint(side.text(), shown);
        return hint.isEmpty()
                ? figure
                : figure.linked(Link.about(Terminal.ERROR).withHint(hint));
    }

    private static Rect half(Rect slot, int side) {
        double width = (slot.width() - GAP) / 2;
        return new Rect(slot.x() + side * (width + GAP), slot.y(), width, slot.height());
    }

    /** The closing step sets the whole result beside the grammar that it came from. */
    private List<Row> rows(int step) {
        Rows known = latest;
        if (known.step() != step) {
            int moves = transformation.moves().size();
            List<Row> rows = compare(
                    transformation.after(step > moves ? 0 : Math.max(0, step - 1)),
                    transformation.after(Math.min(step, moves)));
            boolean layers = step > 0
                    && step <= moves
                    && transformation.moves().get(step - 1).kind() == TransformMove.Kind.LAYER;
            known = new Rows(step, layers ? closedUp(rows) : rows);
            latest = known;
        }
        return known.rows();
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
        return IntStream.range(0, Math.max(before.size(), after.size()))
                .mapToObj(i -> new Row(
                        i < before.size() ? before.get(i) : Side.BLANK, i < after.size() ? after.get(i) : Side.BLANK))
                .toList();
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
        return new Side(text, bodies.indexOf(body) < index || !opposite.contains(body));
    }

    private List<StyledText> bodies(IntermediateGrammar draft, Nonterminal head) {
        if (draft.folded().contains(head)) {
            return lesson.rules().stream()
                    .filter(rule -> rule.head().equals(head))
                    .flatMap(rule -> rule.alternatives().stream())
                    .map(written::of)
                    .toList();
        }
        return draft.of(head).stream()
                .map(body -> spelling.body(body, lesson.grammar().hasHelpers() ? spelling::quoted : spelling::symbol))
                .toList();
    }
}
