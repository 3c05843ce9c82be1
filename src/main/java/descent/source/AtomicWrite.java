package descent.source;

import descent.system.OperatingSystem;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/** Writes files beside their targets and moves them into place together, so that a failure leaves the old ones whole. */
public final class AtomicWrite implements AutoCloseable {
    /** Produces one file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Map<Path, Path> drafts = new LinkedHashMap<>();

    /** Replaces one file, or leaves it as it was. */
    public static void replace(Path target, Content content) throws IOException {
        try (AtomicWrite write = new AtomicWrite()) {
            write.add(target, content);
            write.commit();
        }
    }

    public void add(Path file, Content content) throws IOException {
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (exists && !Files.isRegularFile(target)) {
            throw new IOException("it is not a regular file");
        }
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Path draft = target.resolveSibling(".descent-" + UUID.randomUUID() + ".part");
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
            drafts.put(draft, target);
            // Also when the program is ended in the middle, as by Ctrl+C.
            draft.toFile().deleteOnExit();
            content.writeTo(out);
        }
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
    }

    public void commit() throws IOException {
        for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
            try {
                Files.move(draft.getKey(), draft.getValue(), StandardCopyOption.ATOMIC_MOVE);
            } catch (FileSystemException refused) {
                throw explained(refused, draft.getValue(), OperatingSystem.CURRENT);
            }
        }
        drafts.clear();
    }

    /** The file is writable and so is its folder, so what makes Windows refuse is a program that has the file open. */
    static IOException explained(FileSystemException refused, Path target, OperatingSystem system) {
        return system == OperatingSystem.WINDOWS && Files.exists(target)
                ? new IOException("it seems to be open in another program. Close it there, and try again", refused)
                : refused;
    }

    /** Deletes whatever was not committed. */
    @Override
    public void close() throws IOException {
        for (Path draft : drafts.keySet()) {
            Files.deleteIfExists(draft);
        }
    }
}
