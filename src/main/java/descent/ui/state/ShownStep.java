package descent.ui.state;

import descent.parser.trace.ParserState;
import descent.picture.Walkthrough;
import java.util.Optional;

/** A walkthrough at one of its steps: all that the panes need in order to draw. */
public record ShownStep(Walkthrough walkthrough, int step) {
    /** The step at which a walkthrough's run has made so many moves of the stack machine. */
    static int after(int moves, Walkthrough walkthrough) {
        return walkthrough
                .run()
                .filter(run -> moves > 0 && !run.rows().isEmpty())
                .map(run -> walkthrough.stepOf(
                        run.rows().get(Math.min(moves, run.rows().size()) - 1).step()))
                .orElse(0);
    }

    /** That of its run, if it shows one. */
    public Optional<ParserState> state() {
        return walkthrough.run().map(run -> run.at(walkthrough.traceStep(step)));
    }

    public boolean isAtEnd() {
        return step == walkthrough.length();
    }
}
