package descent.picture.drawing;

import descent.grammar.Nonterminal;
import descent.parser.trace.Step;
import descent.parser.trace.Trace;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An example that can be run in the stepper.
 *
 * @param position the token at which the run becomes interesting
 * @param rule the function in which it does, if there is one
 */
public record RunnableExample(String name, String input, int position, Optional<Nonterminal> rule) {
    /** The step to open the run at. */
    public int stepIn(Trace trace) {
        return IntStream.rangeClosed(1, trace.length())
                .filter(number -> trace.at(number).position() == position
                        && rule.equals(Optional.of(trace.at(number).frame().symbol())))
                .boxed()
                .min(Comparator.comparing(number -> !(trace.step(number) instanceof Step.Peek)))
                .orElse(0);
    }
}
