package descent.ui.opening;

import descent.grammar.ViewKind;
import descent.picture.TreeFolds;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Size;
import descent.picture.fonts.Typeface;
import descent.ui.panes.PaneSizing;
import descent.ui.panes.StripSizes;
import descent.ui.state.PaneLayout;
import descent.ui.state.PaneSlot;
import descent.ui.state.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Where the controls will put each sheet and each view, worked out without them. The lengths repeat those of the style sheet,
 * and a journey holds the two together. A view whose place is not certain is left out, so that nothing jumps.
 */
public final class OpeningLayout {
    private static final double GAP = 6;
    private static final double BORDER = 1;
    private static final Size LEAST_CARD = new Size(220, 90);

    // These are in em.
    private static final double TOP_BAR = 3.35;
    private static final double HEADER = 2.4;
    private static final double INPUT_ROW = 3.6;
    private static final double BESIDE_INPUT = 23;
    private static final double LEAST_INPUT = 10;
    private static final double INPUT_TEXT = 1.15;
    private static final double PROGRAM_ROW = 2.1;
    private static final double STEP_CONTROLS = 2.95;
    private static final double LEAST_MIDDLE = 24;

    /** A view in its place. */
    public record Panel(ViewKind kind, Rect place, PaneSizing.Choice choice) {}

    public final List<Panel> panels = new ArrayList<>();
    final List<Rect> sheets = new ArrayList<>();

    private final OpeningLesson lesson;
    private final StripSizes strips;
    private final double em;

    public OpeningLayout(OpeningLesson lesson, Size window) {
        this.lesson = lesson;
        em = Settings.TEXT_SIZE * lesson.zoom();
        double top = topBar(lesson.zoom());
        strips = new StripSizes(lesson.zoom(), window.height() - top);
        double height = 2 * BORDER + stripHeight(ViewKind.SENTENCE) + pixels(STEP_CONTROLS);
        Rect controls = new Rect(GAP, window.height() - GAP - height, window.width() - 2 * GAP, height);
        sheets.add(controls);
        strip(ViewKind.SENTENCE, controls, 0);
        place(lesson.plan().layout(), new Rect(GAP, top + GAP, controls.width(), controls.y() - top - 2 * GAP));
    }

    /** Loads what drawing the lesson needs, on another core than the one that starts JavaFX. */
    public static void rehearse(OpeningLesson lesson) {
        new OpeningLayout(lesson, new Size(1366, 740))
                .panels.forEach(panel -> panel.choice().picture(0, panel.place().size()));
    }

    static double topBar(double zoom) {
        return snapped(TOP_BAR * Settings.TEXT_SIZE * zoom);
    }

    private void place(PaneLayout layout, Rect room) {
        if (layout instanceof PaneLayout.Pane pane) {
            card(pane.slot(), room);
        } else if (layout instanceof PaneLayout.Middle middle) {
            middle.under().filter(this::shows).ifPresent(under -> middle(under, room));
        } else {
            split((PaneLayout.Split) layout, room);
        }
    }

    private void card(PaneSlot slot, Rect room) {
        sheets.add(room);
        ViewKind kind = Objects.requireNonNull(lesson.tabs().get(slot));
        double top = pixels(HEADER);
        double bottom = slot == PaneSlot.PROGRAM ? pixels(PROGRAM_ROW * 0.92) : 0;
        Rect place = new Rect(
                room.x() + BORDER,
                room.y() + BORDER + top,
                room.width() - 2 * BORDER,
                room.height() - 2 * BORDER - top - bottom);
        // The editor stands in for the grammar's view.
        if (kind != ViewKind.GRAMMAR) {
            add(kind, place, PaneSizing.fitting(lesson::zoom, lesson::visibleViews));
        }
    }

    /** Advice on a rejected input, and an input that wraps, make the heading higher by what only the controls know. */
    private void middle(PaneLayout under, Rect room) {
        boolean hasField = !lesson.plan().hasProgramPane();
        boolean mayWrap = Typeface.MONO.width(lesson.input(), INPUT_TEXT * em)
                > Math.max(LEAST_INPUT * em, room.width() - BESIDE_INPUT * em);
        if (lesson.mayHaveAdvice() || (hasField && mayWrap)) {
            sheets.add(room);
            return;
        }
        double taken = 0;
        if (hasField) {
            Rect heading = new Rect(
                    room.x(), room.y(), room.width(), 2 * BORDER + pixels(INPUT_ROW) + stripHeight(ViewKind.TAPE));
            sheets.add(heading);
            strip(ViewKind.TAPE, heading, pixels(INPUT_ROW));
            taken = heading.height() + GAP;
        }
        place(under, new Rect(room.x(), room.y() + taken, room.width(), room.height() - taken));
    }

    /** As a split pane does it, unless a part would be squeezed. */
    private void split(PaneLayout.Split split, Rect room) {
        List<Double> shares = lesson.shares().getOrDefault(split, split.shares());
        List<Integer> shown = IntStream.range(0, shares.size())
                .filter(i -> shows(split.parts().get(i)))
                .boxed()
                .toList();
        double total = shown.stream().mapToDouble(shares::get).sum();
        double length = split.isRow() ? room.width() : room.height();
        Map<PaneLayout, Rect> parts = new LinkedHashMap<>();
        double share = 0;
        double from = 0;
        for (int i : shown) {
            share += shares.get(i);
            double to = parts.size() == shown.size() - 1 ? length : Math.round(length * share / total - GAP / 2);
            PaneLayout part = split.parts().get(i);
            if (to - from < least(part, split.isRow())) {
                return;
            }
            parts.put(
                    part,
                    split.isRow()
                            ? new Rect(room.x() + from, room.y(), to - from, room.height())
                            : new Rect(room.x(), room.y() + from, room.width(), to - from));
            from = to + GAP;
        }
        parts.forEach(this::place);
    }

    private double least(PaneLayout layout, boolean isWidth) {
        if (layout instanceof PaneLayout.Split split) {
            DoubleStream parts =
                    split.parts().stream().filter(this::shows).mapToDouble(part -> least(part, isWidth) + GAP);
            return (split.isRow() == isWidth ? parts.sum() : parts.max().orElse(0)) - GAP;
        }
        return !isWidth
                ? LEAST_CARD.height()
                : layout instanceof PaneLayout.Middle ? LEAST_MIDDLE * em : LEAST_CARD.width();
    }

    private boolean shows(PaneLayout layout) {
        return layout instanceof PaneLayout.Middle
                || layout.panes().anyMatch(pane -> lesson.plan().shows(pane.slot()));
    }

    private void strip(ViewKind kind, Rect sheet, double below) {
        add(
                kind,
                new Rect(sheet.x() + BORDER, sheet.y() + BORDER + below, sheet.width() - 2 * BORDER, stripHeight(kind)),
                PaneSizing.fixed(() -> strips.scale(kind)));
    }

    private void add(ViewKind kind, Rect place, PaneSizing sizing) {
        if (lesson.walkthrough().kinds().contains(kind) && place.width() > 0 && place.height() > 0) {
            panels.add(new Panel(
                    kind, place, sizing.choose(kind, lesson.walkthrough().view(kind), place.size(), TreeFolds.NONE)));
        }
    }

    private double stripHeight(ViewKind kind) {
        return snapped(strips.height(kind, Optional.of(lesson.walkthrough())));
    }

    private double pixels(double ems) {
        return snapped(ems * em);
    }

    /** Upwards, as JavaFX does it, but not for an error of rounding. */
    private static double snapped(double length) {
        return Math.ceil(length - 1e-6);
    }
}
