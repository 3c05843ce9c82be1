package descent.picture.code;

import descent.grammar.Conventions;
import descent.grammar.Symbol;
import descent.parser.Item;
import descent.parser.ParserDefinition;
import descent.picture.Form;
import descent.picture.Room;
import descent.picture.RowsView;
import descent.picture.StyledSpelling;
import descent.picture.TextTable;
import descent.picture.View;
import descent.picture.ViewWithForms;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The rules as written, with those that the step is about lit and a dot at the parser's place; then any levels of precedence. */
public final class GrammarView extends RowsView {
    /** A grammar this short is wanted whole. */
    private static final int FEW_ROWS = 10;

    /** The dot stands in the gap between two symbols, so that no text moves from step to step. */
    private static final double DOT = 5;

    /** What a step lights, and where in that the running function is. */
    private record Mark(List<Span> spans, Optional<DottedRules.Dotted> place) {}

    private record Setting(double width, List<RuleLines.Line> lines) {}

    /**
     * Which rules to show when not all fit.
     *
     * @param rules those in use at a step, the nearest first
     */
    private record InUse(IntFunction<List<Symbol>> rules, int rows) {}

    private final List<RuleLines.Block> blocks;
    private final IntFunction<Mark> marks;
    private final Optional<InUse> inUse;
    private volatile Setting latest = new Setting(-1, List.of());

    private GrammarView(List<RuleLines.Block> blocks, IntFunction<Mark> marks, Optional<InUse> inUse) {
        super(21, 0, Order.LIST);
        this.blocks = blocks;
        this.marks = marks;
        this.inUse = inUse;
    }

    /**
     * Its forms: all the rules; those in use. Where the course goes by numbers, and the parser runs on these very
     * productions, each has a row with its number.
     */
    public static View of(
            ParserDefinition parser,
            StyledSpelling spelling,
            IntFunction<List<Span>> lit,
            IntFunction<Optional<Item>> place,
            IntFunction<List<Symbol>> used) {
        DottedRules dottedRules = new DottedRules(parser, spelling);
        IntFunction<Mark> marks =
                step -> new Mark(lit.apply(step), place.apply(step).map(dottedRules::dotted));
        boolean isNumbered = !parser.grammar().hasHelpers()
                && spelling.conventions().productions() == Conventions.Productions.NUMBERS;
        GrammarView apart = new GrammarView(
                RuleLines.blocks(parser.lesson(), spelling, false, isNumbered), marks, Optional.empty());
        GrammarView rules = isNumbered
                ? apart
                : new GrammarView(RuleLines.blocks(parser.lesson(), spelling, true, false), marks, Optional.empty());
        return new ViewWithForms(apart, room -> {
            Form all = rules.form(room);
            return (all.isWhole() ? all : all.losing(0.8)).or(rules.rulesInUse(used, room));
        });
    }

    private Form rulesInUse(IntFunction<List<Symbol>> used, Room room) {
        Demand demand = demandIn(room.width() - SIDES);
        int rows = Math.min(demand.rows(), fitting(room.height()));
        return new Form(
                new GrammarView(blocks, marks, Optional.of(new InUse(used, rows))),
                new Size(demand.width() + SIDES, height(rows)),
                (demand.rows() <= FEW_ROWS ? 0.7 : room.onlyStep().isPresent() ? 0.5 : 0.25)
                        + demand.loss()
                        + 0.3 * Math.max(0, 1 - rows / (2.0 * demand.least()))
                        + Form.cut(room.height(), height(demand.least())),
                false);
    }

    @Override
    public Optional<String> title() {
        return inUse.map(any -> "Rules in use");
    }

    @Override
    protected Demand demand(double width) {
        int rows = 0;
        int least = 1;
        int broken = 0;
        double widest = 0;
        double cut = 0;
        for (RuleLines.Block block : blocks) {
            List<RuleLines.Line> lines = RuleLines.lines(block, width);
            rows += lines.size();
            least = Math.max(least, lines.size());
            broken += (int) lines.stream().filter(RuleLines.Line::continues).count();
            widest = lines.stream().mapToDouble(RuleLines.Line::width).reduce(widest, Math::max);
            if (lines.size() > 1) {
                cut = Math.max(cut, Form.cut(width * 0.55, block.whole().longestWord(TEXT)));
            }
        }
        // Lines break as they did only in the very width that was measured.
        return new Demand(
                rows,
                least,
                rows > blocks.size() ? width : widest,
                Math.max(cut, Form.cut(width, widest))
                        + 0.06 * (rows - blocks.size()) / rows
                        + (broken > 0 ? 0.12 : 0)
                        + 0.8 * broken / rows);
    }

