package descent.parser.strategy;

import descent.grammar.Helper;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Terminal;
import descent.lexer.Token;
import descent.parser.Choice;
import descent.parser.OperatorLevels;
import descent.parser.ParserDefinition;
import descent.parser.Tape;
import descent.parser.trace.Recorder;
import descent.parser.trace.StackNode;
import descent.source.Cancellation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Chooses by the LL(1) table, and in a conflict runs the rivals side by side over the tokens ahead, on top of the real
 * stack. It stops once the best of those that still fit can accept whatever the others can, so it never chooses wrongly.
 */
public final class AdaptiveStrategy implements ParsingStrategy {
    /** The moves that looking ahead may take in one run, and those that each token of the input adds. */
    private static final long BUDGET = 10_000_000;

    private static final long BUDGET_A_TOKEN = 100;

    private final ParserDefinition parser;
    private final Tape tape;
    private final Recorder recorder;
    private final PredictiveStrategy table;
    private final PrecedenceClimbing climbing;
    private final PredictiveStrategy.Conflicts byLookingAhead = this::settle;
    private RivalProductions rivals;

    /** For each token that fitted no rival, those that would have. */
    private final Map<Token, Set<Terminal>> deadEnds = new HashMap<>();

    public AdaptiveStrategy(ParserDefinition parser, Tape tape, Recorder recorder) {
        this.parser = parser;
        this.tape = tape;
        this.recorder = recorder;
        table = new PredictiveStrategy(parser, tape, recorder);
        climbing = new PrecedenceClimbing(parser);
        rivals = new RivalProductions(
                parser, BUDGET + BUDGET_A_TOKEN * tape.tokens().size());
    }

    @Override
    public Choice choose(StackNode top, Nonterminal nonterminal) {
        return table.choose(top, nonterminal, byLookingAhead);
    }

    @Override
    public Set<Terminal> expected(StackNode top, StackNode topAfterMatch) {
        Set<Terminal> expected = new HashSet<>(table.expected(top, topAfterMatch));
        expected.addAll(deadEnds.getOrDefault(tape.lookahead(), Set.of()));
        return parser.grammar().lookaheads().stream()
                .filter(token -> expected.contains(token) && !climbing.forbids(topAfterMatch, token))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private Choice settle(StackNode top, Nonterminal nonterminal, Choice conflict) {
        rivals = rivals.orFresh();
        Terminal token = tape.lookahead().type();
        List<RivalProductions.Rival> before = List.of();
        List<RivalProductions.Rival> fitting = rivals.starting(top, conflict.cell(), token);
        if (fitting.size() > 1 && parser.grammar().isHelper(nonterminal, Helper.Kind.TAIL)) {
            fitting = byPrecedence(top.parent(), fitting, token);
            if (fitting.isEmpty()) {
                return decide(top, 1, conflict.by(Choice.Basis.NONASSOCIATIVE, null, null));
            }
        }
        int distance = 1;
        while (!rivals.isSettled(fitting) && !rivals.isExhausted()) {
            Cancellation.check();
            before = fitting;
            fitting = rivals.after(before, tape.ahead(++distance).type());
        }
        if (rivals.isExhausted()) {
            return conflict.by(Choice.Basis.OVER_BUDGET, null, null);
        }
        if (fitting.isEmpty()) {
            return decide(top, distance, deadEnd(conflict, before, tape.ahead(distance)));
        }
        Production taken = fitting.get(0).production();
        Production equal = another(fitting, taken);
        return decide(
                top,
                distance,
                equal == null
                        ? conflict.by(Choice.Basis.ONLY_FIT, taken, another(before, taken))
                        : conflict.by(
                                isByLevel(top, taken, equal) ? Choice.Basis.PRECEDENCE : Choice.Basis.AMBIGUITY,
                                taken,
                                equal));
    }

    /** Puts the rounds that belong to the caller after the way out of the loop. Nothing is left if one is forbidden. */
    private List<RivalProductions.Rival> byPrecedence(
            StackNode call, List<RivalProductions.Rival> fitting, Terminal token) {
        RivalProductions.Rival exit = fitting.get(fitting.size() - 1);
        if (!exit.production().body().isEmpty()) {
            return fitting;
        }
        List<RivalProductions.Rival> ordered = new ArrayList<>(List.of(exit));
        int taken = 0;
        for (RivalProductions.Rival round : fitting.subList(0, fitting.size() - 1)) {
            switch (climbing.claim(call, round.production(), token)) {
                case TAKES -> ordered.add(taken++, round);
                case LEAVES -> ordered.add(round);
                case FORBIDS -> {
                    return List.of();
                }
            }
        }
        return ordered;
    }

    /** Whether declared levels chose between a round and the way out of the loop. */
    private boolean isByLevel(StackNode top, Production one, Production other) {
        return parser.grammar().isHelper(top.symbol(), Helper.Kind.TAIL)
                && one.body().isEmpty() != other.body().isEmpty()
                && climbing.operand(top.parent())
                        .flatMap(OperatorLevels.Operand::level)
                        .isPresent()
                && parser.levels()
                        .level(
                                one.body().isEmpty() ? other : one,
                                tape.lookahead().type())
                        .isPresent();
    }

    /** The rival that got furthest is taken, so that the error is met at the first token that no sentence could have. */
    private Choice deadEnd(Choice conflict, List<RivalProductions.Rival> before, Token token) {
        if (before.isEmpty()) {
            Production vanishing = parser.exit(conflict.cell().get(0).head())
                    .or(() -> conflict.cell().stream()
                            .filter(production -> parser.ownBody(production).isEmpty())
                            .findFirst())
                    .orElse(null);
            return conflict.by(Choice.Basis.NONE_FITS, vanishing, null);
        }
        deadEnds.computeIfAbsent(token, first -> rivals.awaited(before));
        return conflict.by(Choice.Basis.NONE_FITS, before.get(0).production(), null);
    }

    private Choice decide(StackNode top, int distance, Choice choice) {
        recorder.peek(top, distance, choice);
        return choice;
    }

    private static @Nullable Production another(List<RivalProductions.Rival> rivals, Production taken) {
        for (RivalProductions.Rival rival : rivals) {
            if (!rival.production().equals(taken)) {
                return rival.production();
            }
        }
        return null;
    }
}
