package descent.ui.panes;

import descent.grammar.ViewKind;
import descent.picture.Room;
import descent.picture.TreeFolds;
import descent.picture.View;
import descent.picture.compose.Composer;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Size;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** How a pane chooses the form of its view and the size of its text. */
public interface PaneSizing {
    /** On a laptop, text may be this much smaller than the interface's own before a view gives anything up. */
    double LEAST = 0.9;

    /** A form, and the scale that it is drawn at. */
    record Choice(View form, double scale) {
        /** What a pane of that size shows of a step, while nobody has moved its camera. */
        public Picture picture(int step, Size pane) {
            Camera camera = new Camera();
            camera.aim(form, step, pane, scale);
            return form.draw(step, camera.viewport()).placed(camera.viewport().onto(0, 0));
        }
    }

    Choice choose(ViewKind kind, View view, Size pane, TreeFolds folds);

    /** For a strip, which is as high as its view needs. */
    static PaneSizing fixed(DoubleSupplier scale) {
        return (kind, view, pane, folds) -> new Choice(view, scale.getAsDouble());
    }

    /** Text grows with the pane, but not so far that neighbours look unrelated. */
    static PaneSizing fitting(DoubleSupplier zoom, Supplier<Set<ViewKind>> beside) {
        return (kind, view, pane, folds) -> {
            double roomy = Math.min(2, Math.max(1.05, Math.sqrt(pane.width() * pane.height()) / 400));
            Composer.Panel panel = new Composer(
                            LEAST * zoom.getAsDouble(), roomy * zoom.getAsDouble(), folds, OptionalInt.empty())
                    .fit(kind, view, pane, beside.get());
            return new Choice(panel.form().view(), panel.scale());
        };
    }

    /** As a slide has composed it, magnified to the screen. */
    static PaneSizing composed(Composer.Panel panel, double magnification) {
        Size window = panel.window();
        return (kind, view, pane, folds) -> new Choice(
                folds.isEmpty()
                        ? panel.form().view()
                        : view.form(Room.of(window, 1 / panel.scale(), folds)).view(),
                panel.scale() * magnification);
    }
}
