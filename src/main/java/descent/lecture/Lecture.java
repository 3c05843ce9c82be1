package descent.lecture;

import descent.source.BinarySearch;
import descent.source.Diagnostic;
import java.util.List;

/**
 * A lecture as it was read.
 *
 * @param problems the worst first; a part with an error stands among the others as {@link Content.Broken}
 */
public record Lecture(String text, List<LectureSlide> slides, List<Diagnostic> problems) {
    /** That of its title slide; may be empty. */
    public String title() {
        return slides.stream()
                .filter(LectureSlide::isTitle)
                .map(slide -> slide.heading().plain())
                .findFirst()
                .orElse("");
    }

    /** The index of the slide in which that place of the text lies. */
    public int slideAt(int offset) {
        return Math.max(
                0, BinarySearch.first(slides.size(), i -> slides.get(i).span().start() > offset) - 1);
    }
}
