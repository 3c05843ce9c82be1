package descent.ui.lecture.show;

import descent.lecture.LecturePages;
import descent.lecture.Place;
import descent.picture.compose.Slide;
import descent.picture.drawing.Size;
import descent.ui.controls.Action;
import descent.ui.controls.BackgroundWorker;
import descent.ui.controls.Modal;
import descent.ui.help.ShortcutsDialog;
import descent.ui.state.LectureSession;
import descent.ui.state.Settings;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Menu;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;

/** Presents a lecture, and answers the keys of a clicker and a lectern. The place is kept here, so no change of screens or focus loses it. */
public final class LectureShow {
    private static final long TYPING_PAUSE_MILLIS = 120;

    /** A screen that is this close to the editor's shape takes its pages as they are. */
    private static final double SAME_SHAPE = 0.01;

    public final Screens screens;

    private final Stage home;
    private final LectureSession session;
    private final Settings settings;
    private final BackgroundWorker fitter = new BackgroundWorker(Platform::runLater);
    private final BackgroundWorker recorder = new BackgroundWorker(Platform::runLater);
    private final Action forward = Action.of("Forward, as do →, ↓ and Space", "Page Down", () -> move(Place::forward));
    private final Action back = Action.of("Back, as do ← and ↑", "Page Up", () -> move(Place::back));
    private final Action skip = Action.of("Skip to the next scene or slide", "N", () -> move(Place::nextPart));
    private final Action overview = Action.of("Go to any slide", "O", () -> Platform.runLater(this::chooseSlide));
    private final Action whatIf = Action.of("What if? Type another input; Enter finishes", "I", this::askWhatIf);
    private final Action blank = Action.of("Blank the screen, as does the full stop", "B", () -> blank(true));
    private final Action swap = Action.of("Swap the two screens", "X", this::swapScreens);
    private final Action stop = Action.of("Stop presenting", "Esc", this::stop);
    private final List<Action> listed = List.of(
            forward,
            back,
            skip,
            Action.of("Back to this scene's start, or the one before", "P", () -> move(Place::previousPart)),
            overview,
            whatIf,
            blank,
            swap,
            Action.of("Start the speaker's clock again", "T", this::restartClock),
            Action.of("These keys", "H", () -> Platform.runLater(this::listKeys)),
            stop);
    private final List<Action> unlisted = Stream.of(
                    Stream.of("Right", "Down", "Space").map(key -> Action.of("", key, forward::run)),
                    Stream.of("Left", "Up").map(key -> Action.of("", key, back::run)),
                    Stream.of(
                            Action.of("", "Period", blank::run),
                            Action.of("", "Home", () -> move(now -> now.atPart(0))),
                            Action.of("", "End", () -> move(now -> now.atNumber(Integer.MAX_VALUE)))))
            .flatMap(some -> some)
            .toList();

    private Optional<ShowStage> stage = Optional.empty();
    private Optional<Screens.Seating> seating = Optional.empty();
    private Optional<Place> place = Optional.empty();
    private Instant start = Instant.now();
    private boolean isBlank;

    public LectureShow(Stage home, LectureSession session, Settings settings) {
        this.home = home;
        this.session = session;
        this.settings = settings;
        screens = new Screens(home);
        screens.all().addListener((InvalidationListener) changed -> Platform.runLater(this::reseat));
        session.pages().addListener((property, was, now) -> fit());
    }

    public boolean isOn() {
        return stage.isPresent();
    }

    /** Present while it is on. */
    public Optional<Place> place() {
        return place;
    }

    /** From the page that the preview shows. */
    public void start() {
        if (!isOn() && session.place().get().isPresent()) {
            place = session.place().get();
            start = Instant.now();
            isBlank = false;
            seat();
            toast("H lists the keys. Esc leaves.");
        }
    }

    /** The preview stays at the page that was on show, so presenting again goes on from there. */
    public void stop() {
        Optional<ShowStage> open = stage;
        Optional<Place> last = place;
        stage = Optional.empty();
        place = Optional.empty();
        List.of(fitter, recorder).forEach(BackgroundWorker::cancel);
        open.ifPresent(windows -> {
            windows.close();
            home.requestFocus();
            last.ifPresent(left ->
                    session.move(shown -> left.asWritten().in(shown.pages()).orElse(shown)));
        });
    }

    public Menu screenMenu() {
        return screens.menu();
    }

    public List<ShortcutsDialog.Shortcut> shortcuts() {
        return Stream.concat(
                        listed.stream().map(ShortcutsDialog.Shortcut::of),
                        Stream.of(new ShortcutsDialog.Shortcut("0 to 9", "Answer a question, or call the lexer")))
                .toList();
    }

    private void reseat() {
        if (isOn() && !screens.all().isEmpty() && !seating.equals(Optional.of(screens.seating()))) {
            seat();
        }
    }

