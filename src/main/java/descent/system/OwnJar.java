package descent.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The jar that Descent runs from. */
public final class OwnJar {
    private OwnJar() {}

    public static Stream<String> entries() {
        try (ZipFile zip = new ZipFile(find().orElseThrow().toFile())) {
            return zip.stream().map(ZipEntry::getName).toList().stream();
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    /** There is none in a test or an IDE. */
    static Optional<Path> find() {
        try {
            Path code = Path.of(OwnJar.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return Files.isRegularFile(code) ? Optional.of(code) : Optional.empty();
        } catch (URISyntaxException | IllegalArgumentException notAFile) {
            return Optional.empty();
        }
    }
}
