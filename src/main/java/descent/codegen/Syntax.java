package descent.codegen;

import descent.lexer.Lexer;
import descent.parser.code.Operation;
import descent.parser.code.ParserFunction;
import descent.parser.code.ValueType;
import descent.source.Prose;
import descent.source.RefusalException;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How one language spells a parser. What is here suits those with braces, and the helpers that it names are in the templates. */
abstract class Syntax {
    abstract String type(ValueType type);

    /** A set of the names of tokens. */
    abstract String set(List<String> names);

    /** One line of the template's list of token rules. */
    abstract String tokenRule(Lexer.TokenSource rule) throws RefusalException;

    /** All in ASCII, so that the file compiles under any locale. */
    abstract String literal(String text);

    /** The parameter for a synchronizing set. */
    abstract String syncParameter();

    /** How deep a function's header is indented. */
    int depth() {
        return 0;
    }

    /** What stands before the functions, so that they can call each other. */
    String declarations(List<String> headers) {
        return "";
    }

    /** What stands before the token rules, once they have all been written. */
    String prelude() {
        return "";
    }

    /** What stands at the end of the file, for the token rules. */
    String appendix() {
        return "";
    }

    /** Whether blocks end with a brace, and statements with a semicolon. */
    boolean hasBraces() {
        return true;
    }

    String header(ValueType result, String name, List<String> parameters) {
        return type(result) + " " + name + "(" + String.join(", ", parameters) + ")";
    }

    String variable(ParserFunction.Local local) {
        return type(local.type()) + " " + local.name();
    }

    String comment() {
        return "//";
    }

    String and() {
        return "&&";
    }

    String or() {
        return "||";
    }

    String not() {
        return "!";
    }

    String truth(boolean value) {
        return Boolean.toString(value);
    }

    String raise() {
        return "throw";
    }

    /** The arguments of a helper that takes any number. */
    String several(List<String> arguments) {
        return String.join(", ", arguments);
    }

    String isOneOf(String token, List<String> types) {
        return token + ".is(" + several(types) + ")";
    }

    String union(String set, List<String> names) {
        return "with(" + set + ", " + several(names) + ")";
    }

    /** Whether arithmetic is written with its signs. */
    boolean hasOperators() {
        return true;
    }

    abstract String textOf(String token);

    abstract String absent();

    abstract String isPresent(String value);

    String hasText(String token, String text) {
        return textOf(token) + " == " + text;
    }

    final String operation(Operation operation, List<String> operands) {
        String first = operands.isEmpty() ? "" : operands.get(0);
        String last = operands.isEmpty() ? "" : operands.get(operands.size() - 1);
        String name = operation.name().toLowerCase(Locale.ROOT);
        return switch (operation) {
            case NODE, ADD -> {
                String rest = several(operands.subList(1, operands.size()));
                yield name + "(" + first + (rest.isEmpty() ? "" : ", " + rest) + ")";
            }
            case LIST_NODE -> "node_or_item(" + first + ", " + last + ")";
            case LIST -> "nodes(" + (operands.isEmpty() ? "" : several(operands)) + ")";
            case PART, OR_EMPTY, ONLY, ITEM_OR -> name + "(" + String.join(", ", operands) + ")";
            case TEXT -> (first.equals(literal("")) ? "" : first + " + ") + textOf(last);
            case NUMBER -> "value_of(" + first + ")";
            case PLUS, MINUS, TIMES, OVER ->
                hasOperators()
                        ? first + " " + operation.sign().orElseThrow() + " " + last
                        : first + "." + name + "(" + last + ")";
            case NEGATED -> hasOperators() ? "-" + first : first + ".negated()";
            case EMPTY, NO_VALUE, NO_ITEMS, MISSING -> operation.name();
            case ABSENT, UNSET -> absent();
            case TRUE -> truth(true);
            case ALL -> String.join(" " + and() + " ", operands);
            case IS_PRESENT -> isPresent(first);
            case HAS_TYPE -> isOneOf(first, List.of(last));
            case HAS_TEXT -> hasText(first, last);
        };
    }

    /** The helper that makes the rule in the Java and Python templates. */
    static String maker(Lexer.TokenSource rule) {
        return rule.isLazy() ? "lazy" : rule.isPattern() ? "pattern" : rule.anyCase() ? "keyword" : "literal";
    }

    /** In quotes, with each character beyond ASCII as the language escapes it. */
    static String quoted(IntStream characters, IntFunction<String> escape) {
        return characters
                .mapToObj(c -> c == '"' || c == '\\'
                        ? "\\" + (char) c
                        : c == '\n'
                                ? "\\n"
                                : c < ' ' || c == 0x7F
                                        ? String.format("\\%03o", c)
                                        : c < 0x7F ? Character.toString(c) : escape.apply(c))
                .collect(Collectors.joining("", "\"", "\""));
    }

    static String unicodeEscape(int c) {
        return String.format(c > 0xFFFF ? "\\U%08x" : "\\u%04x", c);
    }

    static RefusalException lacksClass(String regex) {
        return new RefusalException("The pattern /" + Prose.excerpt(regex)
                + "/ uses a class that the target's regular expressions lack. Spell the class out, as in [A-Za-z].");
    }
}
