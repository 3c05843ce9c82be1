package descent.picture.parse;

import descent.diagnosis.RejectionDiagnosis;
import descent.grammar.Conventions;
import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.grammar.Precedence;
import descent.grammar.Terminal;
import descent.lexer.Lexer;
import descent.lexer.Token;
import descent.parser.OperatorLevels;
import descent.parser.strategy.PrecedenceClimbing;
import descent.parser.trace.Outcome;
import descent.parser.trace.ParserState;
import descent.parser.trace.PdaRow;
import descent.parser.trace.StackNode;
import descent.parser.trace.Step;
import descent.parser.trace.SyntaxError;
import descent.parser.trace.Trace;
import descent.picture.StyledSpelling;
import descent.picture.code.DottedRules;
import descent.picture.code.RunningCode;
import descent.picture.drawing.Ink;
import descent.picture.drawing.StyledText;
import descent.picture.fonts.Typeface;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One sentence for each step: what happened, and why. */
public final class StepNarrator {
    /** More expected tokens than this do not fit in a sentence on a screen. */
    private static final int MOST_NAMED = 20;

    private final Trace trace;
    private final StyledSpelling spelling;
    private final DottedRules dottedRules;
    private final ChoiceNarrator choices;
    private final RunningCode code;
    private final ResultNarrator results;
    private @Nullable RejectionDiagnosis rejection;

    public StepNarrator(Trace trace, Conventions conventions) {
        this.trace = trace;
        spelling = new StyledSpelling(trace.parser(), conventions);
        dottedRules = new DottedRules(trace.parser(), spelling);
        choices = new ChoiceNarrator(trace.parser(), spelling, dottedRules);
        code = new RunningCode(trace);
        results = new ResultNarrator(trace, code);
    }

    RunningCode code() {
        return code;
    }

    public StyledText sentence(int number) {
        if (number == 0) {
            return StyledText.prose(
                    "Ready: %s will call %s, and then the input must be at its end.",
                    spelling.call(trace.entry().symbol()), spelling.call(trace.root()));
        }
        ParserState state = trace.at(number);
        Step step = trace.step(number);
        StyledText clause;
        if (step instanceof Step.Call) {
            clause = call(step.node());
        } else if (step instanceof Step.Peek peek) {
            clause = choices.explain(peek);
        } else if (step instanceof Step.Try attempt) {
            clause = choices.explain(attempt);
        } else if (step instanceof Step.Skip || step instanceof Step.Insert || step instanceof Step.Abandon) {
            clause = recovery(step);
        } else if (step instanceof Step.Expect expect) {
            clause = expect(expect, state);
        } else if (step instanceof Step.Return) {
            clause = returning(step.node(), state);
        } else if (step instanceof Step.Fail fail) {
            clause = failure(fail, number);
        } else if (step instanceof Step.Recur recur) {
            clause = trace.parser().refusedCycle().isEmpty() ? leftRecursion(recur) : refusal(recur.cycle());
        } else {
            String budget = "The run stops here, because it has used up its budget of ";
            clause = StyledText.prose(
                    switch (((Step.GiveUp) step).limit()) {
                        case TOKENS -> Lexer.TOO_MANY;
                        case STEPS -> budget + Prose.count(number - 1L, "step");
                        case LOOKAHEAD ->
                            budget + "looking ahead: too many ways to read the input stay open for too long";
                    });
        }
        boolean tableStopsEarly = !state.isFailing()
                && !trace.parser().policy().recovers()
                && trace.parser().lesson().errorRules().isEmpty()
                && state.row()
                        .filter(row -> row.action() == PdaRow.Action.ERROR)
                        .isPresent();
        clause = clause.then(results.after(number));
        return clause.then(StyledText.prose(
                tableStopsEarly
                        ? "; the PDA stops already, at a blank cell."
                        : clause.plain().endsWith("…") ? "" : "."));
    }

