package descent.cli;

import descent.grammar.Terminal;
import descent.parser.Derivation;
import descent.parser.Node;
import descent.parser.Outcome;
import descent.parser.Trace;
import descent.picture.Conventions;
import descent.picture.Narrator;
import descent.picture.ParseStory;
import descent.picture.PdaText;
import descent.picture.Phrase;
import descent.picture.Spelling;
import descent.picture.ViewKind;
import descent.source.Prose;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A run for people to read. */
final class TraceText {
    /** Stacks, inputs and indentation stop growing here; JSON has them whole. */
    private static final int LONGEST = 60;

    private final Trace trace;
    private final Console console;
    private final PrintWriter out;
    private final Spelling spelling;
    private final Narrator narrator;

    TraceText(Trace trace, Console console) {
        this.trace = trace;
        this.console = console;
        out = console.out();
        spelling = new Spelling(trace.program(), Conventions.USUAL);
        narrator = new Narrator(trace, Conventions.USUAL);
    }

    void print(List<Part> parts, InputOptions.Input input, boolean isOneOfMany) {
        for (Part part : parts) {
            switch (part) {
                case TOKENS -> tokens();
                case STEPS -> steps();
                case PDA -> pda();
                case TREE -> tree();
                case DERIVATION -> derivation();
            }
            out.println();
        }
        if (trace.outcome() != Outcome.ACCEPTED) {
            String message = trace.errors().isEmpty()
                    ? narrator.sentence(trace.length()).plain()
                    : narrator.message(trace.errors().get(0));
            console.complain(input.place(trace.at(trace.length()).lookahead().offset()) + ": error: " + message);
        }
        out.println(trace.outcome().key() + (isOneOfMany ? ": " + input.text() : ""));
    }

    private void tokens() {
        out.println("Tokens");
        Columns.print(
                out,
                trace.tokens().stream()
                        .filter(token -> !token.type().isEnd())
                        .map(token -> List.of(spelling.symbol(token.type()).plain(), Prose.visible(token.text())))
                        .toList());
    }

    private void steps() {
        out.println("Steps");
        String format = "  %" + Integer.toString(trace.length()).length() + "d  %s%n";
        for (int step = 1; step <= trace.length(); step++) {
            out.printf(Locale.ROOT, format, step, narrator.sentence(step).plain());
        }
    }

    private void pda() {
        String remark = new ParseStory(trace, Conventions.USUAL).remark(ViewKind.PDA);
        out.println(remark.isEmpty() ? "PDA" : "PDA, " + remark);
        PdaText text = new PdaText(trace, Conventions.USUAL);
        Stream<List<String>> rows = trace.rows().stream()
                .map(row -> List.of(
                        text.stack(row, LONGEST).plain(),
                        text.input(row, LONGEST).plain(),
                        text.action(row).plain()));
        Columns.print(
                out,
                Stream.concat(Stream.of(List.of("Stack", "Input", "Action")), rows)
                        .toList());
    }

    private void tree() {
        out.println("Tree");
        for (Node node : trace.tree()) {
            String indent = "  ".repeat(Math.min(node.depth(), LONGEST))
                    + (node.depth() > LONGEST ? "[" + node.depth() + "] " : "");
            Phrase label = node.symbol() instanceof Terminal
                    ? spelling.token(trace.tokens().get(node.position()))
                    : spelling.symbol(node.symbol());
            out.println(indent + label.plain() + (node.finishedAt() == Node.NEVER ? " (unfinished)" : ""));
            if (trace.derivesEmpty(node)) {
                out.println(indent + "  " + spelling.empty().plain());
            }
        }
    }

    private void derivation() {
        out.println("Leftmost derivation");
        Derivation derivation = new Derivation(trace);
        for (int form = 0; form < derivation.size(trace.length()); form++) {
            out.println((form == 0 ? "    " : "  ⇒ ")
                    + spelling.body(derivation.symbols(form), spelling::symbol).plain());
        }
    }
}
