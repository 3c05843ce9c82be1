package descent.picture.parse;

import descent.grammar.Conventions;
import descent.grammar.Terminal;
import descent.lexer.Lexer;
import descent.parser.ParserDefinition;
import descent.picture.NamedStep;
import descent.picture.ParagraphsView;
import descent.picture.StepSize;
import descent.picture.View;
import descent.picture.ViewKind;
import descent.picture.Walkthrough;
import descent.picture.drawing.HoverTarget;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.StyledText;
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
    private static final int CHARACTERS_BEFORE = 18;
    private static final int CHARACTERS_SHOWN = 58;
    private static final int MOST_LISTED = 200;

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
        return List.of(EnumSet.of(ViewKind.SOURCE, ViewKind.MATCHES, ViewKind.SENTENCE), kinds());
    }

    @Override
    protected boolean isStop(int step, StepSize size) {
        return match(step).type() != null;
    }

    @Override
    public int stepOver(int step) {
        return nextStop(step, 1, StepSize.TOKENS);
    }

    @Override
    public int stepOut(int step) {
        return length();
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
    protected View layOut(ViewKind kind) {
        return switch (kind) {
            case SOURCE -> new ParagraphsView("Input", View.TEXT, this::source);
            case MATCHES -> new ParagraphsView("Rule", View.TEXT - 0.5, this::rules);
            default ->
                new ParagraphsView(
                        "Token",
                        View.TEXT,
                        step -> step == 0 || tokenSteps(1, step).findAny().isEmpty()
                                ? List.of(ParagraphsView.Note.aside("No token yet."))
                                : tokenSteps(Math.max(1, step - MOST_LISTED), step)
                                        .mapToObj(number -> ParagraphsView.Note.of(token(number))
                                                .lit(number
                                                        == tokenSteps(Math.max(1, step - 2), step)
                                                                .max()
                                                                .orElse(0))
                                                .linked(Link.to(new HoverTarget(Terminal.ERROR, number, -1), number)))
                                        .toList());
        };
    }

    /** The text around the match, with carets under it. */
    private List<ParagraphsView.Note> source(int step) {
        Span span = step == 0 ? Span.at(0) : match(step).span();
        int from = Math.max(0, span.start() - CHARACTERS_BEFORE);
        int to = Math.min(input.length(), from + CHARACTERS_SHOWN);
        StyledText before = shown(from, span.start(), Ink.MUTED);
        StyledText matched =
                shown(span.start(), Math.min(to, span.end()), Ink.NOW).bold();
        StyledText line = StyledText.join(
                StyledText.EMPTY, List.of(before, matched, shown(Math.min(to, span.end()), to, Ink.TEXT)));
        double cell = StyledText.SPACE.width(1);
        String carets = " ".repeat((int) Math.round(before.width(1) / cell))
                + "^".repeat((int) Math.max(1, Math.round(matched.width(1) / cell)));
        return List.of(
                ParagraphsView.Note.of(line.clipped(CHARACTERS_SHOWN * cell, 1)),
                ParagraphsView.Note.of(StyledText.code(carets, Ink.NOW).bold().clipped(CHARACTERS_SHOWN * cell, 1)));
    }

    private List<ParagraphsView.Note> rules(int step) {
        List<ParagraphsView.Note> notes = parser().lexer().rules().stream()
                .map(rule -> {
                    int length = step == 0 ? 0 : lengthOf(rule, match(step));
                    int start = step == 0 ? 0 : match(step).span().start();
                    StyledText pattern = StyledText.code(
                            Prose.excerpt(rule.isPattern() ? "/" + rule.text() + "/" : '"' + rule.text() + '"')
                                    + (rule.anyCase() ? " in any case" : ""),
                            Ink.MUTED);
                    StyledText result = length == 0
                            ? StyledText.EMPTY
                            : StyledText.prose(
                                    "  matches “%s” (" + length + ")",
                                    StyledText.code(Prose.excerpt(input.substring(start, start + length)))
                                            .bold());
                    return ParagraphsView.Note.of(StyledText.source("%s %s%s", name(rule), pattern, result))
                            .lit(step > 0 && rule.equals(match(step).rule()));
                })
                .toList();
        return notes.isEmpty() ? List.of(ParagraphsView.Note.aside("The grammar has no terminals.")) : notes;
    }

    private StyledText shown(int from, int to, Ink ink) {
        return StyledText.code(
                Prose.visible(input.substring(from, to).replace('\n', '↵').replace('\t', '⇥')), ink);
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
