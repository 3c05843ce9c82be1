package descent.picture.tree;

import descent.picture.RowsView;
import descent.picture.StyledSpelling;
import descent.picture.TextTable;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A derivation so far. Each line has what it put in underlined, what is done with shaded, and the next nonterminal in a box. */
public final class DerivationView extends RowsView {
    private static final StyledText DERIVES = StyledText.code("⇒ ", Ink.MUTED);
    private static final SententialForms.Word CUT =
            new SententialForms.Word(StyledText.ELLIPSIS, SententialForms.Role.OTHER, false);
    private static final double SPACE = StyledText.SPACE.width(TEXT);
    private static final int MOST_SAMPLED = 60;

    private final SententialForms forms;
    private final String title;
    private final StyledText empty;
    private final int length;
    private final double widest;

    /** @param length the last step */
    public DerivationView(String title, SententialForms forms, int length, StyledSpelling spelling) {
        super(25, 0, Order.LOG);
        this.title = title;
        this.forms = forms;
        this.length = length;
        empty = spelling.empty();
        widest = width(spread(forms.size(length) - 1, MOST_SAMPLED), length);
    }

    @Override
    public Optional<String> title() {
        return Optional.of(title);
    }

    @Override
    protected Demand demand(double width) {
        double loss = width < widest ? 0.6 + 0.4 * Math.max(0, Math.log(Math.min(widest, 900) / width)) : 0;
        return new Demand(forms.size(length), 1, Math.min(width, widest), loss);
    }

    @Override
    protected int count(int step, double width) {
        return forms.size(step);
    }

    @Override
    protected double contentWidth(int step) {
        return width(IntStream.range(Math.max(0, forms.size(step) - MOST_MEASURED), forms.size(step)), step);
    }

    @Override
    protected void drawRows(int step, int first, List<Rect> slots, List<Figure> figures) {
        if (first + slots.size() == forms.size(step)) {
            figures.add(highlight(slots.get(slots.size() - 1), false));
        }
        for (int i = 0; i < slots.size(); i++) {
            figures.add(row(first + i, step, slots.get(i)));
        }
    }

    @Override
    public Optional<TextTable> grid(int step) {
        return Optional.of(new TextTable(
                List.of("Sentential form"),
                forms.size(step),
                i -> List.of(text(forms.line(i, step).words()).plain())));
    }

    private Figure row(int index, int step, Rect slot) {
        SententialForms.Line line = forms.line(index, step);
        double left = slot.x() + PADDING + DERIVES.width(TEXT);
        List<SententialForms.Word> words = fitted(line, slot.right() - PADDING - left);
        Rect row = new Rect(left, slot.y() + 3, 0, slot.height() - 6);

        List<Shape> shapes = new ArrayList<>();
        extent(words, word -> word.role() == SententialForms.Role.SETTLED, row)
                .ifPresent(box -> shapes.add(new Shape.Box(box.inset(-3, 0), 4, Ink.TERMINAL_FILL, Stroke.NONE)));
        extent(words, word -> word.role() == SententialForms.Role.NEXT, row)
                .ifPresent(box ->
                        shapes.add(new Shape.Box(box.inset(-3, 1), 6, Ink.NONE, Stroke.solid(Ink.NONTERMINAL, 1.3))));
        shapes.addAll(text(words).at(left, slot.centreY(), TEXT));
        if (index > 0) {
            shapes.addAll(DERIVES.at(slot.x() + PADDING, slot.centreY(), TEXT));
            extent(words, SententialForms.Word::isFresh, row)
                    .ifPresent(box -> shapes.add(new Shape.Line(
                            box.x(), box.bottom() + 1, box.right(), box.bottom() + 1, Stroke.solid(Ink.NOW, 1.5))));
        }
        return Figure.of("form", index, slot, shapes)
                .linked(line.link().withHint(hint(text(line.words()), text(words))));
    }

    /** The words around the replacement that there is room for, with two after it for each one before. */
    private static List<SententialForms.Word> fitted(SententialForms.Line line, double room) {
        List<SententialForms.Word> words = line.words();
        IntToDoubleFunction width = i -> words.get(i).text().width(TEXT) + SPACE;
        if (IntStream.range(0, words.size()).mapToDouble(width).sum() - SPACE <= room + 0.01) {
            return words;
        }
        int from = Math.max(0, Math.min(line.focus(), words.size() - 1));
        int to = from;
        double free = room + SPACE - 2 * (CUT.text().width(TEXT) + SPACE);
        for (int turn = 0, misses = 0; misses < 3; turn++) {
            boolean goesBack = turn % 3 == 2;
            int next = goesBack ? from - 1 : to;
            boolean fits = next >= 0 && next < words.size() && width.applyAsDouble(next) <= free;
            misses = fits ? 0 : misses + 1;
            if (fits) {
                free -= width.applyAsDouble(next);
                from -= goesBack ? 1 : 0;
                to += goesBack ? 0 : 1;
            }
        }
        return Stream.of(
                        Stream.of(CUT).limit(from > 0 ? 1 : 0),
                        words.subList(from, to).stream(),
                        Stream.of(CUT).limit(to < words.size() ? 1 : 0))
                .flatMap(some -> some)
                .toList();
    }

    /** From the first of those words to the last. */
    private static Optional<Rect> extent(
            List<SententialForms.Word> words, Predicate<SententialForms.Word> test, Rect row) {
        Optional<Rect> extent = Optional.empty();
        double x = row.x();
        for (SententialForms.Word word : words) {
            Rect box = new Rect(x, row.y(), word.text().width(TEXT), row.height());
            extent = test.test(word) ? Optional.of(extent.map(box::union).orElse(box)) : extent;
            x = box.right() + SPACE;
        }
        return extent;
    }

    private double width(IntStream lines, int step) {
        return DERIVES.width(TEXT)
                + lines.mapToDouble(i -> text(forms.line(i, step).words()).width(TEXT))
                        .max()
                        .orElse(0);
    }

    private StyledText text(List<SententialForms.Word> words) {
        return words.isEmpty()
                ? empty
                : StyledText.join(
                        StyledText.SPACE,
                        words.stream().map(SententialForms.Word::text).toList());
    }
}
