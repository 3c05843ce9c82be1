package descent.cli.reports;

import descent.cli.console.AlignedColumns;
import descent.cli.console.Console;
import descent.cli.options.InputOptions;
import descent.diagnosis.RejectionDiagnosis;
import descent.grammar.Conventions;
import descent.grammar.Policy;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.grammar.ViewKind;
import descent.parser.ast.Ast;
import descent.parser.trace.Derivation;
import descent.parser.trace.Outcome;
import descent.parser.trace.ParseResult;
import descent.parser.trace.StackNode;
import descent.parser.trace.Trace;
import descent.parser.trace.TreeDerivation;
import descent.parser.trace.TreeNode;
import descent.picture.StyledSpelling;
import descent.picture.Walkthrough;
import descent.picture.drawing.StyledText;
import descent.picture.parse.BacktrackingWalkthrough;
import descent.picture.parse.ParseWalkthrough;
import descent.picture.parse.StepNarrator;
import descent.picture.pda.PdaText;
import descent.source.Prose;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** A run for people to read. */
public final class TraceText {
    /** Stacks, inputs and indentation stop growing here; JSON has them whole. */
    private static final int LONGEST = 60;

    private final Trace trace;
    private final Console console;
    private final PrintWriter out;
    private final StyledSpelling spelling;
    private final StepNarrator narrator;

    private final ParseResult run;
    private final AstBuilder asts;

    public TraceText(ParseResult run, AstBuilder asts, Console console) {
        this.asts = asts;
        this.run = run;
        trace = run.best();
        this.console = console;
        out = console.out();
        spelling = new StyledSpelling(trace.parser(), Conventions.USUAL);
        narrator = new StepNarrator(trace, Conventions.USUAL);
    }

    public void print(List<ShowOption> parts, InputOptions.Input input, boolean isOneOfMany) {
        // Its sentences and the advice share one diagnosis.
        ParseWalkthrough best = new ParseWalkthrough(trace, input.text(), Conventions.USUAL);
        for (ShowOption part : parts) {
            switch (part) {
                case TOKENS -> tokens();
                case STEPS -> steps(walkthrough(best, input.text()));
                case AST -> ast();
                case PDA -> pda(best.remark(ViewKind.PDA));
                case TREE -> tree();
                case DERIVATION -> {
                    Derivation leftmost = new Derivation(trace);
                    derivation("Leftmost", leftmost.size(trace.length()), leftmost::symbols);
                }
                case RIGHTMOST -> {
                    TreeDerivation rightmost = new TreeDerivation(TreeDerivation.nodesOf(trace), true);
                    derivation(
                            "Rightmost",
                            rightmost.size(),
                            form -> rightmost.form(form, Integer.MAX_VALUE).symbols());
                }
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
                    + walkthrough(best, input.text()).sentence(run.length()).plain());
        }
        advice(best.rejection()).ifPresent(advice -> console.complain(stop + ": note: " + advice));
        out.println(run.outcome().key() + (isOneOfMany ? ": " + input.text() : ""));
    }

    private Optional<String> advice(RejectionDiagnosis rejection) {
        List<String> options = rejection.remedies().stream()
                .map(policy -> policy.strategy() == Policy.Strategy.PREDICTIVE
                        ? "--lookahead " + policy.lookahead()
                        : "--strategy " + policy.strategy().name().toLowerCase(Locale.ROOT))
                .toList();
        if (run.outcome() == Outcome.LEFT_RECURSION) {
            return rejection.remedies().stream().anyMatch(Policy::adapts)
                    ? Optional.of("--strategy adaptive runs this left recursion as a loop.")
                    : Optional.of("'descent transform --apply left-recursion' removes it.")
                            .filter(any -> rejection.canRemoveLeftRecursion());
        }
        String accepts = options.isEmpty() ? "" : " With " + Prose.list(options, "or") + " it is accepted.";
        if (rejection.wrongStep().isPresent()) {
            return Optional.of("the grammar does derive this input, but the parser chose wrongly at step "
                    + rejection.wrongStep().getAsInt() + "." + accepts);
        }
        return Optional.of("the grammar does derive this input." + accepts).filter(any -> !options.isEmpty());
    }

    private Walkthrough walkthrough(ParseWalkthrough best, String input) {
        return trace.parser().policy().backtracks()
                ? BacktrackingWalkthrough.ofAnyPolicy(trace.parser(), input, Conventions.USUAL)
                : best;
    }

    private void ast() {
        Ast ast = asts.of(trace);
        out.println("AST");
        out.println("  " + ast.text()
                + ast.root()
                        .map(root -> root.value().text())
                        .filter(value -> !value.isEmpty() && run.outcome() == Outcome.ACCEPTED)
                        .map(value -> "  " + value)
                        .orElse(""));
    }

    private void tokens() {
        out.println("Tokens");
        AlignedColumns.print(
                out,
                trace.tokens().stream()
                        .filter(token -> !token.type().isEnd())
                        .map(token -> List.of(spelling.symbol(token.type()).plain(), Prose.visible(token.text())))
                        .toList());
    }

    private void steps(Walkthrough walkthrough) {
        out.println("Steps");
        String format = "  %" + Integer.toString(walkthrough.length()).length() + "d  %s%n";
        for (int step = 1; step <= walkthrough.length(); step++) {
            out.printf(Locale.ROOT, format, step, walkthrough.sentence(step).plain());
        }
    }

    private void pda(String remark) {
        out.println(remark.isEmpty() ? "PDA" : "PDA, " + remark);
        PdaText text = new PdaText(trace, Conventions.USUAL);
        Stream<List<String>> rows = trace.rows().stream()
                .map(row -> List.of(
                        text.stack(row, LONGEST).plain(),
                        text.input(row, LONGEST).plain(),
                        text.action(row).plain()));
        AlignedColumns.print(
                out,
                Stream.concat(Stream.of(List.of("Stack", "Input", "Action")), rows)
                        .toList());
    }

    private void tree() {
        out.println("Tree");
        for (TreeNode node : trace.tree()) {
            String indent = "  ".repeat(Math.min(node.depth(), LONGEST))
                    + (node.depth() > LONGEST ? "[" + node.depth() + "] " : "");
            StyledText label = node.symbol() instanceof Terminal
                    ? spelling.token(node.node().token().orElseThrow())
                    : spelling.symbol(node.symbol());
            out.println(indent + label.plain() + (node.finishedAt() == StackNode.NEVER ? " (unfinished)" : ""));
            if (node.derivesEmpty()) {
                out.println(indent + "  " + spelling.empty().plain());
            }
        }
    }

    private void derivation(String order, int size, IntFunction<List<Symbol>> forms) {
        out.println(order + " derivation");
        for (int form = 0; form < size; form++) {
            out.println((form == 0 ? "    " : "  ⇒ ")
                    + spelling.body(forms.apply(form), spelling::symbol).plain());
        }
    }
}
