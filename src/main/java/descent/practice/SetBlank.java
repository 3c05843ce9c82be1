package descent.practice;

import descent.analysis.ConstructionRule;
import descent.analysis.FixedPointPasses;
import descent.analysis.SetAddition;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** FIRST or FOLLOW of a nonterminal. As people write it, FIRST has ε where the nonterminal is nullable. */
record SetBlank(ConstructionRule.Phase phase, Nonterminal owner, FeedbackWording wording, FixedPointPasses passes)
        implements Blank {
    @Override
    public String key() {
        return phase.name().toLowerCase(Locale.ROOT) + "." + owner;
    }

    @Override
    public String title() {
        return phase + "(" + owner + ")";
    }

    @Override
    public String answer() {
        String elements = Stream.concat(
                        truth().stream().map(wording::name), wantsEmpty() ? Stream.of(wording.empty()) : Stream.empty())
                .collect(Collectors.joining(", "));
        return elements.isEmpty() ? "∅" : "{ " + elements + " }";
    }

    @Override
    public Feedback check(String typed) {
        TypedSet given = TypedSet.read(typed, wording.parser);
        if (given.stranger().isPresent()) {
            String word = given.stranger().get();
            return Feedback.wrong(
                    wording.grammar.indexOf(new Nonterminal(word)) >= 0
                            ? word + " is a nonterminal, and " + title() + " holds terminals only."
                            : "“" + Prose.excerpt(word) + "” is no terminal of this grammar.");
        }
        List<String> faults = new ArrayList<>();
        missing(given)
                .forEach(
                        addition -> faults.add(wording.quoted(addition.element().orElseThrow()) + " is missing from "
                                + title() + ": " + reason(addition) + "."));
        if (given.hasEmpty() != wantsEmpty()) {
            faults.add(emptyFault());
        }
        given.terminals().stream()
                .filter(terminal -> !truth().contains(terminal))
                .forEach(terminal -> faults.add(
                        wording.quoted(terminal) + " does not belong in " + title() + ": " + whyNot(terminal) + "."));
        return faults.isEmpty()
                ? Feedback.right(title() + " is right.")
                : Feedback.wrong(faults.get(0)
                        + (faults.size() == 1
                                ? ""
                                : " There " + (faults.size() == 2 ? "is " : "are ")
                                        + Prose.count(faults.size() - 1L, "more fault") + " in this set."));
    }

    @Override
    public List<String> hints(String typed) {
        Optional<SetAddition> addition =
                missing(TypedSet.read(typed, wording.parser)).findFirst();
        List<Production> places =
                addition.flatMap(SetAddition::production).map(List::of).orElseGet(this::sources);
        String where = addition.filter(missed -> missed.rule() == ConstructionRule.END_FOLLOWS_START)
                        .isPresent()
                ? "Look at which symbol is the start symbol."
                : places.isEmpty()
                        ? "Look for " + owner + " on the right sides."
                        : "Look at " + wording.productions(places) + ".";
        String rule = addition.map(SetAddition::rule)
                .map(applied -> switch (applied) {
                    case END_FOLLOWS_START -> "The end of input follows the start symbol.";
                    case FIRST_OF_REST -> "In A → α B β, the terminals of FIRST(β) follow B.";
                    case FOLLOW_OF_HEAD -> "In A → α B β where β is empty or can vanish, all of FOLLOW(A) follows B.";
                    default -> "";
                })
                .filter(text -> !text.isEmpty())
                .orElse(
                        isFirst()
                                ? "FIRST(A) has the terminals of FIRST of each alternative's first symbol, and of the next wherever those before it can vanish. It has "
                                        + wording.empty() + " if A is nullable."
                                : "In A → α B β, the terminals of FIRST(β) follow B, and so does FOLLOW(A) if β can vanish. Nothing else does.");
        return List.of(where, rule, title() + " = " + answer());
    }

    private boolean isFirst() {
        return phase == ConstructionRule.Phase.FIRST;
    }

    private Set<Terminal> truth() {
        return isFirst()
                ? wording.analysis.first().of(owner)
                : wording.analysis.follow().of(owner);
    }

    private boolean wantsEmpty() {
        return isFirst() && wording.analysis.nullable().of(owner);
    }

    /** The most direct first. */
    private Stream<SetAddition> missing(TypedSet given) {
        return truth().stream()
                .filter(terminal -> !given.terminals().contains(terminal))
                .map(terminal -> passes.reason(phase, owner, terminal).orElseThrow())
                .sorted(Comparator.comparingLong(addition -> addition.chain().count()));
    }

    /** The productions that can add to the set. */
    private List<Production> sources() {
        return isFirst()
                ? wording.grammar.productionsOf(owner)
                : wording.grammar.productions().stream()
                        .filter(production -> production.body().contains(owner))
                        .toList();
    }

    private String reason(SetAddition addition) {
        if (addition.production().isEmpty()) {
            return owner + " is the start symbol";
        }
        Production production = addition.production().get();
        List<Symbol> body = production.body();
        String in = "in " + wording.production(production) + ", ";
        if (isFirst()) {
            Symbol leader = body.get(addition.at());
            return in
                    + (addition.at() == 0 ? "" : wording.body(body.subList(0, addition.at())) + " can vanish, so ")
                    + (leader instanceof Terminal
                            ? "it comes first"
                            : leader + " comes first, and it is in FIRST(" + leader + ")");
        }
        List<Symbol> rest = body.subList(addition.at() + 1, body.size());
        if (addition.rule() == ConstructionRule.FOLLOW_OF_HEAD) {
            return in + owner
                    + (rest.isEmpty()
                            ? " comes last"
                            : " is followed only by " + wording.body(rest) + ", which can vanish")
                    + ", so it is followed by all of FOLLOW(" + production.head() + ")";
        }
        return in
                + (rest.get(0) instanceof Terminal
                        ? "it comes right after " + owner
                        : owner + " is followed by " + wording.body(rest) + ", which can start with it");
    }

    private String whyNot(Terminal terminal) {
        if (sources().isEmpty()) {
            return owner + " stands on no right side";
        }
        boolean isInOther = (isFirst()
                        ? wording.analysis.follow().of(owner)
                        : wording.analysis.first().of(owner))
                .contains(terminal);
        return (isFirst() ? "it cannot come first in " : "it cannot come after " + owner + " by way of ")
                + wording.productions(sources()).replaceFirst(" and (?!.* and )", " or ")
                + (isInOther
                        ? ". It is in " + (isFirst() ? "FOLLOW(" : "FIRST(") + owner + "), which is another matter"
                        : "");
    }

    private String emptyFault() {
        if (!isFirst()) {
            return wording.empty() + " is never in a FOLLOW set, which holds terminals and the end of input.";
        }
        return wording.empty() + (wantsEmpty() ? " is missing from " : " does not belong in ") + title() + ": "
                + wording.nullability(owner, passes) + ".";
    }
}
