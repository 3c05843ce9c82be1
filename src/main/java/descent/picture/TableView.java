package descent.picture;

import descent.analysis.Table;
import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.parser.Node;
import descent.parser.PdaRow;
import descent.parser.Trace;
import descent.source.Cancellation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The LL(1) table that the parser consults, with this step's cell lit. Its headings stay in place. */
final class TableView implements View {
    private static final double SIZE = 13;
    private static final double LINE = 18;
    private static final double PADDING = 7;
    private static final double MARGIN = 8;
    private static final double HEADER = 26;
    private static final int MOST_LINES = 6;

    private final Trace trace;
    private final Spelling spelling;
    private final Grammar grammar;
    private final Table table;
    private final double headingWidth;
    private final Track columns;
    private final Track rows;

    TableView(Trace trace, Spelling spelling) {
        this.trace = trace;
        this.spelling = spelling;
        grammar = trace.program().grammar();
        table = trace.program().lowered().table();
        headingWidth = 2 * PADDING
                + grammar.nonterminals().stream()
                        .mapToDouble(a -> spelling.symbol(a).width(SIZE))
                        .max()
                        .orElse(0);
        double[] widths = grammar.lookaheads().stream()
                .mapToDouble(t -> Math.max(2 * SIZE, spelling.brief(t).width(SIZE)))
                .toArray();
        for (Production production : grammar.productions()) {
            Cancellation.check();
            double width = entry(production).width(SIZE);
            table.predict(production)
                    .forEach(t -> widths[grammar.indexOf(t)] = Math.max(widths[grammar.indexOf(t)], width));
        }
        columns = new Track(widths.length, i -> widths[i] + 2 * PADDING);
        Map<Nonterminal, Integer> lines = new HashMap<>();
        trace.program()
                .lowered()
                .conflicts()
                .forEach(c -> lines.merge(c.nonterminal(), c.productions().size(), Math::max));
        rows = new Track(
                grammar.nonterminals().size(),
                i -> 8
                        + LINE
                                * Math.min(
                                        MOST_LINES,
                                        lines.getOrDefault(
                                                grammar.nonterminals().get(i), 1)));
    }

    @Override
    public Size natural(int step) {
        return new Size(headingWidth + columns.total() + 2 * MARGIN, HEADER + rows.total() + 2 * MARGIN);
    }

    /** Steps that consult no cell keep the last one in view, so that the table does not jump about. */
    @Override
    public Point follow(int step, Size window) {
        int count = trace.at(step).rowCount();
        Size room = room(window);
        return IntStream.iterate(count - 1, i -> i >= Math.max(0, count - RowsView.MOST_MEASURED), i -> i - 1)
                .mapToObj(i -> trace.rows().get(i).top())
                .filter(top -> top.symbol() instanceof Nonterminal)
                .findFirst()
                .map(top -> new Point(
                        columns.centring(Math.max(0, column(top)), room.width()),
                        rows.centring(grammar.indexOf(top.symbol()), room.height())))
                .orElse(Point.ORIGIN);
    }

    @Override
    public Picture draw(int step, Viewport viewport) {
        Rect area = viewport.area().inset(MARGIN, MARGIN);
        Size room = room(viewport.area().size());
        double heading = area.width() - room.width();
        int firstColumn = columns.first(viewport.area().x(), room.width());
        int firstRow = rows.first(viewport.area().y(), room.height());
        Optional<Node> consulted = consulted(step);
        int litRow = consulted.map(node -> grammar.indexOf(node.symbol())).orElse(-1);
        int litColumn = consulted.map(this::column).orElse(-1);
        List<Figure> figures = new ArrayList<>();
        List<Figure> inFront = new ArrayList<>();
        for (int c = firstColumn; c < columns.end(firstColumn, room.width()); c++) {
            double x = area.x() + heading + columns.start(c) - columns.start(firstColumn);
            double width = Math.min(room.width(), columns.length(c));
            figures.add(heading(grammar.lookaheads().get(c), new Rect(x, area.y(), width, HEADER), c == litColumn));
            for (int r = firstRow; r < rows.end(firstRow, room.height()); r++) {
                Rect slot =
                        new Rect(x, area.y() + HEADER + rows.start(r) - rows.start(firstRow), width, rows.length(r));
                if (c == firstColumn) {
                    figures.add(heading(
                            grammar.nonterminals().get(r),
                            new Rect(area.x(), slot.y(), heading, slot.height()),
                            r == litRow));
                }
                boolean isLit = r == litRow && c == litColumn;
                (isLit ? inFront : figures).add(cell(r, c, slot, isLit));
            }
        }
        figures.addAll(inFront);
        return new Picture(figures);
    }

