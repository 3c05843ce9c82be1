package descent.picture.analysis;

import descent.analysis.Analysis;
import descent.analysis.ConstructionRule;
import descent.analysis.SetAddition;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Terminal;
import descent.picture.StyledSpelling;
import descent.picture.View;
import descent.picture.drawing.Ink;
import descent.picture.drawing.StyledText;
import descent.picture.table.GridView;
import descent.picture.table.TableFrame;
import descent.picture.table.TextGridView;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables of an analysis that have a row for each production: the passes with whole sets, and the parts of PREDICT. */
final class ProductionTables {
    private final Analysis analysis;
    private final List<AnalysisStep> steps;
    private final StyledSpelling spelling;
    private final SetText sets;
    private final List<TableFrame.Heading> productions;

    ProductionTables(Analysis analysis, StyledSpelling spelling, List<AnalysisStep> steps) {
        this.analysis = analysis;
        this.spelling = spelling;
        this.steps = steps;
        sets = new SetText(spelling);
        productions = sets.headings(analysis.grammar());
    }

    /** An element, the step that added it, and how large its set then was. */
    private record Update(Nonterminal owner, int step, int size) {}

    /** A cell has each set that its production changed in its pass, as that set then stood. FOLLOW has a first row for the start symbol. */
    View passes(ConstructionRule.Phase phase) {
        int offset = phase == ConstructionRule.Phase.FOLLOW ? 1 : 0;
        Map<Nonterminal, List<Terminal>> members = new HashMap<>();
        Map<GridView.Cell, List<Update>> updates = new HashMap<>();
        NavigableMap<Integer, GridView.Cell> written = new TreeMap<>();
        int passes = 1;
        for (int step = 1; step <= steps.size(); step++) {
            if (steps.get(step - 1) instanceof AnalysisStep.Found found && found.phase() == phase) {
                SetAddition addition = found.addition();
                List<Terminal> set = members.computeIfAbsent(addition.owner(), unseen -> new ArrayList<>());
                addition.element().ifPresent(set::add);
                GridView.Cell cell = new GridView.Cell(
                        addition.production().map(by -> by.index() + offset).orElse(0), addition.pass() - 1);
                updates.computeIfAbsent(cell, unseen -> new ArrayList<>())
                        .add(new Update(addition.owner(), step, set.size()));
                written.put(step, cell);
            } else if (steps.get(step - 1) instanceof AnalysisStep.PassEnd end && end.phase() == phase) {
                passes = end.pass();
            }
        }

        Map<GridView.Cell, TextGridView.Text> cells = new HashMap<>();
        updates.forEach((cell, all) -> cells.put(
                cell,
                new TextGridView.Text(
                        step -> lines(phase, all, members, step), all.get(0).step())));
        return TextGridView.of(new TextGridView.Content(
                Stream.concat(
                                Stream.of(TableFrame.Heading.of("The start symbol"))
                                        .limit(offset),
                                productions.stream())
                        .toList(),
                IntStream.rangeClosed(1, passes)
                        .mapToObj(pass -> TableFrame.Heading.of("Pass " + pass))
                        .toList(),
                cells,
                written,
                steps.size()));
    }

    /** FOLLOW is greyed where the body cannot vanish, since it then plays no part. */
    View predict() {
        Map<GridView.Cell, TextGridView.Text> cells = new HashMap<>();
        NavigableMap<Integer, GridView.Cell> written = new TreeMap<>();
        for (int step = 1; step <= steps.size(); step++) {
            if (steps.get(step - 1) instanceof AnalysisStep.Predict predict) {
                Production production = predict.production();
                Set<Terminal> first = analysis.first().of(production.body());
                StyledText follow = sets.terminals(analysis.follow().of(production.head()));
                List<StyledText> row = List.of(
                        sets.terminals(first, first.size(), predict.vanishes()),
                        predict.vanishes() ? follow : follow.inked(Ink.MUTED),
                        sets.terminals(analysis.table().predict(production)).bold());
                for (int column = 0; column < row.size(); column++) {
                    List<StyledText> lines = List.of(row.get(column));
                    cells.put(new GridView.Cell(production.index(), column), new TextGridView.Text(any -> lines, step));
                }
                written.put(step, new GridView.Cell(production.index(), row.size() - 1));
            }
        }
        return TextGridView.of(new TextGridView.Content(
                productions,
                Stream.of("FIRST(body)", "FOLLOW(head)", "PREDICT")
                        .map(TableFrame.Heading::of)
                        .toList(),
                cells,
                written,
                steps.size()));
    }

    private List<StyledText> lines(
            ConstructionRule.Phase phase, List<Update> updates, Map<Nonterminal, List<Terminal>> members, int step) {
        Map<Nonterminal, List<Update>> byOwner = updates.stream()
                .filter(update -> update.step() <= step)
                .collect(Collectors.groupingBy(Update::owner, LinkedHashMap::new, Collectors.toList()));
        List<StyledText> lines = new ArrayList<>();
        byOwner.forEach((owner, made) -> {
            int size = made.get(made.size() - 1).size();
            lines.add(
                    phase == ConstructionRule.Phase.NULLABLE
                            ? StyledText.prose("%s is nullable", spelling.symbol(owner))
                            : StyledText.prose(
                                    phase + "(%s) = %s",
                                    spelling.symbol(owner),
                                    sets.terminals(
                                            members.getOrDefault(owner, List.of())
                                                    .subList(0, size),
                                            size - made.size(),
                                            phase == ConstructionRule.Phase.FIRST
                                                    && analysis.nullable().of(owner))));
        });
        return lines;
    }
}
