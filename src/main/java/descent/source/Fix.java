package descent.source;

/** Something that the editor can do about a diagnostic, in one click. */
public sealed interface Fix {
    String label();

    /** Runs the transformation that has this key. */
    record Transform(String label, String key) implements Fix {}
}
