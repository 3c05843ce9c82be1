package descent.lecture;

import descent.export.ExportFormat;
import descent.export.ExportJob;
import descent.export.ExportRequest;
import descent.export.Exportable;
import descent.export.PageStyle;
import descent.export.PictureJob;
import descent.export.formats.Deck;
import descent.source.Diagnostic;
import descent.source.LineIndex;
import descent.source.Prose;
import descent.source.RefusalException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A lecture to export as one deck.
 *
 * @param name stands for a title that the lecture lacks
 * @param isHandout whether it has only the last step of each scene, and no speaker's notes
 */
public record LectureExport(Lecture lecture, String name, ExportFormat format, PageStyle style, boolean isHandout)
        implements Exportable {
    @Override
    public ExportJob prepare() throws RefusalException {
        style.check();
        if (format.holds() == ExportFormat.Holds.TEXT) {
            throw new RefusalException("A lecture is made of pages. Export it as .pdf, .pptx or .html.");
        }
        Optional<Diagnostic> error =
                lecture.problems().stream().filter(Diagnostic::isError).findFirst();
        if (error.isPresent()) {
            throw new RefusalException(error.get().withLine(new LineIndex(lecture.text())));
        }
        LecturePages pages = pages();
        if (pages.count() == 0) {
            throw new RefusalException("The lecture has no slide yet. Start one with a heading such as ## Parsing.");
        }
        if (pages.count() > ExportRequest.MOST_PAGES) {
            throw new RefusalException("That is " + Prose.count(pages.count(), "page") + ", and the limit is "
                    + Prose.number(ExportRequest.MOST_PAGES)
                    + ". Give the long scenes a range of %steps, or a larger %step-size.");
        }
        List<Deck.Section> contents = IntStream.range(0, lecture.slides().size())
                .mapToObj(i -> {
                    LectureSlide slide = lecture.slides().get(i);
                    return new Deck.Section(
                            slide.name(),
                            pages.firstPage(pages.firstPart(i)),
                            slide.isTitle(),
                            isHandout ? "" : slide.notes());
                })
                .toList();
        Deck deck = new Deck(
                lecture.title().isEmpty() ? name : lecture.title(),
                pages.pages(),
                contents,
                page -> pages.parts().get(pages.partOf(page)).scene().isPresent());
        return PictureJob.of(
                deck.gathered(style.perPage(), page -> "Page " + Prose.number(page + 1L)), format, style, "");
    }

    public LecturePages pages() {
        return isHandout ? LecturePages.handout(lecture, style.room()) : LecturePages.of(lecture, style.room());
    }
}
