package descent.picture.compose;

import descent.grammar.ViewKind;
import descent.picture.View;
import descent.picture.Walkthrough;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Page;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.picture.drawing.ViewTransform;
import descent.picture.drawing.Viewport;
import descent.picture.fonts.Typeface;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A sequence of pages, each made when it is asked for. All have one size, so that flipping them looks like animation. */
public record PageSequence(Size size, int count, IntFunction<Page> maker) {
    private static final double GAP = 14;
    private static final double CAPTION = 22;

    public Page page(int index) {
        return maker.apply(index);
    }

    /** A page for each step. */
    public static PageSequence of(
            Walkthrough walkthrough, List<Integer> steps, Size size, IntFunction<List<Page.Layer>> layers) {
        return new PageSequence(
                size,
                steps.size(),
                i -> new Page(
                        size,
                        layers.apply(steps.get(i)),
                        walkthrough.sentence(steps.get(i)).plain()));
    }

    /** One view alone, whole, and cropped to what it needs at the largest of those steps. */
    public static PageSequence cropped(Walkthrough walkthrough, ViewKind kind, List<Integer> steps) {
        View view = walkthrough.view(kind).onItsOwn();
        Rect area = steps.stream().map(view::used).reduce(Rect::union).orElseThrow();
        Size size = new Size(Math.ceil(area.width()), Math.ceil(area.height()));
        Viewport viewport = new Viewport(new Rect(area.x(), area.y(), size.width(), size.height()), 1);
        return of(
                walkthrough,
                steps,
                size,
                step -> List.of(new Page.Layer(
                        Rect.of(Point.ORIGIN, size), view.draw(step, viewport).placed(viewport.onto(0, 0)))));
    }

    /** Contact sheets: so many of these pages on each, in a grid about as upright as a sheet of paper. */
    public PageSequence gathered(int perSheet, IntFunction<String> captions) {
        int cells = Math.min(perSheet, count);
        int columns = (int) Math.max(
                1, Math.min(cells, Math.round(Math.sqrt(cells * (size.height() + CAPTION) / size.width()))));
        int rows = (cells + columns - 1) / columns;
        Size cell = new Size(Math.max(size.width(), 110) + GAP, size.height() + CAPTION + GAP);
        Size sheet = new Size(columns * cell.width() + GAP, rows * cell.height() + GAP);
        return new PageSequence(sheet, (count + perSheet - 1) / perSheet, index -> {
            List<Page.Layer> layers = new ArrayList<>();
            List<String> notes = new ArrayList<>();
            for (int i = 0; i < cells && index * perSheet + i < count; i++) {
                int row = i / columns;
                Rect slot =
                        Rect.of(new Point(GAP + i % columns * cell.width(), GAP + row * cell.height() + CAPTION), size);
                Page page = page(index * perSheet + i);
                page.layers().forEach(layer -> layers.add(layer.placed(ViewTransform.shift(slot.x(), slot.y()))));
                List<Shape> frame = new ArrayList<>(
                        StyledText.of(captions.apply(index * perSheet + i), Ink.TEXT, Typeface.SANS_BOLD)
                                .at(slot.x() + 2, slot.y() - CAPTION / 2, View.TEXT));
                frame.add(new Shape.Box(slot, 7, Ink.NONE, Stroke.solid(Ink.EDGE, 1)));
                layers.add(new Page.Layer(
                        Rect.of(Point.ORIGIN, sheet), new Picture(List.of(Figure.of("frame", i, slot, frame)))));
                notes.add(page.notes());
            }
            return new Page(sheet, layers, String.join("\n", notes));
        });
    }
}
