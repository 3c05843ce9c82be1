package descent.ui.files;

import descent.source.PropertiesFile;
import descent.ui.state.Document;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a copy of unsaved work on disk, so that it survives a kill. Each running Descent has a copy of its own, and holds
 * a lock beside it; the system drops that lock however the process ends, which is how a later one knows the copy is free.
 */
public final class UnsavedWork implements AutoCloseable {
    private static final int FORMAT = 1;
    private static final String COPY = ".unsaved";
    private static final String LOCK = ".lock";

    /** Work as it stood: the text, the input, and the file as it was when the text was opened or last saved. */
    public record Work(Document.Origin origin, String text, String input) {}

    /** A copy that nobody is keeping any more. */
    record Found(Path copy, Work work) {}

    private final Path folder;
    private final String name = UUID.randomUUID().toString();
    private @Nullable FileChannel lock;
    private boolean isClosed;

    public UnsavedWork(Path folder) {
        this.folder = folder;
    }

    public synchronized void keep(Work work) throws IOException {
        if (isClosed) {
            return;
        }
        if (lock == null) {
            Files.createDirectories(folder);
            lock = FileChannel.open(folder.resolve(name + LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock.lock();
        }
        PropertiesFile stored = new PropertiesFile(folder.resolve(name + COPY));
        stored.put("name", work.origin().name());
        stored.put("saved", work.origin().text());
        stored.put("text", work.text());
        stored.put("input", work.input());
        work.origin()
                .file()
                .ifPresent(file -> stored.put("file", file.toAbsolutePath().toString()));
        work.origin()
                .convertedFrom()
                .ifPresent(file ->
                        stored.put("converted-from", file.toAbsolutePath().toString()));
        work.origin().encoding().ifPresent(charset -> stored.put("encoding", charset.name()));
        stored.save(FORMAT, "Work that was not saved");
    }

    /** For when there is no unsaved work. */
    synchronized void clear() throws IOException {
        Files.deleteIfExists(folder.resolve(name + COPY));
    }

    /** A copy that is damaged, or of a later format, is left where it is. */
    List<Found> abandoned() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file ->
                            file.toString().endsWith(COPY) && !file.endsWith(name + COPY) && isFree(lockOf(file)))
                    .sorted()
                    .flatMap(file -> read(file).stream())
                    .toList();
        } catch (IOException | UncheckedIOException noFolder) {
            return List.of();
        }
    }

    void discard(Found found) throws IOException {
        Files.deleteIfExists(found.copy());
        Files.deleteIfExists(lockOf(found.copy()));
    }

    /** Lets go of the lock. A copy that was not cleared stays, to be offered at the next start. */
    @Override
    public synchronized void close() throws IOException {
        isClosed = true;
        if (lock != null) {
            lock.close();
            Files.deleteIfExists(folder.resolve(name + LOCK));
        }
    }

    private static Optional<Found> read(Path copy) {
        PropertiesFile stored = PropertiesFile.read(copy);
        try {
            Document.Origin origin = new Document.Origin(
                    stored.get("name").orElse("untitled.grammar"),
                    stored.get("file").map(Path::of),
                    stored.get("saved").orElse(""),
                    stored.get("encoding").map(Charset::forName),
                    stored.get("converted-from").map(Path::of));
            return stored.get("text")
                    .filter(text -> stored.hasFormat(FORMAT))
                    .map(text -> new Found(
                            copy, new Work(origin, text, stored.get("input").orElse(""))));
        } catch (IllegalArgumentException badPathOrEncoding) {
            return Optional.empty();
        }
    }

    private static boolean isFree(Path lockFile) {
        try (FileChannel channel = FileChannel.open(lockFile, StandardOpenOption.WRITE);
                FileLock held = channel.tryLock()) {
            return held != null;
        } catch (NoSuchFileException released) {
            return true;
        } catch (IOException | OverlappingFileLockException busy) {
            return false;
        }
    }

    private static Path lockOf(Path copy) {
        String file = String.valueOf(copy.getFileName());
        return copy.resolveSibling(file.substring(0, file.length() - COPY.length()) + LOCK);
    }
}
