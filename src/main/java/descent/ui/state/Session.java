package descent.ui.state;

import descent.fit.FitResult;
import descent.fit.Proposal;
import descent.grammar.Conventions;
import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.notation.editing.LessonDetails;
import descent.parser.ParserDefinition;
import descent.parser.trace.Outcome;
import descent.parser.trace.ParserState;
import descent.picture.Walkthrough;
import descent.picture.analysis.AnalysisWalkthrough;
import descent.picture.drawing.RunnableExample;
import descent.picture.lexer.TokenArrayWalkthrough;
import descent.picture.parse.ParseWalkthrough;
import descent.picture.topics.Topic;
import descent.picture.transform.TransformWalkthrough;
import descent.transform.StartRule;
import descent.transform.TransformRequest;
import descent.transform.Transformation;
import descent.ui.controls.BackgroundWorker;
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

/** Keeps the walkthrough on show in step with the grammar, the input and the mode. While the grammar is broken, the last good one stays. */
public final class Session {
    private static final long TYPING_PAUSE_MILLIS = 120;

    /** All that a walkthrough depends on, taken on the UI thread for the worker. The input is absent while it is the lesson's to choose. */
    private record Request(
            String text,
            Optional<String> input,
            Mode mode,
            boolean isOpening,
            TransformRequest transformRequest,
            Optional<Policy> policy,
            Optional<Nonterminal> startRule,
            boolean wantsSentence,
            Conventions conventions) {
        /** Where only the strategy is at fault, the rejection bar offers the switch, and the text stays as it is. */
        Optional<FitOffer> offer(Walkthrough walkthrough, String source) {
            if (!mode.runsParser()
                    || startRule.isPresent()
                    || source.isBlank()
                    || walkthrough.outcome().equals(Optional.of(Outcome.ACCEPTED))) {
                return Optional.empty();
            }
            return Optional.of(FitResult.of(text, List.of(source)))
                    .filter(fit -> fit.proposals().stream().anyMatch(line -> line.kind() != Proposal.Kind.STRATEGY))
                    .map(fit -> new FitOffer(text, source, fit));
        }

        Walkthrough walkthrough(ParserDefinition parser, String source) {
            if (mode == Mode.TRANSFORM) {
                return new TransformWalkthrough(parser, Transformation.of(text, transformRequest), source, conventions);
            }
            return mode.question()
                    .map(question -> question.walkthrough(parser, source, conventions))
                    .orElseGet(() -> mode.topic()
                            .orElseThrow()
                            .walkthrough(
                                    parser,
                                    policy.orElse(parser.lesson().policy()),
                                    source,
                                    parser.lesson().opening().calls(),
                                    conventions));
        }
    }

    /** What would make that grammar take that input. */
    public record FitOffer(String grammar, String input, FitResult fit) {}

    private final Document document;
    private final Playback playback;
    private final ObservableValue<Conventions> conventions;
    private final BackgroundWorker worker;
    private final ReadOnlyStringWrapper input = new ReadOnlyStringWrapper("");
    private final ReadOnlyObjectWrapper<Mode> mode = new ReadOnlyObjectWrapper<>(Mode.PARSE);
    private final ReadOnlyObjectWrapper<TransformRequest> transformRequest =
            new ReadOnlyObjectWrapper<>(TransformRequest.of(TransformRequest.Kind.LL1));
    private final ReadOnlyObjectWrapper<GrammarStatus> grammarStatus = new ReadOnlyObjectWrapper<>(GrammarStatus.NONE);
    private final BooleanBinding stale =
            Bindings.createBooleanBinding(() -> grammarStatus.get().parser().isEmpty(), grammarStatus);
    private final Map<Mode, Integer> stepsLeftAt = new EnumMap<>(Mode.class);

    private final ReadOnlyObjectWrapper<Policy> policy = new ReadOnlyObjectWrapper<>(Policy.USUAL);

    private final ReadOnlyObjectWrapper<Optional<FitOffer>> fit = new ReadOnlyObjectWrapper<>(Optional.empty());