    /** The error with every expected token, however many. */
    public String message(SyntaxError error) {
        return error.message()
                .orElseGet(() -> complaint(error, Integer.MAX_VALUE).plain());
    }

    /** Worked out on first use. */
    synchronized RejectionDiagnosis rejection() {
        if (rejection == null) {
            rejection = RejectionDiagnosis.of(trace);
        }
        return rejection;
    }

    private StyledText returning(StackNode call, ParserState state) {
        StyledText caller = spelling.call(state.frame());
        if (call.abandonedAt() != StackNode.NEVER) {
            return StyledText.prose("%s has been given up, so it returns to %s", spelling.call(call), caller);
        }

        String verb = trace.errors().isEmpty() || trace.outcome() == Outcome.REJECTED
                ? "has matched all of"
                : "is at the end of";
        return StyledText.prose(
                "%s " + verb + " %s, so it returns %sto %s",
                spelling.call(call),
                dottedRules.rule(trace.at(state.number() - 1).place().orElseThrow()),
                results.returned(call),
                caller);
    }

    private StyledText failure(Step.Fail fail, int number) {
        StyledText complaint = complaint(fail.error());
        if (trace.parser().policy().backtracks() && fail.error().message().isEmpty()) {
            return StyledText.prose(
                    "%s it %s, so the branch is given up",
                    StyledText.of("This attempt fails:", Ink.ERROR, Typeface.SANS), complaint);
        }
        boolean isLast = number == trace.length();
        return StyledText.prose(
                "%s %s%s",
                StyledText.of("Syntax error:", Ink.ERROR, Typeface.SANS),
                complaint,
                isLast ? conflictCaveat().then(earlierBlank(number)) : StyledText.EMPTY);
    }

    private StyledText recovery(Step step) {
        Policy.Recovery recovery = trace.parser().policy().recovery();
        StackNode node = step.node();
        StyledText symbol = node.isHelper() && !trace.parser().policy().isTableDriven()
                ? StyledText.prose(
                        "this part of %s", spelling.symbol(node.parent().symbol()))
                : spelling.quoted(node.symbol());
        if (step instanceof Step.Insert insert) {
            return StyledText.prose(
                    "Inserting %s lets the parse go at least as far as any other repair of one token",
                    spelling.quoted(insert.token().type()));
        }
        if (step instanceof Step.Skip skip) {
            String why = node.isBottom()
                    ? "the parse is over"
                    : recovery == Policy.Recovery.PANIC
                            ? panicReason(node, skip.token())
                            : recovery == Policy.Recovery.SYNC ? syncReason(node) : "no insertion gets as far";
            return StyledText.prose("%s is skipped, because " + why, spelling.token(skip.token()), symbol);
        }
        StyledText token = spelling.quoted(trace.tokens().get(step.position()).type());
        if (recovery == Policy.Recovery.SYNC) {
            return StyledText.prose(
                    "%s is in the synchronizing set, so the parser gives up %s on its way to the newest place that can take it",
                    token, symbol);
        }
        boolean isSynch = recovery == Policy.Recovery.PANIC
                && node.symbol() instanceof Nonterminal
                && !trace.tokens().get(step.position()).type().isEnd();
        return isSynch
                ? StyledText.prose(
                        "%s can follow %s, so the cell is a synch entry and the parser goes on without it",
                        token, symbol)
                : StyledText.prose("The parser goes on as if %s had been there", symbol);
    }

    private String syncReason(StackNode node) {
        boolean vanishes = node.symbol() instanceof Nonterminal rule
                && trace.parser().lowered().nullable().of(rule);
        return (vanishes ? "it can neither start nor follow %s, and" : "it") + " is in no synchronizing set";
    }

    private String panicReason(StackNode node, Token skipped) {
        Nonterminal rule = (Nonterminal) node.symbol();
        if (trace.parser().lowered().follow().of(rule).contains(skipped.type())) {
            return "giving up %s, the last symbol on the stack, would throw the rest of the input away";
        }
        // What follows a rule in its own left recursion belongs to its loop, and to no caller.
        return trace.parser().policy().adapts()
                ? "it does not start %s, and "
                        + (trace.parser().policy().isTableDriven() ? "nothing under that" : "no caller")
                        + " could take it"
                : "it neither starts nor follows %s";
    }

