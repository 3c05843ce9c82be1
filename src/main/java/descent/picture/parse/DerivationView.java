package descent.picture.parse;

import descent.parser.Derivation;
import descent.parser.Node;
import descent.parser.Trace;
import descent.picture.Grid;
import descent.picture.RowsView;
import descent.picture.Spelling;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Phrase;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The leftmost derivation so far, with what each line put in underlined. */
final class DerivationView extends RowsView {
    private static final double SIZE = 15;
    private static final Phrase DERIVES = Phrase.code("⇒ ", Ink.MUTED);

    /** More symbols than this on either side of the replacement fit in no window. */
    private static final int MOST_SYMBOLS = 400;

    private final Trace trace;
    private final Spelling spelling;
    private final Derivation derivation;

    DerivationView(Trace trace, Spelling spelling) {
        super(28, 0);
        this.trace = trace;
        this.spelling = spelling;
        this.derivation = new Derivation(trace);
    }

    /** A sentential form in three parts: the terminals before the replacement, the replacement, and the rest. */
    private record Form(Phrase before, Phrase fresh, Phrase after) {
        Phrase whole() {
            return Phrase.join(Phrase.SPACE, List.of(before, fresh, after));
        }
    }

    @Override
    protected int count(int step, double width) {
        return derivation.size(step);
    }

    @Override
    protected double contentWidth(int step) {
        int count = derivation.size(step);
        return DERIVES.width(SIZE)
                + IntStream.range(Math.max(0, count - MOST_MEASURED), count)
                        .mapToDouble(i -> form(i, step).whole().width(SIZE))
                        .max()
                        .orElse(0);
    }

    @Override
    protected void drawRows(int step, int first, List<Rect> slots, List<Figure> figures) {
        if (first + slots.size() == derivation.size(step)) {
            figures.add(highlight(slots.get(slots.size() - 1), false));
        }
        for (int i = 0; i < slots.size(); i++) {
            figures.add(row(first + i, step, slots.get(i)));
        }
    }

    private Figure row(int index, int step, Rect slot) {
        Form form = form(index, step);
        double left = slot.x() + PADDING + DERIVES.width(SIZE);
        double room = slot.right() - PADDING - left;
        double forBefore = Math.max(
                room / 3, room - form.whole().width(SIZE) + form.before().width(SIZE));
        Form shortened = new Form(form.before().clippedAtStart(forBefore, SIZE), form.fresh(), form.after());
        Phrase shown = shortened.whole().clipped(room, SIZE);
        List<Shape> shapes = new ArrayList<>(shown.at(left, slot.centreY(), SIZE));
        Node node = index == 0 ? trace.root() : derivation.replaced(index).call();
        if (index > 0) {
            shapes.addAll(DERIVES.at(slot.x() + PADDING, slot.centreY(), SIZE));
            double from = left
                    + (form.before().isEmpty()
                            ? 0
                            : shortened.before().then(Phrase.SPACE).width(SIZE));
            double to = Math.min(from + form.fresh().width(SIZE), left + room);
            if (to > from) {
                shapes.add(new Shape.Line(from, slot.bottom() - 5, to, slot.bottom() - 5, Stroke.solid(Ink.NOW, 1.5)));
            }
        }
        return Figure.of("form", index, slot, shapes)
                .linked(Link.to(Subject.of(node), derivation.knownAt(index)).withHint(hint(form.whole(), shown)));
    }

    private Form form(int index, int step) {
        int settled = derivation.settled(index);
        List<Phrase> before = new ArrayList<>(settled > MOST_SYMBOLS ? List.of(Phrase.ELLIPSIS) : List.of());
        trace.leaves()
                .subList(Math.max(0, settled - MOST_SYMBOLS), settled)
                .forEach(leaf -> before.add(spelling.brief(leaf.symbol())));
        List<Phrase> fresh = new ArrayList<>();
        List<Phrase> after = new ArrayList<>();
        for (Derivation.Part part : derivation.rest(index, step, MOST_SYMBOLS + 1)) {
            boolean isUnknown = part.isHelper() || fresh.size() + after.size() == MOST_SYMBOLS;
            (part.isFresh() ? fresh : after).add(isUnknown ? Phrase.ELLIPSIS : spelling.brief(part.symbol()));
        }
        if (before.isEmpty() && fresh.isEmpty() && after.isEmpty()) {
            fresh.add(spelling.empty());
        }
        return new Form(
                Phrase.join(Phrase.SPACE, before), Phrase.join(Phrase.SPACE, fresh), Phrase.join(Phrase.SPACE, after));
    }

    @Override
    public Optional<Grid> grid(int step) {
        return Optional.of(new Grid(
                List.of("Sentential form"),
                derivation.size(step),
                i -> List.of(form(i, step).whole().plain())));
    }
}
