package descent.ui;

import descent.picture.StepSize;
import descent.picture.Story;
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

/** Owns the step on show, and whether it is playing. It has no clock: a {@link Metronome} makes it tick. */
final class Playback {
    static final List<Double> SPEEDS = List.of(0.25, 0.5, 1.0, 2.0, 4.0, 16.0);

    private final ReadOnlyObjectWrapper<Optional<Showing>> showing = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
    private final ObjectProperty<Double> speed = new SimpleObjectProperty<>(1.0);
    private final ObjectProperty<StepSize> stepSize = new SimpleObjectProperty<>(StepSize.EVERY);

    ObjectProperty<StepSize> stepSize() {
        return stepSize;
    }

    ReadOnlyObjectProperty<Optional<Showing>> showing() {
        return showing.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty playing() {
        return playing.getReadOnlyProperty();
    }

    /** As a multiple of the usual pace. */
    ObjectProperty<Double> speed() {
        return speed;
    }

    Optional<Story> story() {
        return showing.get().map(Showing::story);
    }

    int step() {
        return showing.get().map(Showing::step).orElse(0);
    }

    /** A property that holds while there is something on show, and it passes the test. */
    BooleanExpression when(Predicate<Showing> test) {
        return Bindings.createBooleanBinding(() -> showing.get().filter(test).isPresent(), showing);
    }

    /** Calls the listener now and at every change, with what is on show. */
    void follow(Consumer<Optional<Showing>> listener) {
        showing.addListener((property, was, now) -> listener.accept(now));
        listener.accept(showing.get());
    }

    /** Calls the listener when another story, or none, comes on show. */
    void onNewStory(Consumer<Optional<Story>> listener) {
        showing.addListener((property, was, now) -> {
            if (!now.map(Showing::story).equals(was.map(Showing::story))) {
                listener.accept(now.map(Showing::story));
            }
        });
    }

    void clear() {
        playing.set(false);
        showing.set(Optional.empty());
    }

    /** With no opening it keeps the step's number; someone who was looking at the end of a run goes on seeing the end. */
    void replace(Story story, OptionalInt opening) {
        boolean wasAtEnd = showing.get().filter(Showing::isAtEnd).isPresent();
        playing.set(false);
        showing.set(Optional.of(
                new Showing(story, Math.min(story.length(), opening.orElse(wasAtEnd ? story.length() : step())))));
    }

    void goTo(int step) {
        playing.set(false);
        move(step);
    }

    void first() {
        goTo(0);
    }

    void back() {
        goTo(nextStop(-1));
    }

    void forward() {
        goTo(nextStop(1));
    }

    void last() {
        goTo(Integer.MAX_VALUE);
    }

    void over() {
        showing.get().ifPresent(now -> goTo(now.story().stepOver(now.step())));
    }

    void out() {
        showing.get().ifPresent(now -> goTo(now.story().stepOut(now.step())));
    }

    /** At the end of a run, playing starts it again. */
    void playOrPause() {
        if (playing.get()) {
            playing.set(false);
            return;
        }
        showing.get().ifPresent(now -> {
            playing.set(true);
            if (now.isAtEnd()) {
                move(0);
            } else {
                tick();
            }
        });
    }

    void tick() {
        move(nextStop(1));
        if (showing.get().filter(Showing::isAtEnd).isPresent()) {
            playing.set(false);
        }
    }

    void changeSpeed(int notches) {
        speed.set(SPEEDS.get(Math.max(0, Math.min(SPEEDS.size() - 1, SPEEDS.indexOf(speed.get()) + notches))));
    }

    private int nextStop(int direction) {
        return story().map(story -> story.nextStop(step(), direction, stepSize.get()))
                .orElse(0);
    }

    private void move(int step) {
        story().map(story -> new Showing(story, Math.max(0, Math.min(story.length(), step))))
                .filter(next -> next.step() != step())
                .ifPresent(next -> showing.set(Optional.of(next)));
    }
}
