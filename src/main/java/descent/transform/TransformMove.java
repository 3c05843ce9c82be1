package descent.transform;

import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import java.util.List;

/**
 * One step of a transformation.
 *
 * @param subjects the nonterminals that it is about; each kind says which
 * @param symbols the prefix that was factored out, or what a list absorbed; else none
 */
public record TransformMove(Kind kind, List<Nonterminal> subjects, List<Symbol> symbols, IntermediateGrammar after) {
    /** The kinds of step, with their subjects. */
    public enum Kind {
        /** The rule whose EBNF is written out. */
        EXPAND,
        /** The rule with declared precedence, and the new ones for its tighter levels. */
        LAYER,
        /** Those removed. */
        DROP_UNPRODUCTIVE,
        /** Those removed. */
        DROP_UNREACHABLE,
        /** The rule that had an alternative twice. */
        DROP_REPEATS,
        /** The rule that had A → A. */
        DROP_CYCLE,
        /** The nullable ones that were split into ε and the rest. */
        SEPARATE_EMPTY,
        /** The rule, and the earlier member of its cycle that was put in. */
        SUBSTITUTE_IN_CYCLE,
        /** The rule, and the nonterminal that hid a prefix. */
        SUBSTITUTE_TO_EXPOSE,
        /** The rule, the list that it used, and the new list that ends in what followed. */
        ABSORB,
        /** The rule, and the nonterminal that the user chose. */
        SUBSTITUTE,
        /** The rule, and its new tail. */
        REMOVE_IMMEDIATE,
        /** The rule whose left recursion became a loop. */
        LOOP,
        /** The rule, and the new one for what follows the prefix. */
        FACTOR
    }
}
