package descent.notation.outline;

import descent.source.Span;

/**
 * The smallest piece of a grammar file.
 *
 * @param text without its quotes or slashes
 * @param touching whether it follows the word before it with no space
 */
public record Word(Kind kind, String text, Span span, boolean touching) {
    public enum Kind {
        NAME,
        QUOTED,
        PATTERN,
        ARROW,
        BAR,
        SIGN
    }

    public boolean is(Kind wanted) {
        return kind == wanted;
    }

    /** Whether this is one unquoted character, among those given. */
    public boolean isSign(String among) {
        return kind == Kind.SIGN && text.length() == 1 && among.contains(text);
    }

    /** The same word as a terminal, whatever else its text means in the file. */
    public Word quoted() {
        return new Word(Kind.QUOTED, text, span, touching);
    }

    public boolean isBare() {
        return kind == Kind.NAME || kind == Kind.SIGN;
    }

    public boolean isBare(String spelling) {
        return isBare() && text.equals(spelling);
    }
}
