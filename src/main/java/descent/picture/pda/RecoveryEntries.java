package descent.picture.pda;

import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.parser.ParserDefinition;
import descent.parser.trace.PdaRow;
import descent.parser.trace.Trace;
import descent.picture.StyledSpelling;
import descent.picture.drawing.Ink;
import descent.picture.drawing.StyledText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What stands in the blank cells of a run's table because of recovery: synch entries, error productions, and the repairs so far. */
final class RecoveryEntries {
    private static final StyledText SYNCH = StyledText.code("synch", Ink.MUTED);

    private final ParserDefinition parser;
    private final boolean panics;

    /** For each cell, what was done there, by the step. A repair depends on the tokens ahead, so none is known beforehand. */
    private final Map<List<Symbol>, NavigableMap<Integer, StyledText>> repairs = new HashMap<>();

    RecoveryEntries(Trace trace, StyledSpelling spelling) {
        parser = trace.parser();
        panics = parser.policy().recovers() && parser.policy().recovery() == Policy.Recovery.PANIC;

        for (int i = 1; parser.policy().recovers() && i < trace.rows().size(); i++) {
            PdaRow error = trace.rows().get(i - 1);
            PdaRow move = trace.rows().get(i);
            if (error.action() == PdaRow.Action.ERROR && error.top().symbol() instanceof Nonterminal row) {
                Terminal column = trace.tokens().get(error.position()).type();
                StyledText repair = switch (move.action()) {
                    case INSERT ->
                        StyledText.source(
                                "insert %s", spelling.symbol(move.lookahead().type()));
                    case SKIP -> StyledText.code("skip");
                    default -> isSynch(row, column) ? SYNCH : StyledText.code("pop");
                };
                repairs.computeIfAbsent(List.of(row, column), unseen -> new TreeMap<>())
                        .put(move.step(), repair.inked(Ink.ERROR));
            }
        }
    }

    /** Those of the grammar, with any token that only an error production has before the end marker. */
    List<Terminal> columns() {
        Stream<Terminal> extra = parser.lesson().errorRules().stream()
                .flatMap(rule -> rule.bodies().stream())
                .flatMap(List::stream)
                .filter(Terminal.class::isInstance)
                .map(Terminal.class::cast);
        return Stream.of(parser.grammar().terminals().stream(), extra, Stream.of(Terminal.END))
                .flatMap(some -> some)
                .distinct()
                .toList();
    }

    /** The error production that a blank cell has, or the production that leads to one. */
    Optional<Production> production(Nonterminal row, Terminal column) {
        return parser.lesson().errorRules().isEmpty()
                ? Optional.empty()
                : parser.choose(row, column).cell().stream().findFirst();
    }

    /** For a cell with no production. A synch entry gives way only at the step that does something else there. */
    StyledText at(Nonterminal row, Terminal column, int step) {
        Optional<Map.Entry<Integer, StyledText>> latest =
                Optional.ofNullable(repairs.get(List.of(row, column))).map(made -> made.floorEntry(step));
        return latest.filter(repair -> repair.getKey() == step || !isSynch(row, column))
                .map(Map.Entry::getValue)
                .orElse(isSynch(row, column) ? SYNCH : StyledText.EMPTY);
    }

    /** The widest word that the column ever holds. */
    double width(Terminal column, double size) {
        return repairs.entrySet().stream()
                .filter(cell -> cell.getKey().get(1).equals(column))
                .flatMap(cell -> cell.getValue().values().stream())
                .mapToDouble(text -> text.width(size))
                .reduce(panics ? SYNCH.width(size) : 0, Math::max);
    }

    /** In panic mode, a token that can follow the nonterminal. */
    private boolean isSynch(Nonterminal row, Terminal column) {
        return panics && parser.lowered().follow().of(row).contains(column);
    }
}
