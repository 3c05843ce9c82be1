package descent.ui.panes;

import descent.picture.View;
import descent.picture.drawing.Bitmap;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Palette;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.Surface;
import descent.picture.drawing.Tween;
import descent.picture.drawing.ViewTransform;
import descent.picture.fonts.Typeface;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontPosture;
import javafx.scene.text.FontWeight;

/** Paints shapes on a JavaFX canvas. */
public final class CanvasSurface implements Surface {
    /** Zooming asks for a font at each of many sizes. */
    private static final int MOST_FONTS = 64;

    private record FontKey(Typeface face, double size) {}

    private static final Set<Typeface> LOADED = EnumSet.noneOf(Typeface.class);

    /** Decoded once for all canvases, and dropped with the lecture that has them. */
    private static final Map<Bitmap, Image> IMAGES = new WeakHashMap<>();

    private final Canvas canvas;
    private final GraphicsContext graphics;
    private final Map<FontKey, Font> fonts = new HashMap<>();
    private final Map<Ink, Color> colours = new EnumMap<>(Ink.class);

    public CanvasSurface(Canvas canvas) {
        this.canvas = canvas;
        graphics = canvas.getGraphicsContext2D();
        graphics.setLineCap(StrokeLineCap.BUTT);
        graphics.setLineJoin(StrokeLineJoin.ROUND);
    }

    /** Clears the canvas for a new frame. */
    public void begin(Palette palette) {
        EnumSet.allOf(Ink.class).forEach(ink -> colours.put(ink, Color.web(palette.hex(ink))));
        graphics.setGlobalAlpha(1);
        graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        if (fonts.size() > MOST_FONTS) {
            fonts.clear();
        }
    }

    /** One frame of a page's layer, placed on the canvas and cut to a rectangle of it. */
    void layer(Rect clip, List<Tween.Pose> poses, ViewTransform onto) {
        graphics.save();
        graphics.beginPath();
        // Any clip but a rectangle of whole pixels is a mask. That is many times slower, and takes on the last figure's
        // opacity.
        double left = Math.floor(clip.x());
        double top = Math.floor(clip.y());
        graphics.rect(left, top, Math.ceil(clip.right()) - left, Math.ceil(clip.bottom()) - top);
        graphics.clip();
        for (Tween.Pose pose : poses) {
            opacity(pose.opacity());
            pose.figure().placed(onto).paint(this);
        }
        graphics.restore();
    }

    void opacity(double opacity) {
        graphics.setGlobalAlpha(opacity);
    }

    @Override
    public void box(Shape.Box box) {
        Rect rect = box.rect();
        double arc = 2 * box.radius();
        if (box.fill() != Ink.NONE) {
            graphics.setFill(colours.get(box.fill()));
            graphics.fillRoundRect(rect.x(), rect.y(), rect.width(), rect.height(), arc, arc);
        }
        if (box.stroke().isVisible()) {
            use(box.stroke());
            graphics.strokeRoundRect(rect.x(), rect.y(), rect.width(), rect.height(), arc, arc);
        }
    }

    @Override
    public void line(Shape.Line line) {
        use(line.stroke());
        graphics.strokeLine(line.x1(), line.y1(), line.x2(), line.y2());
    }

    @Override
    public void polyline(Shape.Polyline polyline) {
        use(polyline.stroke());
        graphics.strokePolyline(
                polyline.points().stream().mapToDouble(Point::x).toArray(),
                polyline.points().stream().mapToDouble(Point::y).toArray(),
                polyline.points().size());
    }

    @Override
    public void triangle(Shape.Triangle triangle) {
        double[] xs = triangle.corners().stream().mapToDouble(Point::x).toArray();
        double[] ys = triangle.corners().stream().mapToDouble(Point::y).toArray();
        graphics.setFill(colours.get(triangle.fill()));
        graphics.fillPolygon(xs, ys, xs.length);
        use(triangle.stroke());
        graphics.strokePolygon(xs, ys, xs.length);
    }

    @Override
    public void glyphs(Shape.Glyphs glyphs) {
        graphics.setFill(colours.get(glyphs.ink()));
        graphics.setFont(fonts.computeIfAbsent(new FontKey(glyphs.face(), glyphs.size()), CanvasSurface::font));
        if (glyphs.isTurned()) {
            graphics.save();
            graphics.translate(glyphs.x(), glyphs.baseline());
            graphics.rotate(-90);
            graphics.fillText(glyphs.text(), 0, 0);
            graphics.restore();
        } else {
            graphics.fillText(glyphs.text(), glyphs.x(), glyphs.baseline());
        }
    }

    @Override
    public void image(Shape.Image image) {
        Rect rect = image.rect();
        graphics.drawImage(
                IMAGES.computeIfAbsent(image.bitmap(), bitmap -> new Image(new ByteArrayInputStream(bitmap.bytes()))),
                rect.x(),
                rect.y(),
                rect.width(),
                rect.height());
    }

    /** Makes a shipped font known to JavaFX. */
    public static void load(Typeface face) {
        if (LOADED.add(face)) {
            try (InputStream font = face.open()) {
                Font.loadFont(font, View.TEXT);
            } catch (IOException problem) {
                throw new UncheckedIOException(problem);
            }
        }
    }

    private static Font font(FontKey key) {
        Typeface face = key.face();
        load(face);
        return Font.font(
                face.family(),
                face.isBold() ? FontWeight.BOLD : FontWeight.NORMAL,
                face.isOblique() ? FontPosture.ITALIC : FontPosture.REGULAR,
                key.size());
    }

    /** Seen from afar, a line must not fade to nothing, nor its dashes multiply. */
    private void use(Stroke stroke) {
        graphics.setStroke(colours.get(stroke.ink()));
        graphics.setLineWidth(Math.max(0.6, stroke.weight()));
        graphics.setLineDashes(stroke.dash() > 1 ? new double[] {stroke.dash()} : new double[0]);
    }
}
