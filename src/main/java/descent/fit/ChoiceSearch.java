package descent.fit;

import descent.fit.words.Meaning;
import descent.fit.words.SampleText;
import descent.fit.words.Shape;
import descent.grammar.Lesson;
import descent.grammar.Nonterminal;
import descent.grammar.Terminal;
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

    /**
     * @param pieces how many pieces of the samples lie before the stop
     * @param doubt the part of the cost that is for guesses
     * @param beforeGuess the attempt from which the latest guess was made
     */
    private record Attempt(
            Choices choices,
            Optional<Trials.Stop> stop,
            int pieces,
            double cost,
            double doubt,
            @Nullable Attempt beforeGuess) {
        int position() {
            return stop.map(Trials.Stop::position).orElse(Integer.MAX_VALUE);
        }

        /** A guess must explain more of the samples than it costs. What has support need only get further. */
        boolean beats(Attempt other) {
            double lead = (pieces - doubt) - (other.pieces - other.doubt);
            return lead == 0 ? doubt <= other.doubt && position() > other.position() : lead > 0;
        }
    }

    private final Lesson lesson;
    private final Trials trials;
    private final SampleText samples;
    private final OpenTokens open;
    private final Budget budget;

    private final SpareTokens spare;
    private final Comments comments;
    private final KeywordCase keywordCase;
    private final Set<Integer> mistakes = new HashSet<>();

    ChoiceSearch(Lesson lesson, Trials trials, SampleText samples, OpenTokens open, Budget budget) {
        this.lesson = lesson;
        this.trials = trials;
        this.samples = samples;
        this.open = open;
        this.budget = budget;

        spare = new SpareTokens(lesson, budget);
        comments = new Comments(trials, open, spare, samples);
        keywordCase = new KeywordCase(samples);
    }

    Choices best(List<Nonterminal> otherStarts) {
        Choices guess = withoutSpareLineEnds(FirstGuess.of(lesson.grammar(), open));
        Choices first = keywordCase.isShorter(guess, trials.lexer(guess)) ? guess.inAnyCase() : guess;
        Attempt best = bestFrom(first);
        for (Nonterminal start : otherStarts) {
            if (best.stop().isPresent()) {
                Attempt other = bestFrom(first.startingAt(start));
                best = other.stop().isEmpty() || other.beats(best) ? other : best;
            }
        }
        while (best.stop().isPresent() && mistakes.size() < MOST_MISTAKES && !budget.isSpent()) {
            mistakes.add(best.position());
            best = bestFrom(best.choices());
        }
        return best.choices();
    }

    /** A NEWLINE that only ends a comment must not make a token of every line end. */
    private Choices withoutSpareLineEnds(Choices guess) {
        Choices result = guess;
        for (Terminal terminal : guess.tokens().keySet()) {
            if (guess.of(terminal).has(Shape.Kind.LINE_END) && !spare.isCode(terminal, guess.start())) {
                result = result.with(terminal, Meaning.NOTHING);
            }
        }
        return result;
    }

    private Attempt bestFrom(Choices first) {
        Attempt best = attempt(new Change(first, 0), trials.lexer(first), null);
        Queue<Attempt> todo = new PriorityQueue<>(Comparator.comparingInt((Attempt attempt) -> -attempt.position())
                .thenComparingDouble(Attempt::cost));
        todo.add(best);
        Set<Choices> tried = new HashSet<>(List.of(first));
        int furthest = -1;
        for (int setbacks = 0; !todo.isEmpty() && setbacks < MOST_SETBACKS; setbacks++) {
            Attempt attempt = todo.remove();
            if (attempt.stop().isEmpty()) {
                if (attempt.doubt() <= Change.HINTED * samples.size()) {
                    return attempt;
                }
                continue;
            }
            best = attempt.beats(best) ? attempt : best;
            setbacks = attempt.position() > furthest ? 0 : setbacks;
            furthest = Math.max(furthest, attempt.position());
            Trials.Stop stop = attempt.stop().get();
            for (Change change : budget.isSpent() ? List.<Change>of() : changes(stop, attempt.choices())) {
                if (!budget.isSpent() && (change.isSupported() || mistakes.isEmpty()) && tried.add(change.choices())) {
                    Lexer lexer = trials.lexer(change.choices());
                    if (change.prepares() || trials.passes(stop, lexer)) {
                        Attempt next = attempt(change, lexer, attempt);
                        if (next.position() >= attempt.position() + (change.prepares() ? 0 : 1)) {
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
        spare.skipping(stop, samples.texts().get(stop.sample()), choices).ifPresent(changes::add);
        keywordCase.at(stop, choices, lexer).ifPresent(changes::add);
        changes.addAll(keywordCase.forPatterns(stop, choices, lesson.lexicon()));
        for (int back = 0; back < stop.recent().size(); back++) {
            StopPlace place = StopPlace.of(stop, back, samples.texts().get(stop.sample()), choices, lexer, open);
            changes.addAll(NamedChanges.at(place, samples));
            changes.addAll(GuessedChanges.at(place, samples));
        }
        changes.sort(Comparator.comparingDouble(Change::cost));
        return changes;
    }

    /** A guess that gets past one stop and causes more further on has bent the tokens to a mistake. It is taken back. */
    private Attempt withFewestStops(Attempt last) {
        Attempt earlier = last.beforeGuess();
        return earlier != null
                        && trials.countStops(earlier.choices()) < trials.countStops(last.choices())
                        && !budget.isSpent()
                ? earlier
                : last;
    }

    private Attempt attempt(Change change, Lexer lexer, @Nullable Attempt from) {
        Optional<Trials.Stop> stop = trials.run(change.choices(), lexer, mistakes);
        int pieces = stop.map(at -> samples.piecesBefore(at.position())).orElse(samples.size());
        if (from == null) {
            return new Attempt(change.choices(), stop, pieces, 0, 0, null);
        }
        double cost = from.cost() + change.cost();
        return change.isSupported()
                ? new Attempt(change.choices(), stop, pieces, cost, from.doubt(), from.beforeGuess())
                : new Attempt(change.choices(), stop, pieces, cost, from.doubt() + change.cost(), from);
    }
}
