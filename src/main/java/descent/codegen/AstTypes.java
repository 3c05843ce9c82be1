package descent.codegen;

import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Java types for a grammar's syntax trees: an interface for each nonterminal, and a record for each alternative. */
final class AstTypes {
    private AstTypes() {}

    static String of(Grammar grammar) {
        Identifiers names = new Identifiers(Set.of());
        Function<Symbol, String> type = symbol -> symbol instanceof Terminal
                ? "Token"
                : names.of(
                        symbol,
                        (Character.isLetter(symbol.name().charAt(0))
                                        ? Character.toUpperCase(symbol.name().charAt(0))
                                                + symbol.name().substring(1)
                                        : "N" + symbol.name())
                                + "Node");
        StringBuilder code = new StringBuilder();
        for (Nonterminal head : grammar.nonterminals()) {
            code.append("\n    sealed interface ").append(type.apply(head)).append(" {\n");
            List<Production> ways = grammar.productionsOf(head);
            for (int i = 0; i < ways.size(); i++) {
                List<Symbol> body = ways.get(i).body();
                String fields = IntStream.range(0, body.size())
                        .mapToObj(at -> type.apply(body.get(at)) + " part" + (at + 1))
                        .collect(Collectors.joining(", "));
                code.append("        record Alternative%d(%s) implements %s {} // %s\n"
                        .formatted(i + 1, fields, type.apply(head), ParserGenerator.remark(ways.get(i))));
            }
            code.append("    }\n");
        }
        return code.toString();
    }
}