    private final ReadOnlyBooleanWrapper working = new ReadOnlyBooleanWrapper();

    private final ReadOnlyObjectWrapper<Optional<Nonterminal>> startRule =
            new ReadOnlyObjectWrapper<>(Optional.empty());

    /** The input that comes back with the lesson's own start symbol. */
    private String inputOfWhole = "";

    /** A newly chosen start rule brings a sentence of its own, unless the input is one. */
    private boolean wantsSentence;

    /** The input for which the user wants no such offer. */
    private Optional<String> unfitted = Optional.empty();

    /** Until the user chooses one, the policy is the lesson's. */
    private Optional<Policy> chosenPolicy = Optional.empty();

    /** A newly opened lesson brings its own input, until the user types one. */
    private boolean wantsLessonInput;

    /** A newly opened lesson may ask for a mode. The next lesson leaves a mode that was entered only for that reason. */
    private boolean isOpening;

    private boolean isInLessonsMode;

    /** For each tab, the variant that was last on show. */
    private final Map<Mode, Mode> variants = new EnumMap<>(Mode.class);

    /** Where the next walkthrough opens; if absent, where the one before it was. */
    private Optional<ToIntFunction<Walkthrough>> opening = Optional.empty();

    public Session(Document document, Playback playback, ObservableValue<Conventions> conventions, Executor ui) {
        this.document = document;
        this.playback = playback;
        this.conventions = conventions;
        worker = new BackgroundWorker(ui);
        document.text().addListener((property, was, now) -> refresh(TYPING_PAUSE_MILLIS));
        conventions.addListener((property, was, now) -> refresh(0));
        document.onLoad(text -> {
            playback.clear();
            stepsLeftAt.clear();
            chosenPolicy = Optional.empty();
            unfitted = Optional.empty();
            startRule.set(Optional.empty());
            input.set("");
            wantsLessonInput = true;
            variants.clear();
            if (isInLessonsMode) {
                enter(Mode.PARSE, walkthrough -> 0);
            }
            isOpening = true;
            openAt(walkthrough -> 0);
        });
    }

