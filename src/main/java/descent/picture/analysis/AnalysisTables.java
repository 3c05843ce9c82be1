package descent.picture.analysis;

import descent.analysis.ConstructionRule;
import descent.analysis.SetAddition;
import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Terminal;
import descent.picture.NumberedProductions;
import descent.picture.StyledSpelling;
import descent.picture.View;
import descent.picture.drawing.StyledText;
import descent.picture.table.GridView;
import descent.picture.table.Ll1TableForms;
import descent.picture.table.TableFrame;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds the tables of an analysis from its steps: the sets, each phase's passes, and the LL(1) table. */
final class AnalysisTables {
    private final Grammar grammar;
    private final StyledSpelling spelling;
    private final List<AnalysisStep> analysisSteps;
    private final List<TableFrame.Heading> rows;
    private final Map<List<Object>, Integer> stepOfFact = new HashMap<>();

    AnalysisTables(Grammar grammar, StyledSpelling spelling, List<AnalysisStep> analysisSteps) {
        this.grammar = grammar;
        this.spelling = spelling;
        this.analysisSteps = analysisSteps;
        rows = grammar.nonterminals().stream()
                .map(a -> TableFrame.Heading.of(a, spelling))
                .toList();
        forEachFact((addition, step) -> stepOfFact.put(identity(addition), step));
    }

    /** People expect ε in FIRST, so it is written there, dashed, as soon as a nonterminal is known to be nullable. */
    View sets() {
        List<ConstructionRule.Phase> columns =
                List.of(ConstructionRule.Phase.NULLABLE, ConstructionRule.Phase.FIRST, ConstructionRule.Phase.FOLLOW);
        List<FillingTableView.Entry> entries = new ArrayList<>();
        forEachFact((addition, step) -> {
            entries.add(entry(addition, columns.indexOf(addition.phase()), step));
            if (addition.phase() == ConstructionRule.Phase.NULLABLE) {
                entries.add(new FillingTableView.Entry(
                        new GridView.Cell(grammar.indexOf(addition.owner()), 1),
                        spelling.empty(),
                        FillingTableView.Style.DASHED,
                        addition.owner(),
                        step,
                        0));
            }
        });
        return FillingTableView.ofSets(new FillingTableView.Content(
                rows,
                Stream.of("Nullable", "FIRST", "FOLLOW")
                        .map(TableFrame.Heading::of)
                        .toList(),
                entries,
                false,
                step -> Optional.empty()));
    }

    View passes(ConstructionRule.Phase phase) {
        List<FillingTableView.Entry> entries = new ArrayList<>();
        forEachFact((addition, step) -> {
            if (addition.phase() == phase) {
                entries.add(entry(addition, addition.pass() - 1, step));
            }
        });
        long count = Math.max(
                1,
                analysisSteps.stream()
                        .filter(analysisStep ->
                                analysisStep instanceof AnalysisStep.PassEnd && analysisStep.phase() == phase)
                        .count());
        String name = phase == ConstructionRule.Phase.NULLABLE ? "Nullable" : phase.name();
        return FillingTableView.ofSets(new FillingTableView.Content(
                rows,
                IntStream.rangeClosed(1, (int) count)
                        .mapToObj(pass -> TableFrame.Heading.of(pass == 1 ? name + ": pass 1" : "Pass " + pass))
                        .toList(),
                entries,
                false,
                step -> Optional.empty()));
    }

    View table() {
        IntFunction<List<Production>> used =
                step -> step == 0 || analysisSteps.get(step - 1).phase() != ConstructionRule.Phase.TABLE
                        ? List.of()
                        : analysisSteps.get(step - 1).productions();
        boolean hasConflicts = analysisSteps.stream().anyMatch(AnalysisStep.Explain.class::isInstance);
        return Ll1TableForms.of(
                style -> FillingTableView.of(tableContent(style), style.spacing(), 0),
                new NumberedProductions(grammar, spelling),
                used,
                hasConflicts ? 2 : 1);
    }

    private FillingTableView.Content tableContent(Ll1TableForms.Style cells) {
        List<FillingTableView.Entry> entries = new ArrayList<>();
        for (int step = 1; step <= analysisSteps.size(); step++) {
            if (analysisSteps.get(step - 1) instanceof AnalysisStep.Enter enter) {
                Production production = enter.production();
                FillingTableView.Style style =
                        enter.byFollow() ? FillingTableView.Style.DASHED : FillingTableView.Style.SOLID;
                entries.add(new FillingTableView.Entry(
                        cell(production.head(), enter.column()),
                        cells.entry(production),
                        style,
                        production.head(),
                        step,
                        0));
            }
        }
        return new FillingTableView.Content(
                rows,
                grammar.lookaheads().stream()
                        .map(t -> TableFrame.Heading.of(t, spelling))
                        .toList(),
                entries,
                true,
                step -> step > 0 && analysisSteps.get(step - 1) instanceof AnalysisStep.Explain explain
                        ? Optional.of(cell(
                                explain.conflictGroup().conflict().nonterminal(),
                                explain.conflictGroup().conflict().lookahead()))
                        : Optional.empty());
    }

    private GridView.Cell cell(Nonterminal row, Terminal column) {
        return new GridView.Cell(grammar.indexOf(row), grammar.indexOf(column));
    }

    private FillingTableView.Entry entry(SetAddition addition, int column, int step) {
        GridView.Cell cell = new GridView.Cell(grammar.indexOf(addition.owner()), column);
        int source = addition.cause()
                .map(AnalysisTables::identity)
                .map(stepOfFact::get)
                .orElse(0);
        return addition.element()
                .map(element -> new FillingTableView.Entry(
                        cell, spelling.symbol(element), FillingTableView.Style.SOLID, element, step, source))
                .orElse(new FillingTableView.Entry(
                        cell, StyledText.prose("yes"), FillingTableView.Style.BARE, addition.owner(), step, source));
    }

    /** An addition's own hash would follow its whole chain of causes. */
    private static List<Object> identity(SetAddition addition) {
        return List.of(addition.phase(), addition.owner(), addition.element());
    }

    private void forEachFact(BiConsumer<SetAddition, Integer> action) {
        for (int step = 1; step <= analysisSteps.size(); step++) {
            if (analysisSteps.get(step - 1) instanceof AnalysisStep.Found found) {
                action.accept(found.addition(), step);
            }
        }
    }
}
