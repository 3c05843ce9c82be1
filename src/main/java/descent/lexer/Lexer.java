package descent.lexer;

import descent.grammar.Grammar;
import descent.grammar.Lesson;
import descent.grammar.Lexicon;
import descent.grammar.Terminal;
import descent.grammar.TokenRule;
import descent.source.Cancellation;
import descent.source.Prose;
import descent.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Splits an input into tokens. The longest match wins; on a tie, the rule of higher priority. */
public final class Lexer {
    public static final int MOST_TOKENS = 1_000_000;
    public static final String TOO_MANY =
            "The input has more than " + Prose.count(MOST_TOKENS, "token") + ", which is the most that Descent parses";

    /**
     * A way to match; one with no type matches text to skip.
     *
     * @param anyCase whether a fixed text matches in capitals and small letters alike
     */
    public record TokenSource(
            @Nullable Terminal type, String text, @Nullable TokenPattern pattern, boolean anyCase) {
        public boolean isPattern() {
            return pattern != null;
        }

        /** Whether it is a pattern that ends at its first close, and not at its longest match. */
        public boolean isLazy() {
            return pattern != null && PatternPieces.of(text).hasLazyRepeat();
        }

        public int lengthAt(String input, int offset) {
            if (pattern != null) {
                return pattern.lengthAt(input, offset);
            }
            return input.regionMatches(anyCase, offset, text, 0, text.length()) ? text.length() : 0;
        }

        boolean mayStartWith(char c) {
            if (Character.isSurrogate(c)) {
                return true;
            }
            return pattern == null ? text.regionMatches(anyCase, 0, String.valueOf(c), 0, 1) : pattern.mayStartWith(c);
        }
    }

    /** A stretch of the input, the rule that won it if one did, and its type unless it is skipped. */
    public record Match(
            Span span, @Nullable TokenSource rule, @Nullable Terminal type) {}

    /** In order of priority: own spellings, declared tokens, skips, customary meanings. */
    private final List<TokenSource> candidates = new ArrayList<>();

    private final Map<Terminal, String> signs = new HashMap<>();

    /** Those of the rules and of the error productions. */
    private final List<Terminal> terminals;

    /** Shared with the lexers that are made from this one, so that no pattern is compiled twice. */
    private final Map<String, TokenPattern> patterns;

    /** By first character, the candidates that can start with it. */
    private final Map<Character, List<TokenSource>> byFirstCharacter = new ConcurrentHashMap<>();

    public Lexer(Lesson lesson) {
        this(terminalsOf(lesson), lesson.lexicon(), new ConcurrentHashMap<>());
        findSigns(lesson.grammar());
    }

    private Lexer(List<Terminal> terminals, Lexicon lexicon, Map<String, TokenPattern> patterns) {
        this.terminals = terminals;
        this.patterns = patterns;
        Set<Terminal> declared = lexicon.tokens().stream().map(TokenRule::type).collect(Collectors.toSet());
        List<Terminal> undeclared =
                terminals.stream().filter(t -> !declared.contains(t)).toList();
        List<Terminal> named =
                undeclared.stream().filter(lexicon.named()::contains).toList();

        undeclared.forEach(t -> addSpelling(t, t.spelling()));
        for (TokenRule rule : lexicon.tokens()) {
            if (rule.isPattern()) {
                addPattern(rule.type(), rule.text());
            } else {
                addSpelling(rule.type(), rule.text());
            }
        }
        lexicon.skips().forEach(skip -> addPattern(null, skip));
        named.forEach(t -> CustomaryTokens.spelling(t)
                .filter(spelling -> !spelling.equals(t.spelling()))
                .ifPresent(spelling -> addSpelling(t, spelling)));
        named.forEach(t -> CustomaryTokens.pattern(t).ifPresent(regex -> addPattern(t, regex)));
        if (lexicon.anyCase()) {
            ignoreCase(named);
        }
    }

    /** The lexer that the same rules would have under other directives. It names no {@link #sign}. */
    public Lexer with(Lexicon other) {
        return new Lexer(terminals, other, patterns);
    }

    /** The tokens of the input, and one for its end. An input that is too long is cut off one token past the limit. */
    public List<Token> tokens(String input) {
        List<Token> tokens = new ArrayList<>(Math.min(MOST_TOKENS, input.length() / 2));
        scan(input, match -> {
            Terminal type = match.type();
            if (type != null) {
                TokenSource rule = match.rule();
                String text = rule == null || rule.isPattern() || rule.anyCase()
                        ? match.span().of(input)
                        : rule.text();
                tokens.add(new Token(type, text, match.span().start()));
            }
        });
        return Collections.unmodifiableList(tokens);
    }

    public static boolean areTooMany(List<Token> tokens) {
        return tokens.size() > MOST_TOKENS + 1;
    }

    /** In order of priority. */
    public List<TokenSource> rules() {
        return Collections.unmodifiableList(candidates);
    }

