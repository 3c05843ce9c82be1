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
            apply(recipe, journal);
            String result = journal.size() == 0 ? text : new Rewriter(text, reading, journal).text();
            return new Transformation(
                    recipe,
                    journal.start(),
                    journal.moves(),
                    result,
                    recipe.kind() == Recipe.Kind.LL1 ? remainder(journal) : Optional.empty());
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

    private static void apply(Recipe recipe, Journal journal) throws Refusal {
        Grammar grammar = journal.start().original();
        if (journal.now().analysis().derivesNothing()) {
            throw new Refusal("The grammar derives nothing: " + grammar.start()
                    + " needs an alternative that comes down to terminals.");
        }
        switch (recipe.kind()) {
            case LL1 -> Ll1Repair.apply(journal);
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
    }

    private static Optional<String> remainder(Journal journal) {
        Analysis analysis = journal.now().analysis();
        return analysis.conflicts().stream().findFirst().map(conflict -> {
            Nonterminal row = conflict.nonterminal();
            String what =
                    (journal.now().visible().contains(row) ? row : journal.ancestor(row)) + " still cannot decide on “"
                            + conflict.lookahead() + "” (" + conflict.kind().label() + ")";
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
