package descent.ui;

import descent.picture.Story;
import descent.picture.parse.ParseStory;
import java.util.Optional;

/** A story at one of its steps: all that the panes need in order to draw. */
record Showing(Story story, int step) {
    Optional<ParseStory> parse() {
        return Optional.of(story).filter(ParseStory.class::isInstance).map(ParseStory.class::cast);
    }

    boolean isAtEnd() {
        return step == story.length();
    }
}
