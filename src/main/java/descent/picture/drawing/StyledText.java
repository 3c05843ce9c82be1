package descent.picture.drawing;

import descent.picture.fonts.Typeface;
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
    public static final double BASELINE = 0.35;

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
        return isEmpty() ? next : join(EMPTY, List.of(this, next));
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

    /** This, or as many of its first words as fit with an ellipsis after them. Half of a name could be taken for another name. */
    public StyledText clipped(double room, double size) {
        if (width(size) <= room + SLACK) {
            return this;
        }
        List<Run> kept = new ArrayList<>(head(room - ELLIPSIS.width(size), size).runs);
        if (!kept.isEmpty()) {
            Run cut = kept.remove(kept.size() - 1);
            kept.add(cut.with(cut.text().substring(0, cut.text().lastIndexOf(' ') + 1)));
        }
        return new StyledText(kept).then(ELLIPSIS);
    }

    /** The narrowest line in which it can be wrapped with no word broken. */
    public double longestWord(double size) {
        return words().stream()
                .mapToDouble(word -> word.withoutEndSpace().width(size))
                .max()
                .orElse(0);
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
        double used = 0;
        for (StyledText word : words()) {
            double bare = word.withoutEndSpace().width(size);
            if (!line.isEmpty() && used + bare > room + SLACK) {
                lines.add(line.withoutEndSpace());
                line = EMPTY;
                used = 0;
            }
            StyledText rest = word;
            while (bare > Math.max(room, 2 * size) + SLACK) {
                StyledText piece = rest.head(Math.max(room, 2 * size), size);
                lines.add(piece);
                rest = rest.after(piece.plain().length());
                bare = rest.withoutEndSpace().width(size);
            }
            line = line.then(rest);
            used += rest.width(size);
        }
        lines.add(line.withoutEndSpace());
        return lines;
    }

    /** The same, but text that needs several lines leaves room to indent them by that much. */
    public List<StyledText> hanging(double room, double indent, double size) {
        return width(size) <= room + SLACK ? List.of(this) : wrapped(room - indent, size);
    }

    /** The width of its first characters. */
    public double widthTo(int index, double size) {
        return width(size) - after(index).width(size);
    }

    /** Set from the left, with the middle of the line at that height. */
    public List<Shape> at(double left, double middle, double size) {
        List<Shape> shapes = new ArrayList<>();
        double x = left;
        for (Run run : merged()) {
            if (!run.text().isBlank()) {
                shapes.add(
                        new Shape.Glyphs(x, middle + BASELINE * size, run.text(), run.face(), size, run.ink(), false));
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

    /** Turned on end, so that it reads upwards from that height. */
    public List<Shape> upwardsFrom(double centre, double bottom, double size) {
        List<Shape> shapes = new ArrayList<>();
        double y = bottom;
        for (Run run : merged()) {
            shapes.add(new Shape.Glyphs(centre + BASELINE * size, y, run.text(), run.face(), size, run.ink(), true));
            y -= run.face().width(run.text(), size);
        }
        return shapes;
    }

    /** Neighbours of one style become one run, so that text in a file can be searched and selected whole. */
    public List<Run> merged() {
        List<Run> merged = new ArrayList<>();
        for (Run run : runs) {
            Run last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last != null
                    && last.face() == run.face()
                    && !ReadingOrder.standsAlone(last)
                    && !ReadingOrder.standsAlone(run)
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
            for (int from = 0, to; from < run.text().length(); from = to) {
                int space = run.text().indexOf(' ', from);
                to = space < 0 ? run.text().length() : space + 1;
                String piece = run.text().substring(from, to);
                word = word.then(of(piece, run.ink(), run.face()));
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
        if (isEmpty() || !runs.get(runs.size() - 1).text().endsWith(" ")) {
            return this;
        }
        List<Run> trimmed = new ArrayList<>(runs);
        Run last = trimmed.remove(runs.size() - 1);
        trimmed.add(last.with(last.text().stripTrailing()));
        return new StyledText(trimmed);
    }
}
