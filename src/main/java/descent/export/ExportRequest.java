package descent.export;

import descent.export.formats.Deck;
import descent.grammar.ViewKind;
import descent.picture.Walkthrough;
import descent.picture.compose.PageSequence;
import descent.picture.compose.Slide;
import descent.picture.compose.SlideHeading;
import descent.source.Prose;
import descent.source.RefusalException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What to export. With no views named, it is the walkthrough's usual ones, or the first of them that a text format takes. */
public record ExportRequest(
        Walkthrough walkthrough, ExportFormat format, Set<ViewKind> views, List<Integer> steps, PageStyle style)
        implements Exportable {
    public static final int MOST_PAGES = 2000;

    /** The views that go on several pages of a slide's shape where one is too small. */
    private static final Set<ViewKind> IN_SHEETS = Set.of(ViewKind.TABLE, ViewKind.DIAGRAM, ViewKind.PREDICT);

    @Override
    public ExportJob prepare() throws RefusalException {
        for (ViewKind kind : views) {
            if (!walkthrough.kinds().contains(kind)) {
                throw new RefusalException("The view " + kind.key() + " cannot go with the others. Choose among "
                        + keys(walkthrough.kinds().stream()) + ".");
            }
        }
        style.check();
        if (steps.size() > MOST_PAGES) {
            throw new RefusalException("That is " + Prose.count(steps.size(), "step") + ", and the limit is "
                    + Prose.number(MOST_PAGES) + ". Choose a range, or a larger step size.");
        }
        return format.holds() == ExportFormat.Holds.TEXT ? new TextJob(this, textViews()) : pictures();
    }

    private PictureJob pictures() throws RefusalException {
        Set<ViewKind> shown = views.isEmpty() ? walkthrough.openingKinds() : views;
        // Each sheet of a table would be a file more than a script expects, so only formats of many pages get them.
        boolean maySplit = steps.size() == 1 && style.perPage() == 1 && format.holds() == ExportFormat.Holds.ALL_PAGES;
        Optional<Slide> slide = shown.size() > 1 || (maySplit && !Collections.disjoint(shown, IN_SHEETS))
                ? Optional.of(
                        Slide.of(walkthrough, shown, SlideHeading.of(walkthrough.title(shown)), style.room(), steps))
                : Optional.empty();
        PageSequence pages = slide.filter(any -> maySplit)
                .flatMap(whole -> whole.sheets(steps.get(0)))
                .orElseGet(() -> shown.size() == 1
                        ? PageSequence.cropped(walkthrough, shown.iterator().next(), steps)
                        : slide.orElseThrow().pages(steps, style.treeFollows()));
        String advice = shown.size() > 1 && slide.orElseThrow().isCrowded()
                ? "These views do not fit one page, so some text is cut short. Choose fewer views."
                : "";
        Deck deck = Deck.of(walkthrough.title(shown), pages)
                .gathered(style.perPage(), i -> "Step " + Prose.number(steps.get(i)));
        return PictureJob.of(deck, format, style, advice);
    }

    private List<ViewKind> textViews() throws RefusalException {
        List<ViewKind> possible = walkthrough.kinds().stream()
                .filter(kind -> format.takes(walkthrough.view(kind)))
                .toList();
        List<ViewKind> chosen = views.isEmpty() ? format.usualViews(walkthrough) : List.copyOf(views);
        if (chosen.isEmpty() || !possible.containsAll(chosen) || (format == ExportFormat.CSV && chosen.size() > 1)) {
            String some = format == ExportFormat.CSV ? "one of these views" : "only these views";
            throw new RefusalException(
                    possible.isEmpty()
                            ? "None of these views can be written as " + format + "."
                            : "A " + format.extension() + " file can hold " + some + ": " + keys(possible.stream())
                                    + ".");
        }
        return chosen;
    }

    private static String keys(Stream<ViewKind> kinds) {
        return kinds.map(ViewKind::key).collect(Collectors.joining(", "));
    }
}
