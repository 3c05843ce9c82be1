package descent.export.formats;

import descent.picture.compose.PageSequence;
import descent.source.BinarySearch;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Pages that go into one file.
 *
 * @param contents in the order of their pages; none for a single run
 */
public record Deck(String title, PageSequence pages, List<Section> contents) {
    /**
     * The pages from one on, until the next section starts.
     *
     * @param isChapter whether the sections after it stand under it
     * @param notes for the speaker, and not for the audience
     */
    public record Section(String title, int firstPage, boolean isChapter, String notes) {}

    public static Deck of(String title, PageSequence pages) {
        return new Deck(title, pages, List.of());
    }

    public Optional<Section> sectionOf(int page) {
        int next = BinarySearch.first(contents.size(), i -> contents.get(i).firstPage() > page);
        return next == 0 ? Optional.empty() : Optional.of(contents.get(next - 1));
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
                                .toList());
    }
}
