package descent.ui.panes;

import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Page;
import descent.picture.drawing.Palette;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.Tween;
import descent.picture.drawing.ViewTransform;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;
import javafx.util.Duration;

/** Shows a page as large as fits, from the same geometry as an exported file. */
public final class PageView extends Region {
    private final Canvas canvas = new Canvas();
    private final CanvasSurface surface = new CanvasSurface(canvas);
    private final Motion motion = new Motion(this::advance);
    private final Stroke edge;
    private Optional<Page> page = Optional.empty();
    private Palette palette = Palette.LIGHT;

    /** One for each layer. */
    private List<Tween> tweens = List.of();

    private double progress = 1;

    /** On a projector a page needs no frame. */
    public PageView(boolean isFramed) {
        edge = isFramed ? Stroke.solid(Ink.EDGE, 1) : Stroke.NONE;
        getChildren().add(canvas);
        setMinSize(0, 0);
        setPrefSize(100, 100);
    }

    public void show(Optional<Page> next, Palette colours) {
        moveTo(next, colours, Duration.ZERO);
    }

    /** The figures move to their places on the next page, which must be another step of the same slide unless no time is given. */
    public void moveTo(Optional<Page> next, Palette colours, Duration duration) {
        List<Page.Layer> before = page.map(Page::layers).orElse(List.of());
        List<Page.Layer> after = next.map(Page::layers).orElse(List.of());
        boolean moves = duration.greaterThan(Duration.ZERO) && before.size() == after.size();
        tweens = IntStream.range(0, after.size())
                .mapToObj(i -> new Tween(
                        (moves ? before : after).get(i).picture(), after.get(i).picture(), Point.ORIGIN))
                .toList();
        page = next;
        palette = colours;
        setAccessibleText(next.map(Page::notes).orElse(""));
        motion.run(moves ? duration : Duration.ZERO);
    }

    /** The listener hears of a click on a figure that offers one. */
    public void onClick(Consumer<Link.Click> listener) {
        setOnMouseClicked(event -> page.ifPresent(shown -> {
            ViewTransform onto = onto(shown);
            double x = (event.getX() - onto.dx()) / onto.scale();
            double y = (event.getY() - onto.dy()) / onto.scale();
            shown.layers().stream()
                    .filter(layer -> layer.clip().contains(x, y))
                    .flatMap(layer -> layer.picture().linkAt(x, y).flatMap(Link::click).stream())
                    .findFirst()
                    .ifPresent(listener);
        }));
    }

    @Override
    protected void layoutChildren() {
        if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            advance(progress);
        }
    }

    private void advance(double fraction) {
        progress = fraction;
        surface.begin(palette);
        page.filter(shown -> canvas.getWidth() > 2 && canvas.getHeight() > 2).ifPresent(shown -> {
            ViewTransform onto = onto(shown);
            surface.box(new Shape.Box(onto.rect(Rect.of(Point.ORIGIN, shown.size())), 0, Ink.PAPER, edge));
            for (int i = 0; i < tweens.size(); i++) {
                surface.layer(
                        onto.rect(shown.layers().get(i).clip()), tweens.get(i).at(progress), onto);
            }
        });
    }

    private ViewTransform onto(Page shown) {
        Rect paper = new Rect(0, 0, canvas.getWidth(), canvas.getHeight())
                .inset(edge.weight(), edge.weight())
                .fitting(shown.size(), Double.MAX_VALUE);
        return new ViewTransform(paper.width() / shown.size().width(), paper.x(), paper.y());
    }
}
