package descent.picture.quiz;

import descent.grammar.ViewKind;
import descent.picture.Form;
import descent.picture.PreorderNode;
import descent.picture.Room;
import descent.picture.TextTable;
import descent.picture.TreeFolds;
import descent.picture.View;
import descent.picture.drawing.Link;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Size;
import descent.picture.drawing.Viewport;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** Another walkthrough's view at steps of one's own choosing, with no link that could lead to a later step or hint at it. */
record SpoilerFreeView(View inner, IntUnaryOperator local) implements View {
    @Override
    public Form form(Room room) {
        // The productions beside a quiz have no numbers to refer to.
        Form form = inner.form(new Room(
                room.width(), room.height(), room.least(), Set.of(ViewKind.TAPE), TreeFolds.NONE, OptionalInt.empty()));
        return form.showing(new SpoilerFreeView(form.view(), local));
    }

    @Override
    public boolean zooms() {
        return inner.zooms();
    }

    @Override
    public Size natural(int step) {
        return inner.natural(local.applyAsInt(step));
    }

    @Override
    public Size extent(int step, Size window) {
        return inner.extent(local.applyAsInt(step), window);
    }

    @Override
    public Point follow(int step, Size window) {
        return inner.follow(local.applyAsInt(step), window);
    }

    @Override
    public Picture draw(int step, Viewport viewport) {
        return new Picture(inner.draw(local.applyAsInt(step), viewport).figures().stream()
                .filter(figure -> !figure.shapes().isEmpty())
                .map(figure -> figure.link()
                        .map(link -> figure.linked(Link.about(link.subject().symbol())
                                .withHint(link.click().orElse(null) instanceof Link.Fold ? "" : link.hint())))
                        .orElse(figure))
                .toList());
    }

    @Override
    public Optional<TextTable> grid(int step) {
        return inner.grid(local.applyAsInt(step));
    }

    @Override
    public List<PreorderNode> preorderNodes(int step) {
        return inner.preorderNodes(local.applyAsInt(step));
    }
}
