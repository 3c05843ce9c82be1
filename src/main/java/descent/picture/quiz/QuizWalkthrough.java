package descent.picture.quiz;

import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Terminal;
import descent.grammar.ViewKind;
import descent.parser.trace.PdaRow;
import descent.parser.trace.Trace;
import descent.picture.NamedStep;
import descent.picture.ParagraphsView;
import descent.picture.StepSize;
import descent.picture.View;
import descent.picture.Walkthrough;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.StyledText;
import descent.picture.parse.ParseWalkthrough;
import descent.picture.pda.PdaView;
import descent.source.Prose;
import descent.source.Span;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * "Be the parser". Each move has two steps: an even one that asks, and an odd one that reveals. A pick gives a new walkthrough
 * that knows of it, so the window, the projector and the exports show the same thing.
 */
public final class QuizWalkthrough extends Walkthrough {
    /** An option that was picked for a question, by their indexes. */
    public record Pick(int question, int option) {}

    private final ParseWalkthrough parse;
    private final Trace trace;
    private final Quiz quiz;
    private final List<Pick> picks;

    /** Picks that do not fit the run are dropped. */
    public QuizWalkthrough(ParseWalkthrough parse, List<Pick> picks) {
        super(parse.parser(), parse.conventions());
        this.parse = parse;
        trace = parse.trace();
        quiz = new Quiz(trace, spelling());
        this.picks = picks.stream()
                .filter(pick -> pick.question() >= 0
                        && pick.question() < quiz.size()
                        && pick.option() >= 0
                        && pick.option() < quiz.options(pick.question()).size())
                .toList();
    }

    /** In the order in which they were made. */
    public List<Pick> picks() {
        return picks;
    }

    public QuizWalkthrough with(List<Pick> others) {
        return new QuizWalkthrough(parse, others);
    }

    /** The names of the options at that step; none if it asks nothing. */
    public List<String> options(int step) {
        return isAsking(step)
                ? quiz.options(step / 2).stream()
                        .map(option -> quiz.label(option).plain())
                        .toList()
                : List.of();
    }

    public QuizWalkthrough picking(int step, int option) {
        Pick pick = new Pick(step / 2, option);
        return with(Stream.concat(picks.stream().filter(other -> !other.equals(pick)), Stream.of(pick))
                .toList());
    }

    /** Where the latest pick leaves the student: at the next question if it was right. */
    public int resumption() {
        return latest().map(pick -> 2 * pick.question() + (isRight(pick) ? 2 : 0))
                .orElse(0);
    }

    @Override
    public int length() {
        return 2 * quiz.size();
    }

    @Override
    public StyledText sentence(int step) {
        int index = step / 2;
        if (step == length()) {
            return ending();
        }
        if (!isAsking(step)) {
            return StyledText.prose(
                    "The answer is %s: %s.", quiz.label(quiz.answer(index)), quiz.reason(index, quiz.answer(index)));
        }
        return latest().filter(pick -> step == resumption())
                .map(pick -> StyledText.prose(
                        "%s %s: %s. %s",
                        isRight(pick)
                                ? StyledText.prose("✓ Yes,").inked(Ink.TERMINAL).bold()
                                : StyledText.prose("✗ Not").inked(Ink.ERROR).bold(),
                        quiz.label(option(pick)),
                        quiz.reason(pick.question(), option(pick)),
                        StyledText.prose(isRight(pick) ? "What next?" : "Try again.")))
                .orElseGet(() -> quiz.question(index));
    }

    @Override
    public Set<ViewKind> kinds() {
        return EnumSet.of(
                ViewKind.TAPE,
                ViewKind.PROGRAM,
                ViewKind.PRODUCTIONS,
                ViewKind.CHOICES,
                ViewKind.TREE,
                ViewKind.PDA,
                ViewKind.SENTENCE);
    }

    @Override
    public Set<ViewKind> usualKinds() {
        return EnumSet.of(
                parse.isProgram() ? ViewKind.PROGRAM : ViewKind.TAPE,
                ViewKind.PRODUCTIONS,
                ViewKind.CHOICES,
                ViewKind.PDA,
                ViewKind.SENTENCE);
    }

    /** There is only one, since the number keys answer. */
    @Override
    public List<Set<ViewKind>> layouts() {
        return List.of(usualKinds());
    }

    @Override
    protected boolean isStop(int step, StepSize size) {
        PdaRow row = trace.rows().get(step / 2);
        return row.action() == PdaRow.Action.ERROR
                || (size == StepSize.DECISIONS
                        ? row.top().symbol() instanceof Nonterminal top && parser().hasChoice(top)
                        : row.top().symbol() instanceof Terminal);
    }

    @Override
    public int stepOver(int step) {
        return Math.min(length(), step / 2 * 2 + 2);
    }

    @Override
    public int stepOut(int step) {
        return stepOver(step);
    }

