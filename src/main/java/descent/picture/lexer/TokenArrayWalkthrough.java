package descent.picture.lexer;

import descent.grammar.Conventions;
import descent.grammar.LexerCall;
import descent.grammar.ViewKind;
import descent.lexer.Token;
import descent.parser.ParserDefinition;
import descent.picture.CellStrip;
import descent.picture.NamedStep;
import descent.picture.StepSize;
import descent.picture.View;
import descent.picture.Walkthrough;
import descent.picture.drawing.StyledText;
import descent.source.Prose;
import descent.source.Span;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A lexer's array of tokens and its index, under calls of {@code getToken()} and {@code peek(k)}. A step is one call, and the user may make others. */
public final class TokenArrayWalkthrough extends Walkthrough {
    /** The number keys, from 1 round to 0. */
    private static final int OPTIONS = 10;

    private final List<Token> withEnd;
    private final CellStrip cells;
    private final TokenArray array;

    public TokenArrayWalkthrough(
            ParserDefinition parser, String input, List<LexerCall> calls, Conventions conventions) {
        super(parser, conventions);
        withEnd = parser.lexer().tokens(input);
        cells = TokenArrayView.cells(withEnd, spelling());
        array = TokenArray.of(withEnd, calls);
    }

    private TokenArrayWalkthrough(TokenArrayWalkthrough other, List<LexerCall> calls) {
        super(other.parser(), other.conventions());
        withEnd = other.withEnd;
        cells = other.cells;
        array = TokenArray.of(withEnd, calls);
    }

    /** What picks that call: the key k for {@code peek(k)}, and 0 for {@code getToken()}. */
    public static int option(LexerCall call) {
        return Math.floorMod(call.distance() - 1, OPTIONS);
    }

    public List<LexerCall> calls() {
        return array.answers().stream().map(TokenArray.Answer::call).toList();
    }

    /** The same up to that step, with the picked call next. */
    public TokenArrayWalkthrough picking(int step, int option) {
        Stream<LexerCall> made = calls().stream().limit(step);
        return new TokenArrayWalkthrough(
                this,
                Stream.concat(made, Stream.of(new LexerCall((option + 1) % OPTIONS)))
                        .toList());
    }

    @Override
    public int length() {
        return array.answers().size();
    }

    @Override
    public StyledText sentence(int step) {
        if (step == 0) {
            return StyledText.prose("The lexer has read the whole input into an array of "
                    + Prose.count(array.tokens().size(), "token") + ", and its index is 0.");
        }
        TokenArray.Answer answer = array.answers().get(step - 1);
        StyledText call = StyledText.code(answer.call().toString());
        StyledText token = spelling().token(array.at(answer.place()));
        String stays = "the index stays at " + Prose.number(answer.index()) + ".";
        if (answer.place() >= array.tokens().size()) {
            return StyledText.prose(
                    "%s " + (answer.call().isPeek() ? "looks past the last token" : "has no token left")
                            + ", so it returns the end marker %s, and " + stays,
                    call,
                    token);
        }
        return StyledText.prose(
                "%s returns %s from place " + Prose.number(answer.place())
                        + (answer.call().isPeek()
                                ? ", and " + stays
                                : ", and moves the index on to " + Prose.number(array.index(step)) + "."),
                call,
                token);
    }

    @Override
    public Set<ViewKind> kinds() {
        return EnumSet.of(ViewKind.CHOICES, ViewKind.ARRAY, ViewKind.ANSWERS, ViewKind.SENTENCE);
    }

    @Override
    public Set<ViewKind> usualKinds() {
        return EnumSet.of(ViewKind.ARRAY, ViewKind.ANSWERS, ViewKind.SENTENCE);
    }

    @Override
    public List<Set<ViewKind>> layouts() {
        return List.of(kinds());
    }

    @Override
    protected boolean isStop(int step, StepSize size) {
        return size == StepSize.DECISIONS
                || !array.answers().get(step - 1).call().isPeek();
    }

    @Override
    public List<NamedStep> namedSteps(int step) {
        return List.of(new NamedStep("The end marker", length()));
    }

    @Override
    public List<Span> lit(int step) {
        return List.of();
    }

    @Override
    public String prompt(ViewKind kind) {
        return kind == ViewKind.CHOICES ? "click, or press a digit" : "";
    }

    @Override
    protected String subject() {
        return "getToken and peek";
    }

    @Override
    protected View layOut(ViewKind kind) {
        return switch (kind) {
            case ARRAY -> new TokenArrayView(array, cells, spelling());
            case ANSWERS -> new AnswersView(array, spelling());
            default -> new CallButtons();
        };
    }
}
