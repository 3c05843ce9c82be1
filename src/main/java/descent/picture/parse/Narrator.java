package descent.picture.parse;

import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.grammar.Precedence;
import descent.grammar.Terminal;
import descent.lexer.Lexer;
import descent.lexer.Token;
import descent.parser.Appeal;
import descent.parser.Ast;
import descent.parser.Climbing;
import descent.parser.Moment;
import descent.parser.Node;
import descent.parser.Outcome;
import descent.parser.PdaRow;
import descent.parser.Step;
import descent.parser.SyntaxError;
import descent.parser.Trace;
import descent.parser.Value;
import descent.picture.Conventions;
import descent.picture.Spelling;
import descent.picture.drawing.Face;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Phrase;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One sentence for each step: what happened, and why. */
public final class Narrator {
    /** More expected tokens than this do not fit in a sentence on a screen. */
    private static final int MOST_NAMED = 20;

    private final Trace trace;
    private final Spelling spelling;
    private final Places places;
    private final ChoiceNarrator choices;
    private @Nullable Appeal appeal;
    private @Nullable Ast ast;

    public Narrator(Trace trace, Conventions conventions) {
        this.trace = trace;
        spelling = new Spelling(trace.program(), conventions);
        places = new Places(trace.program(), spelling);
        choices = new ChoiceNarrator(trace.program(), spelling, places);
    }

