package descent.picture.diagram;

import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.grammar.Symbol;
import descent.parser.ParserDefinition;
import descent.parser.trace.Trace;
import descent.picture.Form;
import descent.picture.Room;
import descent.picture.StyledSpelling;
import descent.picture.View;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Size;
import descent.picture.drawing.ViewTransform;
import descent.picture.drawing.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Syntax diagrams. Its forms: every rule in its place, in columns and if need be on several sheets; or for a run, the rules in use,
 * the running one first.
 */
public final class DiagramView implements View {
    private static final double SIDE = 11;
    private static final double BETWEEN = 12;
    private static final double NATURAL_WIDTH = 900;
    private static final double NARROWEST_COLUMN = 240;
    private static final int MOST_COLUMNS = 3;

    /** So few are wanted all in view, each in its place. */
    private static final int FEW_RULES = 5;

    /** Where a diagram is taller than a sheet, this much of it stands on both. */
    private static final double OVERLAP = 70;

    /** Beyond this many rules, only the first are measured in choosing a form. */
    private static final int MOST_MEASURED = 120;

    /** @param columns none for the rules in use */
    private record Style(int columns, double width, boolean isBrief) {}

    private record Placed(Railroad railroad, Point corner) {
        double bottom() {
            return corner.y() + railroad.size().height();
        }
    }

    private final Diagrams diagrams;
    private final List<Symbol> called;
    private final Style style;

    private DiagramView(Diagrams diagrams, List<Symbol> called, Style style) {
        this.diagrams = diagrams;
        this.called = called;
        this.style = style;
    }

    /** In the shape of the parser's functions, with the path that the run has taken. */
    public static View of(Trace trace, StyledSpelling spelling) {
        Diagrams diagrams = new Diagrams(trace.parser(), spelling, Optional.of(trace), step -> List.of());
        return new DiagramView(diagrams, diagrams.called(), new Style(0, NATURAL_WIDTH, false));
    }

    /** Of the rules as they were written. A backtracking parser factors nothing, so its functions have that shape. */
    public static View of(ParserDefinition parser, StyledSpelling spelling, IntFunction<List<Symbol>> subjects) {
        ParserDefinition unfactored = parser.with(Policy.USUAL.with(Policy.Strategy.BACKTRACKING));
        return new DiagramView(
                new Diagrams(unfactored, spelling, Optional.empty(), subjects),
                List.of(),
                new Style(1, NATURAL_WIDTH, false));
    }

    @Override
    public Optional<String> title() {
        return Optional.of(style.columns() == 0 ? "Syntax diagrams in use" : "Syntax diagrams");
    }

    @Override
    public Form form(Room room) {
        List<Form> forms = new ArrayList<>();
        for (boolean isBrief : List.of(false, true)) {
            for (int columns = diagrams.hasRun() ? 0 : 1;
                    columns <= MOST_COLUMNS && (columns <= 1 || room.width() / columns >= NARROWEST_COLUMN);
                    columns++) {
                DiagramView view = new DiagramView(
                        diagrams, called, new Style(columns, room.width() / Math.max(1, columns) - 2 * SIDE, isBrief));
                if (columns == 0 || !diagrams.hasRun() || diagrams.rules().size() <= MOST_MEASURED / 4) {
                    // A handout is for looking things up, so it wants its sets whole.
                    forms.add((columns == 0 ? view.inUse(room) : view.all(room))
                            .losing(!isBrief ? 0 : diagrams.hasRun() ? 0.06 : 0.6));
                }
            }
        }
        return forms.stream().reduce(Form::or).orElseThrow();
    }

    private Form inUse(Room room) {
        List<Railroad> all = called.stream().map(this::railroad).toList();
        double tallest =
                all.stream().mapToDouble(one -> one.size().height()).max().orElseThrow() + BETWEEN;
        double total =
                all.stream().mapToDouble(one -> one.size().height() + BETWEEN).sum();
        double loss = (diagrams.rules().size() <= FEW_RULES ? 0.9 : 0.35)
                + wrapping(all, room.width())
                + 0.15 * Math.max(0, 1 - room.height() / Math.min(total, 2 * tallest))
                + (tallest <= room.height()
                        ? 0
                        : 0.3 + 1.5 * (1 - room.height() / tallest) + Form.cut(room.height(), 2 * OVERLAP));
        return new Form(
                this,
                new Size(Math.min(room.width(), widest(all) + 2 * SIDE), Math.min(room.height(), total)),
                loss,
                false);
    }

    private Form all(Room room) {
        List<Placed> placed =
                sheets(diagrams.rules().stream().limit(MOST_MEASURED).toList(), room.height());
        List<Railroad> all = placed.stream().map(Placed::railroad).toList();
        double height = bottom(placed);
        boolean isWhole = height <= room.height() + 0.01
                && placed.size() == diagrams.rules().size();
        boolean splitsOne = all.stream().anyMatch(one -> one.size().height() + BETWEEN > room.height());
        double loss = wrapping(all, style.width() + 2 * SIDE)
                + 0.03 * (style.columns() - 1)
                + (isWhole
                        ? 0
                        : (diagrams.hasRun() ? Form.CUT : 0.3) + 0.35 * Math.log(Math.max(1, height / room.height())))
                + (splitsOne ? 0.8 + Form.cut(room.height(), 2 * OVERLAP) : 0);
        double width = placed.stream()
                        .mapToDouble(
                                one -> one.corner().x() + one.railroad().size().width())
                        .max()
                        .orElse(0)
                + SIDE;
        return new Form(
                this,
                new Size(isWhole ? Math.min(room.width(), width) : room.width(), isWhole ? height : room.height()),
                loss,
                isWhole);
    }

