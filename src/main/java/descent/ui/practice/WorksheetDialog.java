package descent.ui.practice;

import descent.export.worksheet.Worksheet;
import descent.export.worksheet.WorksheetFiles;
import descent.grammar.Policy;
import descent.picture.Walkthrough;
import descent.source.FileErrors;
import descent.source.RefusalException;
import descent.ui.controls.BackgroundWorker;
import descent.ui.controls.Dialogs;
import descent.ui.controls.Labels;
import descent.ui.controls.Modal;
import descent.ui.input.ExamplesButton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Asks what a worksheet should hold, and writes it with its key. */
final class WorksheetDialog extends Modal {
    private final Label trouble = Labels.wrapping("", "trouble");
    private final BackgroundWorker worker = new BackgroundWorker(Platform::runLater);

    WorksheetDialog(Walkthrough walkthrough, String input, String stem, Dialogs dialogs) {
        super("Worksheet with an answer key");
        getStyleClass().add("question");
        Map<Worksheet.Part, CheckBox> parts = new EnumMap<>(Map.of(
                Worksheet.Part.SETS, new CheckBox("Nullable, FIRST and FOLLOW"),
                Worksheet.Part.TABLE, new CheckBox("The LL(1) table"),
                Worksheet.Part.TRACE, new CheckBox("The trace of " + ExamplesButton.summary(input))));
        parts.values().forEach(box -> {
            box.setSelected(true);
            box.setMnemonicParsing(false);
        });
        VBox content = new VBox();
        content.getStyleClass().add("preview");
        content.getChildren().addAll(parts.values());
        content.getChildren()
                .addAll(
                        Labels.wrapping("The key is saved beside the sheet, with -key in its name.", "detail"),
                        trouble);
        setCenter(content);
        Consumer<String> save = extension -> {
            try {
                Set<Worksheet.Part> chosen = parts.entrySet().stream()
                        .filter(part -> part.getValue().isSelected())
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet());
                Worksheet.Pair sheets =
                        Worksheet.of(walkthrough.parser().with(Policy.USUAL), input, chosen, walkthrough.conventions());
                dialogs.fileToSave("Save the worksheet", stem + "-worksheet" + extension)
                        .filter(file -> !Files.exists(WorksheetFiles.keyOf(file))
                                || dialogs.mayReplace(WorksheetFiles.keyOf(file).getFileName() + " exists already."))
                        .ifPresent(file -> write(sheets, file, dialogs));
            } catch (RefusalException refusal) {
                trouble.setText(refusal.getMessage());
            }
        };
        button("Cancel", this::close);
        button("Save as LaTeX…", () -> save.accept(".tex"));
        usualButton("Save as PDF…", () -> save.accept(".pdf"));
    }

    @Override
    public void close() {
        worker.stop();
        super.close();
    }

    private void write(Worksheet.Pair sheets, Path file, Dialogs dialogs) {
        worker.start(
                0,
                ui -> {
                    try {
                        WorksheetFiles.write(sheets, file);
                        ui.execute(() -> {
                            close();
                            dialogs.toast("Saved " + file.getFileName() + " and "
                                    + WorksheetFiles.keyOf(file).getFileName());
                        });
                    } catch (RefusalException refusal) {
                        ui.execute(() -> trouble.setText(refusal.getMessage()));
                    } catch (IOException problem) {
                        ui.execute(() -> trouble.setText(
                                file.getFileName() + " cannot be written: " + FileErrors.cause(problem) + "."));
                    }
                },
                problem -> trouble.setText(BackgroundWorker.bug(problem)));
    }
}
