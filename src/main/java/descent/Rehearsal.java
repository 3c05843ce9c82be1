package descent;

import descent.cli.CommandRehearsal;
import descent.system.ClassArchive;
import descent.system.NativeCode;
import descent.ui.WindowRehearsal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Goes unseen through what a start does, for the {@link ClassArchive} that is named. It touches none of the user's files. */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        System.setProperty("java.awt.headless", "true");
        Path folder = Files.createTempDirectory("descent-");
        try {
            if (ClassArchive.valueOf(args[0]) == ClassArchive.WINDOW) {
                NativeCode.install();
                WindowRehearsal.run(folder);
            } else {
                CommandRehearsal.run(folder);
            }
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
        System.exit(0);
    }
}
