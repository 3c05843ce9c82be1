package descent.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Several views on one page: the tape above, the sentence below, and the others in columns between them. */
public final class Slide implements Pages {
    /** A view's place on the slide; its content is the frame without the title. */
    public record Panel(ViewKind kind, Rect frame, Rect content) {}

    public static final Size WIDESCREEN = new Size(1120, 630);

    private static final double GAP = 6;
    private static final double TITLE = 24;

    /** A tree is shrunk this far at most; beyond that its panel follows the current node. */
    private static final double SMALLEST_TREE = 0.6;

    private static final double LARGEST_TREE = 1.5;

    private final Story story;
    private final Size size;
    private final List<Panel> panels;

    public Slide(Story story, Set<ViewKind> views, Size size) {
        this.story = story;
        this.size = size;
        panels = arrange(views, size);
    }

    public static List<Panel> arrange(Set<ViewKind> views, Size size) {
        List<Panel> panels = new ArrayList<>();
        Rect free = Rect.of(Point.ORIGIN, size).inset(GAP, GAP);
        if (views.contains(ViewKind.TAPE)) {
            Rect frame = new Rect(free.x(), free.y(), free.width(), TapeView.HEIGHT + 2);
            panels.add(new Panel(
                    ViewKind.TAPE, frame, new Rect(frame.x(), frame.y() + 2, frame.width(), TapeView.HEIGHT)));
            free = new Rect(free.x(), frame.bottom() + GAP, free.width(), free.height() - frame.height() - GAP);
        }
        Rect sentence = new Rect(free.x(), free.bottom() - SentenceView.HEIGHT, free.width(), SentenceView.HEIGHT);
        double height = free.height() - (views.contains(ViewKind.SENTENCE) ? sentence.height() + GAP : 0);

        List<List<ViewKind>> columns = columns(views);
        double unit = (free.width() - GAP * (columns.size() - 1))
                / columns.stream().mapToDouble(Slide::weight).sum();
        double x = free.x();
        for (List<ViewKind> column : columns) {
            double rowHeight = (height - GAP * (column.size() - 1)) / column.size();
            for (int i = 0; i < column.size(); i++) {
                Rect frame = new Rect(x, free.y() + i * (rowHeight + GAP), unit * weight(column), rowHeight);
                panels.add(new Panel(
                        column.get(i),
                        frame,
                        new Rect(frame.x(), frame.y() + TITLE, frame.width(), frame.height() - TITLE)));
            }
            x += unit * weight(column) + GAP;
        }
        if (views.contains(ViewKind.SENTENCE)) {
            panels.add(new Panel(ViewKind.SENTENCE, sentence, sentence));
        }
        return panels;
    }

    /** Up to three columns. With more views than that, lists share one, from the right. */
    private static List<List<ViewKind>> columns(Set<ViewKind> views) {
        List<List<ViewKind>> columns = new ArrayList<>(views.stream()
                .filter(kind -> kind != ViewKind.TAPE && kind != ViewKind.SENTENCE)
                .sorted()
                .map(List::of)
                .toList());
        for (int i = columns.size() - 1; i > 0 && columns.size() > 3; i -= 2) {
            columns.set(
                    i - 1,
                    Stream.concat(columns.get(i - 1).stream(), columns.remove(i).stream())
                            .toList());
        }
        return columns;
    }

    private static double weight(List<ViewKind> column) {
        return column.contains(ViewKind.TREE) ? 1.2 : column.equals(List.of(ViewKind.CALLS)) ? 0.8 : 1.3;
    }

    @Override
    public Size size() {
        return size;
    }

    @Override
    public Page page(int step) {
        List<Page.Layer> layers = new ArrayList<>();
        layers.add(new Page.Layer(Rect.of(Point.ORIGIN, size), frames(story, panels)));
        for (Panel panel : panels) {
            View view = story.view(panel.kind());
            Rect content = panel.content();
            double scale = view.fit(content.size(), SMALLEST_TREE, LARGEST_TREE);
            Size window = content.size().times(1 / scale);
            Viewport viewport = new Viewport(Rect.of(view.follow(step, window), window), scale);
            layers.add(new Page.Layer(
                    content.inset(1, 0.5), view.draw(step, viewport).placed(viewport.onto(content.x(), content.y()))));
        }
        return new Page(size, layers);
    }

    /** The outlines and titles, which are the same at every step. */
    public static Picture frames(Story story, List<Panel> panels) {
        List<Figure> figures = new ArrayList<>();
        for (Panel panel : panels) {
            Rect frame = panel.frame();
            List<Shape> shapes =
                    new ArrayList<>(List.of(new Shape.Box(frame, 7, Ink.PAPER, Stroke.solid(Ink.BORDER, 1))));
            if (panel.content().y() - frame.y() >= TITLE) {
                Phrase title = Phrase.of(panel.kind().title(), Ink.TEXT, Face.SANS_BOLD);
                Phrase remark = Phrase.of(story.remark(panel.kind()), Ink.MUTED, Face.SANS);
                double middle = frame.y() + TITLE / 2 + 2;
                shapes.addAll(title.at(frame.x() + 12, middle, View.SMALL));
                shapes.addAll(remark.clipped(frame.width() - title.width(View.SMALL) - 30, View.SMALL)
                        .endingAt(frame.right() - 12, middle, View.SMALL));
            }
            figures.add(Figure.of("panel", figures.size(), frame, shapes));
        }
        return new Picture(figures);
    }
}
