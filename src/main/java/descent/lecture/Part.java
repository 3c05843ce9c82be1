package descent.lecture;

import descent.lecture.scene.Scene;
import descent.lecture.words.Paragraph;
import descent.lecture.words.Words;
import descent.lecture.words.WordsLayout;
import descent.picture.compose.PageSequence;
import descent.picture.compose.SlideHeading;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Page;
import descent.picture.drawing.Size;
import descent.picture.drawing.StyledText;
import descent.picture.fonts.Typeface;
import descent.source.Cancellation;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Pages that follow each other without a cut: a scene's, or those of some words.
 *
 * @param slide the index of the slide that it belongs to
 * @param start its place in the lecture's text
 * @param advice what did not fit its pages; usually empty
 */
public record Part(
        int slide, int start, SlideHeading heading, Optional<Scene> scene, PageSequence pages, String advice) {
    /** A slide with nothing under its heading looks like a title slide. */
    static List<Part> of(LectureSlide slide, int index, Size size, UnaryOperator<Scene> edition) {
        List<Content> contents = new ArrayList<>(slide.contents());
        boolean hasCover = slide.isTitle() || contents.isEmpty();
        if (hasCover && (contents.isEmpty() || !(contents.get(0) instanceof Content.Text))) {
            contents.add(0, new Content.Text(slide.span().start(), Words.NONE));
        }
        SlideHeading heading = new SlideHeading(slide.heading(), StyledText.EMPTY);
        List<Part> parts = new ArrayList<>();
        for (Content content : contents) {
            Cancellation.check();
            if (content instanceof Content.Shown shown) {
                StyledText title = slide.heading().isEmpty()
                        ? SlideHeading.of(shown.scene().title()).title()
                        : slide.heading();
                parts.add(of(
                        edition.apply(shown.scene()),
                        index,
                        shown.start(),
                        new SlideHeading(title, shown.lead()),
                        size));
            } else {
                WordsLayout layout = new WordsLayout(slide.heading(), size);
                List<Page> pages =
                        hasCover && parts.isEmpty() ? layout.cover(words(content)) : layout.pages(words(content));
                parts.add(new Part(
                        index,
                        content.start(),
                        heading,
                        Optional.empty(),
                        new PageSequence(size, pages.size(), pages::get),
                        layout.isCut() ? "This text does not fit the page. Break it up." : ""));
            }
        }
        return parts;
    }

    /** A run of another input in its place. Its own line would be about the input that was written. */
    Part askingWhatIf(Scene other, Size size) {
        StyledText input = StyledText.code(Prose.excerpt(other.input().strip().replaceAll("\\s+", " ")), Ink.KEYWORD);
        StyledText lead = StyledText.prose(
                other.input().isBlank() ? "What if the input is empty?" : "What if the input is %s?", input);
        return of(other, slide, start, new SlideHeading(heading.title(), lead), size);
    }

    /** Another scene in its place. */
    Part showing(Scene other, Size size) {
        return of(other, slide, start, heading, size);
    }

    /** The step on one of a scene's pages. One step of a large table has several. */
    int stepOn(int page) {
        List<Integer> steps = scene.orElseThrow().steps();
        return steps.get(Math.min(page, steps.size() - 1));
    }

    private static Part of(Scene scene, int slide, int start, SlideHeading heading, Size size) {
        Scene.Layout layout = scene.layOut(heading, size);
        return new Part(slide, start, heading, Optional.of(scene), layout.pages(), layout.advice());
    }

    private static Words words(Content content) {
        return content instanceof Content.Broken broken
                ? new Words(
                        List.of(
                                Paragraph.of(StyledText.of("This cannot be shown.", Ink.ERROR, Typeface.SANS_BOLD)),
                                Paragraph.of(StyledText.of(broken.reason(), Ink.TEXT, Typeface.SANS))),
                        List.of())
                : ((Content.Text) content).words();
    }
}
