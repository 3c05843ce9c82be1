package descent.ui.panes;

import descent.picture.View;
import descent.picture.drawing.Bitmap;
import descent.picture.drawing.Damage;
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
import java.util.Optional;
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
import org.jspecify.annotations.Nullable;

/** Paints shapes on a JavaFX canvas. */
public final class CanvasSurface implements Surface {
    /** Zooming asks for a font at each of many sizes. */
    private static final int MOST_FONTS = 64;

    /** A canvas that is not on the screen keeps all that it is told until it is cleared whole. */
    private static final int MOST_REPAIRS = 60;

    private static final double WIDE = 100;

    /** How far from a corner the control points of a quarter circle lie, as a part of its radius. */
    private static final double BEND = 0.448;

    /** What the canvas holds. */
    private record Frame(List<Tween.Pose> poses, Palette palette, double width, double height, int repairs) {}

    private record FontKey(Typeface face, double size) {}

    private static final Set<Typeface> LOADED = EnumSet.noneOf(Typeface.class);

    /** Decoded once for all canvases, and dropped with the lecture that has them. */
    private static final Map<Bitmap, Image> IMAGES = new WeakHashMap<>();

    private final Canvas canvas;
    private final GraphicsContext graphics;
    private final Map<FontKey, Font> fonts = new HashMap<>();
    private final Map<Ink, Color> colours = new EnumMap<>(Ink.class);

    private @Nullable Frame shown;

    public CanvasSurface(Canvas canvas) {
        this.canvas = canvas;
        graphics = canvas.getGraphicsContext2D();
        graphics.setLineCap(StrokeLineCap.BUTT);
        graphics.setLineJoin(StrokeLineJoin.ROUND);
    }

    /** Clears the canvas for a new frame. */
    public void begin(Palette palette) {
        shown = null;
        for (Ink ink : Ink.values()) {
            int rgb = palette.rgb(ink);
            colours.put(ink, Color.rgb(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF));
        }
        graphics.setGlobalAlpha(1);
        graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        if (fonts.size() > MOST_FONTS) {
            fonts.clear();
        }
    }

    /** Brings the canvas to that frame, painting only the band in which it differs from the last. */
    void show(List<Tween.Pose> poses, Palette palette) {
        Frame last = shown;
        boolean isRepairable = last != null
                && last.palette() == palette
                && last.width() == canvas.getWidth()
                && last.height() == canvas.getHeight()
                && last.repairs() < MOST_REPAIRS;
        int repairs = 0;
        if (last != null && isRepairable) {
            Optional<Damage> damage = Damage.between(last.poses(), poses);
            damage.ifPresent(band -> repair(band, poses));
            repairs = last.repairs() + (damage.isPresent() ? 1 : 0);
        } else {
            begin(palette);
            poses.forEach(this::paint);
        }
        shown = new Frame(poses, palette, canvas.getWidth(), canvas.getHeight(), repairs);
    }

    private void repair(Damage band, List<Tween.Pose> poses) {
        double top = Math.max(0, band.top());
        double height = Math.min(Math.ceil(canvas.getHeight()), band.bottom()) - top;
        if (height > 0) {
            graphics.save();
            graphics.setGlobalAlpha(1);
            graphics.clearRect(0, top, canvas.getWidth(), height);
            clip(new Rect(0, top, canvas.getWidth(), height));
            poses.stream().filter(pose -> band.touches(pose.figure())).forEach(this::paint);
            graphics.restore();
        }
    }

    private void paint(Tween.Pose pose) {
        graphics.setGlobalAlpha(pose.opacity());
        pose.figure().paint(this);
    }

    /** Any clip but a rectangle of whole pixels is a mask. That is many times slower, and takes on the last figure's opacity. */
    private void clip(Rect clip) {
        double left = Math.floor(clip.x());
        double top = Math.floor(clip.y());
        graphics.beginPath();
        graphics.rect(left, top, Math.ceil(clip.right()) - left, Math.ceil(clip.bottom()) - top);
        graphics.clip();
    }

    /** One frame of a page's layer, placed on the canvas and cut to a rectangle of it. */
    void layer(Rect clip, List<Tween.Pose> poses, ViewTransform onto) {
        graphics.save();
        clip(clip);
        poses.forEach(pose -> paint(new Tween.Pose(pose.figure().placed(onto), pose.opacity())));
        graphics.restore();
    }

    @Override
    public void box(Shape.Box box) {
        Rect rect = box.rect();
        if (rect.width() > WIDE + 2 * box.radius()
                && rect.height() >= 2 * box.radius()
                && box.stroke().dash() <= 1) {
            wideBox(box);
            return;
        }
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

    /** Without a graphics card, a round shape costs by its area and a square one next to nothing. So only the ends are round. */
    private void wideBox(Shape.Box box) {
        Rect rect = box.rect();
        double left = Math.ceil(rect.x() + box.radius());
        double right = Math.floor(rect.right() - box.radius());
        if (box.fill() != Ink.NONE) {
            graphics.setFill(colours.get(box.fill()));
            graphics.fillRect(left, rect.y(), right - left, rect.height());
        }
        if (box.stroke().isVisible()) {
            use(box.stroke());
        }
        end(box, left, rect.x());
        end(box, right, rect.right());
        if (box.stroke().isVisible()) {
            double weight = graphics.getLineWidth();
            graphics.setFill(colours.get(box.stroke().ink()));
            graphics.fillRect(left, rect.y() - weight / 2, right - left, weight);
            graphics.fillRect(left, rect.bottom() - weight / 2, right - left, weight);
        }
    }

    private void end(Shape.Box box, double seam, double edge) {
        Rect rect = box.rect();
        double inward = Math.copySign(box.radius(), seam - edge);
        graphics.beginPath();
        graphics.moveTo(seam, rect.y());
        graphics.lineTo(edge + inward, rect.y());
        graphics.bezierCurveTo(
                edge + inward * BEND, rect.y(), edge, rect.y() + box.radius() * BEND, edge, rect.y() + box.radius());
        graphics.lineTo(edge, rect.bottom() - box.radius());
        graphics.bezierCurveTo(
                edge,
                rect.bottom() - box.radius() * BEND,
                edge + inward * BEND,
                rect.bottom(),
                edge + inward,
                rect.bottom());
        graphics.lineTo(seam, rect.bottom());
        if (box.fill() != Ink.NONE) {
            graphics.fill();
        }
        if (box.stroke().isVisible()) {
            graphics.stroke();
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

    /** Makes a shipped font known to JavaFX. Any thread may. */
    public static synchronized void load(Typeface face) {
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
