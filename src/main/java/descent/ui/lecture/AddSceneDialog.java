package descent.ui.lecture;

import descent.export.PageStyle;
import descent.grammar.ViewKind;
import descent.lecture.LectureEdits;
import descent.lecture.LecturePages;
import descent.lecture.LectureReader;
import descent.lecture.Place;
import descent.lecture.scene.SceneWriter;
import descent.picture.StepSize;
import descent.picture.drawing.Page;
import descent.picture.drawing.Palette;
import descent.source.Diagnostic;
import descent.source.Prose;
import descent.source.RefusalException;
import descent.ui.controls.BackgroundWorker;
import descent.ui.controls.Labels;
import descent.ui.controls.Modal;
import descent.ui.export.StepChoice;
import descent.ui.export.ViewChoice;
import descent.ui.panes.PageView;
import descent.ui.state.ShownStep;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** Asks how the walkthrough on show should go into the lecture. The preview is made from the very text that will be added. */
final class AddSceneDialog extends Modal {
    private static final long PAUSE_MILLIS = 80;

    /** A slide's heading, and its scene as Markdown. */
    record Added(String heading, String block) {}

    private final BackgroundWorker worker = new BackgroundWorker(Platform::runLater);
    private final TextField heading = new TextField();
    private final StepChoice steps = new StepChoice(this::preview);
    private final ViewChoice views = new ViewChoice(this::preview);
    private final PageView picture = new PageView(true);
    private final Label summary = Labels.wrapping("");
    private final ShownStep shown;
    private final SceneWriter writer;
    private final Palette palette;
    private Optional<Added> added = Optional.empty();

    AddSceneDialog(
            String lectureName,
            ShownStep shown,
            SceneWriter writer,
            Set<ViewKind> visible,
            StepSize stepSize,
            Palette palette) {
        super("Add to " + lectureName);
        this.shown = shown;
        this.writer = writer;
        this.palette = palette;
        views.offer(shown.walkthrough().kinds());
        views.tick(visible, kind -> true);
        steps.offer(shown);
        steps.size.setValue(stepSize);
        heading.setId("scene-heading");
        heading.setText(shown.walkthrough().title(visible));
        heading.textProperty().addListener((property, was, now) -> preview());
        GridPane form = new GridPane();
        form.getStyleClass().add("form");
        Labels.addRow(form, "Heading", heading);
        Labels.addRow(form, "Views", views);
        Labels.addRow(form, "Steps", steps);
        Labels.addRow(form, "Step size", steps.size);
        ScrollPane left = new ScrollPane(form);
        left.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        left.setMinWidth(USE_PREF_SIZE);
        HBox.setHgrow(picture, Priority.ALWAYS);
        HBox content = new HBox(left, picture);
        content.getStyleClass().add("export");
        setCenter(content);
        summary.setId("scene-summary");
        summary.setPrefWidth(1);
        beside(summary);
        button("Cancel", this::close);
        usualButton(
                "Add",
                () -> check(0, checked -> {
                    added = Optional.of(checked);
                    close();
                }));
        focusOn(heading);
        preview();
    }

    Optional<Added> added() {
        return added;
    }

    @Override
    public void close() {
        worker.stop();
        super.close();
    }

    private void preview() {
        check(PAUSE_MILLIS, checked -> {});
    }

    /** Reads the scene back, and shows its page at the step on show. */
    private void check(long delayMillis, Consumer<Added> whenSound) {
        try {
            Added slide = new Added(
                    heading.getText(), writer.block(views.ticked(), steps.range(shown), steps.size.getValue()));
            String text =
                    LectureEdits.append("", slide.heading(), slide.block()).text();
            worker.start(
                    delayMillis,
                    ui -> {
                        LecturePages pages = LecturePages.of(
                                new LectureReader(Optional.empty())
                                        .read(text, shown.walkthrough().conventions()),
                                PageStyle.USUAL.room());
                        Optional<Diagnostic> problem = pages.problems().stream()
                                .filter(found -> found.severity() != Diagnostic.Severity.NOTE)
                                .findFirst();
                        Optional<Place> place = Place.first(pages)
                                .filter(first -> first.part().scene().isPresent());
                        Optional<Page> page =
                                place.map(first -> first.atStep(shown.step() > 0 ? shown.step() : Integer.MAX_VALUE)
                                        .shown());
                        ui.execute(() -> {
                            picture.show(page, palette);
                            Labels.say(
                                    summary,
                                    (page.isPresent() ? Prose.count(pages.count(), "page") + ". " : "")
                                            + problem.map(Diagnostic::message).orElse(""),
                                    page.isEmpty());
                            page.ifPresent(any -> whenSound.accept(slide));
                        });
                    },
                    problem -> Labels.say(summary, BackgroundWorker.bug(problem), true));
        } catch (RefusalException refusal) {
            worker.cancel();
            picture.show(Optional.empty(), palette);
            Labels.say(summary, String.valueOf(refusal.getMessage()), true);
        }
    }
}
