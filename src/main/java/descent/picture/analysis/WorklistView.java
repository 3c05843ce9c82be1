package descent.picture.analysis;

import descent.analysis.FirstWorklist;
import descent.grammar.Grammar;
import descent.grammar.Production;
import descent.picture.Form;
import descent.picture.NumberedProductions;
import descent.picture.RowsView;
import descent.picture.TextTable;
import descent.picture.drawing.Figure;
import descent.picture.drawing.HoverTarget;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The queue of productions, under the one that has just been taken from it. Those that have just come back are marked. */
final class WorklistView extends RowsView {
    private static final StyledText TAKEN = StyledText.prose("taken").inked(Ink.NOW);
    private static final StyledText BACK = StyledText.prose("back").inked(Ink.KEYWORD);
    private static final double TAG = TAKEN.width(TEXT) + 12;

    private final NumberedProductions numbered;

    /** Every production that is ever put in the queue, in order. Step n takes the nth. */
    private final List<Production> entered;

    /** For each step, how many have been put in by then. */
    private final int[] ends;

    private final double widest;

    WorklistView(Grammar grammar, List<FirstWorklist.Visit> visits, NumberedProductions numbered) {
        super(24, 0, Order.SCROLL);
        this.numbered = numbered;
        entered = new ArrayList<>(grammar.productions());
        ends = new int[visits.size() + 1];
        ends[0] = entered.size();
        for (int i = 0; i < visits.size(); i++) {
            entered.addAll(visits.get(i).returned());
            ends[i + 1] = entered.size();
        }
        widest = TAG
                + grammar.productions().stream()
                        .mapToDouble(production -> numbered.line(production).width(TEXT))
                        .max()
                        .orElse(0);
    }

    @Override
    protected Demand demand(double width) {
        int rows = IntStream.range(0, ends.length)
                .map(step -> count(step, width))
                .max()
                .orElse(1);
        double loss = width >= widest ? 0 : 0.3 + 1 - width / widest + Form.cut(width, Math.min(widest, 220));
        return new Demand(rows, Math.min(rows, 4), Math.min(width, widest), loss);
    }

    /** The first row is for the production in hand, and is blank before the first step and after the last. */
    @Override
    protected int count(int step, double width) {
        return step >= ends.length ? 1 : ends[step] - step + 1;
    }

    @Override
    protected double contentWidth(int step) {
        return widest;
    }

    @Override
    protected int firstToShow(int step, double width, int fitting) {
        return 0;
    }

    /** A queue that is too long shows its front and its back, since things happen at both. */
    @Override
    protected void drawRows(int step, int first, List<Rect> slots, List<Figure> figures) {
        int hidden = first > 0 || slots.size() < 4 ? 0 : count(step, 0) - slots.size();
        int gap = slots.size()
                - 1
                - Math.min(
                        slots.size() / 3,
                        step == 0 || step >= ends.length ? 1 : Math.max(1, ends[step] - ends[step - 1]));
        for (int i = 0; i < slots.size(); i++) {
            Rect slot = slots.get(i);
            int place = step - 1 + first + i + (i > gap ? hidden : 0);
            if (place < 0 || step >= ends.length) {
                StyledText note = StyledText.prose(step == 0 ? "Nothing is taken yet." : "The queue is empty.")
                        .inked(Ink.MUTED);
                figures.add(Figure.of(
                        "note",
                        0,
                        slot,
                        note.clipped(textWidth(slot), TEXT).at(slot.x() + PADDING, slot.centreY(), TEXT)));
            } else if (hidden > 0 && i == gap) {
                StyledText more =
                        StyledText.prose(Prose.number(hidden + 1L) + " more").inked(Ink.MUTED);
                figures.add(Figure.of("more", 0, slot, more.at(slot.x() + PADDING + TAG, slot.centreY(), TEXT)));
            } else {
                figures.add(row(place, step, slot));
            }
        }
    }

    @Override
    public Optional<TextTable> grid(int step) {
        return Optional.of(new TextTable(
                List.of("In the queue"),
                count(step, 0) - 1,
                i -> List.of(numbered.line(entered.get(step + i)).plain().strip())));
    }

    private Figure row(int place, int step, Rect slot) {
        boolean isTaken = place == step - 1;
        boolean isBack = step > 0 && place >= ends[step - 1];
        List<Shape> shapes = new ArrayList<>(
                isTaken
                        ? highlight(slot, false).shapes()
                        : List.of(new Shape.Box(
                                slot.inset(0, 1),
                                5,
                                Ink.NONTERMINAL_FILL,
                                isBack ? Stroke.solid(Ink.KEYWORD, 1.5) : Stroke.NONE)));
        shapes.addAll(
                (isTaken ? TAKEN : isBack ? BACK : StyledText.EMPTY).at(slot.x() + PADDING, slot.centreY(), TEXT));
        shapes.addAll(numbered.line(entered.get(place))
                .clipped(textWidth(slot) - TAG, TEXT)
                .at(slot.x() + PADDING + TAG, slot.centreY(), TEXT));
        return Figure.of("entry", place, slot, shapes)
                .linked(Link.to(HoverTarget.of(entered.get(place).head()), place + 1));
    }
}
