package descent.codegen;

import descent.grammar.Terminal;
import descent.lexer.Lexer;
import descent.parser.code.ValueType;
import descent.source.RefusalException;
import java.util.List;

/** Java 17. The functions are methods of the template's class. */
final class JavaSyntax extends Syntax {
    @Override
    String type(ValueType type) {
        return switch (type) {
            case NOTHING -> "void";
            case TRUTH -> "boolean";
            case TOKEN -> "Token";
            case NUMBER -> "Value";
            case NODE -> "Node";
        };
    }

    @Override
    String set(List<String> names) {
        return "Set.of(" + several(names) + ")";
    }

    /** Java's regular expressions have no POSIX classes as RE2 writes them. */
    @Override
    String tokenRule(Lexer.TokenSource rule) throws RefusalException {
        if (rule.isPattern() && rule.text().contains("[:")) {
            throw lacksClass(rule.text());
        }
        Terminal type = rule.type();
        return "        %s(%s, %s),\n"
                .formatted(maker(rule), type == null ? absent() : literal(type.name()), literal(rule.text()));
    }

    @Override
    String literal(String text) {
        return quoted(text.chars(), Syntax::unicodeEscape);
    }

    @Override
    String syncParameter() {
        return "Sync sync";
    }

    @Override
    int depth() {
        return 1;
    }

    @Override
    boolean hasOperators() {
        return false;
    }

    @Override
    String textOf(String token) {
        return token + ".text()";
    }

    @Override
    String absent() {
        return "null";
    }

    @Override
    String isPresent(String value) {
        return value + " != null";
    }

    @Override
    String hasText(String token, String text) {
        return textOf(token) + ".equals(" + text + ")";
    }
}
