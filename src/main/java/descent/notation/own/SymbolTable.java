package descent.notation.own;

import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.remarks.Remarks;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides which symbol each word names. */
public final class SymbolTable {
    private final Map<String, Nonterminal> nonterminals = new HashMap<>();
    private final Map<String, Terminal> terminals = new HashMap<>();
    private final Set<Terminal> named = new HashSet<>();
    private final Remarks remarks;

    public SymbolTable(List<Outline.Draft> drafts, Remarks remarks) {
        this.remarks = remarks;
        drafts.forEach(draft -> nonterminals.computeIfAbsent(draft.head().text(), Nonterminal::new));
    }

    public boolean hasRule(Word word) {
        return word.is(Word.Kind.NAME) && nonterminals.containsKey(word.text());
    }

    /** A name with a rule is a nonterminal; anything else, and anything in quotes, is a terminal. */
    Symbol symbol(Word word) {
        return hasRule(word) ? nonterminal(word) : terminal(word);
    }

    Nonterminal nonterminal(Word word) {
        Nonterminal nonterminal = nonterminals.getOrDefault(word.text(), new Nonterminal(word.text()));
        remarks.mark(word.span(), nonterminal);
        return nonterminal;
    }

    Terminal terminal(Word word) {
        Terminal terminal = operator(word);
        if (!word.is(Word.Kind.QUOTED)) {
            named.add(terminal);
        }
        return terminal;
    }

    /** The terminal that a line of precedence mentions. Only the rules decide whether it counts as written bare. */
    Terminal operator(Word word) {
        Terminal terminal =
                terminals.computeIfAbsent(word.text(), spelling -> new Terminal(nameFor(spelling), spelling));
        remarks.mark(word.span(), terminal);
        return terminal;
    }

    Set<Terminal> named() {
        return Set.copyOf(named);
    }

    private String nameFor(String spelling) {
        boolean looksQuoted = spelling.length() > 1 && spelling.startsWith("\"") && spelling.endsWith("\"");
        boolean confusing =
                nonterminals.containsKey(spelling) || spelling.equals(Terminal.END.name()) || spelling.equals("ε");
        return confusing || looksQuoted ? '"' + spelling + '"' : spelling;
    }
}
