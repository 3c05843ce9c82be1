package descent.picture.compose;

import descent.picture.View;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.picture.drawing.TextBlock;
import descent.picture.fonts.Typeface;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.List;

/**
 * What stands at the top of a slide.
 *
 * @param lead a line or two under the title; may be empty
 */
public record SlideHeading(StyledText title, StyledText lead) {
    public static final double TITLE_HEIGHT = 48;

    /** From the edge of the page to its text. */
    public static final double MARGIN = 25;

    private static final double TITLE = 28;
    /** Two lines of this size fit over the rule. */
    private static final double LONG_TITLE = 18;

    private static final double LEAD = 22;
    private static final double GAP = 8;
    private static final double COUNTER_WIDTH = 150;

    public static SlideHeading of(String title) {
        return new SlideHeading(StyledText.of(Prose.visible(title), Ink.TEXT, Typeface.SANS_BOLD), StyledText.EMPTY);
    }

    public double height(Size page) {
        return lead.isEmpty() ? TITLE_HEIGHT : lead(page).rect().bottom() + GAP / 2;
    }

    public List<Shape> shapes(Size page) {
        double right = page.width() - MARGIN;
        List<Shape> shapes = new ArrayList<>(List.of(
                title(right - MARGIN - COUNTER_WIDTH),
                new Shape.Line(MARGIN, TITLE_HEIGHT, right, TITLE_HEIGHT, Stroke.solid(Ink.BORDER, 1))));
        if (!lead.isEmpty()) {
            shapes.add(lead(page));
        }
        return shapes;
    }

    /** A long title gets smaller, then takes a second line, and only then is cut short. */
    private TextBlock title(double room) {
        double size = Math.max(LONG_TITLE, Math.min(TITLE, room / title.width(1)));
        size = title.wrapped(room, size).size() > 2 ? View.TEXT : size;
        StyledText shown = title;
        for (double length = 2 * room; shown.wrapped(room, size).size() > 2; length -= size) {
            shown = title.clipped(length, size);
        }
        return TextBlock.at(MARGIN, 0, room, TextBlock.Role.TITLE, List.of(TextBlock.Paragraph.of(shown, room, size)))
                .centredOn(TITLE_HEIGHT / 2 + 1);
    }

    private TextBlock lead(Size page) {
        double width = page.width() - 2 * MARGIN;
        return TextBlock.at(
                MARGIN,
                TITLE_HEIGHT + GAP,
                width,
                TextBlock.Role.OTHER,
                List.of(TextBlock.Paragraph.of(lead, width, LEAD)));
    }
}
