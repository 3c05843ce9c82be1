package descent.picture.analysis;

import descent.analysis.Analysis;
import descent.analysis.ConstructionRule;
import descent.analysis.FirstWorklist;
import descent.analysis.FixedPointPasses;
import descent.grammar.Conventions;
import descent.grammar.Grammar;
import descent.grammar.Production;
import descent.grammar.ViewKind;
import descent.parser.ParserDefinition;
import descent.picture.NamedStep;
import descent.picture.NumberedProductions;
import descent.picture.ParagraphsView;
import descent.picture.StepSize;
import descent.picture.View;
import descent.picture.Walkthrough;
import descent.picture.drawing.StyledText;
import descent.picture.table.TableFrame;
import descent.source.Prose;
import descent.source.Span;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** FIRST by worklist. A step takes one production from the queue, and the last sets the work beside that of the passes. */
public final class WorklistWalkthrough extends Walkthrough {
    private static final int MOST_NAMED = 6;

    private final Analysis analysis;
    private final Grammar grammar;
    private final List<FirstWorklist.Visit> visits;
    private final int passes;
    private final NumberedProductions numbered;

    public WorklistWalkthrough(ParserDefinition parser, Conventions conventions) {
        super(parser, conventions);
        analysis = parser.asWritten();
        grammar = analysis.grammar();
        numbered = new NumberedProductions(grammar, spelling());
        Optional<FixedPointPasses> byPasses = FixedPointPasses.of(analysis);
        passes = byPasses.map(known -> known.of(ConstructionRule.Phase.FIRST).size())
                .orElse(0);
        visits = byPasses.flatMap(any -> FirstWorklist.visits(grammar, analysis.nullable()))
                .orElse(List.of());
    }

    @Override
    public int length() {
        return visits.isEmpty() ? 0 : visits.size() + 1;
    }

    @Override
    public StyledText sentence(int step) {
        if (step == 0) {
            return StyledText.prose(
                    visits.isEmpty()
                            ? "The sets have too many elements to step through; 'descent analyze' prints them."
                            : "Every production starts in the queue. It is known already which sets have %s; they have nothing else yet.",
                    spelling().empty());
        }
        if (step == length()) {
            return StyledText.prose(
                    "The queue is empty, so FIRST is complete. That took " + Prose.count(visits.size(), "visit")
                            + " to a production; " + Prose.number(passes)
                            + (passes == 1 ? " pass over all " : " passes over all ")
                            + Prose.number(grammar.productions().size()) + (passes == 1 ? " takes " : " take ")
                            + Prose.number((long) passes * grammar.productions().size()) + ".");
        }
        FirstWorklist.Visit visit = visits.get(step - 1);
        StyledText production = spelling().production(visit.production(), spelling()::symbol);
        StyledText set = StyledText.prose(
                "FIRST(%s)", spelling().symbol(visit.production().head()));
        if (visit.added().isEmpty()) {
            return StyledText.prose("%s adds nothing to %s, so nothing goes back in the queue.", production, set);
        }
        List<Production> returned = visit.returned();
        String back = returned.isEmpty()
                ? ", and no production outside the queue reads that set."
                : returned.size() == 1
                        ? ", so production " + (returned.get(0).index() + 1)
                                + ", which reads that set, goes back in the queue."
                        : ", so the " + Prose.number(returned.size())
                                + " productions that read it and have left the queue go back in.";
        return StyledText.prose(
                "%s adds %s to %s" + back,
                production,
                visit.added().size() > MOST_NAMED
                        ? StyledText.prose(Prose.count(visit.added().size(), "terminal"))
                        : StyledText.join(
                                StyledText.prose(", "),
                                visit.added().stream().map(spelling()::quoted).toList()),
                set);
    }

    @Override
    public Set<ViewKind> kinds() {
        return EnumSet.of(ViewKind.METHOD, ViewKind.PRODUCTIONS, ViewKind.WORKLIST, ViewKind.SETS, ViewKind.SENTENCE);
    }

    @Override
    public Set<ViewKind> usualKinds() {
        return EnumSet.of(ViewKind.WORKLIST, ViewKind.SETS, ViewKind.SENTENCE);
    }

    @Override
    public List<Set<ViewKind>> layouts() {
        return List.of(usualKinds());
    }

    @Override
    protected boolean isStop(int step, StepSize size) {
        return !visits.get(step - 1).added().isEmpty();
    }

    @Override
    public int stepOver(int step) {
        return nextStop(step, 1, StepSize.DECISIONS);
    }

    @Override
    public List<NamedStep> namedSteps(int step) {
        return List.of(new NamedStep("The empty queue", length()));
    }

    @Override
    public List<Span> lit(int step) {
        return taken(step).stream()
                .flatMap(production -> production.spans().stream())
                .toList();
    }

    @Override
    public String remark(ViewKind kind) {
        return kind == ViewKind.WORKLIST && grammar.hasHelpers() ? "with EBNF expanded" : "";
    }

    @Override
    protected String subject() {
        return "FIRST by worklist";
    }

    @Override
    protected View layOut(ViewKind kind) {
        return switch (kind) {
            case WORKLIST -> new WorklistView(grammar, visits, numbered);
            case PRODUCTIONS -> numbered.all(this::taken);
            case SETS -> sets();
            default -> new ParagraphsView("Rule", length(), this::method);
        };
    }

    private View sets() {
        GrowingSets<StyledText> sets = new GrowingSets<>();
        analysis.nullables()
                .forEach(rule ->
                        sets.add(grammar.indexOf(rule), 0, 0, List.of(spelling().empty())));
        for (int step = 1; step <= visits.size(); step++) {
            FirstWorklist.Visit visit = visits.get(step - 1);
            sets.add(
                    grammar.indexOf(visit.production().head()),
                    0,
                    step,
                    visit.added().stream().map(spelling()::member).toList());
        }
        return sets.view(
                grammar.nonterminals().stream()
                        .map(rule -> TableFrame.Heading.of(rule, spelling()))
                        .toList(),
                List.of("FIRST"),
                length(),
                new SetText(spelling()),
                member -> member);
    }

    private List<ParagraphsView.Note> method(int step) {
        boolean isVisit = !taken(step).isEmpty();
        return List.of(
                ParagraphsView.Note.of(StyledText.prose("Take A → α from the queue, and add FIRST(α) to FIRST(A)."))
                        .lit(isVisit),
                ParagraphsView.Note.of(StyledText.prose("If that grew, put back each production that reads FIRST(A)."))
                        .lit(isVisit && !visits.get(step - 1).added().isEmpty()));
    }

    private List<Production> taken(int step) {
        return step == 0 || step > visits.size()
                ? List.of()
                : List.of(visits.get(step - 1).production());
    }
}
