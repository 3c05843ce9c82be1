package descent.export;

import descent.picture.compose.Slide;
import descent.picture.drawing.Palette;
import descent.picture.drawing.Size;
import descent.source.RefusalException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How exported pages look.
 *
 * @param slide the size of a page of several views, in pixels
 * @param scale multiplies the pixels of a raster format
 * @param perPage more than 1 makes contact sheets
 * @param treeFollows whether a large tree pans to the current node, and does not fold
 */
public record PageStyle(Palette palette, Size slide, double scale, int perPage, boolean treeFollows) {
    public static final PageStyle USUAL = new PageStyle(Palette.LIGHT, new Size(1920, 1080), 1, 1, false);

    private static final Pattern SIZE = Pattern.compile("(\\d{1,6})\\s*([x×:])\\s*(\\d{1,6})");

    /** Reads {@code 1280x720}, or a shape such as {@code 4:3}, which is then 1080 pixels high. */
    public static Size parseSize(String text) throws RefusalException {
        Matcher parts = SIZE.matcher(text.strip());
        if (parts.matches()) {
            Size size = new Size(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(3)));
            double shape = size.width() / size.height();
            if (shape >= 0.25 && shape <= 4) {
                return parts.group(2).equals(":") ? size.times(USUAL.slide.height() / size.height()) : size;
            }
        }
        throw new RefusalException(
                "Give the size as a shape such as 16:9 or 4:3, or in pixels such as 1280x720. Neither side may be more than 4 times the other.");
    }

    /** The size of a slide in a picture's units. */
    public Size room() {
        return Slide.sizeFor(slide);
    }

    double pixelsPerUnit() {
        return slide.height() / room().height();
    }

    /** Refuses a scale or a number of steps on a page that makes no sense. */
    public void check() throws RefusalException {
        if (!(scale > 0) || perPage < 1 || perPage > 100) {
            throw new RefusalException("The scale must be more than 0, and the steps on a page from 1 to 100.");
        }
    }
}
