package descent.picture;

import descent.grammar.Conventions;
import descent.grammar.Nonterminal;
import descent.grammar.PlainSpelling;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.lexer.Token;
import descent.parser.ParserDefinition;
import descent.parser.strategy.PrecedenceClimbing;
import descent.parser.trace.StackNode;
import descent.picture.drawing.Ink;
import descent.picture.drawing.StyledText;
import descent.source.Prose;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Writes one grammar's symbols, productions and function names, in their colours. */
public final class StyledSpelling {
    private static final String ENTRY = "parse_input";

    private static final Set<String> CODE_WORDS =
            Set.of("if", "else", "while", "do", "return", "in", "void", "false", "t");

    private final ParserDefinition parser;
    private final Conventions conventions;
    private final PlainSpelling plain;

    public StyledSpelling(ParserDefinition parser, Conventions conventions) {
        this.parser = parser;
        this.conventions = conventions;
        plain = new PlainSpelling(conventions);
    }

    public Conventions conventions() {
        return conventions;
    }

    public StyledText symbol(Symbol symbol) {
        return StyledText.code(plain.symbol(symbol), ink(symbol));
    }

    /** For sentences and code, where a bare sign or keyword could be taken for one of their own. */
    public StyledText quoted(Symbol symbol) {
        return symbol instanceof Terminal terminal
                        && (CODE_WORDS.contains(terminal.spelling())
                                || !terminal.spelling()
                                        .codePoints()
                                        .allMatch(c -> Character.isLetterOrDigit(c) || c == '_'))
                ? StyledText.code(plain.inQuotes(terminal), Ink.TERMINAL)
                : symbol(symbol);
    }

    /** For a rule in EBNF, where a bare sign could be taken for one of the notation's own. */
    public StyledText inEbnf(Symbol symbol) {
        return symbol instanceof Terminal terminal && CODE_WORDS.contains(terminal.spelling())
                ? symbol(symbol)
                : quoted(symbol);
    }

    /** For sets, where a comma or a brace could be taken for the set's own. */
    public StyledText member(Terminal terminal) {
        return StyledText.code(plain.member(terminal), ink(terminal));
    }

    /** What the user typed for a token. */
    public String text(Token token) {
        return token.type().isEnd() ? conventions.end().sign() : Prose.excerpt(token.text());
    }

    /** A token's type, with its text where that says more. */
    public StyledText token(Token token) {
        boolean isPlain =
                token.type().isEnd() || token.text().equals(token.type().spelling());
        return isPlain
                ? quoted(token.type())
                : StyledText.prose("%s “%s”", quoted(token.type()), StyledText.code(text(token)));
    }

    public StyledText empty() {
        return StyledText.code(plain.empty());
    }

    public StyledText body(List<Symbol> symbols, Function<Symbol, StyledText> writer) {
        return symbols.isEmpty()
                ? empty()
                : StyledText.join(StyledText.SPACE, symbols.stream().map(writer).toList());
    }

    /** With helpers by their names, as the PDA has it. */
    public StyledText production(Production production, Function<Symbol, StyledText> writer) {
        return rule(production.head(), body(production.body(), writer));
    }

    public StyledText rule(Nonterminal head, StyledText body) {
        return StyledText.source("%s → %s", symbol(head), body);
    }

    /** {@code parse_E}. A rule called {@code input} gives way to the entry's name. */
    public StyledText function(Symbol nonterminal) {
        String name = "parse_" + nonterminal.name();
        boolean isEntry = nonterminal.equals(parser.entry().head());
        return StyledText.code(isEntry ? ENTRY : name.equals(ENTRY) ? name + "_rule" : name, Ink.NONTERMINAL);
    }

    /** {@code parse_E()}. */
    public StyledText call(Symbol nonterminal) {
        return call(nonterminal, "");
    }

    /** One call in a run, with the level that it was handed if its function climbs precedences. */
    public StyledText call(StackNode call) {
        return climbing(call.symbol(), "level=" + new PrecedenceClimbing(parser).level(call));
    }

    /** With the argument only if the function climbs precedences. */
    public StyledText climbing(Symbol nonterminal, String argument) {
        return call(nonterminal, parser.levels().takesLevel(nonterminal) ? argument : "");
    }

    private StyledText call(Symbol nonterminal, String argument) {
        return function(nonterminal).then(StyledText.code("(" + argument + ")", Ink.NONTERMINAL));
    }

    /** {@code expect(PLUS)}. */
    public StyledText expect(Symbol terminal) {
        return StyledText.source(conventions.code().consume() + "(%s)", quoted(terminal));
    }

    public StyledText look(int distance) {
        return StyledText.code(
                distance == 1
                        ? conventions.code().look()
                        : conventions.code().look().replace("(1)", "") + "(" + distance + ")");
    }

    private static Ink ink(Symbol symbol) {
        return symbol.equals(Terminal.ERROR) ? Ink.ERROR : symbol instanceof Terminal ? Ink.TERMINAL : Ink.NONTERMINAL;
    }
}
