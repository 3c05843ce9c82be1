package descent.notation.checks;

import descent.analysis.ProductiveSymbols;
import descent.grammar.Grammar;
import descent.grammar.Lesson;
import descent.grammar.Nonterminal;
import descent.grammar.Rule;
import descent.grammar.Term;
import descent.grammar.Terminal;
import descent.notation.loose.clues.SimilarNames;
import descent.notation.loose.clues.StartSymbolGuess;
import descent.notation.loose.clues.TokenNameHints;
import descent.notation.remarks.Doubt;
import descent.notation.remarks.Penalty;
import descent.notation.remarks.Remarks;
import descent.source.Prose;
import descent.source.QuickFix;
import descent.source.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Weighs a reading by whether its rules are reachable and productive. Exercises have useless rules on purpose, so a text in
 * Descent's own notation is given more benefit of the doubt than one that needed guesses.
 */
public final class UselessRulesScore {
    /** Each is compared with every terminal. */
    private static final int MOST_COMPARED = 20;

    private final Lesson lesson;
    private final Grammar grammar;
    private final Remarks remarks;

    public UselessRulesScore(Lesson lesson, Remarks remarks) {
        this.lesson = lesson;
        this.grammar = lesson.grammar();
        this.remarks = remarks;
    }

    /** A file that names its start symbol, or is a lesson, may well mean to leave rules out. */
    public void weigh(boolean isStartChosen) {
        Set<Nonterminal> reached = StartSymbolGuess.reach(grammar, grammar.start(), new HashSet<>());
        List<Nonterminal> unreachable = grammar.written().stream()
                .filter(name -> !reached.contains(name))
                .toList();
        remarks.weigh(Penalty.UNREACHABLE_RULE, isStartChosen ? unreachable.size() : fewestUnreachable(unreachable));
        unreachable.stream().limit(MOST_COMPARED).forEach(name -> doubtSpelling(name, reached));
        if (!isStartChosen) {
            doubtUnreachable(unreachable);
            doubtLooseEnds(unreachable, reached);
        }
        weighUnproductive();
    }

    /** From the best start symbol, so that no reading wins on another question just because it starts elsewhere. */
    private int fewestUnreachable(List<Nonterminal> unreachable) {
        return Stream.concat(
                        StartSymbolGuess.root(grammar).stream(),
                        unreachable.stream()
                                .filter(name -> StartSymbolGuess.isCustomary(name.name()))
                                .limit(1))
                .map(start -> StartSymbolGuess.reach(grammar, start, new HashSet<>()))
                .mapToInt(reached -> (int) grammar.written().stream()
                        .filter(name -> !reached.contains(name))
                        .count())
                .reduce(unreachable.size(), Math::min);
    }

    /** A rule that nothing reaches, and a terminal with nearly its name, are one symbol spelt in two ways. */
    private void doubtSpelling(Nonterminal lost, Set<Nonterminal> reached) {
        Optional<Term.Use> slip = grammar.terminals().stream()
                .filter(terminal -> lesson.lexicon().named().contains(terminal)
                        && SimilarNames.areNear(terminal.spelling(), lost.name()))
                .findFirst()
                .flatMap(terminal -> lesson.rules().stream()
                        .filter(rule -> reached.contains(rule.head()))
                        .flatMap(rule -> Term.uses(rule.alternatives()))
                        .filter(use -> use.symbol().equals(terminal))
                        .findFirst());
        slip.ifPresent(use -> {
            String name = Prose.excerpt(lost.name());
            remarks.weigh(Penalty.LOST_RULE, 1);
            remarks.doubt(new Doubt(
                    Doubt.Kind.MISSPELT,
                    use.span(),
                    Prose.excerpt(use.symbol().name()) + " has no rule, so it is read as a terminal.",
                    "Did you mean " + name + "? Its rule is never reached.",
                    new QuickFix.Edit(
                            "Change it to " + name,
                            lesson.rules().stream()
                                    .flatMap(rule -> Term.uses(rule.alternatives()))
                                    .filter(other -> other.symbol().equals(use.symbol()))
                                    .map(Term.Use::span)
                                    .distinct()
                                    .map(span -> new QuickFix.Change(span, lost.name()))
                                    .toList())));
        });
    }

    /** Where one rule is never reached and another name lacks its rule, the text has come apart between them. */
    private void doubtLooseEnds(List<Nonterminal> unreachable, Set<Nonterminal> reached) {
        if (unreachable.isEmpty() || remarks.isToolFormat()) {
            return;
        }
        lesson.rules().stream()
                .filter(rule ->
                        reached.contains(rule.head()) && rule.head().name().startsWith("<"))
                .flatMap(rule -> Term.uses(rule.alternatives()))
                .filter(use -> use.symbol() instanceof Terminal terminal
                        && terminal.spelling().matches("<.{2,80}>")
                        && !TokenNameHints.suggestsToken(terminal.spelling())
                        && TokenNameHints.isInCapitals(terminal.spelling())
                                == TokenNameHints.isInCapitals(grammar.start().name())
                        && lesson.lexicon().tokens().stream()
                                .noneMatch(token -> token.type().equals(terminal)))
                .findFirst()
                .ifPresent(use -> remarks.doubt(new Doubt(
                        Doubt.Kind.UNREACHABLE,
                        use.span(),
                        Prose.excerpt(use.symbol().name()) + " has no rule, while the rule for "
                                + Prose.excerpt(unreachable.get(0).name()) + " is never reached.",
                        "Check the names, or give it a %token line if it is a token.")));
    }

    private void doubtUnreachable(List<Nonterminal> unreachable) {
        int count = unreachable.size();
        int all = grammar.written().size();
        Optional<Nonterminal> root = StartSymbolGuess.root(grammar);
        boolean isMost = count >= 3 && count * 2 > all;
        boolean isSuspect =
                remarks.isForeign() ? root.isPresent() || (count > 1 && count * 5 > all) : root.isPresent() && all > 3;
        if (isMost || isSuspect) {
            remarks.doubt(new Doubt(
                    Doubt.Kind.UNREACHABLE,
                    place(unreachable.get(0)),
                    Prose.number(count) + " of the " + Prose.count(all, "nonterminal") + " cannot be reached from "
                            + Prose.excerpt(grammar.start().name()) + ".",
                    root.map(name -> "Only " + Prose.excerpt(name.name())
                                    + " reaches every rule: make it the start symbol with %start.")
                            .orElse("Name the start symbol with %start, or look for the rule that should use "
                                    + Prose.excerpt(unreachable.get(0).name()) + "."),
                    root.filter(any -> !remarks.isToolFormat()).map(StartSymbolGuess::startAt).stream()
                            .toList()));
        }
    }

    private void weighUnproductive() {
        Set<Nonterminal> productive = ProductiveSymbols.productive(grammar);
        List<Nonterminal> endless = grammar.written().stream()
                .filter(name -> !productive.contains(name))
                .toList();
        remarks.weigh(Penalty.UNPRODUCTIVE_RULE, endless.size());
        if (remarks.isForeign() && !endless.isEmpty()) {
            Nonterminal last = endless.get(endless.size() - 1);
            remarks.doubt(new Doubt(
                    Doubt.Kind.UNPRODUCTIVE,
                    place(last),
                    "As it is read, " + Prose.excerpt(last.name()) + " never comes down to terminals.",
                    "Check that each of its alternatives has a bar before it, and that an empty one is written ε."));
        }
    }

    private Span place(Nonterminal name) {
        return lesson.rules().stream()
                .filter(rule -> rule.head().equals(name))
                .map(Rule::headSpan)
                .findFirst()
                .orElseThrow();
    }
}