    public ReadOnlyStringProperty input() {
        return input.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Mode> mode() {
        return mode.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<TransformRequest> transformRequest() {
        return transformRequest.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<GrammarStatus> grammarStatus() {
        return grammarStatus.getReadOnlyProperty();
    }

    /** Whether the walkthrough on show belongs to an earlier text. */
    public BooleanExpression stale() {
        return stale;
    }

    /** Whether a walkthrough for the latest text and input is still to come. */
    public BooleanExpression working() {
        return working.getReadOnlyProperty();
    }

    public List<String> lessonInputs() {
        return playback.walkthrough()
                .map(walkthrough -> walkthrough.parser().lesson().inputs())
                .orElse(List.of());
    }

    /** Goes back to the step at which that mode was left. The other machine takes a run up at the same move. */
    public void enter(Mode next) {
        if (next == mode.get()) {
            return;
        }
        int step = stepsLeftAt.getOrDefault(next, 0);
        Optional<Integer> moves = playback.shownStep()
                .get()
                .filter(any -> next.runsParser())
                .flatMap(ShownStep::state)
                .map(ParserState::rowCount);
        boolean isAtEnd = moves.isPresent()
                && playback.shownStep().get().filter(ShownStep::isAtEnd).isPresent();
        enter(
                next,
                walkthrough -> isAtEnd
                        ? walkthrough.length()
                        : moves.map(made -> ShownStep.after(made, walkthrough)).orElse(step));
    }

    /** In the variant that the tab last showed. */
    public void enterTab(Mode tab) {
        enter(tab == mode.get().tab() ? mode.get() : variants.getOrDefault(tab, tab));
    }

    public void nextVariant() {
        List<Mode> all = mode.get().variants();
        enter(all.get((all.indexOf(mode.get()) + 1) % all.size()));
    }

    /** Makes a call on the token array, and says whether that is on show. */
    public boolean callLexer(int option) {
        if (!(playback.walkthrough().orElse(null) instanceof TokenArrayWalkthrough array)) {
            return false;
        }
        playback.replace(array.picking(playback.step(), option), OptionalInt.of(playback.step() + 1));
        return true;
    }

    public void transform(TransformRequest chosen) {
        transformRequest.set(chosen);
        enter(Mode.TRANSFORM, walkthrough -> 0);
    }

    public ReadOnlyObjectProperty<Policy> policy() {
        return policy.getReadOnlyProperty();
    }

    public void choosePolicy(Policy chosen) {
        chosenPolicy = Optional.of(chosen);
        policy.set(chosen);
        if (mode.get() == Mode.PARSE
                || mode.get() == Mode.LOOKAHEAD
                || (mode.get().tab() == Mode.PARSE && !chosen.backtracks())) {
            refresh(0);
        } else {
            enter(Mode.PARSE);
        }
    }

    /** Present while the run starts from another rule than the lesson's start symbol. That lasts only in the Parse mode. */
    public ReadOnlyObjectProperty<Optional<Nonterminal>> startRule() {
        return startRule.getReadOnlyProperty();
    }

    public void parseFrom(Nonterminal rule) {
        if (grammarStatus
                .get()
                .lesson()
                .filter(lesson -> lesson.grammar().start().equals(rule))
                .isPresent()) {
            dropStartRule();
        } else {
            if (startRule.get().isEmpty()) {
                inputOfWhole = input.get();
            }
            startRule.set(Optional.of(rule));
            wantsSentence = true;
        }
        enter(Mode.PARSE, walkthrough -> 0);
    }

    public void parseFromTheStart() {
        dropStartRule();
        openAt(walkthrough -> 0);
    }

    /** If the input on show is one that an edit of the lesson took away, the one in its place is run. */
    public void followLessonInputs(String textBefore, String textAfter) {
        List<String> before = inputsOf(textBefore);
        List<String> after = inputsOf(textAfter);
        int place = before.indexOf(input.get());
        if ((place >= 0 || input.get().isEmpty()) && !after.isEmpty() && !after.contains(input.get())) {
            chooseInput(after.get(Math.max(0, Math.min(place, after.size() - 1))));
        }
    }

    /** Present while the input fails for want of directives. */
    public ReadOnlyObjectProperty<Optional<FitOffer>> fit() {
        return fit.getReadOnlyProperty();
    }

    public void declineFit() {
        unfitted = Optional.of(input.get());
        fit.set(Optional.empty());
    }

    /** From the first step, under the lesson's own policy. */
    public void restartAsTheLessonSays() {
        chosenPolicy = Optional.empty();
        openAt(walkthrough -> 0);
    }

    public void showConflict() {
        enter(
                Mode.ANALYZE,
                walkthrough -> walkthrough instanceof AnalysisWalkthrough analysis ? analysis.firstConflict() : 0);
    }

    public void run(RunnableExample example) {
        dropStartRule();
        setInput(example.input());
        enter(
                Mode.PARSE,
                walkthrough -> walkthrough instanceof ParseWalkthrough parse ? example.stepIn(parse.trace()) : 0);
    }

    public void typeInput(String typed) {
        setInput(typed);
        refresh(TYPING_PAUSE_MILLIS);
    }

    public void chooseInput(String chosen) {
        setInput(chosen);
        openAt(walkthrough -> 0);
    }

    /** Moves that many places through the lesson's inputs, round and round. */
    public void cycleInput(int places) {
        List<String> inputs = lessonInputs();
        if (!inputs.isEmpty()) {
            int current = inputs.indexOf(input.get());
            chooseInput(inputs.get(current < 0 ? 0 : Math.floorMod(current + places, inputs.size())));
        }
    }

    public void close() {
        worker.stop();
    }

    private void enter(Mode next, ToIntFunction<Walkthrough> step) {
        isOpening = false;
        if (next != mode.get()) {
            isInLessonsMode = false;
            variants.put(next.tab(), next);
            if (playback.walkthrough().isPresent()) {
                stepsLeftAt.put(mode.get(), playback.step());
            }
            if (!next.runsParser()) {
                dropStartRule();
            }
            playback.clear();
            mode.set(next);
        }
        openAt(step);
    }

    private void openAt(ToIntFunction<Walkthrough> step) {
        opening = Optional.of(step);
        refresh(0);
    }

    private void dropStartRule() {
        if (startRule.get().isPresent()) {
            startRule.set(Optional.empty());
            stepsLeftAt.remove(Mode.PARSE);
            setInput(inputOfWhole);
        }
    }

    private static List<String> inputsOf(String text) {
        return LessonDetails.of(text).inputs().stream()
                .map(LessonDetails.Input::text)
                .toList();
    }

    private void setInput(String text) {
        wantsSentence = false;
        wantsLessonInput = false;
        input.set(text);
    }

    /** The verdict is shown as soon as it is known, since a walkthrough can take longer. */
    private void refresh(long delayMillis) {
        Request request = new Request(
                document.text().getValue(),
                wantsLessonInput ? Optional.empty() : Optional.of(input.get()),
                mode.get(),
                isOpening,
                transformRequest.get(),
                chosenPolicy,
                startRule.get(),
                wantsSentence,
                conventions.getValue());
        GrammarStatus known = grammarStatus.get();
        fit.set(Optional.empty());
        working.set(true);
        worker.start(
                delayMillis,
                ui -> {
                    GrammarStatus fresh =
                            GrammarStatus.of(request.text(), known, request.policy(), request.conventions());
                    ui.execute(() -> grammarStatus.set(request.mode().isPractice() ? fresh.sealed() : fresh));
                    if (fresh.parser().isEmpty()) {
                        ui.execute(() -> working.set(false));
                    }
                    fresh.parser()
                            .ifPresent(whole -> request.startRule()
                                    .map(rule -> StartRule.parser(whole.lesson(), rule))
                                    .orElse(Optional.of(whole))
                                    .ifPresentOrElse(
                                            parser -> run(request, parser, ui),
                                            () -> ui.execute(this::parseFromTheStart)));
                },
                problem -> {
                    working.set(false);
                    grammarStatus.set(GrammarStatus.failed(request.text(), problem));
                });
    }

    /** On the worker. */
    private void run(Request request, ParserDefinition parser, Executor ui) {
        Mode asked = Topic.opening(parser.lesson())
                .filter(any -> request.isOpening())
                .map(Mode::of)
                .orElse(request.mode());
        if (asked != request.mode()) {
            ui.execute(() -> {
                enter(asked, walkthrough -> 0);
                isInLessonsMode = true;
            });
            return;
        }
        String given = request.input().orElse(parser.lesson().firstInput());
        String source =
                request.wantsSentence() && request.startRule().isPresent() ? StartRule.input(parser, given) : given;
        Walkthrough walkthrough = request.walkthrough(parser, source);
        walkthrough.kinds().forEach(walkthrough::view);
        // Diagnosing a rejected input must not be left to the UI thread.
        walkthrough.diagnosis();
        ui.execute(() -> present(source, walkthrough));
        Optional<FitOffer> offer = request.offer(walkthrough, source);
        ui.execute(() -> fit.set(offer.filter(any -> !unfitted.equals(Optional.of(source)))));
    }

    private void present(String source, Walkthrough walkthrough) {
        setInput(source);
        isOpening = false;
        Policy wish = chosenPolicy.orElse(walkthrough.parser().lesson().policy());
        policy.set(
                mode.get() == Mode.TABLE_DRIVEN
                        ? wish.with(walkthrough.parser().policy().strategy())
                        : wish);
        OptionalInt step = opening.stream()
                .mapToInt(where -> where.applyAsInt(walkthrough))
                .findFirst();
        opening = Optional.empty();
        playback.replace(walkthrough, walkthrough.mayOpenMidway() ? step : OptionalInt.of(0));
        working.set(false);
    }
}
