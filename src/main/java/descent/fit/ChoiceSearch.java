package descent.fit;

import descent.grammar.Lesson;
import descent.grammar.Nonterminal;
import descent.lexer.Lexer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the choices under which the grammar derives the samples. From the attempt that got furthest it tries each
 * change that the stop suggests, and goes back to earlier attempts where none helps. A stop that nothing gets past is a
 * mistake: the search then reads on after it, for the directives that the rest calls for.
 */
final class ChoiceSearch {
    private static final int MOST_MISTAKES = 10;

    /** How many attempts in a row are followed up without one getting further. */
    private static final int MOST_SETBACKS = 200;

    /** @param pieces how many pieces of the samples lie before the stop */
    private record Attempt(
            Choices choices,
            Optional<Trials.Stop> stop,
            int pieces,
            double cost,
            @Nullable Attempt parent) {
        int position() {
            return stop.map(Trials.Stop::position).orElse(Integer.MAX_VALUE);
        }

        double worth() {
            return pieces - cost;
        }
    }

    private final Lesson lesson;
    private final Trials trials;
    private final SampleText samples;
    private final OpenTokens open;
    private final Budget budget;
    private final TokenChanges tokens;
    private final Comments comments;
    private final KeywordCase keywordCase;
    private final Set<Integer> mistakes = new HashSet<>();

    ChoiceSearch(Lesson lesson, Trials trials, SampleText samples, OpenTokens open, Budget budget) {
        this.lesson = lesson;
        this.trials = trials;
        this.samples = samples;
        this.open = open;
        this.budget = budget;
        tokens = new TokenChanges(open, samples);
        comments = new Comments(trials, tokens, samples);
        keywordCase = new KeywordCase(samples);
    }

    Choices best(List<Nonterminal> otherStarts) {
        Choices guess = FirstGuess.of(lesson.grammar(), open);
        Choices first = keywordCase.isShorter(guess, trials.lexer(guess)) ? guess.inAnyCase() : guess;
        Attempt best = bestFrom(first, 0);
        for (Nonterminal start : otherStarts) {
            if (best.stop().isPresent()) {
                Attempt other = bestFrom(first.startingAt(start), Change.SUPPORTED);
                best = other.stop().isEmpty() || other.worth() > best.worth() ? other : best;
            }
        }
        while (best.stop().isPresent() && mistakes.size() < MOST_MISTAKES && !budget.isSpent()) {
            mistakes.add(best.position());
            best = bestFrom(best.choices(), 0);
        }
        return best.choices();
    }

    private Attempt bestFrom(Choices first, double cost) {
        Attempt best = attempt(first, trials.lexer(first), cost, null);
        Queue<Attempt> todo = new PriorityQueue<>(Comparator.comparingInt((Attempt attempt) -> -attempt.position())
                .thenComparingDouble(Attempt::cost));
        todo.add(best);
        Set<Choices> tried = new HashSet<>(List.of(first));
        int furthest = -1;
        for (int setbacks = 0; !todo.isEmpty() && setbacks < MOST_SETBACKS; setbacks++) {
            Attempt attempt = todo.remove();
            if (attempt.stop().isEmpty()) {
                if (attempt.cost() <= 1.5 * samples.size() + Change.SUPPORTED) {
                    return attempt;
                }
                continue;
            }
            best = attempt.worth() > best.worth() ? attempt : best;
            setbacks = attempt.position() > furthest ? 0 : setbacks;
            furthest = Math.max(furthest, attempt.position());
            Trials.Stop stop = attempt.stop().get();
            for (Change change : budget.isSpent() ? List.<Change>of() : changes(stop, attempt.choices())) {
                if (!budget.isSpent() && (change.isSupported() || mistakes.isEmpty()) && tried.add(change.choices())) {
                    Lexer lexer = trials.lexer(change.choices());
                    if (trials.passes(stop, lexer)) {
                        Attempt next = attempt(change.choices(), lexer, attempt.cost() + change.cost(), attempt);
                        if (next.position() > attempt.position()) {
                            todo.add(next);
                        }
                    }
                }
            }
        }
        return withFewestStops(best);
    }

    private List<Change> changes(Trials.Stop stop, Choices choices) {
        Lexer lexer = trials.lexer(choices);
        List<Change> changes = new ArrayList<>(comments.at(stop, choices, lexer));
        keywordCase.at(stop, choices, lexer).ifPresent(changes::add);
        changes.addAll(tokens.at(stop, choices, lexer));
        changes.sort(Comparator.comparingDouble(Change::cost));
        return changes;
    }

    /** A change that gets past one stop and causes more further on has bent the tokens to a mistake. It is taken back. */
    private Attempt withFewestStops(Attempt last) {
        Attempt best = last;
        int fewest = last.parent() == null ? 0 : trials.countStops(last.choices());
        Attempt earlier = last.parent();
        for (int n = 0; earlier != null && n < 3; earlier = earlier.parent(), n++) {
            int stops = trials.countStops(earlier.choices());
            if (stops < fewest && !budget.isSpent()) {
                best = earlier;
                fewest = stops;
            }
        }
        return best;
    }

    private Attempt attempt(Choices choices, Lexer lexer, double cost, @Nullable Attempt parent) {
        Optional<Trials.Stop> stop = trials.run(choices, lexer, mistakes);
        return new Attempt(
                choices,
                stop,
                stop.map(at -> samples.piecesBefore(at.position())).orElse(samples.size()),
                cost,
                parent);
    }
}
