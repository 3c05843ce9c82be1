package descent.lexer;

import descent.grammar.Grammar;
import descent.grammar.Lexicon;
import descent.grammar.Terminal;
import descent.grammar.TokenRule;
import descent.source.Cancellation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Splits an input into tokens. The longest match wins; on a tie, the rule of higher priority. */
public final class Lexer {
    /** A way to match; one with no type matches text to skip. */
    private record Candidate(
            @Nullable Terminal type,
            String spelling,
            @Nullable TokenPattern pattern) {
        int lengthAt(String text, int offset) {
            if (pattern != null) {
                return pattern.lengthAt(text, offset);
            }
            return text.startsWith(spelling, offset) ? spelling.length() : 0;
        }

        boolean mayStartWith(char c) {
            return pattern != null || spelling.charAt(0) == c;
        }
    }

    /** In order of priority: own spellings, declared tokens, skips, customary meanings. */
    private final List<Candidate> candidates = new ArrayList<>();

    private final Map<Terminal, String> signs = new HashMap<>();

    public Lexer(Grammar grammar, Lexicon lexicon) {
        Set<Terminal> declared = lexicon.tokens().stream().map(TokenRule::type).collect(Collectors.toSet());
        List<Terminal> undeclared =
                grammar.terminals().stream().filter(t -> !declared.contains(t)).toList();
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
        named.forEach(t -> Customary.spelling(t).ifPresent(spelling -> addSpelling(t, spelling)));
        named.forEach(t -> Customary.pattern(t).ifPresent(regex -> addPattern(t, regex)));
        findSigns(grammar);
    }

    /** The tokens of the input, and one for its end. */
    public List<Token> tokens(String input) {
        Map<Character, List<Candidate>> byFirstCharacter = new HashMap<>();
        List<Token> tokens = new ArrayList<>();
        int offset = 0;
        while (offset < input.length()) {
            Cancellation.check();
            Candidate winner = null;
            int longest = 0;
            for (Candidate candidate : byFirstCharacter.computeIfAbsent(input.charAt(offset), this::startingWith)) {
                int length = candidate.lengthAt(input, offset);
                if (length > longest) {
                    winner = candidate;
                    longest = length;
                }
            }
            int c = input.codePointAt(offset);
            int end = offset + (winner == null ? Character.charCount(c) : longest);
            Terminal type = winner != null ? winner.type() : isSpace(c) ? null : Terminal.ERROR;
            if (type != null) {
                tokens.add(new Token(type, input.substring(offset, end), offset));
            }
            offset = end;
        }
        tokens.add(new Token(Terminal.END, "", input.length()));
        return Collections.unmodifiableList(tokens);
    }

    /** The sign that a name stands for, such as {@code (} for LPAREN, where it has one that no other symbol has. */
    public Optional<String> sign(Terminal terminal) {
        return Optional.ofNullable(signs.get(terminal));
    }

    /** White space, with the no-break kinds that pasting brings along. */
    public static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }

    private void findSigns(Grammar grammar) {
        Set<String> taken =
                grammar.lookaheads().stream().map(Terminal::spelling).collect(Collectors.toSet());
        taken.add(Terminal.END.name());
        Set<Terminal> various = new HashSet<>();
        for (Candidate candidate : candidates) {
            Terminal type = candidate.type();
            String spelling = candidate.spelling();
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

    private List<Candidate> startingWith(char c) {
        return candidates.stream()
                .filter(candidate -> candidate.mayStartWith(c))
                .toList();
    }

    private void addSpelling(Terminal type, String spelling) {
        candidates.add(new Candidate(type, spelling, null));
    }

    private void addPattern(@Nullable Terminal type, String regex) {
        candidates.add(new Candidate(type, "", new TokenPattern(regex)));
    }
}
