package descent.picture.tree;

import descent.parser.trace.Derivation;
import descent.parser.trace.StackNode;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The leftmost derivation so far, with what each line put in underlined. */
public final class DerivationView extends RowsView {
    private static final StyledText DERIVES = StyledText.code("⇒ ", Ink.MUTED);

    /** More symbols than this on either side of the replacement fit in no window. */
    private static final int MOST_SYMBOLS = 400;

    private static final int MOST_SAMPLED = 60;

    private final Trace trace;
    private final StyledSpelling spelling;
    private final Derivation derivation;
    private final double widest;

    public DerivationView(Trace trace, StyledSpelling spelling) {
        super(25, 0, Order.LOG);
        this.trace = trace;
        this.spelling = spelling;
        this.derivation = new Derivation(trace);
        widest = DERIVES.width(TEXT)
                + spread(derivation.size(trace.length()) - 1, MOST_SAMPLED)
                        .mapToDouble(i -> form(i, trace.length()).whole().width(TEXT))
                        .max()
                        .orElse(0);
    }

    /** A sentential form in three parts: the terminals before the replacement, the replacement, and the rest. */
    private record Sentential(StyledText before, StyledText fresh, StyledText after) {
        StyledText whole() {
            return StyledText.join(StyledText.SPACE, List.of(before, fresh, after));
        }
    }

    @Override
    protected Demand demand(double width) {
        double loss = width < widest ? 0.6 + 0.4 * Math.max(0, Math.log(Math.min(widest, 900) / width)) : 0;
        return new Demand(derivation.size(trace.length()), 1, Math.min(width, widest), loss);
    }

    @Override
    protected int count(int step, double width) {
        return derivation.size(step);
    }

    @Override
    protected double contentWidth(int step) {
        int count = derivation.size(step);
        return DERIVES.width(TEXT)
                + IntStream.range(Math.max(0, count - MOST_MEASURED), count)
                        .mapToDouble(i -> form(i, step).whole().width(TEXT))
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
        Sentential form = form(index, step);
        double left = slot.x() + PADDING + DERIVES.width(TEXT);
        double room = slot.right() - PADDING - left;
        double forBefore = Math.max(
                room / 3, room - form.whole().width(TEXT) + form.before().width(TEXT));
        Sentential shortened =
                new Sentential(form.before().clippedAtStart(forBefore, TEXT), form.fresh(), form.after());
        StyledText shown = shortened.whole().clipped(room, TEXT);
        List<Shape> shapes = new ArrayList<>(shown.at(left, slot.centreY(), TEXT));
        StackNode node = index == 0 ? trace.root() : derivation.replaced(index).call();
        if (index > 0) {
            shapes.addAll(DERIVES.at(slot.x() + PADDING, slot.centreY(), TEXT));
            double from = left
                    + (form.before().isEmpty()
                            ? 0
                            : shortened.before().then(StyledText.SPACE).width(TEXT));
            double to = Math.min(from + form.fresh().width(TEXT), left + room);
            if (to > from) {
                shapes.add(new Shape.Line(from, slot.bottom() - 5, to, slot.bottom() - 5, Stroke.solid(Ink.NOW, 1.5)));
            }
        }
        return Figure.of("form", index, slot, shapes)
                .linked(Link.to(HoverTarget.of(node), derivation.knownAt(index)).withHint(hint(form.whole(), shown)));
    }

    private Sentential form(int index, int step) {
        int settled = derivation.settled(index);
        List<StyledText> before = new ArrayList<>(settled > MOST_SYMBOLS ? List.of(StyledText.ELLIPSIS) : List.of());
        trace.leaves()
                .subList(Math.max(0, settled - MOST_SYMBOLS), settled)
                .forEach(leaf -> before.add(spelling.symbol(leaf.symbol())));
        List<StyledText> fresh = new ArrayList<>();
        List<StyledText> after = new ArrayList<>();
        for (Derivation.Part part : derivation.rest(index, step, MOST_SYMBOLS + 1)) {
            boolean isUnknown = part.isHelper() || fresh.size() + after.size() == MOST_SYMBOLS;
            (part.isFresh() ? fresh : after).add(isUnknown ? StyledText.ELLIPSIS : spelling.symbol(part.symbol()));
        }
        if (before.isEmpty() && fresh.isEmpty() && after.isEmpty()) {
            fresh.add(spelling.empty());
        }
        return new Sentential(
                StyledText.join(StyledText.SPACE, before),
                StyledText.join(StyledText.SPACE, fresh),
                StyledText.join(StyledText.SPACE, after));
    }

    @Override
    public Optional<TextTable> grid(int step) {
        return Optional.of(new TextTable(
                List.of("Sentential form"),
                derivation.size(step),
                i -> List.of(form(i, step).whole().plain())));
    }
}
