package descent.notation;

import descent.grammar.Lesson;
import descent.source.Release;
import java.util.List;

/** The lessons that come with Descent, in teaching order. */
public final class BuiltInLessons {
    private static final String FOLDER = "lessons/";

    /** A lesson, and the text of its file. */
    public record Entry(String name, String text, Lesson lesson) {}

    private BuiltInLessons() {}

    /** The file names; the window opens on the first. */
    public static List<String> names() {
        return Release.text(FOLDER + "index.txt")
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
    }

    public static Entry entry(String name) {
        String text = Release.text(FOLDER + name);
        return new Entry(name, text, LessonReader.read(text).lesson().orElseThrow());
    }

    public static List<Entry> entries() {
        return names().stream().map(BuiltInLessons::entry).toList();
    }
}
