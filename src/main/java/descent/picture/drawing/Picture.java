package descent.picture.drawing;

import java.util.List;
import java.util.Optional;

/** Figures from back to front. */
public record Picture(List<Figure> figures) {
    public static final Picture BLANK = new Picture(List.of());

    public Picture placed(ViewTransform transform) {
        return new Picture(
                figures.stream().map(figure -> figure.placed(transform)).toList());
    }

    public void paint(Surface surface) {
        figures.forEach(figure -> figure.paint(surface));
    }

    public Optional<Link> linkAt(double x, double y) {
        return figures.stream()
                .filter(figure -> figure.bounds().contains(x, y))
                .flatMap(figure -> figure.link().stream())
                .reduce((behind, inFront) -> inFront);
    }

    public List<Figure> about(HoverTarget subject) {
        return figures.stream()
                .filter(figure -> figure.link()
                        .filter(link -> link.subject().matches(subject))
                        .isPresent())
                .toList();
    }
}
