package descent.export.pptx;

import descent.picture.compose.Slide;
import descent.picture.compose.SlideHeading;
import descent.picture.drawing.Bitmap;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Page;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.drawing.Surface;
import descent.picture.drawing.TextBlock;
import descent.picture.drawing.ViewTransform;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns one page into the things that someone would edit: a node holds its label, and a line of many colours is one text. */
final class SlideShapes implements Surface {
    private final DrawingMl drawing;
    private final SlideMaster.Layout layout;
    private final List<Bitmap> pictures = new ArrayList<>();
    private final Set<TextBlock.Role> placeholders = EnumSet.noneOf(TextBlock.Role.class);

    /** The latest box, and the text since. They wait for what follows, which may belong to them. */
    private Shape.@Nullable Box box;

    private @Nullable TextLine line;

    private SlideShapes(DrawingMl drawing, SlideMaster.Layout layout) {
        this.drawing = drawing;
        this.layout = layout;
    }

    /**
     * Draws the page on a slide of that size. A page that is no slide itself, such as one view alone, is fitted under the title.
     */
    static SlideShapes draw(Page page, String title, Size slide, DrawingMl drawing) {
        List<TextBlock.Role> roles = page.layers().stream()
                .flatMap(layer -> layer.picture().figures().stream())
                .flatMap(figure -> figure.shapes().stream())
                .flatMap(shape -> shape instanceof TextBlock block ? Stream.of(block.role()) : Stream.empty())
                .toList();
        boolean isSlide =
                Collections.frequency(roles, TextBlock.Role.TITLE) + Collections.frequency(roles, TextBlock.Role.COVER)
                                == 1
                        && Math.abs(page.size().width() / page.size().height() - slide.width() / slide.height()) < 0.01;
        SlideMaster.Layout layout = !isSlide
                ? SlideMaster.Layout.TITLE_ONLY
                : roles.contains(TextBlock.Role.COVER)
                        ? SlideMaster.Layout.COVER
                        : roles.contains(TextBlock.Role.BODY) ? SlideMaster.Layout.TEXT : SlideMaster.Layout.TITLE_ONLY;
        SlideShapes shapes = new SlideShapes(drawing, layout);
        ViewTransform onto = isSlide
                ? new ViewTransform(slide.height() / page.size().height(), 0, 0)
                : shapes.under(title, page.size(), slide);
        for (Page.Layer layer : page.layers()) {
            Clipping clipping = new Clipping(layer.clip());
            for (Figure figure : layer.picture().figures()) {
                figure.shapes()
                        .forEach(shape -> clipping.of(shape)
                                .forEach(piece -> piece.placed(onto).paint(shapes)));
                shapes.flush();
            }
        }
        return shapes;
    }

    SlideMaster.Layout layout() {
        return layout;
    }

    /** The slide's links to these follow the two to its layout and its notes. */
    List<Bitmap> pictures() {
        return pictures;
    }

    @Override
    public void box(Shape.Box next) {
        flush();
        box = next.fill() != Ink.NONE || next.stroke().isVisible() ? next : null;
    }

    @Override
    public void glyphs(Shape.Glyphs glyphs) {
        Optional<TextLine> longer = Optional.ofNullable(line).flatMap(start -> start.then(glyphs));
        if (line != null && longer.isEmpty()) {
            flush();
        }
        line = longer.orElseGet(() -> TextLine.of(glyphs));
    }

    @Override
    public void line(Shape.Line straight) {
        flush();
        drawing.line(straight);
    }

    @Override
    public void polyline(Shape.Polyline polyline) {
        flush();
        drawing.polyline(polyline);
    }

    @Override
    public void triangle(Shape.Triangle triangle) {
        flush();
        drawing.triangle(triangle);
    }

    @Override
    public void image(Shape.Image image) {
        flush();
        pictures.add(image.bitmap());
        drawing.image(image, 2 + pictures.size());
    }

    /** The first title and the first body fill the layout's placeholders. */
    @Override
    public void text(TextBlock block) {
        flush();
        boolean isBody = block.role() == TextBlock.Role.BODY;
        boolean isPlaceholder = block.role() != TextBlock.Role.OTHER
                && !(isBody && layout == SlideMaster.Layout.TITLE_ONLY)
                && placeholders.add(isBody ? TextBlock.Role.BODY : TextBlock.Role.TITLE);
        drawing.text(block, !isPlaceholder ? "" : isBody ? layout.bodyPlaceholder() : layout.titlePlaceholder());
    }

    private void flush() {
        Shape.Box around = box;
        Optional<TextLine> label =
                Optional.ofNullable(line).filter(text -> around != null && text.isCentredIn(around.rect()));
        if (around != null) {
            drawing.box(around, label);
        }
        if (line != null && label.isEmpty()) {
            drawing.text(line);
        }
        box = null;
        line = null;
    }

    /** Draws the title, and says how a page of that size comes to lie under it. */
    private ViewTransform under(String title, Size page, Size slide) {
        Size room = Slide.sizeFor(slide);
        double unit = slide.height() / room.height();
        SlideHeading.of(title)
                .shapes(room)
                .forEach(shape -> shape.placed(new ViewTransform(unit, 0, 0)).paint(this));
        Rect area = new Rect(0, SlideHeading.TITLE_HEIGHT, room.width(), room.height() - SlideHeading.TITLE_HEIGHT)
                .inset(SlideHeading.MARGIN, SlideHeading.MARGIN / 2);
        Rect place = area.fitting(page, 3);
        return new ViewTransform(unit * place.width() / page.width(), unit * place.x(), unit * place.y());
    }
}
