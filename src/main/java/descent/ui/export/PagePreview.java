package descent.ui.export;

import descent.picture.drawing.Ink;
import descent.picture.drawing.Page;
import descent.picture.drawing.Palette;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.ViewTransform;
import descent.ui.panes.CanvasSurface;
import java.util.Optional;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;

/** Shows an exported page as large as fits, from the same geometry as the file. */
final class PagePreview extends Region {
    private final Canvas canvas = new Canvas();
    private final CanvasSurface surface = new CanvasSurface(canvas);
    private Optional<Page> page = Optional.empty();
    private Palette palette = Palette.LIGHT;

    PagePreview() {
        getChildren().add(canvas);
        setId("page-preview");
        setMinSize(0, 0);
        setPrefSize(100, 100);
    }

    void show(Optional<Page> next, Palette colours) {
        page = next;
        palette = colours;
        setAccessibleText(next.map(Page::notes).orElse(""));
        paint();
    }

    @Override
    protected void layoutChildren() {
        if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            paint();
        }
    }

    private void paint() {
        surface.begin(palette);
        page.filter(shown -> canvas.getWidth() > 2 && canvas.getHeight() > 2).ifPresent(shown -> {
            double scale = Math.min(
                    (canvas.getWidth() - 2) / shown.size().width(),
                    (canvas.getHeight() - 2) / shown.size().height());
            Size size = shown.size().times(scale);
            Rect paper = Rect.around(canvas.getWidth() / 2, canvas.getHeight() / 2, size.width(), size.height());
            surface.box(new Shape.Box(paper, 0, Ink.PAPER, Stroke.solid(Ink.EDGE, 1)));
            shown.layers()
                    .forEach(layer -> surface.layer(layer.placed(new ViewTransform(scale, paper.x(), paper.y()))));
        });
    }
}
