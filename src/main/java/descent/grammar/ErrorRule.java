package descent.grammar;

/** A production for a foreseen mistake, with what to tell whoever made it. */
public record ErrorRule(String message, Rule rule) {}
