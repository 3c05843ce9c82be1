package descent.picture.compose;

import descent.grammar.ViewKind;
import descent.picture.Form;
import descent.picture.Room;
import descent.picture.TreeFolds;
import descent.picture.View;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Size;
import descent.source.Cancellation;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Picks an arrangement for some views, a form for each, and one size for their text. It takes the largest text that does
 * not cost more in what the forms give up than it gains, and never less than the smallest that may be read.
 */
public final class Composer {
    /** Sizes are tried in steps of this factor. */
    private static final double NOTCH = 1.06;
    /** Beyond this scale the back row reads well already, and growing is worth less. */
    private static final double AMPLE = 1.7;
    /** No view is asked about a cell that is narrower than this, or half as high. */
    private static final double SLIVER = 56;

    /**
     * A view that is to be placed.
     *
     * @param heading the room for a caption over it, which is not scaled with its text
     */
    public record Item(ViewKind kind, View view, Size heading) {}

    /** A view in its form and place; the heading lies directly over the content. */
    public record Panel(ViewKind kind, Form form, Rect content, double scale) {
        /** The content's size in the view's own units. */
        public Size window() {
            return content.size().times(1 / scale);
        }
    }

    private record Choice(List<Item> order, Partition partition, double scale, double cost) {}

    private final double least;
    private final double most;
    private final TreeFolds folds;
    private final OptionalInt onlyStep;

    /** For text between those scales, and for every step unless only one will be shown. */
    public Composer(double least, double most, TreeFolds folds, OptionalInt onlyStep) {
        this.onlyStep = onlyStep;
        this.least = least;
        this.most = Math.max(least, most);
        this.folds = folds;
    }

    /** The panels come in the order of the items. */
    public List<Panel> compose(List<Item> items, Rect area) {
        return items.isEmpty()
                ? List.of()
                : compose(items, area, items.stream().map(Item::kind).collect(Collectors.toSet()));
    }

    /** One view in a pane whose size the user has set, with some others in the panes around it. */
    public Panel fit(ViewKind kind, View view, Size pane, Set<ViewKind> beside) {
        return compose(List.of(new Item(kind, view, new Size(0, 0))), Rect.of(Point.ORIGIN, pane), beside)
                .get(0);
    }

    private List<Panel> compose(List<Item> items, Rect area, Set<ViewKind> kinds) {
        // A tree may stand among the lists in their order, or have them all on its left.
        Set<List<Item>> orders = new LinkedHashSet<>(List.of(
                items,
                items.stream()
                        .sorted(Comparator.comparing(item -> item.view().zooms()))
                        .toList()));
        int notches = (int) Math.ceil(Math.log(most / least) / Math.log(NOTCH));
        Map<Integer, Choice> tried = new TreeMap<>();
        Function<Integer, Choice> attempt =
                notch -> at(Math.min(most, least * Math.pow(NOTCH, notch)), orders, area, kinds);
        // Every third size is tried, upwards until the forms give up more than any size could gain; then those beside
        // the best.
        for (int notch = 0; notch <= notches; notch += 3) {
            Choice choice = tried.computeIfAbsent(notch, attempt);
            if (choice.cost() + gain(choice.scale()) - gain(most)
                    > best(tried).getValue().cost()) {
                break;
            }
        }
        int rough = best(tried).getKey();
        IntStream.rangeClosed(Math.max(0, rough - 2), Math.min(notches, rough + 2))
                .forEach(notch -> tried.computeIfAbsent(notch, attempt));
        Choice best = best(tried).getValue();
        List<Rect> cells = best.partition().cells();
        return items.stream()
                .map(item -> panel(item, cells.get(best.order().indexOf(item)), best.scale(), kinds))
                .toList();
    }

    private Choice at(double scale, Set<List<Item>> orders, Rect area, Set<ViewKind> kinds) {
        Cancellation.check();
        Map<ViewKind, Partition.Prices> prices = new EnumMap<>(ViewKind.class);
        orders.iterator()
                .next()
                .forEach(item -> prices.put(
                        item.kind(), new Partition.Prices(area, cell -> cost(item, cell, area, scale, kinds))));
        return orders.stream()
                .map(order -> {
                    Partition partition = new Partition(
                            order.stream().map(Item::kind).map(prices::get).toList());
                    return new Choice(order, partition, scale, partition.cost() - gain(scale));
                })
                .min(Comparator.comparingDouble(Choice::cost))
                .orElseThrow();
    }

    private static Map.Entry<Integer, Choice> best(Map<Integer, Choice> tried) {
        return Collections.min(
                tried.entrySet(),
                Comparator.comparingDouble(entry -> entry.getValue().cost()));
    }

    private static double gain(double scale) {
        return (Math.log(scale) + Math.log(Math.min(scale, AMPLE))) / 2;
    }

    /** Empty space costs a little, and more when it is all in one place, so that it is shared out. */
    private double cost(Item item, Size cell, Rect area, double scale, Set<ViewKind> kinds) {
        if (Math.min(cell.width(), 2 * (cell.height() - item.heading().height())) < SLIVER * scale) {
            return 10 * Form.CUT;
        }
        Form form = form(item, cell, scale, kinds);
        Size used = form.size().times(scale);
        double across = (cell.width() - Math.max(used.width(), item.heading().width())) / area.width();
        double down = (cell.height() - used.height() - item.heading().height()) / area.height();
        // What stands under the tape should stand right under it.
        double gap = item.kind() == ViewKind.TAPE ? 3 : 1;
        double empty = cell.width() >= area.width() - 1 && cell.height() >= area.height() - 1
                ? 0
                : Partition.SPACE / 2 * Math.min(2, across * across + gap * gap * down * down);
        return form.loss() + empty + Form.cut(cell.width(), item.heading().width()) / 5;
    }

    private Panel panel(Item item, Rect cell, double scale, Set<ViewKind> kinds) {
        Form form = form(item, cell.size(), scale, kinds);
        Point corner = new Point(cell.x(), cell.y() + item.heading().height());
        return new Panel(item.kind(), form, Rect.of(corner, form.size().times(scale)), scale);
    }

    private Form form(Item item, Size cell, double scale, Set<ViewKind> kinds) {
        double height = Math.max(1, cell.height() - item.heading().height());
        return item.view()
                .form(new Room(
                        Math.max(1, cell.width()) / scale, height / scale, least / scale, kinds, folds, onlyStep));
    }
}
