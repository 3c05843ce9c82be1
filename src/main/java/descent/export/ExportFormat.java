package descent.export;

import descent.grammar.ViewKind;
import descent.picture.View;
import descent.picture.Walkthrough;
import descent.source.Prose;
import descent.source.RefusalException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** The kinds of file that an export can be. */
public enum ExportFormat {
    PDF("PDF, a page a step", Holds.ALL_PAGES),
    PPTX("PowerPoint, a slide a step", Holds.ALL_PAGES),
    HTML("HTML page that steps", Holds.ALL_PAGES),
    GIF("Animated GIF", Holds.ALL_PAGES),
    PNG("PNG, a file a step", Holds.ONE_PAGE),
    SVG("SVG, a file a step", Holds.ONE_PAGE),
    TEX("LaTeX tree or table", Holds.TEXT),
    DOT("Graphviz tree", Holds.TEXT),
    MD("Markdown table", Holds.TEXT),
    CSV("CSV table", Holds.TEXT);

    /** What one file of a format has in it. */
    public enum Holds {
        ALL_PAGES,
        ONE_PAGE,
        TEXT
    }

    private final String title;
    private final Holds holds;

    ExportFormat(String title, Holds holds) {
        this.title = title;
        this.holds = holds;
    }

    public static ExportFormat of(Path file) throws RefusalException {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        List<String> extensions =
                Arrays.stream(values()).map(ExportFormat::extension).toList();
        return Arrays.stream(values())
                .filter(format -> name.endsWith(format.extension()))
                .findFirst()
                .orElseThrow(() ->
                        new RefusalException("The file's name must end in " + Prose.list(extensions, "or") + "."));
    }

    public String title() {
        return title;
    }

    public Holds holds() {
        return holds;
    }

    public String extension() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    /** Whether its pages are made of pixels. */
    public boolean isRaster() {
        return this == PNG || this == GIF;
    }

    /** Whether the view can be written in this format. */
    public boolean takes(View view) {
        return holds != Holds.TEXT
                || (view.zooms()
                        ? this == TEX || this == DOT
                        : this != DOT && view.grid(0).isPresent());
    }

    /** What to show when the user does not say: for text, the one tree or table that matters most. */
    public List<ViewKind> usualViews(Walkthrough walkthrough) {
        if (holds != Holds.TEXT) {
            return List.copyOf(walkthrough.openingKinds());
        }
        // A slide has the PDA only at times, but it is a parse's table always.
        Set<ViewKind> usual = new TreeSet<>(walkthrough.openingKinds());
        walkthrough.kinds().stream().filter(ViewKind.PDA::equals).forEach(usual::add);
        Set<ViewKind> minor =
                EnumSet.of(ViewKind.TAPE, ViewKind.PROGRAM, ViewKind.GRAMMAR, ViewKind.CALLS, ViewKind.PRODUCTIONS);
        return usual.stream()
                .filter(kind -> takes(walkthrough.view(kind)) && !minor.contains(kind))
                .limit(1)
                .toList();
    }
}
