package descent.picture;

import descent.grammar.Nonterminal;
import descent.grammar.Terminal;
import descent.lexer.Token;
import descent.parser.Moment;
import descent.parser.Node;
import descent.parser.PdaRow;
import descent.parser.Step;
import descent.parser.SyntaxError;
import descent.parser.Trace;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.List;

/** One sentence for each step: what happened, and why. */
public final class Narrator {
    /** More expected tokens than this do not fit in a sentence on a screen. */
    private static final int MOST_NAMED = 20;

    private final Trace trace;
    private final Spelling spelling;
    private final Places places;
    private final ChoiceNarrator choices;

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
                    spelling.call(trace.entry().symbol()),
                    spelling.call(trace.root().symbol()));
        }
        Moment moment = trace.at(number);
        Step step = trace.step(number);
        Phrase clause;
        if (step instanceof Step.Call) {
            clause = call(step.node());
        } else if (step instanceof Step.Peek) {
            clause = choices.explain(step.node(), moment.lookahead());
        } else if (step instanceof Step.Expect expect) {
            clause = expect(expect, moment);
        } else if (step instanceof Step.Return) {
            clause = Phrase.prose(
                    "%s has matched all of %s, so it returns to %s",
                    spelling.call(step.node().symbol()),
                    places.rule(trace.at(number - 1).place().orElseThrow()),
                    spelling.call(moment.frame().symbol()));
        } else if (step instanceof Step.Fail fail) {
            clause = Phrase.prose(
                    "%s %s%s%s",
                    Phrase.of("Syntax error:", Ink.ERROR, Face.SANS),
                    complaint(fail.error(), MOST_NAMED),
                    conflictCaveat(),
                    earlierBlank(number));
        } else if (step instanceof Step.Recur recur) {
            clause = leftRecursion(recur);
        } else {
            clause = Phrase.prose(
                    "The run stops here, because it has used up its budget of " + Prose.count(number - 1L, "step"));
        }
        boolean tableStopsEarly = !moment.isFailing()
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
        return complaint(error, Integer.MAX_VALUE).plain();
    }

    private Phrase call(Node callee) {
        Phrase calls =
                Phrase.prose("%s calls %s", spelling.call(callee.parent().symbol()), spelling.call(callee.symbol()));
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
        Token found = trace.tokens().get(node.position());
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
        return trace.firstConflict() == Node.NEVER
                ? Phrase.EMPTY
                : Phrase.prose(
                        " (at step " + trace.firstConflict()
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
                : Phrase.prose("; the table noticed at step " + last.step() + " already%s", row);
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
