package descent.grammar;

/** The ways of writing that differ from course to course. Every view obeys them. */
public record Conventions(Empty empty, End end, StackTop stackTop, Code code, Productions productions) {
    public static final Conventions USUAL =
            new Conventions(Empty.EPSILON, End.DOLLAR, StackTop.RIGHT, Code.PEEK_EXPECT, Productions.WRITTEN);

    /** The sign for the empty string. */
    public enum Empty {
        EPSILON,
        LAMBDA;

        public String sign() {
            return this == EPSILON ? "ε" : "λ";
        }
    }

    /** The name of the end of input. */
    public enum End {
        DOLLAR,
        EOF;

        public String sign() {
            return this == DOLLAR ? "$" : "EOF";
        }
    }

    /** The side on which the PDA's stack has its top. */
    public enum StackTop {
        LEFT,
        RIGHT
    }

    /** What the code calls looking at a token and consuming one. */
    public enum Code {
        PEEK_EXPECT,
        LOOKAHEAD_MATCH;

        public String look() {
            return this == PEEK_EXPECT ? "peek(1)" : "lookahead";
        }

        public String consume() {
            return this == PEEK_EXPECT ? "expect" : "match";
        }
    }

    /** What stands for a production in a cell of the LL(1) table, and in an action of the PDA. */
    public enum Productions {
        /** The production itself, or its number where room is short. */
        WRITTEN,
        NUMBERS
    }
}
