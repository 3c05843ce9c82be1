package descent.picture;

import descent.picture.drawing.Point;
import descent.picture.drawing.Size;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** Another walkthrough's view, which numbers the steps in its own way. */
public interface BorrowedView extends View {
    View view();

    /** Gives the view's own number for a step. */
    IntUnaryOperator inner();

    @Override
    default Size natural(int step) {
        return view().natural(inner().applyAsInt(step));
    }

    @Override
    default Size extent(int step, Size window) {
        return view().extent(inner().applyAsInt(step), window);
    }

    @Override
    default Point follow(int step, Size window) {
        return view().follow(inner().applyAsInt(step), window);
    }

    @Override
    default Optional<TextTable> grid(int step) {
        return view().grid(inner().applyAsInt(step));
    }

    @Override
    default List<PreorderNode> preorderNodes(int step) {
        return view().preorderNodes(inner().applyAsInt(step));
    }

    @Override
    default boolean zooms() {
        return view().zooms();
    }
}