    private StyledText call(StackNode callee) {
        StyledText calls = StyledText.prose("%s calls %s", spelling.call(callee.parent()), spelling.call(callee));
        Optional<Precedence.Level> level =
                new PrecedenceClimbing(trace.parser()).operand(callee).flatMap(OperatorLevels.Operand::level);
        if (level.isPresent()) {
            return StyledText.prose(
                    "%s for the operand in %s, which has level " + level.get().number() + " and "
                            + switch (level.get().associativity()) {
                                case LEFT -> "groups to the left, so only tighter operators belong to it";
                                case RIGHT -> "groups to the right, so its own level belongs to the operand too";
                                case NONASSOC -> "does not associate, so only tighter operators belong to it";
                            },
                    calls,
                    spelling.rule(
                            (Nonterminal) callee.parent().symbol(),
                            dottedRules.dotted(callee.site()).phrase()));
        }
        return callee.parent().isEntry()
                ? StyledText.prose("%s, because %s is the start symbol", calls, spelling.symbol(callee.symbol()))
                : StyledText.prose(
                        "%s, because %s comes next in %s",
                        calls,
                        spelling.symbol(callee.symbol()),
                        spelling.rule(
                                (Nonterminal) callee.parent().symbol(),
                                dottedRules.dotted(callee.site()).phrase()));
    }

    private StyledText expect(Step.Expect expect, ParserState state) {
        StackNode node = expect.node();
        StyledText call = spelling.expect(node.symbol());
        Token found = expect.found();
        if (expect.matched()
                && (found.isInserted() || (node.isBottom() && !trace.errors().isEmpty()))) {
            return StyledText.prose(
                    found.isInserted()
                            ? "%s takes the inserted token"
                            : "%s finds the end of the input, after "
                                    + Prose.count(trace.errors().size(), "error"),
                    call);
        }
        if (node.isBottom()) {
            return expect.matched()
                    ? StyledText.prose(
                            "%s finds the end of the input, so the input is %s",
                            call, StyledText.of("accepted", Ink.TERMINAL, Typeface.SANS))
                    : StyledText.prose(
                            "%s wants the end of the input now that %s has returned, but %s is left over",
                            call, spelling.call(trace.root()), spelling.token(found));
        }
        return expect.matched()
                ? StyledText.prose(
                        "%s finds “%s” and consumes it, so the lookahead moves on to %s",
                        call, StyledText.code(spelling.text(found)), spelling.token(state.lookahead()))
                : StyledText.prose("%s finds %s instead, so it fails", call, found(found));
    }

    /** What to say of an error on a screen. */
    StyledText complaint(SyntaxError error) {
        return error.message()
                .map(message -> StyledText.of(Prose.visible(message), Ink.TEXT, Typeface.SANS))
                .orElseGet(() -> complaint(error, MOST_NAMED));
    }

    private StyledText complaint(SyntaxError error, int mostNamed) {
        return error.rule()
                .map(rule -> StyledText.prose("in %s, ", spelling.symbol(rule)))
                .orElse(StyledText.EMPTY)
                .then(expectation(error, mostNamed));
    }

    private StyledText expectation(SyntaxError error, int mostNamed) {
        List<StyledText> names = new ArrayList<>(error.expected().stream()
                .limit(mostNamed)
                .map(terminal ->
                        terminal.isEnd() ? StyledText.prose("the end of the input") : spelling.quoted(terminal))
                .toList());
        if (error.expected().size() > mostNamed) {
            names.add(StyledText.prose(Prose.count((long) error.expected().size() - mostNamed, "other")));
        }
        if (names.isEmpty()) {
            return StyledText.prose("found %s, and the parser has no way to go on", found(error.found()));
        }
        StyledText allButLast = StyledText.join(StyledText.prose(", "), names.subList(0, names.size() - 1));
        return StyledText.prose(
                "expected %s, but found %s",
                StyledText.join(StyledText.prose(" or "), List.of(allButLast, names.get(names.size() - 1))),
                found(error.found()));
    }

