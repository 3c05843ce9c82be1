package descent.picture.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** Text in several colours and faces. */
public record StyledText(List<Run> runs) {
    /** A stretch in one colour and face. */
    public record Run(String text, Ink ink, Typeface face) {
        Run with(String other) {
            return new Run(other, ink, face);
        }
    }

    public static final StyledText EMPTY = new StyledText(List.of());
    public static final StyledText ELLIPSIS = code("…", Ink.MUTED);
    public static final StyledText SPACE = code(" ");

    /** From the middle of a line of text to its baseline, in ems. */
    private static final double BASELINE = 0.35;

    /** Rounding must not cost a phrase that fits exactly its last letter. */
    private static final double SLACK = 0.01;

    public static StyledText of(String text, Ink ink, Typeface face) {
        return new StyledText(List.of(new Run(text, ink, face)));
    }

    public static StyledText code(String text, Ink ink) {
        return of(text, ink, Typeface.MONO);
    }

    public static StyledText code(String text) {
        return code(text, Ink.TEXT);
    }

    /** English, with a phrase in place of each {@code %s}. */
    public static StyledText prose(String template, StyledText... parts) {
        return fill(template, Typeface.SANS, parts);
    }

    /** Code, with a phrase in place of each {@code %s}. */
    public static StyledText source(String template, StyledText... parts) {
        return fill(template, Typeface.MONO, parts);
    }

    private static StyledText fill(String template, Typeface face, StyledText... parts) {
        List<Run> runs = new ArrayList<>();
        String[] between = template.split("%s", -1);
        for (int i = 0; i < between.length; i++) {
            if (!between[i].isEmpty()) {
                runs.add(new Run(between[i], Ink.TEXT, face));
            }
            if (i + 1 < between.length) {
                runs.addAll(parts[i].runs);
            }
        }
        return new StyledText(runs);
    }

    /** Joins the parts that are not empty. */
    public static StyledText join(StyledText separator, List<StyledText> parts) {
        List<Run> runs = new ArrayList<>();
        for (StyledText part : parts) {
            if (!runs.isEmpty() && !part.isEmpty()) {
                runs.addAll(separator.runs);
            }
            runs.addAll(part.runs);
        }
        return new StyledText(runs);
    }

    public StyledText then(StyledText next) {
        return join(EMPTY, List.of(this, next));
    }

    public boolean isEmpty() {
        return runs.isEmpty();
    }

    public StyledText inked(Ink ink) {
        return new StyledText(
                runs.stream().map(run -> new Run(run.text(), ink, run.face())).toList());
    }

    public StyledText bold() {
        return new StyledText(runs.stream()
                .map(run ->
                        new Run(run.text(), run.ink(), run.face().isMono() ? Typeface.MONO_BOLD : Typeface.SANS_BOLD))
                .toList());
    }

    public String plain() {
        return runs.stream().map(Run::text).collect(Collectors.joining());
    }

    public double width(double size) {
        double width = 0;
        for (Run run : runs) {
            width += run.face().width(run.text(), size);
        }
        return width;
    }

    /** This, or as much of its start as fits with an ellipsis after it. */
    public StyledText clipped(double room, double size) {
        if (width(size) <= room + SLACK) {
            return this;
        }
        // Half of a name could be taken for another name, so the run that was cut goes whole, unless it is the only
        // one.
        List<Run> kept = head(room - ELLIPSIS.width(size), size).runs;
        return new StyledText(kept.size() > 1 ? kept.subList(0, kept.size() - 1) : kept).then(ELLIPSIS);
    }

    /** This, or as much of its end as fits with an ellipsis before it. */
    public StyledText clippedAtStart(double room, double size) {
        return reversed().clipped(room, size).reversed();
    }

    /** Lines broken at spaces, and inside a word only where it is longer than a line. */
    public List<StyledText> wrapped(double room, double size) {
        if (width(size) <= room + SLACK) {
            return List.of(this);
        }
        List<StyledText> lines = new ArrayList<>();
        StyledText line = EMPTY;
        for (StyledText word : words()) {
            if (!line.isEmpty() && line.width(size) + word.withoutEndSpace().width(size) > room + SLACK) {
                lines.add(line.withoutEndSpace());
                line = EMPTY;
            }
            line = line.then(word);
            while (line.withoutEndSpace().width(size) > Math.max(room, 2 * size) + SLACK) {
                StyledText piece = line.head(Math.max(room, 2 * size), size);
                lines.add(piece);
                line = line.after(piece.plain().length());
            }
        }
        lines.add(line);
        return lines;
    }

    /** Set from the left, with the middle of the line at that height. */
    public List<Shape> at(double left, double middle, double size) {
        List<Shape> shapes = new ArrayList<>();
        double x = left;
        for (Run run : merged()) {
            if (!run.text().isBlank()) {
                shapes.add(new Shape.Glyphs(x, middle + BASELINE * size, run.text(), run.face(), size, run.ink()));
            }
            x += run.face().width(run.text(), size);
        }
        return shapes;
    }

    public List<Shape> centredAt(double centre, double middle, double size) {
        return at(centre - width(size) / 2, middle, size);
    }

    public List<Shape> endingAt(double right, double middle, double size) {
        return at(right - width(size), middle, size);
    }

    /** Neighbours of one style become one run, so that text in a file can be searched and selected whole. */
    private List<Run> merged() {
        List<Run> merged = new ArrayList<>();
        for (Run run : runs) {
            Run last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last != null
                    && last.face() == run.face()
                    && (last.ink() == run.ink() || run.text().isBlank())) {
                merged.set(merged.size() - 1, last.with(last.text() + run.text()));
            } else {
                merged.add(run);
            }
        }
        return merged;
    }

    private StyledText head(double room, double size) {
        List<Run> kept = new ArrayList<>();
        double used = 0;
        for (Run run : runs) {
            for (int i = 0; i < run.text().length(); i = run.text().offsetByCodePoints(i, 1)) {
                used += run.face().width(Character.toString(run.text().codePointAt(i)), size);
                if (used > room + SLACK) {
                    kept.add(run.with(run.text().substring(0, i)));
                    return new StyledText(kept);
                }
            }
            kept.add(run);
        }
        return this;
    }

    private StyledText after(int characters) {
        List<Run> kept = new ArrayList<>();
        int toSkip = characters;
        for (Run run : runs) {
            if (toSkip < run.text().length()) {
                kept.add(run.with(run.text().substring(Math.max(0, toSkip))));
            }
            toSkip -= run.text().length();
        }
        return new StyledText(kept);
    }

    private StyledText reversed() {
        List<Run> backwards = new ArrayList<>();
        runs.forEach(run ->
                backwards.add(run.with(new StringBuilder(run.text()).reverse().toString())));
        Collections.reverse(backwards);
        return new StyledText(backwards);
    }

    /** Each with the space after it. */
    private List<StyledText> words() {
        List<StyledText> words = new ArrayList<>();
        StyledText word = EMPTY;
        for (Run run : runs) {
            for (String piece : run.text().split("(?<= )", -1)) {
                word = piece.isEmpty() ? word : word.then(of(piece, run.ink(), run.face()));
                if (piece.endsWith(" ")) {
                    words.add(word);
                    word = EMPTY;
                }
            }
        }
        words.add(word);
        return words;
    }

    private StyledText withoutEndSpace() {
        if (isEmpty()) {
            return this;
        }
        List<Run> trimmed = new ArrayList<>(runs);
        Run last = trimmed.remove(runs.size() - 1);
        trimmed.add(last.with(last.text().stripTrailing()));
        return new StyledText(trimmed);
    }
}
