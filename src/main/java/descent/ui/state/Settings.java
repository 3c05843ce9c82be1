package descent.ui.state;

import descent.grammar.Conventions;
import descent.picture.drawing.Palette;
import descent.practice.ExerciseSpec;
import descent.source.PropertiesFile;
import descent.system.OperatingSystem;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/**
 * What Descent remembers between runs, in a properties file. A missing or damaged value means its default, and keys that
 * this release does not know are kept for the one that wrote them.
 */
public final class Settings {
    /** Of the interface, in pixels, before the zoom. */
    public static final double TEXT_SIZE = 13;

    private static final int FORMAT = 1;
    private static final String LAYOUT = "layout.";
    private static final int MOST_RECENT = 8;
    private static final List<Integer> ZOOMS = List.of(80, 90, 100, 110, 125, 150, 175, 200);

    private final Path file;
    private final PropertiesFile stored;
    private final ObservableList<Path> recent = FXCollections.observableArrayList();
    private final ObservableList<Path> recentToRead = FXCollections.unmodifiableObservableList(recent);
    private final Map<String, BooleanProperty> flags = new HashMap<>();
    private final ObjectProperty<Palette> palette;
    private final ObjectProperty<Integer> zoom;
    private final ObservableValue<Conventions> conventions;
    public final ObjectProperty<Conventions.Empty> empty;
    public final ObjectProperty<Conventions.End> end;
    public final ObjectProperty<Conventions.StackTop> stackTop;
    public final ObjectProperty<Conventions.Code> code;
    public final ObjectProperty<Conventions.Productions> productions;

    public Settings(Path file) {
        this.file = file;
        stored = PropertiesFile.read(file);
        palette = choice("theme", Palette.LIGHT);
        zoom = choice("zoom", 100, ZOOMS, Object::toString);
        empty = choice("empty", Conventions.USUAL.empty());
        end = choice("end", Conventions.USUAL.end());
        stackTop = choice("stack-top", Conventions.USUAL.stackTop());
        code = choice("code", Conventions.USUAL.code());
        productions = choice("productions", Conventions.USUAL.productions());
        // Not by Bindings, whose two hundred classes the first frame would wait for.
        ObjectProperty<Conventions> chosen = new SimpleObjectProperty<>();
        Runnable follow = () ->
                chosen.set(new Conventions(empty.get(), end.get(), stackTop.get(), code.get(), productions.get()));
        List.of(empty, end, stackTop, code, productions)
                .forEach(part -> part.addListener((property, was, now) -> follow.run()));
        follow.run();
        conventions = chosen;
        IntStream.range(0, MOST_RECENT)
                .mapToObj(i -> path("recent." + i))
                .flatMap(Optional::stream)
                .forEach(recent::add);
    }

    /** Where this system keeps a program's settings. */
    public static Path usualFile() {
        return OperatingSystem.CURRENT.settingsFolder().resolve("settings.properties");
    }

    /** Where copies of unsaved work are kept. */
    public Path recoveryFolder() {
        return file.resolveSibling("recovery");
    }

    /** Where a student's answers are kept. */
    public Path practiceFolder() {
        return file.resolveSibling("practice");
    }

    public Optional<ExerciseSpec> lastExercise() {
        return ExerciseSpec.of(stored.get("exercise").orElse(""));
    }

    public void remember(ExerciseSpec exercise) {
        store("exercise", exercise.key());
    }

    public ObjectProperty<Palette> palette() {
        return palette;
    }

    /** The size of the whole interface, in percent. */
    public ObservableValue<Integer> zoom() {
        return zoom;
    }

    public void changeZoom(int notches) {
        zoom.set(ZOOMS.get(Math.max(0, Math.min(ZOOMS.size() - 1, ZOOMS.indexOf(zoom.get()) + notches))));
    }

    public void resetZoom() {
        zoom.set(100);
    }

    public ObservableValue<Conventions> conventions() {
        return conventions;
    }

    public BooleanProperty reducedMotion() {
        return flag("reduced-motion", false);
    }

    /** Whether the editors are plain, and each step is announced. */
    public BooleanProperty forScreenReader() {
        return flag("screen-reader", false);
    }

    /** Whether "Accepted", and any advice on a rejected input, wait for the run's last step. */
    public BooleanProperty hidesOutcome() {
        return flag("hide-outcome", false);
    }

    /** One choice for all modes, which holds in each until the user makes another there. It is read, and never written. */
    boolean wasPaneShown(String pane) {
        return !stored.get("pane." + pane).equals(Optional.of("false"));
    }

    Optional<String> layout(String key) {
        return stored.get(LAYOUT + key);
    }

    void rememberLayout(String key, String value) {
        store(LAYOUT + key, value);
    }

    void forgetLayouts(String mode) {
        stored.keys().stream()
                .filter(key -> (key + ".").startsWith(LAYOUT + mode + "."))
                .forEach(stored::remove);
        save();
    }

    /** Newest first. */
    public ObservableList<Path> recentFiles() {
        return recentToRead;
    }

    public void remember(Path opened) {
        Path absolute = opened.toAbsolutePath().normalize();
        setRecent(Stream.concat(Stream.of(absolute), recent.stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
    }

    public void forget(Path gone) {
        setRecent(recent.stream().filter(path -> !path.equals(gone)).toList());
    }

    private void setRecent(List<Path> paths) {
        recent.setAll(paths);
        IntStream.range(0, MOST_RECENT).forEach(i -> stored.remove("recent." + i));
        IntStream.range(0, paths.size())
                .forEach(i -> stored.put("recent." + i, paths.get(i).toString()));
        save();
    }

    private BooleanProperty flag(String key, boolean usual) {
        return flags.computeIfAbsent(key, unseen -> {
            boolean isChanged = Boolean.toString(!usual).equals(stored.get(key).orElse(""));
            BooleanProperty flag = new SimpleBooleanProperty(isChanged != usual);
            flag.addListener((property, was, now) -> store(key, now.toString()));
            return flag;
        });
    }

    private <E extends Enum<E>> ObjectProperty<E> choice(String key, E usual) {
        return choice(key, usual, List.copyOf(EnumSet.allOf(usual.getDeclaringClass())), Settings::spell);
    }

    private <T> ObjectProperty<T> choice(String key, T usual, List<T> options, Function<T, String> spelling) {
        T initial = options.stream()
                .filter(value -> spelling.apply(value).equals(stored.get(key).orElse("")))
                .findFirst()
                .orElse(usual);
        ObjectProperty<T> choice = new SimpleObjectProperty<>(initial);
        choice.addListener((property, was, now) -> store(key, spelling.apply(now)));
        return choice;
    }

    private Optional<Path> path(String key) {
        try {
            return stored.get(key).map(Path::of);
        } catch (InvalidPathException damaged) {
            return Optional.empty();
        }
    }

    private void store(String key, String value) {
        stored.put(key, value);
        save();
    }

    private void save() {
        try {
            stored.save(FORMAT, "Descent's settings");
        } catch (IOException readOnlyHome) {
            // On a locked-down lab machine the settings last for this run, which is better than a complaint at each
            // change.
        }
    }

    static String spell(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
