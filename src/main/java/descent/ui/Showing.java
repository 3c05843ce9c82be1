package descent.ui;

import descent.parser.Moment;
import descent.picture.Story;

/** A story at one of its steps: all that the panes need in order to draw. */
record Showing(Story story, int step) {
    Moment moment() {
        return story.trace().at(step);
    }

    boolean isAtEnd() {
        return step == story.length();
    }
}
