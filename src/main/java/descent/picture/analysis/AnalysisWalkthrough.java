package descent.picture.analysis;

import descent.analysis.Analysis;
import descent.analysis.ConstructionRule;
import descent.analysis.FixedPointPasses;
import descent.analysis.SetAddition;
import descent.analysis.TerminalSet;
import descent.grammar.Conventions;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.ViewKind;
import descent.parser.ParserDefinition;
import descent.picture.NamedStep;
import descent.picture.NumberedProductions;
import descent.picture.ParagraphsView;
import descent.picture.StepSize;
import descent.picture.SwitchingView;
import descent.picture.View;
import descent.picture.Walkthrough;
import descent.picture.diagram.DiagramView;
import descent.picture.drawing.HoverTarget;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.RunnableExample;
import descent.picture.drawing.StyledText;
import descent.picture.fonts.Typeface;
import descent.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The working of a grammar's sets and table, element by element, then its conflicts and the verdict. */
public final class AnalysisWalkthrough extends Walkthrough {
    /** With more, the sets or the table need a slide to themselves. */
    private static final int FEW_PRODUCTIONS = 20;

    private final Analysis analysis;
    private final SearchFindings findings;
    private final AnalysisNarrator narrator;
    private final List<AnalysisStep> analysisSteps = new ArrayList<>();
    private final Map<Production, Integer> predictSteps = new HashMap<>();
    private final boolean isWorked;
    private final AnalysisTables tables;
    private final NumberedProductions numbered;

    /** With its views, it runs the searches, which take up to a second or so. */
    public AnalysisWalkthrough(ParserDefinition parser, Conventions conventions) {
        super(parser, conventions);
        analysis = parser.asWritten();
        numbered = new NumberedProductions(analysis.grammar(), spelling());
        findings = new SearchFindings(parser, spelling());
        long entries = analysis.grammar().productions().stream()
                .mapToLong(p -> analysis.table().predict(p).size())
                .sum();
        Optional<FixedPointPasses> passes =
                entries > FixedPointPasses.MOST_FACTS ? Optional.empty() : FixedPointPasses.of(analysis);
        narrator = new AnalysisNarrator(parser, spelling(), findings, passes);
        isWorked = passes.isPresent();
        passes.ifPresent(this::work);
        findings.conflictGroups().forEach(conflictGroup -> analysisSteps.add(new AnalysisStep.Explain(conflictGroup)));
        if (!analysis.isLl1()) {
            analysisSteps.add(new AnalysisStep.TwoTrees());
        }
        analysisSteps.add(new AnalysisStep.Close());
        tables = new AnalysisTables(analysis.grammar(), spelling(), analysisSteps);
    }

    private void work(FixedPointPasses passes) {
        for (ConstructionRule.Phase phase :
                List.of(ConstructionRule.Phase.NULLABLE, ConstructionRule.Phase.FIRST, ConstructionRule.Phase.FOLLOW)) {
            List<List<SetAddition>> rounds = passes.of(phase);
            for (int i = 0; i < rounds.size(); i++) {
                rounds.get(i).forEach(addition -> analysisSteps.add(new AnalysisStep.Found(addition)));
                analysisSteps.add(
                        new AnalysisStep.PassEnd(phase, i + 1, rounds.get(i).size()));
            }
        }
        for (Production production : analysis.grammar().productions()) {
            analysisSteps.add(
                    new AnalysisStep.Predict(production, analysis.nullable().all(production.body())));
            predictSteps.put(production, analysisSteps.size());
        }
        Set<List<Symbol>> filled = new HashSet<>();
        for (Production production : analysis.grammar().productions()) {
            TerminalSet starters = analysis.first().of(production.body());
            analysis.table()
                    .predict(production)
                    .forEach(t -> analysisSteps.add(new AnalysisStep.Enter(
                            production, t, !starters.contains(t), !filled.add(List.of(production.head(), t)))));
        }
    }

