package descent.export.formats;

import descent.picture.drawing.Ink;
import descent.picture.drawing.Page;
import descent.picture.drawing.Palette;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.Surface;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;

/** Paints pages into pixels. */
public final class Rasterizer {
    private final Palette palette;
    private final double scale;
    private final AwtFonts fonts = new AwtFonts();

    public Rasterizer(Palette palette, double scale) {
        this.palette = palette;
        this.scale = scale;
    }

    public byte[] png(Page page) throws IOException {
        return Bitmaps.encode(image(page), "png");
    }

    public Size pixels(Size page) {
        return page.times(scale);
    }

    BufferedImage image(Page page) {
        Size pixels = pixels(page.size());
        BufferedImage image =
                new BufferedImage(whole(pixels.width()), whole(pixels.height()), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setColor(new Color(palette.rgb(Ink.PAPER)));
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(scale, scale);
        for (Page.Layer layer : page.layers()) {
            Rect clip = layer.clip();
            graphics.setClip(new Rectangle2D.Double(clip.x(), clip.y(), clip.width(), clip.height()));
            layer.picture().paint(new Brush(graphics));
        }
        graphics.dispose();
        return image;
    }

    private static int whole(double pixels) {
        return (int) Math.max(1, Math.round(pixels));
    }

    private final class Brush implements Surface {
        private final Graphics2D graphics;

        Brush(Graphics2D graphics) {
            this.graphics = graphics;
        }

        @Override
        public void box(Shape.Box box) {
            Rect rect = box.rect();
            RoundRectangle2D outline = new RoundRectangle2D.Double(
                    rect.x(), rect.y(), rect.width(), rect.height(), 2 * box.radius(), 2 * box.radius());
            paint(outline, box.fill(), box.stroke());
        }

        @Override
        public void polyline(Shape.Polyline polyline) {
            Path2D path = new Path2D.Double();
            path.moveTo(polyline.points().get(0).x(), polyline.points().get(0).y());
            polyline.points().stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
            paint(path, Ink.NONE, polyline.stroke());
        }

        @Override
        public void triangle(Shape.Triangle triangle) {
            Path2D outline = new Path2D.Double();
            outline.moveTo(triangle.rect().x(), triangle.rect().bottom());
            triangle.corners().forEach(corner -> outline.lineTo(corner.x(), corner.y()));
            outline.closePath();
            paint(outline, triangle.fill(), triangle.stroke());
        }

        private void paint(java.awt.Shape outline, Ink fill, Stroke stroke) {
            if (fill != Ink.NONE) {
                graphics.setColor(new Color(palette.rgb(fill)));
                graphics.fill(outline);
            }
            if (stroke.isVisible()) {
                use(stroke);
                graphics.draw(outline);
            }
        }

        @Override
        public void line(Shape.Line line) {
            use(line.stroke());
            graphics.draw(new Line2D.Double(line.x1(), line.y1(), line.x2(), line.y2()));
        }

        @Override
        public void glyphs(Shape.Glyphs glyphs) {
            graphics.setColor(new Color(palette.rgb(glyphs.ink())));
            graphics.setFont(fonts.covering(glyphs.text(), glyphs.face(), glyphs.size()));
            graphics.transform(AffineTransform.getQuadrantRotateInstance(
                    glyphs.isTurned() ? -1 : 0, glyphs.x(), glyphs.baseline()));
            graphics.drawString(glyphs.text(), (float) glyphs.x(), (float) glyphs.baseline());
            graphics.transform(AffineTransform.getQuadrantRotateInstance(
                    glyphs.isTurned() ? 1 : 0, glyphs.x(), glyphs.baseline()));
        }

        @Override
        public void image(Shape.Image image) {
            Rect rect = image.rect();
            Size pixels = image.bitmap().size();
            graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
            graphics.drawImage(
                    Bitmaps.decode(image.bitmap()),
                    new AffineTransform(
                            rect.width() / pixels.width(), 0, 0, rect.height() / pixels.height(), rect.x(), rect.y()),
                    null);
        }

        private void use(Stroke stroke) {
            float[] dashes = stroke.dash() > 0 ? new float[] {(float) stroke.dash()} : null;
            graphics.setColor(new Color(palette.rgb(stroke.ink())));
            graphics.setStroke(new BasicStroke(
                    (float) stroke.weight(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        }
    }
}
