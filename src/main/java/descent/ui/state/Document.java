package descent.ui.state;

import descent.source.AtomicWrite;
import descent.source.TextFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The text in the editor, where it came from, and whether it has changed since. */
public final class Document {
    /**
     * A text as it was opened or last saved.
     *
     * @param file the one that Save writes to
     * @param encoding given where it is not UTF-8
     * @param convertedFrom another program's file that the text was made of, which Save must leave alone
     */
    public record Origin(
            String name, Optional<Path> file, String text, Optional<Charset> encoding, Optional<Path> convertedFrom) {
        public Origin(String name, Optional<Path> file, String text) {
            this(name, file, text, Optional.empty(), Optional.empty());
        }

        /** The file that the text can be read from again. */
        public Optional<Path> source() {
            return file.or(() -> convertedFrom);
        }

        public Origin withText(String other) {
            return new Origin(name, file, other, encoding, convertedFrom);
        }
    }

    private final StringProperty text = new SimpleStringProperty("");
    private final ReadOnlyObjectWrapper<Origin> origin =
            new ReadOnlyObjectWrapper<>(new Origin("", Optional.empty(), ""));
    private final BooleanBinding modified =
            Bindings.createBooleanBinding(() -> !text.get().equals(origin.get().text()), text, origin);
    private final List<Consumer<String>> loadListeners = new ArrayList<>();

    public ObservableValue<String> text() {
        return text;
    }

    public ReadOnlyObjectProperty<Origin> origin() {
        return origin.getReadOnlyProperty();
    }

    public BooleanExpression modified() {
        return modified;
    }

    /** Called with the new text when another document takes this one's place. */
    public void onLoad(Consumer<String> listener) {
        loadListeners.add(listener);
    }

    public void load(Origin loaded) {
        load(loaded, loaded.text());
    }

    /** With a text that may have changed since. */
    public void load(Origin loaded, String current) {
        origin.set(loaded);
        text.set(current);
        List.copyOf(loadListeners).forEach(listener -> listener.accept(current));
    }

    /** What the file holds now, if something else has changed it since it was opened or saved. */
    public Optional<String> changedOnDisk() {
        try {
            Optional<Path> file = origin.get().file();
            return file.isEmpty()
                    ? Optional.empty()
                    : Optional.of(TextFile.read(file.get(), origin.get().encoding())
                                    .text())
                            .filter(disk -> !disk.equals(origin.get().text()));
        } catch (IOException goneOrUnreadable) {
            return Optional.empty();
        }
    }

    public void edit(String edited) {
        text.set(edited);
    }

    public void saveTo(Path file) throws IOException {
        String saved = text.get();
        AtomicWrite.replace(file, out -> out.write(saved.getBytes(StandardCharsets.UTF_8)));
        origin.set(new Origin(String.valueOf(file.getFileName()), Optional.of(file), saved));
    }

    /** Its name without the extension. */
    public String stem() {
        return origin.get().name().replaceFirst("\\.[^.]*$", "");
    }
}
