package descent.lecture;

import descent.source.Release;
import java.util.List;

/** The course that comes with Descent. Its scenes name no files, so a lecture can be saved anywhere. */
public final class BuiltInLectures {
    private static final String FOLDER = "lessons/lectures/";

    /** A lecture's file. */
    public record Entry(String name, String text) {
        /** Its title, and then those of its other slides. */
        public List<String> headings() {
            return LectureReader.slideStarts(text).stream()
                    .map(start -> text.substring(start, text.indexOf('\n', start))
                            .replaceFirst("#+ ", "")
                            .replace("`", ""))
                    .toList();
        }
    }

    private BuiltInLectures() {}

    /** In teaching order. */
    public static List<Entry> entries() {
        return Release.text(FOLDER + "index.txt")
                .lines()
                .map(name -> new Entry(name, Release.text(FOLDER + name)))
                .toList();
    }
}
