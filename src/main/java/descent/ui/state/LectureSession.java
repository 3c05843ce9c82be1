package descent.ui.state;

import descent.export.PageStyle;
import descent.grammar.Conventions;
import descent.lecture.LecturePages;
import descent.lecture.LectureReader;
import descent.lecture.Place;
import descent.ui.controls.BackgroundWorker;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;

/** Keeps a lecture's pages in step with its text, and owns the page that the preview shows. */
public final class LectureSession {
    private static final long TYPING_PAUSE_MILLIS = 200;

    private final Document document;
    private final ObservableValue<Conventions> conventions;
    private final Consumer<Throwable> onBug;
    private final BackgroundWorker worker;
    private final ReadOnlyObjectWrapper<Optional<LecturePages>> pages = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Place>> place = new ReadOnlyObjectWrapper<>(Optional.empty());

    /** Waits for the pages of the latest text. */
    private Optional<Consumer<LecturePages>> waiting = Optional.empty();

    /** The place in the text that the preview is to show once those pages are there. */
    private OptionalInt wanted = OptionalInt.empty();

    private Optional<Path> file;
    private LectureReader reader;

    /** The one that the pages were made of. */
    private Optional<Path> shownFile = Optional.empty();

    public LectureSession(
            Document document, ObservableValue<Conventions> conventions, Executor ui, Consumer<Throwable> onBug) {
        this.document = document;
        this.conventions = conventions;
        this.onBug = onBug;
        worker = new BackgroundWorker(ui);
        file = document.origin().get().file();
        reader = new LectureReader(file);
        document.text().addListener((property, was, now) -> refresh(TYPING_PAUSE_MILLIS));
        conventions.addListener((property, was, now) -> refresh());
        document.origin().addListener((property, was, now) -> refresh());
        document.onLoad(text -> {
            // The same file, loaded again after another program changed it, stays at its page.
            if (file.isEmpty() || !file.equals(shownFile)) {
                wanted = OptionalInt.empty();
                pages.set(Optional.empty());
                place.set(Optional.empty());
            }
            refresh();
        });
        refresh();
    }

    /** Absent while a newly opened lecture is read. */
    public ReadOnlyObjectProperty<Optional<LecturePages>> pages() {
        return pages.getReadOnlyProperty();
    }

    /** Absent while there is no page. */
    public ReadOnlyObjectProperty<Optional<Place>> place() {
        return place.getReadOnlyProperty();
    }

    public void move(UnaryOperator<Place> move) {
        place.set(place.get().map(move));
    }

    /** Shows the part in which that place of the text lies. */
    public void showOffset(int offset) {
        if (isCurrent()) {
            move(now -> now.atOffset(offset));
        } else {
            wanted = OptionalInt.of(offset);
        }
    }

    /** Whether the pages are those of the text as it stands. */
    public boolean isCurrent() {
        return pages.get()
                .filter(shown -> shown.lecture().text().equals(document.text().getValue()))
                .isPresent();
    }

    /** Runs it now, or as soon as the latest edit has been read. */
    public void whenCurrent(Consumer<LecturePages> use) {
        if (isCurrent()) {
            use.accept(pages.get().orElseThrow());
        } else {
            waiting = Optional.of(use);
        }
    }

    /** Reads the lecture again, and the files that it names. */
    public void refresh() {
        refresh(0);
    }

    public void close() {
        worker.stop();
    }

    private void refresh(long delayMillis) {
        if (!file.equals(document.origin().get().file())) {
            file = document.origin().get().file();
            reader = new LectureReader(file);
        }
        LectureReader current = reader;
        String text = document.text().getValue();
        Conventions course = conventions.getValue();
        worker.start(
                delayMillis,
                ui -> {
                    LecturePages read = LecturePages.of(current.read(text, course), PageStyle.USUAL.room());
                    ui.execute(() -> show(read));
                },
                onBug);
    }

    private void show(LecturePages read) {
        shownFile = file;
        Optional<Place> same =
                place.get().flatMap(before -> before.asWritten().in(read)).or(() -> Place.first(read));
        Optional<Place> next = same.map(near -> wanted.isPresent() ? near.atOffset(wanted.getAsInt()) : near);
        Optional<Consumer<LecturePages>> use = waiting;
        wanted = OptionalInt.empty();
        waiting = Optional.empty();
        pages.set(Optional.of(read));
        place.set(next);
        use.ifPresent(waiter -> waiter.accept(read));
    }
}
