package descent.practice;

import descent.analysis.Law;
import descent.analysis.Passes;
import descent.grammar.Nonterminal;
import descent.grammar.Terminal;
import descent.parser.Program;
import descent.picture.Conventions;
import descent.source.Refusal;
import java.util.List;
import java.util.function.Function;

/**
 * A table of blanks, with a row for each nonterminal.
 *
 * @param instruction how to fill it in
 */
public record Form(String instruction, List<String> columns, List<String> rows, List<List<Blank>> blanks) {
    public static final String NULLABLE = "Nullable";

    private static final int MOST_ROWS = 40;
    private static final int MOST_BLANKS = 600;

    public static Form sets(Program program, Conventions conventions) throws Refusal {
        Wording wording = checked(new Wording(program, conventions), 3);
        Passes passes = Passes.of(wording.analysis).orElseThrow(Form::tooLarge);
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
                        new SetBlank(Law.Phase.FIRST, row, wording, passes),
                        new SetBlank(Law.Phase.FOLLOW, row, wording, passes)));
    }

    public static Form table(Program program, Conventions conventions) throws Refusal {
        List<Terminal> columns = program.asWritten().grammar().lookaheads();
        Wording wording = checked(new Wording(program, conventions), columns.size());
        return of(
                "In each cell type a production's number or its right side. Leave an error cell empty; in a conflict, list all.",
                columns.stream().map(column -> wording.body(List.of(column))).toList(),
                wording,
                row -> columns.stream()
                        .<Blank>map(column -> new CellBlank(row, column, wording))
                        .toList());
    }

    private static Form of(
            String instruction, List<String> columns, Wording wording, Function<Nonterminal, List<Blank>> row) {
        List<Nonterminal> rows = wording.grammar.nonterminals();
        return new Form(
                instruction,
                columns,
                rows.stream().map(Nonterminal::name).toList(),
                rows.stream().map(row).toList());
    }

    private static Wording checked(Wording wording, int columns) throws Refusal {
        int rows = wording.grammar.nonterminals().size();
        if (rows > MOST_ROWS || rows * columns > MOST_BLANKS) {
            throw tooLarge();
        }
        return wording;
    }

    private static Refusal tooLarge() {
        return new Refusal("This grammar is too large to work by hand. The most is " + MOST_ROWS + " nonterminals, and "
                + MOST_BLANKS + " cells in the table.");
    }
}
