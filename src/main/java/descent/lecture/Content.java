package descent.lecture;

import descent.lecture.scene.Scene;
import descent.lecture.words.Words;
import descent.picture.drawing.StyledText;

/** Something under a heading that has pages of its own. */
public sealed interface Content {
    /** Where it starts in the lecture's text. */
    int start();

    /** Text and pictures. */
    record Text(int start, Words words) implements Content {}

    /** A scene, under a short line that may be empty. */
    record Shown(int start, Scene scene, StyledText lead) implements Content {}

    /** A scene that cannot be shown, and why. */
    record Broken(int start, String reason) implements Content {}
}
