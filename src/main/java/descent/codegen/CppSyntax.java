package descent.codegen;

import descent.grammar.Terminal;
import descent.lexer.Lexer;
import descent.parser.code.ValueType;
import descent.source.RefusalException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** C++17. Its library's regular expressions recurse on each character and know no Unicode, so the template has a matcher of its own. */
final class CppSyntax extends Syntax {
    private final CppPatterns patterns = new CppPatterns();

    @Override
    String type(ValueType type) {
        return switch (type) {
            case NOTHING -> "void";
            case TRUTH -> "bool";
            case TOKEN -> "Token";
            case NUMBER -> "Value";
            case NODE -> "Node";
        };
    }

    @Override
    String tokenRule(Lexer.TokenSource rule) throws RefusalException {
        Terminal type = rule.type();
        boolean isPattern =
                rule.isPattern() || (rule.anyCase() && !rule.text().chars().allMatch(c -> c < 0x80));
        String maker = isPattern && !rule.isPattern() ? "pattern" : maker(rule);
        String text = !isPattern
                ? CppPatterns.wide(rule.text())
                : patterns.of(rule.isPattern() ? rule.text() : "(?i)\\Q" + rule.text() + "\\E");
        return "    %s(%s, %s),\n".formatted(maker, literal(type == null ? "" : type.name()), text);
    }

    @Override
    String literal(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return CppPatterns.withoutTrigraphs(
                quoted(IntStream.range(0, bytes.length).map(i -> bytes[i] & 0xFF), c -> String.format("\\%03o", c)));
    }

    @Override
    String set(List<String> names) {
        return several(names);
    }

    @Override
    String syncParameter() {
        return "const Sync& sync";
    }

    @Override
    String declarations(List<String> headers) {
        return headers.stream().map(header -> header + ";\n").collect(Collectors.joining("", "", "\n"));
    }

    @Override
    String appendix() {
        return patterns.classes();
    }

    @Override
    String several(List<String> arguments) {
        return "{" + String.join(", ", arguments) + "}";
    }

    @Override
    String textOf(String token) {
        return token + ".text";
    }

    @Override
    String absent() {
        return "{}";
    }

    @Override
    String isPresent(String value) {
        return value + ".isPresent";
    }

    @Override
    String prelude() {
        return patterns.declarations();
    }
}
