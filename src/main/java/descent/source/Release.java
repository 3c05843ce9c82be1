package descent.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** This release's name, and the texts that are packed with it. */
public final class Release {
    private Release() {}

    public static String name() {
        return "Descent "
                + Objects.requireNonNullElse(Release.class.getPackage().getImplementationVersion(), "(not packaged)");
    }

    /** By its path under {@code resources/descent}. */
    public static String text(String path) {
        try (InputStream in = Objects.requireNonNull(Release.class.getResourceAsStream("/descent/" + path), path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
