package descent.parser;

import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.lexer.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides what error recovery does next. The machine carries it out, and asks again if the error is still there. */
final class Remedies {
    /** Phrase-level repairs are compared over this many tokens. */
    private static final int HORIZON = 50;

    private static final int MOST_MOVES = 5000;

    /** Skip the token; pop the top; or, with a terminal, insert that. */
    record Remedy(PdaRow.Action action, Terminal terminal) {
        static final Remedy POP = new Remedy(PdaRow.Action.POP, Terminal.END);
    }

    private final Parser parser;
    private final List<Token> tokens;

    Remedies(Parser parser, List<Token> tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    /** Each remedy consumes a token, shrinks the stack, or leads to one of those, so every run ends. */
    Remedy at(Node top, int position) {
        Terminal token = tokens.get(position).type();
        Remedy skip = new Remedy(PdaRow.Action.SKIP, token);
        if (top.isBottom()) {
            return skip;
        }
        return switch (parser.policy().recovery()) {
            case PANIC, NONE ->
                token.isEnd()
                                || !(top.symbol() instanceof Nonterminal row)
                                || parser.lowered().follow().of(row).contains(token)
                        ? Remedy.POP
                        : skip;
            case SYNC -> top.below().resumesAt().contains(token) ? Remedy.POP : skip;
            case PHRASE -> repair(top, position, skip);
        };
    }

    /** Whichever gets furthest. On a tie an insertion wins, and among those a token that continues the rule on top. */
    private Remedy repair(Node top, int position, Remedy skip) {
        boolean isAtEnd = tokens.get(position).type().isEnd();
        List<Symbol> leaders = new ArrayList<>();
        for (Node cell = top;
                leaders.isEmpty() || parser.lowered().nullable().of(leaders.get(leaders.size() - 1));
                cell = cell.isBottom() ? cell : cell.below()) {
            leaders.add(cell.symbol());
        }
        List<Terminal> candidates = Stream.concat(
                        parser.lowered().first().of(List.of(top.symbol())).stream(),
                        parser.lowered().first().of(leaders).stream())
                .distinct()
                .filter(t -> !t.isEnd())
                .toList();
        Remedy best = !isAtEnd
                ? skip
                : top.symbol() instanceof Terminal missing ? new Remedy(PdaRow.Action.INSERT, missing) : Remedy.POP;
        int furthest = isAtEnd ? position : Math.max(position, reach(top, null, position + 1, position + HORIZON) - 1);
        for (Terminal candidate : candidates) {
            int reached = reach(top, candidate, position, position + HORIZON);
            if (reached > furthest) {
                best = new Remedy(PdaRow.Action.INSERT, candidate);
                furthest = reached;
            }
        }
        return best;
    }

    /** The position at which a trial run stops; past the end marker if it accepts. */
    private int reach(Node top, @Nullable Terminal inserted, int from, int horizon) {
        Deque<Symbol> pushed = new ArrayDeque<>();
        Iterator<Node> under = top.andBelow().iterator();
        Terminal extra = inserted;
        int at = from;
        for (int moves = 0; moves < MOST_MOVES && at < Math.min(horizon, tokens.size()); moves++) {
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
