package descent.picture.lexer;

import descent.grammar.Terminal;
import descent.lexer.CustomaryTokens;
import descent.lexer.Lexer;
import descent.picture.Form;
import descent.picture.RowsView;
import descent.picture.StyledSpelling;
import descent.picture.TextTable;
import descent.picture.View;
import descent.picture.ViewWithForms;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.StyledText;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each token once, with its pattern and what that matches at the lexer's place. The winner is lit. */
final class TokenRulesView extends RowsView {
    private static final double GAP = 20;
    private static final int MOST_SAMPLED = 200;
    /** Among more, a column of “no” would hide the matches. */
    private static final int FEW_TOKENS = 12;

    private static final StyledText NO = StyledText.prose("no").inked(Ink.MUTED);

    /** A token, or one kind of text to skip, with all its ways to match. */
    private record Entry(StyledText name, StyledText pattern, List<Lexer.TokenSource> rules) {}

    private final List<Entry> entries;
    private final String input;
    private final List<Lexer.Match> matches;
    private final boolean hidesMisses;
    private final double names;
    private final double patterns;
    private final double results;
    private final int mostRows;

    private TokenRulesView(List<Entry> entries, String input, List<Lexer.Match> matches, boolean hidesMisses) {
        super(23, 24, Order.LIST);
        this.entries = entries;
        this.input = input;
        this.matches = matches;
        this.hidesMisses = hidesMisses;
        names = widest("Token", entries.stream().map(Entry::name));
        patterns = widest("Pattern", entries.stream().map(Entry::pattern));
        results = widest(
                "Matches",
                spread(matches.size(), MOST_SAMPLED)
                        .boxed()
                        .flatMap(step -> shown(step).stream().map(entry -> result(entry, step))));
        mostRows = spread(matches.size(), MOST_SAMPLED)
                .map(step -> shown(step).size())
                .reduce(1, Math::max);
    }

    /** Its forms: all the tokens; those with a pattern, and any fixed text that matches. */
    static View of(Lexer lexer, String input, List<Lexer.Match> matches, StyledSpelling spelling) {
        // A token stands where its last way to match does, since that is the one which can tie with another token's.
        Map<Object, List<Lexer.TokenSource>> byToken = new LinkedHashMap<>();
        for (Lexer.TokenSource rule : lexer.rules()) {
            Object key = rule.type() == null ? rule : rule.type();
            List<Lexer.TokenSource> rules = Objects.requireNonNullElseGet(byToken.remove(key), ArrayList::new);
            rules.add(rule);
            byToken.put(key, rules);
        }
        List<Entry> entries =
                byToken.values().stream().map(rules -> entry(rules, spelling)).toList();
        TokenRulesView all = new TokenRulesView(entries, input, matches, false);
        TokenRulesView matching = new TokenRulesView(entries, input, matches, true);
        return new ViewWithForms(
                all, room -> all.form(room).or(matching.form(room).losing(entries.size() > FEW_TOKENS ? 0.1 : 0.75)));
    }

    /** A name such as ID matches its own spelling too, which is not worth a word beside what it stands for. */
    private static Entry entry(List<Lexer.TokenSource> rules, StyledSpelling spelling) {
        Terminal type = rules.get(0).type();
        List<StyledText> ways = rules.stream()
                .filter(rule -> rules.size() == 1
                        || type == null
                        || rule.isPattern()
                        || !rule.text().equals(type.spelling()))
                .map(TokenRulesView::pattern)
                .toList();
        StyledText name = type == null ? StyledText.code("skip", Ink.KEYWORD) : spelling.symbol(type);
        return new Entry(name.bold(), StyledText.join(StyledText.prose(" or "), ways), rules);
    }

    private static StyledText pattern(Lexer.TokenSource rule) {
        if (rule.isPattern()) {
            return CustomaryTokens.inWords(rule.text())
                    .filter(words -> rule.type() != null
                            && CustomaryTokens.pattern(rule.type()).equals(Optional.of(rule.text())))
                    .map(StyledText::prose)
                    .orElse(StyledText.code(Prose.excerpt(rule.text())));
        }
        boolean isOwnName = rule.type() != null && rule.type().spelling().equals(rule.text());
        return (isOwnName
                        ? StyledText.prose("itself").inked(Ink.MUTED)
                        : StyledText.code('"' + Prose.excerpt(rule.text()) + '"'))
                .then(StyledText.prose(rule.anyCase() ? " in any case" : "").inked(Ink.MUTED));
    }

