package descent.cli.reports;

import com.fasterxml.jackson.core.JsonGenerator;
import descent.analysis.StrongLl;
import descent.cli.console.AlignedColumns;
import descent.cli.console.JsonLine;
import descent.grammar.Conventions;
import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.PlainSpelling;
import descent.grammar.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** FIRST and FOLLOW of k tokens, for people and for programs. */
public final class LookaheadReport {
    private final Grammar grammar;
    private final int k;
    private final Optional<StrongLl> sets;

    public LookaheadReport(Grammar grammar, int k) {
        this.grammar = grammar;
        this.k = k;
        sets = StrongLl.of(grammar, k);
    }

    public void print(PrintWriter out) {
        out.println();
        out.println("Sets of " + k + " tokens" + (sets.isEmpty() ? ": too large to work out" : ""));
        sets.ifPresent(known -> AlignedColumns.print(
                out,
                Stream.concat(
                                Stream.of(List.of("", "FIRST", "FOLLOW")),
                                grammar.nonterminals().stream()
                                        .map(rule ->
                                                List.of(rule.name(), set(known.first(rule)), set(known.follow(rule)))))
                        .toList()));
    }

    /** Past the budget the sets are null. */
    public void write(JsonGenerator json) throws IOException {
        json.writeNumberField("k", k);
        write(json, "firstK", StrongLl::first);
        write(json, "followK", StrongLl::follow);
    }

    private void write(JsonGenerator json, String key, BiFunction<StrongLl, Nonterminal, Set<List<Terminal>>> set)
            throws IOException {
        if (sets.isEmpty()) {
            json.writeNullField(key);
            return;
        }
        json.writeObjectFieldStart(key);
        for (Nonterminal rule : grammar.nonterminals()) {
            json.writeArrayFieldStart(rule.name());
            for (List<Terminal> string : set.apply(sets.get(), rule)) {
                JsonLine.symbols(json, string);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private static String set(Set<List<Terminal>> strings) {
        PlainSpelling spelling = new PlainSpelling(Conventions.USUAL);
        return strings.stream()
                .map(string -> string.isEmpty()
                        ? spelling.empty()
                        : string.stream().map(spelling::member).collect(Collectors.joining(" ")))
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
