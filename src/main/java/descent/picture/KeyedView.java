package descent.picture;

import descent.picture.drawing.Figure;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Size;
import descent.picture.drawing.ViewTransform;
import descent.picture.drawing.Viewport;
import java.util.ArrayList;
import java.util.List;

/** A view with a key under or over it, which spells out what the view abbreviates. The key stays in place when the view scrolls. */
public record KeyedView(View main, double mainHeight, View key, Size keySize, boolean isKeyAbove) implements View {
    /** The key takes what it needs of the room, up to a share of its height, and the view has the rest. */
    public static Form form(View main, View key, double share, Room room) {
        return form(main, key, share, room, false);
    }

    public static Form form(View main, View key, double share, Room room, boolean isKeyAbove) {
        Form keyPart = key.form(room.resized(room.width(), room.height() * share));
        Form mainPart = main.form(room.resized(
                room.width(), Math.max(1, room.height() - keyPart.size().height())));
        return new Form(
                new KeyedView(mainPart.view(), mainPart.size().height(), keyPart.view(), keyPart.size(), isKeyAbove),
                new Size(
                        Math.max(mainPart.size().width(), keyPart.size().width()),
                        mainPart.size().height() + keyPart.size().height()),
                mainPart.loss() + keyPart.loss() + (keyPart.isWhole() ? 0 : Form.CUT),
                mainPart.isWhole());
    }

    @Override
    public Form form(Room room) {
        return form(main, key, keySize.height() / room.height(), room, isKeyAbove);
    }

    @Override
    public Size natural(int step) {
        return new Size(Math.max(main.natural(step).width(), keySize.width()), mainHeight + keySize.height());
    }

    @Override
    public Size extent(int step, Size window) {
        Size mainPart = main.extent(step, mainPart(window));
        return new Size(
                mainPart.width(),
                mainPart.height() + window.height() - mainPart(window).height());
    }

    @Override
    public List<Point> sheets(int step, Size window) {
        return main.sheets(step, mainPart(window));
    }

    @Override
    public Point follow(int step, Size window) {
        return main.follow(step, mainPart(window));
    }

    @Override
    public Picture draw(int step, Viewport viewport) {
        Rect area = viewport.area();
        Rect mainPart =
                new Rect(area.x(), area.y(), area.width(), mainPart(area.size()).height());
        Picture picture = main.draw(step, new Viewport(mainPart, viewport.scale()));
        List<Figure> figures = new ArrayList<>(
                (isKeyAbove ? picture.placed(ViewTransform.shift(0, keySize.height())) : picture).figures());
        Viewport keyPart = new Viewport(Rect.of(Point.ORIGIN, keySize), 1);
        key
                .draw(step, keyPart)
                .placed(keyPart.onto(area.x(), isKeyAbove ? area.y() : mainPart.bottom()))
                .figures()
                .stream()
                .map(figure -> Figure.of("key", figure.key().index(), figure.bounds(), figure.shapes()))
                .forEach(figures::add);
        return new Picture(figures);
    }

    private Size mainPart(Size window) {
        return new Size(window.width(), Math.max(1, Math.min(mainHeight, window.height() - keySize.height())));
    }
}
