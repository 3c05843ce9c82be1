package descent.notation.tools;

import descent.grammar.Alternative;
import descent.grammar.Precedence;
import descent.grammar.Rule;
import descent.grammar.Symbol;
import descent.grammar.Term;
import descent.grammar.Terminal;
import descent.notation.outline.FreshNames;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.tools.common.ToolRuleCleanup;
import descent.notation.tools.common.WrittenFirstSets;
import descent.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Turns the order of ANTLR's alternatives into levels of precedence. In a rule that starts with itself, each alternative with
 * an operand at either end is a level, and the earlier binds tighter.
 */
final class AntlrPrecedence {
    /** @param tokens those that open the operator */
    private record Operator(Rule rule, Alternative alternative, boolean isPrefix, Set<Terminal> tokens) {
        List<Term> sign() {
            return alternative
                    .terms()
                    .subList(isPrefix ? 0 : 1, alternative.terms().size());
        }
    }

    private final List<Operator> operators = new ArrayList<>();

    /** The operator whose level each token has. A token that opens several has none, and they go by {@code %prec}. */
    private final Map<Terminal, Operator> owners = new HashMap<>();

    private AntlrPrecedence(List<Rule> rules) {
        List<Rule> ranked = rules.stream()
                .filter(rule -> rule.alternatives().stream().anyMatch(alternative -> starts(rule, alternative))
                        && rule.alternatives().stream().anyMatch(alternative -> ends(rule, alternative)))
                .toList();
        WrittenFirstSets starters = new WrittenFirstSets(ranked.isEmpty() ? List.of() : rules);
        for (Rule rule : ranked) {
            for (int i = rule.alternatives().size() - 1; i >= 0; i--) {
                Alternative alternative = rule.alternatives().get(i);
                List<Term> terms = alternative.terms();
                boolean isPrefix = !starts(rule, alternative);
                if (!isPrefix || ends(rule, alternative)) {
                    operators.add(new Operator(
                            rule, alternative, isPrefix, starters.of(terms.subList(isPrefix ? 0 : 1, terms.size()))));
                }
            }
        }
        Map<Terminal, List<Operator>> rivals = new HashMap<>();
        operators.forEach(operator -> operator.tokens()
                .forEach(token ->
                        rivals.computeIfAbsent(token, key -> new ArrayList<>()).add(operator)));
        rivals.forEach((token, all) -> {
            // The loop goes by the token's level, so an operator after an operand has the first claim.
            List<Operator> loops =
                    all.stream().filter(operator -> !operator.isPrefix()).toList();
            List<Operator> claims = loops.isEmpty() ? all : loops;
            if (claims.size() == 1 && isSpeltOut(claims.get(0))) {
                owners.put(token, claims.get(0));
            }
        });
    }

    /** @param toTheRight where each alternative with {@code <assoc=right>} starts */
    static List<Outline.Declaration> of(List<Outline.Draft> drafts, Set<Integer> toTheRight, FreshNames names) {
        AntlrPrecedence precedence = new AntlrPrecedence(ToolRuleCleanup.preview(drafts));
        List<Outline.Declaration> declarations = new ArrayList<>();
        for (Operator operator : precedence.operators) {
            Span span = operator.alternative().span();
            Span end = new Span(span.end() - 1, span.end());
            List<Word> listed = new ArrayList<>();
            operator.tokens().stream()
                    .filter(token -> precedence.owns(operator, token))
                    .forEach(token ->
                            listed.add(new Word(Word.Kind.QUOTED, token.spelling(), Span.at(span.end()), false)));
            if (!precedence.showsItsLevel(operator)) {
                Word name = names.like(
                        operator.rule().head().name().toUpperCase(Locale.ROOT)
                                + (operator.isPrefix() ? "_PREFIX" : "_OPERATOR"),
                        Span.at(span.end()));
                listed.add(name);
                declarations.add(new Outline.Declaration.Prec(name, end));
            }
            declarations.add(new Outline.Declaration.Level(
                    operator.isPrefix() || toTheRight.contains(span.start())
                            ? Precedence.Associativity.RIGHT
                            : Precedence.Associativity.LEFT,
                    listed,
                    Span.at(operator.rule().headSpan().start())));
        }
        return declarations;
    }

    /** Whether the alternative's terminals give it its own level, whichever of them are read. */
    private boolean showsItsLevel(Operator operator) {
        return isSpeltOut(operator)
                && operator.tokens().stream().allMatch(token -> owns(operator, token))
                && Term.uses(List.of(operator.alternative()))
                        .allMatch(use -> !owners.containsKey(use.symbol()) || owns(operator, use.symbol()));
    }

    private boolean owns(Operator operator, Symbol token) {
        return operator.equals(owners.get(token));
    }

    /** Whether the operator opens with a terminal, or with a choice among terminals. */
    private static boolean isSpeltOut(Operator operator) {
        return isTerminal(operator.sign().get(0));
    }

    private static boolean isTerminal(Term term) {
        return term instanceof Term.Group group
                ? group.times() == Term.Times.ONCE
                        && group.alternatives().stream()
                                .allMatch(option -> !option.terms().isEmpty()
                                        && isTerminal(option.terms().get(0)))
                : ((Term.Use) term).symbol() instanceof Terminal;
    }

    private static boolean starts(Rule rule, Alternative alternative) {
        return isHead(rule, alternative, 0);
    }

    private static boolean ends(Rule rule, Alternative alternative) {
        return isHead(rule, alternative, alternative.terms().size() - 1);
    }

    private static boolean isHead(Rule rule, Alternative alternative, int at) {
        return alternative.terms().size() > 1
                && alternative.terms().get(at) instanceof Term.Use use
                && use.symbol().equals(rule.head());
    }
}