    private void seat() {
        stage.ifPresent(ShowStage::close);
        seating = Optional.of(screens.seating());
        ShowStage next = new ShowStage(
                home,
                seating.get(),
                settings,
                this::move,
                this::runWhatIf,
                () -> start,
                List.of(
                        back.button("Back"),
                        forward.button("Forward"),
                        skip.button("Next scene"),
                        overview.button("Overview"),
                        whatIf.button("What if?"),
                        Action.of("Blank the screen, or bring it back", "B", () -> blank(!isBlank))
                                .button("Blank"),
                        swap.button("Swap screens"),
                        stop.button("Stop")));
        stage = Optional.of(next);
        show();
        next.open(this::key, this::stop);
        fit();
    }

    /** Sets the lecture on pages of the projector's shape. Until they are there, the ones before stay. */
    private void fit() {
        session.pages().get().filter(any -> isOn()).ifPresent(written -> {
            Size size = seating.flatMap(Screens.Seating::slides)
                    .map(screen -> Slide.sizeFor(new Size(screen.getWidth(), screen.getHeight())))
                    .filter(own -> Math.abs(own.width() / written.size().width() - 1) > SAME_SHAPE)
                    .orElse(written.size());
            fitter.start(
                    0,
                    ui -> {
                        LecturePages pages =
                                size.equals(written.size()) ? written : LecturePages.of(written.lecture(), size);
                        ui.execute(() -> {
                            place = place.map(now -> now.in(pages).orElse(now));
                            show();
                        });
                    },
                    problem -> toast(BackgroundWorker.bug(problem)));
        });
    }

    private void key(KeyEvent event) {
        stage.filter(open -> !open.own().dialogs.areOpen()).ifPresent(open -> {
            if (open.whatIf.isVisible()) {
                typing(event, open);
            } else if (event.getEventType() == KeyEvent.KEY_PRESSED) {
                event.consume();
                pressed(event);
            } else if (event.getEventType() == KeyEvent.KEY_TYPED
                    && event.getCharacter().equalsIgnoreCase("i")) {
                // On the typed key, since the letter would otherwise land in the field that it opens.
                event.consume();
                whatIf.run();
            }
        });
    }

    private void pressed(KeyEvent event) {
        if (isBlank && !event.getCode().isModifierKey()) {
            blank(false);
            return;
        }
        Action.option(event).ifPresent(option -> move(now -> now.picking(option).orElse(now)));
        Stream.concat(listed.stream(), unlisted.stream())
                .filter(action -> !action.equals(whatIf) && action.isOn(event))
                .findFirst()
                .ifPresent(Action::run);
    }

    private void typing(KeyEvent event, ShowStage open) {
        if (event.getEventType() == KeyEvent.KEY_PRESSED && open.whatIf.endsWith(event)) {
            event.consume();
            open.whatIf.setVisible(false);
            open.own().takeFocus();
            Stream.of(forward, back).filter(action -> action.isOn(event)).forEach(Action::run);
        }
    }

    private void move(UnaryOperator<Place> move) {
        Optional<Integer> part = place.map(Place::partIndex);
        place = place.map(move);
        if (!part.equals(place.map(Place::partIndex))) {
            recorder.cancel();
            stage.ifPresent(open -> open.whatIf.setVisible(false));
        }
        show();
    }

    private void restartClock() {
        start = Instant.now();
    }

    private void blank(boolean isWanted) {
        isBlank = isWanted;
        show();
    }

    private void show() {
        stage.ifPresent(open -> place.ifPresent(now -> open.show(now, isBlank)));
    }

    private void askWhatIf() {
        place.flatMap(now -> now.part().scene())
                .ifPresentOrElse(
                        scene -> stage.ifPresent(open -> {
                            open.own().takeFocus();
                            open.whatIf.open(scene.input());
                        }),
                        () -> toast("Only a scene has an input"));
    }

    private void runWhatIf(String input) {
        place.ifPresent(asked -> recorder.start(
                TYPING_PAUSE_MILLIS,
                ui -> {
                    Place live = asked.whatIf(input);
                    ui.execute(() -> move(now -> live));
                },
                problem -> toast(BackgroundWorker.bug(problem))));
    }

    private void chooseSlide() {
        place.ifPresent(now -> dialog(new Overview(now, settings.palette().get()))
                .ifPresent(closed -> closed.chosen().ifPresent(slide -> move(from -> from.atSlide(slide)))));
    }

    private void listKeys() {
        dialog(ShortcutsDialog.of(List.of(), shortcuts()));
    }

    private <M extends Modal> Optional<M> dialog(M modal) {
        return stage.map(ShowStage::own)
                .filter(window -> !window.dialogs.areOpen())
                .map(window -> {
                    window.takeFocus();
                    return window.dialogs.show(modal);
                });
    }

    private void swapScreens() {
        if (screens.swap()) {
            reseat();
        } else {
            toast("There is no second screen in use");
        }
    }

    private void toast(String news) {
        stage.ifPresent(open -> open.own().dialogs.toast(news));
    }
}
