package descent.ui;

import descent.grammar.Conventions;
import descent.grammar.Lesson;
import descent.notation.BuiltInLessons;
import descent.parser.ParserDefinition;
import descent.parser.engine.ParseRunner;
import descent.picture.Room;
import descent.picture.Walkthrough;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Size;
import descent.picture.drawing.Viewport;
import descent.picture.parse.ParseWalkthrough;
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
    private static final String WITHOUT_WINDOW =
            "\nThe commands analyze, parse and export work without a window: see 'descent --help'.";

    /** JavaFX warns that it is on the class path, where a single jar must put it. The field keeps the level alive. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private WindowLauncher() {}

    /** Returns once the window is closed; with a message if there could be none. */
    public static Optional<String> open(Optional<Path> file) {
        boolean isLinux = System.getProperty("os.name", "").startsWith("Linux");
        if (isLinux && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isBlank()) {
            return Optional.of("there is no display. Start Descent from a desktop, or over ssh -X." + WITHOUT_WINDOW);
        }
        JAVAFX_LOG.setLevel(Level.SEVERE);
        Thread warmUp = new Thread(WindowLauncher::rehearse, "descent-warm-up");
        warmUp.setDaemon(true);
        warmUp.start();
        try {
            Application.launch(
                    DescentApp.class, file.stream().map(Path::toString).toArray(String[]::new));
            return Optional.empty();
        } catch (RuntimeException | UnsatisfiedLinkError problem) {
            return Optional.of(explain(problem) + WITHOUT_WINDOW);
        }
    }

    /** Loads the engine's classes on another core, while JavaFX starts. */
    private static void rehearse() {
        Lesson lesson = BuiltInLessons.entry(BuiltInLessons.names().get(0)).lesson();
        Walkthrough walkthrough = new ParseWalkthrough(
                ParseRunner.run(new ParserDefinition(lesson), lesson.firstInput()),
                lesson.firstInput(),
                Conventions.USUAL);
        Size size = new Size(400, 300);
        walkthrough
                .kinds()
                .forEach(kind -> walkthrough
                        .view(kind)
                        .form(Room.of(size))
                        .view()
                        .draw(0, new Viewport(Rect.of(Point.ORIGIN, size), 1)));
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
