package descent.picture;

import java.util.List;

/** A finished picture of one step: layers from back to front, each cut to its own rectangle. */
public record Page(Size size, List<Layer> layers) {
    /** One pane's picture, in the page's coordinates. */
    public record Layer(Rect clip, Picture picture) {}
}
