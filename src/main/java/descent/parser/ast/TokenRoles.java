package descent.parser.ast;

import descent.grammar.Grammar;
import descent.grammar.Lesson;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.grammar.TokenRule;
import descent.lexer.CustomaryTokens;
import descent.lexer.Lexer;
import descent.lexer.TokenPattern;
import descent.parser.code.Operation;
import descent.source.SynonymTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives each terminal its role, from its spelling and from where the rules use it. A wrong role gives an odd tree, but never one tree for two inputs. */
final class TokenRoles {
    private static final Map<String, String> ROLES = SynonymTable.of("""
            OPERAND     true false null nil none this self
            OPERATOR    mod div rem and or not xor shl shr is like
            CONNECTIVE  else elif elsif elseif until to downto in from where as by with
            FRAME       then do of begin end fi od done endif endwhile esac
            KEYWORD     if while for repeat loop switch case return print read write let var const def func function
            KEYWORD     procedure proc program class call goto break continue import select new
            SEPARATOR   , ;
            STOP        . $ eof
            OPENER      ( [ {
            CLOSER      ) ] }
            """);
    private static final Set<String> NEVER_PREFIX =
            Set.of("= == != <> < <= > >= := += -= / % && || | : => -> and or xor mod div is like".split(" ", -1));
    private static final Set<String> NEVER_INFIX = Set.of("not", "¬");
    /** A pattern that lists signs, such as <code>[+-]</code>. */
    private static final Pattern SIGNS = Pattern.compile("(\\\\\\p{Punct}|[-+*/%<>=!&|~?:()\\[\\]])+");

    private final Grammar grammar;
    private final Map<Symbol, TokenRole> roles = new HashMap<>();
    private final Map<Terminal, String> texts = new HashMap<>();

    TokenRoles(Lesson lesson, Lexer lexer) {
        grammar = lesson.grammar();
        Set<Terminal> unknownWords = new HashSet<>();
        Map<Terminal, List<TokenRule>> declared =
                lesson.lexicon().tokens().stream().collect(Collectors.groupingBy(TokenRule::type));
        for (Terminal terminal : grammar.terminals()) {
            List<TokenRule> rules = declared.getOrDefault(terminal, List.of());
            String text = lexer.sign(terminal)
                    .orElse(
                            rules.size() == 1 && !rules.get(0).isPattern()
                                    ? rules.get(0).text()
                                    : terminal.spelling())
                    .toLowerCase(Locale.ROOT);
            texts.put(terminal, text);
            if (rules.size() > 1 || rules.stream().anyMatch(TokenRule::isPattern)) {
                roles.put(
                        terminal,
                        rules.stream().allMatch(TokenRoles::matchesSigns) ? TokenRole.OPERATOR : TokenRole.OPERAND);
            } else if (ROLES.containsKey(text)) {
                roles.put(terminal, TokenRole.valueOf(ROLES.get(text)));
            } else if (text.codePoints().noneMatch(Character::isLetterOrDigit)) {
                roles.put(terminal, TokenRole.OPERATOR);
            } else if (text.length() == 1
                    || Character.isDigit(text.charAt(0))
                    || (rules.isEmpty() && CustomaryTokens.pattern(terminal).isPresent())) {
                roles.put(terminal, TokenRole.OPERAND);
            } else {
                boolean isLiteral =
                        !rules.isEmpty() || !lesson.lexicon().named().contains(terminal);
                roles.put(terminal, isLiteral ? TokenRole.KEYWORD : TokenRole.OPERAND);
                unknownWords.add(terminal);
            }
        }
        for (Production production : grammar.productions()) {
            infixes(production).filter(unknownWords::contains).forEach(word -> roles.put(word, TokenRole.OPERATOR));
        }
    }

    /** A nonterminal counts as an operand. */
    TokenRole of(Symbol symbol) {
        return roles.getOrDefault(symbol, TokenRole.OPERAND);
    }

    /** Whether it is an operator that needs an operand on its left. */
    boolean isInfixOnly(Symbol symbol) {
        return symbol instanceof Terminal terminal && NEVER_PREFIX.contains(text(terminal));
    }

    boolean isPrefixOnly(Terminal terminal) {
        return NEVER_INFIX.contains(text(terminal));
    }

    /** The sign of arithmetic that it always stands for, however it is spelt. A {@code div} drops the remainder, and so is none. */
    Optional<String> arithmeticSign(Terminal terminal) {
        return Optional.of(text(terminal))
                .filter(sign -> Operation.withSign(sign).isPresent()
                        && !terminal.spelling().equalsIgnoreCase("div"));
    }

    /** Its sign or its word, in small letters. */
    String text(Terminal terminal) {
        return texts.getOrDefault(terminal, terminal.spelling());
    }

    /** What stands between operands of one kind: in <code>X { w X }</code>, in {@code A → A w X | X}, and the like. */
    private Stream<Terminal> infixes(Production production) {
        List<Symbol> body = production.body();
        Nonterminal head = production.head();
        List<Symbol> words = new ArrayList<>();
        if (body.size() == 3 && isOperandOf(head, body.get(0), body.get(2))) {
            words.add(body.get(1));
        }
        for (int i = 1; i < body.size(); i++) {
            if (body.get(i) instanceof Nonterminal tail) {
                for (Production round : grammar.productionsOf(tail)) {
                    if (round.body().size() == 3 && round.body().subList(1, 3).equals(body.subList(i - 1, i + 1))) {
                        words.add(round.body().get(0));
                    }
                }
            }
        }
        return words.stream()
                .flatMap(word -> grammar.aliasesOf(word).stream())
                .filter(Terminal.class::isInstance)
                .map(Terminal.class::cast);
    }

    private boolean isOperandOf(Nonterminal head, Symbol left, Symbol right) {
        Symbol other = left.equals(head) ? right : left;
        return (left.equals(head) || right.equals(head))
                && (other.equals(head)
                        || grammar.productionsOf(head).stream()
                                .anyMatch(base -> base.body().equals(List.of(other))));
    }

    private static boolean matchesSigns(TokenRule rule) {
        return rule.isPattern()
                ? SIGNS.matcher(rule.text()).matches() && new TokenPattern(rule.text()).lengthAt("a", 0) == 0
                : rule.text().codePoints().noneMatch(Character::isLetterOrDigit);
    }
}
