package descent.ui.files;

import com.sun.glass.ui.Application;
import descent.system.OperatingSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A Mac does not pass a double-clicked file as an argument, but as an event, which only JavaFX's inner layer hears. */
public final class FinderFiles {
    private FinderFiles() {}

    /** JavaFX sends the file that Descent was started with again. The arguments come this way too, and are passed over. */
    public static void listen(Optional<Path> argument, Consumer<Path> opener) {
        if (OperatingSystem.CURRENT != OperatingSystem.MAC) {
            return;
        }
        Application application = Application.GetApplication();
        Application.EventHandler toolkit = application.getEventHandler();
        Set<Path> arguments =
                new HashSet<>(argument.map(Path::toAbsolutePath).stream().toList());
        application.setEventHandler(new Application.EventHandler() {
            @Override
            public void handleOpenFilesAction(Application app, long time, String[] files) {
                Stream.of(files)
                        .filter(name -> !name.endsWith(".jar"))
                        .map(name -> Path.of(name).toAbsolutePath())
                        .filter(file -> Files.isRegularFile(file) && !arguments.remove(file))
                        .findFirst()
                        .ifPresent(opener);
            }

            @Override
            public void handleQuitAction(Application app, long time) {
                toolkit.handleQuitAction(app, time);
            }
        });
    }
}
