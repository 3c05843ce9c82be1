package descent.lecture.words;

import descent.picture.View;
import descent.picture.compose.SlideHeading;
import descent.picture.drawing.Bitmap;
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
import descent.picture.drawing.TextBlock;
import descent.picture.drawing.ViewTransform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sets words on pages. What does not fit one page in text that the back row can read goes on to the next. */
public final class WordsLayout {
    /** The sizes that are tried for one page. Text that needs more pages has the last but one. */
    private static final List<Double> SIZES = List.of(30.0, 28.0, 26.0, 24.0, 21.0);

    private static final double FLOWING = 24;
    private static final double GAP = 22;
    private static final double COVER_MARGIN = 70;
    private static final double COVER_TITLE = 52;

    /** The parts of the width that text may have beside pictures. */
    private static final List<Double> SHARES = List.of(0.42, 0.58);

    private static final double MOST_MAGNIFIED = 3;

    /** One way to have text and pictures on a page. */
    private record Arrangement(TextColumn column, List<Shape.Image> pictures) {
        double worth() {
            return column.size()
                    * Math.sqrt(pictures.stream()
                                    .mapToDouble(image ->
                                            image.rect().width() * image.rect().height())
                                    .sum()
                            + 1);
        }
    }

    private final StyledText title;
    private final Size size;
    private final Rect area;
    private boolean isCut;

    public WordsLayout(StyledText title, Size size) {
        this.title = title;
        this.size = size;
        double top = SlideHeading.TITLE_HEIGHT + GAP;
        area = new Rect(SlideHeading.MARGIN, top, size.width() - 2 * SlideHeading.MARGIN, size.height() - top - GAP);
    }

    /** Whether something on the pages so far reaches over the edge. */
    public boolean isCut() {
        return isCut;
    }

    public List<Page> pages(Words words) {
        Optional<Arrangement> whole = SIZES.stream()
                .flatMap(text -> arrangements(words, text))
                .max(Comparator.comparingDouble(Arrangement::worth));
        if (whole.isPresent()) {
            return List.of(page(words, whole.get(), true));
        }
        TextColumn column = new TextColumn(area.width(), FLOWING);
        List<Page> pages = new ArrayList<>();
        for (List<Block> blocks : column.pages(words.blocks(), area.height())) {
            isCut |= column.height(blocks) > area.height();
            pages.add(page(new Words(blocks, List.of()), new Arrangement(column, List.of()), false));
        }
        if (!words.pictures().isEmpty()) {
            pages.addAll(pages(new Words(List.of(), words.pictures())));
        }
        return pages;
    }

    /** A title slide. Words that do not fit under its title follow on pages of their own. */
    public List<Page> cover(Words words) {
        double width = size.width() - 2 * COVER_MARGIN;
        double large = COVER_TITLE;
        while (large > View.TEXT
                && (title.wrapped(width, large).size() * large > size.height() / 4
                        || title.longestWord(large) > width)) {
            large -= 2;
        }
        TextBlock heading = TextBlock.at(
                COVER_MARGIN, 0, width, TextBlock.Role.COVER, List.of(TextBlock.Paragraph.of(title, width, large)));
        TextColumn column = new TextColumn(width, 28);
        double below = 2 * GAP + column.height(words.blocks());
        double free = size.height() - heading.rect().height() - below;
        if (!words.isEmpty() && (free < 2 * GAP || !words.pictures().isEmpty())) {
            return Stream.concat(cover(Words.NONE).stream(), pages(words).stream())
                    .toList();
        }
        isCut |= free < 0;
        TextBlock placed = heading.placed(ViewTransform.shift(0, free * 0.45));
        double rule = placed.rect().bottom() + GAP * 0.75;
        List<Shape> shapes = new ArrayList<>(List.of(
                placed,
                new Shape.Line(COVER_MARGIN, rule, COVER_MARGIN + width, rule, Stroke.solid(Ink.NONTERMINAL, 3))));
        shapes.addAll(column.shapes(
                words.blocks(), new Point(COVER_MARGIN, placed.rect().bottom() + 2 * GAP)));
        return List.of(page(shapes, words));
    }

    /** Those in which all the text fits, with the pictures under it or beside it. */
    private Stream<Arrangement> arrangements(Words words, double text) {
        TextColumn wide = new TextColumn(area.width(), text);
        double used = wide.height(words.blocks());
        if (words.pictures().isEmpty()) {
            return used <= area.height() ? Stream.of(new Arrangement(wide, List.of())) : Stream.empty();
        }
        double top = words.blocks().isEmpty() ? area.y() : area.y() + used + GAP;
        Stream<Arrangement> under = area.bottom() - top < area.height() / 3
                ? Stream.empty()
                : Stream.of(new Arrangement(
                        wide, grid(words.pictures(), new Rect(area.x(), top, area.width(), area.bottom() - top))));
        Stream<Arrangement> beside = SHARES.stream()
                .map(share -> new TextColumn(share * area.width(), text))
                .filter(narrow -> !words.blocks().isEmpty() && narrow.height(words.blocks()) <= area.height())
                .map(narrow -> new Arrangement(
                        narrow,
                        grid(
                                words.pictures(),
                                new Rect(
                                        area.x() + narrow.width() + GAP,
                                        area.y(),
                                        area.width() - narrow.width() - GAP,
                                        area.height()))));
        return Stream.concat(under, beside);
    }

    /** In as many columns as makes the smallest of them largest. */
    private static List<Shape.Image> grid(List<Words.Illustration> pictures, Rect room) {
        return IntStream.rangeClosed(1, pictures.size())
                .mapToObj(columns -> grid(pictures, room, columns))
                .max(Comparator.comparingDouble(images -> images.stream()
                        .mapToDouble(image -> image.rect().width())
                        .min()
                        .orElse(0)))
                .orElseThrow();
    }

    private static List<Shape.Image> grid(List<Words.Illustration> pictures, Rect room, int columns) {
        int rows = (pictures.size() + columns - 1) / columns;
        Size cell = new Size(room.width() / columns, room.height() / rows);
        return IntStream.range(0, pictures.size())
                .mapToObj(i -> {
                    int row = i / columns;
                    Rect slot = Rect.of(
                            new Point(room.x() + i % columns * cell.width(), room.y() + row * cell.height()), cell);
                    Bitmap bitmap = pictures.get(i).bitmap();
                    return new Shape.Image(
                            slot.inset(cell.width() / 50, cell.height() / 50).fitting(bitmap.size(), MOST_MAGNIFIED),
                            bitmap,
                            pictures.get(i).description());
                })
                .toList();
    }

    /** Words that are alone on their slide keep away from its heading, if they have the room. */
    private Page page(Words words, Arrangement arrangement, boolean isAlone) {
        List<Shape> shapes = new ArrayList<>(new SlideHeading(title, StyledText.EMPTY).shapes(size));
        double free = arrangement.pictures().isEmpty() && isAlone
                ? area.height() - arrangement.column().height(words.blocks())
                : 0;
        shapes.addAll(arrangement
                .column()
                .shapes(words.blocks(), new Point(area.x(), area.y() + Math.min(2 * GAP, free / 4))));
        shapes.addAll(arrangement.pictures());
        return page(shapes, words);
    }

    private Page page(List<Shape> shapes, Words words) {
        Rect all = Rect.of(Point.ORIGIN, size);
        return new Page(
                size,
                List.of(new Page.Layer(all, new Picture(List.of(Figure.of("words", 0, all, shapes))))),
                (title.plain() + "\n" + words.plain()).strip());
    }
}
