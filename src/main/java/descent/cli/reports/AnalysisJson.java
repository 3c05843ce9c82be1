package descent.cli.reports;

import com.fasterxml.jackson.core.JsonGenerator;
import descent.analysis.Analysis;
import descent.analysis.ConstructionRule;
import descent.analysis.FixedPointPasses;
import descent.analysis.FullLl;
import descent.analysis.Ll1Table;
import descent.analysis.SetAddition;
import descent.analysis.StrongLl;
import descent.analysis.TerminalSet;
import descent.analysis.language.Ambiguity;
import descent.analysis.language.CellExample;
import descent.analysis.language.CellExampleSearch;
import descent.analysis.language.TreeEnumerator;
import descent.cli.console.JsonLine;
import descent.cli.options.GrammarFile;
import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Terminal;
import descent.source.Diagnostic;
import descent.source.LineIndex;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** The fields of {@code analyze --json}. Programs depend on them: add keys, and change none. */
public final class AnalysisJson {
    private final JsonGenerator json;

    private final boolean explains;

    public AnalysisJson(JsonGenerator json, boolean explains) {
        this.explains = explains;
        this.json = json;
    }

    public void write(GrammarFile file, List<Diagnostic> diagnostics, Optional<Analysis> analysis) throws IOException {
        json.writeStringField("file", file.path().toString());
        JsonLine.objects(json, "diagnostics", diagnostics, diagnostic -> {
            LineIndex.Position at = file.lines().position(diagnostic.span().start());
            json.writeStringField("severity", diagnostic.severity().label());
            json.writeNumberField("line", at.line());
            json.writeNumberField("column", at.column());
            json.writeStringField("message", diagnostic.message());
        });
        if (analysis.isPresent()) {
            json.writeBooleanField("doubtful", file.reading().isDoubtful());
            grammar(analysis.get().grammar());
            results(analysis.get());
        }
    }

    private void grammar(Grammar grammar) throws IOException {
        json.writeStringField("start", grammar.start().name());
        JsonLine.symbols(json, "nonterminals", grammar.written());
        JsonLine.symbols(json, "terminals", grammar.terminals());
        JsonLine.symbols(
                json,
                "helpers",
                grammar.nonterminals().stream().filter(grammar::isHelper).toList());
        JsonLine.objects(json, "productions", grammar.productions(), production -> {
            json.writeStringField("lhs", production.head().name());
            JsonLine.symbols(json, "rhs", production.body());
        });
    }

    private void results(Analysis analysis) throws IOException {
        JsonLine.symbols(json, "nullable", analysis.nullables());
        JsonLine.symbols(json, "leftRecursive", analysis.leftRecursive());
        JsonLine.symbols(json, "unreachable", analysis.unreachable());
        JsonLine.symbols(json, "unproductive", analysis.unproductive());
        sets("first", analysis.grammar(), analysis.first()::of);
        sets("follow", analysis.grammar(), analysis.follow()::of);
        table(analysis.grammar(), analysis.table());
        Optional<CellExampleSearch> examples =
                explains ? Optional.of(new CellExampleSearch(analysis)) : Optional.empty();
        JsonLine.objects(json, "conflicts", analysis.conflicts(), conflict -> {
            json.writeStringField("nonterminal", conflict.nonterminal().name());
            json.writeStringField("lookahead", conflict.lookahead().name());
            indexes("productions", conflict.productions());
            json.writeStringField("kind", conflict.kind().key());
            if (examples.isPresent()) {
                example(examples.get().meeting(conflict.nonterminal(), conflict.lookahead()));
            }
        });
        json.writeBooleanField("ll1", analysis.isLl1());
        if (explains) {
            Optional<FixedPointPasses> passes = FixedPointPasses.of(analysis);
            passes("firstPasses", passes.map(known -> known.of(ConstructionRule.Phase.FIRST)));
            passes("followPasses", passes.map(known -> known.of(ConstructionRule.Phase.FOLLOW)));
            Ambiguity ambiguity = Ambiguity.search(new TreeEnumerator(analysis.grammar(), TreeEnumerator.USUAL_BUDGET));
            if (ambiguity.witness().isPresent()) {
                JsonLine.symbols(json, "ambiguous", ambiguity.witness().get().sentence());
            } else {
                json.writeNullField("ambiguous");
            }
            json.writeNumberField("ambiguitySearchedUpTo", ambiguity.searched());
            OptionalInt k = StrongLl.smallestK(analysis);
            json.writeObjectField("smallestK", k.isPresent() ? k.getAsInt() : null);
            OptionalInt notStrong = FullLl.smallestNotStrong(analysis, k);
            json.writeObjectField("smallestKNotStrong", notStrong.isPresent() ? notStrong.getAsInt() : null);
        }
    }

    private void example(Optional<CellExample> example) throws IOException {
        if (example.isEmpty()) {
            json.writeNullField("example");
            return;
        }
        json.writeObjectFieldStart("example");
        JsonLine.symbols(json, "tokens", example.get().tokens());
        json.writeNumberField("position", example.get().position());
        json.writeEndObject();
    }

    private void passes(String key, Optional<List<List<SetAddition>>> passes) throws IOException {
        if (passes.isEmpty()) {
            json.writeNullField(key);
            return;
        }
        JsonLine.objects(json, key, passes.get(), pass -> {
            for (Map.Entry<Nonterminal, List<Terminal>> added :
                    SetAddition.additions(pass).entrySet()) {
                JsonLine.symbols(json, added.getKey().name(), added.getValue());
            }
        });
    }

    private void sets(String key, Grammar grammar, Function<Nonterminal, TerminalSet> set) throws IOException {
        json.writeObjectFieldStart(key);
        for (Nonterminal nonterminal : grammar.nonterminals()) {
            JsonLine.symbols(json, nonterminal.name(), set.apply(nonterminal));
        }
        json.writeEndObject();
    }

    private void table(Grammar grammar, Ll1Table table) throws IOException {
        json.writeObjectFieldStart("table");
        for (Nonterminal row : grammar.nonterminals()) {
            json.writeObjectFieldStart(row.name());
            for (Terminal column : table.filled(row)) {
                indexes(column.name(), table.cell(row, column));
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void indexes(String key, List<Production> productions) throws IOException {
        json.writeArrayFieldStart(key);
        for (Production production : productions) {
            json.writeNumber(production.index());
        }
        json.writeEndArray();
    }
}
