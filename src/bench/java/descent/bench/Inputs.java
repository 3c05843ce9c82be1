package descent.bench;

import java.util.Collections;

/** The grammar and the inputs that the benchmarks share. */
public final class Inputs {
    public static final String GRAMMAR = """
            E -> T E'
            E' -> + T E' | ε
            T -> F T'
            T' -> * F T' | ε
            F -> ( E ) | id
            """;

    static final String ANTLR_GRAMMAR = """
            grammar Expressions;
            start : e EOF ;
            e : t e2 ;
            e2 : '+' t e2 | ;
            t : f t2 ;
            t2 : '*' f t2 | ;
            f : '(' e ')' | ID ;
            ID : [\\p{L}_] [\\p{L}\\p{N}_]* ;
            WS : [ \\t\\r\\n]+ -> skip ;
            """;

    private Inputs() {}

    /** An expression of one token less than that multiple of ten. */
    public static String expression(int tokens) {
        return String.join(" + ", Collections.nCopies(tokens / 10, "a * (sum + b1) * c"));
    }
}
