package descent.picture.drawing;

import java.util.List;

/**
 * A finished picture: layers from back to front, each cut to its own rectangle.
 *
 * @param notes what it shows, in words
 */
public record Page(Size size, List<Layer> layers, String notes) {
    /** One pane's picture, in the page's coordinates. */
    public record Layer(Rect clip, Picture picture) {
        public Layer placed(ViewTransform transform) {
            return new Layer(transform.rect(clip), picture.placed(transform));
        }
    }
}
