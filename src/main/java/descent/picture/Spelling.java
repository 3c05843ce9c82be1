package descent.picture;

import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.lexer.Token;
import descent.parser.Node;
import descent.parser.Program;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Phrase;
import descent.source.Prose;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Writes one grammar's symbols, productions and function names, in their colours. */
public final class Spelling {
    private static final String ENTRY = "parse_input";

    private static final Set<String> CODE_WORDS =
            Set.of("if", "else", "while", "do", "return", "in", "void", "false", "t");

    private final Program program;
    private final Conventions conventions;

    public Spelling(Program program, Conventions conventions) {
        this.program = program;
        this.conventions = conventions;
    }

    public Conventions conventions() {
        return conventions;
    }

    public Phrase symbol(Symbol symbol) {
        if (symbol instanceof Terminal terminal) {
            boolean looksSpecial = terminal.spelling().equals(conventions.end().sign())
                    || terminal.spelling().equals(conventions.empty().sign());
            String name = terminal.isEnd() ? conventions.end().sign() : Prose.visible(terminal.name());
            return Phrase.code(
                    looksSpecial || name.contains(" ") ? inQuotes(terminal) : name,
                    terminal.equals(Terminal.ERROR) ? Ink.ERROR : Ink.TERMINAL);
        }
        return Phrase.code(symbol.name(), Ink.NONTERMINAL);
    }

    /** For narrow places: {@code (} in place of LPAREN. */
    public Phrase brief(Symbol symbol) {
        Optional<String> sign =
                symbol instanceof Terminal terminal ? program.lexer().sign(terminal) : Optional.empty();
        return sign.map(text -> Phrase.code(Prose.visible(text), Ink.TERMINAL)).orElseGet(() -> symbol(symbol));
    }

    /** For sentences and code, where a bare sign or keyword could be taken for one of their own. */
    public Phrase quoted(Symbol symbol) {
        return symbol instanceof Terminal terminal
                        && (CODE_WORDS.contains(terminal.spelling())
                                || !terminal.spelling()
                                        .codePoints()
                                        .allMatch(c -> Character.isLetterOrDigit(c) || c == '_'))
                ? Phrase.code(inQuotes(terminal), Ink.TERMINAL)
                : symbol(symbol);
    }

    /** For sets, where a comma or a brace could be taken for the set's own. */
    public Phrase member(Terminal terminal) {
        return Set.of(",", "{", "}").contains(terminal.name()) ? quoted(terminal) : symbol(terminal);
    }

    /** What the user typed for a token. */
    public String text(Token token) {
        return token.type().isEnd() ? conventions.end().sign() : Prose.excerpt(token.text());
    }

    /** A token's type, with its text where that says more. */
    public Phrase token(Token token) {
        boolean isPlain =
                token.type().isEnd() || token.text().equals(token.type().spelling());
        return isPlain ? quoted(token.type()) : Phrase.prose("%s “%s”", quoted(token.type()), Phrase.code(text(token)));
    }

    public Phrase empty() {
        return Phrase.code(conventions.empty().sign());
    }

    public Phrase body(List<Symbol> symbols, Function<Symbol, Phrase> writer) {
        return symbols.isEmpty()
                ? empty()
                : Phrase.join(Phrase.SPACE, symbols.stream().map(writer).toList());
    }

    /** With helpers by their names, as the PDA has it. */
    public Phrase production(Production production, Function<Symbol, Phrase> writer) {
        return rule(production.head(), body(production.body(), writer));
    }

    public Phrase rule(Nonterminal head, Phrase body) {
        return Phrase.source("%s → %s", symbol(head), body);
    }

    /** {@code parse_E}. A rule called {@code input} gives way to the entry's name. */
    public Phrase function(Symbol nonterminal) {
        String name = "parse_" + nonterminal.name();
        boolean isEntry = nonterminal.equals(program.entry().head());
        return Phrase.code(isEntry ? ENTRY : name.equals(ENTRY) ? name + "_rule" : name, Ink.NONTERMINAL);
    }

    /** {@code parse_E()}. */
    public Phrase call(Symbol nonterminal) {
        return call(nonterminal, "");
    }

    /** One call in a run, with the level that it was handed if its function climbs precedences. */
    public Phrase call(Node call) {
        return climbing(call.symbol(), "level=" + program.climbing().level(call));
    }

    /** With the argument only if the function climbs precedences. */
    public Phrase climbing(Symbol nonterminal, String argument) {
        return call(nonterminal, program.climbing().takesLevel(nonterminal) ? argument : "");
    }

    private Phrase call(Symbol nonterminal, String argument) {
        return function(nonterminal).then(Phrase.code("(" + argument + ")", Ink.NONTERMINAL));
    }

    /** {@code expect(PLUS)}. */
    public Phrase expect(Symbol terminal) {
        return Phrase.source(conventions.code().consume() + "(%s)", quoted(terminal));
    }

    public Phrase look(int distance) {
        return Phrase.code(
                distance == 1
                        ? conventions.code().look()
                        : conventions.code().look().replace("(1)", "") + "(" + distance + ")");
    }

    private static String inQuotes(Terminal terminal) {
        String quote = terminal.spelling().contains("\"") ? "'" : "\"";
        return quote + Prose.visible(terminal.spelling()) + quote;
    }
}
