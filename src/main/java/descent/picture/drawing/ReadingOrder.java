package descent.picture.drawing;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Orders the runs of a line that has right-to-left text. Whatever paints a run orders the letters within it. */
public final class ReadingOrder {
    /** Tells a painter, which sees one run alone, that the spaces and signs at its ends run from the right too. */
    private static final String RIGHT_TO_LEFT_MARK = "\u200F";

    private ReadingOrder() {}

    public static boolean hasRightToLeft(String text) {
        return text.chars().anyMatch(c -> c >= 0x590) && Bidi.requiresBidi(text.toCharArray(), 0, text.length());
    }

    public static boolean startsAtRight(StyledText text) {
        String plain = text.plain();
        return hasRightToLeft(plain) && !new Bidi(plain, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
    }

    /** The same line, with its runs as they stand from left to right. Code keeps its own direction. */
    static StyledText fromLeft(StyledText line, boolean startsAtRight) {
        if (!startsAtRight
                && line.runs().stream().noneMatch(run -> !run.face().isMono() && hasRightToLeft(run.text()))) {
            return line;
        }
        String directions = line.runs().stream()
                .map(run -> run.face().isMono() ? "x".repeat(run.text().length()) : run.text())
                .collect(Collectors.joining());
        Bidi bidi = new Bidi(directions, startsAtRight ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
        List<StyledText.Run> pieces = new ArrayList<>();
        byte[] levels = new byte[directions.length()];
        int offset = 0;
        for (StyledText.Run run : line.runs()) {
            for (int from = 0, to = 0; from < run.text().length(); from = to) {
                int level = bidi.getLevelAt(offset + from);
                while (to < run.text().length() && bidi.getLevelAt(offset + to) == level) {
                    to++;
                }
                String mark = level % 2 == 1 ? RIGHT_TO_LEFT_MARK : "";
                levels[pieces.size()] = (byte) level;
                pieces.add(run.with(mark + run.text().substring(from, to) + mark));
            }
            offset += run.text().length();
        }
        StyledText.Run[] ordered = pieces.toArray(StyledText.Run[]::new);
        Bidi.reorderVisually(levels, 0, ordered, 0, ordered.length);
        return new StyledText(List.of(ordered));
    }

    /** Whether a piece of a line that was ordered so must be painted by itself. */
    static boolean standsAlone(StyledText.Run run) {
        return run.text().startsWith(RIGHT_TO_LEFT_MARK);
    }
}
