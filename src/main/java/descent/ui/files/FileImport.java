package descent.ui.files;

import descent.notation.LessonReader;
import descent.notation.writing.Tidy;
import descent.source.Prose;
import descent.source.TextFile;
import descent.ui.state.Document;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/** Brings files of other programs and encodings into the editor, and knows when saving would change what kind of file one is. */
public final class FileImport {

    private FileImport() {}

    /** A tool's file is converted, and then belongs to no file, so that Save cannot overwrite it. */
    public static Document.Origin read(Path file, FileKind kind, Optional<Charset> chosen) throws IOException {
        TextFile source = TextFile.read(file, chosen);
        if (source.text().length() > LessonReader.MOST_CHARACTERS) {
            throw new IOException("it is larger than 1 MB, which is the most that Descent reads");
        }
        Optional<Charset> encoding =
                Optional.of(source.charset()).filter(charset -> !charset.equals(StandardCharsets.UTF_8));
        Optional<String> converted = kind == FileKind.GRAMMAR ? Tidy.ofToolFormat(source.text()) : Optional.empty();
        return new Document.Origin(
                String.valueOf(file.getFileName()),
                Optional.of(file).filter(any -> converted.isEmpty()),
                converted.orElse(source.text()),
                encoding,
                converted.map(any -> file));
    }

    /** Whether opening it would need no message. */
    public static boolean canRead(Path file) {
        try {
            read(file, FileKind.of(file), Optional.empty());
            return true;
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** What saving the text over the file that it came from would change, beyond the edits. */
    static Optional<String> changeOfFormat(Document.Origin origin, FileKind kind, String text) {
        if (kind == FileKind.GRAMMAR
                && !origin.name().endsWith(kind.extension)
                && LessonReader.read(origin.text()).isForeign()
                && !LessonReader.read(text).isForeign()) {
            return Optional.of(
                    "The file is in another notation, and the text is now in Descent's. The program that it was written for may no longer read it.");
        }
        return origin.encoding().map(charset -> "The file is " + charset + " text, and Descent saves UTF-8.");
    }

    /** A telling line of the file as that encoding reads it, if it can. */
    static Optional<String> sample(Path file, Charset charset) {
        try {
            String text = TextFile.read(file, Optional.of(charset)).text();
            return Optional.of(Prose.excerpt(text.lines()
                    .filter(line -> line.chars().anyMatch(c -> c > '~'))
                    .findFirst()
                    .orElse(text)
                    .strip()));
        } catch (IOException notThatEncoding) {
            return Optional.empty();
        }
    }
}