    private StyledText found(Token token) {
        if (token.type().equals(Terminal.ERROR)) {
            return StyledText.prose(
                    "“%s”, which no token rule matches", StyledText.code(spelling.text(token), Ink.ERROR));
        }
        return token.type().isEnd() ? StyledText.prose("the end of the input") : spelling.token(token);
    }

    private StyledText conflictCaveat() {
        if (trace.firstConflict() == StackNode.NEVER || rejection().inLanguage().equals(Optional.of(false))) {
            return StyledText.EMPTY;
        }
        return StyledText.prose(
                rejection().wrongStep().isPresent()
                        ? "; yet the grammar derives this input: the parser chose wrongly at step "
                                + rejection().wrongStep().getAsInt()
                                + rejection().remedies().stream()
                                        .findFirst()
                                        .map(StepNarrator::remedy)
                                        .orElse("")
                        : " (at step " + trace.firstConflict()
                                + " two alternatives fitted and only one was tried, so the grammar may still derive this input)");
    }

    private static String remedy(Policy policy) {
        return switch (policy.strategy()) {
            case PREDICTIVE -> ", where " + policy.lookahead() + " tokens of lookahead choose rightly";
            case ADAPTIVE -> ", where an adaptive parser looks further";
            case BACKTRACKING -> ", which a backtracking parser undoes";
        };
    }

    /** Explains why the table's red cell can be in another rule than the one whose function fails. */
    private StyledText earlierBlank(int number) {
        PdaRow last = trace.rows().get(trace.rows().size() - 1);
        StyledText row = last.top().isHelper()
                ? StyledText.EMPTY
                : StyledText.prose(
                        ", in the row of %s", spelling.symbol(last.top().symbol()));
        return last.step() >= number - 1
                ? StyledText.EMPTY
                : StyledText.prose("; the PDA stopped at step " + last.step() + " already%s", row);
    }

    private StyledText refusal(List<Nonterminal> cycle) {
        List<StyledText> others =
                cycle.stream().skip(1).limit(MOST_NAMED).map(spelling::symbol).toList();
        return StyledText.prose(
                "%s %s can start with itself %s, and only immediate left recursion runs as a loop; remove it under Transform",
                StyledText.of(
                        others.isEmpty() ? "Hidden left recursion:" : "Indirect left recursion:",
                        Ink.ERROR,
                        Typeface.SANS),
                spelling.symbol(cycle.get(0)),
                others.isEmpty()
                        ? StyledText.prose("inside brackets or behind symbols that can vanish")
                        : StyledText.prose("through %s", StyledText.join(StyledText.prose(", "), others)));
    }

    private StyledText leftRecursion(Step.Recur recur) {
        StyledText stop = StyledText.of("Left recursion:", Ink.ERROR, Typeface.SANS);
        StyledText function = spelling.call(
                recur.node().isHelper()
                        ? recur.node().parent().symbol()
                        : recur.node().symbol());
        if (recur.cycle().isEmpty()) {
            return StyledText.prose(
                    "%s a loop in %s goes round with no token consumed, so it would never end", stop, function);
        }
        List<StyledText> others = recur.cycle().stream()
                .limit(recur.cycle().size() - 1L)
                .limit(MOST_NAMED)
                .map(spelling::call)
                .toList();
        return StyledText.prose(
                "%s %s keeps calling itself%s with no token consumed, so every call chooses the same way and none can ever return",
                stop,
                function,
                others.isEmpty()
                        ? StyledText.EMPTY
                        : StyledText.prose(" through %s", StyledText.join(StyledText.prose(", "), others)));
    }
}
