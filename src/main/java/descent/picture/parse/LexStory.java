package descent.picture.parse;

import descent.grammar.Terminal;
import descent.lexer.Lexer;
import descent.parser.Program;
import descent.picture.Conventions;
import descent.picture.Landmark;
import descent.picture.NotesView;
import descent.picture.StepSize;
import descent.picture.Story;
import descent.picture.View;
import descent.picture.ViewKind;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Phrase;
import descent.picture.drawing.Subject;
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
public final class LexStory extends Story {
    private static final int CHARACTERS_BEFORE = 18;
    private static final int CHARACTERS_SHOWN = 58;
    private static final int MOST_LISTED = 200;

    private final String input;
    private final List<Lexer.Match> matches = new ArrayList<>();

    public LexStory(Program program, String input, Conventions conventions) {
        super(program, conventions);
        this.input = input;
        program.lexer().scan(input, match -> {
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
    public Phrase sentence(int step) {
        if (step == 0) {
            return Phrase.prose(
                    "Each getToken() tries every rule at the same place: the longest match wins, and on a tie the rule listed first.");
        }
        if (step == length() && step > 1 && match(step - 1).span().end() < input.length()) {
            return Phrase.prose(Lexer.TOO_MANY + ".");
        }
        Lexer.Match match = match(step);
        Phrase text =
                Phrase.prose("“%s”", Phrase.code(Prose.excerpt(match.span().of(input))));
        Terminal type = match.type();
        if (match.rule() == null) {
            return type == null
                    ? Phrase.prose("White space only separates tokens, so it is skipped.")
                    : type.isEnd()
                            ? Phrase.prose(
                                    "No input is left, so getToken() returns %s.",
                                    spelling().symbol(type))
                            : Phrase.prose(
                                    "No rule matches at %s, so getToken() returns %s for that one character and goes on.",
                                    text, spelling().symbol(type));
        }
        int length = match.span().end() - match.span().start();
        List<Lexer.TokenSource> rivals = program().lexer().rules().stream()
                .filter(rule ->
                        !rule.equals(match.rule()) && !Objects.equals(rule.type(), type) && lengthOf(rule, match) > 0)
                .toList();
        Phrase why = rivals.stream()
                .filter(rule -> lengthOf(rule, match) == length)
                .findFirst()
                .map(tie -> Phrase.prose("%s matches as much, but is listed later", name(tie)))
                .orElse(Phrase.prose(rivals.isEmpty() ? "no other rule matches" : "that is the longest match"));
        return type == null
                ? Phrase.prose("%s is skipped: %s.", text, why)
                : Phrase.prose("getToken() returns %s for %s: %s.", spelling().quoted(type), text, why);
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
    public List<Landmark> landmarks(int step) {
        return tokenSteps(1, length())
                .limit(1000)
                .mapToObj(number -> new Landmark(token(number).plain(), number))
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
            case SOURCE -> new NotesView("Input", View.TEXT, this::source);
            case MATCHES -> new NotesView("Rule", View.TEXT - 0.5, this::rules);
            default ->
                new NotesView(
                        "Token",
                        View.TEXT,
                        step -> step == 0 || tokenSteps(1, step).findAny().isEmpty()
                                ? List.of(NotesView.Note.aside("No token yet."))
                                : tokenSteps(Math.max(1, step - MOST_LISTED), step)
                                        .mapToObj(number -> NotesView.Note.of(token(number))
                                                .lit(number
                                                        == tokenSteps(Math.max(1, step - 2), step)
                                                                .max()
                                                                .orElse(0))
                                                .linked(Link.to(new Subject(Terminal.ERROR, number, -1), number)))
                                        .toList());
        };
    }

    /** The text around the match, with carets under it. */
    private List<NotesView.Note> source(int step) {
        Span span = step == 0 ? Span.at(0) : match(step).span();
        int from = Math.max(0, span.start() - CHARACTERS_BEFORE);
        int to = Math.min(input.length(), from + CHARACTERS_SHOWN);
        Phrase before = shown(from, span.start(), Ink.MUTED);
        Phrase matched = shown(span.start(), Math.min(to, span.end()), Ink.NOW).bold();
        Phrase line =
                Phrase.join(Phrase.EMPTY, List.of(before, matched, shown(Math.min(to, span.end()), to, Ink.TEXT)));
        double cell = Phrase.SPACE.width(1);
        String carets = " ".repeat((int) Math.round(before.width(1) / cell))
                + "^".repeat((int) Math.max(1, Math.round(matched.width(1) / cell)));
        return List.of(
                NotesView.Note.of(line.clipped(CHARACTERS_SHOWN * cell, 1)),
                NotesView.Note.of(Phrase.code(carets, Ink.NOW).bold().clipped(CHARACTERS_SHOWN * cell, 1)));
    }

    private List<NotesView.Note> rules(int step) {
        List<NotesView.Note> notes = program().lexer().rules().stream()
                .map(rule -> {
                    int length = step == 0 ? 0 : lengthOf(rule, match(step));
                    int start = step == 0 ? 0 : match(step).span().start();
                    Phrase pattern = Phrase.code(
                            Prose.excerpt(rule.isPattern() ? "/" + rule.text() + "/" : '"' + rule.text() + '"')
                                    + (rule.anyCase() ? " in any case" : ""),
                            Ink.MUTED);
                    Phrase result = length == 0
                            ? Phrase.EMPTY
                            : Phrase.prose(
                                    "  matches “%s” (" + length + ")",
                                    Phrase.code(Prose.excerpt(input.substring(start, start + length)))
                                            .bold());
                    return NotesView.Note.of(Phrase.source("%s %s%s", name(rule), pattern, result))
                            .lit(step > 0 && rule.equals(match(step).rule()));
                })
                .toList();
        return notes.isEmpty() ? List.of(NotesView.Note.aside("The grammar has no terminals.")) : notes;
    }

    private Phrase shown(int from, int to, Ink ink) {
        return Phrase.code(
                Prose.visible(input.substring(from, to).replace('\n', '↵').replace('\t', '⇥')), ink);
    }

    private Phrase token(int step) {
        Lexer.Match match = match(step);
        return Phrase.source(
                "%s  %s",
                spelling().symbol(Objects.requireNonNull(match.type())),
                Phrase.code(Prose.excerpt(match.span().of(input))));
    }

    private Phrase name(Lexer.TokenSource rule) {
        Terminal type = rule.type();
        return type == null ? Phrase.code("skip", Ink.KEYWORD) : spelling().symbol(type);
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
