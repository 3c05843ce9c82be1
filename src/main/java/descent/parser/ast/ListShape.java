package descent.parser.ast;

import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import java.util.List;
import java.util.Optional;

/**
 * How a loop or a recursive rule lists its items.
 *
 * @param item the symbols of one; none where the rounds of a loop differ
 */
record ListShape(List<Symbol> item, Optional<Terminal> separator, Placing placing, boolean mayBeEmpty) {
    /** Which items have the separator, and on which side. */
    enum Placing {
        BEFORE_ALL_BUT_FIRST,
        AFTER_ALL_BUT_LAST,
        AFTER_ALL
    }

    /** The list whose every round is that, with any separator after each item. */
    static ListShape ofRounds(List<Symbol> round, boolean mayBeEmpty, TokenRoles tokens) {
        Optional<Terminal> end =
                separatorAt(round, round.size() - 1, tokens).filter(last -> tokens.of(last) == TokenRole.SEPARATOR);
        return new ListShape(
                end.isEmpty() ? round : round.subList(0, round.size() - 1), end, Placing.AFTER_ALL, mayBeEmpty);
    }

    /** For {@code L → x L | ε}, {@code L → L , x | x} and their kin. */
    static Optional<ListShape> ofRule(Nonterminal rule, List<Production> productions, TokenRoles tokens) {
        if (productions.size() != 2) {
            return Optional.empty();
        }
        int recursive = productions.get(0).body().contains(rule) ? 0 : 1;
        List<Symbol> body = productions.get(recursive).body();
        List<Symbol> base = productions.get(1 - recursive).body();
        int self = body.indexOf(rule);
        if (body.size() < 2
                || base.contains(rule)
                || self != body.lastIndexOf(rule)
                || (self != 0 && self != body.size() - 1)) {
            return Optional.empty();
        }
        List<Symbol> round = self == 0 ? body.subList(1, body.size()) : body.subList(0, self);
        if (base.isEmpty() || base.equals(round)) {
            return Optional.of(ofRounds(round, base.isEmpty(), tokens));
        }
        return separatorAt(round, self == 0 ? 0 : round.size() - 1, tokens)
                .filter(any ->
                        base.equals(self == 0 ? round.subList(1, round.size()) : round.subList(0, round.size() - 1)))
                .map(separator -> new ListShape(
                        base,
                        Optional.of(separator),
                        self == 0 ? Placing.BEFORE_ALL_BUT_FIRST : Placing.AFTER_ALL_BUT_LAST,
                        false));
    }

    /** An operator separates too, where the items have operators of their own, as the arms of a match do. */
    static Optional<Terminal> separatorAt(List<Symbol> round, int index, TokenRoles tokens) {
        if (round.size() < 2) {
            return Optional.empty();
        }
        TokenRole role = tokens.of(round.get(index));
        boolean partsArms = role.isOperator()
                && round.size() > 3
                && round.subList(1, round.size() - 1).stream().anyMatch(tokens::isInfixOnly);
        return role == TokenRole.SEPARATOR || partsArms ? Optional.of((Terminal) round.get(index)) : Optional.empty();
    }

    /** Whether a round has the separator beside its item. That of an error production may lack it, and have any length. */
    boolean hasSeparator(List<Symbol> round) {
        return round.size() > item.size()
                && separator.equals(
                        Optional.of(round.get(placing == Placing.BEFORE_ALL_BUT_FIRST ? 0 : round.size() - 1)));
    }

    boolean isTerminated() {
        return separator.isPresent() && placing == Placing.AFTER_ALL;
    }
}
