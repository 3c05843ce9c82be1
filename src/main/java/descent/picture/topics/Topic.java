package descent.picture.topics;

import descent.grammar.Conventions;
import descent.grammar.Lesson;
import descent.grammar.LexerCall;
import descent.grammar.Policy;
import descent.grammar.ViewKind;
import descent.parser.ParserDefinition;
import descent.picture.Walkthrough;
import descent.picture.analysis.AnalysisWalkthrough;
import descent.picture.analysis.LookaheadWalkthrough;
import descent.picture.analysis.WorklistWalkthrough;
import descent.picture.lexer.LexerWalkthrough;
import descent.picture.lexer.TokenArrayWalkthrough;
import descent.picture.parse.BacktrackingWalkthrough;
import descent.picture.parse.DerivationsWalkthrough;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The ways to walk through a lesson, other than by transforming it or practising on it. */
public enum Topic {
    PARSE,
    TABLE_DRIVEN,
    DERIVATIONS,
    ANALYSIS,
    WORKLIST,
    LOOKAHEAD,
    LEXER,
    TOKEN_ARRAY;

    /** The views that one topic alone has. */
    private static final Map<ViewKind, Topic> OWNERS = Map.of(
            ViewKind.STACK, TABLE_DRIVEN,
            ViewKind.RIGHTMOST, DERIVATIONS,
            ViewKind.WORKLIST, WORKLIST,
            ViewKind.LOOKAHEAD, LOOKAHEAD,
            ViewKind.ARRAY, TOKEN_ARRAY,
            ViewKind.ANSWERS, TOKEN_ARRAY);

    /** The table and the diagrams are a run's if there is an input or another view of a run; else they are the analysis's. */
    public static Topic showing(List<ViewKind> views, boolean hasInput, Policy policy) {
        Set<ViewKind> telling = new HashSet<>(views);
        telling.remove(ViewKind.SENTENCE);
        telling.removeAll(hasInput ? Set.of(ViewKind.TABLE, ViewKind.DIAGRAM) : Set.of());
        telling.removeAll(policy.isTableDriven() ? Set.of(ViewKind.TABLE, ViewKind.PRODUCTIONS) : Set.of());
        Optional<Topic> owner =
                views.stream().filter(OWNERS::containsKey).findFirst().map(OWNERS::get);
        if (owner.isPresent()) {
            return owner.get();
        }
        if (!telling.isEmpty() && AnalysisWalkthrough.viewKinds().containsAll(telling)) {
            return ANALYSIS;
        }
        if (!telling.isEmpty() && LexerWalkthrough.viewKinds().containsAll(telling)) {
            return LEXER;
        }
        return policy.isTableDriven() ? TABLE_DRIVEN : PARSE;
    }

    /** The one that the lesson asks to open with, if it asks. */
    public static Optional<Topic> opening(Lesson lesson) {
        return Optional.of(lesson.opening().views())
                .filter(views -> !views.isEmpty() || lesson.policy().isTableDriven())
                .map(views -> showing(views, !lesson.inputs().isEmpty(), lesson.policy()));
    }

    public boolean hasInput() {
        return this != ANALYSIS && this != WORKLIST && this != LOOKAHEAD;
    }

    /**
     * Records it.
     *
     * @param plain the lesson's parser under the usual policy
     * @param calls those to make on the token array
     */
    public Walkthrough walkthrough(
            ParserDefinition plain, Policy policy, String input, List<LexerCall> calls, Conventions conventions) {
        Policy functions = policy.with(Policy.Machine.FUNCTIONS);
        return switch (this) {
            case PARSE -> BacktrackingWalkthrough.ofAnyPolicy(plain.with(functions), input, conventions);
            case TABLE_DRIVEN ->
                BacktrackingWalkthrough.ofAnyPolicy(
                        plain.with(policy.with(Policy.Machine.TABLE)
                                .with(Policy.Style.RECOGNIZE)
                                .with(policy.backtracks() ? Policy.Strategy.PREDICTIVE : policy.strategy())),
                        input,
                        conventions);
            case DERIVATIONS -> new DerivationsWalkthrough(plain.with(functions), input, conventions);
            case ANALYSIS -> new AnalysisWalkthrough(plain, conventions);
            case WORKLIST -> new WorklistWalkthrough(plain, conventions);
            case LOOKAHEAD ->
                new LookaheadWalkthrough(plain.with(Policy.USUAL.looking(policy.lookahead())), conventions);
            case LEXER -> new LexerWalkthrough(plain, input, conventions);
            case TOKEN_ARRAY -> new TokenArrayWalkthrough(plain, input, calls, conventions);
        };
    }
}
