package descent.parser.strategy;

import descent.grammar.Nonterminal;
import descent.grammar.Terminal;
import descent.parser.Choice;
import descent.parser.ParserDefinition;
import descent.parser.Tape;
import descent.parser.trace.FirstOfStack;
import descent.parser.trace.Recorder;
import descent.parser.trace.StackNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Chooses by the LL(1) table, and in a conflict by up to k tokens. */
public final class PredictiveStrategy implements ParsingStrategy {
    /** What is asked about a nonterminal each time that it is expanded. The choices are filled in as they are met. */
    private record TableRow(boolean peeks, Map<Terminal, Choice> choices) {}

    /** Settles a cell that has several entries, and records the steps that this takes. */
    interface Conflicts {
        Choice settle(StackNode top, Nonterminal nonterminal, Choice cell);
    }

    private final ParserDefinition parser;
    private final Tape tape;
    private final Recorder recorder;
    private final Map<Nonterminal, TableRow> table = new HashMap<>();
    private final Conflicts byFurtherTokens = this::peekFurther;
    private int lastMistake = -1;

    public PredictiveStrategy(ParserDefinition parser, Tape tape, Recorder recorder) {
        this.parser = parser;
        this.tape = tape;
        this.recorder = recorder;
    }

    @Override
    public Choice choose(StackNode top, Nonterminal nonterminal) {
        return choose(top, nonterminal, byFurtherTokens);
    }

    /** An error production is taken once at a token, since it need not consume any. */
    Choice choose(StackNode top, Nonterminal nonterminal, Conflicts conflicts) {
        TableRow row = rowOf(nonterminal);
        Choice choice = row.choices().get(tape.lookahead().type());
        if (choice == null) {
            choice = parser.choose(nonterminal, tape.lookahead().type());
            row.choices().put(tape.lookahead().type(), choice);
        }
        if (choice.isConflict()) {
            return conflicts.settle(top, nonterminal, choice);
        }
        if (choice.taken() != null && parser.mistake(choice.taken()).isPresent()) {
            choice = lastMistake == tape.position() ? new Choice(List.of(), null) : choice;
            lastMistake = tape.position();
        }
        if (row.peeks()) {
            recorder.peek(top, 1, choice);
        }
        return choice;
    }

    @Override
    public Set<Terminal> expected(StackNode top, StackNode topAfterMatch) {
        return FirstOfStack.of(parser, topAfterMatch);
    }

    private Choice peekFurther(StackNode top, Nonterminal nonterminal, Choice cell) {
        Choice choice = cell;
        List<Terminal> seen = new ArrayList<>(List.of(tape.lookahead().type()));
        while (parser.chooser().needsMore(choice, seen)) {
            recorder.peek(top, seen.size(), new Choice(choice.cell(), null));
            Terminal next = tape.ahead(seen.size() + 1).type();
            choice = parser.chooser().narrow(nonterminal, choice, seen, next);
            seen.add(next);
        }
        recorder.peek(top, seen.size(), choice);
        return choice;
    }

    private TableRow rowOf(Nonterminal nonterminal) {
        TableRow row = table.get(nonterminal);
        if (row == null) {
            row = new TableRow(parser.peeksIn(nonterminal), new HashMap<>());
            table.put(nonterminal, row);
        }
        return row;
    }
}
