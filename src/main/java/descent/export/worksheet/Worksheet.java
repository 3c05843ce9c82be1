package descent.export.worksheet;

import descent.grammar.Conventions;
import descent.grammar.Grammar;
import descent.grammar.PlainSpelling;
import descent.grammar.Production;
import descent.grammar.ViewKind;
import descent.parser.ParserDefinition;
import descent.parser.engine.ParseRunner;
import descent.parser.trace.Outcome;
import descent.parser.trace.StackNode;
import descent.parser.trace.Trace;
import descent.picture.TextTable;
import descent.picture.parse.ParseWalkthrough;
import descent.practice.Blank;
import descent.practice.ExerciseForm;
import descent.source.RefusalException;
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
    public record Section(
            String heading, String instruction, TextTable grid, boolean hasRowNames, boolean isToWriteIn) {}

    /** The sheet and its key. */
    public record Pair(Worksheet blank, Worksheet key) {}

    private static final int MOST_MOVES = 200;

    /** The blank trace has some rows to spare, so that their number does not give the answer's away. */
    private static final int SPARE_ROWS = 5;

    public static Pair of(ParserDefinition parser, String input, Set<Part> parts, Conventions conventions)
            throws RefusalException {
        if (parts.isEmpty()) {
            throw new RefusalException("Choose at least one of the sets, the table and the trace.");
        }
        PlainSpelling spelling = new PlainSpelling(conventions);
        List<Section> blank = new ArrayList<>(List.of(rules(
                "Grammar",
                "The start symbol is " + parser.grammar().start() + ".",
                parser.asWritten().grammar(),
                spelling)));
        List<Section> key = new ArrayList<>(blank);
        if (parts.contains(Part.SETS)) {
            fillIn(
                    "Nullable, FIRST and FOLLOW",
                    "Fill in the table. FIRST has " + conventions.empty().sign()
                            + " if the nonterminal is nullable, and "
                            + conventions.end().sign() + " is the end of input.",
                    ExerciseForm.sets(parser, conventions),
                    blank,
                    key);
        }
        if (parts.contains(Part.TABLE)) {
            fillIn(
                    "LL(1) table",
                    "Write the numbers of the productions that belong in each cell. Leave the error cells empty.",
                    ExerciseForm.table(parser, conventions),
                    blank,
                    key);
        }
        if (parts.contains(Part.TRACE)) {
            if (parser.grammar().nonterminals().size()
                    > parser.asWritten().grammar().nonterminals().size()) {
                Section factored = rules(
                        "Rules for the trace",
                        "The stack machine runs on these left-factored rules.",
                        parser.grammar(),
                        spelling);
                blank.add(factored);
                key.add(factored);
            }
            trace(ParseRunner.run(parser, input), input, conventions, blank, key);
        }
        String title = parser.lesson().title().isEmpty()
                ? "Top-down parsing"
                : parser.lesson().title();
        return new Pair(new Worksheet(title, blank), new Worksheet(title + ": answer key", key));
    }

    private static Section rules(String heading, String instruction, Grammar grammar, PlainSpelling spelling) {
        List<Production> productions = grammar.productions();
        return new Section(
                heading,
                instruction,
                new TextTable(
                        List.of("No.", "Production"),
                        productions.size(),
                        i -> List.of(String.valueOf(i + 1), spelling.production(productions.get(i)))),
                true,
                false);
    }

    private static void fillIn(
            String heading, String instruction, ExerciseForm form, List<Section> blank, List<Section> key) {
        List<String> header =
                Stream.concat(Stream.of(""), form.columns().stream()).toList();
        Function<Function<Blank, String>, TextTable> grid = cell -> new TextTable(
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
            Trace trace, String input, Conventions conventions, List<Section> blank, List<Section> key)
            throws RefusalException {
        if (trace.outcome() == Outcome.LEFT_RECURSION) {
            throw new RefusalException(
                    "The trace never ends, since the grammar is left-recursive. Leave the trace out, or remove the left recursion.");
        }
        if (trace.rows().size() > MOST_MOVES || trace.outcome() == Outcome.STEP_LIMIT) {
            throw new RefusalException("The trace has more than " + MOST_MOVES + " moves. Use a shorter input.");
        }
        TextTable moves = new ParseWalkthrough(trace, input, conventions)
                .view(ViewKind.PDA)
                .grid(trace.length())
                .orElseThrow();
        String instruction = "Parse "
                + (input.isBlank() ? "the empty input" : "“" + input.strip().replaceAll("\\s+", " ") + "”")
                + " until it is accepted or an error is met. The top of the stack is on the "
                + conventions.stackTop().name().toLowerCase(Locale.ROOT) + "."
                + (trace.firstConflict() == StackNode.NEVER
                        ? ""
                        : " In a conflict, take the first alternative that is not empty.");
        List<String> first =
                List.of(moves.row().apply(0).get(0), moves.row().apply(0).get(1), "");
        int rows = (moves.size() / SPARE_ROWS + 1) * SPARE_ROWS;
        blank.add(new Section(
                "Trace",
                instruction,
                new TextTable(moves.header(), rows, i -> i == 0 ? first : List.of("", "", "")),
                false,
                true));
        key.add(new Section("Trace", instruction, moves, false, false));
    }
}
