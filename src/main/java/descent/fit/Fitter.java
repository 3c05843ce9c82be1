package descent.fit;

import descent.analysis.Analysis;
import descent.analysis.language.IncrementalRecognizer;
import descent.analysis.language.SearchBudget;
import descent.fit.search.DirectiveSearch;
import descent.fit.search.DirectiveSet;
import descent.fit.search.SampleRunner;
import descent.fit.search.UndefinedTokens;
import descent.fit.words.SampleText;
import descent.grammar.Grammar;
import descent.grammar.Lesson;
import descent.grammar.Policy;
import descent.grammar.Terminal;
import descent.lexer.Lexer;
import descent.notation.remarks.Reading;
import descent.parser.ParserDefinition;
import descent.parser.engine.ParseRunner;
import descent.parser.trace.Outcome;
import descent.parser.trace.ParseResult;
import descent.parser.trace.Trace;
import descent.source.LineIndex;
import descent.source.RefusalException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Fits one lesson to its samples: first the tokens and the start symbol, then the strategy, and then checks the result. */
final class Fitter {
    /** In units of {@link SearchBudget}. Long samples get more, so that each can be read many times. */
    static final int BUDGET = 3_000_000;

    static final int BUDGET_PER_PIECE = 30;
    private static final int MOST_OWN_INPUTS = 20;

    /** How a parser ended on the first sample that it did not accept. */
    private record Failure(FitResult.Rejection rejection, Outcome outcome) {}

    private final Lesson lesson;
    private final SampleText samples;
    private final Analysis analysis;
    private final Lexer lexer;
    private final long units;
    private final SearchBudget budget;
    private final SampleRunner runner;
    private final DirectiveSet none;

    Fitter(Lesson lesson, List<String> texts, int units) {
        this.lesson = lesson;
        samples = new SampleText(texts);
        analysis = new Analysis(lesson.grammar());
        lexer = new Lexer(lesson);
        this.units = units + (long) BUDGET_PER_PIECE * samples.size();
        budget = new SearchBudget(this.units);
        runner = new SampleRunner(
                lesson,
                lexer,
                new IncrementalRecognizer(lesson.grammar(), analysis.nullable(), budget),
                samples,
                budget);
        none = DirectiveSet.none(lesson.grammar().start());
    }

    Optional<String> hint() {
        return search().map(ProposalWriter::headline).filter(headline -> !headline.isEmpty());
    }

    FitResult fit(String text, Reading reading) {
        Optional<ProposalWriter> found = search();
        boolean budgetEnded = budget.isSpent();
        List<Proposal> first = new ArrayList<>(found.map(ProposalWriter::first).orElse(List.of()));
        List<Proposal> last = found.map(ProposalWriter::last).orElse(List.of());
        Set<Terminal> retired = found.map(ProposalWriter::retired).orElse(Set.of());
        String headline = found.map(ProposalWriter::headline).orElse("");
        try {
            Optional<DirectiveInsertion> insertion = first.isEmpty() && last.isEmpty()
                    ? Optional.empty()
                    : Optional.of(DirectiveInsertion.of(text, reading, first, last, retired));
            Lesson fitted = insertion.map(DirectiveInsertion::lesson).orElse(lesson);
            Optional<FitResult.Rejection> mistake = mistake(fitted);
            if (mistake.isPresent() && insertion.isEmpty() && mistake.get().sample() == 0) {
                return FitResult.nothing(mistake, budgetEnded);
            }
            Optional<Failure> failure = parse(fitted);
            if (failure.isPresent() && !fitted.policy().adapts() && isEarly(failure.get(), mistake)) {
                List<Proposal> more = new ArrayList<>(first);
                more.add(0, strategy(failure.get()));
                DirectiveInsertion adaptive = DirectiveInsertion.of(text, reading, more, last, retired);
                failure = parse(adaptive.lesson());
                if (failure.filter(still -> still.outcome() == Outcome.LEFT_RECURSION)
                        .isEmpty()) {
                    insertion = Optional.of(adaptive);
                    first = more;
                    headline = headline.isEmpty()
                            ? "The grammar derives the input, but the " + strategy() + " parser cannot follow it."
                            : headline;
                }
            }
            Optional<FitResult.Rejection> error = failure.filter(still ->
                            isEarly(still, mistake) && (mistake.isEmpty() || still.outcome() == Outcome.LEFT_RECURSION))
                    .map(Failure::rejection)
                    .or(() -> mistake);
            return insertion.isEmpty()
                    ? FitResult.nothing(error, budgetEnded)
                    : new FitResult(
                            Stream.concat(first.stream(), last.stream()).toList(),
                            insertion.get().edit(),
                            error,
                            budgetEnded,
                            headline);
        } catch (RefusalException refusal) {
            return FitResult.nothing(
                    Optional.of(new FitResult.Rejection(0, 0, String.valueOf(refusal.getMessage()))), budgetEnded);
        }
    }

