package descent.ui.files;

import descent.lecture.LectureReader;
import descent.source.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/** The two kinds of text that the window edits. One of each can be open. */
public enum FileKind {
    GRAMMAR(".grammar", "S -> a S | b\n\n%input a a b\n"),
    LECTURE(LectureReader.EXTENSION, """
# A new lecture

## A slide of words
- Each `##` starts a slide.
- *Add to lecture* brings a scene here from any lesson.

<!-- A comment is a note, which only the speaker sees. -->

## A scene
```descent
S -> a S | b
%input a a b
%steps all
```
""");

    public final String extension;
    final String starter;

    FileKind(String extension, String starter) {
        this.extension = extension;
        this.starter = starter;
    }

    /** A file that cannot be read is left to the opening of grammars, which says why. */
    public static FileKind of(Path file) {
        try {
            return LectureReader.isMarkdown(file)
                            && LectureReader.isLecture(file, TextFile.read(file).text())
                    ? LECTURE
                    : GRAMMAR;
        } catch (IOException unreadable) {
            return GRAMMAR;
        }
    }

    String noun() {
        return name().toLowerCase(Locale.ROOT);
    }
}