    @Override
    protected int count(int step, double width) {
        return lines(step, width).size();
    }

    @Override
    protected double contentWidth(int step) {
        return blocks.stream()
                .mapToDouble(block -> block.whole().width(TEXT))
                .max()
                .orElse(0);
    }

    @Override
    protected boolean startsBlock(int step, double width, int row) {
        return lines(step, width).get(row).isFirst();
    }

    @Override
    protected int firstToShow(int step, double width, int fitting) {
        List<Span> spans = marks.apply(step).spans();
        List<RuleLines.Line> lines = lines(step, width);
        return IntStream.range(0, lines.size())
                        .filter(i -> lines.get(i).block().isLitBy(spans))
                        .findFirst()
                        .orElse(0)
                - (fitting - 1) / 3;
    }

    @Override
    protected void drawRows(int step, int first, List<Rect> slots, List<Figure> figures) {
        Mark mark = marks.apply(step);
        List<RuleLines.Line> lines = lines(step, textWidth(slots.get(0))).subList(first, first + slots.size());
        for (int from = 0, to = 1; from < lines.size(); from = to++) {
            while (to < lines.size() && !lines.get(to).isFirst()) {
                to++;
            }
            RuleLines.Block block = lines.get(from).block();
            Rect bounds = slots.get(from).union(slots.get(to - 1));
            boolean isOne = block.bodies().size() == 1;
            List<Shape> shapes = new ArrayList<>();
            if (block.isLitBy(mark.spans())) {
                shapes.addAll(
                        isOne
                                ? highlight(bounds.inset(0, 0.5), false).shapes()
                                : List.of(new Shape.Box(bounds, 5, Ink.NOW_FILL, Stroke.NONE)));
            }
            for (int i = from; i < to; i++) {
                addLine(lines.get(i), slots.get(i), mark, shapes);
            }
            figures.add(Figure.of("row", blocks.indexOf(block), bounds, shapes).linked(Link.about(block.subject())));
        }
    }

    /** Among several alternatives, those that are lit get an outline. */
    private static void addLine(RuleLines.Line line, Rect slot, Mark mark, List<Shape> shapes) {
        double left = slot.x() + PADDING;
        StyledText text = StyledText.EMPTY;
        for (RuleLines.Part part : line.parts()) {
            if (!part.equals(line.block().head()) && mark.spans().stream().anyMatch(part.isLitBy())) {
                double start = left + text.width(TEXT);
                Rect box = new Rect(start - 4, slot.y() + 1, part.text().width(TEXT) + 8, slot.height() - 2);
                OptionalDouble gap = mark.place().map(part::gapAt).orElse(OptionalDouble.empty());
                if (gap.isPresent()) {
                    Rect dot = Rect.around(start + gap.getAsDouble(), slot.centreY(), DOT, DOT);
                    shapes.add(new Shape.Box(dot, DOT / 2, Ink.NOW, Stroke.NONE));
                    box = box.union(dot.inset(-1.5, 0));
                }
                if (line.block().bodies().size() > 1) {
                    shapes.add(new Shape.Box(box, 4, Ink.NONE, Stroke.solid(Ink.NOW, 1.5)));
                }
            }
            text = text.then(part.text());
        }
        shapes.addAll(text.clipped(textWidth(slot), TEXT).at(left, slot.centreY(), TEXT));
    }

    @Override
    public Optional<TextTable> grid(int step) {
        return Optional.of(new TextTable(
                List.of("Production"),
                blocks.size(),
                i -> List.of(blocks.get(i).whole().plain().replaceFirst(" +→", " →"))));
    }

    /** The rules in use keep their written order. */
    private List<RuleLines.Line> lines(int step, double width) {
        Setting setting = latest;
        if (Math.abs(setting.width() - width) > 0.001) {
            setting = new Setting(
                    width,
                    blocks.stream()
                            .flatMap(block -> RuleLines.lines(block, width).stream())
                            .toList());
            latest = setting;
        }
        List<RuleLines.Line> all = setting.lines();
        if (inUse.isEmpty()) {
            return all;
        }
        Set<Symbol> chosen = new HashSet<>();
        long rows = 0;
        for (Symbol rule : inUse.get().rules().apply(step)) {
            rows += all.stream()
                    .filter(line -> line.block().subject().equals(rule))
                    .count();
            if (chosen.isEmpty() || rows <= inUse.get().rows()) {
                chosen.add(rule);
            }
        }
        return all.stream()
                .filter(line -> chosen.contains(line.block().subject()))
                .toList();
    }
}
