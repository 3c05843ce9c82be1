package descent.lecture.words;

import descent.picture.drawing.StyledText;
import descent.picture.drawing.TextBlock;
import java.util.List;
import java.util.stream.Stream;

/**
 * Running text, or an item of a list.
 *
 * @param depth how many lists and quotations it is in
 * @param marker its bullet or number; may be empty
 * @param continues whether only a line break parts it from the one before
 */
public record Paragraph(StyledText text, int depth, String marker, boolean continues) implements Block {
    private static final int DEEPEST = 5;
    private static final int LONGEST_UNBROKEN = 20;
    private static final char NO_BREAK = '\u00A0';

    /** These are in ems. */
    private static final double INDENT = 1.5;

    private static final double GAP = 0.7;

    public static Paragraph of(StyledText text) {
        return new Paragraph(text, 0, "", false);
    }

    @Override
    public Setting set(double width, double size) {
        TextBlock block = TextBlock.at(0, 0, width, TextBlock.Role.OTHER, List.of(wrapped(width, size)));
        return new Setting(List.of(block), block.rect().height());
    }

    @Override
    public List<Block> halves(double width, double size) {
        List<StyledText> lines = wrapped(width, size).lines();
        int half = lines.size() / 2;
        StyledText space = StyledText.prose(" ");
        return half == 0
                ? List.of()
                : List.of(
                        new Paragraph(StyledText.join(space, lines.subList(0, half)), depth, marker, continues),
                        new Paragraph(StyledText.join(space, lines.subList(half, lines.size())), depth, "", true));
    }

    @Override
    public Stream<String> plain() {
        return Stream.of(text.plain());
    }

    /** The space above it, where something stands there. */
    double gap(double size) {
        return continues ? 0 : size * (depth > 1 ? GAP / 2 : GAP);
    }

    TextBlock.Paragraph wrapped(double width, double size) {
        double room = Math.min(depth, DEEPEST) * INDENT * size;
        double indent = Math.max(room, new TextBlock.Paragraph(text, List.of(), size, 0, 0, marker).hang());
        return new TextBlock.Paragraph(text, lines(width - indent, size), size, 0, indent, marker);
    }

    /** A short piece of code, such as a production, stays on one line. */
    private List<StyledText> lines(double width, double size) {
        return respaced(text, ' ', NO_BREAK).wrapped(width, size).stream()
                .map(line -> respaced(line, NO_BREAK, ' '))
                .toList();
    }

    private static StyledText respaced(StyledText text, char from, char to) {
        return new StyledText(text.runs().stream()
                .map(run -> run.face().isMono() && run.text().length() <= LONGEST_UNBROKEN
                        ? new StyledText.Run(run.text().replace(from, to), run.ink(), run.face())
                        : run)
                .toList());
    }
}
