package descent.picture;

import descent.diagnosis.RejectionDiagnosis;
import descent.grammar.Conventions;
import descent.grammar.ViewKind;
import descent.parser.ParserDefinition;
import descent.parser.trace.Outcome;
import descent.parser.trace.Trace;
import descent.picture.drawing.RunnableExample;
import descent.picture.drawing.StyledText;
import descent.source.Span;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A recording as its audience meets it: a sentence for each step, and views. The controls, the presenter and the exports
 * know a recording only as this. Safe to share between threads.
 */
public abstract class Walkthrough {
    private final ParserDefinition parser;
    private final Conventions conventions;
    private final StyledSpelling spelling;
    private final Map<ViewKind, View> views = new ConcurrentHashMap<>();

    protected Walkthrough(ParserDefinition parser, Conventions conventions) {
        this.parser = parser;
        this.conventions = conventions;
        spelling = new StyledSpelling(parser, conventions);
    }

    /** The number of the last step. Step 0 is the state before the first. */
    public abstract int length();

    public abstract StyledText sentence(int step);

    /** The views that it has. */
    public abstract Set<ViewKind> kinds();

    /** What an export shows unless it is told otherwise. */
    public abstract Set<ViewKind> usualKinds();

    /** The arrangements for presenting. */
    public abstract List<Set<ViewKind>> layouts();

    /** Whether stepping by that size comes to rest here. The first and last steps always count, and are not asked about. */
    protected abstract boolean isStop(int step, StepSize size);

    /** The end of the part of the work that the next step begins. */
    public int stepOver(int step) {
        return nextStop(step, 1, StepSize.TOKENS);
    }

    /** The end of the part of the work that this step is in. */
    public int stepOut(int step) {
        return length();
    }

    /** The steps worth running to from this one. */
    public abstract List<NamedStep> namedSteps(int step);

    /** The parts of the grammar's text that the step is about. */
    public abstract List<Span> lit(int step);

    /** What it is about, for a lesson that has no title. */
    protected abstract String subject();

    /** Any view but the sentence. */
    protected abstract View layOut(ViewKind kind);

    /** What must be said beside a view's title for it to be understood; often nothing. */
    public String remark(ViewKind kind) {
        return "";
    }

    /** What the pointer or the keys can do in a view, for the window and never for a slide; often nothing. */
    public String prompt(ViewKind kind) {
        return "";
    }

    /** The views in which the step's work happens, where that changes in the course of the walkthrough. */
    public Set<ViewKind> spotlight(int step) {
        return Set.of();
    }

    /** The first step that is worth a page. Step 0 mostly shows nothing yet. */
    public int firstPage() {
        return 1;
    }

    /** Whether it may open where the one before it was, as after an edit. */
    public boolean mayOpenMidway() {
        return true;
    }

    /** The examples that it offers to run. */
    public List<RunnableExample> examples() {
        return List.of();
    }

    /** How the parse ends, if this is the walkthrough of one. */
    public Optional<Outcome> outcome() {
        return Optional.empty();
    }

    /** The run that it shows, if it shows a single one. */
    public Optional<Trace> run() {
        return Optional.empty();
    }

    /** The step of that run that one of its own ends with. */
    public int traceStep(int step) {
        return step;
    }

    /** Its number for a step of that run. */
    public int stepOf(int traceStep) {
        return traceStep;
    }

    /** Whether that run's input, or its parser, is at fault. It takes a while on first use. */
    public Optional<RejectionDiagnosis> diagnosis() {
        return Optional.empty();
    }

    /** The next step that meets an error. */
    public OptionalInt nextError(int step) {
        return OptionalInt.empty();
    }

    public final ParserDefinition parser() {
        return parser;
    }

    public final Conventions conventions() {
        return conventions;
    }

    public final StyledSpelling spelling() {
        return spelling;
    }

    /** One of {@link #kinds}. It is laid out on first use, which takes time in proportion to the recording. */
    public final View view(ViewKind kind) {
        return views.computeIfAbsent(
                kind, unseen -> kind == ViewKind.SENTENCE ? new SentenceView(length(), this::sentence) : layOut(kind));
    }

    /** What stands at the top of its slides. */
    public final String title(Set<ViewKind> shown) {
        if (!parser.lesson().title().isEmpty()) {
            return parser.lesson().title();
        }
        return shown.contains(ViewKind.DIAGRAM)
                ? "The syntax of " + parser.lesson().grammar().start()
                : subject();
    }

    /** Whether the lesson asks for some views, and it has them all. */
    public final boolean isAskedFor() {
        List<ViewKind> asked = parser.lesson().opening().views();
        return !asked.isEmpty() && kinds().containsAll(asked);
    }

    /** Those views, or else its usual ones. */
    public final Set<ViewKind> openingKinds() {
        return isAskedFor() ? EnumSet.copyOf(parser.lesson().opening().views()) : usualKinds();
    }

    /** Its layouts, after the lesson's own if that has one. */
    public final List<Set<ViewKind>> presentations() {
        return Stream.concat(Stream.of(openingKinds()).filter(views -> !views.equals(usualKinds())), layouts().stream())
                .distinct()
                .toList();
    }

    public final boolean stopsAt(int step, StepSize size) {
        return size == StepSize.EVERY || step <= 0 || step >= length() || isStop(step, size);
    }

    /** The nearest stop in a direction, which is 1 or -1. */
    public final int nextStop(int step, int direction, StepSize size) {
        int next = step + direction;
        while (!stopsAt(next, size)) {
            next += direction;
        }
        return Math.max(0, Math.min(length(), next));
    }
}
