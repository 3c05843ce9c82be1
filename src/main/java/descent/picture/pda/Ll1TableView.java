package descent.picture.pda;

import descent.analysis.Analysis;
import descent.analysis.Ll1Table;
import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Terminal;
import descent.lexer.Token;
import descent.parser.trace.PdaRow;
import descent.parser.trace.Trace;
import descent.picture.NumberedProductions;
import descent.picture.RowsView;
import descent.picture.StyledSpelling;
import descent.picture.View;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.picture.table.GridView;
import descent.picture.table.Ll1TableForms;
import descent.picture.table.TableFrame;
import descent.source.Cancellation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The LL(1) table that the parser consults, with this step's cell lit. */
public final class Ll1TableView extends GridView {
    private static final int MOST_LINES = 6;

    private final Trace trace;
    private final StyledSpelling spelling;
    private final Grammar grammar;
    private final Ll1Table table;
    private final Ll1TableForms.Style style;

    private final RecoveryEntries recovery;
    private final List<Terminal> columns;

    private Ll1TableView(Trace trace, RecoveryEntries recovery, StyledSpelling spelling, Ll1TableForms.Style style) {
        super(frame(trace.parser().lowered(), recovery, spelling, style));
        this.recovery = recovery;
        columns = recovery.columns();
        this.style = style;
        this.trace = trace;
        this.spelling = spelling;
        grammar = trace.parser().grammar();
        table = trace.parser().lowered().table();
    }

    public static View of(Trace trace, StyledSpelling spelling) {
        RecoveryEntries recovery = new RecoveryEntries(trace, spelling);
        return Ll1TableForms.of(
                style -> new Ll1TableView(trace, recovery, spelling, style),
                NumberedProductions.ofRun(trace.parser(), spelling),
                step -> consultations(trace, step, RowsView.MOST_MEASURED)
                        .limit(1)
                        .flatMap(row -> row.expansion().stream())
                        .toList(),
                1);
    }

    /** The production that the step took from the table, if it took one. */
    public static List<Production> consulted(Trace trace, int step) {
        return trace.at(step).row().flatMap(PdaRow::expansion).stream().toList();
    }

    private static TableFrame frame(
            Analysis analysis, RecoveryEntries recovery, StyledSpelling spelling, Ll1TableForms.Style style) {
        Grammar grammar = analysis.grammar();
        List<Terminal> columns = recovery.columns();
        Map<Terminal, Double> widths = new HashMap<>();
        for (Production production : grammar.productions()) {
            Cancellation.check();
            double width = style.entry(production).width(TEXT);
            analysis.table().predict(production).forEach(t -> widths.merge(t, width, Math::max));
        }
        for (Terminal column : columns) {
            widths.merge(column, recovery.width(column, TEXT), Math::max);
            grammar.nonterminals().stream()
                    .flatMap(row -> recovery.production(row, column).stream())
                    .forEach(production ->
                            widths.merge(column, style.entry(production).width(TEXT), Math::max));
        }
        Map<Nonterminal, Integer> lines = new HashMap<>();
        analysis.conflicts()
                .forEach(conflict -> lines.merge(
                        conflict.nonterminal(), conflict.productions().size(), Math::max));
        return TableFrame.of(
                grammar.nonterminals().stream()
                        .map(a -> TableFrame.Heading.of(a, spelling))
                        .toList(),
                columns.stream().map(t -> TableFrame.Heading.of(t, spelling)).toList(),
                style.spacing(),
                i -> Math.min(
                        MOST_LINES, lines.getOrDefault(grammar.nonterminals().get(i), 1)),
                i -> widths.getOrDefault(columns.get(i), 0.0));
    }

    /** A blank cell stays lit, since the table ends there. */
    @Override
    protected Cell lit(int step) {
        return consultations(trace, step, 1)
                .filter(row -> row.step() == step || row.action() == PdaRow.Action.ERROR)
                .findFirst()
                .map(this::cell)
                .orElse(Cell.NONE);
    }

    @Override
    protected Cell latest(int step) {
        return consultations(trace, step, RowsView.MOST_MEASURED)
                .findFirst()
                .map(this::cell)
                .orElse(Cell.NONE);
    }

    @Override
    protected List<Figure> drawCell(Cell cell, Rect slot, int step) {
        List<Production> entries = entries(cell);
        boolean isLit = cell.equals(lit(step));
        List<Shape> shapes = new ArrayList<>(background(slot, isLit, isLit ? entries.isEmpty() : entries.size() > 1));
        if (!isLit && style.hasNumbers() && cell.equals(latest(step))) {
            // The key under the table spells out the latest cell's production.
            shapes.add(new Shape.Box(slot.inset(0.5, 0.5), 0, Ink.NOW_FILL, Stroke.NONE));
        }
        if (entries.isEmpty()) {
            StyledText filler = errorProduction(cell)
                    .map(production -> style.entry(production).inked(Ink.ERROR))
                    .orElseGet(() -> recovery.at(row(cell), columns.get(cell.column()), step));
            shapes.addAll(filler.clipped(slot.width(), TEXT).centredAt(slot.centreX(), slot.centreY(), TEXT));
        }
        int lines = Math.min(MOST_LINES, entries.size());
        for (int i = 0; i < lines; i++) {
            StyledText text = i == MOST_LINES - 1 && entries.size() > MOST_LINES
                    ? StyledText.ELLIPSIS
                    : style.entry(entries.get(i));
            shapes.addAll(text.clipped(slot.width() - 2 * frame.padding(), TEXT)
                    .centredAt(slot.centreX(), slot.centreY() + (i - (lines - 1) / 2.0) * style.spacing().line, TEXT));
        }
        return List.of(Figure.of("cell", number(cell), slot, shapes));
    }

    @Override
    protected String text(Cell cell, int step) {
        return entries(cell).isEmpty()
                ? errorProduction(cell)
                        .map(production -> "error: "
                                + spelling.production(production, spelling::symbol)
                                        .plain())
                        .orElseGet(() -> recovery.at(row(cell), columns.get(cell.column()), step)
                                .plain())
                : entries(cell).stream()
                        .map(production -> (style.hasNumbers()
                                        ? style.entry(production)
                                        : spelling.production(production, spelling::symbol))
                                .plain())
                        .collect(Collectors.joining(" ; "));
    }

    private Optional<Production> errorProduction(Cell cell) {
        return recovery.production(row(cell), columns.get(cell.column()));
    }

    private List<Production> entries(Cell cell) {
        return table.cell(row(cell), columns.get(cell.column()));
    }

    private Nonterminal row(Cell cell) {
        return grammar.nonterminals().get(cell.row());
    }

    /** Among so many of the PDA's latest rows, those that asked the table, newest first. */
    private static Stream<PdaRow> consultations(Trace trace, int step, int most) {
        int count = trace.at(step).rowCount();
        return IntStream.rangeClosed(1, Math.min(count, most))
                .mapToObj(back -> trace.rows().get(count - back))
                .filter(row -> row.top().symbol() instanceof Nonterminal);
    }

    private Cell cell(PdaRow row) {
        // An insertion is made in the cell of the token that was there.
        Token seen = row.action() == PdaRow.Action.INSERT ? trace.tokens().get(row.position()) : row.lookahead();
        return new Cell(grammar.indexOf(row.top().symbol()), columns.indexOf(seen.type()));
    }
}
