package descent.ui.opening;

import descent.picture.drawing.Ink;
import descent.picture.drawing.Palette;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.fonts.Typeface;
import descent.ui.panes.CanvasSurface;
import descent.ui.state.Playback;
import descent.ui.state.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;

/** The lesson on canvases alone. It steps while the controls are being built behind it, and keeps other keys for them. */
public final class OpeningScreen extends Region {
    private final Palette palette;
    private final double topBar;
    private final List<KeyEvent> keptKeys = new ArrayList<>();
    private final Playback playback = new Playback();
    private final Map<Canvas, OpeningLayout.Panel> panels = new LinkedHashMap<>();
    private Optional<OpeningLesson> lesson = Optional.empty();
    private final Rectangle dot = new Rectangle(1, 1, Color.TRANSPARENT);
    private String news = "";
    private Size laidOut = new Size(0, 0);

    public OpeningScreen(Settings settings) {
        palette = settings.palette().get();
        topBar = OpeningLayout.topBar(settings.zoom().getValue() / 100.0);
        setMinSize(0, 0);
    }

    public void show(OpeningLesson read) {
        lesson = Optional.of(read);
        playback.replace(read.walkthrough(), OptionalInt.of(0));
        laidOut = new Size(0, 0);
        requestLayout();
    }

    /** In place of a lesson. */
    public void tell(String words) {
        news = words;
        laidOut = new Size(0, 0);
        requestLayout();
    }

    public boolean showsLesson() {
        return lesson.isPresent();
    }

    public int step() {
        return playback.step();
    }

    /** Those that were pressed and meant nothing here. */
    public List<KeyEvent> keptKeys() {
        return keptKeys;
    }

    /** Has the next pulse paint a pixel that looks as it did. */
    public void touch() {
        dot.setX(1 - dot.getX());
    }

    public void press(KeyEvent key) {
        key.consume();
        boolean isPlain = !key.isShiftDown() && !key.isControlDown() && !key.isAltDown() && !key.isMetaDown();
        boolean steps = showsLesson() && keptKeys.isEmpty() && isPlain;
        switch (steps ? key.getCode() : KeyCode.UNDEFINED) {
            case RIGHT, PAGE_DOWN -> playback.forward();
            case LEFT, PAGE_UP -> playback.back();
            case DOWN -> playback.over();
            case UP -> playback.out();
            case HOME -> playback.first();
            case END -> playback.last();
            default -> {
                if (!key.getCode().isModifierKey()) {
                    keptKeys.add(key);
                }
                return;
            }
        }
        panels.forEach(this::paint);
    }

    @Override
    protected void layoutChildren() {
        Size size = new Size(getWidth(), getHeight());
        if (!size.equals(laidOut)) {
            laidOut = size;
            panels.clear();
            getChildren()
                    .setAll(
                            fill(new Rect(0, 0, size.width(), topBar), Ink.BORDER),
                            fill(new Rect(0, 0, size.width(), topBar - 1), Ink.PAPER),
                            dot);
            lesson.map(read -> new OpeningLayout(read, size)).ifPresent(this::arrange);
            if (lesson.isEmpty() && !news.isEmpty()) {
                announce(size);
            }
        }
    }

    private void announce(Size size) {
        double text = 1.5 * Settings.TEXT_SIZE;
        Canvas canvas = new Canvas(Math.min(size.width(), Typeface.SANS.width(news, text) + text), 2 * text);
        canvas.relocate(Math.rint((size.width() - canvas.getWidth()) / 2), Math.rint(size.height() / 2 - text));
        CanvasSurface surface = new CanvasSurface(canvas);
        surface.begin(palette);
        surface.glyphs(new Shape.Glyphs(0, 1.3 * text, news, Typeface.SANS, text, Ink.MUTED, false));
        getChildren().add(canvas);
    }

    private void arrange(OpeningLayout layout) {
        for (Rect sheet : layout.sheets) {
            // Round corners come with the controls: without a graphics card they would hold up the first frame.
            getChildren().addAll(fill(sheet, Ink.BORDER), fill(sheet.inset(1, 1), Ink.PAPER));
        }
        for (OpeningLayout.Panel panel : layout.panels) {
            Canvas canvas = new Canvas(panel.place().width(), panel.place().height());
            canvas.relocate(panel.place().x(), panel.place().y());
            getChildren().add(canvas);
            panels.put(canvas, panel);
            paint(canvas, panel);
        }
    }

    private void paint(Canvas canvas, OpeningLayout.Panel panel) {
        CanvasSurface surface = new CanvasSurface(canvas);
        surface.begin(palette);
        panel.choice().picture(step(), panel.place().size()).paint(surface);
    }

    private Rectangle fill(Rect rect, Ink ink) {
        Rectangle shape = new Rectangle(rect.x(), rect.y(), rect.width(), rect.height());
        shape.setFill(Color.web(palette.hex(ink)));
        return shape;
    }
}
