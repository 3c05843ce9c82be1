package descent.source;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;

/** Keys and values in a file of Java properties, which is how Descent keeps all but lessons. Unknown keys stay as they are. */
public final class PropertiesFile {
    private static final String FORMAT_KEY = "format";

    private final Path file;
    private final Properties stored = new Properties();

    /** With nothing in it, whatever the file holds. */
    public PropertiesFile(Path file) {
        this.file = file;
    }

    /** A file that is missing or damaged holds nothing. */
    public static PropertiesFile read(Path file) {
        PropertiesFile read = new PropertiesFile(file);
        try {
            read.stored.load(new StringReader(TextFile.read(file).text()));
            return read;
        } catch (IOException | IllegalArgumentException missingOrDamaged) {
            return new PropertiesFile(file);
        }
    }

    public Optional<String> get(String key) {
        return Optional.ofNullable(stored.getProperty(key));
    }

    public void put(String key, String value) {
        stored.setProperty(key, value);
    }

    public Set<String> keys() {
        return stored.stringPropertyNames();
    }

    public void remove(String key) {
        stored.remove(key);
    }

    public boolean hasFormat(int version) {
        return get(FORMAT_KEY).equals(Optional.of(Integer.toString(version)));
    }

    /** Replaces the file whole, or not at all. One that was read with a version of its own keeps that. */
    public void save(int version, String heading) throws IOException {
        stored.putIfAbsent(FORMAT_KEY, Integer.toString(version));
        Files.createDirectories(file.toAbsolutePath().getParent());
        AtomicWrite.replace(file, out -> stored.store(out, heading));
    }
}
