package descent.picture;

import descent.picture.drawing.Figure;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Size;
import descent.picture.drawing.Viewport;
import java.util.ArrayList;
import java.util.List;

/** A view with a key under it, which spells out what the view abbreviates. The key stays in place when the view scrolls. */
public record KeyedView(View main, double mainHeight, View key, Size keySize) implements View {
    /** The key takes what it needs of the room, up to a share of its height, and the view has the rest. */
    public static Form form(View main, View key, double share, Room room) {
        Form below = key.form(room.resized(room.width(), room.height() * share));
        Form above = main.form(room.resized(
                room.width(), Math.max(1, room.height() - below.size().height())));
        return new Form(
                new KeyedView(above.view(), above.size().height(), below.view(), below.size()),
                new Size(
                        Math.max(above.size().width(), below.size().width()),
                        above.size().height() + below.size().height()),
                above.loss() + below.loss() + (below.isWhole() ? 0 : Form.CUT),
                above.isWhole());
    }

    @Override
    public Form form(Room room) {
        return form(main, key, keySize.height() / room.height(), room);
    }

    @Override
    public Size natural(int step) {
        return new Size(Math.max(main.natural(step).width(), keySize.width()), mainHeight + keySize.height());
    }

    @Override
    public Size extent(int step, Size window) {
        Size above = main.extent(step, above(window));
        return new Size(
                above.width(), above.height() + window.height() - above(window).height());
    }

    @Override
    public List<Point> sheets(Size window) {
        return main.sheets(above(window));
    }

    @Override
    public Point follow(int step, Size window) {
        return main.follow(step, above(window));
    }

    @Override
    public Picture draw(int step, Viewport viewport) {
        Rect area = viewport.area();
        Rect above =
                new Rect(area.x(), area.y(), area.width(), above(area.size()).height());
        List<Figure> figures = new ArrayList<>(
                main.draw(step, new Viewport(above, viewport.scale())).figures());
        Viewport below = new Viewport(Rect.of(Point.ORIGIN, keySize), 1);
        key.draw(step, below).placed(below.onto(area.x(), above.bottom())).figures().stream()
                .map(figure -> Figure.of("key", figure.key().index(), figure.bounds(), figure.shapes()))
                .forEach(figures::add);
        return new Picture(figures);
    }

    private Size above(Size window) {
        return new Size(window.width(), Math.max(1, Math.min(mainHeight, window.height() - keySize.height())));
    }
}
