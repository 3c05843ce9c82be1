package descent.ui.lecture;

import descent.lecture.LectureEdits;
import descent.lecture.LecturePages;
import descent.lecture.Place;
import descent.source.RefusalException;
import descent.source.Span;
import descent.ui.controls.Action;
import descent.ui.controls.Dialogs;
import descent.ui.export.LectureExportForm;
import descent.ui.files.FileActions;
import descent.ui.lecture.show.LectureShow;
import descent.ui.state.Document;
import descent.ui.state.LectureSession;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import org.jspecify.annotations.Nullable;

/** What can be done with the open lecture's slides. */
final class LectureActions {
    private static final Pattern PICTURE = Pattern.compile("(?is).*\\.(png|jpe?g|gif)");

    final Action back;
    final Action forward;
    final Action moveUp;
    final Action moveDown;
    final Action newSlide;
    final Action insertPicture;
    final Action openScene;
    final Action export;
    final Action present;
    final Action presentAll;

    private final Document document;
    private final LectureSession session;
    private final LectureEditor editor;
    private final Dialogs dialogs;
    private @Nullable LectureExportForm exportForm;

    LectureActions(
            Document document,
            LectureSession session,
            LectureEditor editor,
            LectureShow show,
            FileActions lessonFiles,
            Dialogs dialogs) {
        this.document = document;
        this.session = session;
        this.editor = editor;
        this.dialogs = dialogs;
        back = Action.of("Previous page", "Page Up", () -> session.move(Place::back))
                .when(where(place -> true));
        forward = Action.of("Next page", "Page Down", () -> session.move(Place::forward))
                .when(where(place -> !place.isLast()));
        moveUp = Action.of("Move the slide up", "Shortcut+Shift+Up", () -> moveBy(-1))
                .when(where(place -> place.part().slide() > 0));
        moveDown = Action.of("Move the slide down", "Shortcut+Shift+Down", () -> moveBy(1))
                .when(where(place -> place.part().slide() + 1
                        < place.pages().lecture().slides().size()));
        newSlide = Action.of("New slide", "Shortcut+M", this::newSlide);
        insertPicture = Action.of(
                "Insert a picture…",
                () -> dialogs.fileToOpen("Insert a picture", false).ifPresent(this::insert));
        openScene = Action.of(
                        "Open this scene as a lesson",
                        () -> session.place()
                                .get()
                                .flatMap(place -> place.part().scene())
                                .ifPresent(scene -> lessonFiles.openText("scene.grammar", scene.asLesson())))
                .when(where(place -> place.part().scene().isPresent()));
        export = Action.of(
                "Export…",
                "Shortcut+Shift+E",
                () -> session.whenCurrent(pages -> Platform.runLater(() -> export(pages))));
        present = Action.of("Present", "F5", () -> session.whenCurrent(pages -> show.start()));
        presentAll = Action.of(
                "Present from the start",
                "Shortcut+F5",
                () -> session.whenCurrent(pages -> {
                    session.move(place -> place.atPart(0));
                    show.start();
                }));
    }

    static boolean isPicture(Path file) {
        return PICTURE.matcher(file.toString()).matches();
    }

    void move(int from, int to) {
        session.whenCurrent(pages -> {
            try {
                if (from != to
                        && Math.min(from, to) >= 0
                        && Math.max(from, to) < pages.lecture().slides().size()) {
                    editor.apply(LectureEdits.move(pages.lecture(), from, to));
                }
            } catch (RefusalException refusal) {
                dialogs.toast(String.valueOf(refusal.getMessage()));
            }
        });
    }

    /** At the end of the slide on show. A picture in the lecture's folder is named from there, so that the two can move together. */
    void insert(Path picture) {
        session.whenCurrent(pages -> {
            Path file = picture.toAbsolutePath();
            Path name = document.origin()
                    .get()
                    .file()
                    .map(lecture -> lecture.toAbsolutePath().getParent())
                    .filter(file::startsWith)
                    .map(folder -> folder.relativize(file))
                    .orElse(file);
            editor.apply(LectureEdits.insert(pages.lecture().text(), endOfSlide(), LectureEdits.picture(name)));
        });
    }

    private void moveBy(int places) {
        session.whenCurrent(pages -> session.place()
                .get()
                .map(place -> place.part().slide())
                .ifPresent(slide -> move(slide, slide + places)));
    }

    private void newSlide() {
        session.whenCurrent(pages -> {
            LectureEdits.Edited edited = LectureEdits.insert(pages.lecture().text(), endOfSlide(), "## Heading");
            editor.apply(edited);
            editor.reveal(new Span(edited.offset() + "## ".length(), edited.offset() + "## Heading".length()));
        });
    }

    private int endOfSlide() {
        return session.place().get().map(place -> place.slide().span().end()).orElse(editor.getLength());
    }

    private void export(LecturePages pages) {
        if (exportForm == null) {
            exportForm = new LectureExportForm(dialogs);
        }
        exportForm.open(pages.lecture(), document.stem());
    }

    private BooleanExpression where(Predicate<Place> test) {
        return Bindings.createBooleanBinding(
                () -> session.place().get().filter(test).isPresent(), session.place());
    }
}
