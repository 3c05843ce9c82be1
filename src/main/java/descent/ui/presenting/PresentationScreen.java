package descent.ui.presenting;

import descent.grammar.ViewKind;
import descent.picture.Walkthrough;
import descent.picture.compose.Composer;
import descent.picture.compose.Slide;
import descent.picture.compose.SlideHeading;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Size;
import descent.picture.drawing.ViewTransform;
import descent.source.Prose;
import descent.ui.input.InputField;
import descent.ui.panes.PaneContext;
import descent.ui.panes.PaneSizing;
import descent.ui.panes.PictureCanvas;
import descent.ui.panes.ViewPane;
import descent.ui.state.Session;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** The walkthrough on the whole screen, with nothing to edit around it. It is the slide that an export would make, in motion. */
public final class PresentationScreen extends Pane {
    public static final double LINES_ON_SCREEN = 45;

    /** A slide, and all that it depends on. */
    private record Composed(Walkthrough walkthrough, Set<ViewKind> views, Size screen, Slide slide) {}

    private final PaneContext context;
    private final PictureCanvas counter;
    private final PictureCanvas frames;
    private final Map<ViewKind, ViewPane> panes = new EnumMap<>(ViewKind.class);
    private final InputField input;
    private final Region blank = new Region();
    private int layout;
    private Optional<Composed> composed = Optional.empty();

    PresentationScreen(Session session, PaneContext context) {
        this.context = context;
        frames = new PictureCanvas(context);
        counter = new PictureCanvas(context);
        input = new InputField(session);
        input.setId("what-if");
        input.setVisible(false);
        input.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && !event.isShiftDown()) {
                event.consume();
                requestFocus();
            }
        });
        input.focusedProperty().addListener((property, was, now) -> input.setVisible(now));
        // Another input is another run, which a class wants to see from its start.
        input.textProperty().addListener((property, was, now) -> {
            if (input.isFocused()) {
                context.playback().first();
            }
        });
        input.prefRowCountProperty().addListener((property, was, now) -> placeInput());
        blank.setId("blank");
        blank.setVisible(false);
        blank.setOnMouseClicked(event -> blank.setVisible(false));
        getStyleClass().add("presentation");
        getChildren().addAll(frames, counter, input, blank);
        layoutBoundsProperty().addListener((property, was, now) -> arrange());
        sceneProperty().addListener((property, was, now) -> arrange());
        context.playback().onNewWalkthrough(walkthrough -> arrange());
        context.playback().follow(shownStep -> count());
    }

    BooleanProperty blanked() {
        return blank.visibleProperty();
    }

    /** Gives the layout's name, if the walkthrough has one with that number. */
    public Optional<String> choose(int number) {
        List<Set<ViewKind>> layouts =
                context.playback().walkthrough().map(Walkthrough::presentations).orElse(List.of());
        if (number > layouts.size()) {
            return Optional.empty();
        }
        layout = number - 1;
        arrange();
        return Optional.of(name(layouts.get(layout)));
    }

    Optional<String> next() {
        return choose(layout + 2).or(() -> choose(1));
    }

    void prefer(Set<ViewKind> wanted) {
        List<Set<ViewKind>> layouts =
                context.playback().walkthrough().map(Walkthrough::presentations).orElse(List.of());
        layout = IntStream.range(0, layouts.size())
                .filter(i -> !Collections.disjoint(layouts.get(i), wanted))
                .findFirst()
                .orElse(layout);
    }

    static String name(Set<ViewKind> layout) {
        return Prose.list(
                layout.stream()
                        .filter(kind -> kind != ViewKind.TAPE
                                && kind != ViewKind.PROGRAM
                                && kind != ViewKind.METHOD
                                && kind != ViewKind.SOURCE
                                && kind != ViewKind.SENTENCE)
                        .map(ViewKind::title)
                        .toList(),
                "and");
    }

    void editInput() {
        input.setVisible(true);
        input.requestFocus();
        input.selectAll();
        placeInput();
    }

    private void arrange() {
        Walkthrough walkthrough = context.playback().walkthrough().orElse(null);
        if (walkthrough == null || getScene() == null || getHeight() <= 0) {
            // The panes hold forms of the last walkthrough, which must not be asked for another's steps.
            getChildren().removeAll(panes.values());
            composed = Optional.empty();
            return;
        }
        List<Set<ViewKind>> layouts = walkthrough.presentations();
        Set<ViewKind> views = layouts.get(layout < layouts.size() ? layout : 0);
        Size screen = new Size(getWidth(), getHeight());
        Slide slide = composed.filter(known -> known.equals(new Composed(walkthrough, views, screen, known.slide())))
                .map(Composed::slide)
                .orElseGet(() -> new Slide(walkthrough, views, Slide.sizeFor(screen)));
        composed = Optional.of(new Composed(walkthrough, views, screen, slide));
        ViewTransform magnify = magnify(screen);
        frames.setWidth(getWidth());
        frames.setHeight(getHeight());
        frames.cutTo(slide.surround().placed(magnify));
        counter.setWidth(getWidth());
        counter.setHeight(SlideHeading.TITLE_HEIGHT * magnify.scale());
        count();
        getChildren().removeAll(panes.values());
        for (Composer.Panel panel : slide.panels()) {
            PaneSizing sizing = PaneSizing.composed(panel, magnify.scale());
            ViewPane pane =
                    panes.computeIfAbsent(panel.kind(), kind -> new ViewPane(kind, sizing, context).withoutBars());
            Rect place = magnify.rect(panel.content());
            pane.setManaged(false);
            pane.resizeRelocate(place.x(), place.y(), place.width(), place.height());
            pane.size(sizing);
            getChildren().add(1, pane);
        }
        blank.setPrefSize(getWidth(), getHeight());
        placeInput();
    }

    private void count() {
        composed.ifPresent(known ->
                counter.cutTo(known.slide().counter(context.playback().step()).placed(magnify(known.screen()))));
    }

    private static ViewTransform magnify(Size screen) {
        return new ViewTransform(screen.height() / Slide.sizeFor(screen).height(), 0, 0);
    }

    /** Over the sentence, so that the tape can be seen to follow the typing. */
    private void placeInput() {
        double margin = getHeight() / 90;
        input.applyCss();
        double height = Math.max(getHeight() * 0.115, input.prefHeight(-1));
        input.setManaged(false);
        input.resizeRelocate(margin, getHeight() - margin - height, getWidth() - 2 * margin, height);
    }
}
