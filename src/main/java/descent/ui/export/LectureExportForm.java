package descent.ui.export;

import descent.export.ExportFormat;
import descent.lecture.Lecture;
import descent.lecture.LectureExport;
import descent.source.RefusalException;
import descent.ui.controls.Dialogs;
import descent.ui.controls.Labels;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.ComboBox;

/** The choices for exporting a lecture, and the dialog that they stand in. */
public final class LectureExportForm extends ExportChoices {
    private static final Map<ExportFormat, String> FORMATS = new EnumMap<>(Map.of(
            ExportFormat.PDF, "PDF, with bookmarks",
            ExportFormat.PPTX, "PowerPoint, with your notes",
            ExportFormat.HTML, "HTML page that steps"));

    private final ComboBox<Boolean> handout = choice(
            "handout", List.of(false, true), isHandout -> isHandout ? "Handout: last steps, no notes" : "Every step");
    private final ExportDialog dialog;
    private Optional<Lecture> lecture = Optional.empty();
    private String name = "";

    public LectureExportForm(Dialogs dialogs) {
        super(List.copyOf(FORMATS.keySet()), format -> FORMATS.getOrDefault(format, ""), "slide");
        Labels.addRow(this, "Format", format);
        Labels.addRow(this, "Scenes", handout);
        Labels.addRow(this, "Size", size);
        Labels.addRow(this, "Theme", theme);
        Labels.addRow(this, "On a page", perPage);
        watch(format.valueProperty(), handout.valueProperty());
        dialog = new ExportDialog(this, dialogs);
    }

    public void open(Lecture next, String fileStem) {
        lecture = Optional.of(next);
        name = fileStem;
        dialog.open(fileStem, false);
    }

    @Override
    LectureExport export() throws RefusalException {
        return new LectureExport(lecture.orElseThrow(), name, format.getValue(), style(1, false), handout.getValue());
    }
}
