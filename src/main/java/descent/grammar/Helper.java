package descent.grammar;

import descent.source.Span;

/**
 * Says what a nonterminal that nobody wrote stands for.
 *
 * @param owner the written nonterminal in whose rule it stands
 */
public record Helper(Kind kind, Nonterminal owner, Span span) {
    /** The shapes of helper; H is the helper. */
    public enum Kind {
        /** {@code ( α | β )}: H → α | β. */
        GROUP,
        /** {@code [ α ]}: H → α | ε. */
        OPTION,
        /** <code>{ α }</code>: H → α H | ε. */
        LOOP,
        /** {@code α+}: H → α G, where G is an {@link #AGAIN}. This shape has one copy of α however deep it nests. */
        REPEAT,
        /** The test that ends each round of a {@link #REPEAT} R: H → R | ε. */
        AGAIN,
        /** What is left of some alternatives after their shared prefix. */
        SUFFIX,
        /** The loop that stands for immediate left recursion: A → A α | β becomes A → β H, and H → α H | ε. */
        TAIL;

        public boolean loops() {
            return this == LOOP || this == REPEAT || this == AGAIN || this == TAIL;
        }

        /** Whether its code is an {@code if} or a {@code while} that any other token simply passes by. */
        public boolean canBePassed() {
            return this == OPTION || this == LOOP || this == AGAIN || this == TAIL;
        }
    }
}
