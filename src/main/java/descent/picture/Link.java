package descent.picture;

import descent.grammar.Symbol;
import descent.grammar.Terminal;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Makes a figure answer to the pointer.
 *
 * @param step where a click goes, if anywhere
 * @param trial what a click runs, if anything
 * @param hint text that the figure had no room for; may be empty
 */
public record Link(Subject subject, OptionalInt step, Optional<Trial> trial, String hint) {
    static Link to(Subject subject, int step) {
        return new Link(subject, OptionalInt.of(step), Optional.empty(), "");
    }

    static Link about(Symbol symbol) {
        return new Link(Subject.of(symbol), OptionalInt.empty(), Optional.empty(), "");
    }

    static Link running(Trial trial) {
        return new Link(Subject.of(Terminal.ERROR), OptionalInt.empty(), Optional.of(trial), "Run this in the stepper");
    }

    Link withHint(String text) {
        return new Link(subject, step, trial, text);
    }

    public boolean isClickable() {
        return step.isPresent() || trial.isPresent();
    }
}
