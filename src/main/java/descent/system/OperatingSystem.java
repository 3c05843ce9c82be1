package descent.system;

import java.nio.file.Path;

/** The systems that Descent tells apart, and where each keeps a program's files. */
public enum OperatingSystem {
    WINDOWS,
    MAC,
    LINUX,
    OTHER;

    public static final OperatingSystem CURRENT = named(System.getProperty("os.name", ""));

    /** By Java's {@code os.name}. */
    static OperatingSystem named(String name) {
        if (name.startsWith("Windows")) {
            return WINDOWS;
        }
        return name.startsWith("Mac") ? MAC : name.startsWith("Linux") ? LINUX : OTHER;
    }

    public Path settingsFolder() {
        return switch (this) {
            case WINDOWS -> folderIn("APPDATA", "").resolve("Descent");
            case MAC -> home().resolve("Library/Application Support/Descent");
            case LINUX, OTHER -> folderIn("XDG_CONFIG_HOME", ".config").resolve("descent");
        };
    }

    /** For what can be made again. */
    Path cacheFolder() {
        return switch (this) {
            case WINDOWS -> folderIn("LOCALAPPDATA", "").resolve("DescentCache");
            case MAC -> home().resolve("Library/Caches/Descent");
            case LINUX, OTHER -> folderIn("XDG_CACHE_HOME", ".cache").resolve("descent");
        };
    }

    private static Path folderIn(String variable, String elseInHome) {
        String value = System.getenv(variable);
        return value == null || value.isBlank() ? home().resolve(elseInHome) : Path.of(value);
    }

    private static Path home() {
        return Path.of(System.getProperty("user.home", "."));
    }
}