    public Phrase sentence(int number) {
        if (number == 0) {
            return Phrase.prose(
                    "Ready: %s will call %s, and then the input must be at its end.",
                    spelling.call(trace.entry().symbol()), spelling.call(trace.root()));
        }
        Moment moment = trace.at(number);
        Step step = trace.step(number);
        Phrase clause;
        if (step instanceof Step.Call) {
            clause = call(step.node());
        } else if (step instanceof Step.Peek peek) {
            clause = choices.explain(peek);
        } else if (step instanceof Step.Try attempt) {
            clause = choices.explain(attempt);
        } else if (step instanceof Step.Skip || step instanceof Step.Insert || step instanceof Step.Abandon) {
            clause = recovery(step);
        } else if (step instanceof Step.Expect expect) {
            clause = expect(expect, moment);
        } else if (step instanceof Step.Return) {
            clause = returning(step.node(), moment);
        } else if (step instanceof Step.Fail fail) {
            clause = failure(fail, number);
        } else if (step instanceof Step.Recur recur) {
            clause = trace.program().refusedCycle().isEmpty() ? leftRecursion(recur) : refusal(recur.cycle());
        } else {
            String budget = "The run stops here, because it has used up its budget of ";
            clause = Phrase.prose(
                    switch (((Step.GiveUp) step).limit()) {
                        case TOKENS -> Lexer.TOO_MANY;
                        case STEPS -> budget + Prose.count(number - 1L, "step");
                        case LOOKAHEAD ->
                            budget + "looking ahead: too many ways to read the input stay open for too long";
                    });
        }
        boolean tableStopsEarly = !moment.isFailing()
                && !trace.program().policy().recovers()
                && trace.program().lesson().errorRules().isEmpty()
                && moment.row()
                        .filter(row -> row.action() == PdaRow.Action.ERROR)
                        .isPresent();
        return clause.then(Phrase.prose(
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
    synchronized Appeal appeal() {
        if (appeal == null) {
            appeal = Appeal.of(trace);
        }
        return appeal;
    }

    /** Built on first use. */
    synchronized Ast ast() {
        if (ast == null) {
            ast = new Ast(trace);
        }
        return ast;
    }

    private Phrase returning(Node call, Moment moment) {
        Phrase caller = spelling.call(moment.frame());
        if (call.abandonedAt() != Node.NEVER) {
            return Phrase.prose("%s has been given up, so it returns to %s", spelling.call(call), caller);
        }
        Value value = ast().soFar(call, moment.number());
        Phrase result = value.number().isPresent()
                ? Phrase.prose(" with the value %s", Phrase.code(Prose.excerpt(value.text()), Ink.KEYWORD))
                : Phrase.prose(value.text().isEmpty() ? "" : " with no value: " + value.text());
        String verb = trace.errors().isEmpty() || trace.outcome() == Outcome.REJECTED
                ? "has matched all of"
                : "is at the end of";
        return Phrase.prose(
                "%s " + verb + " %s, so it returns to %s%s",
                spelling.call(call),
                places.rule(trace.at(moment.number() - 1).place().orElseThrow()),
                caller,
                result);
    }

    private Phrase failure(Step.Fail fail, int number) {
        Phrase complaint = fail.error()
                .message()
                .map(message -> Phrase.of(Prose.visible(message), Ink.TEXT, Face.SANS))
                .orElseGet(() -> complaint(fail.error(), MOST_NAMED));
        if (trace.program().policy().backtracks() && fail.error().message().isEmpty()) {
            return Phrase.prose(
                    "%s it %s, so the branch is given up",
                    Phrase.of("This attempt fails:", Ink.ERROR, Face.SANS), complaint);
        }
        boolean isLast = number == trace.length();
        return Phrase.prose(
                "%s %s%s",
                Phrase.of("Syntax error:", Ink.ERROR, Face.SANS),
                complaint,
                isLast ? conflictCaveat().then(earlierBlank(number)) : Phrase.EMPTY);
    }

    private Phrase recovery(Step step) {
        Policy.Recovery recovery = trace.program().policy().recovery();
        Node node = step.node();
        Phrase symbol = node.isHelper()
                ? Phrase.prose("this part of %s", spelling.symbol(node.parent().symbol()))
                : spelling.quoted(node.symbol());
        if (step instanceof Step.Insert insert) {
            return Phrase.prose(
                    "Inserting %s lets the parse go at least as far as any other repair of one token",
                    spelling.quoted(insert.token().type()));
        }
        if (step instanceof Step.Skip skip) {
            String why = node.isBottom()
                    ? "the parse is over"
                    : recovery == Policy.Recovery.PANIC
                            ? "it neither starts nor follows %s"
                            : recovery == Policy.Recovery.SYNC
                                    ? "it is in no synchronizing set"
                                    : "no insertion gets as far";
            return Phrase.prose("%s is skipped, because " + why, spelling.token(skip.token()), symbol);
        }
        Phrase token = spelling.quoted(trace.tokens().get(step.position()).type());
        if (recovery == Policy.Recovery.SYNC) {
            return Phrase.prose(
                    "%s is in the synchronizing set, so the parser gives up %s on its way to the newest place that can take it",
                    token, symbol);
        }
        boolean isSynch = recovery == Policy.Recovery.PANIC
                && node.symbol() instanceof Nonterminal
                && !trace.tokens().get(step.position()).type().isEnd();
        return isSynch
                ? Phrase.prose(
                        "%s can follow %s, so the cell is a synch entry and the parser goes on without it",
                        token, symbol)
                : Phrase.prose("The parser goes on as if %s had been there", symbol);
    }

    private Phrase call(Node callee) {
        Phrase calls = Phrase.prose("%s calls %s", spelling.call(callee.parent()), spelling.call(callee));
        Optional<Precedence.Level> level = trace.program().climbing().of(callee).flatMap(Climbing.Operand::level);
        if (level.isPresent()) {
            return Phrase.prose(
                    "%s for the operand in %s, which has level " + level.get().number() + " and "
                            + switch (level.get().associativity()) {
                                case LEFT -> "groups to the left, so only tighter operators belong to it";
                                case RIGHT -> "groups to the right, so its own level belongs to the operand too";
                                case NONASSOC -> "does not associate, so only tighter operators belong to it";
                            },
                    calls,
                    spelling.rule(
                            (Nonterminal) callee.parent().symbol(),
                            places.dotted(callee.site()).phrase()));
        }
        return callee.parent().isEntry()
                ? Phrase.prose("%s, because %s is the start symbol", calls, spelling.symbol(callee.symbol()))
                : Phrase.prose(
                        "%s, because %s comes next in %s",
                        calls,
                        spelling.symbol(callee.symbol()),
                        spelling.rule(
                                (Nonterminal) callee.parent().symbol(),
                                places.dotted(callee.site()).phrase()));
    }

    private Phrase expect(Step.Expect expect, Moment moment) {
        Node node = expect.node();
        Phrase call = spelling.expect(node.symbol());
        Token found = expect.found();
        if (expect.matched()
                && (found.isInserted() || (node.isBottom() && !trace.errors().isEmpty()))) {
            return Phrase.prose(
                    found.isInserted()
                            ? "%s takes the inserted token"
                            : "%s finds the end of the input, after "
                                    + Prose.count(trace.errors().size(), "error"),
                    call);
        }
        if (node.isBottom()) {
            return expect.matched()
                    ? Phrase.prose(
                            "%s finds the end of the input, so the input is %s",
                            call, Phrase.of("accepted", Ink.TERMINAL, Face.SANS))
                    : Phrase.prose(
                            "%s wants the end of the input now that %s is complete, but %s is left over",
                            call, spelling.symbol(trace.root().symbol()), spelling.token(found));
        }
        return expect.matched()
                ? Phrase.prose(
                        "%s finds “%s” and consumes it, so the lookahead moves on to %s",
                        call, Phrase.code(spelling.text(found)), spelling.token(moment.lookahead()))
                : Phrase.prose("%s finds %s instead, so it fails", call, found(found));
    }

    private Phrase complaint(SyntaxError error, int mostNamed) {
        List<Phrase> names = new ArrayList<>(error.expected().stream()
                .limit(mostNamed)
                .map(terminal -> terminal.isEnd() ? Phrase.prose("the end of the input") : spelling.quoted(terminal))
                .toList());
        if (error.expected().size() > mostNamed) {
            names.add(Phrase.prose(Prose.count((long) error.expected().size() - mostNamed, "other")));
        }
        if (names.isEmpty()) {
            return Phrase.prose("found %s, and the parser has no way to go on", found(error.found()));
        }
        Phrase allButLast = Phrase.join(Phrase.prose(", "), names.subList(0, names.size() - 1));
        return Phrase.prose(
                "expected %s, but found %s",
                Phrase.join(Phrase.prose(" or "), List.of(allButLast, names.get(names.size() - 1))),
                found(error.found()));
    }

    private Phrase found(Token token) {
        if (token.type().equals(Terminal.ERROR)) {
            return Phrase.prose("“%s”, which no token rule matches", Phrase.code(spelling.text(token), Ink.ERROR));
        }
        return token.type().isEnd() ? Phrase.prose("the end of the input") : spelling.token(token);
    }

    private Phrase conflictCaveat() {
        if (trace.firstConflict() == Node.NEVER || appeal().inLanguage().equals(Optional.of(false))) {
            return Phrase.EMPTY;
        }
        return Phrase.prose(
                appeal().wrongStep().isPresent()
                        ? "; yet the grammar derives this input: the parser chose wrongly at step "
                                + appeal().wrongStep().getAsInt()
                                + (appeal().adaptiveHelps()
                                        ? ", where an adaptive parser looks further"
                                        : ", where more lookahead or backtracking could help")
                        : " (at step " + trace.firstConflict()
                                + " two alternatives fitted and only one was tried, so the grammar may still derive this input)");
    }

    /** Explains why the table's red cell can be in another rule than the one whose function fails. */
    private Phrase earlierBlank(int number) {
        PdaRow last = trace.rows().get(trace.rows().size() - 1);
        Phrase row = last.top().isHelper()
                ? Phrase.EMPTY
                : Phrase.prose(", in the row of %s", spelling.symbol(last.top().symbol()));
        return last.step() >= number - 1
                ? Phrase.EMPTY
                : Phrase.prose("; the PDA stopped at step " + last.step() + " already%s", row);
    }

    private Phrase refusal(List<Nonterminal> cycle) {
        List<Phrase> others =
                cycle.stream().skip(1).limit(MOST_NAMED).map(spelling::symbol).toList();
        return Phrase.prose(
                "%s %s can start with itself %s, and only immediate left recursion runs as a loop; remove it under Transform",
                Phrase.of(
                        others.isEmpty() ? "Hidden left recursion:" : "Indirect left recursion:", Ink.ERROR, Face.SANS),
                spelling.symbol(cycle.get(0)),
                others.isEmpty()
                        ? Phrase.prose("inside brackets or behind symbols that can vanish")
                        : Phrase.prose("through %s", Phrase.join(Phrase.prose(", "), others)));
    }

    private Phrase leftRecursion(Step.Recur recur) {
        Phrase stop = Phrase.of("Left recursion:", Ink.ERROR, Face.SANS);
        Phrase function = spelling.call(
                recur.node().isHelper()
                        ? recur.node().parent().symbol()
                        : recur.node().symbol());
        if (recur.cycle().isEmpty()) {
            return Phrase.prose(
                    "%s a loop in %s goes round with no token consumed, so it would never end", stop, function);
        }
        List<Phrase> others = recur.cycle().stream()
                .limit(recur.cycle().size() - 1L)
                .limit(MOST_NAMED)
                .map(spelling::call)
                .toList();
        return Phrase.prose(
                "%s %s keeps calling itself%s with no token consumed, so every call chooses the same way and none can ever return",
                stop,
                function,
                others.isEmpty() ? Phrase.EMPTY : Phrase.prose(" through %s", Phrase.join(Phrase.prose(", "), others)));
    }
}
