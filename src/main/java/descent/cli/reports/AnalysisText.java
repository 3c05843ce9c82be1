package descent.cli.reports;

import descent.analysis.Analysis;
import descent.analysis.ConstructionRule;
import descent.analysis.FixedPointPasses;
import descent.analysis.SetAddition;
import descent.cli.console.AlignedColumns;
import descent.cli.options.GrammarFile;
import descent.diagnosis.GrammarDiagnosis;
import descent.diagnosis.Verdict;
import descent.grammar.Conventions;
import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Terminal;
import descent.parser.ParserDefinition;
import descent.picture.StyledSpelling;
import descent.picture.analysis.SearchFindings;
import java.io.PrintWriter;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An analysis for people to read. */
public final class AnalysisText {
    /** A table with more columns would be unreadable, and the PREDICT sets say the same. */
    private static final int MOST_COLUMNS = 60;

    private final ParserDefinition parser;
    private final Analysis analysis;
    private final Grammar grammar;
    private final StyledSpelling spelling;
    private final PrintWriter out;

    public AnalysisText(ParserDefinition parser, PrintWriter out) {
        this.parser = parser;
        this.out = out;
        analysis = parser.asWritten();
        grammar = analysis.grammar();
        spelling = new StyledSpelling(parser, Conventions.USUAL);
    }

    public void print(GrammarFile file, boolean explain) {
        Verdict verdict = new GrammarDiagnosis(parser).verdict();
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
        FixedPointPasses.of(analysis)
                .ifPresent(passes -> List.of(ConstructionRule.Phase.FIRST, ConstructionRule.Phase.FOLLOW)
                        .forEach(phase -> {
                            List<List<SetAddition>> rounds = passes.of(phase);
                            section(
                                    "What each pass adds to " + phase,
                                    List.of("Pass", "Adds"),
                                    IntStream.range(0, rounds.size()).boxed().toList(),
                                    i -> List.of(Integer.toString(i + 1), additions(rounds.get(i))));
                        }));
        SearchFindings findings = new SearchFindings(parser, spelling);
        for (SearchFindings.ConflictGroup conflictGroup : findings.conflictGroups()) {
            out.println();
            out.println(findings.headline(conflictGroup).plain() + ": "
                    + findings.reason(conflictGroup).plain() + ".");
            findings.example(conflictGroup).ifPresent(example -> out.println("  For example: " + example.plain()));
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

    private String additions(List<SetAddition> pass) {
        return pass.isEmpty()
                ? "nothing"
                : SetAddition.additions(pass).entrySet().stream()
                        .map(added -> added.getKey() + " " + set(names(added.getValue())))
                        .collect(Collectors.joining("; "));
    }

    private <T> void section(String title, List<String> header, List<T> items, Function<T, List<String>> row) {
        out.println();
        out.println(title);
        AlignedColumns.print(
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
