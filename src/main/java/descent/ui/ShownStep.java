package descent.ui;

import descent.picture.Walkthrough;
import descent.picture.parse.ParseWalkthrough;
import java.util.Optional;

/** A walkthrough at one of its steps: all that the panes need in order to draw. */
record ShownStep(Walkthrough walkthrough, int step) {
    Optional<ParseWalkthrough> parse() {
        return Optional.of(walkthrough)
                .filter(ParseWalkthrough.class::isInstance)
                .map(ParseWalkthrough.class::cast);
    }

    boolean isAtEnd() {
        return step == walkthrough.length();
    }
}