    /** Reports every stretch of the input in turn, up to one token past the limit, and then the end. */
    public void scan(String input, Consumer<Match> listener) {
        int offset = 0;
        int tokens = 0;
        while (offset < input.length() && tokens <= MOST_TOKENS) {
            Cancellation.check();
            Match match = matchAt(input, offset);
            listener.accept(match);
            offset = match.span().end();
            tokens += match.type() == null ? 0 : 1;
        }
        listener.accept(matchAt(input, input.length()));
    }

    /** The token, the skipped text or the one character that starts at the offset; past the last, the end of input. */
    public Match matchAt(String input, int offset) {
        if (offset == input.length()) {
            return new Match(Span.at(offset), null, Terminal.END);
        }
        TokenSource winner = null;
        int longest = 0;
        for (TokenSource candidate : startingWith(input.charAt(offset))) {
            int length = candidate.lengthAt(input, offset);
            if (length > longest) {
                winner = candidate;
                longest = length;
            }
        }
        int c = input.codePointAt(offset);
        int end = offset + (winner == null ? Character.charCount(c) : longest);
        Terminal type = winner != null ? winner.type() : isSpace(c) ? null : Terminal.ERROR;
        return new Match(new Span(offset, end), winner, type);
    }

    /** The sign that a name stands for, such as {@code (} for LPAREN, where it has one that no other symbol has. */
    public Optional<String> sign(Terminal terminal) {
        return Optional.ofNullable(signs.get(terminal));
    }

    /** The text that every token of that type has, if they all have the same. */
    public Optional<String> fixedText(Terminal type) {
        List<TokenSource> ways =
                candidates.stream().filter(rule -> type.equals(rule.type())).toList();
        return ways.size() == 1 && !ways.get(0).isPattern() && !ways.get(0).anyCase()
                ? Optional.of(ways.get(0).text())
                : Optional.empty();
    }

    /** White space, with the no-break kinds that pasting brings along. */
    public static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }

    private static List<Terminal> terminalsOf(Lesson lesson) {
        Stream<Terminal> inMistakes = lesson.errorRules().stream()
                .flatMap(error -> error.bodies().stream())
                .flatMap(List::stream)
                .filter(Terminal.class::isInstance)
                .map(Terminal.class::cast);
        return Stream.concat(lesson.grammar().terminals().stream(), inMistakes)
                .distinct()
                .toList();
    }

    /**
     * Two kinds of spelling keep their case: those that tell two types apart by case alone, and names such as NUM, which
     * are no keywords, and would take {@code num} from the identifiers.
     */
    private void ignoreCase(List<Terminal> named) {
        Map<String, List<TokenSource>> byWord = candidates.stream()
                .filter(rule -> !rule.isPattern() && rule.text().codePoints().anyMatch(Character::isLetter))
                .filter(rule -> rule.type() == null
                        || !named.contains(rule.type())
                        || CustomaryTokens.pattern(rule.type()).isEmpty())
                .collect(Collectors.groupingBy(rule -> rule.text().toLowerCase(Locale.ROOT)));
        Set<TokenSource> keywords = byWord.values().stream()
                .filter(rivals ->
                        rivals.stream().map(TokenSource::type).distinct().count() == 1)
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        Set<String> listed = new HashSet<>();
        candidates.removeIf(
                rule -> keywords.contains(rule) && !listed.add(rule.text().toLowerCase(Locale.ROOT)));
        candidates.replaceAll(
                rule -> keywords.contains(rule) ? new TokenSource(rule.type(), rule.text(), null, true) : rule);
    }

    private void findSigns(Grammar grammar) {
        Set<String> taken =
                grammar.lookaheads().stream().map(Terminal::spelling).collect(Collectors.toSet());
        taken.add(Terminal.END.name());
        Set<Terminal> various = new HashSet<>();
        for (TokenSource candidate : candidates) {
            Terminal type = candidate.type();
            String spelling = candidate.text();
            if (type == null || spelling.equals(type.spelling())) {
                continue;
            }
            boolean isSign = candidate.pattern() == null
                    && spelling.chars().noneMatch(c -> Character.isLetterOrDigit(c) || isSpace(c));
            if (!isSign || !taken.add(spelling) || signs.put(type, spelling) != null) {
                various.add(type);
            }
        }
        signs.keySet().removeAll(various);
    }

    private List<TokenSource> startingWith(char c) {
        List<TokenSource> known = byFirstCharacter.get(c);
        if (known == null) {
            known = candidates.stream()
                    .filter(candidate -> candidate.mayStartWith(c))
                    .toList();
            byFirstCharacter.put(c, known);
        }
        return known;
    }

    private void addSpelling(Terminal type, String spelling) {
        candidates.add(new TokenSource(type, spelling, null, false));
    }

    private void addPattern(@Nullable Terminal type, String regex) {
        candidates.add(new TokenSource(type, regex, patterns.computeIfAbsent(regex, TokenPattern::new), false));
    }
}
