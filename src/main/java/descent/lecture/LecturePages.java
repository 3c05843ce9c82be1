package descent.lecture;

import descent.lecture.scene.Scene;
import descent.picture.compose.PageSequence;
import descent.picture.drawing.Page;
import descent.picture.drawing.Size;
import descent.source.BinarySearch;
import descent.source.Diagnostic;
import descent.source.Span;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A lecture, set on pages of one size. The window and every export show these. */
public final class LecturePages {
    private final Lecture lecture;
    private final Size size;
    private final List<Part> parts;

    /** The number of each part's first page, from 0; and then the number of pages. */
    private final int[] firstPages;

    private LecturePages(Lecture lecture, Size size, UnaryOperator<Scene> edition) {
        this.lecture = lecture;
        this.size = size;
        parts = IntStream.range(0, lecture.slides().size())
                .mapToObj(i -> Part.of(lecture.slides().get(i), i, size, edition))
                .flatMap(List::stream)
                .toList();
        firstPages = new int[parts.size() + 1];
        for (int i = 0; i < parts.size(); i++) {
            firstPages[i + 1] = firstPages[i] + parts.get(i).pages().count();
        }
    }

    public static LecturePages of(Lecture lecture, Size size) {
        return new LecturePages(lecture, size, scene -> scene);
    }

    /** With only the last step of each scene. */
    public static LecturePages handout(Lecture lecture, Size size) {
        return new LecturePages(lecture, size, Scene::atEnd);
    }

    public Lecture lecture() {
        return lecture;
    }

    public Size size() {
        return size;
    }

    public List<Part> parts() {
        return parts;
    }

    public int count() {
        return firstPages[parts.size()];
    }

    public int firstPage(int part) {
        return firstPages[part];
    }

    /** The index of the part that has that page. */
    public int partOf(int page) {
        return BinarySearch.first(parts.size(), i -> firstPages[i + 1] > page);
    }

    /** The index of that slide's first part. For the slide after the last, it is the number of parts. */
    public int firstPart(int slide) {
        return BinarySearch.first(parts.size(), i -> parts.get(i).slide() >= slide);
    }

    public int pageCount(int slide) {
        return firstPage(firstPart(slide + 1)) - firstPage(firstPart(slide));
    }

    /** The page that stands for a slide: the end of its first scene, or else its first page. */
    public Page thumbnail(int slide) {
        List<Part> own = parts.subList(firstPart(slide), firstPart(slide + 1));
        return own.stream()
                .filter(part ->
                        part.scene().isPresent() && !lecture.slides().get(slide).isTitle())
                .findFirst()
                .map(part -> part.pages().page(part.pages().count() - 1))
                .orElseGet(() -> own.get(0).pages().page(0));
    }

    public PageSequence pages() {
        return new PageSequence(
                size, count(), page -> parts.get(partOf(page)).pages().page(page - firstPages[partOf(page)]));
    }

    /** The lecture's own, and what does not fit these pages. */
    public List<Diagnostic> problems() {
        return Stream.concat(
                        lecture.problems().stream(),
                        parts.stream()
                                .filter(part -> !part.advice().isEmpty())
                                .map(part -> Diagnostic.warning(Span.at(part.start()), part.advice())))
                .sorted(Diagnostic.BY_URGENCY)
                .toList();
    }
}
