package descent.lecture;

import descent.picture.drawing.StyledText;
import descent.source.Span;
import java.util.List;

/**
 * A heading, and all that stands under it until the next one. It has as many pages as that takes.
 *
 * @param heading empty for what stands before the first
 * @param notes for the speaker
 */
public record LectureSlide(StyledText heading, boolean isTitle, Span span, String notes, List<Content> contents) {
    /** What to call it in a list. */
    public String name() {
        return heading.plain().isBlank() ? "Untitled" : heading.plain();
    }
}
