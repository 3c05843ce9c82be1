package descent.transform;

import descent.analysis.Analysis;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.source.RefusalException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Rewrites a rule with declared precedence as one rule a level, like the textbook's expression, term and factor. The
 * language stays the same. So does the grouping, unless a loose operator may stand inside a tighter one's operand, as in
 * {@code a * not b + c}. No such ladder says that, so there the rules keep both trees, and put the declared one first.
 */
final class PrecedenceLayering {
    private final Nonterminal head;
    private final List<List<Symbol>> primaries = new ArrayList<>();
    private final List<OperatorAlternatives.Operator> prefixes = new ArrayList<>();

    /** The operators that follow an operand, loosest first. The rung past the last holds the primaries. */
    private final List<List<OperatorAlternatives.Operator>> rungs = new ArrayList<>();

    private final List<Nonterminal> names = new ArrayList<>();
    private final Map<Nonterminal, List<List<Symbol>>> rules = new LinkedHashMap<>();
    private final List<OperatorAlternatives.Operator> misfits = new ArrayList<>();

    /** The tightest rung that is an operand. Only a prefix operator over this one can be reached from every operand. */
    private final int tightest;

    private Optional<Nonterminal> signed = Optional.empty();

    private PrecedenceLayering(Nonterminal head, OperatorAlternatives operators, Analysis analysis)
            throws RefusalException {
        this.head = head;
        List<OperatorAlternatives.Operator> all = new ArrayList<>();
        for (Production production : analysis.grammar().productionsOf(head)) {
            if (OperatorAlternatives.isOperator(production)) {
                all.addAll(operators.of(production, analysis));
            } else if (!production.body().equals(List.of(head))) {
                primaries.add(production.body());
            }
        }
        Map<Integer, List<OperatorAlternatives.Operator>> byStrength = new TreeMap<>();
        all.forEach(operator -> (operator.isPrefix()
                        ? prefixes
                        : byStrength.computeIfAbsent(operator.strength().getAsInt(), strength -> new ArrayList<>()))
                .add(operator));
        rungs.addAll(byStrength.values());
        joinPostfixRungs(all);
        tightest = all.stream().mapToInt(this::operandRung).max().orElseThrow();
    }

    /** Gives what to say if the grouping could not be written exactly. */
    static Optional<String> apply(MoveLog log, OperatorAlternatives operators) throws RefusalException {
        Optional<String> caveat = Optional.empty();
        List<Nonterminal> ranked = operators.rankedRules();
        if (ranked.isEmpty()) {
            return caveat;
        }
        Analysis analysis = new Analysis(log.start().original());
        for (Nonterminal head : ranked) {
            PrecedenceLayering layering = new PrecedenceLayering(head, operators, analysis);
            if (!layering.primaries.isEmpty()) {
                layering.write(log);
                caveat = caveat.or(layering::caveat);
            }
        }
        return caveat;
    }

    /** Postfix operators need no rule of their own unless some operand stops short of them. */
    private void joinPostfixRungs(List<OperatorAlternatives.Operator> all) {
        for (int i = rungs.size() - 2; i >= 0; i--) {
            int next = i + 1;
            if (rungs.get(i).stream().allMatch(operator -> operator.operand().isEmpty())
                    && rungs.get(next).stream().allMatch(OperatorAlternatives.Operator::chains)
                    && all.stream().noneMatch(operator -> operandRung(operator) == next)) {
                rungs.get(i).addAll(rungs.remove(next));
            }
        }
    }

    /** The loosest rung that the operator's last operand takes; -1 if it has no such operand. */
    private int operandRung(OperatorAlternatives.Operator operator) {
        return operator.operand().isEmpty()
                ? -1
                : (int) rungs.stream()
                        .takeWhile(rung -> rung.get(0).strength().getAsInt()
                                < operator.operand().getAsInt())
                        .count();
    }

