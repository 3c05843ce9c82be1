package descent.notation.editing;

import descent.notation.LessonReader;
import descent.notation.editing.LessonLine.Kind;
import descent.notation.tools.ToolFormat;
import descent.notation.writing.InputDirectiveWriter;
import descent.source.RefusalException;
import descent.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A lesson's title, note and inputs, as a form shows them. The title and the note have no line breaks. */
public record LessonDetails(String title, String note, List<Input> inputs) {
    private static final int NOTE_COLUMNS = 60;

    /** An input to run, or one that the grammar should accept or reject. */
    public record Input(Kind kind, String text) {
        private String written() {
            return InputDirectiveWriter.of(kind.directive(), text);
        }
    }

    public LessonDetails {
        title = onOneLine(title);
        note = onOneLine(note);
        inputs = List.copyOf(inputs);
    }

    public static LessonDetails of(String text) {
        List<LessonLine> lines = LessonLine.in(text);
        return new LessonDetails(
                joined(lines, Kind.TITLE),
                joined(lines, Kind.NOTE),
                lines.stream()
                        .filter(line -> line.kind().isInput())
                        .map(line -> new Input(line.kind(), line.value()))
                        .toList());
    }

    /** The text with these details in place of its own. Lines that need no change stay as they were written. */
    public String writtenInto(String text) throws RefusalException {
        LessonDetails old = of(text);
        if (equals(old)) {
            return text;
        }
        if (ToolFormat.of(text).isPresent()) {
            throw new RefusalException(
                    "This text is in another program's format, which has no place for a lesson. Tidy converts it.");
        }
        String result = text;
        if (!inputs.equals(old.inputs)) {
            result = put(result, Kind::isInput, inputLines(text, old), Kind.INPUT);
        }
        if (!note.equals(old.note)) {
            result = put(result, Kind.NOTE::equals, noteLines(), Kind.NOTE);
        }
        if (!title.equals(old.title)) {
            List<String> line = title.isEmpty() ? List.of() : List.of(Kind.TITLE.directive() + " " + title);
            result = put(result, Kind.TITLE::equals, line, Kind.TITLE);
        }
        if (!equals(of(result))) {
            throw new RefusalException(
                    "These lines would not read back as they are. Look for a block of lines that is not closed.");
        }
        Optional<List<Object>> rules = rulesOf(text);
        if (rules.isPresent() && !rules.equals(rulesOf(result))) {
            throw new RefusalException("With these lines, the notation of the rules would be guessed differently."
                    + " Grammar > Tidy settles it; after that they can be added.");
        }
        return result;
    }

    private static Optional<List<Object>> rulesOf(String text) {
        return LessonReader.read(text).lesson().map(LessonShape::ofRules);
    }

    private List<String> inputLines(String text, LessonDetails old) {
        List<Span> spans = spans(LessonLine.in(text), Kind::isInput);
        return inputs.stream()
                .map(input -> old.inputs.contains(input)
                        ? spans.get(old.inputs.indexOf(input)).of(text)
                        : input.written())
                .toList();
    }

    /** A line breaks only at a single space, since that is what joins the lines again, and never before a quote. */
    private List<String> noteLines() {
        List<String> lines = new ArrayList<>();
        for (String word : note.isEmpty() ? new String[0] : note.split("(?<=\\S) (?=[^\\s\"])", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && lines.get(last).length() + word.length() < NOTE_COLUMNS) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(Kind.NOTE.directive() + " " + word);
            }
        }
        return lines;
    }

    /** The new lines take the old ones' places, one for one, so that comments between them stay where they are. */
    private static String put(String text, Predicate<Kind> group, List<String> lines, Kind kind) {
        List<LessonLine> all = LessonLine.in(text);
        List<Span> places = spans(all, group);
        if (places.isEmpty()) {
            return inserted(text, all, String.join("\n", lines), kind);
        }
        StringBuilder result = new StringBuilder(text);
        for (int i = places.size() - 1; i >= 0; i--) {
            Span place = places.get(i);
            if (i >= lines.size()) {
                result.delete(place.start(), Math.min(result.length(), place.end() + 1));
            } else {
                int end = i == places.size() - 1 ? lines.size() : i + 1;
                result.replace(place.start(), place.end(), String.join("\n", lines.subList(i, end)));
            }
        }
        return result.toString();
    }

    /** The title goes before the note, and that before the inputs. A first lesson line goes at the end. */
    private static String inserted(String text, List<LessonLine> all, String lines, Kind kind) {
        if (all.isEmpty()) {
            return text + (text.endsWith("\n\n") ? "" : text.endsWith("\n") ? "\n" : "\n\n") + lines + "\n";
        }
        List<Span> later = spans(all, other -> other.compareTo(kind) > 0);
        return (later.isEmpty()
                        ? new StringBuilder(text)
                                .insert(all.get(all.size() - 1).span().end(), "\n" + lines)
                        : new StringBuilder(text).insert(later.get(0).start(), lines + "\n"))
                .toString();
    }

    private static List<Span> spans(List<LessonLine> lines, Predicate<Kind> group) {
        return lines.stream()
                .filter(line -> group.test(line.kind()))
                .map(LessonLine::span)
                .toList();
    }

    private static String joined(List<LessonLine> lines, Kind kind) {
        return lines.stream()
                .filter(line -> line.kind() == kind)
                .map(LessonLine::value)
                .collect(Collectors.joining("\n"));
    }

    private static String onOneLine(String prose) {
        return prose.lines().map(String::strip).filter(line -> !line.isEmpty()).collect(Collectors.joining(" "));
    }
}
