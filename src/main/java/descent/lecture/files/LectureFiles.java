package descent.lecture.files;

import descent.export.formats.Bitmaps;
import descent.picture.drawing.Bitmap;
import descent.source.Cancellation;
import descent.source.FileErrors;
import descent.source.Prose;
import descent.source.RefusalException;
import descent.source.TextFile;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads what a lecture names, from this computer and nowhere else. A picture is decoded again only once its file has changed. */
public final class LectureFiles {
    private static final int MOST_BYTES = 64 << 20;

    /** A scheme, but no drive letter; or the two slashes with which Windows reaches another computer. */
    private static final Pattern ADDRESS = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]++:|[/\\\\][/\\\\?]");

    private record Decoded(FileTime changed, long size, Bitmap bitmap) {}

    private final Optional<Path> folder;
    private final Map<Path, Decoded> pictures = new HashMap<>();

    /** A lecture that was never saved has no file. */
    public LectureFiles(Optional<Path> lecture) {
        folder = lecture.map(file -> file.toAbsolutePath().getParent());
    }

    public String text(String name, Optional<Charset> encoding) throws RefusalException {
        try {
            return TextFile.read(find(name), encoding).text();
        } catch (IOException problem) {
            throw unreadable(name, problem);
        }
    }

    /** Markdown writes a space in a name as {@code %20}. */
    public Bitmap picture(String name) throws RefusalException {
        try {
            Path file = find(unescaped(name));
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            Decoded known = pictures.get(file);
            if (known == null || !known.changed().equals(now.lastModifiedTime()) || known.size() != now.size()) {
                if (now.size() > MOST_BYTES) {
                    throw new IOException("it is larger than " + (MOST_BYTES >> 20) + " MB");
                }
                known = new Decoded(now.lastModifiedTime(), now.size(), Bitmaps.read(Files.readAllBytes(file)));
                pictures.put(file, known);
            }
            return known.bitmap();
        } catch (IOException problem) {
            throw unreadable(name, problem);
        }
    }

    private Path find(String name) throws IOException, RefusalException {
        if (ADDRESS.matcher(name).lookingAt()) {
            throw new RefusalException(
                    Prose.excerpt(name)
                            + " is an address, and Descent fetches nothing. Save the file beside the lecture, and give its name.");
        }
        try {
            // A lecture that was written on Windows works elsewhere too.
            Path path = Path.of(name.replace('\\', '/'));
            if (!path.isAbsolute() && folder.isEmpty()) {
                throw new RefusalException(
                        "Save the lecture first: " + Prose.excerpt(name) + " is looked for in its folder.");
            }
            Path file = folder.map(base -> base.resolve(path)).orElse(path);
            if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
                throw new IOException("it is not a regular file");
            }
            return file;
        } catch (InvalidPathException odd) {
            throw new IOException("no file can have that name", odd);
        }
    }

    private static String unescaped(String name) {
        try {
            return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException plainPercentSign) {
            return name;
        }
    }

    private static RefusalException unreadable(String name, IOException problem) {
        Cancellation.check();
        return new RefusalException(Prose.visible(name) + " cannot be read: " + FileErrors.cause(problem) + ".");
    }
}