    private Size room(Size window) {
        double width = window.width() - 2 * MARGIN;
        double heading =
                headingWidth + columns.total() <= width + 0.01 ? headingWidth : Math.min(headingWidth, width / 2);
        return new Size(width - heading, window.height() - HEADER - 2 * MARGIN);
    }

    /** The nonterminal that the table is asked about at this step. A blank cell stays lit, since the table ends there. */
    private Optional<Node> consulted(int step) {
        int count = trace.at(step).rowCount();
        return Optional.ofNullable(count == 0 ? null : trace.rows().get(count - 1))
                .filter(row -> row.step() == step || row.action() == PdaRow.Action.ERROR)
                .map(PdaRow::top)
                .filter(top -> top.symbol() instanceof Nonterminal);
    }

    private int column(Node node) {
        return grammar.indexOf(trace.tokens().get(node.position()).type());
    }

    private Figure heading(Symbol symbol, Rect slot, boolean isLit) {
        Phrase name = spelling.brief(symbol).bold().clipped(slot.width() - 2 * PADDING, SIZE);
        List<Shape> shapes = new ArrayList<>(
                List.of(new Shape.Box(slot, 0, isLit ? Ink.NOW_FILL : Ink.DESK, Stroke.solid(Ink.BORDER, 1))));
        shapes.addAll(name.centredAt(slot.centreX(), slot.centreY(), SIZE));
        return Figure.of(symbol instanceof Terminal ? "column" : "row", grammar.indexOf(symbol), slot, shapes)
                .linked(Link.about(symbol));
    }

    private Figure cell(int row, int column, Rect slot, boolean isLit) {
        List<Production> cell =
                table.cell(grammar.nonterminals().get(row), grammar.lookaheads().get(column));
        boolean isWrong = isLit ? cell.isEmpty() : cell.size() > 1;
        List<Shape> shapes = new ArrayList<>(
                isLit
                        ? RowsView.highlight(slot, isWrong).shapes()
                        : List.of(new Shape.Box(
                                slot, 0, isWrong ? Ink.ERROR_FILL : Ink.NONE, Stroke.solid(Ink.BORDER, 1))));
        int lines = Math.min(MOST_LINES, cell.size());
        for (int i = 0; i < lines; i++) {
            Phrase text = i == MOST_LINES - 1 && cell.size() > MOST_LINES ? Phrase.ELLIPSIS : entry(cell.get(i));
            shapes.addAll(text.clipped(slot.width() - 2 * PADDING, SIZE)
                    .centredAt(slot.centreX(), slot.centreY() + (i - (lines - 1) / 2.0) * LINE, SIZE));
        }
        return Figure.of("cell", (long) row * columns.size() + column, slot, shapes);
    }

    private Phrase entry(Production production) {
        return spelling.body(production.body(), spelling::brief);
    }

    @Override
    public Optional<Grid> grid(int step) {
        List<String> header = Stream.concat(
                        Stream.of(""),
                        grammar.lookaheads().stream().map(t -> spelling.brief(t).plain()))
                .toList();
        return Optional.of(new Grid(header, rows.size(), i -> {
            Nonterminal row = grammar.nonterminals().get(i);
            Stream<String> cells = grammar.lookaheads().stream()
                    .map(t -> table.cell(row, t).stream()
                            .map(p -> spelling.production(p, spelling::brief).plain())
                            .collect(Collectors.joining(" ; ")));
            return Stream.concat(Stream.of(row.name()), cells).toList();
        }));
    }
}
