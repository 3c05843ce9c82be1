package descent.practice;

import descent.grammar.Grammar;
import descent.grammar.Production;
import descent.parser.Node;
import descent.parser.Outcome;
import descent.parser.Program;
import descent.parser.Trace;
import descent.picture.Conventions;
import descent.picture.Grid;
import descent.picture.Spelling;
import descent.picture.ViewKind;
import descent.picture.parse.ParseStory;
import descent.source.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A sheet to work on paper, or its answer key, as headed tables of text. */
public record Worksheet(String title, List<Section> sections) {
    /** What can be asked. */
    public enum Part {
        SETS,
        TABLE,
        TRACE
    }

    /**
     * One headed table.
     *
     * @param hasRowNames whether the first column names the rows, and so is repeated if the table must be split
     * @param isToWriteIn whether its cells need room for handwriting
     */
    public record Section(String heading, String instruction, Grid grid, boolean hasRowNames, boolean isToWriteIn) {}

    /** The sheet and its key. */
    public record Pair(Worksheet blank, Worksheet key) {}

    private static final int MOST_MOVES = 200;

    /** The blank trace has some rows to spare, so that their number does not give the answer's away. */
    private static final int SPARE_ROWS = 5;

    public static Pair of(Program program, String input, Set<Part> parts, Conventions conventions) throws Refusal {
        if (parts.isEmpty()) {
            throw new Refusal("Choose at least one of the sets, the table and the trace.");
        }
        Spelling spelling = new Spelling(program, conventions);
        List<Section> blank = new ArrayList<>(List.of(rules(
                "Grammar",
                "The start symbol is " + program.grammar().start() + ".",
                program.asWritten().grammar(),
                spelling)));
        List<Section> key = new ArrayList<>(blank);
        if (parts.contains(Part.SETS)) {
            fillIn(
                    "Nullable, FIRST and FOLLOW",
                    "Fill in the table. FIRST has " + conventions.empty().sign()
                            + " if the nonterminal is nullable, and "
                            + conventions.end().sign() + " is the end of input.",
                    Form.sets(program, conventions),
                    blank,
                    key);
        }
        if (parts.contains(Part.TABLE)) {
            fillIn(
                    "LL(1) table",
                    "Write the numbers of the productions that belong in each cell. Leave the error cells empty.",
                    Form.table(program, conventions),
                    blank,
                    key);
        }
        if (parts.contains(Part.TRACE)) {
            if (program.grammar().nonterminals().size()
                    > program.asWritten().grammar().nonterminals().size()) {
                Section factored = rules(
                        "Rules for the trace",
                        "The stack machine runs on these left-factored rules.",
                        program.grammar(),
                        spelling);
                blank.add(factored);
                key.add(factored);
            }
            trace(program.run(input), input, conventions, blank, key);
        }
        String title = program.lesson().title().isEmpty()
                ? "Top-down parsing"
                : program.lesson().title();
        return new Pair(new Worksheet(title, blank), new Worksheet(title + ": answer key", key));
    }

    private static Section rules(String heading, String instruction, Grammar grammar, Spelling spelling) {
        List<Production> productions = grammar.productions();
        return new Section(
                heading,
                instruction,
                new Grid(
                        List.of("No.", "Production"),
                        productions.size(),
                        i -> List.of(
                                String.valueOf(i + 1),
                                spelling.production(productions.get(i), spelling::symbol)
                                        .plain())),
                true,
                false);
    }

    private static void fillIn(String heading, String instruction, Form form, List<Section> blank, List<Section> key) {
        List<String> header =
                Stream.concat(Stream.of(""), form.columns().stream()).toList();
        Function<Function<Blank, String>, Grid> grid = cell -> new Grid(
                header,
                form.rows().size(),
                i -> Stream.concat(
                                Stream.of(form.rows().get(i)),
                                form.blanks().get(i).stream().map(cell))
                        .toList());
        blank.add(new Section(heading, instruction, grid.apply(any -> ""), true, true));
        key.add(new Section(heading, instruction, grid.apply(Blank::answer), true, false));
    }

    private static void trace(
            Trace trace, String input, Conventions conventions, List<Section> blank, List<Section> key) throws Refusal {
        if (trace.outcome() == Outcome.LEFT_RECURSION) {
            throw new Refusal(
                    "The trace never ends, since the grammar is left-recursive. Leave the trace out, or remove the left recursion.");
        }
        if (trace.rows().size() > MOST_MOVES || trace.outcome() == Outcome.STEP_LIMIT) {
            throw new Refusal("The trace has more than " + MOST_MOVES + " moves. Use a shorter input.");
        }
        Grid moves = new ParseStory(trace, conventions)
                .view(ViewKind.PDA)
                .grid(trace.length())
                .orElseThrow();
        String instruction = "Parse "
                + (input.isBlank() ? "the empty input" : "“" + input.strip().replaceAll("\\s+", " ") + "”")
                + " until it is accepted or an error is met. The top of the stack is on the "
                + conventions.stackTop().name().toLowerCase(Locale.ROOT) + "."
                + (trace.firstConflict() == Node.NEVER
                        ? ""
                        : " In a conflict, take the first alternative that is not empty.");
        List<String> first =
                List.of(moves.row().apply(0).get(0), moves.row().apply(0).get(1), "");
        int rows = (moves.size() / SPARE_ROWS + 1) * SPARE_ROWS;
        blank.add(new Section(
                "Trace",
                instruction,
                new Grid(moves.header(), rows, i -> i == 0 ? first : List.of("", "", "")),
                false,
                true));
        key.add(new Section("Trace", instruction, moves, false, false));
    }
}
