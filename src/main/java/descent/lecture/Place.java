package descent.lecture;

import descent.lecture.scene.Scene;
import descent.picture.drawing.Page;
import descent.source.BinarySearch;
import descent.source.Prose;
import java.util.Optional;

/**
 * One page of a lecture, and the ways on from it.
 *
 * @param live a scene that stands in for the part's own until the part is left: it has another input, or the class's answers
 */
public record Place(LecturePages pages, int partIndex, int page, Optional<Part> live) {
    /** Empty for a lecture with no pages. */
    public static Optional<Place> first(LecturePages pages) {
        return pages.count() == 0 ? Optional.empty() : Optional.of(new Place(pages, 0, 0, Optional.empty()));
    }

    public Part part() {
        return live.orElse(pages.parts().get(partIndex));
    }

    public LectureSlide slide() {
        return pages.lecture().slides().get(part().slide());
    }

    public Page shown() {
        return part().pages().page(page);
    }

    /** Among all the lecture's pages, from 0. */
    public int number() {
        return Math.min(pages.firstPage(partIndex) + page, pages.firstPage(partIndex + 1) - 1);
    }

    public boolean isLast() {
        return partIndex == pages.parts().size() - 1 && page == part().pages().count() - 1;
    }

    public Place forward() {
        return page + 1 < part().pages().count() ? onPage(page + 1) : nextPart();
    }

    /** From the start of a live scene, back is the scene as it was written. */
    public Place back() {
        if (page > 0) {
            return onPage(page - 1);
        }
        return live.isPresent() ? asWritten() : atNumber(number() - 1);
    }

    public Place nextPart() {
        return partIndex + 1 < pages.parts().size()
                ? atPart(partIndex + 1)
                : onPage(part().pages().count() - 1);
    }

    /** The start of this part, or from there of the one before. */
    public Place previousPart() {
        return atPart(page > 0 || live.isPresent() ? partIndex : partIndex - 1);
    }

    public Place atPart(int index) {
        return new Place(pages, Math.max(0, Math.min(pages.parts().size() - 1, index)), 0, Optional.empty());
    }

    public Place atSlide(int slide) {
        return atPart(pages.firstPart(slide));
    }

    public Place atNumber(int wanted) {
        int number = Math.max(0, Math.min(pages.count() - 1, wanted));
        return atPart(pages.partOf(number)).onPage(number - pages.firstPage(pages.partOf(number)));
    }

    /** The part in which that place of the text lies. This page stays, if it is in that part. */
    public Place atOffset(int offset) {
        int slide = pages.lecture().slideAt(offset);
        int index = pages.firstPart(slide);
        while (index + 1 < pages.firstPart(slide + 1)
                && pages.parts().get(index + 1).start() <= offset) {
            index++;
        }
        return index == partIndex ? this : atPart(index);
    }

    /** The first of its scene's pages that is not before that step. */
    public Place atStep(int step) {
        return onPage(BinarySearch.first(part().pages().count(), i -> part().stepOn(i) >= step));
    }

    /** Without the live scene: at the start of the one that it stood in for. */
    public Place asWritten() {
        return live.isPresent() ? atPart(partIndex) : this;
    }

    /** Whether the two pages are steps of one slide, so that one can move into the other. */
    public boolean sharesSceneWith(Place other) {
        return part().scene().isPresent() && part().equals(other.part());
    }

    /** The same place on other pages, or the nearest that they have. */
    public Optional<Place> in(LecturePages other) {
        return first(other)
                .map(start -> start.atPart(partIndex))
                .map(moved -> new Place(
                                other,
                                moved.partIndex,
                                0,
                                live.map(part -> part.showing(part.scene().orElseThrow(), other.size())))
                        .onPage(page));
    }

    /** Its scene with another input: at the start, or at the end for a scene that showed one step only. */
    public Place whatIf(String input) {
        Scene written = pages.parts().get(partIndex).scene().orElseThrow();
        Place start = showing(part().askingWhatIf(written.whatIf(input), pages.size()));
        return written.steps().size() == 1 && written.hasInput() ? start.onPage(Integer.MAX_VALUE) : start;
    }

    /** Empty if the page offers no option with that index. */
    public Optional<Place> picking(int option) {
        return part().scene()
                .flatMap(scene -> scene.picking(part().stepOn(page), option))
                .map(picked ->
                        showing(part().showing(picked.scene(), pages.size())).atStep(picked.step()));
    }

    private Place showing(Part other) {
        return new Place(pages, partIndex, 0, Optional.of(other));
    }

    private Place onPage(int wanted) {
        return new Place(pages, partIndex, Math.min(wanted, part().pages().count() - 1), live);
    }

    /** Where it is, in words. */
    public String position() {
        String slide = "Slide " + (part().slide() + 1) + " of "
                + pages.lecture().slides().size();
        return slide
                + (live.isPresent()
                        ? ", not as written"
                        : ", page " + Prose.number(number() + 1L) + " of " + Prose.number(pages.count()));
    }
}
