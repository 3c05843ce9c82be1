package descent.notation.loose.tokens;

import descent.notation.loose.clues.Guesses;
import descent.notation.loose.clues.ProseDetector;
import descent.notation.loose.clues.SimilarNames;
import descent.notation.loose.clues.StartSymbolGuess;
import descent.notation.loose.clues.TokenNameHints;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.remarks.Doubt;
import descent.notation.remarks.NotationQuestion;
import descent.notation.remarks.Remarks;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Picks out the rules that define a token by a pattern, such as {@code NUM -> [0-9]+}, or describe it in words. Their
 * brackets and quotes mean something else than the other rules', so they are taken out before those are weighed.
 */
public final class PatternDefinitions {
    /** The pattern is absent where the token is only described. */
    public record Definition(Outline.Draft rule, Optional<MixedPatternReader> pattern) {}

    /** Where a description in angle brackets has quotes of its own, there is no telling where the symbols resume. */
    private static final Pattern QUOTES_IN_ANGLES =
            Pattern.compile("['\"]\\s{0,9}<\\p{L}[^<>'\"]{0,80}['\"][^<>]{0,80}>");

    private static final Pattern ARTICLE =
            Pattern.compile("(?iu)\\s*+(?:an?|the|uma?|una?)(?: \\p{L}{3,30}+){1,20}+\\.?\\s*+");

    private final Map<String, List<Outline.Draft>> rules;
    private final Function<Outline.Draft, String> written;
    private final Map<String, Boolean> characterRules = new HashMap<>();

    private PatternDefinitions(List<Outline.Draft> drafts, Function<Outline.Draft, String> written) {
        this.written = written;
        rules = drafts.stream()
                .collect(Collectors.groupingBy(draft -> draft.head().text()));
    }

    /**
     * Takes them out of the drafts, unless nothing else would be left.
     *
     * @param written gives a rule's right side as it stands in the file
     */
    public static Map<String, Definition> extract(
            List<Outline.Draft> drafts, Function<Outline.Draft, String> written, Guesses guesses, Remarks remarks) {
        Map<String, Definition> found = new LinkedHashMap<>();
        PatternDefinitions file = new PatternDefinitions(drafts, written);
        boolean readsWords = guesses.holds(NotationQuestion.LEXICAL, () -> !guesses.isLesson());
        for (Outline.Draft draft : drafts) {
            String name = draft.head().text();
            if (file.rules.getOrDefault(name, List.of()).size() > 1 || StartSymbolGuess.isCustomary(name)) {
                continue;
            }
            Optional<MixedPatternReader> pattern = MixedPatternReader.in(written.apply(draft));
            if (guesses.allows(NotationQuestion.PATTERNS)
                    && pattern.filter(file::isOnlyPattern).isPresent()
                    && !file.subtractsRules(draft)) {
                found.put(name, new Definition(draft, pattern));
            } else if (readsWords && file.isDescribed(draft, pattern.isPresent())) {
                found.put(name, new Definition(draft, Optional.empty()));
            }
        }
        if (found.size() == drafts.size()) {
            found.remove(drafts.get(0).head().text());
        }
        drafts.removeIf(draft -> found.containsKey(draft.head().text()));
        remarks.withdrawErrors(
                found.values().stream().map(token -> token.rule().span()).toList());
        state(found.values(), guesses);
        if (!remarks.isSettled(NotationQuestion.LEXICAL)) {
            found.values().stream()
                    .filter(token -> token.pattern().isEmpty())
                    .map(Definition::rule)
                    .filter(rule ->
                            QUOTES_IN_ANGLES.matcher(written.apply(rule)).find())
                    .forEach(rule -> remarks.doubt(new Doubt(
                            Doubt.Kind.PROSE,
                            rule.span(),
                            rule.head().text()
                                    + " mixes symbols with a description, and all of it is read as one token.",
                            "Say what it matches with a %token line, in place of this rule.",
                            Guesses.override(NotationQuestion.LEXICAL, "on", "It is one token"))));
        }
        return found;
    }

    private static void state(Collection<Definition> tokens, Guesses guesses) {
        tokens.stream()
                .filter(token -> token.pattern().isPresent())
                .findFirst()
                .ifPresent(token -> guesses.state(
                        NotationQuestion.PATTERNS,
                        token.rule().head().span(),
                        token.rule().head().text() + " is read as a token with this pattern.",
                        "off",
                        "Read it as a rule"));
        tokens.stream()
                .filter(token -> token.pattern().isEmpty())
                .findFirst()
                .ifPresent(token -> guesses.state(
                        NotationQuestion.LEXICAL,
                        token.rule().head().span(),
                        token.rule().head().text()
                                + " is read as a token that is described in words. A %token line can say what it matches.",
                        "off",
                        "Read it as a rule"));
    }

    /** A rule of the syntax may hold a class too, but then it has keywords or uses other rules of the syntax. */
    private boolean isOnlyPattern(MixedPatternReader pattern) {
        return pattern.words().stream()
                .allMatch(word -> rules.containsKey(word)
                        ? characterRules.computeIfAbsent(word, this::isCharacterRule)
                        : word.length() <= 2 || TokenNameHints.characters(word).isPresent());
    }

    /** As in {@code [ A - B ]}, which is no class of letters. */
    private boolean subtractsRules(Outline.Draft draft) {
        List<Word> body = draft.body();
        return IntStream.range(1, body.size())
                .anyMatch(i -> body.get(i).isSign("-")
                        && !body.get(i).touching()
                        && rules.containsKey(body.get(i - 1).text()));
    }

    private boolean isCharacterRule(String name) {
        return rules.getOrDefault(name, List.of()).stream()
                .allMatch(rule -> MixedPatternReader.in(written.apply(rule))
                                .filter(pattern -> pattern.words().stream().noneMatch(rules::containsKey))
                                .isPresent()
                        || rule.body().stream()
                                .allMatch(word -> !rules.containsKey(word.text())
                                        && (word.text().length() == 1 || word.is(Word.Kind.SIGN))));
    }

    private boolean isDescribed(Outline.Draft draft, boolean hasPattern) {
        String name = draft.head().text();
        boolean usesSyntax = draft.body().stream()
                .anyMatch(word -> word.is(Word.Kind.NAME)
                        && rules.containsKey(word.text())
                        && !TokenNameHints.suggestsToken(word.text()));
        if (draft.body().isEmpty()) {
            // The rule for comments shows one, which has been taken for a comment.
            return SimilarNames.core(name).contains("comment");
        }
        if (usesSyntax || draft.body().size() > 200) {
            return false;
        }
        String text = written.apply(draft).replaceAll("[<>?]", " ");
        boolean isNamedSo = TokenNameHints.suggestsToken(name) || TokenNameHints.isInCapitals(name);
        long choices =
                draft.body().stream().filter(word -> word.is(Word.Kind.BAR)).count();
        return (ProseDetector.describe(text, any -> false) && (isNamedSo || choices == 0))
                || (TokenNameHints.suggestsToken(name)
                        && choices == 0
                        && (ARTICLE.matcher(text).matches()
                                || ProseDetector.areProse(text, rules::containsKey)
                                || ProseDetector.longestRun(text, rules::containsKey) >= (hasPattern ? 1 : 4)));
    }
}
