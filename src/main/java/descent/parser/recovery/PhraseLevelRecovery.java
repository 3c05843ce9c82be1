package descent.parser.recovery;

import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.lexer.Token;
import descent.parser.Choice;
import descent.parser.ParserDefinition;
import descent.parser.Tape;
import descent.parser.trace.FirstOfStack;
import descent.parser.trace.StackNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Inserts or deletes one token, whichever lets the parser get furthest. */
public final class PhraseLevelRecovery implements ErrorRecovery {
    /** Repairs are compared over this many tokens. */
    private static final int HORIZON = 50;

    private static final int MOST_MOVES = 5000;

    private final ParserDefinition parser;
    private final Tape tape;
    private int lastInsertion = -1;

    public PhraseLevelRecovery(ParserDefinition parser, Tape tape) {
        this.parser = parser;
        this.tape = tape;
    }

    /** An insertion that led to nothing but another error is not tried twice at one token. */
    @Override
    public RecoveryMove at(StackNode top) {
        if (top.isBottom()) {
            return RecoveryMove.deleting(tape.lookahead().type());
        }
        RecoveryMove best = bestRepair(top);
        if (best.kind() != RecoveryMove.Kind.INSERT) {
            return best;
        }
        boolean isRepeated = lastInsertion == tape.position() && top.symbol() instanceof Nonterminal;
        lastInsertion = tape.position();
        return isRepeated ? RecoveryMove.POP : best;
    }

    /** On a tie an insertion wins, and among those a token that continues the rule on top. */
    private RecoveryMove bestRepair(StackNode top) {
        int position = tape.position();
        Terminal found = tape.lookahead().type();
        RecoveryMove best = !found.isEnd()
                ? RecoveryMove.deleting(found)
                : top.symbol() instanceof Terminal missing ? RecoveryMove.inserting(missing) : RecoveryMove.POP;
        int furthest = found.isEnd() ? position : Math.max(position, reach(top, null, position + 1) - 1);
        for (Terminal candidate : insertable(top)) {
            int reached = reach(top, candidate, position);
            if (reached > furthest) {
                best = RecoveryMove.inserting(candidate);
                furthest = reached;
            }
        }
        return best;
    }

    private List<Terminal> insertable(StackNode top) {
        return Stream.concat(
                        parser.lowered().first().of(List.of(top.symbol())).stream(),
                        parser.lowered().first().of(FirstOfStack.leaders(parser, top)).stream())
                .distinct()
                .filter(terminal -> !terminal.isEnd())
                .toList();
    }

    /** The position at which a trial run stops; past the end marker if it accepts. */
    private int reach(StackNode top, @Nullable Terminal inserted, int from) {
        List<Token> tokens = tape.tokens();
        int horizon = Math.min(tape.position() + HORIZON, tokens.size());
        Deque<Symbol> pushed = new ArrayDeque<>();
        Iterator<StackNode> under = top.andBelow().iterator();
        Terminal extra = inserted;
        int at = from;
        for (int moves = 0; moves < MOST_MOVES && at < horizon; moves++) {
            Symbol symbol = pushed.isEmpty() ? under.next().symbol() : pushed.pop();
            Terminal token = extra == null ? tokens.get(at).type() : extra;
            if (symbol instanceof Nonterminal row) {
                Choice choice = parser.choose(row, token);
                Production taken = choice.taken();
                if (taken == null || choice.cell().isEmpty()) {
                    break;
                }
                for (int i = taken.body().size() - 1; i >= 0; i--) {
                    pushed.push(taken.body().get(i));
                }
            } else if (symbol.equals(token)) {
                at += extra == null ? 1 : 0;
                extra = null;
            } else {
                break;
            }
        }
        return at;
    }
}
