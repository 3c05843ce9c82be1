package descent.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.lexer.Token;
import descent.parser.Derivation;
import descent.parser.Node;
import descent.parser.PdaRow;
import descent.parser.Step;
import descent.parser.Trace;
import descent.picture.Conventions;
import descent.picture.Narrator;
import java.io.IOException;
import java.util.List;

/** The fields of {@code parse --json}. Programs depend on them: add keys, and change none. */
final class TraceJson {
    private final Trace trace;
    private final JsonGenerator json;
    private final Narrator narrator;

    TraceJson(Trace trace, JsonGenerator json) {
        this.trace = trace;
        this.json = json;
        narrator = new Narrator(trace, Conventions.USUAL);
    }

    void write(List<Part> parts) throws IOException {
        json.writeStringField("outcome", trace.outcome().key());
        JsonLine.objects(json, "errors", trace.errors(), error -> {
            json.writeNumberField("position", error.position());
            json.writeStringField("found", error.found().type().name());
            JsonLine.symbols(json, "expected", error.expected());
            json.writeStringField("message", narrator.message(error));
        });
        for (Part part : parts) {
            switch (part) {
                case TOKENS ->
                    JsonLine.objects(
                            json,
                            "tokens",
                            trace.tokens().subList(0, trace.tokens().size() - 1),
                            this::token);
                case STEPS -> JsonLine.objects(json, "steps", trace.steps(), this::step);
                case PDA -> JsonLine.objects(json, "pda", trace.rows(), this::row);
                case TREE -> tree();
                case DERIVATION -> derivation();
            }
        }
    }

    private void token(Token token) throws IOException {
        json.writeStringField("type", token.type().name());
        json.writeStringField("text", token.text());
    }

    private void step(Step step) throws IOException {
        Terminal seen = trace.tokens().get(step.node().position()).type();
        if (step instanceof Step.Peek) {
            kind("peek", seen);
            json.writeNumberField("distance", 1);
        } else if (step instanceof Step.Call) {
            kind("call", step.node().symbol());
        } else if (step instanceof Step.Expect) {
            kind("expect", step.node().symbol());
        } else if (step instanceof Step.Return) {
            kind("return", step.node().symbol());
        } else if (step instanceof Step.Fail) {
            kind("error", seen);
        } else {
            kind(
                    trace.outcome().key(),
                    step instanceof Step.Recur
                            ? trace.at(trace.length()).frame().symbol()
                            : seen);
        }
    }

    private void kind(String kind, Symbol symbol) throws IOException {
        json.writeStringField("kind", kind);
        json.writeStringField("symbol", symbol.name());
    }

    private void row(PdaRow row) throws IOException {
        JsonLine.symbols(json, "stack", row.stack().toList());
        json.writeNumberField("position", row.position());
        json.writeStringField(
                "action",
                switch (row.action()) {
                    case EXPAND -> row.top().production().orElseThrow().toString();
                    case MATCH -> "match";
                    case ACCEPT -> "accept";
                    case ERROR -> "error";
                });
    }

    /** The nodes come in preorder, so closing brackets by depth takes the place of recursion. */
    private void tree() throws IOException {
        json.writeFieldName("tree");
        int open = 0;
        for (Node node : trace.tree()) {
            for (; open >= node.depth(); open--) {
                closeNode();
            }
            json.writeStartObject();
            json.writeStringField("symbol", node.symbol().name());
            if (node.symbol() instanceof Terminal) {
                json.writeStringField(
                        "text", trace.tokens().get(node.position()).text());
                json.writeEndObject();
            } else {
                if (node.finishedAt() == Node.NEVER) {
                    json.writeBooleanField("unfinished", true);
                }
                json.writeArrayFieldStart("children");
                open++;
            }
        }
        for (; open > 0; open--) {
            closeNode();
        }
    }

    private void closeNode() throws IOException {
        json.writeEndArray();
        json.writeEndObject();
    }

    private void derivation() throws IOException {
        Derivation derivation = new Derivation(trace);
        json.writeArrayFieldStart("derivation");
        for (int form = 0; form < derivation.size(trace.length()); form++) {
            JsonLine.symbols(json, derivation.symbols(form));
        }
        json.writeEndArray();
    }
}
