package descent.lecture;

import descent.export.PageStyle;
import descent.grammar.Conventions;
import descent.lecture.scene.Scene;
import descent.picture.compose.PageSequence;
import descent.picture.drawing.Page;
import descent.source.LineIndex;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads lectures for the tests. */
public final class SampleLectures {
    public static final String SUMS = "E -> T + E | T\nT -> num\n";

    private SampleLectures() {}

    public static Lecture read(String text) {
        return new LectureReader(Optional.empty()).read(text, Conventions.USUAL);
    }

    public static Lecture read(Path folder, String text) {
        return new LectureReader(Optional.of(folder.resolve("lecture.md"))).read(text, Conventions.USUAL);
    }

    public static LecturePages pages(Lecture lecture) {
        return LecturePages.of(lecture, PageStyle.USUAL.room());
    }

    public static String scene(String lines) {
        return "```descent\n" + lines + "\n```\n";
    }

    public static List<Scene> scenes(Lecture lecture) {
        return lecture.slides().stream()
                .flatMap(slide -> slide.contents().stream())
                .flatMap(content -> content instanceof Content.Shown shown ? Stream.of(shown.scene()) : Stream.empty())
                .toList();
    }

    public static List<String> problems(Lecture lecture) {
        return lecture.problems().stream()
                .map(problem -> problem.withLine(new LineIndex(lecture.text())))
                .toList();
    }

    public static List<Page> all(PageSequence pages) {
        return IntStream.range(0, pages.count()).mapToObj(pages::page).toList();
    }
}