    @Override
    public Size natural(int step) {
        List<Railroad> all = (style.columns() == 0
                        ? diagrams.inUse(step).stream().limit(1)
                        : diagrams.rules().stream())
                .map(this::railroad)
                .toList();
        return new Size(
                widest(all) + 2 * SIDE,
                all.stream().mapToDouble(one -> one.size().height() + BETWEEN).sum());
    }

    @Override
    public Size extent(int step, Size window) {
        return new Size(window.width(), Math.max(window.height(), bottom(placed(step, window))));
    }

    @Override
    public List<Point> sheets(int step, Size window) {
        List<Point> corners = new ArrayList<>();
        List<Placed> placed = diagrams.hasRun() ? List.of() : placed(0, window);
        for (double top = 0, bottom = 0; top < bottom(placed); top = bottom) {
            bottom = sheetBottom(placed, top, window.height());
            for (double y = top;
                    y < bottom - window.height() - 0.01;
                    y += Math.max(OVERLAP, window.height() - OVERLAP)) {
                corners.add(new Point(0, y));
            }
            corners.add(new Point(0, bottom - window.height()));
        }
        return corners;
    }

    @Override
    public Point follow(int step, Size window) {
        List<Placed> placed = placed(step, window);
        List<Symbol> inUse = diagrams.inUse(step);
        return placed.stream()
                .filter(one -> inUse.indexOf(one.railroad().rule()) == 0)
                .findFirst()
                .map(one -> {
                    double top = 0;
                    while (style.columns() > 0
                            && sheetBottom(placed, top, window.height())
                                    <= one.corner().y()) {
                        top = sheetBottom(placed, top, window.height());
                    }
                    double wanted =
                            diagrams.level(one.railroad(), step) + one.corner().y() - window.height() / 2;
                    return new Point(0, Math.max(top, Math.min(wanted, one.bottom() + BETWEEN / 2 - window.height())));
                })
                .orElse(Point.ORIGIN);
    }

    /** A rail may run out of the window, but no text is cut. */
    @Override
    public Picture draw(int step, Viewport viewport) {
        Rect area = viewport.area();
        return new Picture(placed(step, area.size()).stream()
                .filter(one -> one.bottom() > area.y() && one.corner().y() < area.bottom())
                .flatMap(one -> diagrams.draw(one.railroad(), step).stream()
                        .map(figure -> figure.placed(ViewTransform.shift(
                                one.corner().x(), one.corner().y()))))
                .filter(figure -> figure.key().kind().equals("rails")
                        || (figure.bounds().y() >= area.y()
                                && figure.bounds().bottom() <= area.bottom()
                                && figure.bounds().right() <= area.right()))
                .toList());
    }

    private List<Placed> placed(int step, Size window) {
        if (style.columns() > 0) {
            return sheets(diagrams.rules(), window.height());
        }
        List<Placed> placed = new ArrayList<>();
        for (Symbol rule : diagrams.inUse(step)) {
            Placed next = new Placed(
                    railroad(rule), new Point(SIDE, placed.isEmpty() ? BETWEEN / 2 : bottom(placed) + BETWEEN / 2));
            if (!placed.isEmpty() && next.bottom() > window.height()) {
                break;
            }
            placed.add(next);
        }
        return placed;
    }

    /** Down each column, and then on to the next sheet, which lies under this one. */
    private List<Placed> sheets(List<Nonterminal> rules, double height) {
        List<Placed> placed = new ArrayList<>();
        double top = 0;
        double bottom = height;
        double y = 0;
        int column = 0;
        for (Nonterminal rule : rules) {
            Railroad railroad = railroad(rule);
            double needed = railroad.size().height() + BETWEEN;
            if (y > top && y + needed > top + height + 0.01) {
                column = (column + 1) % style.columns();
                top = column == 0 ? bottom : top;
                y = top;
            }
            placed.add(new Placed(railroad, new Point(SIDE + column * (style.width() + 2 * SIDE), y + BETWEEN / 2)));
            y += needed;
            bottom = Math.max(bottom, Math.max(top + height, y));
        }
        return placed;
    }

    /** A sheet is longer than the window only for a diagram that is. */
    private static double sheetBottom(List<Placed> placed, double top, double height) {
        return placed.stream()
                .filter(one -> Math.abs(one.corner().y() - top - BETWEEN / 2) < 0.01)
                .mapToDouble(one -> one.bottom() + BETWEEN / 2)
                .reduce(top + height, Math::max);
    }

    private Railroad railroad(Symbol rule) {
        return diagrams.of(rule, style.width(), style.isBrief());
    }

    private static double wrapping(List<Railroad> all, double width) {
        return 0.6
                        * Math.min(
                                2,
                                all.stream().mapToInt(Railroad::wraps).average().orElse(0))
                + Form.cut(width, widest(all) + 2 * SIDE - 4);
    }

    private static double widest(List<Railroad> all) {
        return all.stream().mapToDouble(one -> one.size().width()).max().orElse(0);
    }

    private static double bottom(List<Placed> placed) {
        return placed.stream()
                .mapToDouble(one -> one.bottom() + BETWEEN / 2)
                .max()
                .orElse(0);
    }
}
