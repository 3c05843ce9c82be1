package descent.picture.lab;

import descent.analysis.Analysis;
import descent.analysis.Fact;
import descent.analysis.Law;
import descent.analysis.Passes;
import descent.analysis.TerminalSet;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.parser.Program;
import descent.picture.Conventions;
import descent.picture.Landmark;
import descent.picture.NotesView;
import descent.picture.StepSize;
import descent.picture.Story;
import descent.picture.SwitchingView;
import descent.picture.View;
import descent.picture.ViewKind;
import descent.picture.drawing.Face;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Phrase;
import descent.picture.drawing.Subject;
import descent.picture.drawing.Trial;
import descent.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The working of a grammar's sets and table, element by element, then its conflicts and the verdict. */
public final class AnalysisStory extends Story {
    private final Analysis analysis;
    private final Findings findings;
    private final AnalysisNarrator narrator;
    private final List<Beat> beats = new ArrayList<>();
    private final Map<Production, Integer> predictSteps = new HashMap<>();
    private final boolean isWorked;
    private final Ledgers ledgers;

    /** Runs the searches, which take up to a second or so. */
    public AnalysisStory(Program program, Conventions conventions) {
        super(program, conventions);
        analysis = program.asWritten();
        findings = new Findings(program, spelling());
        long entries = analysis.grammar().productions().stream()
                .mapToLong(p -> analysis.table().predict(p).size())
                .sum();
        Optional<Passes> passes = entries > Passes.MOST_FACTS ? Optional.empty() : Passes.of(analysis);
        narrator = new AnalysisNarrator(program, spelling(), findings, passes);
        isWorked = passes.isPresent();
        passes.ifPresent(this::work);
        findings.clashes().forEach(clash -> beats.add(new Beat.Explain(clash)));
        if (!analysis.isLl1()) {
            beats.add(new Beat.TwoTrees());
        }
        beats.add(new Beat.Close());
        ledgers = new Ledgers(analysis.grammar(), spelling(), beats);
    }

