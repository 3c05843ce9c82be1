package descent.ui;

import descent.fit.Fit;
import descent.fit.Proposal;
import descent.grammar.Lesson;
import descent.grammar.Policy;
import descent.parser.Outcome;
import descent.parser.Program;
import descent.picture.Conventions;
import descent.picture.Story;
import descent.picture.drawing.Trial;
import descent.picture.lab.AnalysisStory;
import descent.picture.lab.TransformStory;
import descent.picture.parse.BacktrackStory;
import descent.picture.parse.LexStory;
import descent.picture.parse.ParseStory;
import descent.picture.quiz.QuizStory;
import descent.picture.quiz.RulesStory;
import descent.transform.Recipe;
import descent.transform.Transformation;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.function.ToIntFunction;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;

/** Keeps the story on show in step with the grammar, the input and the mode. While the grammar is broken, the last good one stays. */
final class Session {
    private static final long TYPING_PAUSE_MILLIS = 120;

    /** All that a story depends on, taken on the UI thread for the worker. The input is absent while it is the lesson's to choose. */
    private record Request(
            String text,
            Optional<String> input,
            Mode mode,
            Recipe recipe,
            Optional<Policy> policy,
            Conventions conventions) {
        /** Where only the strategy is at fault, the second opinion offers the switch, and the text stays as it is. */
        Optional<FitOffer> offer(Story story, String source) {
            if (mode != Mode.PARSE || source.isBlank() || story.outcome().equals(Optional.of(Outcome.ACCEPTED))) {
                return Optional.empty();
            }
            return Optional.of(Fit.of(text, List.of(source)))
                    .filter(fit -> fit.proposals().stream().anyMatch(line -> line.kind() != Proposal.Kind.STRATEGY))
                    .map(fit -> new FitOffer(text, source, fit));
        }

        Story story(Program program, String source) {
            return switch (mode) {
                case PARSE ->
                    BacktrackStory.ofAnyPolicy(
                            program.with(policy.orElse(program.lesson().policy())), source, conventions);
                case QUIZ -> new QuizStory(new ParseStory(program.run(source), conventions), List.of());
                case FILL_SETS ->
                    new RulesStory(
                            program,
                            "Which nonterminals are nullable? What are FIRST and FOLLOW of each?",
                            conventions);
                case FILL_TABLE ->
                    new RulesStory(program, "Which production belongs in each cell of the LL(1) table?", conventions);
                case REPAIR ->
                    new RulesStory(program, "How can these rules be made LL(1), with the same language?", conventions);
                case LEX -> new LexStory(program, source, conventions);
                case ANALYZE -> new AnalysisStory(program, conventions);
                case TRANSFORM -> new TransformStory(program, Transformation.of(text, recipe), source, conventions);
            };
        }
    }

    /** What would make that grammar take that input. */
    record FitOffer(String grammar, String input, Fit fit) {}

    private final Document document;
    private final Playback playback;
    private final ObservableValue<Conventions> conventions;
    private final Worker worker;
    private final ReadOnlyStringWrapper input = new ReadOnlyStringWrapper("");
    private final ReadOnlyObjectWrapper<Mode> mode = new ReadOnlyObjectWrapper<>(Mode.PARSE);
    private final ReadOnlyObjectWrapper<Recipe> recipe = new ReadOnlyObjectWrapper<>(Recipe.of(Recipe.Kind.LL1));
    private final ReadOnlyObjectWrapper<Assessment> assessment = new ReadOnlyObjectWrapper<>(Assessment.NONE);
    private final BooleanBinding stale =
            Bindings.createBooleanBinding(() -> assessment.get().program().isEmpty(), assessment);
    private final Map<Mode, Integer> stepsLeftAt = new EnumMap<>(Mode.class);

    private final ReadOnlyObjectWrapper<Policy> policy = new ReadOnlyObjectWrapper<>(Policy.USUAL);

    private final ReadOnlyObjectWrapper<Optional<FitOffer>> fit = new ReadOnlyObjectWrapper<>(Optional.empty());

    private final ReadOnlyBooleanWrapper working = new ReadOnlyBooleanWrapper();

    /** The input for which the user wants no such offer. */
    private Optional<String> unfitted = Optional.empty();

    /** Until the user chooses one, the policy is the lesson's. */
    private Optional<Policy> chosenPolicy = Optional.empty();

    /** A newly opened lesson brings its own input, until the user types one. */
    private boolean wantsLessonInput;

    /** Where the next story opens; if absent, where the one before it was. */
    private Optional<ToIntFunction<Story>> opening = Optional.empty();

    Session(Document document, Playback playback, ObservableValue<Conventions> conventions, Executor ui) {
        this.document = document;
        this.playback = playback;
        this.conventions = conventions;
        worker = new Worker(ui);
        document.text().addListener((property, was, now) -> refresh(TYPING_PAUSE_MILLIS));
        conventions.addListener((property, was, now) -> refresh(0));
        document.onLoad(text -> {
            playback.clear();
            stepsLeftAt.clear();
            chosenPolicy = Optional.empty();
            unfitted = Optional.empty();
            input.set("");
            wantsLessonInput = true;
            openAt(story -> 0);
        });
    }

