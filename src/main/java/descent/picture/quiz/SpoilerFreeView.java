package descent.picture.quiz;

import descent.grammar.ViewKind;
import descent.picture.BorrowedView;
import descent.picture.Form;
import descent.picture.Room;
import descent.picture.TreeFolds;
import descent.picture.View;
import descent.picture.drawing.Link;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Viewport;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** Another walkthrough's view at steps of one's own choosing, with no link that could lead to a later step or hint at it. */
record SpoilerFreeView(View view, IntUnaryOperator inner) implements BorrowedView {
    @Override
    public Form form(Room room) {
        // The productions beside a quiz have no numbers to refer to.
        Form form = view.form(new Room(
                room.width(), room.height(), room.least(), Set.of(ViewKind.TAPE), TreeFolds.NONE, OptionalInt.empty()));
        return form.showing(new SpoilerFreeView(form.view(), inner));
    }

    @Override
    public Picture draw(int step, Viewport viewport) {
        return new Picture(view.draw(inner.applyAsInt(step), viewport).figures().stream()
                .filter(figure -> !figure.shapes().isEmpty())
                .map(figure -> figure.link()
                        .map(link -> figure.linked(Link.about(link.subject().symbol())
                                .withHint(link.click().orElse(null) instanceof Link.Fold ? "" : link.hint())))
                        .orElse(figure))
                .toList());
    }
}
