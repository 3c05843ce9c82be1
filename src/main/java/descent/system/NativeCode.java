package descent.system;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * JavaFX's native libraries. The jar has a folder of them for each system, since those of the two Macs share their names.
 * JavaFX looks for them at the jar's top, and then on {@code java.library.path}, which is where this puts the right ones.
 */
public final class NativeCode {
    private static final String IN_JAR = "descent/native/";
    private static final String SEARCH_PATH = "java.library.path";

    private NativeCode() {}

    /** Makes the libraries ready for JavaFX, or says why there can be no window. */
    public static Optional<String> install() {
        String name = System.getProperty("os.name", "");
        String processor = System.getProperty("os.arch", "");
        Optional<String> system = folderFor(name, processor);
        if (system.isEmpty()) {
            return Optional.of(whatIsNeeded(name, processor));
        }
        Optional<Path> jar = OwnJar.find();
        try {
            if (jar.isPresent()) {
                Path folder = unpack(jar.get(), system.get(), OperatingSystem.CURRENT.cacheFolder());
                System.setProperty(SEARCH_PATH, folder + File.pathSeparator + System.getProperty(SEARCH_PATH, ""));
            }
            return Optional.empty();
        } catch (IOException problem) {
            return Optional.of(
                    "the window's libraries cannot be unpacked, neither in your home folder nor in the temporary one: "
                            + problem.getMessage());
        }
    }

    /** By Java's {@code os.name} and {@code os.arch}. It is Java's processor that counts: an Intel Java runs on Apple's too. */
    static Optional<String> folderFor(String name, String processor) {
        boolean isIntel = processor.equals("amd64") || processor.equals("x86_64");
        boolean isArm = processor.equals("aarch64");
        return Optional.ofNullable(
                switch (OperatingSystem.named(name)) {
                    case WINDOWS -> isIntel ? "win" : null;
                    case MAC -> isIntel ? "mac" : isArm ? "mac-aarch64" : null;
                    case LINUX -> isIntel ? "linux" : isArm ? "linux-aarch64" : null;
                    case OTHER -> null;
                });
    }

    static String whatIsNeeded(String name, String processor) {
        String found = "This Java is for " + name + " on " + processor + ".";
        return OperatingSystem.named(name) == OperatingSystem.WINDOWS
                ? "on Windows the window needs a Java for x64, which runs on ARM computers too. " + found
                : "the window needs Windows on x64, or macOS or Linux on x64 or 64-bit ARM. " + found;
    }

    /** Into a folder of the cache that is named after their content; failing that, into a temporary one. */
    static Path unpack(Path jar, String system, Path cache) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            List<ZipEntry> libraries = libraries(zip, system);
            long checksum = 0;
            for (ZipEntry library : libraries) {
                checksum += library.getCrc();
            }
            try {
                return copy(zip, libraries, cache.resolve("javafx-" + system + "-" + Long.toHexString(checksum)));
            } catch (IOException readOnlyHome) {
                Path temporary = Files.createTempDirectory("descent-");
                temporary.toFile().deleteOnExit();
                libraries.forEach(library -> place(library, temporary).toFile().deleteOnExit());
                return copy(zip, libraries, temporary);
            }
        }
    }

    private static List<ZipEntry> libraries(ZipFile zip, String system) {
        String folder = IN_JAR + system + "/";
        List<ZipEntry> libraries = new ArrayList<>();
        for (ZipEntry entry : Collections.list(zip.entries())) {
            if (entry.getName().startsWith(folder) && !entry.isDirectory()) {
                libraries.add(entry);
            }
        }
        return libraries;
    }

    /** Each is moved into place whole, since another Descent may be starting too. */
    private static Path copy(ZipFile zip, List<ZipEntry> libraries, Path folder) throws IOException {
        for (ZipEntry library : libraries) {
            Path file = place(library, folder);
            if (file.toFile().length() != library.getSize()) {
                Path draft = Files.createDirectories(folder)
                        .resolve(ProcessHandle.current().pid() + ".part");
                try (InputStream in = zip.getInputStream(library)) {
                    Files.copy(in, draft, StandardCopyOption.REPLACE_EXISTING);
                    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                } finally {
                    Files.deleteIfExists(draft);
                }
            }
        }
        return folder;
    }

    private static Path place(ZipEntry library, Path folder) {
        return folder.resolve(library.getName().substring(library.getName().lastIndexOf('/') + 1));
    }
}
