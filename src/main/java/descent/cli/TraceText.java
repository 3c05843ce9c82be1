package descent.cli;

import descent.grammar.Terminal;
import descent.parser.Appeal;
import descent.parser.Ast;
import descent.parser.Derivation;
import descent.parser.Node;
import descent.parser.Outcome;
import descent.parser.Run;
import descent.parser.Trace;
import descent.parser.TreeNode;
import descent.picture.Conventions;
import descent.picture.Spelling;
import descent.picture.Story;
import descent.picture.ViewKind;
import descent.picture.drawing.Phrase;
import descent.picture.parse.BacktrackStory;
import descent.picture.parse.Narrator;
import descent.picture.parse.ParseStory;
import descent.picture.parse.PdaText;
import descent.source.Prose;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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

    private final Run run;

    TraceText(Run run, Console console) {
        this.run = run;
        trace = run.best();
        this.console = console;
        out = console.out();
        spelling = new Spelling(trace.program(), Conventions.USUAL);
        narrator = new Narrator(trace, Conventions.USUAL);
    }

    void print(List<Part> parts, InputOptions.Input input, boolean isOneOfMany) {
        for (Part part : parts) {
            switch (part) {
                case TOKENS -> tokens();
                case STEPS -> steps(input.text());
                case AST -> ast();
                case PDA -> pda();
                case TREE -> tree();
                case DERIVATION -> derivation();
            }
            out.println();
        }
        run.errors()
                .forEach(error -> console.complain(
                        input.place(trace.tokens().get(error.position()).offset()) + ": error: "
                                + narrator.message(error)));
        String stop = input.place(
                trace.tokens().get(trace.at(trace.length()).position()).offset());
        if (run.outcome() == Outcome.LEFT_RECURSION || run.outcome() == Outcome.STEP_LIMIT) {
            console.complain(stop + ": error: "
                    + story(input.text()).sentence(run.length()).plain());
        }
        advice().ifPresent(advice -> console.complain(stop + ": note: " + advice));
        out.println(run.outcome().key() + (isOneOfMany ? ": " + input.text() : ""));
    }

    private Optional<String> advice() {
        Appeal appeal = Appeal.of(trace);
        if (!trace.program().refusedCycle().isEmpty()) {
            return Optional.of("'descent transform --apply left-recursion' removes it.");
        }
        if (run.outcome() != Outcome.LEFT_RECURSION && appeal.wrongStep().isPresent()) {
            return Optional.of("the grammar does derive this input, but the parser chose wrongly at step "
                    + appeal.wrongStep().getAsInt()
                    + (appeal.adaptiveHelps()
                            ? ". With --strategy adaptive it is accepted."
                            : ". Try --lookahead 2, or --strategy backtracking."));
        }
        return Optional.of(
                        run.outcome() == Outcome.LEFT_RECURSION
                                ? "--strategy adaptive runs this left recursion as a loop."
                                : "with --strategy adaptive this input is accepted.")
                .filter(advice -> appeal.adaptiveHelps());
    }

    private Story story(String input) {
        return trace.program().policy().backtracks()
                ? BacktrackStory.ofAnyPolicy(trace.program(), input, Conventions.USUAL)
                : new ParseStory(trace, Conventions.USUAL);
    }

    private void ast() {
        Ast ast = new Ast(trace);
        out.println("AST");
        out.println("  " + ast.text()
                + ast.root()
                        .map(root -> root.value.text())
                        .filter(value -> !value.isEmpty() && run.outcome() == Outcome.ACCEPTED)
                        .map(value -> "  " + value)
                        .orElse(""));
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

    private void steps(String input) {
        out.println("Steps");
        Story story = story(input);
        String format = "  %" + Integer.toString(story.length()).length() + "d  %s%n";
        for (int step = 1; step <= story.length(); step++) {
            out.printf(Locale.ROOT, format, step, story.sentence(step).plain());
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
        for (TreeNode node : trace.tree()) {
            String indent = "  ".repeat(Math.min(node.depth(), LONGEST))
                    + (node.depth() > LONGEST ? "[" + node.depth() + "] " : "");
            Phrase label = node.symbol() instanceof Terminal
                    ? spelling.token(node.node().token().orElseThrow())
                    : spelling.symbol(node.symbol());
            out.println(indent + label.plain() + (node.finishedAt() == Node.NEVER ? " (unfinished)" : ""));
            if (node.derivesEmpty()) {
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