    /** Empty if the lesson derives the samples as it is, or nothing does better. */
    private Optional<ProposalWriter> search() {
        Optional<SampleRunner.Stop> before = runner.run(none, lexer, Set.of());
        if (before.isEmpty() || budget.isSpent()) {
            return Optional.empty();
        }
        Set<Terminal> settled = settled();
        UndefinedTokens open = new UndefinedTokens(lesson, lexer, samples, settled);
        DirectiveSet best = new DirectiveSearch(lesson, runner, samples, open, budget)
                .best(settled.isEmpty() ? StartCandidates.of(lesson.grammar(), budget) : List.of());
        boolean budgetEnded = budget.isSpent();
        budget.renew(units);
        Optional<SampleRunner.Stop> after = runner.run(best, runner.lexer(best), Set.of());
        boolean isBetter = after.isEmpty()
                || after.get().position() > before.get().position()
                || runner.countStops(best) < runner.countStops(none);
        Optional<ProposalWriter> proposals =
                isBetter ? Optional.of(new ProposalWriter(lesson, runner, samples, open, best)) : Optional.empty();
        budget.renew(budgetEnded ? -1 : 0);
        return proposals;
    }

    /** The terminals in those of the lesson's own inputs that it derives. Their meanings, and the start symbol, are right. */
    private Set<Terminal> settled() {
        Set<Terminal> settled = new HashSet<>();
        lesson.inputs().stream()
                .limit(MOST_OWN_INPUTS)
                .filter(input -> runner.on(new SampleText(List.of(input)))
                        .run(none, lexer, Set.of())
                        .isEmpty())
                .forEach(input -> lexer.tokens(input).forEach(token -> settled.add(token.type())));
        return settled;
    }

    /** The first token that no sentence could have there; also empty if it takes too long to tell. */
    private Optional<FitResult.Rejection> mistake(Lesson fitted) {
        budget.renew(units);
        Grammar grammar = fitted.grammar();
        Lexer cutter = lexer.with(fitted.lexicon());
        return runner.run(none.startingAt(grammar.start()), cutter, Set.of())
                .filter(stop -> !budget.isSpent())
                .map(stop -> new FitResult.Rejection(
                        stop.sample(),
                        stop.found().span().start(),
                        StopMessage.of(stop.found(), samples.texts().get(stop.sample()), grammar, cutter)));
    }

    private Optional<Failure> parse(Lesson fitted) {
        ParserDefinition parser = new ParserDefinition(fitted, fitted.policy().with(Policy.Recovery.NONE));
        for (int sample = 0; sample < samples.texts().size(); sample++) {
            ParseResult run = ParseRunner.parse(parser, samples.texts().get(sample));
            if (run.outcome() != Outcome.ACCEPTED) {
                Trace trace = run.best();
                int position = run.errors().isEmpty()
                        ? trace.at(trace.length()).position()
                        : run.errors().get(0).position();
                return Optional.of(new Failure(
                        new FitResult.Rejection(
                                sample, trace.tokens().get(position).offset(), cause(run)),
                        run.outcome()));
            }
        }
        return Optional.empty();
    }

    /** Whether the parser gave up on text that the grammar derives. */
    private static boolean isEarly(Failure failure, Optional<FitResult.Rejection> mistake) {
        FitResult.Rejection at = failure.rejection();
        return mistake.isEmpty()
                || at.sample() < mistake.get().sample()
                || at.offset() < mistake.get().offset()
                || failure.outcome() == Outcome.LEFT_RECURSION;
    }

    private Proposal strategy(Failure failure) {
        FitResult.Rejection at = failure.rejection();
        int line = new LineIndex(samples.texts().get(at.sample()))
                .position(at.offset())
                .line();
        String place =
                "line " + line + (samples.texts().size() > 1 ? " of sample " + (at.sample() + 1) : " of the input");
        return new Proposal(
                Proposal.Kind.STRATEGY,
                "%strategy adaptive",
                "At " + place + " the " + strategy() + " parser "
                        + switch (failure.outcome()) {
                            case LEFT_RECURSION -> "runs into left recursion.";
                            case STEP_LIMIT -> "runs out of steps.";
                            default -> "stops, though the grammar allows what stands there.";
                        },
                Proposal.Basis.SAMPLE);
    }

    private String strategy() {
        return lesson.policy().strategy().name().toLowerCase(Locale.ROOT);
    }

    private static String cause(ParseResult run) {
        if (run.outcome() == Outcome.LEFT_RECURSION) {
            return "The grammar has indirect or hidden left recursion, which no strategy can run. Remove it with 'descent transform --apply left-recursion'.";
        }
        if (run.outcome() == Outcome.STEP_LIMIT || run.errors().isEmpty()) {
            return Lexer.areTooMany(run.best().tokens()) ? Lexer.TOO_MANY + "." : "The parser ran out of steps.";
        }
        return run.errors().stream()
                .findFirst()
                .map(error -> error.message()
                        .orElseGet(() -> StopMessage.unexpected(
                                error.found().type(), error.found().text(), error.expected())))
                .orElseThrow();
    }
}
