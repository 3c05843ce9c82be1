package descent.ui.lecture;

import descent.lecture.LecturePages;
import descent.lecture.Place;
import descent.ui.panes.Thumbnail;
import descent.ui.state.LectureSession;
import descent.ui.state.Settings;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.DataFormat;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;
import org.jspecify.annotations.Nullable;

/** A lecture's slides under each other. Choosing one shows it, and dragging one moves it. */
final class SlideStrip extends ListView<Integer> {
    private static final DataFormat SLIDE = new DataFormat("application/x-descent-slide");

    private final LectureSession session;
    private final Settings settings;
    private final BiConsumer<Integer, Integer> mover;
    private boolean isFollowing;

    /** The mover is told from which index a slide was dragged, and to which. */
    SlideStrip(LectureSession session, Settings settings, BiConsumer<Integer, Integer> mover) {
        this.session = session;
        this.settings = settings;
        this.mover = mover;
        setId("slide-strip");
        setAccessibleText("Slides");
        setCellFactory(list -> new SlideCell());
        getSelectionModel().selectedIndexProperty().addListener((property, was, now) -> {
            if (!isFollowing && now.intValue() >= 0) {
                session.move(place -> place.atSlide(now.intValue()));
            }
        });
        session.pages().addListener((property, was, now) -> list());
        settings.palette().addListener((property, was, now) -> list());
        session.place().addListener((property, was, now) -> now.ifPresent(this::follow));
    }

    private void list() {
        int count = session.pages()
                .get()
                .map(pages -> pages.lecture().slides().size())
                .orElse(0);
        if (count != getItems().size()) {
            isFollowing = true;
            getItems().setAll(IntStream.range(0, count).boxed().toList());
            isFollowing = false;
        }
        lookupAll(".list-cell").forEach(cell -> ((SlideCell) cell).draw());
    }

    private void follow(Place place) {
        int slide = place.part().slide();
        if (slide != getSelectionModel().getSelectedIndex()) {
            isFollowing = true;
            getSelectionModel().select(slide);
            isFollowing = false;
            scrollTo(Math.max(0, slide - 1));
        }
    }

    private final class SlideCell extends ListCell<Integer> {
        private final Thumbnail thumbnail = new Thumbnail();

        SlideCell() {
            setPrefWidth(0);
            setOnDragDetected(event -> {
                if (!isEmpty()) {
                    Dragboard board = startDragAndDrop(TransferMode.MOVE);
                    ClipboardContent content = new ClipboardContent();
                    content.put(SLIDE, getIndex());
                    board.setContent(content);
                    board.setDragView(thumbnail.snapshot(null, null));
                }
            });
            setOnDragOver(event -> {
                if (event.getGestureSource() instanceof SlideCell) {
                    event.acceptTransferModes(TransferMode.MOVE);
                }
            });
            setOnDragEntered(event -> getStyleClass().add("drop-target"));
            setOnDragExited(event -> getStyleClass().remove("drop-target"));
            setOnDragDropped(event -> {
                if (event.getDragboard().getContent(SLIDE) instanceof Integer from) {
                    mover.accept(from, Math.min(getIndex(), getItems().size() - 1));
                    event.setDropCompleted(true);
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Integer slide, boolean isEmpty) {
            super.updateItem(slide, isEmpty);
            draw();
        }

        void draw() {
            Optional<LecturePages> pages = session.pages()
                    .get()
                    .filter(shown -> !isEmpty()
                            && getIndex() >= 0
                            && getIndex() < shown.lecture().slides().size());
            pages.ifPresent(shown ->
                    thumbnail.show(shown, getIndex(), settings.palette().get()));
            setGraphic(pages.isPresent() ? thumbnail : null);
            setAccessibleText(thumbnail.getAccessibleText());
        }
    }
}
