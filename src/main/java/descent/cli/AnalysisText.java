package descent.cli;

import descent.analysis.Analysis;
import descent.analysis.Fact;
import descent.analysis.Law;
import descent.analysis.Passes;
import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Terminal;
import descent.parser.Program;
import descent.parser.Review;
import descent.picture.Conventions;
import descent.picture.Spelling;
import descent.picture.lab.Findings;
import java.io.PrintWriter;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An analysis for people to read. */
final class AnalysisText {
    /** A table with more columns would be unreadable, and the PREDICT sets say the same. */
    private static final int MOST_COLUMNS = 60;

    private final Program program;
    private final Analysis analysis;
    private final Grammar grammar;
    private final Spelling spelling;
    private final PrintWriter out;

    AnalysisText(Program program, PrintWriter out) {
        this.program = program;
        this.out = out;
        analysis = program.asWritten();
        grammar = analysis.grammar();
        spelling = new Spelling(program, Conventions.USUAL);
    }

    void print(GrammarFile file, boolean explain) {
        Review.Verdict verdict = new Review(program).verdict();
        file.reading()
                .doubt()
                .ifPresentOrElse(
                        doubt -> {
                            out.println(file.path() + ": Doubtful reading. "
                                    + doubt.warning().withLine(file.lines()));
                            out.println("As it is read: " + verdict.headline());
                        },
                        () -> out.println(file.path() + ": " + verdict.headline() + " " + verdict.detail()));
        section("Sets", List.of("", "Nullable", "FIRST", "FOLLOW"), grammar.nonterminals(), this::sets);
        section(
                "Productions",
                List.of("", "", "PREDICT"),
                grammar.productions(),
                production -> List.of(
                        Integer.toString(production.index() + 1),
                        spelling.production(production, spelling::symbol).plain(),
                        set(names(analysis.table().predict(production)))));
        if (grammar.lookaheads().size() <= MOST_COLUMNS) {
            section(
                    "LL(1) table, by production number",
                    Stream.concat(Stream.of(""), names(grammar.lookaheads())).toList(),
                    grammar.nonterminals(),
                    this::tableRow);
        }
        if (!analysis.conflicts().isEmpty()) {
            section(
                    "Conflicts",
                    List.of("Cell", "Productions", "Kind"),
                    analysis.conflicts(),
                    conflict -> List.of(
                            "M[" + conflict.nonterminal() + ", "
                                    + spelling.symbol(conflict.lookahead()).plain() + "]",
                            numbers(conflict.productions()),
                            conflict.kind().label()));
        }
        if (explain) {
            explain();
        }
        out.println();
    }

    private void explain() {
        Passes.of(analysis)
                .ifPresent(passes -> List.of(Law.Phase.FIRST, Law.Phase.FOLLOW).forEach(phase -> {
                    List<List<Fact>> rounds = passes.of(phase);
                    section(
                            "What each pass adds to " + phase,
                            List.of("Pass", "Adds"),
                            IntStream.range(0, rounds.size()).boxed().toList(),
                            i -> List.of(Integer.toString(i + 1), additions(rounds.get(i))));
                }));
        Findings findings = new Findings(program, spelling);
        for (Findings.Clash clash : findings.clashes()) {
            out.println();
            out.println(findings.headline(clash).plain() + ": "
                    + findings.reason(clash).plain() + ".");
            findings.example(clash).ifPresent(example -> out.println("  For example: " + example.plain()));
        }
        out.println();
        out.println(findings.ambiguityVerdict().plain());
        out.println(findings.lookaheadVerdict());
        section(
                "Shortest sentences",
                List.of(),
                findings.sentences(),
                sentence -> List.of(findings.sentence(sentence).plain()));
    }

    private String additions(List<Fact> pass) {
        return pass.isEmpty()
                ? "nothing"
                : Fact.additions(pass).entrySet().stream()
                        .map(added -> added.getKey() + " " + set(names(added.getValue())))
                        .collect(Collectors.joining("; "));
    }

    private <T> void section(String title, List<String> header, List<T> items, Function<T, List<String>> row) {
        out.println();
        out.println(title);
        Columns.print(
                out,
                Stream.concat(
                                Stream.of(header).filter(cells -> !cells.isEmpty()),
                                items.stream().map(row))
                        .toList());
    }

    private List<String> sets(Nonterminal nonterminal) {
        boolean nullable = analysis.nullable().of(nonterminal);
        Stream<String> first = Stream.concat(
                names(analysis.first().of(nonterminal)),
                nullable ? Stream.of(spelling.empty().plain()) : Stream.of());
        return List.of(
                nonterminal.name(),
                nullable ? "yes" : "no",
                set(first),
                set(names(analysis.follow().of(nonterminal))));
    }

    private List<String> tableRow(Nonterminal row) {
        return Stream.concat(
                        Stream.of(row.name()),
                        grammar.lookaheads().stream()
                                .map(column -> numbers(analysis.table().cell(row, column))))
                .toList();
    }

    private Stream<String> names(Collection<Terminal> terminals) {
        return terminals.stream().map(terminal -> spelling.member(terminal).plain());
    }

    private static String set(Stream<String> members) {
        String listed = members.collect(Collectors.joining(", "));
        return listed.isEmpty() ? "{ }" : "{ " + listed + " }";
    }

    private static String numbers(List<Production> productions) {
        return productions.stream()
                .map(production -> Integer.toString(production.index() + 1))
                .collect(Collectors.joining(","));
    }
}
