package descent.notation;

import descent.grammar.Lesson;
import descent.source.Prose;
import descent.source.Release;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The lessons that come with Descent, in teaching order. In their index, a line that starts with # names a topic. */
public final class BuiltInLessons {
    private static final String FOLDER = "lessons/";

    /** A lesson, and the text of its file. */
    public record Entry(String name, String topic, String text, Lesson lesson) {
        /** Whether each word of the query is somewhere in its title, its note or its topic. */
        public boolean matches(String query) {
            return Prose.hasWords(String.join(" ", lesson.title(), lesson.note(), topic), query);
        }
    }

    private BuiltInLessons() {}

    /** The file names. */
    public static List<String> names() {
        return List.copyOf(topicsByName().keySet());
    }

    /** The one that the window opens on. */
    public static String firstName() {
        return names().get(0);
    }

    /** The lesson's text, unread. */
    public static String text(String name) {
        return Release.text(FOLDER + name);
    }

    public static Entry entry(String name) {
        String text = text(name);
        return new Entry(
                name,
                topicsByName().getOrDefault(name, ""),
                text,
                LessonReader.read(text).lesson().orElseThrow());
    }

    public static List<Entry> entries() {
        return names().stream().map(BuiltInLessons::entry).toList();
    }

    private static Map<String, String> topicsByName() {
        Map<String, String> topics = new LinkedHashMap<>();
        String topic = "";
        for (String line : Release.text(FOLDER + "index.txt").lines().toList()) {
            if (line.startsWith("#")) {
                topic = line.substring(1).strip();
            } else if (!line.isBlank()) {
                topics.put(line, topic);
            }
        }
        return topics;
    }
}
