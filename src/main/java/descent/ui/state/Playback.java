package descent.ui.state;

import descent.picture.StepSize;
import descent.picture.Walkthrough;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;

/** Owns the step on show, and whether it is playing. It has no clock: an {@code AnimationClock} makes it tick. */
public final class Playback {
    public static final List<Double> SPEEDS = List.of(0.25, 0.5, 1.0, 2.0, 4.0, 16.0);

    private final ReadOnlyObjectWrapper<Optional<ShownStep>> shownStep = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
    private final ObjectProperty<Double> speed = new SimpleObjectProperty<>(1.0);
    private final ObjectProperty<StepSize> stepSize = new SimpleObjectProperty<>(StepSize.EVERY);

    public ObjectProperty<StepSize> stepSize() {
        return stepSize;
    }

    public ReadOnlyObjectProperty<Optional<ShownStep>> shownStep() {
        return shownStep.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty playing() {
        return playing.getReadOnlyProperty();
    }

    /** As a multiple of the usual pace. */
    public ObjectProperty<Double> speed() {
        return speed;
    }

    public Optional<Walkthrough> walkthrough() {
        return shownStep.get().map(ShownStep::walkthrough);
    }

    public int step() {
        return shownStep.get().map(ShownStep::step).orElse(0);
    }

    /** A property that holds while there is something on show, and it passes the test. */
    public BooleanExpression when(Predicate<ShownStep> test) {
        return Bindings.createBooleanBinding(() -> shownStep.get().filter(test).isPresent(), shownStep);
    }

    /** Calls the listener now and at every change, with what is on show. */
    public void follow(Consumer<Optional<ShownStep>> listener) {
        shownStep.addListener((property, was, now) -> listener.accept(now));
        listener.accept(shownStep.get());
    }

    /** Calls the listener when another walkthrough, or none, comes on show. */
    public void onNewWalkthrough(Consumer<Optional<Walkthrough>> listener) {
        shownStep.addListener((property, was, now) -> {
            if (!now.map(ShownStep::walkthrough).equals(was.map(ShownStep::walkthrough))) {
                listener.accept(now.map(ShownStep::walkthrough));
            }
        });
    }

    public void clear() {
        playing.set(false);
        shownStep.set(Optional.empty());
    }

    /** With no opening it keeps the step's number; someone who was looking at the end of a run goes on seeing the end. */
    public void replace(Walkthrough walkthrough, OptionalInt opening) {
        boolean wasAtEnd = shownStep.get().filter(ShownStep::isAtEnd).isPresent();
        playing.set(false);
        shownStep.set(Optional.of(new ShownStep(
                walkthrough,
                Math.min(walkthrough.length(), opening.orElse(wasAtEnd ? walkthrough.length() : step())))));
    }

    public void goTo(int step) {
        playing.set(false);
        move(step);
    }

    public void first() {
        goTo(0);
    }

    public void back() {
        goTo(nextStop(-1));
    }

    public void forward() {
        goTo(nextStop(1));
    }

    public void last() {
        goTo(Integer.MAX_VALUE);
    }

    public void over() {
        shownStep.get().ifPresent(now -> goTo(now.walkthrough().stepOver(now.step())));
    }

    public void out() {
        shownStep.get().ifPresent(now -> goTo(now.walkthrough().stepOut(now.step())));
    }

    /** At the end of a run, playing starts it again. */
    public void playOrPause() {
        if (playing.get()) {
            playing.set(false);
            return;
        }
        shownStep.get().ifPresent(now -> {
            playing.set(true);
            if (now.isAtEnd()) {
                move(0);
            } else {
                tick();
            }
        });
    }

    public void tick() {
        move(nextStop(1));
        if (shownStep.get().filter(ShownStep::isAtEnd).isPresent()) {
            playing.set(false);
        }
    }

    public void changeSpeed(int notches) {
        speed.set(SPEEDS.get(Math.max(0, Math.min(SPEEDS.size() - 1, SPEEDS.indexOf(speed.get()) + notches))));
    }

    private int nextStop(int direction) {
        return walkthrough()
                .map(walkthrough -> walkthrough.nextStop(step(), direction, stepSize.get()))
                .orElse(0);
    }

    private void move(int step) {
        walkthrough()
                .map(walkthrough -> new ShownStep(walkthrough, Math.max(0, Math.min(walkthrough.length(), step))))
                .filter(next -> next.step() != step())
                .ifPresent(next -> shownStep.set(Optional.of(next)));
    }
}