    private void write(MoveLog log) throws RefusalException {
        Map<Boolean, List<OperatorAlternatives.Operator>> byFit =
                prefixes.stream().collect(Collectors.partitioningBy(prefix -> operandRung(prefix) == tightest));
        List<OperatorAlternatives.Operator> fitting = byFit.getOrDefault(true, List.of());
        name(log, !fitting.isEmpty());
        signed.ifPresent(name -> {
            fitting.forEach(prefix -> add(name, List.of(), prefix));
            rules.computeIfAbsent(name, key -> new ArrayList<>()).add(List.of(names.get(tightest)));
        });
        for (int rung = 0; rung < rungs.size(); rung++) {
            writeRung(rung);
        }
        Nonterminal last = names.get(rungs.size());
        for (OperatorAlternatives.Operator loose : byFit.getOrDefault(false, List.of())) {
            misfits.add(0, loose);
            add(last, List.of(), loose);
        }
        rules.computeIfAbsent(last, key -> new ArrayList<>()).addAll(primaries);
        List<Nonterminal> subjects = List.copyOf(rules.keySet());
        dropSpentSigns(log.now());
        log.change(TransformMove.Kind.LAYER, subjects, rules);
    }

    private void name(MoveLog log, boolean hasPrefixRule) {
        Nonterminal previous = null;
        for (int rung = 0; rung <= rungs.size(); rung++) {
            for (int count = hasPrefixRule && rung == tightest ? 2 : 1; count > 0; count--) {
                previous = previous == null ? head : log.numbered(head, previous);
                rules.put(previous, new ArrayList<>());
                if (count == 2) {
                    signed = Optional.of(previous);
                } else {
                    names.add(previous);
                }
            }
        }
    }

    private void writeRung(int rung) {
        Nonterminal name = names.get(rung);
        Nonterminal next = operand(rung + 1);
        List<OperatorAlternatives.Operator> own = rungs.get(rung);
        boolean leansRight = own.stream().allMatch(operator -> operandRung(operator) == rung);
        int reach = rung + 1;
        for (OperatorAlternatives.Operator operator : own) {
            // After a postfix operator, or an operand that stops short, the tighter operators may still come.
            int stop = operator.operand().isEmpty() ? rungs.size() : operandRung(operator);
            reach = Math.max(reach, stop);
            if (!leansRight && stop != rung + 1) {
                misfits.add(operator);
            }
            add(name, List.of(leansRight || !operator.chains() ? next : name), operator);
        }
        rungs.subList(rung + 1, reach).stream()
                .flatMap(List::stream)
                .forEach(tighter -> add(name, List.of(name), tighter));
        rules.computeIfAbsent(name, key -> new ArrayList<>()).add(List.of(next));
    }

    private void add(Nonterminal rule, List<Symbol> left, OperatorAlternatives.Operator operator) {
        List<Symbol> right = operator.operand().isEmpty() ? List.of() : List.of(operand(operandRung(operator)));
        rules.computeIfAbsent(rule, key -> new ArrayList<>())
                .add(ProductionBodies.join(ProductionBodies.join(left, operator.sign()), right));
    }

    private Nonterminal operand(int rung) {
        return rung == tightest ? signed.orElse(names.get(rung)) : names.get(rung);
    }

    /** A rule that only listed signs has been written out. */
    private void dropSpentSigns(IntermediateGrammar before) {
        Map<Nonterminal, List<List<Symbol>>> after = new LinkedHashMap<>(before.rules());
        after.putAll(rules);
        List<Nonterminal> unreachable = before.analysis().unreachable();
        Set<Symbol> stillUsed = unreachable.stream()
                .flatMap(rule -> after.getOrDefault(rule, List.of()).stream())
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        if (!unreachable.contains(head)) {
            new IntermediateGrammar(before.lesson(), after, before.folded())
                    .analysis().unreachable().stream()
                            .filter(rule -> !unreachable.contains(rule) && !stillUsed.contains(rule))
                            .forEach(rule -> rules.put(rule, List.of()));
        }
    }

    private Optional<String> caveat() {
        return misfits.stream().findFirst().map(misfit -> {
            String written = misfit.body().stream().map(Symbol::name).collect(Collectors.joining(" "));
            String why = misfit.isPrefix()
                    ? "may stand in the operand of an operator that binds tighter"
                    : misfit.operand().isEmpty()
                            ? "may be followed by an operator that binds tighter"
                            : "does not have one level for both its sides";
            return "The grouping of " + head + " cannot be written exactly as one rule a level, since “" + written
                    + "” "
                    + why + ". The new rules have the same language, but some inputs have two trees."
                    + " A parser that makes each operand as long as it can finds the declared one.";
        });
    }
}
