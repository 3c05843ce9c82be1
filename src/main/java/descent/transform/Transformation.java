package descent.transform;

import descent.analysis.Ambiguity;
import descent.analysis.Analysis;
import descent.analysis.Language;
import descent.grammar.Grammar;
import descent.grammar.Lesson;
import descent.grammar.Nonterminal;
import descent.grammar.Terminal;
import descent.notation.LessonReader;
import descent.notation.Reading;
import descent.source.Prose;
import descent.source.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A recipe carried out on a grammar file.
 *
 * @param text the file afterwards; as it was, if there are no moves
 * @param trouble why it was refused, or what it could not mend
 */
public record Transformation(Recipe recipe, Draft start, List<Move> moves, String text, Optional<String> trouble) {
    /** Takes a text that can be read. */
    public static Transformation of(String text, Recipe recipe) {
        Reading reading = LessonReader.read(text);
        Lesson lesson = reading.lesson().orElseThrow();
        Journal journal = new Journal(lesson);
        try {
            Operators operators = new Operators(lesson);
            Optional<String> caveat = apply(recipe, journal, operators);
            boolean isChanged = journal.size() > 0;
            String result = isChanged ? new Rewriter(text, reading, journal, operators).text() : text;
            List<String> troubles = Stream.of(
                            caveat,
                            isChanged && !lesson.precedence().levels().isEmpty()
                                    ? Grouping.loss(journal, operators)
                                    : Optional.<String>empty(),
                            recipe.kind() == Recipe.Kind.LL1
                                    ? remainder(journal, caveat.isEmpty())
                                    : Optional.<String>empty())
                    .flatMap(Optional::stream)
                    .toList();
            return new Transformation(
                    recipe,
                    journal.start(),
                    journal.moves(),
                    result,
                    troubles.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", troubles)));
        } catch (Refusal refusal) {
            return new Transformation(
                    recipe,
                    journal.start(),
                    List.of(),
                    text,
                    Optional.of(refusal.getMessage() + " It is left as it is."));
        }
    }

    /** The grammar after that many moves. */
    public Draft after(int count) {
        return count == 0 ? start : moves.get(count - 1).after();
    }

    /** Gives what to say if declared precedence could not be kept exactly. */
    private static Optional<String> apply(Recipe recipe, Journal journal, Operators operators) throws Refusal {
        Grammar grammar = journal.start().original();
        if (journal.now().analysis().derivesNothing()) {
            throw new Refusal("The grammar derives nothing: " + grammar.start()
                    + " needs an alternative that comes down to terminals.");
        }
        Optional<String> caveat = recipe.kind() == Recipe.Kind.LL1 || recipe.kind() == Recipe.Kind.LEFT_RECURSION
                ? Layering.apply(journal, operators)
                : Optional.empty();
        switch (recipe.kind()) {
            case LL1 -> Ll1Repair.apply(journal, caveat.isEmpty());
            case LEFT_RECURSION -> LeftRecursionRemoval.apply(journal);
            case LEFT_FACTOR -> LeftFactoring.apply(journal);
            case CLEAN -> Cleaning.apply(journal);
            case BNF -> {
                for (Nonterminal written : grammar.written()) {
                    journal.expand(written);
                }
            }
            case SUBSTITUTE -> {
                Nonterminal target = new Nonterminal(recipe.symbol());
                if (!grammar.written().contains(target)) {
                    throw new Refusal("The grammar has no rule for " + Prose.excerpt(recipe.symbol()) + ".");
                }
                Substitution.everywhere(journal, target);
            }
        }
        return caveat;
    }

    private static Optional<String> remainder(Journal journal, boolean needsReason) {
        Analysis analysis = journal.now().analysis();
        return analysis.conflicts().stream().findFirst().map(conflict -> {
            Nonterminal row = conflict.nonterminal();
            String what =
                    (journal.now().visible().contains(row) ? row : journal.ancestor(row)) + " still cannot decide on “"
                            + conflict.lookahead() + "” (" + conflict.kind().label() + ")";
            if (!needsReason) {
                return "Not LL(1): " + what + ".";
            }
            String why = Ambiguity.search(new Language(analysis.grammar(), Language.USUAL_BUDGET))
                    .witness()
                    .map(witness -> "The grammar is ambiguous, since “"
                            + witness.sentence().stream().map(Terminal::name).collect(Collectors.joining(" "))
                            + "” has two trees, and no ambiguous grammar is LL(1).")
                    .orElse(
                            "Substituting and factoring only move the conflict further on; the language may need more lookahead, or another grammar.");
            return "Not LL(1): " + what
                    + (analysis.conflicts().size() > 1
                            ? ", among " + analysis.conflicts().size() + " conflicts. "
                            : ". ")
                    + why;
        });
    }
}
