package descent.codegen;

import descent.grammar.Terminal;
import descent.lexer.Lexer;
import descent.source.Prose;
import descent.source.RefusalException;
import descent.source.Release;

/** The languages that a parser can be written in, with what differs between them. */
public enum TargetLanguage {
    JAVA("Parser.java", " && ", " || "),
    PYTHON("parser.py", " and ", " or ");

    private final String fileName;
    final String and;
    final String or;

    TargetLanguage(String fileName, String and, String or) {
        this.fileName = fileName;
        this.and = and;
        this.or = or;
    }

    public String fileName() {
        return fileName;
    }

    /** All in ASCII, so that the file compiles under any locale. */
    String literal(String text) {
        StringBuilder literal = new StringBuilder("\"");
        (this == JAVA ? text.chars() : text.codePoints())
                .forEach(c -> literal.append(
                        c == '"' || c == '\\'
                                ? "\\" + (char) c
                                : c < ' '
                                        ? String.format("\\%03o", c)
                                        : c < 0x7F
                                                ? Character.toString(c)
                                                : String.format(c > 0xFFFF ? "\\U%08x" : "\\u%04x", c)));
        return literal.append('"').toString();
    }

    /** The fixed part of the file, with places for the token rules and the functions. */
    String template() {
        return Release.text("templates/" + fileName + ".txt");
    }

    /** One line of the template's list of token rules. */
    String tokenRule(Lexer.TokenSource rule) throws RefusalException {
        Terminal type = rule.type();
        String maker = rule.isLazy() ? "lazy" : rule.isPattern() ? "pattern" : rule.anyCase() ? "keyword" : "literal";
        return "%s%s(%s, %s),\n"
                .formatted(
                        this == JAVA ? "        " : "    ",
                        maker,
                        type != null ? literal(type.name()) : this == JAVA ? "null" : "None",
                        literal(rule.isPattern() ? pattern(rule.text()) : rule.text()));
    }

    /** Python's own regular expressions have no Unicode classes, and neither language has POSIX ones as RE2 writes them. */
    String pattern(String regex) throws RefusalException {
        String translated = this == JAVA
                ? regex
                : regex.replace("[\\pL_]", "[^\\W\\d]")
                        .replace("[\\pL\\pN_]", "\\w")
                        .replaceAll("^\\\\pL$", "[^\\\\W\\\\d_]");
        if (translated.contains("[:") || (this == PYTHON && translated.matches("(?s).*\\\\[pPQ].*"))) {
            throw new RefusalException(
                    "The pattern /" + Prose.excerpt(regex)
                            + "/ uses a class that the target's regular expressions lack. Spell the class out, as in [A-Za-z].");
        }
        return translated;
    }
}
