package descent.ui.export;

import descent.export.ExportJob;
import descent.export.Exportable;
import descent.export.PictureJob;
import descent.export.TextJob;
import descent.picture.drawing.Page;
import descent.picture.drawing.Palette;
import descent.source.FileErrors;
import descent.source.RefusalException;
import descent.ui.controls.BackgroundWorker;
import descent.ui.controls.Dialogs;
import descent.ui.controls.Labels;
import descent.ui.controls.Modal;
import descent.ui.controls.TextAreas;
import descent.ui.panes.PageView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Choices on the left, and on the right what they will make. It stays open, with a progress bar, while the files are written. */
final class ExportDialog extends Modal {
    private static final long PAUSE_MILLIS = 80;
    private static final int LONGEST_TEXT_PREVIEW = 6000;

    private final Dialogs dialogs;
    private final BackgroundWorker worker = new BackgroundWorker(Platform::runLater);
    private final ExportChoices form;
    private final PageView picture = new PageView(true);
    private final TextArea text = new TextArea();
    private final Slider pager = new Slider(0, 1, 1);
    private final Label summary = Labels.wrapping("");
    private final ProgressBar progress = new ProgressBar();
    private final BooleanProperty writing = new SimpleBooleanProperty();
    private String stem = "";
    private boolean isOpen;

    ExportDialog(ExportChoices form, Dialogs dialogs) {
        super("Export");
        this.form = form;
        form.onChange(this::preview);
        picture.setId("page-preview");
        this.dialogs = dialogs;
        text.setEditable(false);
        text.getStyleClass().add("code");
        TextAreas.name(text, "Preview");
        pager.setAccessibleText("Page to preview");
        pager.setBlockIncrement(0.05);
        pager.valueProperty().addListener((property, was, now) -> preview());
        StackPane sheet = new StackPane(picture, text);
        VBox.setVgrow(sheet, Priority.ALWAYS);
        VBox right = new VBox(sheet, pager);
        right.getStyleClass().add("preview");
        HBox.setHgrow(right, Priority.ALWAYS);
        ScrollPane left = new ScrollPane(form);
        left.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        left.setMinWidth(USE_PREF_SIZE);
        HBox content = new HBox(left, right);
        content.getStyleClass().add("export");
        content.disableProperty().bind(writing);
        setCenter(content);
        summary.setId("export-summary");
        summary.setPrefWidth(1);
        progress.visibleProperty().bind(writing);
        progress.managedProperty().bind(writing);
        beside(summary);
        beside(progress);
        button("Cancel", this::dismiss);
        usualButton("Export…", this::save).setId("export-now");
        focusOn(form.format);
    }

    /** With {@code savesAtOnce} it goes straight to asking where the file should go. */
    void open(String fileStem, boolean savesAtOnce) {
        stem = fileStem;
        if (savesAtOnce) {
            Platform.runLater(this::save);
        }
        isOpen = true;
        preview();
        dialogs.show(this);
        isOpen = false;
        worker.cancel();
        writing.set(false);
    }

    /** While files are being written, this stops that and leaves the dialog open. */
    @Override
    protected void dismiss() {
        if (writing.get()) {
            writing.set(false);
            preview();
            dialogs.toast("Cancelled. Nothing was written.");
        } else {
            close();
        }
    }

    private void preview() {
        double along = pager.getValue();
        if (isOpen) {
            withJob(PAUSE_MILLIS, (export, job, ui) -> {
                int index = (int) Math.round(along * (job.count() - 1));
                Optional<Page> page = job instanceof PictureJob pictures
                        ? Optional.of(pictures.pages().page(index))
                        : Optional.empty();
                String source = job instanceof TextJob texts ? texts.text(index) : "";
                ui.execute(() -> {
                    picture.show(page, export.style().palette());
                    text.setText(source.substring(0, Math.min(source.length(), LONGEST_TEXT_PREVIEW)));
                    text.setVisible(page.isEmpty());
                    pager.setDisable(job.count() == 1);
                    Labels.say(summary, job.summary() + ". " + job.advice(), false);
                });
            });
        }
    }

    private void save() {
        if (!writing.get()) {
            withJob(
                    0,
                    (export, job, ui) -> ui.execute(() -> dialogs.fileToSave(
                                    "Export", stem + export.format().extension())
                            .filter(file -> mayWrite(job.files(file), file))
                            .ifPresent(file -> write(job, file))));
        }
    }

    /** The system's dialog asked about the name that was typed, but not about the numbered files that come of it. */
    private boolean mayWrite(List<Path> files, Path typed) {
        long taken = files.stream()
                .filter(file -> !file.equals(typed) && Files.exists(file))
                .count();
        return taken == 0
                || dialogs.mayReplace(
                        taken + " of the numbered files " + (taken == 1 ? "exists" : "exist") + " already.");
    }

    private void write(ExportJob job, Path file) {
        requestFocus();
        writing.set(true);
        progress.setProgress(0);
        Labels.say(summary, "Writing " + job.summary() + "…", false);
        worker.start(
                0,
                ui -> {
                    try {
                        List<Path> files = job.write(
                                file, done -> ui.execute(() -> progress.setProgress((double) done / job.count())));
                        ui.execute(() -> {
                            close();
                            dialogs.toast("Saved " + files.get(0).getFileName()
                                    + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : ""));
                        });
                    } catch (IOException problem) {
                        ui.execute(() -> failed(file + " cannot be written: " + FileErrors.cause(problem) + "."));
                    }
                },
                this::crashed);
    }

    private interface JobUse {
        void use(Exportable export, ExportJob job, Executor ui);
    }

    private void withJob(long delayMillis, JobUse use) {
        try {
            Exportable export = form.export();
            worker.start(
                    delayMillis,
                    ui -> {
                        try {
                            use.use(export, export.prepare(), ui);
                        } catch (RefusalException refusal) {
                            ui.execute(() -> refused(refusal));
                        }
                    },
                    this::crashed);
        } catch (RefusalException refusal) {
            worker.cancel();
            refused(refusal);
        }
    }

    private void refused(RefusalException refusal) {
        picture.show(Optional.empty(), Palette.LIGHT);
        text.setVisible(false);
        failed(String.valueOf(refusal.getMessage()));
    }

    private void crashed(Throwable problem) {
        failed(
                problem instanceof OutOfMemoryError
                        ? "There is not enough memory. Choose fewer steps, or a smaller size."
                        : BackgroundWorker.bug(problem));
    }

    private void failed(String message) {
        writing.set(false);
        Labels.say(summary, message, true);
    }
}
