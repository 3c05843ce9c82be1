package descent.ui;

import descent.system.OperatingSystem;
import descent.ui.state.Settings;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Application;

/** Starts JavaFX, or says in a line or two why it cannot start. */
public final class WindowLauncher {

    /** JavaFX warns that it is on the class path, where a single jar must put it. The field keeps the level alive. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private WindowLauncher() {}

    /** Returns once the window is closed; with a message if there could be none. */
    public static Optional<String> open(Optional<Path> file) {
        return open(Settings.usualFile(), file, false);
    }

    static Optional<String> open(Path settings, Optional<Path> file, boolean isRehearsal) {

        if (OperatingSystem.CURRENT == OperatingSystem.LINUX
                && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isBlank()) {
            return Optional.of("there is no display. Start Descent from a desktop, or over ssh -X.");
        }
        JAVAFX_LOG.setLevel(Level.SEVERE);
        DescentApp.prepare(settings, file, isRehearsal);
        try {
            Application.launch(DescentApp.class);
            return Optional.empty();
        } catch (RuntimeException | UnsatisfiedLinkError problem) {
            return Optional.of(explain(problem));
        }
    }

    static String explain(Throwable problem) {
        String causes = Stream.iterate(problem, Objects::nonNull, Throwable::getCause)
                .map(Throwable::toString)
                .collect(Collectors.joining("; "));
        if (causes.contains("DISPLAY")) {
            return "the display cannot be opened. Start Descent from a desktop, or over ssh -X.";
        }
        if (causes.toLowerCase(Locale.ROOT).contains("gtk")) {
            return "the window needs GTK 3. Install it: 'sudo apt install libgtk-3-0', or 'sudo dnf install gtk3'.";
        }
        return "the window cannot be opened: " + causes;
    }
}
