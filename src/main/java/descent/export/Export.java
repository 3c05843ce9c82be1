package descent.export;

import descent.picture.Pages;
import descent.picture.Palette;
import descent.picture.Size;
import descent.picture.Slide;
import descent.picture.Story;
import descent.picture.ViewKind;
import descent.source.Prose;
import descent.source.Staging;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Some steps of a story, as PNG files. */
public record Export(Story story, Set<ViewKind> views, List<Integer> steps, Palette palette) {
    public static final int MOST_PAGES = 2000;
    public static final int MOST_PIXELS = 50_000_000;

    /** Makes a slide 1920 pixels wide. */
    private static final double SCALE = 1920 / Slide.WIDESCREEN.width();

    /** Writes all the files or none, and gives their names: several steps become {@code OUT-001.png} and so on. */
    public List<Path> write(Path output) throws IOException, Refusal {
        String name = String.valueOf(output.getFileName());
        if (!name.toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new Refusal("The file's name must end in .png.");
        }
        if (steps.size() > MOST_PAGES) {
            throw new Refusal("That is " + Prose.count(steps.size(), "picture") + ", and the limit is "
                    + Prose.number(MOST_PAGES) + ". Choose a range of steps.");
        }
        Pages pages = Pages.of(story, views, steps, Slide.WIDESCREEN);
        Size pixels = pages.size().times(SCALE);
        if (pixels.width() * pixels.height() > MOST_PIXELS) {
            throw new Refusal("That picture would have more than " + Prose.count(MOST_PIXELS, "pixel")
                    + ". Choose a shorter input.");
        }
        Raster raster = new Raster(palette, SCALE);
        List<Path> files = new ArrayList<>();
        try (Staging staging = new Staging()) {
            for (int step : steps) {
                int dot = name.lastIndexOf('.');
                Path file = steps.size() == 1
                        ? output
                        : output.resolveSibling(String.format(
                                Locale.ROOT,
                                "%s-%03d%s",
                                name.substring(0, dot),
                                files.size() + 1,
                                name.substring(dot)));
                staging.add(file, out -> raster.writePng(pages.page(step), out));
                files.add(file);
            }
            staging.commit();
        }
        return files;
    }
}
