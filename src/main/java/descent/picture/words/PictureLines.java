package descent.picture.words;

import descent.picture.drawing.Ink;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Surface;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Collects the text of a picture line by line, and says which of it is lit as current. */
final class PictureLines implements Surface {
    private final SortedMap<Long, List<Shape.Glyphs>> lines = new TreeMap<>();
    private final List<Rect> lit = new ArrayList<>();

    private PictureLines() {}

    static String of(Picture picture) {
        PictureLines found = new PictureLines();
        picture.paint(found);
        return found.lines.values().stream()
                .map(found::read)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private String read(List<Shape.Glyphs> runs) {
        runs.sort(Comparator.comparingDouble(Shape.Glyphs::x));
        StringBuilder line = new StringBuilder();
        double end = 0;
        boolean wasLit = false;
        for (Shape.Glyphs run : runs) {
            boolean isLit = lit.stream()
                    .anyMatch(box -> box.contains(run.x() + run.width() / 2, run.baseline() - run.size() / 3));
            line.append(wasLit && !isLit ? " (current) " : run.x() - end > run.size() / 5 ? " " : "")
                    .append(run.text());
            end = run.x() + run.width();
            wasLit = isLit;
        }
        return (line + (wasLit ? " (current)" : "")).strip().replaceAll(" +", " ");
    }

    @Override
    public void glyphs(Shape.Glyphs glyphs) {
        // The arrow beside a lit line only repeats that it is lit.
        if (!glyphs.text().equals("▶")) {
            lines.computeIfAbsent(Math.round(glyphs.baseline()), unseen -> new ArrayList<>())
                    .add(glyphs);
        }
    }

    @Override
    public void box(Shape.Box box) {
        if (box.fill() == Ink.NOW_FILL) {
            lit.add(box.rect());
        }
    }

    @Override
    public void line(Shape.Line line) {}

    @Override
    public void polyline(Shape.Polyline polyline) {}

    @Override
    public void triangle(Shape.Triangle triangle) {}

    @Override
    public void image(Shape.Image image) {}
}