    private void work(Passes passes) {
        for (Law.Phase phase : List.of(Law.Phase.NULLABLE, Law.Phase.FIRST, Law.Phase.FOLLOW)) {
            List<List<Fact>> rounds = passes.of(phase);
            for (int i = 0; i < rounds.size(); i++) {
                rounds.get(i).forEach(fact -> beats.add(new Beat.Found(fact)));
                beats.add(new Beat.PassEnd(phase, i + 1, rounds.get(i).size()));
            }
        }
        for (Production production : analysis.grammar().productions()) {
            beats.add(new Beat.Predict(production, analysis.nullable().all(production.body())));
            predictSteps.put(production, beats.size());
        }
        Set<List<Symbol>> filled = new HashSet<>();
        for (Production production : analysis.grammar().productions()) {
            TerminalSet starters = analysis.first().of(production.body());
            analysis.table()
                    .predict(production)
                    .forEach(t -> beats.add(new Beat.Enter(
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
                ViewKind.TABLE,
                ViewKind.WHY,
                ViewKind.CONFLICTS,
                ViewKind.EXAMPLES,
                ViewKind.AMBIGUITY,
                ViewKind.SENTENCE);
    }

    @Override
    public int length() {
        return beats.size();
    }

    @Override
    public Phrase sentence(int step) {
        if (step > 0) {
            return narrator.sentence(beat(step));
        }
        return Phrase.prose(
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
        return EnumSet.of(ViewKind.PRODUCTIONS, ViewKind.SETS, ViewKind.TABLE, ViewKind.SENTENCE);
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
                        List.of(ViewKind.PRODUCTIONS, ViewKind.EXAMPLES))
                .<Set<ViewKind>>map(views -> Stream.concat(views.stream(), Stream.of(ViewKind.SENTENCE))
                        .collect(Collectors.toCollection(TreeSet::new)))
                .toList();
    }

    @Override
    public Set<ViewKind> spotlight(int step) {
        Beat beat = beat(step);
        if (beat instanceof Beat.TwoTrees && findings.ambiguity().witness().isPresent()) {
            return Set.of(ViewKind.AMBIGUITY, ViewKind.CONFLICTS);
        }
        return beat.phase() == Law.Phase.TABLE
                ? Set.of(ViewKind.TABLE, findings.clashes().isEmpty() ? ViewKind.EXAMPLES : ViewKind.CONFLICTS)
                : Set.of(ViewKind.SETS, ViewKind.PASSES);
    }

    /** A decision is all that one production adds; the larger size goes pass by pass, and row by row. */
    @Override
    protected boolean isStop(int step, StepSize size) {
        Beat beat = beat(step);
        Beat next = beat(step + 1);
        if (size == StepSize.DECISIONS) {
            return !beat.productions().equals(next.productions()) || beat.getClass() != next.getClass();
        }
        boolean sameRow = beat instanceof Beat.Enter enter
                && next instanceof Beat.Enter after
                && enter.production().head().equals(after.production().head());
        return !(beat instanceof Beat.Found
                || sameRow
                || (beat instanceof Beat.Predict && next instanceof Beat.Predict));
    }

    @Override
    public int stepOver(int step) {
        return nextStop(step, 1, StepSize.TOKENS);
    }

    @Override
    public int stepOut(int step) {
        return IntStream.range(step + 1, length())
                .filter(later -> beat(later).phase() != beat(later + 1).phase())
                .findFirst()
                .orElse(length());
    }

    @Override
    public List<Landmark> landmarks(int step) {
        List<Landmark> landmarks = new ArrayList<>();
        for (int number = 1; number <= length(); number++) {
            Beat beat = beat(number);
            if (beat instanceof Beat.Explain explain) {
                landmarks.add(new Landmark(
                        "Conflict: " + findings.headline(explain.clash()).plain(), number));
            } else if (beat instanceof Beat.TwoTrees || beat instanceof Beat.Close) {
                landmarks.add(new Landmark(beat instanceof Beat.Close ? "The verdict" : "Ambiguity", number));
            } else if (number == 1 || beat.phase() != beat(number - 1).phase()) {
                landmarks.add(new Landmark("The start of " + beat.phase(), number));
            }
        }
        return landmarks;
    }

    /** The step that explains the first conflict; the verdict if there is none. */
    public int firstConflict() {
        return IntStream.rangeClosed(1, length())
                .filter(step -> beat(step) instanceof Beat.Explain)
                .findFirst()
                .orElse(length());
    }

    @Override
    public List<Trial> trials() {
        return Stream.concat(
                        findings.clashes().stream().map(findings::trial),
                        findings.sentences().stream().map(findings::trial))
                .flatMap(Optional::stream)
                .toList();
    }

    @Override
    public List<Span> lit(int step) {
        return step == 0
                ? List.of()
                : beat(step).productions().stream()
                        .flatMap(production -> production.spans().stream())
                        .toList();
    }

    @Override
    public String remark(ViewKind kind) {
        return switch (kind) {
            case PRODUCTIONS -> analysis.grammar().hasHelpers() ? "with EBNF expanded" : "";
            case TABLE -> "dashed: by FOLLOW";
            default -> "";
        };
    }

    @Override
    protected View layOut(ViewKind kind) {
        return switch (kind) {
            case METHOD -> new NotesView("Rule", View.SMALL + 1, this::laws);
            case PRODUCTIONS -> new NotesView("Production", View.TEXT - 0.5, this::productions);
            case SETS -> ledgers.sets();
            case PASSES -> passes();
            case TABLE -> ledgers.table();
            case WHY -> new NotesView("Reason", View.SMALL + 1, this::why);
            case CONFLICTS -> new NotesView("Conflict", View.SMALL + 1, this::conflicts);
            case EXAMPLES -> new NotesView("Sentence", View.TEXT, step -> examples());
            case AMBIGUITY -> findings.trees();
            default -> throw new IllegalArgumentException("An analysis has no view " + kind);
        };
    }

    private View passes() {
        View nullable = ledgers.passes(Law.Phase.NULLABLE);
        Map<Law.Phase, View> byPhase =
                Map.of(Law.Phase.NULLABLE, nullable, Law.Phase.FIRST, ledgers.passes(Law.Phase.FIRST));
        View follow = ledgers.passes(Law.Phase.FOLLOW);
        return SwitchingView.of(step -> byPhase.getOrDefault(beat(step).phase(), follow));
    }

    private List<NotesView.Note> laws(int step) {
        return Arrays.stream(Law.values())
                .filter(law -> law.phase() == beat(step).phase())
                .map(law -> NotesView.Note.of(narrator.law(law))
                        .lit(step > 0 && beat(step).laws().contains(law)))
                .toList();
    }

    private List<NotesView.Note> productions(int step) {
        List<Production> lit = step == 0 ? List.of() : beat(step).productions();
        return analysis.grammar().productions().stream()
                .map(production -> {
                    int predicted = predictSteps.getOrDefault(production, Integer.MAX_VALUE);
                    Phrase rule = spelling().production(production, spelling()::symbol);
                    Phrase text = step < predicted
                            ? rule
                            : Phrase.source(
                                    "%s  %s%s",
                                    rule,
                                    Phrase.of("on ", Ink.MUTED, Face.SANS),
                                    narrator.set(analysis.table().predict(production)));
                    return NotesView.Note.of(text)
                            .lit(lit.contains(production))
                            .linked(
                                    step < predicted
                                            ? Link.about(production.head())
                                            : Link.to(Subject.of(production.head()), predicted));
                })
                .toList();
    }

    private List<NotesView.Note> why(int step) {
        List<Phrase> chain = step == 0 ? List.of() : narrator.why(beat(step));
        return chain.isEmpty()
                ? List.of(NotesView.Note.aside(
                        "Click an element of a set, or an entry of the table, to see why it is there."))
                : chain.stream().map(NotesView.Note::of).toList();
    }

    private List<NotesView.Note> conflicts(int step) {
        List<NotesView.Note> notes = new ArrayList<>();
        int number = firstConflict();
        for (Findings.Clash clash : findings.clashes()) {
            notes.add(NotesView.Note.of(
                            Phrase.prose("%s: %s.", findings.headline(clash).bold(), findings.reason(clash)))
                    .lit(number == step)
                    .linked(Link.to(Subject.of(clash.conflict().nonterminal()), number)));
            notes.add(findings.example(clash)
                    .map(example -> runnable(example, findings.trial(clash)))
                    .orElse(NotesView.Note.aside("No short sentence meets this conflict.")));
            number++;
        }
        return notes.isEmpty() ? List.of(NotesView.Note.aside("No cell of the table holds two productions.")) : notes;
    }

    private List<NotesView.Note> examples() {
        List<NotesView.Note> notes = findings.sentences().stream()
                .map(sentence -> runnable(findings.sentence(sentence), findings.trial(sentence)))
                .toList();
        return notes.isEmpty()
                ? List.of(NotesView.Note.aside(
                        analysis.derivesNothing()
                                ? "The grammar derives nothing."
                                : "The grammar has no sentence short enough to find."))
                : notes;
    }

    private static NotesView.Note runnable(Phrase text, Optional<Trial> trial) {
        return trial.map(known -> NotesView.Note.of(Phrase.source("%s %s", Phrase.code("▶", Ink.KEYWORD), text))
                        .linked(Link.running(known)))
                .orElse(NotesView.Note.of(text));
    }

    /** Before the first step, it is the one to come. */
    private Beat beat(int step) {
        return beats.get(Math.max(0, step - 1));
    }
}
