package descent.ui.export;

import descent.export.ExportFormat;
import descent.export.Exportable;
import descent.export.PageStyle;
import descent.picture.drawing.Palette;
import descent.source.RefusalException;
import descent.ui.controls.DropDowns;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** The left side of the export dialog, with the choices that every export has. They last from one opening to the next. */
abstract class ExportChoices extends GridPane {
    final ComboBox<ExportFormat> format;
    final ComboBox<String> size =
            choice("size", List.of("16:9", "4:3", "16:10", "1280x720", "3840x2160"), text -> text);
    final ComboBox<Palette> theme = choice("theme", List.of(Palette.values()), Palette::title);
    final ComboBox<Integer> perPage;
    private Runnable listener = () -> {};

    /** The unit is what one page shows. */
    ExportChoices(List<ExportFormat> formats, Function<ExportFormat, String> title, String unit) {
        format = choice("format", formats, title);
        perPage = choice(
                "per-page",
                List.of(1, 2, 4, 6, 8, 12),
                n -> n == 1 ? "One " + unit : n + " " + unit + "s, as a handout");
        getStyleClass().add("form");
        size.setEditable(true);
        watch(size.getEditor().textProperty(), theme.valueProperty(), perPage.valueProperty());
    }

    abstract Exportable export() throws RefusalException;

    final void onChange(Runnable next) {
        listener = next;
    }

    final void changed() {
        listener.run();
    }

    final void watch(ObservableValue<?>... values) {
        Stream.of(values).forEach(value -> value.addListener((property, was, now) -> changed()));
    }

    final PageStyle style(double scale, boolean treeFollows) throws RefusalException {
        return new PageStyle(
                theme.getValue(),
                PageStyle.parseSize(size.getEditor().getText()),
                scale,
                perPage.getValue(),
                treeFollows);
    }

    static <T> ComboBox<T> choice(String id, List<T> options, Function<T, String> title) {
        ComboBox<T> box = DropDowns.box(options, title);
        box.setId(id);
        box.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(box, Priority.ALWAYS);
        return box;
    }
}
