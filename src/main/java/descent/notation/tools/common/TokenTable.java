package descent.notation.tools.common;

import descent.lexer.Lexer;
import descent.lexer.TokenPattern;
import descent.notation.outline.FreshNames;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.remarks.Remarks;
import descent.source.RefusalException;
import descent.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lexer rules of another program's file, on their way to becoming {@code %token} and {@code %skip} lines. */
public final class TokenTable {
    public enum Role {
        TOKEN,
        /** Only a part of other rules. */
        FRAGMENT,
        SKIPPED
    }

    /** The name is in quotes for a literal of the rules that needs a line of its own, and has no text for most that is skipped. */
    public record Entry(Word name, TokenExpression expression, Role role) {
        public Optional<TokenExpression.Text> literal() {
            return role == Role.TOKEN
                            && expression instanceof TokenExpression.Text text
                            && !text.text().isEmpty()
                    ? Optional.of(text)
                    : Optional.empty();
        }
    }

    private final FreshNames names;
    private final Remarks remarks;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, TokenExpression> named = new HashMap<>();
    private Optional<Span> anyCase = Optional.empty();

    public TokenTable(FreshNames names, Remarks remarks) {
        this.names = names;
        this.remarks = remarks;
    }

    public void add(Word name, TokenExpression expression, Role role) {
        entries.add(new Entry(name, expression, role));
        if (name.is(Word.Kind.NAME)) {
            named.put(name.text(), expression);
        }
    }

    public void skip(Span place, TokenExpression expression) {
        add(new Word(Word.Kind.SIGN, "", place, false), expression, Role.SKIPPED);
    }

    /** The word by which a rule can mention a token that is written out inside it. */
    public Word unnamed(String rule, Span place, TokenExpression expression) {
        Word name = expression instanceof TokenExpression.Text text
                ? new Word(Word.Kind.QUOTED, text.text(), place, false)
                : entries.stream()
                        .filter(entry -> entry.name().is(Word.Kind.NAME)
                                && entry.role() == Role.TOKEN
                                && entry.expression().equals(expression))
                        .findFirst()
                        .map(entry -> new Word(Word.Kind.NAME, entry.name().text(), place, false))
                        .orElseGet(() -> names.like(rule.toUpperCase(Locale.ROOT) + "_PATTERN", place));
        if (expression instanceof TokenExpression.Text text ? text.anyCase() : !defines(name)) {
            add(name, expression, Role.TOKEN);
        }
        return name;
    }

    public boolean defines(Word name) {
        return named.containsKey(name.text());
    }

    /** The whole file ignores case. */
    public void ignoreCase(Span place) {
        anyCase = Optional.of(place);
    }

    /** For a format in which the order of the file does not settle ties, or in which not every entry is a token. */
    public void arrange(UnaryOperator<Stream<Entry>> arrangement) {
        List<Entry> arranged = arrangement.apply(entries.stream()).toList();
        entries.clear();
        entries.addAll(arranged);
    }

    /** For a format in which a keyword wins over a name wherever it is declared. */
    public void putKeywordsFirst() {
        List<TokenPattern> patterns = entries.stream()
                .filter(entry -> entry.role() == Role.TOKEN && entry.literal().isEmpty())
                .flatMap(entry -> compiled(entry.expression()).stream())
                .toList();
        Map<Boolean, List<Entry>> byKind = entries.stream()
                .collect(Collectors.partitioningBy(entry -> entry.literal()
                        .filter(text -> patterns.stream()
                                .anyMatch(pattern -> fills(pattern, text.text())
                                        || fills(pattern, text.text().toLowerCase(Locale.ROOT))))
                        .isPresent()));
        arrange(all -> Stream.of(true, false).flatMap(kind -> byKind.getOrDefault(kind, List.of()).stream()));
    }

    /** With {@code MUL : '*'}, the name and the literal are one token. The rules are made to use the one that they name. */
    public List<Outline.Declaration> declarations(List<Outline.Draft> drafts) {
        Set<String> used = texts(drafts, Word.Kind.NAME);
        Set<String> spelt = texts(drafts, Word.Kind.QUOTED);
        Optional<Span> keywords = anyCase.or(() -> keywordsIgnoreCase(spelt));
        List<Outline.Declaration> declarations = new ArrayList<>();
        keywords.ifPresent(place -> declarations.add(new Outline.Declaration.AnyCase(place)));
        Map<String, String> namesOfLiterals = new HashMap<>();
        Set<String> declared = new HashSet<>();
        List<TokenExpression> skippedSpaces = new ArrayList<>();
        for (Entry written : entries) {
            Entry entry = yielding(written, skippedSpaces);
            Word name = entry.name();
            Optional<TokenExpression.Text> literal = entry.literal();
            boolean isFixed = literal.filter(text -> !text.anyCase() || keywords.isPresent() || !hasCase(text.text()))
                    .isPresent();
            boolean isUsed = name.is(Word.Kind.NAME) && used.contains(name.text());
            if (entry.role() == Role.SKIPPED) {
                compiled(entry.expression())
                        .ifPresent(pattern -> Stream.of(" ", "\t", "\r", "\n", "\f")
                                .filter(space -> fills(pattern, space))
                                .map(TokenExpression.Text::new)
                                .filter(space -> !skippedSpaces.contains(space))
                                .forEach(skippedSpaces::add));
                if (!isWhiteSpace(entry.expression())) {
                    pattern(entry).map(Outline.Declaration.Skip::new).ifPresent(declarations::add);
                }
            } else if (entry.role() == Role.TOKEN
                    && declared.add(name.kind() + name.text())
                    && (isUsed
                            || !((isFixed && spelt.contains(literal.get().text()))
                                    || catchesAll(written.expression())))) {
                if (name.is(Word.Kind.NAME)) {
                    literal.ifPresent(text -> namesOfLiterals.putIfAbsent(text.text(), name.text()));
                }
                (isFixed
                                ? Optional.of(
                                        new Word(Word.Kind.QUOTED, literal.get().text(), name.span(), false))
                                : pattern(entry))
                        .ifPresent(matcher -> declarations.add(new Outline.Declaration.Token(name, matcher)));
            }
        }
        declarations.removeIf(declaration -> declaration instanceof Outline.Declaration.Token token
                && token.name().is(Word.Kind.QUOTED)
                && namesOfLiterals.containsKey(token.name().text()));
        drafts.forEach(draft -> draft.rewrite(word -> {
            String name = word.is(Word.Kind.QUOTED) ? namesOfLiterals.get(word.text()) : null;
            return Stream.of(name == null ? word : new Word(Word.Kind.NAME, name, word.span(), false));
        }));
        return LiteralNameClashes.separate(drafts, declarations, names, remarks);
    }