    private static double widest(String heading, Stream<StyledText> cells) {
        return cells.mapToDouble(cell -> cell.width(TEXT))
                .reduce(heading(heading).width(TEXT), Math::max);
    }

    @Override
    public Optional<String> title() {
        return Optional.of("Rules in play").filter(any -> hidesMisses);
    }

    @Override
    protected Demand demand(double width) {
        return new Demand(mostRows, 1, Math.min(width, contentWidth(0)), Form.cut(width, contentWidth(0)));
    }

    @Override
    protected int count(int step, double width) {
        return shown(step).size();
    }

    @Override
    protected double contentWidth(int step) {
        return names + patterns + results + 2 * GAP;
    }

    @Override
    protected int firstToShow(int step, double width, int fitting) {
        List<Entry> shown = shown(step);
        return IntStream.range(0, shown.size())
                        .filter(i -> wins(shown.get(i), step))
                        .findFirst()
                        .orElse(0)
                - (fitting - 1) / 2;
    }

    @Override
    protected void drawHeader(Rect slot, List<Figure> figures) {
        figures.add(Figure.of(
                "header",
                Math.round(slot.x()),
                slot,
                cells(slot, heading("Token"), heading("Pattern"), heading("Matches"))));
    }

    @Override
    protected void drawRows(int step, int first, List<Rect> slots, List<Figure> figures) {
        List<Entry> shown = shown(step);
        for (int i = 0; i < slots.size(); i++) {
            Entry entry = shown.get(first + i);
            if (wins(entry, step)) {
                figures.add(0, highlight(slots.get(i), false));
            }
            figures.add(Figure.of(
                    "row",
                    entries.indexOf(entry),
                    slots.get(i),
                    cells(slots.get(i), entry.name(), entry.pattern(), result(entry, step))));
        }
    }

    /** Short of room, the pattern gives way. */
    private List<Shape> cells(Rect slot, StyledText name, StyledText pattern, StyledText result) {
        double left = slot.x() + PADDING;
        double middle = Math.max(0, Math.min(patterns, textWidth(slot) - names - results - 2 * GAP));
        List<Shape> shapes = new ArrayList<>(name.at(left, slot.centreY(), TEXT));
        shapes.addAll(pattern.clipped(middle, TEXT).at(left + names + GAP, slot.centreY(), TEXT));
        shapes.addAll(result.clipped(textWidth(slot) - names - middle - 2 * GAP, TEXT)
                .at(left + names + middle + 2 * GAP, slot.centreY(), TEXT));
        return shapes;
    }

    @Override
    public Optional<TextTable> grid(int step) {
        return Optional.of(new TextTable(
                List.of("Token", "Pattern", "Matches"),
                entries.size(),
                i -> List.of(
                        entries.get(i).name().plain(),
                        entries.get(i).pattern().plain(),
                        result(entries.get(i), step).plain())));
    }

    private List<Entry> shown(int step) {
        return hidesMisses
                ? entries.stream()
                        .filter(entry -> length(entry, step) > 0
                                || entry.rules().stream().anyMatch(Lexer.TokenSource::isPattern))
                        .toList()
                : entries;
    }

    private StyledText result(Entry entry, int step) {
        int length = length(entry, step);
        if (length == 0) {
            return step == 0 || entries.size() > FEW_TOKENS ? StyledText.EMPTY : NO;
        }
        int start = matches.get(step - 1).span().start();
        StyledText text = StyledText.code(Prose.excerpt(input.substring(start, start + length)));
        return wins(entry, step) ? text.bold() : text;
    }

    private int length(Entry entry, int step) {
        return step == 0
                ? 0
                : entry.rules().stream()
                        .mapToInt(rule -> rule.lengthAt(
                                input, matches.get(step - 1).span().start()))
                        .max()
                        .orElse(0);
    }

    private boolean wins(Entry entry, int step) {
        return step > 0 && entry.rules().contains(matches.get(step - 1).rule());
    }
}
