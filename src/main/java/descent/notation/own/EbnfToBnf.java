package descent.notation.own;

import descent.grammar.Alternative;
import descent.grammar.Grammar;
import descent.grammar.Helper;
import descent.grammar.Nonterminal;
import descent.grammar.Rule;
import descent.grammar.Symbol;
import descent.grammar.Term;
import descent.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/** Rewrites EBNF as plain BNF. Written productions keep their order, and the helpers' follow them. */
public final class EbnfToBnf {
    /** A helper whose productions are still to be added. */
    private record Pending(Nonterminal name, Nonterminal owner, Term.Group group) {}

    private final Grammar.Builder builder;
    private final Queue<Pending> pending = new ArrayDeque<>();

    private EbnfToBnf(List<Rule> rules) {
        List<Symbol> symbols = new ArrayList<>();
        for (Rule rule : rules) {
            symbols.add(rule.head());
            Term.uses(rule.alternatives()).forEach(use -> symbols.add(use.symbol()));
        }
        builder = new Grammar.Builder(symbols);
    }

    public static Grammar of(List<Rule> rules, Nonterminal start) {
        EbnfToBnf expansion = new EbnfToBnf(rules);
        rules.forEach(rule -> expansion.add(rule.head(), rule.head(), rule.alternatives(), List.of()));
        while (!expansion.pending.isEmpty()) {
            expansion.expand(expansion.pending.remove());
        }
        return expansion.builder.build(start);
    }

    private void expand(Pending helper) {
        Nonterminal name = helper.name();
        Term.Group group = helper.group();
        List<Span> whole = List.of(group.span());
        switch (group.times()) {
            case ONCE -> add(name, helper.owner(), group.alternatives(), List.of());
            case OPTIONAL, ZERO_OR_MORE -> {
                add(
                        name,
                        helper.owner(),
                        group.alternatives(),
                        group.times() == Term.Times.OPTIONAL ? List.of() : List.of(name));
                builder.add(name, List.of(), whole);
            }
            case ONE_OR_MORE -> {
                Nonterminal again = builder.fresh(new Helper(Helper.Kind.AGAIN, helper.owner(), group.span()));
                add(name, helper.owner(), group.alternatives(), List.of(again));
                builder.add(again, List.of(name), whole);
                builder.add(again, List.of(), whole);
            }
        }
    }

    private void add(Nonterminal head, Nonterminal owner, List<Alternative> alternatives, List<Symbol> tail) {
        for (Alternative alternative : alternatives) {
            List<Symbol> body = new ArrayList<>();
            append(alternative, owner, body);
            body.addAll(tail);
            builder.add(head, body, List.of(alternative.span()));
        }
    }

    private void append(Alternative alternative, Nonterminal owner, List<Symbol> body) {
        for (Term term : alternative.terms()) {
            if (term instanceof Term.Use use) {
                body.add(use.symbol());
            } else if (term instanceof Term.Group group) {
                if (group.times() == Term.Times.ONCE && group.alternatives().size() == 1) {
                    append(group.alternatives().get(0), owner, body);
                } else {
                    body.add(helper(group, owner));
                }
            }
        }
    }

    private Nonterminal helper(Term.Group group, Nonterminal owner) {
        Helper.Kind kind = switch (group.times()) {
            case ONCE -> Helper.Kind.GROUP;
            case OPTIONAL -> Helper.Kind.OPTION;
            case ZERO_OR_MORE -> Helper.Kind.LOOP;
            case ONE_OR_MORE -> Helper.Kind.REPEAT;
        };
        Nonterminal name = builder.fresh(new Helper(kind, owner, group.span()));
        pending.add(new Pending(name, owner, group));
        return name;
    }
}