    /** Here a token wins a tie with what is skipped. So one for any character must leave out the spaces skipped above it. */
    private static Entry yielding(Entry entry, List<TokenExpression> spaces) {
        List<TokenExpression> excluded = new ArrayList<>(spaces);
        if (entry.expression() instanceof TokenExpression.Not not) {
            excluded.add(not.part());
        } else if (!entry.expression().equals(TokenExpression.ANY)) {
            return entry;
        }
        return spaces.isEmpty() || entry.role() != Role.TOKEN
                ? entry
                : new Entry(entry.name(), new TokenExpression.Not(new TokenExpression.Choice(excluded)), Role.TOKEN);
    }

    /** Where every keyword says for itself that it ignores case, one line can say it for all. */
    private Optional<Span> keywordsIgnoreCase(Set<String> spelt) {
        Set<String> exact = new HashSet<>(spelt);
        entries.forEach(entry -> entry.literal().ifPresent(text -> {
            if (text.anyCase()) {
                exact.remove(text.text());
            } else {
                exact.add(text.text());
            }
        }));
        return exact.stream().anyMatch(TokenTable::hasCase)
                ? Optional.empty()
                : entries.stream()
                        .filter(entry -> entry.literal()
                                .filter(text -> text.anyCase() && hasCase(text.text()))
                                .isPresent())
                        .map(entry -> entry.name().span())
                        .findFirst();
    }

    private Optional<Word> pattern(Entry entry) {
        Span place = entry.name().span();
        boolean isSkipped = entry.role() == Role.SKIPPED;
        try {
            PatternWriter writer = new PatternWriter(named, isSkipped);
            String regex = writer.pattern(isSkipped ? endingWithInput(entry.expression()) : entry.expression());
            if (writer.isUnrolled()) {
                remarks.note(place, TokenExpression.nestingNote());
            }
            boolean hasLetters = hasCase(regex.replaceAll("\\\\[nrt]|\\(\\?s:", ""));
            return Optional.of(new Word(
                    Word.Kind.PATTERN, anyCase.isPresent() && hasLetters ? "(?i)" + regex : regex, place, false));
        } catch (RefusalException refusal) {
            String what = entry.name().text().isEmpty()
                    ? "This text to skip"
                    : "The token " + entry.name().text();
            remarks.warning(place, what + " cannot be carried over: " + refusal.getMessage() + ".");
            return Optional.empty();
        }
    }

    /** An input in the window has no line break after its last line, and a line comment may stand there too. */
    private TokenExpression endingWithInput(TokenExpression expression) {
        if (!(expression instanceof TokenExpression.Sequence sequence)
                || sequence.parts().size() < 3) {
            return expression;
        }
        List<TokenExpression> parts = new ArrayList<>(sequence.parts());
        TokenExpression last = parts.remove(parts.size() - 1);
        if (!(matches(last, "\n") || matches(last, "\r\n") || matches(last, "\r"))
                || last instanceof TokenExpression.Repeat
                || matches(last, " ")
                || matches(last, "a")) {
            return expression;
        }
        parts.add(new TokenExpression.Regex("\\r\\n?|\\n|$"));
        return new TokenExpression.Sequence(parts);
    }

    /** A last rule for any other character only reports it, as Descent does; kept, it would take ties from what is skipped. */
    private boolean catchesAll(TokenExpression expression) {
        return (expression.equals(TokenExpression.ANY) || expression instanceof TokenExpression.Not)
                && matches(expression, " ");
    }

    private boolean matches(TokenExpression expression, String text) {
        return compiled(expression).filter(pattern -> fills(pattern, text)).isPresent();
    }

    private Optional<TokenPattern> compiled(TokenExpression expression) {
        try {
            return Optional.of(new TokenPattern(new PatternWriter(named, false).pattern(expression)));
        } catch (RefusalException unusable) {
            return Optional.empty();
        }
    }

    private static boolean fills(TokenPattern pattern, String text) {
        return pattern.lengthAt(text, 0) == text.length();
    }

    /** Descent skips a character of white space unasked. */
    private static boolean isWhiteSpace(TokenExpression expression) {
        return expression instanceof TokenExpression.Choice choice
                ? choice.options().stream().allMatch(TokenTable::isWhiteSpace)
                : expression instanceof TokenExpression.Text text
                        && text.text().length() == 1
                        && Lexer.isSpace(text.text().charAt(0));
    }

    private static boolean hasCase(String text) {
        return text.codePoints().anyMatch(Character::isLetter);
    }

    private static Set<String> texts(List<Outline.Draft> drafts, Word.Kind kind) {
        return Outline.words(drafts)
                .filter(word -> word.is(kind))
                .map(Word::text)
                .collect(Collectors.toSet());
    }
}
