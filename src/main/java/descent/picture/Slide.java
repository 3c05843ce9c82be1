package descent.picture;

import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Page;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.picture.drawing.Typeface;
import descent.picture.drawing.Viewport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Several views on one page: the tape above, the sentence below, and the others in columns between them. */
public final class Slide {
    /** A view's place on the slide; its content is the frame without the title. */
    public record Panel(ViewKind kind, Rect frame, Rect content) {}

    /** The views that lie across the top, with no title. */
    private static final List<ViewKind> STRIPS = List.of(ViewKind.TAPE, ViewKind.SOURCE, ViewKind.METHOD);

    /** The height of what they show. */
    public static final double STRIP_HEIGHT = 72;

    private static final double GAP = 6;
    private static final double TITLE = 24;

    /** A tree is hard to read below this scale. */
    public static final double SMALL_TREE = 0.6;

    private static final double LARGEST_TREE = 1.5;

    /** Down to this scale a tree keeps its labels, since a file can be magnified. */
    private static final double LABELLED_TREE = 0.08;

    private final Walkthrough walkthrough;
    private final Size size;
    private final List<Panel> panels = new ArrayList<>();

    public Slide(Walkthrough walkthrough, Set<ViewKind> views, Size size) {
        this.walkthrough = walkthrough;
        this.size = size;
        Rect free = Rect.of(Point.ORIGIN, size).inset(GAP, GAP);
        for (ViewKind strip : STRIPS.stream().filter(views::contains).toList()) {
            Rect frame = new Rect(free.x(), free.y(), free.width(), STRIP_HEIGHT + 6);
            panels.add(new Panel(strip, frame, new Rect(frame.x(), frame.y() + 2, frame.width(), frame.height() - 2)));
            free = new Rect(free.x(), frame.bottom() + GAP, free.width(), free.height() - frame.height() - GAP);
        }
        Rect sentence = new Rect(free.x(), free.bottom() - SentenceView.HEIGHT, free.width(), SentenceView.HEIGHT);
        double height = free.height() - (views.contains(ViewKind.SENTENCE) ? sentence.height() + GAP : 0);
        fill(
                new Rect(free.x(), free.y(), free.width(), height),
                views.stream()
                        .filter(kind -> !STRIPS.contains(kind) && kind != ViewKind.SENTENCE)
                        .sorted()
                        .toList());
        if (views.contains(ViewKind.SENTENCE)) {
            panels.add(new Panel(ViewKind.SENTENCE, sentence, sentence));
        }
    }

    public List<Panel> panels() {
        return Collections.unmodifiableList(panels);
    }

    /** The scale at which the smallest drawing fits its panel whole. */
    public double drawingScale() {
        return panels.stream()
                .mapToDouble(panel ->
                        walkthrough.view(panel.kind()).fit(panel.content().size(), 0, 1))
                .min()
                .orElse(1);
    }

    /** A tree that follows stays readable but pans; one that does not is shrunk to fit, and no node ever moves. */
    public PageSequence pages(List<Integer> steps, boolean treeFollows) {
        Page.Layer frames = new Page.Layer(Rect.of(Point.ORIGIN, size), frames());
        return PageSequence.of(
                walkthrough,
                steps,
                size,
                step -> Stream.concat(Stream.of(frames), panels.stream().map(panel -> layer(panel, step, treeFollows)))
                        .toList());
    }

    /** The outlines and titles, which are the same at every step. */
    public Picture frames() {
        List<Figure> figures = new ArrayList<>();
        for (Panel panel : panels) {
            Rect frame = panel.frame();
            List<Shape> shapes =
                    new ArrayList<>(List.of(new Shape.Box(frame, 7, Ink.PAPER, Stroke.solid(Ink.BORDER, 1))));
            if (panel.content().y() - frame.y() > TITLE - 1) {
                StyledText title = StyledText.of(panel.kind().title(), Ink.TEXT, Typeface.SANS_BOLD);
                StyledText remark = StyledText.of(walkthrough.remark(panel.kind()), Ink.MUTED, Typeface.SANS);
                double middle = frame.y() + TITLE / 2 + 2;
                shapes.addAll(title.at(frame.x() + 12, middle, View.SMALL));
                shapes.addAll(remark.clipped(Math.max(0, frame.width() - title.width(View.SMALL) - 30), View.SMALL)
                        .endingAt(frame.right() - 12, middle, View.SMALL));
            }
            figures.add(Figure.of("panel", figures.size(), frame, shapes));
        }
        return new Picture(figures);
    }

