package descent.notation;

import descent.grammar.Lesson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The lessons that come with Descent, in teaching order. */
public final class Gallery {
    private static final String FOLDER = "/descent/lessons/";

    /** A lesson, and the text of its file. */
    public record Entry(String name, String text, Lesson lesson) {}

    private Gallery() {}

    /** The file names; the window opens on the first. */
    public static List<String> names() {
        return resource("index.txt").lines().filter(line -> !line.isBlank()).toList();
    }

    public static Entry entry(String name) {
        String text = resource(name);
        return new Entry(name, text, LessonReader.read(text).lesson().orElseThrow());
    }

    public static List<Entry> entries() {
        return names().stream().map(Gallery::entry).toList();
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Gallery.class.getResourceAsStream(FOLDER + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
