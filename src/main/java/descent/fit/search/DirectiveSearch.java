package descent.fit.search;

import descent.analysis.language.SearchBudget;
import descent.fit.words.SampleText;
import descent.fit.words.TokenMeaning;
import descent.fit.words.TokenShape;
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
 * Looks for the directives under which the grammar derives the samples. From the attempt that got furthest it tries each
 * change that the stop suggests, and goes back to earlier attempts where none helps. A stop that nothing gets past is a
 * mistake: the search then reads on after it, for the directives that the rest calls for.
 */
public final class DirectiveSearch {
    private static final int MOST_MISTAKES = 10;

    /** How many attempts in a row are followed up without one getting further. */
    private static final int MOST_SETBACKS = 200;

    /**
     * @param pieces how many pieces of the samples lie before the stop
     * @param doubt the part of the cost that is for guesses
     * @param beforeGuess the attempt from which the latest guess was made
     */
    private record Attempt(
            DirectiveSet directives,
            Optional<SampleRunner.Stop> stop,
            int pieces,
            double cost,
            double doubt,
            @Nullable Attempt beforeGuess) {
        int position() {
            return stop.map(SampleRunner.Stop::position).orElse(Integer.MAX_VALUE);
        }

        /** A guess must explain more of the samples than it costs. What has support need only get further. */
        boolean beats(Attempt other) {
            double lead = (pieces - doubt) - (other.pieces - other.doubt);
            return lead == 0 ? doubt <= other.doubt && position() > other.position() : lead > 0;
        }
    }

    private final Lesson lesson;
    private final SampleRunner runner;
    private final SampleText samples;
    private final UndefinedTokens open;
    private final SearchBudget budget;

    private final UnusedTokens spare;
    private final CommentChanges comments;
    private final KeywordCase keywordCase;
    private final Set<Integer> mistakes = new HashSet<>();

    public DirectiveSearch(
            Lesson lesson, SampleRunner runner, SampleText samples, UndefinedTokens open, SearchBudget budget) {
        this.lesson = lesson;
        this.runner = runner;
        this.samples = samples;
        this.open = open;
        this.budget = budget;

        spare = new UnusedTokens(lesson, budget);
        comments = new CommentChanges(runner, open, spare, samples);
        keywordCase = new KeywordCase(samples);
    }

    public DirectiveSet best(List<Nonterminal> otherStarts) {
        DirectiveSet guess = withoutSpareLineEnds(InitialGuess.of(lesson.grammar(), open));
        DirectiveSet first = keywordCase.isShorter(guess, runner.lexer(guess)) ? guess.inAnyCase() : guess;
        Attempt best = bestFrom(first);
        for (Nonterminal start : otherStarts) {
            if (best.stop().isPresent()) {
                Attempt other = bestFrom(first.startingAt(start));
                best = other.stop().isEmpty() || other.beats(best) ? other : best;
            }
        }
        while (best.stop().isPresent() && mistakes.size() < MOST_MISTAKES && !budget.isSpent()) {
            mistakes.add(best.position());
            best = bestFrom(best.directives());
        }
        return best.directives();
    }

    /** A NEWLINE that only ends a comment must not make a token of every line end. */
    private DirectiveSet withoutSpareLineEnds(DirectiveSet guess) {
        DirectiveSet result = guess;
        for (Terminal terminal : guess.tokens().keySet()) {
            if (guess.of(terminal).has(TokenShape.Kind.LINE_END) && !spare.isCode(terminal, guess.start())) {
                result = result.with(terminal, TokenMeaning.NOTHING);
            }
        }
        return result;
    }

    private Attempt bestFrom(DirectiveSet first) {
        Attempt best = attempt(new CandidateChange(first, 0), runner.lexer(first), null);
        Queue<Attempt> todo = new PriorityQueue<>(Comparator.comparingInt((Attempt attempt) -> -attempt.position())
                .thenComparingDouble(Attempt::cost));
        todo.add(best);
        Set<DirectiveSet> tried = new HashSet<>(List.of(first));
        int furthest = -1;
        for (int setbacks = 0; !todo.isEmpty() && setbacks < MOST_SETBACKS; setbacks++) {
            Attempt attempt = todo.remove();
            if (attempt.stop().isEmpty()) {
                if (attempt.doubt() <= CandidateChange.HINTED * samples.size()) {
                    return attempt;
                }
                continue;
            }
            best = attempt.beats(best) ? attempt : best;
            setbacks = attempt.position() > furthest ? 0 : setbacks;
            furthest = Math.max(furthest, attempt.position());
            SampleRunner.Stop stop = attempt.stop().get();
            for (CandidateChange change :
                    budget.isSpent() ? List.<CandidateChange>of() : changes(stop, attempt.directives())) {
                if (!budget.isSpent()
                        && (change.isSupported() || mistakes.isEmpty())
                        && tried.add(change.directives())) {
                    Lexer lexer = runner.lexer(change.directives());
                    if (change.prepares() || runner.passes(stop, lexer)) {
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

    private List<CandidateChange> changes(SampleRunner.Stop stop, DirectiveSet directives) {
        Lexer lexer = runner.lexer(directives);
        List<CandidateChange> changes = new ArrayList<>(comments.at(stop, directives, lexer));
        spare.skipping(stop, samples.texts().get(stop.sample()), directives).ifPresent(changes::add);
        keywordCase.at(stop, directives, lexer).ifPresent(changes::add);
        changes.addAll(keywordCase.forPatterns(stop, directives, lesson.lexicon()));
        for (int back = 0; back < stop.recent().size(); back++) {
            StopPlace place = StopPlace.of(stop, back, samples.texts().get(stop.sample()), directives, lexer, open);
            changes.addAll(ChangesByName.at(place, samples));
            changes.addAll(ChangesByPlace.at(place, samples));
        }
        changes.sort(Comparator.comparingDouble(CandidateChange::cost));
        return changes;
    }

    /** A guess that gets past one stop and causes more further on has bent the tokens to a mistake. It is taken back. */
    private Attempt withFewestStops(Attempt last) {
        Attempt earlier = last.beforeGuess();
        return earlier != null
                        && runner.countStops(earlier.directives()) < runner.countStops(last.directives())
                        && !budget.isSpent()
                ? earlier
                : last;
    }

    private Attempt attempt(CandidateChange change, Lexer lexer, @Nullable Attempt from) {
        Optional<SampleRunner.Stop> stop = runner.run(change.directives(), lexer, mistakes);
        int pieces = stop.map(at -> samples.piecesBefore(at.position())).orElse(samples.size());
        if (from == null) {
            return new Attempt(change.directives(), stop, pieces, 0, 0, null);
        }
        double cost = from.cost() + change.cost();
        return change.isSupported()
                ? new Attempt(change.directives(), stop, pieces, cost, from.doubt(), from.beforeGuess())
                : new Attempt(change.directives(), stop, pieces, cost, from.doubt() + change.cost(), from);
    }
}
