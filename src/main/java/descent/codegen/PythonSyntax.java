package descent.codegen;

import descent.grammar.Terminal;
import descent.lexer.Lexer;
import descent.parser.code.ParserFunction;
import descent.parser.code.ValueType;
import descent.source.RefusalException;
import java.util.List;

/** Python 3. */
final class PythonSyntax extends Syntax {
    /** Python's regular expressions have no POSIX classes, and of the Unicode ones only what {@code \\w} gives. */
    @Override
    String tokenRule(Lexer.TokenSource rule) throws RefusalException {
        String text = !rule.isPattern()
                ? rule.text()
                : rule.text()
                        .replace("[\\pL_]", "[^\\W\\d]")
                        .replace("[\\pL\\pN_]", "\\w")
                        .replaceAll("^\\\\pL$", "[^\\\\W\\\\d_]");
        if (rule.isPattern() && (text.contains("[:") || text.matches("(?s).*\\\\[pPQ].*"))) {
            throw lacksClass(rule.text());
        }
        Terminal type = rule.type();
        return "    %s(%s, %s),\n"
                .formatted(maker(rule), type == null ? absent() : literal(type.name()), literal(text));
    }

    @Override
    String type(ValueType type) {
        return "";
    }

    @Override
    String set(List<String> names) {
        return names.isEmpty() ? "set()" : "{" + several(names) + "}";
    }

    @Override
    String literal(String text) {
        return quoted(text.codePoints(), Syntax::unicodeEscape);
    }

    @Override
    String syncParameter() {
        return "sync";
    }

    @Override
    boolean hasBraces() {
        return false;
    }

    @Override
    String header(ValueType result, String name, List<String> parameters) {
        return "def " + name + "(" + several(parameters) + ")";
    }

    @Override
    String variable(ParserFunction.Local local) {
        return local.name();
    }

    @Override
    String comment() {
        return "#";
    }

    @Override
    String and() {
        return "and";
    }

    @Override
    String or() {
        return "or";
    }

    @Override
    String not() {
        return "not ";
    }

    @Override
    String truth(boolean value) {
        return value ? "True" : "False";
    }

    @Override
    String raise() {
        return "raise";
    }

    @Override
    String isOneOf(String token, List<String> types) {
        return token + ".type in [" + several(types) + "]";
    }

    @Override
    String union(String set, List<String> names) {
        return set + " | " + set(names);
    }

    @Override
    String textOf(String token) {
        return token + ".text";
    }

    @Override
    String absent() {
        return "None";
    }

    @Override
    String isPresent(String value) {
        return value + " is not None";
    }
}
