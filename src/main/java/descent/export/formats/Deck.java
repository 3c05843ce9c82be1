package descent.export.formats;

import descent.picture.compose.PageSequence;
import descent.picture.drawing.Page;
import descent.source.BinarySearch;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * Pages that go into one file.
 *
 * @param contents in the order of their pages; none for a single run
 * @param isStep whether a page shows a step, and not a slide's own words
 */
public record Deck(String title, PageSequence pages, List<Section> contents, IntPredicate isStep) {
    /**
     * The pages from one on, until the next section starts.
     *
     * @param isChapter whether the sections after it stand under it
     * @param notes for the speaker, and not for the audience
     */
    public record Section(String title, int firstPage, boolean isChapter, String notes) {}

    public static Deck of(String title, PageSequence pages) {
        return new Deck(title, pages, List.of(), page -> true);
    }

    /** For the speaker: the notes of that page's section, and its step's sentence. */
    public String notes(int index, Page page) {
        int next = BinarySearch.first(contents.size(), i -> contents.get(i).firstPage() > index);
        return ((next == 0 ? "" : contents.get(next - 1).notes()) + "\n" + (isStep.test(index) ? page.notes() : ""))
                .strip();
    }

    /** So many of its pages on each sheet. Those are for the audience. */
    public Deck gathered(int perSheet, IntFunction<String> captions) {
        return perSheet == 1
                ? this
                : new Deck(
                        title,
                        pages.gathered(perSheet, captions),
                        contents.stream()
                                .map(section -> new Section(
                                        section.title(), section.firstPage() / perSheet, section.isChapter(), ""))
                                .toList(),
                        sheet -> true);
    }
}
