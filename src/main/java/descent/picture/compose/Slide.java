package descent.picture.compose;

import descent.grammar.ViewKind;
import descent.picture.Form;
import descent.picture.Room;
import descent.picture.TreeFolds;
import descent.picture.View;
import descent.picture.Walkthrough;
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
import descent.picture.drawing.ViewTransform;
import descent.picture.drawing.Viewport;
import descent.picture.fonts.Typeface;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Views on one page: a heading above, the sentence below, and the others as the {@link Composer} sets them. */
public final class Slide {
    /** At least this many of a view's units high, a slide has no text smaller than 1/45 of its height. */
    public static final double HEIGHT = 45 * View.TEXT;

    private static final double LARGEST_TEXT = 2.2;
    private static final double MARGIN = 14;
    /** Views indent their text by this much, and so captions and rules do. */
    private static final double INDENT = 11;

    private static final double CAPTION_HEIGHT = 21;
    private static final double LARGEST_CAPTION = 1.2;
    private static final double GAP = 7;
    /** These say what they are, or have headings of their own. */
    private static final Set<ViewKind> UNCAPTIONED =
            EnumSet.of(ViewKind.TAPE, ViewKind.SOURCE, ViewKind.REWRITE, ViewKind.TREES);

    /** The others have forms that make do with the part in use. */
    private static final Set<ViewKind> WANTED_WHOLE = EnumSet.of(
            ViewKind.PRODUCTIONS,
            ViewKind.SETS,
            ViewKind.PREDICT,
            ViewKind.TABLE,
            ViewKind.CONFLICTS,
            ViewKind.EXAMPLES,
            ViewKind.MATCHES,
            ViewKind.REWRITE);

    private final Walkthrough walkthrough;
    private final Set<ViewKind> views;
    private final SlideHeading heading;
    private final Size size;
    private final List<Composer.Panel> panels = new ArrayList<>();

    /** For every step. The size is in a view's units. */
    public Slide(Walkthrough walkthrough, Set<ViewKind> views, Size size) {
        this(walkthrough, views, SlideHeading.of(walkthrough.title(views)), size, OptionalInt.empty());
    }

    /** For those steps. A slide that will show the last one alone keeps no room for what came before. */
    public static Slide of(
            Walkthrough walkthrough, Set<ViewKind> views, SlideHeading heading, Size size, List<Integer> steps) {
        boolean isLastAlone = steps.equals(List.of(walkthrough.length()));
        return new Slide(
                walkthrough,
                views,
                heading,
                size,
                isLastAlone ? OptionalInt.of(walkthrough.length()) : OptionalInt.empty());
    }

    private Slide(Walkthrough walkthrough, Set<ViewKind> views, SlideHeading heading, Size size, OptionalInt onlyStep) {
        this.heading = heading;
        this.walkthrough = walkthrough;
        this.views = views;
        this.size = size;
        double width = size.width() - 2 * MARGIN;
        Optional<Composer.Panel> sentence = Optional.of(ViewKind.SENTENCE)
                .filter(views::contains)
                .map(kind -> {
                    Form form = walkthrough.view(kind).form(Room.of(new Size(width, size.height() / 4)));
                    return new Composer.Panel(
                            kind,
                            form,
                            Rect.of(
                                    new Point(
                                            MARGIN,
                                            size.height() - GAP - form.size().height()),
                                    form.size()),
                            1);
                });
        double top = heading.height(size) + GAP;
        double bottom = sentence.map(panel -> panel.content().y() - GAP).orElse(size.height() - MARGIN);
        Rect area = new Rect(MARGIN, top, width, bottom - top);
        List<Composer.Item> items = views.stream()
                .filter(kind -> kind != ViewKind.SENTENCE)
                .sorted()
                .map(kind -> new Composer.Item(kind, walkthrough.view(kind), captionSize(kind)))
                .toList();
        panels.addAll(centred(new Composer(1, LARGEST_TEXT, TreeFolds.NONE, onlyStep).compose(items, area), area));
        sentence.ifPresent(panels::add);
    }

    private Slide(Walkthrough other, Slide model) {
        walkthrough = other;
        views = model.views;
        heading = model.heading;
        size = model.size;
        for (Composer.Panel panel : model.panels) {
            Size window = panel.window();
            Room room = new Room(
                    window.width(), window.height(), 1 / panel.scale(), views, TreeFolds.NONE, OptionalInt.empty());
            panels.add(new Composer.Panel(
                    panel.kind(), other.view(panel.kind()).form(room), panel.content(), panel.scale()));
        }
    }

    /** The size of a slide of that shape, in a view's units. In an upright one, the width takes the height's place. */
    public static Size sizeFor(Size pixels) {
        return pixels.times(Math.max(HEIGHT / pixels.height(), HEIGHT / pixels.width()));
    }

    public List<Composer.Panel> panels() {
        return Collections.unmodifiableList(panels);
    }

    /** Whether a symbol or the current row had to be cut. */
    public boolean isCrowded() {
        return panels.stream().anyMatch(panel -> panel.form().loss() >= Form.CUT);
    }

    /** The tables and lists among its views that have no room for all their rows. */
    public List<ViewKind> shownInPart() {
        return panels.stream()
                .filter(panel -> !panel.form().isWhole())
                .map(Composer.Panel::kind)
                .filter(WANTED_WHOLE::contains)
                .toList();
    }

    /** The same arrangement for a walkthrough that differs only a little, as after an answer. */
    public Slide showing(Walkthrough other) {
        return new Slide(other, this);
    }

    /** A page for each step. A tree that follows pans to the current node, in place of folding. */
    public PageSequence pages(List<Integer> steps, boolean treeFollows) {
        return pages(steps, treeFollows, this::number);
    }