    private Page.Layer layer(Panel panel, int step, boolean treeFollows) {
        View view = walkthrough.view(panel.kind());
        Rect content = panel.content();
        double scale = view.fit(content.size(), treeFollows ? SMALL_TREE : 0, LARGEST_TREE);
        Size window = content.size().times(1 / scale);
        Rect area = Rect.of(view.follow(step, window), window);
        Picture picture = view.draw(step, new Viewport(area, scale < LABELLED_TREE ? scale : 1));
        return new Page.Layer(
                content.inset(1, 0.5), picture.placed(new Viewport(area, scale).onto(content.x(), content.y())));
    }

    /** Up to three columns, or two where a drawing needs the width. With more views than that, lists share a column. */
    private void fill(Rect room, List<ViewKind> views) {
        List<List<ViewKind>> columns =
                new ArrayList<>(views.stream().map(List::of).toList());
        boolean needsWidth = views.stream()
                .anyMatch(kind -> walkthrough.view(kind).zooms() && drawingWidth(kind, room) > room.width() * 0.45);
        for (int i = columns.size() - 1; i > 0 && columns.size() > (needsWidth || room.width() < 900 ? 2 : 3); i--) {
            List<ViewKind> pair = Stream.concat(columns.get(i - 1).stream(), columns.get(i).stream())
                    .toList();
            if (pair.size() == 2
                    && pair.stream().noneMatch(kind -> walkthrough.view(kind).zooms())) {
                columns.remove(i);
                columns.set(i - 1, pair);
            }
        }
        double[] weights = columns.stream()
                .mapToDouble(column -> column.stream()
                        .mapToDouble(kind -> weight(kind, room))
                        .max()
                        .orElse(1))
                .toArray();
        double unit = (room.width() - GAP * (columns.size() - 1))
                / Arrays.stream(weights).sum();
        double x = room.x();
        for (int c = 0; c < columns.size(); c++) {
            List<ViewKind> column = columns.get(c);
            double height = (room.height() - GAP * (column.size() - 1)) / column.size();
            for (int i = 0; i < column.size(); i++) {
                Rect frame = new Rect(x, room.y() + i * (height + GAP), unit * weights[c], height);
                panels.add(new Panel(
                        column.get(i),
                        frame,
                        new Rect(frame.x(), frame.y() + TITLE, frame.width(), frame.height() - TITLE)));
            }
            x += unit * weights[c] + GAP;
        }
    }

    /** About the width that the view would like. */
    private double weight(ViewKind kind, Rect room) {
        if (walkthrough.view(kind).zooms()) {
            return Math.max(380, Math.min(room.width() * 0.65, drawingWidth(kind, room)));
        }
        if (kind == ViewKind.SETS || kind == ViewKind.TABLE) {
            return Math.max(
                    320,
                    Math.min(
                            room.width() * 0.65,
                            1.15 * walkthrough.view(kind).natural(0).width()));
        }
        return EnumSet.of(ViewKind.CALLS, ViewKind.PRODUCTIONS, ViewKind.WHY, ViewKind.CONFLICTS)
                        .contains(kind)
                ? 290
                : kind == ViewKind.GRAMMAR
                        ? Math.max(
                                200,
                                Math.min(400, walkthrough.view(kind).natural(0).width()))
                        : kind == ViewKind.CODE ? 370 : 430;
    }

    /** How wide a drawing is once it has been shrunk to the height that there is. */
    private double drawingWidth(ViewKind kind, Rect room) {
        Size whole = walkthrough.view(kind).natural(0);
        return whole.width() * Math.min(1, (room.height() - TITLE) / whole.height());
    }
}
