package descent.notation;

/** Writes a terminal in quotes, so that it reads back as itself. */
public final class Quoting {
    private Quoting() {}

    public static String of(String spelling) {
        return '"'
                + spelling.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                        .replace("\t", "\\t")
                + '"';
    }
}
