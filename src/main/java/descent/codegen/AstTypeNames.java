package descent.codegen;

import descent.grammar.Alternative;
import descent.grammar.Lesson;
import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import descent.grammar.Term;
import descent.grammar.Terminal;
import descent.lexer.Lexer;
import descent.parser.code.PartNames;
import descent.source.Span;
import descent.source.SynonymTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names the types of a syntax tree after the rules, and after the keywords and signs that tell a rule's alternatives apart. */
final class AstTypeNames {
    private static final Map<String, String> SIGNS = SynonymTable.of("""
            Plus +
            Minus -
            Times *
            Divide /
            Remainder %
            Power ^ **
            Assign = := <-
            Equal ==
            NotEqual != <>
            Less <
            LessOrEqual <=
            Greater >
            GreaterOrEqual >=
            And && &
            Or || |
            Not !
            Conditional ?
            Dot .
            Colon :
            Comma ,
            Semicolon ;
            Paren (
            Bracket [
            Brace {
            """);
    private static final Set<String> PUNCTUATION = Set.of(",", ";", "(", ")", "[", "]", "{", "}", ":");

    private final Lesson lesson;
    private final Lexer lexer;
    private final Map<Symbol, String> rules = new HashMap<>();

    /** A file system may not tell capitals from small letters, and each type is a class file. */
    private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    AstTypeNames(Lesson lesson, Lexer lexer) {
        this.lesson = lesson;
        this.lexer = lexer;
        taken.addAll(List.of("Ast", "Parser", "Token", "List", "Optional", "String", "Boolean"));
        for (Nonterminal rule : lesson.grammar().written()) {
            String name = PartNames.type(rule.name());
            rules.put(rule, fresh(name.isEmpty() || taken.contains(name) ? name + "Node" : name));
        }
    }

    String of(Nonterminal rule) {
        return Objects.requireNonNull(rules.get(rule));
    }

    /** Its {@code %node} name, or else its hint before the owner's name. A word that a like rival lacks is added, as in {@code IfElseStmt}. */
    String of(Alternative alternative, List<Alternative> rivals, String owner) {
        Optional<String> given = lesson.nodeNames().stream()
                .filter(node -> node.alternative().equals(alternative.span()))
                .map(node -> PartNames.type(node.name()))
                .filter(name -> !name.isEmpty())
                .findFirst();
        String hint = hint(alternative);
        Set<String> shared = rivals.stream()
                .filter(rival -> !rival.equals(alternative) && hint(rival).equals(hint))
                .flatMap(rival -> words(rival).stream())
                .collect(Collectors.toSet());
        String further = words(alternative).stream()
                .filter(word -> !shared.isEmpty() && !shared.contains(word))
                .findFirst()
                .orElse("");
        return fresh(given.orElse(hint + further + owner));
    }

    /** Its opening keyword, or else its first operator, or its first sign, or its first symbol. */
    String hint(Alternative alternative) {
        if (isInfix(alternative.terms())
                && !(alternative.terms().get(1) instanceof Term.Use use && use.symbol() instanceof Terminal)) {
            return "Binary";
        }
        List<Symbol> symbols = symbols(alternative);
        Stream<Symbol> telling = Stream.of(
                        symbols.stream().limit(startsWithWord(alternative) ? 1 : 0),
                        symbols.stream().filter(symbol -> symbol instanceof Terminal terminal && isOperator(terminal)),
                        symbols.stream().filter(symbol -> Set.of("(", "[", "{").contains(text(symbol))),
                        symbols.stream().filter(symbol -> !PUNCTUATION.contains(text(symbol))),
                        symbols.stream())
                .flatMap(some -> some);
        return telling.map(this::word)
                .filter(word -> !word.isEmpty())
                .findFirst()
                .orElse(symbols.isEmpty() ? "Empty" : "Other");
    }

    boolean startsWithWord(Alternative alternative) {
        return symbols(alternative).stream()
                .limit(1)
                .anyMatch(first -> first instanceof Terminal && text(first).matches("\\p{L}.*") && !varies(first));
    }

    /** Whether its tokens can differ in their text. */
    boolean varies(Symbol terminal) {
        return lexer.rules().stream().anyMatch(rule -> terminal.equals(rule.type()) && rule.isPattern());
    }

    /** Whether they are an operator, or a choice of operators, between two phrases. */
    boolean isInfix(List<Term> terms) {
        return terms.size() == 3
                && Stream.of(terms.get(0), terms.get(2))
                        .allMatch(term -> term instanceof Term.Use use && use.symbol() instanceof Nonterminal)
                && Term.uses(List.of(new Alternative(terms.subList(1, 2), Span.at(0))))
                        .flatMap(use -> lesson.grammar().aliasesOf(use.symbol()).stream())
                        .anyMatch(symbol -> symbol instanceof Terminal terminal && isOperator(terminal));
    }

    private boolean isOperator(Terminal terminal) {
        return SIGNS.containsKey(text(terminal)) && !PUNCTUATION.contains(text(terminal));
    }

    String fresh(String wish) {
        return PartNames.fresh(wish, taken);
    }

    private List<String> words(Alternative alternative) {
        return symbols(alternative).stream().map(this::word).toList();
    }

    private String word(Symbol symbol) {
        return SIGNS.getOrDefault(text(symbol), PartNames.type(symbol.name()));
    }

    private String text(Symbol symbol) {
        return symbol instanceof Terminal terminal
                ? lexer.sign(terminal).or(() -> lexer.fixedText(terminal)).orElse(terminal.spelling())
                : "";
    }

    private static List<Symbol> symbols(Alternative alternative) {
        return Term.uses(List.of(alternative)).map(Term.Use::symbol).toList();
    }
}
