package descent.fit.search;

import descent.analysis.language.IncrementalRecognizer;
import descent.analysis.language.SearchBudget;
import descent.fit.words.SampleText;
import descent.grammar.Lesson;
import descent.grammar.Terminal;
import descent.lexer.Lexer;
import descent.source.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

/** Reads the samples under some directives, and says where the grammar stops them. */
public final class SampleRunner {
    /** A wrong token seldom gets further than this before the recognizer stops. */
    private static final int TOKENS_KEPT = 8;

    /** A token, and what the grammar expected in its place. */
    public record Seen(Span span, Terminal type, IncrementalRecognizer.Column before) {}

    /**
     * The first token that no sentence could have there.
     *
     * @param position in all the samples
     * @param recent the tokens up to it, with it last
     */
    public record Stop(int sample, int position, List<Seen> recent) {
        public Seen found() {
            return recent.get(recent.size() - 1);
        }
    }

    private final Lesson lesson;
    private final Lexer own;
    private final IncrementalRecognizer recognizer;
    private final SampleText samples;
    private final SearchBudget budget;

    public SampleRunner(
            Lesson lesson, Lexer own, IncrementalRecognizer recognizer, SampleText samples, SearchBudget budget) {
        this.lesson = lesson;
        this.own = own;
        this.recognizer = recognizer;
        this.samples = samples;
        this.budget = budget;
    }

    public SampleRunner on(SampleText others) {
        return new SampleRunner(lesson, own, recognizer, others, budget);
    }

    public Lexer lexer(DirectiveSet directives) {
        budget.spend(10 * lesson.grammar().terminals().size());
        return own.with(directives.addedTo(lesson.lexicon()));
    }

    /** Empty if all are accepted, but for the mistakes at those positions. If the budget ends, it stops where it is. */
    public Optional<Stop> run(DirectiveSet directives, Lexer lexer, Set<Integer> mistakes) {
        return run(directives, lexer, mistakes::contains);
    }

    /** How many times the samples stop, if each stop is taken for a mistake. */
    public int countStops(DirectiveSet directives) {
        int[] count = {0};
        run(directives, lexer(directives), position -> ++count[0] > 0);
        return count[0];
    }

    /** Whether another lexer gets past the stop, going on from the earliest of its recent tokens. */
    boolean passes(Stop stop, Lexer lexer) {
        Seen first = stop.recent().get(0);
        return reaches(
                lexer,
                samples.texts().get(stop.sample()),
                first.span().start(),
                first.before(),
                stop.found().span().start(),
                0);
    }

    /** Whether the text from the offset on continues a sentence, up to so many tokens that start past the goal, or to its end. */
    boolean reaches(Lexer lexer, String text, int offset, IncrementalRecognizer.Column from, int goal, int tokensPast) {
        IncrementalRecognizer.Column column = from;
        int left = tokensPast;
        for (int at = offset; !budget.isSpent(); ) {
            Lexer.Match match = lexer.matchAt(text, at);
            Terminal type = match.type();
            if (type != null) {
                if (at > goal && left-- == 0) {
                    return true;
                }
                budget.spend(1);
                if (type.isEnd() || !column.expects(type)) {
                    return column.expects(type);
                }
                column = column.after(type).orElseThrow();
            }
            at = match.span().end();
        }
        return false;
    }

    private Optional<Stop> run(DirectiveSet directives, Lexer lexer, IntPredicate isMistake) {
        for (int sample = 0; sample < samples.texts().size(); sample++) {
            String text = samples.texts().get(sample);
            IncrementalRecognizer.Column column = recognizer.start(directives.start());
            Deque<Seen> recent = new ArrayDeque<>();
            for (int at = 0; ; ) {
                Lexer.Match match = lexer.matchAt(text, at);
                Terminal type = match.type();
                if (type != null) {
                    budget.spend(1);
                    if (recent.size() == TOKENS_KEPT) {
                        recent.remove();
                    }
                    recent.add(new Seen(match.span(), type, column));
                    Optional<IncrementalRecognizer.Column> next =
                            budget.isSpent() ? Optional.empty() : column.after(type);
                    if (next.isEmpty()) {
                        int position = samples.position(sample, at);
                        if (budget.isSpent() || !isMistake.test(position)) {
                            return Optional.of(new Stop(sample, position, List.copyOf(recent)));
                        }
                        recent.clear();
                    }
                    if (type.isEnd()) {
                        break;
                    }
                    column = next.isPresent() ? next.get() : recognizer.anywhere();
                }
                at = match.span().end();
            }
        }
        return Optional.empty();
    }
}
