package descent.notation.editing;

import descent.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The lesson lines of one text that an editor hides. Only {@link #all} hides a line, so one that is typed stays in
 * view; and a hidden line that an edit changes comes into view.
 *
 * @param hidden the spans of those {@link LessonLine}s, from the top
 */
public record Folds(String text, List<Span> hidden) {
    /** An editor lays out every hidden line that lies between two in view, however many there are. */
    static final int MOST_HIDDEN_LINES = 200;

    public static Folds none(String text) {
        return new Folds(text, List.of());
    }

    public static Folds all(String text) {
        List<Span> hidden = new ArrayList<>();
        long room = MOST_HIDDEN_LINES;
        for (LessonLine line : LessonLine.in(text)) {
            long height = line.span().of(text).lines().count();
            if (height <= room) {
                hidden.add(line.span());
                room -= height;
            }
        }
        return new Folds(text, List.copyOf(hidden));
    }

    /** Each stretch of hidden lines that has none in view between them. */
    public List<Span> runs() {
        List<Span> runs = new ArrayList<>();
        for (Span span : hidden) {
            int last = runs.size() - 1;
            if (last >= 0 && runs.get(last).end() + 1 == span.start()) {
                runs.set(last, runs.get(last).through(span));
            } else {
                runs.add(span);
            }
        }
        return runs;
    }

    /** The run in which a caret at that offset would be. */
    public Optional<Span> runAt(int offset) {
        return runs().stream().filter(run -> touch(run, Span.at(offset))).findFirst();
    }

    /** Without the runs that the span touches. */
    public Folds showing(Span span) {
        List<Span> opened = runs().stream().filter(run -> touch(run, span)).toList();
        return new Folds(
                text,
                hidden.stream()
                        .filter(line -> opened.stream().noneMatch(run -> touch(run, line)))
                        .toList());
    }

    /** A line stays hidden if it is still there, letter for letter, and is still a lesson line. */
    public Folds after(String edited) {
        if (hidden.isEmpty()) {
            return none(edited);
        }
        TextDifference difference = TextDifference.between(text, edited);
        List<Span> unclaimed = new ArrayList<>(hidden);
        List<Span> kept = new ArrayList<>();
        for (LessonLine line : LessonLine.in(edited)) {
            Span now = line.span();
            unclaimed.stream()
                    .filter(was ->
                            mayHaveMoved(was, now, difference) && was.of(text).equals(now.of(edited)))
                    .findFirst()
                    .ifPresent(was -> {
                        unclaimed.remove(was);
                        kept.add(now);
                    });
        }
        return new Folds(edited, List.copyOf(kept));
    }

    private static boolean mayHaveMoved(Span was, Span now, TextDifference difference) {
        if (was.end() <= difference.removed().start()) {
            return now.start() == was.start();
        }
        return was.start() >= difference.removed().end()
                ? now.start() == was.start() + difference.shift()
                : touch(now, difference.inserted());
    }

    private static boolean touch(Span one, Span other) {
        return one.start() <= other.end() && other.start() <= one.end();
    }
}
