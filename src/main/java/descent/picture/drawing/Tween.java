package descent.picture.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The frames between two pictures: what both have slides, what is new enters, and what is gone leaves. */
public final class Tween {
    /** A figure on its way, and how solid it is. */
    public record Pose(Figure figure, double opacity) {}

    private final Picture to;
    private final Point pan;
    private final Map<Figure.Key, Figure> before = new HashMap<>();
    private final List<Figure> leaving;

    /** @param pan how far the camera moves everything, for figures that are in only one of the pictures */
    public Tween(Picture from, Picture to, Point pan) {
        this.to = to;
        this.pan = pan;
        from.figures().forEach(figure -> before.put(figure.key(), figure));
        Set<Figure.Key> staying = to.figures().stream().map(Figure::key).collect(Collectors.toSet());
        leaving = from.figures().stream()
                .filter(figure -> !staying.contains(figure.key()))
                .toList();
    }

    /** The frame at a progress from 0 to 1. */
    public List<Pose> at(double progress) {
        double left = 1 - progress;
        List<Pose> poses = new ArrayList<>();
        if (left > 0) {
            leaving.forEach(figure -> poses.add(
                    partly(figure.placed(ViewTransform.shift(pan.x() * progress, pan.y() * progress)), left)));
        }
        for (Figure figure : to.figures()) {
            Figure old = before.getOrDefault(
                    figure.key(), figure.source().map(before::get).orElse(null));
            if (old == null) {
                poses.add(partly(figure.placed(ViewTransform.shift(-pan.x() * left, -pan.y() * left)), progress));
            } else {
                poses.add(new Pose(between(old, figure, left), 1));
            }
        }
        return poses;
    }

    /** A figure slides as a whole, but each end of a lone line goes its own way, so that an edge stays on its nodes. */
    private static Figure between(Figure old, Figure figure, double left) {
        if (old.shapes().size() == 1
                && figure.shapes().size() == 1
                && old.shapes().get(0) instanceof Shape.Line was
                && figure.shapes().get(0) instanceof Shape.Line line) {
            return figure.with(List.of(new Shape.Line(
                    line.x1() + (was.x1() - line.x1()) * left,
                    line.y1() + (was.y1() - line.y1()) * left,
                    line.x2() + (was.x2() - line.x2()) * left,
                    line.y2() + (was.y2() - line.y2()) * left,
                    line.stroke())));
        }
        return figure.placed(ViewTransform.shift(
                (old.bounds().centreX() - figure.bounds().centreX()) * left,
                (old.bounds().y() - figure.bounds().y()) * left));
    }

    private static Pose partly(Figure figure, double presence) {
        return switch (figure.entrance()) {
            case FADE -> new Pose(figure, presence);
            case DROP ->
                new Pose(
                        figure.placed(ViewTransform.shift(
                                0, (presence - 1) * figure.bounds().height())),
                        presence);
            case GROW -> {
                List<Shape> grown = figure.shapes().stream()
                        .map(shape -> shape instanceof Shape.Line line ? line.part(0, presence) : shape)
                        .toList();
                yield new Pose(figure.with(grown), 1);
            }
        };
    }
}