    @Override
    public List<NamedStep> namedSteps(int step) {
        return IntStream.range(0, Math.min(quiz.size(), 1000))
                .mapToObj(i -> new NamedStep("Move " + (i + 1), 2 * i))
                .toList();
    }

    @Override
    public List<Span> lit(int step) {
        return step % 2 == 0
                ? List.of()
                : quiz.answer(step / 2).production().map(Production::spans).orElse(List.of());
    }

    /** Step 0 is the first question. */
    @Override
    public int firstPage() {
        return 0;
    }

    /** It would open with its answers showing. */
    @Override
    public boolean mayOpenMidway() {
        return false;
    }

    @Override
    public String remark(ViewKind kind) {
        return kind == ViewKind.PRODUCTIONS ? parse.remark(ViewKind.PDA) : "";
    }

    @Override
    protected String subject() {
        return "Be the parser";
    }

    @Override
    public String prompt(ViewKind kind) {
        return kind == ViewKind.CHOICES ? "press a number or click; → reveals" : "";
    }

    @Override
    protected View layOut(ViewKind kind) {
        return switch (kind) {
            case CHOICES -> new ParagraphsView("Choices", length(), this::choices);
            case PRODUCTIONS -> {
                // Numbers here would be taken for those of the options.
                List<ParagraphsView.Note> rules = parser().grammar().productions().stream()
                        .map(production ->
                                ParagraphsView.Note.of(spelling().production(production, spelling()::symbol)))
                        .toList();
                yield ParagraphsView.of("Production", rules);
            }
            case PDA ->
                new SpoilerFreeView(
                        PdaView.of(
                                trace,
                                spelling(),
                                step -> new PdaView.Shown(Math.min(quiz.size(), step / 2 + 1), (step + 1) / 2, true)),
                        step -> step);
            default -> new SpoilerFreeView(parse.view(kind), this::parseStep);
        };
    }

    private List<ParagraphsView.Note> choices(int step) {
        int index = step / 2;
        if (step == length()) {
            return List.of(ParagraphsView.Note.of(ending()));
        }
        List<ParagraphsView.Note> notes = new ArrayList<>(List.of(ParagraphsView.Note.of(quiz.situation(index))));
        List<Quiz.Option> options = quiz.options(index);
        for (int i = 0; i < options.size(); i++) {
            Quiz.Option option = options.get(i);
            boolean isRight = quiz.isRight(index, option);
            StyledText line = StyledText.source(
                    "%s  %s",
                    StyledText.code(String.valueOf(i + 1), Ink.KEYWORD).bold(), quiz.label(option));
            if (!isAsking(step) || (!isRight && picks.contains(new Pick(index, i)))) {
                StyledText mark = isRight ? StyledText.code("  ✓", Ink.TERMINAL) : StyledText.code("  ✗", Ink.ERROR);
                line = line.then(mark.bold());
            }
            ParagraphsView.Note note =
                    ParagraphsView.Note.of(line).lit(!isAsking(step) && option.equals(quiz.answer(index)));
            notes.add(isAsking(step) ? note.linked(Link.picking(i)) : note);
        }
        return notes;
    }

    private StyledText ending() {
        Map<Integer, Boolean> firstTries = new HashMap<>();
        picks.forEach(pick -> firstTries.merge(pick.question(), isRight(pick), Boolean::logicalAnd));
        String end = switch (trace.outcome()) {
            case ACCEPTED -> "The input is accepted.";
            case RECOVERED -> "The input is parsed, by way of an error production.";
            case REJECTED -> "The input is rejected.";
            case LEFT_RECURSION -> "This would go on for ever, since the grammar is left-recursive.";
            case STEP_LIMIT -> "The input is too long to go on with.";
        };
        long right = firstTries.values().stream().filter(isRight -> isRight).count();
        return StyledText.prose(
                picks.isEmpty()
                        ? end
                        : end + " You had " + right + " of " + Prose.count(quiz.size(), "move")
                                + " right at the first try.");
    }

    /** The last step of the run that gives nothing away. Several moves can belong to one step. */
    private int parseStep(int step) {
        if (step == length()) {
            return trace.length();
        }
        int next = (step + 1) / 2;
        int before = next < quiz.size() ? trace.rows().get(next).step() - 1 : trace.length();
        while (next < quiz.size() && before > 0 && trace.at(before).isFailing()) {
            before--;
        }
        return isAsking(step)
                ? before
                : Math.min(before, trace.rows().get(step / 2).step());
    }

    private boolean isAsking(int step) {
        return step % 2 == 0 && step < length();
    }

    private Optional<Pick> latest() {
        return picks.isEmpty() ? Optional.empty() : Optional.of(picks.get(picks.size() - 1));
    }

    private Quiz.Option option(Pick pick) {
        return quiz.options(pick.question()).get(pick.option());
    }

    private boolean isRight(Pick pick) {
        return quiz.isRight(pick.question(), option(pick));
    }
}
