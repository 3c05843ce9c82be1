package descent.picture.parse;

import descent.grammar.Conventions;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.parser.Choice;
import descent.parser.ParserDefinition;
import descent.parser.trace.PdaRow;
import descent.parser.trace.Step;
import descent.parser.trace.Trace;
import descent.picture.NumberedProductions;
import descent.picture.StyledSpelling;
import descent.picture.drawing.Ink;
import descent.picture.drawing.StyledText;
import descent.picture.fonts.Typeface;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;

/** One sentence for each move of a table-driven parser, in terms of its stack and its table. */
final class MoveNarrator {
    /** A longer body is not listed symbol by symbol. */
    private static final int MOST_PUSHED = 4;

    private final Trace trace;
    private final ParserDefinition parser;
    private final StyledSpelling spelling;
    private final StepNarrator steps;
    private final NumberedProductions numbers;

    MoveNarrator(Trace trace, StyledSpelling spelling, StepNarrator steps) {
        this.trace = trace;
        this.spelling = spelling;
        this.steps = steps;
        parser = trace.parser();
        numbers = NumberedProductions.ofRun(parser, spelling);
    }

    StyledText ready() {
        return StyledText.prose(
                "Ready: the stack holds the start symbol %s on top of %s, and the lookahead is %s.",
                spelling.symbol(parser.grammar().start()),
                spelling.symbol(Terminal.END),
                spelling.token(trace.tokens().get(0)));
    }

    /** @param step that of the trace, with any report of an error that the move makes */
    StyledText move(PdaRow row, int step) {
        return switch (row.action()) {
            case EXPAND -> expansion(row);
            case MATCH ->
                StyledText.prose(
                        "The top, %s, matches %s, so pop it and move on to %s.",
                        spelling.quoted(row.top().symbol()),
                        row.lookahead().isInserted()
                                ? StyledText.prose("the inserted token")
                                : StyledText.prose(
                                        "the lookahead “%s”", StyledText.code(spelling.text(row.lookahead()))),
                        spelling.token(trace.at(step).lookahead()));
            case ACCEPT ->
                StyledText.prose(
                        "The top and the lookahead are both %s, so %s.",
                        spelling.symbol(Terminal.END),
                        trace.errors().isEmpty()
                                ? StyledText.prose(
                                        "the input is %s", StyledText.of("accepted", Ink.TERMINAL, Typeface.SANS))
                                : StyledText.prose("the parse ends, after "
                                        + Prose.count(trace.errors().size(), "error")));
            case ERROR -> error(row, step);
            case SKIP, INSERT, POP -> steps.sentence(step);
        };
    }

    /** Of a run that stops short, after its last move. */
    StyledText stop() {
        return trace.step(trace.length()) instanceof Step.Recur recur
                        && parser.refusedCycle().isEmpty()
                ? StyledText.prose(
                        "%s %s keeps coming back to the top with no token matched, so the parser would expand it for ever.",
                        StyledText.of("Left recursion:", Ink.ERROR, Typeface.SANS),
                        spelling.symbol(recur.node().symbol()))
                : steps.sentence(trace.length());
    }

    private StyledText expansion(PdaRow row) {
        Production taken = row.expansion().orElseThrow();
        int entries = entries(row).size();
        StyledText name = spelling.conventions().productions() == Conventions.Productions.NUMBERS
                ? numbers.number(taken)
                : spelling.production(taken, spelling::symbol);
        StyledText reason;
        if (parser.mistake(taken).isPresent()) {
            reason = StyledText.prose(
                    "holds the error production %s (%s)",
                    name, StyledText.of(Prose.visible(parser.mistake(taken).get()), Ink.ERROR, Typeface.SANS));
        } else if (entries <= 1) {
            reason = StyledText.prose(entries == 1 ? "holds %s" : "holds %s, on the way to an error production", name);
        } else {
            reason = StyledText.prose("holds " + entries + " productions, a conflict; " + settling(row) + " %s", name);
        }
        return StyledText.prose(
                "%s %s, so pop %s and push %s.",
                cell(row), reason, spelling.symbol(taken.head()), pushed(taken.body()));
    }

    private String settling(PdaRow row) {
        int distance = trace.step(row.step()) instanceof Step.Peek peek ? peek.distance() : 1;
        Choice choice = row.top().choice().orElseThrow();
        if (choice.basis() == Choice.Basis.PRECEDENCE) {
            return "the declared precedence picks";
        }
        boolean isSure = choice.basis() == Choice.Basis.ONLY_FIT
                || (choice.basis() == Choice.Basis.TABLE && !choice.isConflict());
        return !isSure
                ? "the parser takes"
                : distance > 1 ? "looking " + distance + " tokens ahead leaves" : "what lies under the top leaves";
    }

    private StyledText pushed(List<Symbol> body) {
        if (body.size() <= 1) {
            return body.isEmpty() ? StyledText.prose("nothing") : spelling.quoted(body.get(0));
        }
        List<StyledText> under = new ArrayList<>(
                body.subList(1, body.size()).stream().map(spelling::quoted).toList());
        Collections.reverse(under);
        StyledText top = spelling.quoted(body.get(0));
        return body.size() > MOST_PUSHED
                ? StyledText.prose("the body backwards, with %s on top", top)
                : StyledText.prose(
                        "%s and %s, with %s on top", StyledText.join(StyledText.prose(", "), under), top, top);
    }

    private StyledText error(PdaRow row, int step) {
        StyledText cause;
        if (row.top().symbol() instanceof Terminal) {
            cause = StyledText.prose(
                    "the top, %s, does not match the lookahead",
                    spelling.quoted(row.top().symbol()));
        } else if (parser.grammar().indexOf(row.lookahead().type()) < 0) {
            cause = StyledText.prose("the table has no column for the lookahead");
        } else {
            cause = StyledText.prose(
                    entries(row).isEmpty() ? "%s holds no production" : "nothing in %s can go on", cell(row));
        }
        if (!(trace.step(step) instanceof Step.Fail fail)) {
            return StyledText.prose(
                    "Again %s; that is no new error, since no token has matched since the last.", cause);
        }
        OptionalInt wrong = step == trace.length() ? steps.rejection().wrongStep() : OptionalInt.empty();
        return StyledText.prose(
                "%s %s; %s"
                        + (wrong.isPresent()
                                ? ". Yet the grammar derives this input: the parser chose wrongly at step "
                                        + trace.at(wrong.getAsInt()).rowCount()
                                : "")
                        + ".",
                StyledText.of("Syntax error:", Ink.ERROR, Typeface.SANS),
                cause,
                steps.complaint(fail.error()));
    }

    private List<Production> entries(PdaRow row) {
        return parser.lowered()
                .table()
                .cell((Nonterminal) row.top().symbol(), row.lookahead().type());
    }

    private StyledText cell(PdaRow row) {
        return StyledText.prose(
                "M[%s, %s]",
                spelling.symbol(row.top().symbol()),
                spelling.member(row.lookahead().type()));
    }
}
