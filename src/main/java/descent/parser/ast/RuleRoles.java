package descent.parser.ast;

import descent.analysis.Analysis;
import descent.grammar.Grammar;
import descent.grammar.Helper;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.parser.Item;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What each rule is for. Most are <em>phrases</em>, which give one node. A <em>fragment</em> is only a part of the rules that
 * use it: an EBNF group, or a rule that was written in place of one, such as a tail, an option or a choice of operators. So
 * BNF and EBNF give the same tree.
 */
final class RuleRoles {
    /** A rule with more fragments under it is a phrase. That bounds the recursion through them. */
    private static final int MOST_NESTED = 100;

    private final Analysis analysis;
    private final Grammar grammar;
    private final TokenRoles tokens;
    private final Set<Symbol> fragments = new HashSet<>();
    /** For each nonterminal, the place of each use outside its own rule. */
    private final Map<Symbol, List<Item>> uses = new HashMap<>();

    /** The answers that a long run asks for again and again. */
    private final Map<Symbol, List<List<Symbol>>> rounds = new HashMap<>();

    private final Set<Symbol> loops = new HashSet<>();
    private final Set<Symbol> optionalSigns = new HashSet<>();
    private final Set<Symbol> applying = new HashSet<>();

    RuleRoles(Analysis analysis, TokenRoles tokens) {
        this.analysis = analysis;
        this.tokens = tokens;
        grammar = analysis.grammar();
        for (Production production : grammar.productions()) {
            for (int dot = 0; dot < production.body().size(); dot++) {
                Symbol symbol = production.body().get(dot);
                if (!symbol.equals(production.head())) {
                    uses.computeIfAbsent(symbol, unseen -> new ArrayList<>()).add(new Item(production, dot));
                }
            }
        }
        grammar.nonterminals().stream()
                .filter(rule -> grammar.isHelper(rule) || looksLikeFragment(rule))
                .forEach(fragments::add);
        grammar.written().stream()
                .filter(rule -> fragments.contains(rule) && nestsTooDeep(rule))
                .toList()
                .forEach(fragments::remove);
        for (Symbol fragment : fragments) {
            if (productions(fragment).stream()
                    .anyMatch(way -> round(way).size() < way.body().size())) {
                loops.add(fragment);
            }
            if (looksLikeSign(fragment)) {
                optionalSigns.add(fragment);
            }
            if (rounds(fragment).stream()
                    .allMatch(round -> startsWith(round, role -> role.isOperator() || role == TokenRole.OPENER))) {
                applying.add(fragment);
            }
        }
    }

    boolean isFragment(Symbol symbol) {
        return fragments.contains(symbol);
    }

    /** A phrase, or a token that stands for itself. */
    boolean isOperand(Symbol symbol) {
        return !isFragment(symbol) && tokens.of(symbol) == TokenRole.OPERAND;
    }

    /** Whether, as the last symbol of a fragment's production, it only starts the next round. */
    boolean repeats(Symbol fragment, Symbol last) {
        return last.equals(fragment)
                || grammar.isHelper(last, Helper.Kind.AGAIN)
                || grammar.isHelper(fragment, Helper.Kind.AGAIN);
    }

    boolean isLoop(Symbol symbol) {
        return loops.contains(symbol);
    }

    /** What a fragment can hold, or one round of it: all but ε. */
    List<List<Symbol>> rounds(Symbol fragment) {
        return rounds.computeIfAbsent(
                fragment,
                unseen -> productions(fragment).stream()
                        .map(this::round)
                        .filter(round -> !round.isEmpty())
                        .toList());
    }

    /** As <code>[ "+" | "-" ]</code> is. */
    boolean isOptionalSign(Symbol symbol) {
        return optionalSigns.contains(symbol);
    }