    /** The views of an analysis. */
    public static Set<ViewKind> viewKinds() {
        return EnumSet.of(
                ViewKind.METHOD,
                ViewKind.PRODUCTIONS,
                ViewKind.SETS,
                ViewKind.PASSES,
                ViewKind.UPDATES,
                ViewKind.PREDICT,
                ViewKind.DIAGRAM,
                ViewKind.FLOW,
                ViewKind.TABLE,
                ViewKind.WHY,
                ViewKind.CONFLICTS,
                ViewKind.EXAMPLES,
                ViewKind.AMBIGUITY,
                ViewKind.SENTENCE);
    }

    @Override
    public int length() {
        return analysisSteps.size();
    }

    @Override
    public StyledText sentence(int step) {
        if (step > 0) {
            return narrator.sentence(analysisStep(step));
        }
        return StyledText.prose(
                isWorked
                        ? "Every set starts empty. Nullable comes first, then FIRST, FOLLOW, PREDICT and the table; End shows the result."
                        : "The sets and the table have too many elements to step through; 'descent analyze' prints them.");
    }

    @Override
    public Set<ViewKind> kinds() {
        return viewKinds();
    }

    @Override
    public Set<ViewKind> usualKinds() {
        return analysis.grammar().productions().size() > FEW_PRODUCTIONS
                ? EnumSet.of(ViewKind.SETS, ViewKind.SENTENCE)
                : EnumSet.of(ViewKind.PRODUCTIONS, ViewKind.SETS, ViewKind.TABLE, ViewKind.SENTENCE);
    }

    @Override
    public List<Set<ViewKind>> layouts() {
        return Stream.of(
                        List.of(ViewKind.SETS, ViewKind.WHY),
                        List.of(ViewKind.METHOD, ViewKind.PRODUCTIONS, ViewKind.SETS),
                        List.of(ViewKind.METHOD, ViewKind.PRODUCTIONS, ViewKind.PASSES),
                        List.of(ViewKind.PRODUCTIONS, ViewKind.TABLE),
                        List.of(ViewKind.TABLE, ViewKind.CONFLICTS),
                        List.of(ViewKind.AMBIGUITY),
                        List.of(ViewKind.PRODUCTIONS, ViewKind.EXAMPLES),
                        List.of(ViewKind.TABLE),
                        List.of(ViewKind.SETS),
                        List.of(ViewKind.FLOW),
                        List.of(ViewKind.UPDATES),
                        List.of(ViewKind.PREDICT),
                        List.of(ViewKind.DIAGRAM))
                .<Set<ViewKind>>map(views -> Stream.concat(views.stream(), Stream.of(ViewKind.SENTENCE))
                        .collect(Collectors.toCollection(TreeSet::new)))
                .toList();
    }

    @Override
    public Set<ViewKind> spotlight(int step) {
        AnalysisStep analysisStep = analysisStep(step);
        if (analysisStep instanceof AnalysisStep.TwoTrees
                && findings.ambiguity().witness().isPresent()) {
            return Set.of(ViewKind.AMBIGUITY, ViewKind.CONFLICTS);
        }
        return analysisStep.phase() == ConstructionRule.Phase.TABLE
                ? Set.of(ViewKind.TABLE, findings.conflictGroups().isEmpty() ? ViewKind.EXAMPLES : ViewKind.CONFLICTS)
                : Set.of(ViewKind.SETS, ViewKind.PASSES);
    }

    /** A decision is all that one production adds; the larger size goes pass by pass, and row by row. */
    @Override
    protected boolean isStop(int step, StepSize size) {
        AnalysisStep analysisStep = analysisStep(step);
        AnalysisStep next = analysisStep(step + 1);
        if (size == StepSize.DECISIONS) {
            return !analysisStep.productions().equals(next.productions()) || analysisStep.getClass() != next.getClass();
        }
        boolean sameRow = analysisStep instanceof AnalysisStep.Enter enter
                && next instanceof AnalysisStep.Enter after
                && enter.production().head().equals(after.production().head());
        return !(analysisStep instanceof AnalysisStep.Found
                || sameRow
                || (analysisStep instanceof AnalysisStep.Predict && next instanceof AnalysisStep.Predict));
    }

    @Override
    public int stepOut(int step) {
        return IntStream.range(step + 1, length())
                .filter(later ->
                        analysisStep(later).phase() != analysisStep(later + 1).phase())
                .findFirst()
                .orElse(length());
    }

