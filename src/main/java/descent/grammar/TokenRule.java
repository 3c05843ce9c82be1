package descent.grammar;

/** A {@code %token} line: the type's text is fixed, or matches a pattern. */
public record TokenRule(Terminal type, String text, boolean isPattern) {}
