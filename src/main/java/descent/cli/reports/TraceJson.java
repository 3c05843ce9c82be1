package descent.cli.reports;

import com.fasterxml.jackson.core.JsonGenerator;
import descent.cli.console.JsonLine;
import descent.diagnosis.RejectionDiagnosis;
import descent.grammar.Conventions;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.lexer.Token;
import descent.parser.ast.Ast;
import descent.parser.ast.AstNode;
import descent.parser.ast.AstValue;
import descent.parser.trace.Derivation;
import descent.parser.trace.Outcome;
import descent.parser.trace.ParseResult;
import descent.parser.trace.PdaRow;
import descent.parser.trace.StackNode;
import descent.parser.trace.Step;
import descent.parser.trace.Trace;
import descent.parser.trace.TreeDerivation;
import descent.parser.trace.TreeNode;
import descent.picture.parse.StepNarrator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;

/** The fields of {@code parse --json}. Programs depend on them: add keys, and change none. */
public final class TraceJson {
    private final Trace trace;
    private final JsonGenerator json;
    private final StepNarrator narrator;

    private final ParseResult run;
    private final AstBuilder asts;

    public TraceJson(ParseResult run, AstBuilder asts, JsonGenerator json) {
        this.asts = asts;
        this.run = run;
        trace = run.best();
        this.json = json;
        narrator = new StepNarrator(trace, Conventions.USUAL);
    }

    public void write(List<ShowOption> parts) throws IOException {
        json.writeStringField("outcome", run.outcome().key());
        JsonLine.objects(json, "errors", run.errors(), error -> {
            json.writeNumberField("position", error.position());
            json.writeStringField("found", error.found().type().name());
            JsonLine.symbols(json, "expected", error.expected());
            json.writeStringField("message", narrator.message(error));
            if (error.repair().isPresent()) {
                json.writeObjectFieldStart("repair");
                json.writeStringField(
                        error.repair().get().inserts() ? "insert" : "delete",
                        error.repair().get().terminal().name());
                json.writeEndObject();
            }
        });
        if (run.outcome() != Outcome.ACCEPTED) {
            json.writeObjectField(
                    "inLanguage", RejectionDiagnosis.inLanguage(trace).orElse(null));
        }
        for (ShowOption part : parts) {
            switch (part) {
                case TOKENS ->
                    JsonLine.objects(
                            json,
                            "tokens",
                            trace.tokens().subList(0, trace.tokens().size() - 1),
                            this::token);
                case STEPS ->
                    JsonLine.objects(
                            json,
                            "steps",
                            ofEachAttempt(
                                    (attempt, whole) -> whole.steps().subList(attempt.first() - 1, attempt.last())),
                            this::step);
                case PDA ->
                    JsonLine.objects(
                            json,
                            "pda",
                            ofEachAttempt((attempt, whole) -> whole.rows().stream()
                                    .filter(row -> row.step() >= attempt.first())
                                    .toList()),
                            this::row);
                case AST -> ast();
                case TREE -> tree();
                case DERIVATION -> derivation();
                case RIGHTMOST -> rightmost();
            }
        }
    }

    private void token(Token token) throws IOException {
        json.writeStringField("type", token.type().name());
        json.writeStringField("text", token.text());
    }

    private <T> List<T> ofEachAttempt(BiFunction<ParseResult.Attempt, Trace, List<T>> part) {
        return run.attempts().stream()
                .flatMap(attempt -> part.apply(attempt, attempt.trace().get()).stream())
                .toList();
    }

    private void ast() throws IOException {
        Ast ast = asts.of(trace);
        json.writeStringField("ast", ast.text());
        Optional<AstValue> value = ast.root()
                .map(AstNode::value)
                .filter(known ->
                        run.outcome() == Outcome.ACCEPTED && !known.text().isEmpty());
        if (value.isPresent() && value.get().number().isPresent()) {
            json.writeFieldName("value");
            json.writeNumber(value.get().number().orElseThrow().decimal().toPlainString());
        } else if (value.isPresent()) {
            json.writeStringField("valueError", value.get().text());
        }
    }

    private void step(Step step) throws IOException {
        Symbol symbol = step.node().symbol();
        Symbol function = step.node().isHelper() ? step.node().parent().symbol() : symbol;
        if (step instanceof Step.Peek peek) {
            kind("peek", peek.seen().type());
            json.writeNumberField("distance", peek.distance());
        } else if (step instanceof Step.Call || step instanceof Step.Return || step instanceof Step.Expect) {
            kind(step instanceof Step.Call ? "call" : step instanceof Step.Return ? "return" : "expect", symbol);
        } else if (step instanceof Step.Try attempt) {
            kind(attempt.alternative() == 0 ? "try" : "backtrack", function);
        } else if (step instanceof Step.Fail fail) {
            kind("error", fail.error().found().type());
        } else if (step instanceof Step.Skip skip) {
            kind("skip", skip.token().type());
        } else if (step instanceof Step.Insert insert) {
            kind("insert", insert.token().type());
        } else if (step instanceof Step.GiveUp) {
            kind(Outcome.STEP_LIMIT.key(), trace.tokens().get(step.position()).type());
        } else {
            kind(step instanceof Step.Abandon ? "abandon" : Outcome.LEFT_RECURSION.key(), function);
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
                    default -> row.action().name().toLowerCase(Locale.ROOT);
                });
    }

    /** The nodes come in preorder, so closing brackets by depth takes the place of recursion. */
    private void tree() throws IOException {
        json.writeFieldName("tree");
        int open = 0;
        for (TreeNode node : trace.tree()) {
            for (; open >= node.depth(); open--) {
                closeNode();
            }
            json.writeStartObject();
            json.writeStringField("symbol", node.symbol().name());
            if (node.symbol() instanceof Terminal) {
                json.writeStringField("text", node.node().token().orElseThrow().text());
                json.writeEndObject();
            } else {
                if (node.finishedAt() == StackNode.NEVER) {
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

    private void rightmost() throws IOException {
        TreeDerivation derivation = new TreeDerivation(TreeDerivation.nodesOf(trace), true);
        json.writeArrayFieldStart("rightmost");
        for (int form = 0; form < derivation.size(); form++) {
            JsonLine.symbols(json, derivation.form(form, Integer.MAX_VALUE).symbols());
        }
        json.writeEndArray();
    }
}
