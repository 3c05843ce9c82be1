package descent.picture.lexer;

import descent.grammar.Conventions;
import descent.grammar.Terminal;
import descent.grammar.ViewKind;
import descent.lexer.Lexer;
import descent.parser.ParserDefinition;
import descent.picture.NamedStep;
import descent.picture.StepSize;
import descent.picture.View;
import descent.picture.Walkthrough;
import descent.picture.drawing.Ink;
import descent.picture.drawing.StyledText;
import descent.picture.input.ProgramView;
import descent.source.Prose;
import descent.source.Span;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** The lexer at work: at each place in the input, what every rule matches, and which one wins. */
public final class LexerWalkthrough extends Walkthrough {
    /** An input this short is set large. */
    private static final int SHORT_INPUT = 24;

    private final String input;
    private final List<Lexer.Match> matches = new ArrayList<>();

    public LexerWalkthrough(ParserDefinition parser, String input, Conventions conventions) {
        super(parser, conventions);
        this.input = input;
        parser.lexer().scan(input, match -> {
            Lexer.Match last = matches.isEmpty() ? null : matches.get(matches.size() - 1);
            boolean joins = last != null && isSpace(last) && isSpace(match);
            matches.add(
                    joins
                            ? new Lexer.Match(
                                    matches.remove(matches.size() - 1).span().through(match.span()), null, null)
                            : match);
        });
    }

    /** The views of the lexer. */
    public static Set<ViewKind> viewKinds() {
        return EnumSet.of(ViewKind.SOURCE, ViewKind.MATCHES, ViewKind.TOKENS, ViewKind.SENTENCE);
    }

    @Override
    public int length() {
        return matches.size();
    }

    @Override
    public StyledText sentence(int step) {
        if (step == 0) {
            return StyledText.prose(
                    "Each getToken() tries every rule at the same place: the longest match wins, and on a tie the rule listed first.");
        }
        if (step == length() && step > 1 && match(step - 1).span().end() < input.length()) {
            return StyledText.prose(Lexer.TOO_MANY + ".");
        }
        Lexer.Match match = match(step);
        StyledText text = StyledText.prose(
                "“%s”", StyledText.code(Prose.excerpt(match.span().of(input))));
        Terminal type = match.type();
        if (match.rule() == null) {
            return type == null
                    ? StyledText.prose("White space only separates tokens, so it is skipped.")
                    : type.isEnd()
                            ? StyledText.prose(
                                    "No input is left, so getToken() returns %s.",
                                    spelling().symbol(type))
                            : StyledText.prose(
                                    "No rule matches at %s, so getToken() returns %s for that one character and goes on.",
                                    text, spelling().symbol(type));
        }
        int length = match.span().end() - match.span().start();
        List<Lexer.TokenSource> rivals = parser().lexer().rules().stream()
                .filter(rule ->
                        !rule.equals(match.rule()) && !Objects.equals(rule.type(), type) && lengthOf(rule, match) > 0)
                .toList();
        StyledText why = rivals.stream()
                .filter(rule -> lengthOf(rule, match) == length)
                .findFirst()
                .map(tie -> StyledText.prose("%s matches as much, but is listed later", name(tie)))
                .orElse(StyledText.prose(rivals.isEmpty() ? "no other rule matches" : "that is the longest match"));
        return type == null
                ? StyledText.prose("%s is skipped: %s.", text, why)
                : StyledText.prose(
                        "getToken() returns %s for %s: %s.", spelling().quoted(type), text, why);
    }

    @Override
    public Set<ViewKind> kinds() {
        return viewKinds();
    }

    @Override
    public Set<ViewKind> usualKinds() {
        return kinds();
    }

    @Override
    public List<Set<ViewKind>> layouts() {
        return List.of(kinds(), EnumSet.of(ViewKind.SOURCE, ViewKind.MATCHES, ViewKind.SENTENCE));
    }

    @Override
    protected boolean isStop(int step, StepSize size) {
        return match(step).type() != null;
    }

    @Override
    public List<NamedStep> namedSteps(int step) {
        return tokenSteps(1, length())
                .limit(1000)
                .mapToObj(number -> new NamedStep(token(number).plain(), number))
                .toList();
    }

    @Override
    public OptionalInt nextError(int step) {
        return IntStream.concat(tokenSteps(step + 1, length()), tokenSteps(1, step))
                .filter(number -> Terminal.ERROR.equals(match(number).type()))
                .findFirst();
    }

    @Override
    public List<Span> lit(int step) {
        return List.of();
    }

    @Override
    protected String subject() {
        return "The lexer";
    }

    @Override
    protected View layOut(ViewKind kind) {
        boolean isShort =
                input.strip().length() <= SHORT_INPUT && !input.strip().contains("\n");
        return switch (kind) {
            case SOURCE ->
                new ProgramView(input, new ScannedText(matches), conventions(), isShort ? 1.8 * View.TEXT : View.TEXT);
            case MATCHES -> TokenRulesView.of(parser().lexer(), input, matches, spelling());
            default -> new TokensSoFarView(input, matches, spelling());
        };
    }

    private StyledText token(int step) {
        Lexer.Match match = match(step);
        return StyledText.source(
                "%s  %s",
                spelling().symbol(Objects.requireNonNull(match.type())),
                StyledText.code(Prose.excerpt(match.span().of(input))));
    }

    private StyledText name(Lexer.TokenSource rule) {
        Terminal type = rule.type();
        return type == null ? StyledText.code("skip", Ink.KEYWORD) : spelling().symbol(type);
    }

    private int lengthOf(Lexer.TokenSource rule, Lexer.Match match) {
        return rule.lengthAt(input, match.span().start());
    }

    private IntStream tokenSteps(int from, int to) {
        return IntStream.rangeClosed(from, to).filter(step -> match(step).type() != null);
    }

    private Lexer.Match match(int step) {
        return matches.get(step - 1);
    }

    private static boolean isSpace(Lexer.Match match) {
        return match.rule() == null && match.type() == null;
    }
}