    @Override
    public List<NamedStep> namedSteps(int step) {
        List<NamedStep> namedSteps = new ArrayList<>();
        for (int number = 1; number <= length(); number++) {
            AnalysisStep analysisStep = analysisStep(number);
            if (analysisStep instanceof AnalysisStep.Explain explain) {
                namedSteps.add(new NamedStep(
                        "Conflict: "
                                + findings.headline(explain.conflictGroup()).plain(),
                        number));
            } else if (analysisStep instanceof AnalysisStep.TwoTrees || analysisStep instanceof AnalysisStep.Close) {
                namedSteps.add(new NamedStep(
                        analysisStep instanceof AnalysisStep.Close ? "The verdict" : "Ambiguity", number));
            } else if (number == 1
                    || analysisStep.phase() != analysisStep(number - 1).phase()) {
                namedSteps.add(new NamedStep("The start of " + analysisStep.phase(), number));
            }
        }
        return namedSteps;
    }

    /** The step that explains the first conflict; the verdict if there is none. */
    public int firstConflict() {
        return IntStream.rangeClosed(1, length())
                .filter(step -> analysisStep(step) instanceof AnalysisStep.Explain)
                .findFirst()
                .orElse(length());
    }

    @Override
    public List<RunnableExample> examples() {
        return Stream.concat(
                        findings.conflictGroups().stream().map(findings::runnableExample),
                        findings.sentences().stream().map(findings::runnableExample))
                .flatMap(Optional::stream)
                .toList();
    }

    @Override
    public List<Span> lit(int step) {
        return step == 0
                ? List.of()
                : analysisStep(step).productions().stream()
                        .flatMap(production -> production.spans().stream())
                        .toList();
    }

    @Override
    public String remark(ViewKind kind) {
        return switch (kind) {
            case PRODUCTIONS -> analysis.grammar().hasHelpers() ? "with EBNF expanded" : "";
            case TABLE -> "dashed: by FOLLOW";
            case PREDICT -> "grey: the body cannot vanish";
            default -> "";
        };
    }

    @Override
    public String prompt(ViewKind kind) {
        return kind == ViewKind.WHY || kind == ViewKind.FLOW ? "click an element or an entry" : "";
    }

    @Override
    protected String subject() {
        return "FIRST, FOLLOW and the LL(1) table";
    }

    @Override
    protected View layOut(ViewKind kind) {
        return switch (kind) {
            case METHOD -> new ParagraphsView("Rule", length(), this::ruleNotes);
            case PRODUCTIONS -> ParagraphsView.upTo(productions(length()), "Production", this::productions);
            case SETS -> tables.sets();
            case PASSES -> byPhase(tables::passes);
            case UPDATES -> byPhase(new ProductionTables(analysis, spelling(), analysisSteps)::passes);
            case PREDICT -> new ProductionTables(analysis, spelling(), analysisSteps).predict();
            case FLOW -> flow();
            case DIAGRAM -> DiagramView.of(parser(), spelling(), this::rulesOf);
            case TABLE -> tables.table();
            case WHY -> new ParagraphsView("Reason", length(), this::why);
            case CONFLICTS -> ParagraphsView.upTo(conflicts(0), "Conflict", this::conflicts);
            case EXAMPLES -> ParagraphsView.of("Sentence", exampleNotes());
            case AMBIGUITY -> findings.trees();
            default -> throw new IllegalArgumentException("An analysis has no view " + kind);
        };
    }

    private View flow() {
        NavigableMap<Integer, SetAddition> reasons = new TreeMap<>();
        for (int step = 1; step <= length(); step++) {
            int number = step;
            narrator.cause(analysisStep(step))
                    .filter(cause -> cause.element().isPresent())
                    .ifPresent(cause -> reasons.put(number, cause));
        }
        return new FlowView(reasons, spelling());
    }

    private List<Symbol> rulesOf(int step) {
        return step == 0
                ? List.of()
                : analysisStep(step).productions().stream()
                        .<Symbol>map(production -> analysis.grammar().owner(production.head()))
                        .toList();
    }

