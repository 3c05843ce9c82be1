package descent.picture.drawing;

import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Makes a figure answer to the pointer.
 *
 * @param click what a click does, if anything
 * @param hint text that the figure had no room for; may be empty
 */
public record Link(HoverTarget subject, Optional<Click> click, String hint) {
    /** What a click can do. */
    public sealed interface Click {}

    /** Goes to a step. */
    public record GoTo(int step) implements Click {}

    /** Runs an example in the stepper. */
    public record Run(RunnableExample example) implements Click {}

    /** Picks one of a question's options. */
    public record Pick(int option) implements Click {}

    /** Folds the subtree under a node of a drawn tree, or unfolds it. */
    public record Fold(int node, boolean unfolds) implements Click {}

    public static Link to(HoverTarget subject, int step) {
        return new Link(subject, Optional.of(new GoTo(step)), "");
    }

    public static Link about(Symbol symbol) {
        return new Link(HoverTarget.of(symbol), Optional.empty(), "");
    }

    public static Link running(RunnableExample example) {
        return new Link(HoverTarget.of(Terminal.ERROR), Optional.of(new Run(example)), "Run this in the stepper");
    }

    public static Link picking(int option) {
        return alone(new Pick(option), "");
    }

    public static Link folding(int node, boolean unfolds) {
        return alone(new Fold(node, unfolds), unfolds ? "Unfold" : "Fold");
    }

    public Link withHint(String text) {
        return new Link(subject, click, text);
    }

    /** The step that a click goes to, if it goes to one. */
    public OptionalInt step() {
        return click.orElse(null) instanceof GoTo goTo ? OptionalInt.of(goTo.step()) : OptionalInt.empty();
    }

    /** Its own subject, so that pointing at it outlines it alone. */
    private static Link alone(Click click, String hint) {
        return new Link(HoverTarget.of(new Nonterminal(" " + click)), Optional.of(click), hint);
    }
}
