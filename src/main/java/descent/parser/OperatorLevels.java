package descent.parser;

import descent.grammar.Grammar;
import descent.grammar.Helper;
import descent.grammar.Nonterminal;
import descent.grammar.Precedence;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.source.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Where the declared levels of precedence bear on a grammar: which calls read a right operand, and at which level. */
public final class OperatorLevels {
    /** The level of a call that is no operator's operand. */
    public static final int LOOSEST = 1;

    /**
     * The operator that a call is the right operand of.
     *
     * @param level empty if none is declared, or if it goes by which operator was read
     */
    public record Operand(Optional<Precedence.Level> level, boolean goesByOperator, boolean isInfix) {
        /** The loosest level that the call takes: its operator's own only if that groups to the right. */
        public int least() {
            return level.map(own -> own.number() + (own.associativity() == Precedence.Associativity.RIGHT ? 0 : 1))
                    .orElse(LOOSEST);
        }
    }

    private final ParserDefinition parser;
    private final Grammar written;
    private final Precedence precedence;
    private final Map<Span, Operand> alternatives = new HashMap<>();
    private final Map<Item, Operand> sites = new HashMap<>();
    private final Set<Symbol> climbers = new HashSet<>();

    OperatorLevels(ParserDefinition parser) {
        this.parser = parser;
        written = parser.lesson().grammar();
        precedence = parser.lesson().precedence();
        if (parser.policy().adapts()) {
            Map<Span, Terminal> precs = new HashMap<>();
            parser.lesson().rules().stream()
                    .flatMap(rule -> rule.alternatives().stream())
                    .forEach(alternative -> alternative.prec().ifPresent(name -> precs.put(alternative.span(), name)));
            written.written().stream()
                    .flatMap(rule -> written.productionsOf(rule).stream())
                    .forEach(production -> alternatives.put(production.spans().get(0), operandOf(production, precs)));
            parser.grammar().productions().forEach(this::findSite);
        }
    }

    /** Whether the rule's function has a level as its parameter. */
    public boolean takesLevel(Symbol rule) {
        return climbers.contains(rule);
    }

    /** Whether any function has. */
    public boolean areTaken() {
        return !climbers.isEmpty();
    }

    /** Present if the call at that place reads a right operand. */
    public Optional<Operand> at(Item site) {
        return sites.isEmpty() ? Optional.empty() : Optional.ofNullable(sites.get(site));
    }

    /** The same for one call, with the level of the operator that was really read. */
    public Optional<Operand> at(Item site, Terminal operator) {
        return at(site).map(operand ->
                operand.goesByOperator() ? new Operand(precedence.of(operator), false, operand.isInfix()) : operand);
    }

    /** As in yacc, a round goes by its first token. One that has no level goes by its alternative's. */
    public Optional<Precedence.Level> level(Production round, Terminal token) {
        return precedence
                .of(token)
                .or(() -> operands(round)
                        .flatMap(operand -> operand.level().stream())
                        .findFirst());
    }

    /** Whether the round is that of a binary operator. */
    public boolean isInfix(Production round) {
        return operands(round).anyMatch(Operand::isInfix);
    }

    private Stream<Operand> operands(Production production) {
        return production.spans().stream().map(alternatives::get).filter(Objects::nonNull);
    }

    /** An alternative has the level of its {@code %prec}, or else of its last operator that has one. */
    private Operand operandOf(Production alternative, Map<Span, Terminal> precs) {
        List<Symbol> body = alternative.body();
        boolean isInfix = body.size() > 1
                && body.get(0).equals(alternative.head())
                && body.get(body.size() - 1).equals(alternative.head());
        Terminal prec = precs.get(alternative.spans().get(0));
        if (prec != null) {
            return new Operand(precedence.of(prec), false, isInfix);
        }
        for (int i = body.size() - 1; i >= 0 && !precedence.levels().isEmpty(); i--) {
            List<Optional<Precedence.Level>> levels = written.aliasesOf(body.get(i)).stream()
                    .filter(Terminal.class::isInstance)
                    .map(precedence::of)
                    .distinct()
                    .toList();
            boolean isOperator = body.get(i) instanceof Terminal
                    || written.aliasesOf(body.get(i)).stream()
                            .filter(Nonterminal.class::isInstance)
                            .flatMap(rule -> written.productionsOf((Nonterminal) rule).stream())
                            .allMatch(production -> production.body().size() == 1);
            if (isOperator && levels.size() == 1 && levels.get(0).isPresent()) {
                return new Operand(levels.get(0), false, isInfix);
            }
            if (isOperator && levels.size() > 1 && i == body.size() - 2) {
                return new Operand(Optional.empty(), true, isInfix);
            }
        }
        return new Operand(Optional.empty(), false, isInfix);
    }

    /** A call ends its alternative, or stands before the choice whether a shared prefix is all of it. */
    private void findSite(Production production) {
        Grammar lowered = parser.grammar();
        List<Symbol> body = parser.ownBody(production);
        int last = body.size() - 1;
        Optional<Production> ending = Optional.of(production);
        if (last >= 0 && lowered.isHelper(body.get(last), Helper.Kind.SUFFIX)) {
            ending = lowered.productionsOf((Nonterminal) body.get(last--)).stream()
                    .filter(rest -> parser.ownBody(rest).isEmpty())
                    .findFirst();
        }
        if (last < 0
                || parser.isInBrackets(production.head())
                || parser.tail(body.get(last)).isEmpty()) {
            return;
        }
        Symbol callee = body.get(last);
        Item site = new Item(production, last);
        if (written.aliasesOf(callee).contains(lowered.owner(production.head()))) {
            ending.stream().flatMap(this::operands).findFirst().ifPresent(operand -> {
                sites.put(site, operand);
                if (operand.level().isPresent() || operand.goesByOperator()) {
                    climbers.add(callee);
                }
            });
        }
    }
}