    ReadOnlyStringProperty input() {
        return input.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Mode> mode() {
        return mode.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Recipe> recipe() {
        return recipe.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Assessment> assessment() {
        return assessment.getReadOnlyProperty();
    }

    /** Whether the story on show belongs to an earlier text. */
    BooleanExpression stale() {
        return stale;
    }

    /** Whether a story for the latest text and input is still to come. */
    BooleanExpression working() {
        return working.getReadOnlyProperty();
    }

    List<String> lessonInputs() {
        return playback.story().map(story -> story.program().lesson().inputs()).orElse(List.of());
    }

    /** Goes back to the step at which that mode was left. */
    void enter(Mode next) {
        if (next != mode.get()) {
            int step = stepsLeftAt.getOrDefault(next, 0);
            enter(next, story -> step);
        }
    }

    void transform(Recipe chosen) {
        recipe.set(chosen);
        enter(Mode.TRANSFORM, story -> 0);
    }

    ReadOnlyObjectProperty<Policy> policy() {
        return policy.getReadOnlyProperty();
    }

    boolean isAdaptive(Assessment of) {
        return chosenPolicy
                .or(() -> of.lesson().map(Lesson::policy))
                .filter(Policy::adapts)
                .isPresent();
    }

    void choosePolicy(Policy chosen) {
        chosenPolicy = Optional.of(chosen);
        policy.set(chosen);
        if (mode.get() == Mode.PARSE) {
            refresh(0);
        } else {
            enter(Mode.PARSE);
        }
    }

    /** Present while the input fails for want of directives. */
    ReadOnlyObjectProperty<Optional<FitOffer>> fit() {
        return fit.getReadOnlyProperty();
    }

    void declineFit() {
        unfitted = Optional.of(input.get());
        fit.set(Optional.empty());
    }

    /** From the first step, under the lesson's own policy. */
    void restartAsTheLessonSays() {
        chosenPolicy = Optional.empty();
        openAt(story -> 0);
    }

    void showConflict() {
        enter(Mode.ANALYZE, story -> story instanceof AnalysisStory analysis ? analysis.firstConflict() : 0);
    }

    void run(Trial trial) {
        setInput(trial.input());
        enter(Mode.PARSE, story -> story instanceof ParseStory parse ? trial.stepIn(parse.trace()) : 0);
    }

    void typeInput(String typed) {
        setInput(typed);
        refresh(TYPING_PAUSE_MILLIS);
    }

    void chooseInput(String chosen) {
        setInput(chosen);
        openAt(story -> 0);
    }

    /** Moves that many places through the lesson's inputs, round and round. */
    void cycleInput(int places) {
        List<String> inputs = lessonInputs();
        if (!inputs.isEmpty()) {
            int current = inputs.indexOf(input.get());
            chooseInput(inputs.get(current < 0 ? 0 : Math.floorMod(current + places, inputs.size())));
        }
    }

    void close() {
        worker.stop();
    }

    private void enter(Mode next, ToIntFunction<Story> step) {
        if (next != mode.get()) {
            if (playback.story().isPresent()) {
                stepsLeftAt.put(mode.get(), playback.step());
            }
            playback.clear();
            mode.set(next);
        }
        openAt(step);
    }

    private void openAt(ToIntFunction<Story> step) {
        opening = Optional.of(step);
        refresh(0);
    }

    private void setInput(String text) {
        wantsLessonInput = false;
        input.set(text);
    }

    /** The verdict is shown as soon as it is known, since a story can take longer. */
    private void refresh(long delayMillis) {
        Request request = new Request(
                document.text().getValue(),
                wantsLessonInput ? Optional.empty() : Optional.of(input.get()),
                mode.get(),
                recipe.get(),
                chosenPolicy,
                conventions.getValue());
        Assessment known = assessment.get();
        fit.set(Optional.empty());
        working.set(true);
        worker.start(
                delayMillis,
                ui -> {
                    Assessment fresh = Assessment.of(request.text(), known, request.policy(), request.conventions());
                    ui.execute(() -> assessment.set(request.mode().isPractice() ? fresh.sealed() : fresh));
                    if (fresh.program().isEmpty()) {
                        ui.execute(() -> working.set(false));
                    }
                    fresh.program().ifPresent(program -> {
                        String source = request.input().orElse(program.lesson().firstInput());
                        Story story = request.story(program, source);
                        story.kinds().forEach(story::view);
                        // The second opinion on a rejected input must not be left to the UI thread.
                        if (story instanceof ParseStory parse) {
                            parse.appeal();
                        }
                        ui.execute(() -> present(source, story));
                        Optional<FitOffer> offer = request.offer(story, source);
                        ui.execute(() -> fit.set(offer.filter(any -> !unfitted.equals(Optional.of(source)))));
                    });
                },
                problem -> {
                    working.set(false);
                    assessment.set(Assessment.failed(request.text(), problem));
                });
    }

    private void present(String source, Story story) {
        setInput(source);
        policy.set(chosenPolicy.orElse(story.program().lesson().policy()));
        OptionalInt step =
                opening.stream().mapToInt(where -> where.applyAsInt(story)).findFirst();
        opening = Optional.empty();
        // A quiz that kept the step of the one before would open with its answers showing.
        playback.replace(story, story instanceof QuizStory ? OptionalInt.of(0) : step);
        working.set(false);
    }
}
