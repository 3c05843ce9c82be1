package descent.practice;

import descent.analysis.ConstructionRule;
import descent.analysis.FixedPointPasses;
import descent.grammar.Conventions;
import descent.grammar.Nonterminal;
import descent.grammar.Terminal;
import descent.parser.ParserDefinition;
import descent.source.RefusalException;
import java.util.List;
import java.util.function.Function;

/**
 * A table of blanks, with a row for each nonterminal.
 *
 * @param instruction how to fill it in
 */
public record ExerciseForm(String instruction, List<String> columns, List<String> rows, List<List<Blank>> blanks) {
    public static final String NULLABLE = "Nullable";

    private static final int MOST_ROWS = 40;
    private static final int MOST_BLANKS = 600;

    public static ExerciseForm sets(ParserDefinition parser, Conventions conventions) throws RefusalException {
        FeedbackWording wording = checked(new FeedbackWording(parser, conventions), 3);
        FixedPointPasses passes = FixedPointPasses.of(wording.analysis).orElseThrow(ExerciseForm::tooLarge);
        return of(
                "Type y or n for nullable, and each set's elements in any order. FIRST has " + wording.empty()
                        + " (or eps) if the nonterminal is nullable, and " + wording.name(Terminal.END)
                        + " is the end of input."
                        + (wording.grammar.terminals().contains(Terminal.of(","))
                                ? " Write the terminal comma as ','."
                                : ""),
                List.of(NULLABLE, "FIRST", "FOLLOW"),
                wording,
                row -> List.of(
                        new NullableBlank(row, wording, passes),
                        new SetBlank(ConstructionRule.Phase.FIRST, row, wording, passes),
                        new SetBlank(ConstructionRule.Phase.FOLLOW, row, wording, passes)));
    }

    public static ExerciseForm table(ParserDefinition parser, Conventions conventions) throws RefusalException {
        List<Terminal> columns = parser.asWritten().grammar().lookaheads();
        FeedbackWording wording = checked(new FeedbackWording(parser, conventions), columns.size());
        return of(
                "In each cell type a production's number or its right side. Leave an error cell empty; in a conflict, list all.",
                columns.stream().map(column -> wording.body(List.of(column))).toList(),
                wording,
                row -> columns.stream()
                        .<Blank>map(column -> new CellBlank(row, column, wording))
                        .toList());
    }

    private static ExerciseForm of(
            String instruction, List<String> columns, FeedbackWording wording, Function<Nonterminal, List<Blank>> row) {
        List<Nonterminal> rows = wording.grammar.nonterminals();
        return new ExerciseForm(
                instruction,
                columns,
                rows.stream().map(Nonterminal::name).toList(),
                rows.stream().map(row).toList());
    }

    private static FeedbackWording checked(FeedbackWording wording, int columns) throws RefusalException {
        int rows = wording.grammar.nonterminals().size();
        if (rows > MOST_ROWS || rows * columns > MOST_BLANKS) {
            throw tooLarge();
        }
        return wording;
    }

    private static RefusalException tooLarge() {
        return new RefusalException("This grammar is too large to work by hand. The most is " + MOST_ROWS
                + " nonterminals, and " + MOST_BLANKS + " cells in the table.");
    }
}
