package descent.ui;

import descent.bench.Inputs;
import descent.bench.Report;
import descent.notation.BuiltInLessons;
import descent.notation.writing.InputDirectiveWriter;
import descent.picture.drawing.Point;
import descent.picture.drawing.Size;
import descent.picture.parse.ParseWalkthrough;
import descent.source.Prose;
import descent.ui.editor.GrammarEditor;
import descent.ui.panes.ViewPane;
import descent.ui.state.PaneChoices;
import descent.ui.state.Playback;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import javafx.animation.AnimationTimer;

/**
 * Times the window's frames. Pulses must run unthrottled and render on the UI thread, so that the time from one to the
 * next is all that a frame costs: the action, the layout and the painting.
 */
public final class FrameProbe {
    private static final int FRAMES = 300;

    private FrameProbe() {}

    public static void main(String[] args) throws Exception {
        DrivenWindow driven = DrivenWindow.open(new Size(1366, 768));
        if (args[0].equals("frames")) {
            stepping(driven, PaneChoices.Wish.LANGUAGE);
            stepping(driven, PaneChoices.Wish.SHORT_RULES);
            drawing(driven);
        } else {
            resting(driven);
        }
        // An orderly exit would race with the frame that is being painted.
        System.out.flush();
        Runtime.getRuntime().halt(0);
    }

    private static void stepping(DrivenWindow driven, PaneChoices.Wish arrangement) throws Exception {
        DrivenWindow.run(() -> driven.window.paneChoices().wish().set(arrangement));
        Playback playback = driven.window.playback();
        Random random = new Random(1);
        // Each action is one frame here; motion is timed with the tree.
        DrivenWindow.run(() -> driven.settings.reducedMotion().set(true));
        IntConsumer move = frame -> {
            switch (frame % 4) {
                case 0 ->
                    playback.goTo(
                            random.nextInt(playback.walkthrough().orElseThrow().length()));
                case 2 -> playback.back();
                default -> playback.forward();
            }
        };
        double small = percentile95(driven, Inputs.GRAMMAR, Inputs.expression(10), move);
        double large = percentile95(driven, Inputs.GRAMMAR, Inputs.expression(100_000), move);
        Report.ratio(arrangement.title + ": step, back and jump at 100,000 tokens, against 10", large, small, "ms", 2);
        Report.figure("The same, against one frame", large, "ms", 16.7);
        DrivenWindow.run(
                () -> playback.goTo(playback.walkthrough().orElseThrow().length() / 2));
        Report.figure("Steps alone, from the middle", percentile95(frame -> playback.forward()), "ms", 16.7);
    }

    private static void drawing(DrivenWindow driven) throws Exception {
        Playback playback = driven.window.playback();
        ViewPane tree = driven.find("tree", ViewPane.class);
        DrivenWindow.run(() -> driven.settings.reducedMotion().set(false));
        // Both trees are mostly grown. A third of the frames play, a third pan, and a third zoom from the whole tree to
        // close up.
        IntConsumer use = frame -> {
            int length = playback.walkthrough().orElseThrow().length();
            int phase = frame % 300;
            if (phase < 100 && phase % 10 == 0) {
                tree.following().set(true);
                playback.goTo(length - 10 + phase / 10);
            } else if (phase >= 100 && phase < 200) {
                tree.pan(phase < 150 ? 9 : -9, phase < 150 ? 4 : -4);
            } else if (phase == 200) {
                tree.fit();
            } else if (phase > 200) {
                tree.zoomAt(tree.scale() < 1.2 ? 1.08 : 0.9, new Point(tree.getWidth() / 2, tree.getHeight() / 2));
            }
        };
        double small = percentile95(driven, Inputs.GRAMMAR, "a * b", use);
        double large = percentile95(driven, Inputs.GRAMMAR, Inputs.expression(3_800), use);
        int nodes = DrivenWindow.ask(
                () -> ((ParseWalkthrough) playback.walkthrough().orElseThrow())
                        .trace()
                        .tree()
                        .size());
        Report.ratio("Play, pan and zoom on " + Prose.count(nodes, "node") + ", against 10", large, small, "ms", 1.5);
    }

    private static void resting(DrivenWindow driven) throws Exception {
        exercise(driven, 250);
        double before = Report.retainedHeap();
        exercise(driven, 500);
        Report.ratio(
                "Retained heap after 500 edits and lesson switches, against before",
                Report.retainedHeap(),
                before,
                "MB",
                1.05);

        Thread.sleep(15_000);
        java.time.Duration start =
                ProcessHandle.current().info().totalCpuDuration().orElseThrow();
        Thread.sleep(10_000);
        Report.figure(
                "An idle window's share of one core",
                ProcessHandle.current()
                                .info()
                                .totalCpuDuration()
                                .orElseThrow()
                                .minus(start)
                                .toMillis()
                        / 100.0,
                "%",
                1);
    }

    /** It ends on the first lesson, so that heaps can be compared. */
    private static void exercise(DrivenWindow driven, int changes) throws Exception {
        GrammarEditor editor = driven.find("editor", GrammarEditor.class);
        List<BuiltInLessons.Entry> lessons = BuiltInLessons.entries();
        for (int i = 0; i < changes / 2; i++) {
            driven.load(lessons.get(i % lessons.size()).text());
            driven.change(() -> editor.appendLine("// an edit"));
            DrivenWindow.run(driven.window.playback()::last);
        }
        driven.load(lessons.get(0).text());
        Thread.sleep(1000);
    }

    /** The first half of the frames warms up. */
    private static double percentile95(DrivenWindow driven, String grammar, String input, IntConsumer eachFrame)
            throws Exception {
        driven.load(grammar + InputDirectiveWriter.of("a"));
        driven.change(() -> driven.window.session().chooseInput(input));
        return percentile95(eachFrame);
    }

    private static double percentile95(IntConsumer eachFrame) throws Exception {
        CompletableFuture<List<Double>> times = new CompletableFuture<>();
        DrivenWindow.run(() -> new AnimationTimer() {
            private final List<Double> millis = new ArrayList<>();
            private long last;

            @Override
            public void handle(long pulse) {
                long now = System.nanoTime();
                millis.add((now - last) / 1e6);
                last = now;
                if (millis.size() > 2 * FRAMES) {
                    stop();
                    times.complete(millis.subList(FRAMES, 2 * FRAMES));
                } else {
                    eachFrame.accept(millis.size());
                }
            }
        }.start());
        return Report.percentile(times.get(), 95);
    }
}
