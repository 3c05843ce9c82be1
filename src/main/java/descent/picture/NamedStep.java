package descent.picture;

/** A step worth running to, and what to call it. */
public record NamedStep(String name, int step) {}
