package descent.lecture.scene;

import descent.export.StepRange;
import descent.grammar.Lesson;
import descent.grammar.Policy;
import descent.grammar.ViewKind;
import descent.notation.writing.InputDirectiveWriter;
import descent.picture.StepSize;
import descent.picture.Walkthrough;
import descent.picture.compose.PageSequence;
import descent.picture.compose.Slide;
import descent.picture.compose.SlideHeading;
import descent.picture.drawing.Size;
import descent.picture.lexer.TokenArrayWalkthrough;
import descent.picture.quiz.QuizWalkthrough;
import descent.picture.topics.Topic;
import descent.picture.transform.TransformWalkthrough;
import descent.source.Prose;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Some steps of a walkthrough, in some of its views. Safe to share between threads. */
public final class Scene {
    /** The editor's shape of page and a projector's, under a heading that is being typed. */
    private static final int MOST_LAYOUTS = 4;

    /**
     * What does not change when the class asks "what if?".
     *
     * @param grammar as a grammar file
     * @param recorder records a walkthrough for an input; absent if the scene has none
     * @param follows whether a large tree pans, and does not fold
     */
    record Setup(
            String grammar, Optional<Function<String, Walkthrough>> recorder, StepSize stepSize, boolean follows) {}

    /** Its pages, and what they had no room for; that may be empty. */
    public record Layout(Slide slide, PageSequence pages, String advice) {}

    /** The scene after a pick, and the step to show then. */
    public record Picked(Scene scene, int step) {}

    private record Frame(SlideHeading heading, Size size) {}

    private final Setup setup;
    private final Walkthrough walkthrough;
    private final Set<ViewKind> views;
    private final List<Integer> steps;
    private final String input;
    private final Map<Frame, Layout> layouts = new ConcurrentHashMap<>();

    /** The scene whose arrangement it keeps, so that an answer does not shake the slide up. */
    private Optional<Scene> model = Optional.empty();

    private @Nullable Scene end;

    Scene(Setup setup, Walkthrough walkthrough, Set<ViewKind> views, List<Integer> steps, String input) {
        this.setup = setup;
        this.walkthrough = walkthrough;
        this.views = views;
        this.steps = steps;
        this.input = input;
    }

    public Walkthrough walkthrough() {
        return walkthrough;
    }

    public List<Integer> steps() {
        return steps;
    }

    public String input() {
        return input;
    }

    public boolean hasInput() {
        return setup.recorder().isPresent();
    }

    /** A grammar file that has its input first. */
    public String asLesson() {
        String grammar = setup.grammar().replaceAll("(?m)^ +\n", "").stripTrailing() + "\n";
        boolean isFirst =
                !hasInput() || walkthrough.parser().lesson().firstInput().equals(input);
        return (isFirst ? "" : InputDirectiveWriter.of(input) + "\n") + grammar;
    }

    /** For a slide with no heading. */
    public String title() {
        return walkthrough.title(views);
    }

    /** The same, with its last step alone. */
    public synchronized Scene atEnd() {
        if (end == null) {
            end = steps.size() == 1
                    ? this
                    : new Scene(setup, walkthrough, views, List.of(steps.get(steps.size() - 1)), input);
        }
        return end;
    }

    /** A page for each step; or, for one step of a table or list that no page holds, a page for each part of it. */
    public Layout layOut(SlideHeading heading, Size size) {
        if (layouts.size() > MOST_LAYOUTS) {
            layouts.clear();
        }
        return layouts.computeIfAbsent(new Frame(heading, size), frame -> {
            Slide slide = model.map(first -> first.layOut(heading, size).slide().showing(walkthrough))
                    .orElseGet(() -> Slide.of(walkthrough, views, heading, size, steps));
            String crowded = slide.isCrowded()
                    ? "These views do not fit one page, so some text is cut short. Show fewer of them."
                    : "";
            if (steps.size() > 1) {
                return new Layout(slide, slide.pages(steps, setup.follows()), crowded);
            }
            return slide.sheets(steps.get(0))
                    .map(sheets -> new Layout(slide, sheets, crowded))
                    .orElseGet(() -> new Layout(
                            slide,
                            slide.still(steps.get(0), setup.follows()),
                            slide.shownInPart().isEmpty()
                                    ? crowded
                                    : "The page has room for only a part of "
                                            + Prose.list(
                                                    slide.shownInPart().stream()
                                                            .map(ViewKind::key)
                                                            .toList(),
                                                    "and")
                                            + ". A view has more in a scene of its own."));
        });
    }

    /** Every step for another input. A scene that has no input shows its grammar parsing that one. */
    public Scene whatIf(String other) {
        Lesson lesson = walkthrough.parser().lesson();
        Walkthrough run = setup.recorder()
                .map(recorder -> recorder.apply(other))
                .orElseGet(() -> Topic.showing(List.of(), true, lesson.policy())
                        .walkthrough(
                                walkthrough.parser().with(Policy.USUAL),
                                lesson.policy(),
                                other,
                                List.of(),
                                walkthrough.conventions()));
        Set<ViewKind> shown = views;
        if (run instanceof TransformWalkthrough && !views.contains(ViewKind.TREES)) {
            shown = EnumSet.of(ViewKind.TREES, ViewKind.SENTENCE);
        } else if (setup.recorder().isEmpty() || !run.kinds().containsAll(views)) {
            shown = run.usualKinds();
        }
        return new Scene(setup, run, shown, new StepRange(0, run.length()).stops(run, setup.stepSize()), other);
    }

    /** Answers the question at that step, or makes a call on the token array. Empty if there is no such option. */
    public Optional<Picked> picking(int step, int option) {
        if (walkthrough instanceof QuizWalkthrough quiz
                && option < quiz.options(step).size()) {
            QuizWalkthrough picked = quiz.picking(step, option);
            return Optional.of(
                    new Picked(showing(picked, step, step + 1), picked.resumption() > step ? step + 1 : step));
        }
        if (walkthrough instanceof TokenArrayWalkthrough array) {
            return Optional.of(new Picked(showing(array.picking(step, option), step, step + 1), step + 1));
        }
        return Optional.empty();
    }

    /** With those steps among its own. */
    private Scene showing(Walkthrough other, int one, int another) {
        List<Integer> all = Stream.concat(steps.stream(), Stream.of(one, another))
                .filter(step -> step <= other.length())
                .distinct()
                .sorted()
                .toList();
        Scene picked = new Scene(setup, other, views, all, input);
        // A slide for the last step alone has no room for another.
        picked.model = model.or(() -> Optional.of(this).filter(first -> steps.size() > 1));
        return picked;
    }
}
