package descent.lecture.scene;

import descent.export.StepRange;
import descent.grammar.Conventions;
import descent.grammar.Lesson;
import descent.grammar.ViewKind;
import descent.lecture.files.LectureFiles;
import descent.notation.LessonReader;
import descent.notation.editing.LessonDetails;
import descent.notation.remarks.Reading;
import descent.parser.ParserDefinition;
import descent.picture.StepSize;
import descent.picture.Walkthrough;
import descent.picture.quiz.QuizWalkthrough;
import descent.picture.topics.Question;
import descent.picture.topics.Topic;
import descent.picture.transform.TransformWalkthrough;
import descent.source.Diagnostic;
import descent.source.Prose;
import descent.source.RefusalException;
import descent.source.Span;
import descent.transform.TransformRequest;
import descent.transform.Transformation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;

/** Reads one {@code descent} block, and records what it asks for. Whatever the text, the result is a scene or diagnostics. */
public final class SceneReader {
    /** All that a scene depends on, so that an equal one need not be read again. */
    public record Source(
            String text,
            Optional<String> used,
            Optional<String> inputFile,
            Conventions conventions,
            List<Diagnostic> problems) {
        /** Reads the files that the text names. */
        public static Source of(String text, LectureFiles files, Conventions conventions) {
            List<Diagnostic> problems = new ArrayList<>();
            SceneOptions options = new SceneOptions(text, problems);
            Optional<String> used = options.file("use", files);
            Optional<String> input = options.file("input-file", files);
            return new Source(text, used, input, conventions, List.copyOf(problems));
        }
    }

    /** The problems have their places in the block. There is a scene unless one of them is an error. */
    public record Result(Optional<Scene> scene, List<Diagnostic> problems) {}

    private final Source source;
    private final List<Diagnostic> problems;
    private final SceneOptions options;
    private final SceneGrammar grammar;

    private SceneReader(Source source) {
        this.source = source;
        problems = new ArrayList<>();
        options = new SceneOptions(source.text(), problems);
        problems.addAll(source.problems());
        grammar = new SceneGrammar(options, source.used());
    }

    public static Result read(Source source) {
        SceneReader reader = new SceneReader(source);
        Optional<Scene> scene = reader.lesson().flatMap(reader::scene).filter(any -> !reader.hasErrors());
        return new Result(
                scene,
                reader.problems.stream()
                        .distinct()
                        .sorted(Diagnostic.BY_URGENCY)
                        .toList());
    }

    private Optional<Lesson> lesson() {
        if (hasErrors()) {
            return Optional.empty();
        }
        Reading reading = LessonReader.read(grammar.text());
        problems.addAll(grammar.problems(reading));
        return reading.lesson();
    }

    private Optional<Scene> scene(Lesson lesson) {
        Conventions conventions = options.conventions(source.conventions());
        Optional<TransformRequest> transformation = options.transformation();
        Optional<Question> question = options.oneOf("ask", Question.class);
        StepSize stepSize = options.oneOf("step-size", StepSize.class).orElse(StepSize.EVERY);
        if (transformation.isPresent() && question.isPresent()) {
            options.fail("ask", "A scene has %ask or %apply, but not both.");
        }
        Optional<String> ownInput = source.inputFile()
                .or(() -> LessonDetails.of(options.rest()).inputs().stream()
                        .map(LessonDetails.Input::text)
                        .findFirst());
        Optional<String> input = ownInput.or(() -> lesson.inputs().stream().findFirst());
        // An input that came with the used file does not turn the scene's "%show table" into a run.
        Topic topic = Topic.showing(
                lesson.opening().views(),
                (grammar.line("%show").isPresent() ? ownInput : input).isPresent(),
                lesson.policy());
        boolean needsInput =
                transformation.isEmpty() && question.map(Question.MOVE::equals).orElse(topic.hasInput());
        if (needsInput && input.isEmpty() && !hasErrors()) {
            problems.add(Diagnostic.error(
                    Span.at(0),
                    "There is nothing to parse. Add an %input line, or show something else, as with %show sets."));
        }
        if (hasErrors()) {
            return Optional.empty();
        }
        ParserDefinition parser = new ParserDefinition(lesson);
        Optional<Transformation> rewritten = transformation.map(request -> Transformation.of(grammar.text(), request));
        Function<String, Walkthrough> recorder = text -> rewritten
                .<Walkthrough>map(moves -> new TransformWalkthrough(parser, moves, text, conventions))
                .or(() -> question.map(asked -> asked.walkthrough(parser, text, conventions)))
                .orElseGet(() -> topic.walkthrough(
                        parser, lesson.policy(), text, lesson.opening().calls(), conventions));
        Walkthrough walkthrough = recorder.apply(input.orElse(""));
        Scene.Setup setup = new Scene.Setup(
                grammar.text(),
                Optional.of(recorder).filter(any -> needsInput || rewritten.isPresent()),
                stepSize,
                options.line("follow").isPresent());
        return Optional.of(new Scene(
                setup,
                walkthrough,
                views(walkthrough, question.isPresent()),
                steps(walkthrough, stepSize),
                input.orElse("")));
    }

    /** The used file's own views would give the answer to a question away, or belong to another walkthrough. */
    private Set<ViewKind> views(Walkthrough walkthrough, boolean isQuestion) {
        Optional<Span> line = grammar.line("%show");
        if (line.isPresent() && !walkthrough.isAskedFor()) {
            List<ViewKind> strangers =
                    new ArrayList<>(walkthrough.parser().lesson().opening().views());
            strangers.removeAll(walkthrough.kinds());
            problems.add(Diagnostic.error(
                    line.get(),
                    "This scene cannot show " + keys(strangers) + " with the rest. Choose among "
                            + keys(walkthrough.kinds()) + "."));
        }
        return isQuestion && line.isEmpty() ? walkthrough.usualKinds() : walkthrough.openingKinds();
    }

    /** Ranges with commas between them. As in an export the default is the last step, but a question starts with asking. */
    private List<Integer> steps(Walkthrough walkthrough, StepSize size) {
        String wanted = options.line("steps")
                .map(SceneOptions.Line::value)
                .orElse(walkthrough instanceof QuizWalkthrough ? "all" : "last");
        SortedSet<Integer> steps = new TreeSet<>();
        try {
            for (String range : wanted.split(",", -1)) {
                steps.addAll((range.strip().equals("all")
                                ? new StepRange(walkthrough.firstPage(), walkthrough.length())
                                : StepRange.parse(range.strip(), walkthrough.length()))
                        .stops(walkthrough, size));
            }
        } catch (RefusalException refusal) {
            options.fail("steps", String.valueOf(refusal.getMessage()));
        }
        return List.copyOf(steps);
    }

    private boolean hasErrors() {
        return problems.stream().anyMatch(Diagnostic::isError);
    }

    private static String keys(Collection<ViewKind> kinds) {
        return Prose.list(kinds.stream().map(ViewKind::key).toList(), "and");
    }
}
