package descent.picture.lab;

import descent.analysis.Fact;
import descent.analysis.Law;
import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Terminal;
import descent.picture.GridView;
import descent.picture.Spelling;
import descent.picture.View;
import descent.picture.drawing.Phrase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds the tables of an analysis from its steps: the sets, each phase's passes, and the LL(1) table. */
final class Ledgers {
    private final Grammar grammar;
    private final Spelling spelling;
    private final List<Beat> beats;
    private final List<GridView.Heading> rows;
    private final Map<List<Object>, Integer> stepOfFact = new HashMap<>();

    Ledgers(Grammar grammar, Spelling spelling, List<Beat> beats) {
        this.grammar = grammar;
        this.spelling = spelling;
        this.beats = beats;
        rows = grammar.nonterminals().stream()
                .map(a -> GridView.Heading.of(a, spelling))
                .toList();
        forEachFact((fact, step) -> stepOfFact.put(identity(fact), step));
    }

    /** People expect ε in FIRST, so it is written there, dashed, as soon as a nonterminal is known to be nullable. */
    View sets() {
        List<Law.Phase> columns = List.of(Law.Phase.NULLABLE, Law.Phase.FIRST, Law.Phase.FOLLOW);
        List<LedgerView.Entry> entries = new ArrayList<>();
        forEachFact((fact, step) -> {
            entries.add(entry(fact, columns.indexOf(fact.phase()), step));
            if (fact.phase() == Law.Phase.NULLABLE) {
                entries.add(new LedgerView.Entry(
                        new GridView.Cell(grammar.indexOf(fact.owner()), 1),
                        spelling.empty(),
                        LedgerView.Style.DASHED,
                        fact.owner(),
                        step,
                        0));
            }
        });
        return LedgerView.of(
                rows,
                Stream.of("Nullable", "FIRST", "FOLLOW")
                        .map(GridView.Heading::of)
                        .toList(),
                entries,
                false,
                step -> Optional.empty());
    }

    View passes(Law.Phase phase) {
        List<LedgerView.Entry> entries = new ArrayList<>();
        forEachFact((fact, step) -> {
            if (fact.phase() == phase) {
                entries.add(entry(fact, fact.pass() - 1, step));
            }
        });
        long count = Math.max(
                1,
                beats.stream()
                        .filter(beat -> beat instanceof Beat.PassEnd && beat.phase() == phase)
                        .count());
        String name = phase == Law.Phase.NULLABLE ? "Nullable" : phase.name();
        return LedgerView.of(
                rows,
                IntStream.rangeClosed(1, (int) count)
                        .mapToObj(pass -> GridView.Heading.of(pass == 1 ? name + ": pass 1" : "Pass " + pass))
                        .toList(),
                entries,
                false,
                step -> Optional.empty());
    }

    View table() {
        List<LedgerView.Entry> entries = new ArrayList<>();
        for (int step = 1; step <= beats.size(); step++) {
            if (beats.get(step - 1) instanceof Beat.Enter enter) {
                Production production = enter.production();
                LedgerView.Style style = enter.byFollow() ? LedgerView.Style.DASHED : LedgerView.Style.SOLID;
                entries.add(new LedgerView.Entry(
                        cell(production.head(), enter.column()),
                        spelling.body(production.body(), spelling::brief),
                        style,
                        production.head(),
                        step,
                        0));
            }
        }
        return LedgerView.of(
                rows,
                grammar.lookaheads().stream()
                        .map(t -> GridView.Heading.of(t, spelling))
                        .toList(),
                entries,
                true,
                step -> step > 0 && beats.get(step - 1) instanceof Beat.Explain explain
                        ? Optional.of(cell(
                                explain.clash().conflict().nonterminal(),
                                explain.clash().conflict().lookahead()))
                        : Optional.empty());
    }

    private GridView.Cell cell(Nonterminal row, Terminal column) {
        return new GridView.Cell(grammar.indexOf(row), grammar.indexOf(column));
    }

    private LedgerView.Entry entry(Fact fact, int column, int step) {
        GridView.Cell cell = new GridView.Cell(grammar.indexOf(fact.owner()), column);
        int source = fact.cause().map(Ledgers::identity).map(stepOfFact::get).orElse(0);
        return fact.element()
                .map(element -> new LedgerView.Entry(
                        cell, spelling.brief(element), LedgerView.Style.SOLID, element, step, source))
                .orElse(new LedgerView.Entry(
                        cell, Phrase.prose("yes"), LedgerView.Style.BARE, fact.owner(), step, source));
    }

    /** A fact's own hash would follow its whole chain of causes. */
    private static List<Object> identity(Fact fact) {
        return List.of(fact.phase(), fact.owner(), fact.element());
    }

    private void forEachFact(BiConsumer<Fact, Integer> action) {
        for (int step = 1; step <= beats.size(); step++) {
            if (beats.get(step - 1) instanceof Beat.Found found) {
                action.accept(found.fact(), step);
            }
        }
    }
}