    /** One step by itself, whose number would mean nothing. */
    public PageSequence still(int step, boolean treeFollows) {
        return pages(List.of(step), treeFollows, any -> "");
    }

    /** One step on as many pages as its table or list needs; nothing if one is enough, or it is not alone. */
    public Optional<PageSequence> sheets(int step) {
        List<Composer.Panel> main = panels.stream()
                .filter(panel -> panel.kind() != ViewKind.SENTENCE)
                .toList();
        if (main.size() != 1) {
            return Optional.empty();
        }
        View split = main.get(0).form().view().inSheets();
        List<Point> corners = split.sheets(step, main.get(0).window());
        IntFunction<Page> sheet = i -> new Page(
                size,
                layers(
                        surround(),
                        "Part " + (i + 1) + " of " + corners.size(),
                        panel -> main.contains(panel)
                                ? layer(panel, split, step, corners.get(i))
                                : layer(panel, panel.form().view(), step, Point.ORIGIN)),
                walkthrough.sentence(step).plain());
        return corners.size() > 1 ? Optional.of(new PageSequence(size, corners.size(), sheet)) : Optional.empty();
    }

    /** The step's number, in the title's line. */
    public Picture counter(int step) {
        return corner(number(step));
    }

    /** What is the same at every step: the heading, the captions and two rules. */
    public Picture surround() {
        double left = MARGIN + INDENT;
        double right = size.width() - left;
        List<Shape> shapes = new ArrayList<>(heading.shapes(size));
        for (Composer.Panel panel : panels) {
            Rect content = panel.content();
            if (panel.kind() == ViewKind.SENTENCE) {
                shapes.add(new Shape.Line(left, content.y() - 2, right, content.y() - 2, Stroke.solid(Ink.BORDER, 1)));
            } else {
                shapes.addAll(caption(panel.kind(), panel.form().view())
                        .at(
                                content.x() + INDENT * panel.scale(),
                                content.y() - CAPTION_HEIGHT / 2,
                                View.TEXT * Math.min(panel.scale(), LARGEST_CAPTION)));
            }
        }
        return new Picture(List.of(Figure.of("surround", 0, Rect.of(Point.ORIGIN, size), shapes)));
    }

    private PageSequence pages(List<Integer> steps, boolean treeFollows, IntFunction<String> counter) {
        Picture surround = surround();
        return PageSequence.of(
                walkthrough,
                steps,
                size,
                step -> layers(surround, counter.apply(step), panel -> {
                    View whole = walkthrough.view(panel.kind());
                    View view = treeFollows && whole.zooms() && !panel.form().isWhole()
                            ? whole
                            : panel.form().view();
                    return layer(panel, view, step, view.follow(step, panel.window()));
                }));
    }

    private List<Page.Layer> layers(Picture surround, String counter, Function<Composer.Panel, Page.Layer> layer) {
        return Stream.concat(
                        Stream.of(surround, corner(counter))
                                .map(picture -> new Page.Layer(Rect.of(Point.ORIGIN, size), picture)),
                        panels.stream().map(layer))
                .toList();
    }

    private Picture corner(String text) {
        List<Shape> shapes = StyledText.of(text, Ink.MUTED, Typeface.SANS)
                .endingAt(size.width() - MARGIN - INDENT, SlideHeading.TITLE_HEIGHT / 2 + 4, View.TEXT);
        return new Picture(
                List.of(Figure.of("counter", 0, new Rect(0, 0, size.width(), SlideHeading.TITLE_HEIGHT), shapes)));
    }

    private static Page.Layer layer(Composer.Panel panel, View view, int step, Point corner) {
        Viewport viewport = new Viewport(Rect.of(corner, panel.window()), panel.scale());
        Rect content = panel.content();
        return new Page.Layer(content, view.draw(step, viewport).placed(viewport.onto(content.x(), content.y())));
    }

    private String number(int step) {
        return walkthrough.length() == 0 ? "" : Prose.number(step) + " / " + Prose.number(walkthrough.length());
    }

    private StyledText caption(ViewKind kind, View form) {
        // The table says which rules the two run on.
        String remark = kind == ViewKind.PDA && views.contains(ViewKind.TABLE) ? "" : walkthrough.remark(kind);
        return UNCAPTIONED.contains(kind)
                ? StyledText.EMPTY
                : StyledText.of(form.title().orElse(kind.title()), Ink.MUTED, Typeface.SANS_BOLD)
                        .then(StyledText.of(remark.isEmpty() ? "" : "  " + remark, Ink.MUTED, Typeface.SANS));
    }

    private Size captionSize(ViewKind kind) {
        return UNCAPTIONED.contains(kind)
                ? new Size(0, 0)
                : new Size(
                        caption(kind, walkthrough.view(kind)).width(View.TEXT * LARGEST_CAPTION) + 2 * INDENT,
                        CAPTION_HEIGHT);
    }

    /** What is left over at the right and the bottom is shared with the other sides. */
    private List<Composer.Panel> centred(List<Composer.Panel> composed, Rect area) {
        double right = composed.stream()
                .mapToDouble(panel -> Math.max(
                        panel.content().right(),
                        panel.content().x() + captionSize(panel.kind()).width()))
                .max()
                .orElse(0);
        double bottom = composed.stream()
                .mapToDouble(panel -> panel.content().bottom())
                .max()
                .orElse(0);
        ViewTransform shift =
                ViewTransform.shift(Math.max(0, area.right() - right) / 2, Math.max(0, area.bottom() - bottom) / 3);
        return composed.stream()
                .map(panel ->
                        new Composer.Panel(panel.kind(), panel.form(), shift.rect(panel.content()), panel.scale()))
                .toList();
    }
}
