package descent.transform;

import descent.analysis.Analysis;
import descent.analysis.Conflict;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.source.RefusalException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Tries to make a grammar LL(1). No method can always succeed, so after the two standard transformations it substitutes
 * and factors for as long as that keeps lowering the number of conflicts, and keeps the best grammar that it met.
 * If that falls short, it tries once more with lists that absorb what follows them, and keeps that only if it succeeds.
 */
final class Ll1Conversion {
    /** How many rounds may pass with no improvement. */
    private static final int PATIENCE = 12;

    private Ll1Conversion() {}

    /** @param substitutes not where the grouping rests on the order of alternatives that conflict */
    static void apply(MoveLog log, boolean substitutes) throws RefusalException {
        if (log.now().analysis().isLl1()) {
            return;
        }
        UselessRuleRemoval.apply(log);
        LeftRecursionRemoval.apply(log);
        UselessRuleRemoval.apply(log);
        LeftFactoring.apply(log);
        if (!substitutes) {
            return;
        }
        MoveLog other = new MoveLog(log);
        search(log, false);
        if (!log.now().analysis().isLl1()) {
            search(other, true);
            if (other.now().analysis().isLl1()) {
                log.adopt(other);
            }
        }
    }

    private static void search(MoveLog log, boolean absorbs) {
        Analysis analysis = log.now().analysis();
        int fewest = analysis.conflicts().size();
        int best = log.size();
        try {
            for (int idle = 0; fewest > 0 && idle < PATIENCE && expose(log, analysis, absorbs); idle++) {
                UselessRuleRemoval.apply(log);
                LeftFactoring.apply(log);
                analysis = log.now().analysis();
                if (analysis.conflicts().size() < fewest) {
                    fewest = analysis.conflicts().size();
                    best = log.size();
                    idle = -1;
                }
            }
        } catch (RefusalException outgrown) {
            // The attempt grew past the limits, which ends it as lack of progress would.
        }
        log.rollBackTo(best);
    }

    /** Conflicts among a rule's own alternatives go first, as they are the likelier to yield. */
    private static boolean expose(MoveLog log, Analysis analysis, boolean absorbs) throws RefusalException {
        Conflict conflict = analysis.conflicts().stream()
                .min(Comparator.comparing(c -> c.kind() == Conflict.Kind.FIRST_FOLLOW))
                .orElseThrow();
        return conflict.kind() == Conflict.Kind.FIRST_FOLLOW
                ? exposeFollower(log, analysis, conflict, absorbs)
                : exposePrefix(log, analysis, conflict);
    }

    /** Opens the leading nonterminal that starts with the most others, since it may turn into one of its rivals. */
    private static boolean exposePrefix(MoveLog log, Analysis analysis, Conflict conflict) throws RefusalException {
        Optional<Nonterminal> widest = conflict.productions().stream()
                .flatMap(production -> production.body().stream().limit(1))
                .filter(Nonterminal.class::isInstance)
                .map(Nonterminal.class::cast)
                .max(Comparator.comparingInt(leader -> corners(analysis, leader).size()));
        return widest.isPresent()
                && Substitution.into(
                        log,
                        TransformMove.Kind.SUBSTITUTE_TO_EXPOSE,
                        conflict.nonterminal(),
                        widest.get(),
                        (body, at) -> at == 0);
    }

    /** Finds where the token really follows, going up through the rules that end with the nonterminal, and brings the two together there. */
    private static boolean exposeFollower(MoveLog log, Analysis analysis, Conflict conflict, boolean absorbs)
            throws RefusalException {
        Substitution.Where isFollowed = (body, at) ->
                analysis.first().of(ProductionBodies.from(body, at + 1)).contains(conflict.lookahead());
        List<Nonterminal> enclosing = new ArrayList<>(List.of(conflict.nonterminal()));
        for (int i = 0; i < enclosing.size(); i++) {
            Nonterminal target = enclosing.get(i);
            for (Production production : analysis.grammar().productions()) {
                int last = production.body().lastIndexOf(target);
                if (last >= 0
                        && ((absorbs && FollowerAbsorption.apply(log, production.head(), target, isFollowed))
                                || Substitution.into(
                                        log,
                                        TransformMove.Kind.SUBSTITUTE_TO_EXPOSE,
                                        production.head(),
                                        target,
                                        isFollowed))) {
                    return true;
                }
                if (last >= 0
                        && analysis.nullable().all(ProductionBodies.from(production.body(), last + 1))
                        && !enclosing.contains(production.head())) {
                    enclosing.add(production.head());
                }
            }
        }
        return false;
    }

    private static Set<Symbol> corners(Analysis analysis, Nonterminal start) {
        Set<Symbol> found = new HashSet<>();
        Deque<Symbol> todo = new ArrayDeque<>(List.of(start));
        while (!todo.isEmpty()) {
            if (todo.pop() instanceof Nonterminal next && found.add(next)) {
                analysis.grammar()
                        .productionsOf(next)
                        .forEach(production -> todo.addAll(analysis.nullable().leaders(production.body())));
            }
        }
        return found;
    }
}