    private boolean looksLikeSign(Symbol symbol) {
        return analysis.nullable().of(symbol)
                && analysis.first().of(List.of(symbol)).stream().noneMatch(tokens::isInfixOnly)
                && rounds(symbol).stream().allMatch(round -> round.size() == 1 && isOperator(round.get(0)));
    }

    /** Whether every round of the loop applies something to what came before: an operator, or brackets. */
    boolean applies(Symbol loop) {
        return applying.contains(loop);
    }

    /** Whether every round of the loop is an operator and that operand. */
    boolean joins(Symbol loop, Symbol operand) {
        return rounds(loop).stream()
                .allMatch(round -> round.size() == 2
                        && isOperator(round.get(0))
                        && round.get(1).equals(operand));
    }

    boolean isUsedElsewhere(Symbol rule) {
        return uses.containsKey(rule);
    }

    List<Production> productions(Symbol symbol) {
        return symbol instanceof Nonterminal rule ? grammar.productionsOf(rule) : List.of();
    }

    /** A fragment's production without the symbol that starts its next round. */
    List<Symbol> round(Production production) {
        List<Symbol> body = production.body();
        return !body.isEmpty() && repeats(production.head(), body.get(body.size() - 1))
                ? body.subList(0, body.size() - 1)
                : body;
    }

    private boolean looksLikeFragment(Nonterminal rule) {
        List<List<Symbol>> rounds = rounds(rule);
        if (rule.equals(grammar.start()) || rounds.isEmpty()) {
            return false;
        }
        List<Production> all = productions(rule);
        boolean recurs = all.stream().anyMatch(production -> production.body().contains(rule));
        if (all.stream().anyMatch(production -> production.body().isEmpty())) {
            return (all.size() == 2 && !recurs) || rounds.stream().allMatch(this::goesOn);
        }
        return !recurs && (isOperator(rule) || isRestOfPrefix(rule, rounds));
    }

    /** What left factoring leaves: in {@code stmt → id rest}, with {@code rest → = E | ( args )}. */
    private boolean isRestOfPrefix(Nonterminal rule, List<List<Symbol>> rounds) {
        boolean isRest = rounds.stream().allMatch(this::goesOn)
                && rounds.stream().anyMatch(round -> startsWith(round, TokenRole::isOperator));
        return (isRest || rounds.stream().anyMatch(round -> round.size() > 1 && tokens.isInfixOnly(round.get(0))))
                && uses.getOrDefault(rule, List.of()).stream()
                        .allMatch(use -> use.dot() > 0
                                && use.dot() == use.production().body().size() - 1
                                && tokens.of(use.production().body().get(use.dot() - 1)) == TokenRole.OPERAND);
    }

    private boolean goesOn(List<Symbol> round) {
        return startsWith(
                round, role -> role != TokenRole.OPERAND && role != TokenRole.KEYWORD && role != TokenRole.FRAME);
    }

    private boolean startsWith(List<Symbol> round, Predicate<TokenRole> wanted) {
        Symbol first = round.get(0);
        return wanted.test(isOperator(first) ? TokenRole.OPERATOR : tokens.of(first));
    }

    /** An operator, or a rule or a group that only chooses one. */
    private boolean isOperator(Symbol symbol) {
        return symbol instanceof Terminal
                ? tokens.of(symbol).isOperator()
                : productions(symbol).stream()
                        .allMatch(production -> production.body().size() == 1
                                && tokens.of(production.body().get(0)).isOperator());
    }

    private boolean nestsTooDeep(Nonterminal rule) {
        Set<Symbol> met = new HashSet<>();
        Deque<Symbol> todo = new ArrayDeque<>(List.of(rule));
        while (!todo.isEmpty() && met.size() <= MOST_NESTED) {
            rounds(todo.remove()).stream()
                    .flatMap(List::stream)
                    .filter(symbol -> isFragment(symbol) && met.add(symbol))
                    .forEach(todo::add);
        }
        return met.contains(rule) || met.size() > MOST_NESTED;
    }
}
