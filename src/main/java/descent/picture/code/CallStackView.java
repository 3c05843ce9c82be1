package descent.picture.code;

import descent.parser.Item;
import descent.parser.trace.Ast;
import descent.parser.trace.AstValue;
import descent.parser.trace.ParserState;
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
import descent.picture.drawing.Typeface;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The open calls, newest on top, each with its place in its rule. */
public final class CallStackView extends RowsView {
    private static final double PLACE_SIZE = 13;
    private static final double GAP = 14;

    private final Trace trace;
    private final StyledSpelling spelling;
    private final DottedRules dottedRules;

    private final Ast ast;

    public CallStackView(Trace trace, Ast ast, StyledSpelling spelling) {
        super(27, 0);
        this.ast = ast;
        this.trace = trace;
        this.spelling = spelling;
        this.dottedRules = new DottedRules(trace.parser(), spelling);
    }

    private record Frame(StackNode call, StyledText name, DottedRules.Dotted place) {}

    @Override
    protected int count(int step, double width) {
        return trace.at(step).frame().depth() + 1;
    }

    @Override
    protected int firstToShow(int step, double width, int fitting) {
        return 0;
    }

    @Override
    protected double contentWidth(int step) {
        return frames(step, 0, MOST_MEASURED).stream()
                .mapToDouble(frame ->
                        frame.name().width(TEXT) + GAP + frame.place().phrase().width(PLACE_SIZE))
                .max()
                .orElse(0);
    }

    @Override
    protected void drawRows(int step, int first, List<Rect> slots, List<Figure> figures) {
        List<Frame> frames = frames(step, first, slots.size());
        for (int i = 0; i < slots.size(); i++) {
            Rect slot = slots.get(i).inset(0, 1.5);
            Frame frame = frames.get(i);
            if (i > 0 && i == slots.size() - 1 && !frame.call().isEntry()) {
                StyledText more = StyledText.of(
                        "and " + Prose.count(frame.call().depth() + 1L, "more call") + " below",
                        Ink.MUTED,
                        Typeface.SANS);
                figures.add(Figure.of("more", 0, slot, more.centredAt(slot.centreX(), slot.centreY(), SMALL)));
            } else {
                figures.add(frame(frame, slot, first + i == 0, trace.at(step).isFailing()));
            }
        }
    }

    private Figure frame(Frame frame, Rect slot, boolean isTop, boolean failing) {
        StackNode call = frame.call();
        Rect inner = slot.inset(PADDING, 0);
        StyledText name = frame.name().clipped(inner.width() * 0.7, TEXT);
        StyledText place = frame.place().fitted(inner.width() - name.width(TEXT) - GAP + 0.1, PLACE_SIZE);
        List<Shape> shapes = new ArrayList<>(
                isTop
                        ? highlight(slot, failing).shapes()
                        : List.of(new Shape.Box(slot, 5, Ink.NONTERMINAL_FILL, Stroke.NONE)));
        shapes.addAll(name.at(inner.x(), slot.centreY(), TEXT));
        shapes.addAll(place.endingAt(inner.right(), slot.centreY(), PLACE_SIZE));
        return Figure.of("frame", call.index(), slot, shapes)
                .entering(Figure.Entrance.DROP)
                .linked(Link.to(HoverTarget.of(call), call.reachedAt())
                        .withHint(hint(frame.place().phrase(), place)));
    }

    /** A caller's place is the site of the call above it. */
    private List<Frame> frames(int step, int skip, int most) {
        ParserState state = trace.at(step);
        List<Frame> frames = new ArrayList<>();
        StackNode call = state.frame();
        Optional<Item> place = state.place();
        for (int i = 0; frames.size() < most; i++) {
            if (i >= skip) {
                frames.add(new Frame(
                        call, name(call, step), place.map(dottedRules::dotted).orElseGet(dottedRules::undecided)));
            }
            if (call.isEntry()) {
                break;
            }
            place = Optional.of(call.site());
            call = call.parent();
        }
        return frames;
    }

    @Override
    public Optional<TextTable> grid(int step) {
        return Optional.of(new TextTable(List.of("Call", "Place"), count(step, 0), i -> {
            Frame frame = frames(step, i, 1).get(0);
            return List.of(frame.name().plain(), frame.place().phrase().plain());
        }));
    }

    /** With the synchronizing set that its caller handed it, or else the value that it has so far. */
    private StyledText name(StackNode call, int step) {
        StyledText name = spelling.call(call).bold();
        if (!call.isEntry() && !call.below().resumesAt().isEmpty()) {
            return StyledText.source(
                    "%s {%s}",
                    name,
                    StyledText.join(
                            StyledText.SPACE,
                            call.below().resumesAt().stream()
                                    .map(spelling::brief)
                                    .toList()));
        }
        AstValue value = ast.soFar(call, step);
        return value.text().isEmpty()
                ? name
                : name.then(StyledText.code(
                        (value.number().isPresent() ? " = " : " ") + Prose.excerpt(value.text()), Ink.KEYWORD));
    }
}