    private View byPhase(Function<ConstructionRule.Phase, View> table) {
        View nullable = table.apply(ConstructionRule.Phase.NULLABLE);
        Map<ConstructionRule.Phase, View> byPhase = Map.of(
                ConstructionRule.Phase.NULLABLE,
                nullable,
                ConstructionRule.Phase.FIRST,
                table.apply(ConstructionRule.Phase.FIRST));
        View follow = table.apply(ConstructionRule.Phase.FOLLOW);
        return SwitchingView.of(
                step -> byPhase.getOrDefault(analysisStep(step).phase(), follow),
                Stream.concat(Stream.of(follow), byPhase.values().stream()).toList());
    }

    private List<ParagraphsView.Note> ruleNotes(int step) {
        return Arrays.stream(ConstructionRule.values())
                .filter(rule -> rule.phase() == analysisStep(step).phase())
                .map(rule -> ParagraphsView.Note.of(narrator.rule(rule))
                        .lit(step > 0 && analysisStep(step).rules().contains(rule)))
                .toList();
    }

    private List<ParagraphsView.Note> productions(int step) {
        List<Production> lit = step == 0 ? List.of() : analysisStep(step).productions();
        return analysis.grammar().productions().stream()
                .map(production -> {
                    int predicted = predictSteps.getOrDefault(production, Integer.MAX_VALUE);
                    StyledText rule = numbered.line(production);
                    StyledText text = step < predicted
                            ? rule
                            : StyledText.source(
                                    "%s  %s%s",
                                    rule,
                                    StyledText.of("on ", Ink.MUTED, Typeface.SANS),
                                    narrator.set(analysis.table().predict(production)));
                    return ParagraphsView.Note.of(text)
                            .lit(lit.contains(production))
                            .linked(
                                    step < predicted
                                            ? Link.about(production.head())
                                            : Link.to(HoverTarget.of(production.head()), predicted));
                })
                .toList();
    }

    private List<ParagraphsView.Note> why(int step) {
        List<StyledText> chain = step == 0 ? List.of() : narrator.why(analysisStep(step));
        return chain.isEmpty()
                ? List.of(ParagraphsView.Note.aside("This step adds nothing to a set or to the table."))
                : chain.stream().map(ParagraphsView.Note::of).toList();
    }

    private List<ParagraphsView.Note> conflicts(int step) {
        List<ParagraphsView.Note> notes = new ArrayList<>();
        int number = firstConflict();
        for (SearchFindings.ConflictGroup conflictGroup : findings.conflictGroups()) {
            notes.add(ParagraphsView.Note.of(StyledText.prose(
                            "%s: %s.", findings.headline(conflictGroup).bold(), findings.reason(conflictGroup)))
                    .lit(number == step)
                    .linked(Link.to(HoverTarget.of(conflictGroup.conflict().nonterminal()), number)));
            notes.add(findings.example(conflictGroup)
                    .map(example -> runnable(example, findings.runnableExample(conflictGroup)))
                    .orElse(ParagraphsView.Note.aside("No short sentence meets this conflict.")));
            number++;
        }
        return notes.isEmpty()
                ? List.of(ParagraphsView.Note.aside("No cell of the table holds two productions."))
                : notes;
    }

    private List<ParagraphsView.Note> exampleNotes() {
        List<ParagraphsView.Note> notes = findings.sentences().stream()
                .map(sentence -> runnable(findings.sentence(sentence), findings.runnableExample(sentence)))
                .toList();
        return notes.isEmpty()
                ? List.of(ParagraphsView.Note.aside(
                        analysis.derivesNothing()
                                ? "The grammar derives nothing."
                                : "The grammar has no sentence short enough to find."))
                : notes;
    }

    private static ParagraphsView.Note runnable(StyledText text, Optional<RunnableExample> runnableExample) {
        return runnableExample
                .map(known -> ParagraphsView.Note.of(
                                StyledText.source("%s %s", StyledText.code("▶", Ink.KEYWORD), text))
                        .linked(Link.running(known)))
                .orElse(ParagraphsView.Note.of(text));
    }

    /** Before the first step, it is the one to come. */
    private AnalysisStep analysisStep(int step) {
        return analysisSteps.get(Math.max(0, step - 1));
    }
}
