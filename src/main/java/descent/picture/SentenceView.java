package descent.picture;

import descent.picture.drawing.Figure;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Size;
import descent.picture.drawing.StyledText;
import descent.picture.drawing.TextBlock;
import descent.picture.drawing.Viewport;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** A step's sentence. It takes one line where every sentence of the walkthrough fits on one, and more where not. */
final class SentenceView implements FittedView {
    private static final double SIZE = 20;
    /** A sentence that would take a further line is set this much smaller first. */
    private static final double SQUEEZED = 17;

    private static final double MARGIN = 11;
    private static final double LEADING = TextBlock.LEADING;
    private static final double PADDING = 3;
    private static final double NATURAL_WIDTH = 1000;
    private static final int MOST_SAMPLED = 400;

    private final int length;
    private final IntFunction<StyledText> sentences;
    /** Found when room is first asked for, which the window never does. */
    private volatile List<StyledText> longest = List.of();

    SentenceView(int length, IntFunction<StyledText> sentences) {
        this.length = length;
        this.sentences = sentences;
    }

    @Override
    public Form form(Room room) {
        if (longest.isEmpty()) {
            longest = RowsView.spread(length, MOST_SAMPLED)
                    .mapToObj(sentences)
                    .map(sentence -> Map.entry(sentence.width(1), sentence))
                    .sorted(Map.Entry.comparingByKey(Comparator.reverseOrder()))
                    .limit(5)
                    .map(Map.Entry::getValue)
                    .toList();
        }
        int lines = longest.stream()
                .mapToInt(sentence ->
                        sentence.wrapped(room.width() - 2 * MARGIN, SQUEEZED).size())
                .max()
                .orElse(1);
        // A sentence that was not looked at may be longer, and has room at the smallest size.
        int kept = Math.max(lines, length > MOST_SAMPLED ? 2 : 1);
        double height = Math.max(Math.min(kept, 2) * SIZE, kept * SQUEEZED) * LEADING + 2 * PADDING;
        return new Form(this, new Size(room.width(), Math.min(room.height(), height)), 0, true);
    }

    @Override
    public Size natural(int step) {
        double width = Math.min(NATURAL_WIDTH, sentences.apply(step).width(SIZE) + 2 * MARGIN + 1);
        return new Size(width, lines(sentences.apply(step), width, SIZE).size() * SIZE * LEADING + 2 * MARGIN);
    }

    /** A long sentence is set smaller, down to the smallest size, before any of it is dropped. */
    @Override
    public Picture draw(int step, Viewport viewport) {
        Rect area = viewport.area();
        StyledText sentence = sentences.apply(step);
        double size = SIZE;
        while (size > TEXT && lines(sentence, area.width(), size).size() > fitting(area, size)) {
            size--;
        }
        List<StyledText> all = lines(sentence, area.width(), size);
        int count = Math.min(all.size(), fitting(area, size));
        List<StyledText> shown = new ArrayList<>(all.subList(0, count));
        if (count < all.size()) {
            shown.set(
                    count - 1,
                    all.get(count - 1)
                            .then(StyledText.SPACE)
                            .then(all.get(count))
                            .clipped(area.width() - 2 * MARGIN, size));
        }
        StyledText text = count < all.size() ? StyledText.join(StyledText.prose(" "), shown) : sentence;
        TextBlock block = TextBlock.at(
                area.x() + MARGIN,
                0,
                area.width() - 2 * MARGIN,
                TextBlock.Role.OTHER,
                List.of(new TextBlock.Paragraph(text, shown, size, 0, 0, "")));
        return new Picture(List.of(Figure.of("sentence", 0, area, List.of(block.centredOn(area.centreY())))));
    }

    private static int fitting(Rect area, double size) {
        return Math.max(1, (int) ((area.height() - PADDING) / (size * LEADING)));
    }

    private static List<StyledText> lines(StyledText sentence, double width, double size) {
        return sentence.wrapped(width - 2 * MARGIN, size);
    }
}
