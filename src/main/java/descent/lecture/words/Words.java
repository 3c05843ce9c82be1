package descent.lecture.words;

import descent.picture.drawing.Bitmap;
import descent.picture.drawing.StyledText;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a slide of text has under its heading. */
public record Words(List<Block> blocks, List<Illustration> pictures) {
    public static final Words NONE = new Words(List.of(), List.of());

    /** More than this would take too much of a scene's room. */
    private static final int LONGEST_LEAD = 140;

    /** A picture, and what it shows in words. */
    public record Illustration(Bitmap bitmap, String description) {}

    public boolean isEmpty() {
        return blocks.isEmpty() && pictures.isEmpty();
    }

    /** Its one short paragraph, if it has nothing else. */
    public Optional<StyledText> asLead() {
        return pictures.isEmpty()
                        && blocks.size() == 1
                        && blocks.get(0) instanceof Paragraph only
                        && only.depth() == 0
                        && only.text().plain().length() <= LONGEST_LEAD
                ? Optional.of(only.text())
                : Optional.empty();
    }

    public String plain() {
        return Stream.concat(
                        blocks.stream().flatMap(Block::plain), pictures.stream().map(Illustration::description))
                .collect(Collectors.joining("\n"));
    }
}
