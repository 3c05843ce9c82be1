package descent.picture.code;

import descent.grammar.Alternative;
import descent.grammar.Lesson;
import descent.grammar.Precedence;
import descent.grammar.Rule;
import descent.grammar.Symbol;
import descent.picture.RowsView;
import descent.picture.StyledSpelling;
import descent.picture.TextTable;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Rect;
import descent.picture.drawing.StyledText;
import descent.source.Prose;
import descent.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The rules as written, an alternative a row, with those that the step is about lit; then any levels of precedence. */
public final class GrammarView extends RowsView {
    private record Row(Symbol subject, Predicate<Span> isLitBy, StyledText text) {}

    private final IntFunction<List<Span>> lit;

    private final List<Row> rows = new ArrayList<>();

    public GrammarView(Lesson lesson, StyledSpelling spelling, IntFunction<List<Span>> lit) {
        super(24, 0);

        this.lit = lit;
        WrittenAlternatives written = new WrittenAlternatives(lesson, spelling);
        for (Rule rule : lesson.rules()) {
            for (Alternative alternative : rule.alternatives()) {
                StyledText prec = alternative
                        .prec()
                        .map(name -> StyledText.code("  %prec " + Prose.visible(name.name()), Ink.MUTED))
                        .orElse(StyledText.EMPTY);
                rows.add(new Row(
                        rule.head(),
                        span -> rule.headSpan().equals(span)
                                || alternative.span().contains(span.start()),
                        spelling.rule(rule.head(), written.of(alternative)).then(prec)));
            }
        }
        for (Precedence.Level level : lesson.precedence().levels()) {
            StyledText label = StyledText.code(
                    "level " + level.number() + ", "
                            + level.associativity().name().toLowerCase(Locale.ROOT) + ": ",
                    Ink.MUTED);
            level.operators().stream()
                    .findFirst()
                    .ifPresent(first -> rows.add(new Row(
                            first,
                            level.span()::equals,
                            label.then(spelling.body(List.copyOf(level.operators()), spelling::symbol)))));
        }
    }

    @Override
    protected int count(int step, double width) {
        return rows.size();
    }

    @Override
    protected double contentWidth(int step) {
        return rows.stream().mapToDouble(row -> row.text().width(TEXT)).max().orElse(0);
    }

    @Override
    protected int firstToShow(int step, double width, int fitting) {
        List<Span> spans = lit.apply(step);
        return IntStream.range(0, rows.size())
                        .filter(i -> spans.stream().anyMatch(rows.get(i).isLitBy()))
                        .findFirst()
                        .orElse(0)
                - (fitting - 1) / 2;
    }

    @Override
    protected void drawRows(int step, int first, List<Rect> slots, List<Figure> figures) {
        List<Span> spans = lit.apply(step);
        for (int i = 0; i < slots.size(); i++) {
            Row row = rows.get(first + i);
            Rect slot = slots.get(i);
            if (spans.stream().anyMatch(row.isLitBy())) {
                figures.add(Figure.of(
                        "lit",
                        (long) first + i,
                        slot,
                        highlight(slot.inset(0, 0.5), false).shapes()));
            }
            StyledText shown = row.text().clipped(slot.width() - 2 * PADDING, TEXT);
            figures.add(Figure.of("row", (long) first + i, slot, shown.at(slot.x() + PADDING, slot.centreY(), TEXT))
                    .linked(Link.about(row.subject()).withHint(hint(row.text(), shown))));
        }
    }

    @Override
    public Optional<TextTable> grid(int step) {
        return Optional.of(new TextTable(
                List.of("Production"),
                rows.size(),
                i -> List.of(rows.get(i).text().plain())));
    }
}
