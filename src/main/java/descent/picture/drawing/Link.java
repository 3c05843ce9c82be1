package descent.picture.drawing;

import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Makes a figure answer to the pointer.
 *
 * @param step where a click goes, if anywhere
 * @param example what a click runs, if anything
 * @param option which of a question's options a click picks, if any
 * @param hint text that the figure had no room for; may be empty
 */
public record Link(
        HoverTarget subject, OptionalInt step, Optional<RunnableExample> example, OptionalInt option, String hint) {
    public static Link to(HoverTarget subject, int step) {
        return new Link(subject, OptionalInt.of(step), Optional.empty(), OptionalInt.empty(), "");
    }

    public static Link about(Symbol symbol) {
        return new Link(HoverTarget.of(symbol), OptionalInt.empty(), Optional.empty(), OptionalInt.empty(), "");
    }

    public static Link running(RunnableExample example) {
        return new Link(
                HoverTarget.of(Terminal.ERROR),
                OptionalInt.empty(),
                Optional.of(example),
                OptionalInt.empty(),
                "Run this in the stepper");
    }

    /** An option is its own subject, so that pointing at it outlines it alone. */
    public static Link picking(int option) {
        return new Link(
                HoverTarget.of(new Nonterminal(" " + option)),
                OptionalInt.empty(),
                Optional.empty(),
                OptionalInt.of(option),
                "");
    }

    public Link withHint(String text) {
        return new Link(subject, step, example, option, text);
    }

    public boolean isClickable() {
        return step.isPresent() || example.isPresent() || option.isPresent();
    }
}
