package descent.lexer;

/** A pattern for one character. RE2/J says what it matches, and is asked only once about each ASCII character. */
final class CharacterClass {
    private static final byte UNKNOWN = 0;
    private static final byte INSIDE = 1;
    private static final byte OUTSIDE = 2;

    private final com.google.re2j.Pattern pattern;

    /** Threads may race to fill this in, but they all write the same. */
    private final byte[] ascii = new byte[128];

    CharacterClass(String regex) {
        pattern = com.google.re2j.Pattern.compile(regex);
    }

    boolean has(int c) {
        if (c >= ascii.length) {
            return pattern.matches(Character.toString(c));
        }
        if (ascii[c] == UNKNOWN) {
            ascii[c] = pattern.matches(Character.toString(c)) ? INSIDE : OUTSIDE;
        }
        return ascii[c] == INSIDE;
    }
}
