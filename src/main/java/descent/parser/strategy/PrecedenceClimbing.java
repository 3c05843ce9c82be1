package descent.parser.strategy;

import descent.grammar.Nonterminal;
import descent.grammar.Precedence;
import descent.grammar.Production;
import descent.grammar.Terminal;
import descent.parser.OperatorLevels;
import descent.parser.ParserDefinition;
import descent.parser.trace.StackNode;
import java.util.Optional;

/**
 * The call that reads an operator's right operand is handed a level, and its loop leaves looser operators to its caller.
 * Levels only choose between trees: they forbid nothing but a chain of {@code %nonassoc} operators.
 */
public record PrecedenceClimbing(ParserDefinition parser) {
    /** What an operand's loop does with an operator that its caller could take too. */
    enum Claim {
        TAKES,
        LEAVES,
        FORBIDS
    }

    /** Present if the call reads a right operand. */
    public Optional<OperatorLevels.Operand> operand(StackNode call) {
        return parser.levels().at(call.site(), call.operator());
    }

    /** The level that a call was handed. */
    public int level(StackNode call) {
        return operand(call).map(OperatorLevels.Operand::least).orElse(OperatorLevels.LOOSEST);
    }

    /** Where nothing is declared, binary operators group to the left, and any other operand reaches as far as it can. */
    Claim claim(StackNode call, Production round, Terminal token) {
        OperatorLevels.Operand operand = operand(call).orElse(null);
        if (operand == null) {
            return Claim.TAKES;
        }
        Precedence.Level own = operand.level().orElse(null);
        Precedence.Level next = parser.levels().level(round, token).orElse(null);
        if (own == null || next == null) {
            return own == null
                            && next == null
                            && operand.isInfix()
                            && parser.levels().isInfix(round)
                    ? Claim.LEAVES
                    : Claim.TAKES;
        }
        if (own.equals(next) && own.associativity() == Precedence.Associativity.NONASSOC) {
            return Claim.FORBIDS;
        }
        return next.number() >= operand.least() ? Claim.TAKES : Claim.LEAVES;
    }

    /** Whether the token, on that stack, would end up at a loop that forbids it. */
    boolean forbids(StackNode top, Terminal token) {
        for (StackNode cell = top;
                parser.levels().areTaken() && parser.lowered().nullable().of(cell.symbol());
                cell = cell.below()) {
            for (Production way : parser.lowered().table().cell((Nonterminal) cell.symbol(), token)) {
                if (parser.lowered().first().of(way.body()).contains(token)) {
                    Claim claim = parser.isRound(way) ? claim(cell.parent(), way, token) : Claim.TAKES;
                    if (claim != Claim.LEAVES) {
                        return claim == Claim.FORBIDS;
                    }
                }
            }
        }
        return false;
    }
}
