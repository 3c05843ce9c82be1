package descent.transform;

import descent.analysis.Analysis;
import descent.grammar.Alternative;
import descent.grammar.Grammar;
import descent.grammar.Lesson;
import descent.grammar.Nonterminal;
import descent.grammar.Precedence;
import descent.grammar.Production;
import descent.grammar.Rule;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.source.RefusalException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the alternatives on which declared precedence bears, and how tightly each binds. */
final class OperatorAlternatives {
    /** An operator with no level is always taken, as yacc shifts, and its operand reaches as far as it can. */
    private static final int ALWAYS = Integer.MAX_VALUE;

    /** Each level spans three strengths, so that a postfix operator can stand just beside the binary ones of its level. */
    private static final int SPREAD = 3;

    /**
     * An alternative that starts or ends with its own rule.
     *
     * @param strength if it starts so: it may follow an operand that asks for this much or less
     * @param operand if it ends so: the strength that its last operand asks for
     * @param chains whether it may follow itself
     */
    record Operator(List<Symbol> body, OptionalInt strength, OptionalInt operand, boolean chains) {
        boolean isPrefix() {
            return strength.isEmpty();
        }

        /** What stands between its operands. */
        List<Symbol> sign() {
            return body.subList(isPrefix() ? 0 : 1, body.size() - (operand.isPresent() ? 1 : 0));
        }
    }

    private final Grammar grammar;
    private final Precedence precedence;
    private final Map<Production, Terminal> precs = new HashMap<>();

    OperatorAlternatives(Lesson lesson) {
        grammar = lesson.grammar();
        precedence = lesson.precedence();
        Map<Nonterminal, Integer> counts = new HashMap<>();
        for (Rule rule : lesson.rules()) {
            for (Alternative alternative : rule.alternatives()) {
                Production production =
                        grammar.productionsOf(rule.head()).get(counts.merge(rule.head(), 1, Integer::sum) - 1);
                alternative.prec().ifPresent(name -> precs.put(production, name));
            }
        }
    }

    /** The rules that start with themselves, and in which a level says how far some last operand reaches. */
    List<Nonterminal> rankedRules() {
        return precedence.levels().isEmpty()
                ? List.of()
                : grammar.written().stream()
                        .filter(head -> grammar.productionsOf(head).stream().anyMatch(OperatorAlternatives::starts)
                                && grammar.productionsOf(head).stream()
                                        .anyMatch(production -> ends(production) && isRanked(production)))
                        .toList();
    }

    /** A rule whose operand is another rule that can be just this one, as with {@code e -> sum} and {@code sum -> e + e}. */
    Optional<Production> rankedFromAfar(Analysis analysis) {
        return precedence.levels().isEmpty()
                ? Optional.empty()
                : grammar.productions().stream()
                        .filter(production -> production.body().size() > 1
                                && !ends(production)
                                && isRanked(production)
                                && last(production.body()) instanceof Nonterminal operand
                                && analysis.leftRecursive().contains(operand)
                                && grammar.aliasesOf(operand).contains(production.head()))
                        .findFirst();
    }

    Map<Production, Terminal> precs() {
        return precs;
    }

    static boolean isOperator(Production production) {
        return starts(production) || ends(production);
    }

    /** A choice of signs, as in {@code e ( + | - ) e}, gives one operator for each. */
    List<Operator> of(Production production, Analysis analysis) throws RefusalException {
        int at = starts(production) ? 1 : 0;
        List<Operator> operators = new ArrayList<>();
        Symbol sign = production.body().get(at);
        boolean isSplit = signs(sign).size() > 0
                && (grammar.isHelper(sign)
                        || signs(sign).stream().map(precedence::of).distinct().count() > 1);
        for (Symbol one : isSplit ? signs(sign) : List.of(sign)) {
            List<Symbol> body = new ArrayList<>(production.body());
            body.set(at, one);
            operators.add(operator(production, List.copyOf(body), analysis));
        }
        return operators;
    }

    private Operator operator(Production production, List<Symbol> body, Analysis analysis) throws RefusalException {
        Optional<Precedence.Level> own = level(production, body);
        OptionalInt operand = !ends(production)
                ? OptionalInt.empty()
                : OptionalInt.of(own.map(level -> SPREAD * level.number() + (isRight(level) ? 0 : SPREAD - 1))
                        .orElse(0));
        if (!starts(production)) {
            return new Operator(body, OptionalInt.empty(), operand, true);
        }
        List<Optional<Precedence.Level>> levels = analysis.first().of(ProductionBodies.from(body, 1)).stream()
                .map(token -> precedence.of(token).or(() -> own))
                .distinct()
                .toList();
        if (levels.size() > 1) {
            throw new RefusalException(
                    "The tokens that open the operator of " + production
                            + " have different levels, so it fits no one rule, and its grouping would be lost. Give each operator an alternative of its own, or parse with the adaptive strategy.");
        }
        Optional<Precedence.Level> level = levels.isEmpty() ? own : levels.get(0);
        boolean chains = level.filter(known -> known.associativity() == Precedence.Associativity.NONASSOC)
                .isEmpty();
        int beside = operand.isPresent()
                ? 0
                : !chains ? -1 : level.filter(OperatorAlternatives::isRight).isPresent() ? 1 : 0;
        return new Operator(
                body,
                OptionalInt.of(
                        level.map(known -> SPREAD * known.number() + beside).orElse(ALWAYS)),
                operand,
                chains || operand.isEmpty());
    }

    /** That of its {@code %prec}, or else of its last sign that has one. */
    private Optional<Precedence.Level> level(Production production, List<Symbol> body) {
        Terminal prec = precs.get(production);
        if (prec != null) {
            return precedence.of(prec);
        }
        for (int i = body.size() - 1; i >= 0; i--) {
            List<Optional<Precedence.Level>> levels =
                    signs(body.get(i)).stream().map(precedence::of).distinct().toList();
            if (levels.size() == 1 && levels.get(0).isPresent()) {
                return levels.get(0);
            }
        }
        return Optional.empty();
    }

    private boolean isRanked(Production production) {
        return Stream.concat(
                        Stream.ofNullable(precs.get(production)),
                        production.body().stream().flatMap(symbol -> signs(symbol).stream()))
                .anyMatch(sign -> precedence.of(sign).isPresent());
    }

    /** The terminals of a symbol that is always just one terminal; else none. */
    private List<Symbol> signs(Symbol symbol) {
        Set<Symbol> forms = grammar.aliasesOf(symbol);
        boolean isOneToken = forms.stream()
                .filter(Nonterminal.class::isInstance)
                .flatMap(rule -> grammar.productionsOf((Nonterminal) rule).stream())
                .allMatch(production -> production.body().size() == 1);
        return isOneToken ? forms.stream().filter(Terminal.class::isInstance).toList() : List.of();
    }

    private static boolean isRight(Precedence.Level level) {
        return level.associativity() == Precedence.Associativity.RIGHT;
    }

    private static boolean starts(Production production) {
        return production.body().size() > 1 && ProductionBodies.startsWith(production.body(), production.head());
    }

    private static boolean ends(Production production) {
        return production.body().size() > 1 && last(production.body()).equals(production.head());
    }

    private static Symbol last(List<Symbol> body) {
        return body.get(body.size() - 1);
    }
}
