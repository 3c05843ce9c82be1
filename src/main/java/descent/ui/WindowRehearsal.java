package descent.ui;

import descent.system.OwnJar;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.scene.Scene;

/** Starts the window without showing it, so that an archive can be made of the classes that it loads. */
public final class WindowRehearsal {
    /** What comes before the rehearsal in a real start, and most of what only a window on the screen needs. */
    private static final Pattern FOR_THE_SCREEN = Pattern.compile(
            "(descent/(Main|start/Start|cli/DescentCommand|system/Arguments)|javafx/scene/(Scene.*|input/.*)"
                    + "|com/sun/(glass/(ui|events)|javafx/(tk/quantum|stage|image|iio/common)|prism/(sw|d3d|es2|impl))/.*)[.]class");

    private static final int STEPS = 8;

    private WindowRehearsal() {}

    /** The settings are kept in that folder. */
    public static void run(Path folder) {
        // On a Mac it would have an icon in the Dock.
        System.setProperty("glass.taskbarApplication", "false");
        WindowLauncher.open(folder.resolve("settings.properties"), Optional.empty(), true)
                .ifPresent(trouble -> {
                    throw new IllegalStateException(trouble);
                });
        OwnJar.entries().filter(FOR_THE_SCREEN.asMatchPredicate()).forEach(WindowRehearsal::load);
    }

    /** Paints both stages of the window and a few steps, and ends JavaFX. */
    static void use(Scene scene, CompletableFuture<MainWindow> whole) {
        scene.snapshot(null);
        var unused = whole.thenAccept(window -> {
                    for (int step = 0; step < STEPS; step++) {
                        scene.snapshot(null);
                        window.playback().forward();
                    }
                })
                .whenComplete((nothing, problem) -> Platform.exit());
    }

    private static void load(String entry) {
        try {
            Class.forName(entry.replace(".class", "").replace('/', '.'), false, WindowRehearsal.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError ofAnotherSystem) {
            // It would not be loaded here either.
        }
    }
}
