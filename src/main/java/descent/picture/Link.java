package descent.picture;

import descent.grammar.Symbol;
import java.util.OptionalInt;

/**
 * Makes a figure answer to the pointer.
 *
 * @param step where a click goes, if anywhere
 * @param hint text that the figure had no room for; may be empty
 */
public record Link(Subject subject, OptionalInt step, String hint) {
    static Link to(Subject subject, int step) {
        return new Link(subject, OptionalInt.of(step), "");
    }

    static Link about(Symbol symbol) {
        return new Link(Subject.of(symbol), OptionalInt.empty(), "");
    }

    Link withHint(String text) {
        return new Link(subject, step, text);
    }
}
