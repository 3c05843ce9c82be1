package descent.grammar;

import descent.source.Prose;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes symbols and productions as plain text, in a course's conventions. */
public record PlainSpelling(Conventions conventions) {
    public String symbol(Symbol symbol) {
        if (!(symbol instanceof Terminal terminal)) {
            return symbol.name();
        }
        boolean looksSpecial = terminal.spelling().equals(conventions.end().sign())
                || terminal.spelling().equals(empty());
        String name = terminal.isEnd() ? conventions.end().sign() : Prose.visible(terminal.name());
        return looksSpecial || name.contains(" ") ? inQuotes(terminal) : name;
    }

    /** For sets, where a comma or a brace could be taken for the set's own. */
    public String member(Terminal terminal) {
        return Set.of(",", "{", "}").contains(terminal.name()) ? inQuotes(terminal) : symbol(terminal);
    }

    public String inQuotes(Terminal terminal) {
        String quote = terminal.spelling().contains("\"") ? "'" : "\"";
        return quote + Prose.visible(terminal.spelling()) + quote;
    }

    public String empty() {
        return conventions.empty().sign();
    }

    public String body(List<Symbol> symbols) {
        return symbols.isEmpty() ? empty() : symbols.stream().map(this::symbol).collect(Collectors.joining(" "));
    }

    public String production(Production production) {
        return symbol(production.head()) + " → " + body(production.body());
    }
}
