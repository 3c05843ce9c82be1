package descent.picture.code;

import descent.parser.Item;
import descent.parser.ast.Ast;
import descent.parser.ast.AstValue;
import descent.parser.style.CodeRun;
import descent.parser.trace.ParserState;
import descent.parser.trace.StackNode;
import descent.parser.trace.Trace;
import descent.picture.Form;
import descent.picture.RowsView;
import descent.picture.StyledSpelling;
import descent.picture.TextTable;
import descent.picture.View;
import descent.picture.drawing.Figure;
import descent.picture.drawing.HoverTarget;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.picture.fonts.Typeface;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The open calls, newest on top, each with its place in its rule. */
public final class CallStackView extends RowsView {
    private static final double GAP = 14;
    /** With less room than this, a place in a rule says nothing, and is left out. */
    private static final double LEAST_PLACE = 110;

    private static final int MOST_SAMPLED = 400;

    private final Trace trace;
    private final StyledSpelling spelling;
    private final DottedRules dottedRules;

    private final BiFunction<StackNode, Integer, StyledText> held;
    private final int deepest;
    /** The widths of the longest function's name, of the same with what it carries, and of a whole frame. */
    private final double bare;

    private final double named;
    private final double whole;

    private CallStackView(Trace trace, BiFunction<StackNode, Integer, StyledText> held, StyledSpelling spelling) {
        super(24, 0, Order.STACK);
        this.held = held;
        this.trace = trace;
        this.spelling = spelling;
        this.dottedRules = new DottedRules(trace.parser(), spelling);
        deepest = 1
                + trace.nodes().stream()
                        .filter(StackNode::isCalled)
                        .mapToInt(StackNode::depth)
                        .max()
                        .orElse(0);
        List<Frame> tops = spread(trace.length(), MOST_SAMPLED)
                .mapToObj(step -> frames(step, 0, 2))
                .flatMap(List::stream)
                .toList();
        bare = Stream.concat(
                        tops.stream().map(frame -> spelling.call(frame.call())),
                        trace.parser().grammar().written().stream().map(spelling::call))
                .mapToDouble(name -> name.width(TEXT))
                .max()
                .orElse(0);
        named = tops.stream().mapToDouble(frame -> frame.name().width(TEXT)).reduce(bare, Math::max);
        whole = tops.stream()
                .mapToDouble(frame ->
                        frame.name().width(TEXT) + GAP + frame.place().phrase().width(TEXT))
                .reduce(named, Math::max);
    }

    /** Where the code only recognizes, a frame says what number it has in hand. That need not be the one that it ends with. */
    public static View withValues(Trace trace, Ast ast, StyledSpelling spelling) {
        return new CallStackView(
                trace,
                (call, step) -> {
                    AstValue value = trace.parser().policy().synchronizes() ? AstValue.NONE : ast.heldBy(call, step);
                    return value.text().isEmpty()
                            ? StyledText.EMPTY
                            : StyledText.code(
                                    (value.number().isPresent() ? "has " : "") + Prose.excerpt(value.text()),
                                    Ink.KEYWORD);
                },
                spelling);
    }

    public static View withLocals(Trace trace, CodeRun run, StyledSpelling spelling) {
        return new CallStackView(
                trace,
                (call, step) -> StyledText.join(
                        StyledText.SPACE,
                        run.locals(call, step).stream()
                                .map(local -> StyledText.source(
                                        local.name() + "=%s",
                                        StyledText.code(local.value(), Ink.KEYWORD)
                                                .bold()))
                                .toList()),
                spelling);
    }

    private record Frame(StackNode call, StyledText name, DottedRules.Dotted place) {}

    @Override
    protected Demand demand(double width) {
        double loss = showsPlaces(width)
                ? 0.2 * Math.max(0, 1 - (width - bare) / (whole - bare)) + (width < whole ? 0.04 : 0)
                : 0.2;
        double used = showsPlaces(width) ? whole : named;
        return new Demand(
                deepest,
                Math.min(2, deepest),
                Math.min(width, used),
                loss + (width < named ? 0.1 : 0) + Form.cut(width, bare));
    }

    private boolean showsPlaces(double width) {
        return width + 0.01 >= Math.min(whole, bare + GAP + LEAST_PLACE);
    }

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
                        frame.name().width(TEXT) + GAP + frame.place().phrase().width(TEXT))
                .max()
                .orElse(0);
    }

    @Override
    protected void drawRows(int step, int first, List<Rect> slots, List<Figure> figures) {
        List<Frame> frames = frames(step, first, slots.size());
        for (int i = 0; i < slots.size(); i++) {
            Rect slot = slots.get(i).inset(0, 1);
            Frame frame = frames.get(i);
            if (i > 0 && i == slots.size() - 1 && !frame.call().isEntry()) {
                StyledText more =
                        StyledText.of(Prose.number(frame.call().depth() + 1L) + " more", Ink.MUTED, Typeface.SANS);
                figures.add(Figure.of("more", 0, slot, more.centredAt(slot.centreX(), slot.centreY(), TEXT)));
            } else {
                figures.add(frame(frame, slot, first + i == 0, trace.at(step).isFailing()));
            }
        }
    }

    private Figure frame(Frame frame, Rect slot, boolean isTop, boolean failing) {
        StackNode call = frame.call();
        Rect inner = slot.inset(PADDING, 0);
        StyledText name = frame.name().clipped(inner.width(), TEXT);
        double left = inner.width() - name.width(TEXT) - GAP + 0.1;
        boolean hasPlace = showsPlaces(inner.width())
                && left >= Math.min(LEAST_PLACE / 2, frame.place().phrase().width(TEXT));
        StyledText place = hasPlace ? frame.place().fitted(left, TEXT) : StyledText.EMPTY;
        List<Shape> shapes = new ArrayList<>(
                isTop
                        ? highlight(slot, failing).shapes()
                        : List.of(new Shape.Box(slot, 5, Ink.NONTERMINAL_FILL, Stroke.NONE)));
        shapes.addAll(name.at(inner.x(), slot.centreY(), TEXT));
        shapes.addAll(place.endingAt(inner.right(), slot.centreY(), TEXT));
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

    /** With the synchronizing set that its caller handed it, and with what it holds. */
    private StyledText name(StackNode call, int step) {
        List<StyledText> sync = call.isEntry()
                ? List.of()
                : call.below().resumesAt().stream().map(spelling::symbol).toList();
        return StyledText.join(
                StyledText.SPACE,
                List.of(
                        spelling.call(call).bold(),
                        sync.isEmpty()
                                ? StyledText.EMPTY
                                : StyledText.source("{%s}", StyledText.join(StyledText.SPACE, sync)),
                        held.apply(call, step)));
    }
}
