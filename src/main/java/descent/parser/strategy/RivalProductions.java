package descent.parser.strategy;

import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.parser.ParserDefinition;
import descent.parser.strategy.lookahead.LookaheadSimulation;
import descent.parser.strategy.lookahead.StackSet;
import descent.parser.strategy.lookahead.StackSetFactory;
import descent.parser.trace.StackNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The productions of a conflict, each with the stacks that the machine could have if it took that one. */
final class RivalProductions {
    record Rival(Production production, StackSet stacks) {}

    private record Start(Symbol top, StackSet below, Terminal token) {}

    /** A cell of the machine's stack, and the stack from it down. */
    private record Known(StackNode node, StackSet stack) {}

    private final ParserDefinition parser;
    private final StackSetFactory sets;
    private final LookaheadSimulation simulation;
    private final Map<Start, List<Rival>> starts = new HashMap<>();
    private final Deque<Known> known = new ArrayDeque<>();

    RivalProductions(ParserDefinition parser, long moves) {
        this.parser = parser;
        sets = new StackSetFactory(parser.grammar(), moves);
        simulation = new LookaheadSimulation(parser.lowered(), sets);
    }

    /** What was worked out for earlier choices is dropped when it takes too much room. */
    RivalProductions orFresh() {
        return sets.isCrowded() ? new RivalProductions(parser, sets.movesLeft()) : this;
    }

    boolean isExhausted() {
        return sets.isExhausted();
    }

    /**
     * Those that fit the first token, the best first: in written order those that take it themselves, and then those that
     * vanish. So an {@code else} goes to the nearest {@code if}, and each round of a loop consumes something.
     */
    List<Rival> starting(StackNode top, List<Production> cell, Terminal token) {
        StackSet below = stackFrom(top.below());
        return starts.computeIfAbsent(new Start(top.symbol(), below, token), unseen -> {
            Nonterminal head = (Nonterminal) top.symbol();
            Set<Nonterminal> loops = parser.loopAround(head).map(Set::of).orElse(Set.of());
            List<Rival> taking = new ArrayList<>();
            List<Rival> vanishing = new ArrayList<>();
            for (Production production : cell) {
                List<Symbol> body = production.body();
                List<Symbol> own = parser.ownBody(production);
                StackSet rest = sets.push(body.subList(own.size(), body.size()), below);
                taking.add(new Rival(production, simulation.afterStarting(own, rest, token, loops)));
                if (parser.exit(head)
                        .map(production::equals)
                        .orElse(parser.lowered().nullable().all(own))) {
                    vanishing.add(new Rival(production, simulation.after(sets.push(own, rest), token)));
                }
            }
            return Stream.concat(taking.stream(), vanishing.stream())
                    .filter(rival -> !rival.stacks().isNone())
                    .toList();
        });
    }

    /** Those that fit one more token. */
    List<Rival> after(List<Rival> rivals, Terminal token) {
        List<Rival> fitting = new ArrayList<>(rivals.size());
        for (Rival rival : rivals) {
            StackSet stacks = simulation.after(rival.stacks(), token);
            if (!stacks.isNone()) {
                fitting.add(new Rival(rival.production(), stacks));
            }
        }
        sets.spend(rivals.size());
        return fitting;
    }

    /** Whether no further token could make the first of them the wrong one. */
    boolean isSettled(List<Rival> rivals) {
        for (int i = 1; i < rivals.size(); i++) {
            Rival best = rivals.get(0);
            if (!rivals.get(i).production().equals(best.production())
                    && !simulation.includes(best.stacks(), rivals.get(i).stacks())) {
                return false;
            }
        }
        return true;
    }

    /** The tokens that one of them could go on with. */
    Set<Terminal> awaited(List<Rival> rivals) {
        return parser.grammar().lookaheads().stream()
                .filter(token -> !after(rivals, token).isEmpty())
                .collect(Collectors.toSet());
    }

    /** Only the cells that were pushed since the last choice are gone through. */
    private StackSet stackFrom(StackNode cell) {
        while (!known.isEmpty() && known.element().node().wasOnTop()) {
            known.pop();
        }
        StackNode newest = known.isEmpty() ? null : known.element().node();
        Deque<StackNode> fresh = new ArrayDeque<>();
        for (StackNode node = cell;
                node != null && !node.equals(newest);
                node = node.isBottom() ? null : node.below()) {
            fresh.push(node);
        }
        StackSet stack = known.isEmpty() ? StackSet.EMPTY : known.element().stack();
        for (StackNode node : fresh) {
            stack = sets.push(node.symbol(), stack);
            known.push(new Known(node, stack));
        }
        return stack;
    }
}
