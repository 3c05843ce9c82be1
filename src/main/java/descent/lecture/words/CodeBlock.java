package descent.lecture.words;

import descent.picture.View;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.picture.drawing.TextBlock;
import descent.picture.fonts.Typeface;
import java.util.List;
import java.util.stream.Stream;

/** Lines of code on a tinted ground. They get smaller before they wrap. */
public record CodeBlock(List<String> lines) implements Block {
    private static final double PADDING = 12;

    @Override
    public Setting set(double width, double size) {
        double room = width - 2 * PADDING;
        double longest = lines.stream()
                .mapToDouble(line -> Typeface.MONO.width(line, 1))
                .max()
                .orElse(1);
        double fitted = Math.max(View.TEXT, Math.min(size, room / longest));
        TextBlock text = TextBlock.at(
                PADDING,
                PADDING,
                room,
                TextBlock.Role.OTHER,
                lines.stream()
                        .map(line -> TextBlock.Paragraph.of(StyledText.code(line), room, fitted))
                        .toList());
        Rect ground = new Rect(0, 0, width, text.rect().height() + 2 * PADDING);
        return new Setting(
                List.of(new Shape.Box(ground, 6, Ink.DESK, Stroke.solid(Ink.BORDER, 1)), text), ground.height());
    }

    @Override
    public List<Block> halves(double width, double size) {
        int half = lines.size() / 2;
        return half == 0
                ? List.of()
                : List.of(new CodeBlock(lines.subList(0, half)), new CodeBlock(lines.subList(half, lines.size())));
    }

    @Override
    public Stream<String> plain() {
        return lines.stream();
    }
}
