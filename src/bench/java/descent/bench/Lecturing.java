package descent.bench;

import descent.lecture.BuiltInLectures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Times the export of long lectures against that of one page. */
public final class Lecturing {
    /** Each has a slide of words and 29 steps, in the views that it opens with. */
    private static final List<String> LESSONS = List.of(
            "expr-prefix",
            "stage1",
            "stage2",
            "stage4",
            "expr-tails",
            "expr-loops",
            "json",
            "style-evaluate",
            "style-ast",
            "predict");

    private Lecturing() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(Path.of("target", "bench"), "lectures");
        Path one = Files.writeString(folder.resolve("one.md"), scene(LESSONS.get(0), "29"));
        Path lecture = Files.writeString(
                folder.resolve("lecture.md"),
                LESSONS.stream()
                        .map(name -> "## Before " + name + "\n- A point with `code`\n- Another, with *emphasis*\n\n"
                                + scene(name, "1-29"))
                        .collect(Collectors.joining()));
        Path course = Files.writeString(
                folder.resolve("course.md"),
                BuiltInLectures.entries().stream()
                        .map(BuiltInLectures.Entry::text)
                        .collect(Collectors.joining("\n")));
        for (String format : List.of("pdf", "pptx")) {
            String export = "export,--output," + folder.resolve("deck." + format) + ",";
            WholeRuns.compare(
                    "300 pages of ten grammars as " + format + ", against 1", 4, export + lecture, export + one);
            WholeRuns.compare(
                    "The five lectures in one file as " + format + ", against 1 page",
                    4,
                    export + course,
                    export + one);
        }
    }

    private static String scene(String lesson, String steps) {
        return "## " + lesson + "\n```descent\n%use "
                + Path.of("sample-grammars", lesson + ".grammar").toAbsolutePath() + "\n%steps " + steps + "\n```\n";
    }
}
