package descent.ui.controls;

import java.util.List;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Makes drop-down lists. */
public final class DropDowns {
    private DropDowns() {}

    /** The first option is chosen. */
    public static <T> ComboBox<T> box(List<T> options, Function<T, String> title) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(options));
        if (!(options.get(0) instanceof String)) {
            box.setConverter(new StringConverter<>() {
                @Override
                public String toString(@Nullable T option) {
                    return option == null ? "" : title.apply(option);
                }

                @Override
                public T fromString(String text) {
                    return options.stream()
                            .filter(option -> title.apply(option).equals(text))
                            .findFirst()
                            .orElse(options.get(0));
                }
            });
        }
        box.setValue(options.get(0));
        return box;
    }
}
