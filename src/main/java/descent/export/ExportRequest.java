package descent.export;

import descent.grammar.ViewKind;
import descent.picture.Walkthrough;
import descent.picture.compose.PageSequence;
import descent.picture.compose.Slide;
import descent.picture.drawing.Size;
import descent.source.Prose;
import descent.source.RefusalException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What to export. With no views named, it is the walkthrough's usual ones, or the first of them that a text format takes. */
public record ExportRequest(
        Walkthrough walkthrough, ExportFormat format, Set<ViewKind> views, List<Integer> steps, PageStyle style) {
    public static final int MOST_PAGES = 2000;

    /** A deck is built in memory, with a picture on each slide. */
    public static final int MOST_SLIDES = 500;

    public static final int MOST_PIXELS = 50_000_000;

    /** The longest side of a page, in a picture's units. GIF allows no more pixels than this either. */
    public static final int LONGEST_SIDE = 65_000;

    /** The views that go on several pages of a slide's shape where one is too small. */
    private static final Set<ViewKind> IN_SHEETS = Set.of(ViewKind.TABLE, ViewKind.DIAGRAM, ViewKind.PREDICT);

    /** Checks the limits, before anything is drawn or written. */
    public ExportJob prepare() throws RefusalException {
        for (ViewKind kind : views) {
            if (!walkthrough.kinds().contains(kind)) {
                throw new RefusalException("The view " + kind.key() + " cannot go with the others. Choose among "
                        + keys(walkthrough.kinds().stream()) + ".");
            }
        }
        if (!(style.scale() > 0) || style.perPage() < 1 || style.perPage() > 100) {
            throw new RefusalException("The scale must be more than 0, and the steps on a page from 1 to 100.");
        }
        int limit = format == ExportFormat.PPTX ? MOST_SLIDES : MOST_PAGES;
        if (steps.size() > limit) {
            throw new RefusalException(
                    "That is " + Prose.count(steps.size(), "step") + ", and the limit for this format is "
                            + Prose.number(limit) + ". Choose a range, or a larger step size.");
        }
        return format.holds() == ExportFormat.Holds.TEXT ? new TextJob(this, textViews()) : pictures();
    }

    private PictureJob pictures() throws RefusalException {
        Set<ViewKind> shown = views.isEmpty() ? walkthrough.openingKinds() : views;
        // Each sheet of a table would be a file more than a script expects, so only formats of many pages get them.
        boolean maySplit = steps.size() == 1 && style.perPage() == 1 && format.holds() == ExportFormat.Holds.ALL_PAGES;
        Optional<Slide> slide = shown.size() > 1 || (maySplit && !Collections.disjoint(shown, IN_SHEETS))
                ? Optional.of(new Slide(
                        walkthrough,
                        shown,
                        style.room(),
                        steps.equals(List.of(walkthrough.length()))
                                ? OptionalInt.of(steps.get(0))
                                : OptionalInt.empty()))
                : Optional.empty();
        PageSequence pages = slide.filter(any -> maySplit)
                .flatMap(whole -> whole.sheets(steps.get(0)))
                .orElseGet(() -> shown.size() == 1
                        ? PageSequence.cropped(walkthrough, shown.iterator().next(), steps)
                        : slide.orElseThrow().pages(steps, style.treeFollows()));
        String advice = shown.size() > 1 && slide.orElseThrow().isCrowded()
                ? "These views do not fit one page, so some text is cut short. Choose fewer views."
                : "";
        if (style.perPage() > 1) {
            pages = pages.gathered(style.perPage(), i -> "Step " + Prose.number(steps.get(i)));
        }
        Size size = pages.size();
        if (Math.max(size.width(), size.height()) > LONGEST_SIDE) {
            throw new RefusalException(
                    "That view is too large for one page. Choose an earlier step, a shorter input, or a text format.");
        }
        PictureJob job = new PictureJob(this, pages, advice);
        Size pixels = job.pixels();
        if (format.isRaster()
                && (pixels.width() * pixels.height() > MOST_PIXELS
                        || Math.max(pixels.width(), pixels.height()) > LONGEST_SIDE)) {
            throw new RefusalException("A picture of " + PictureJob.describe(pixels) + " is past the limit of "
                    + Prose.count(MOST_PIXELS, "pixel") + ", or " + Prose.number(LONGEST_SIDE)
                    + " a side. Choose a smaller scale, or a vector format: SVG or PDF.");
        }
        return job;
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
