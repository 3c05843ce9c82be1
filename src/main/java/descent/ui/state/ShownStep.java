package descent.ui.state;

import descent.picture.Walkthrough;
import descent.picture.parse.ParseWalkthrough;
import java.util.Optional;

/** A walkthrough at one of its steps: all that the panes need in order to draw. */
public record ShownStep(Walkthrough walkthrough, int step) {
    public Optional<ParseWalkthrough> parse() {
        return Optional.of(walkthrough)
                .filter(ParseWalkthrough.class::isInstance)
                .map(ParseWalkthrough.class::cast);
    }

    public boolean isAtEnd() {
        return step == walkthrough.length();
    }
}
