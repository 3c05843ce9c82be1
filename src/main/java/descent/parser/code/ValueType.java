package descent.parser.code;

/** What a function returns, or a variable holds. */
public enum ValueType {
    NOTHING,
    TRUTH,
    TOKEN,
    NUMBER,
    /** Tokens and lists are nodes too. */
    NODE
}
