package descent.fit.search;

import descent.fit.words.SampleText;
import descent.grammar.Lexicon;
import descent.grammar.Terminal;
import descent.grammar.TokenRule;
import descent.lexer.Lexer;
import descent.lexer.TokenPattern;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Decides whether keywords in another case are the language's habit, or one word's slip. */
final class KeywordCase {
    /** Pascal, SQL, BASIC and their kin have one of these, and ignore case. */
    private static final Set<String> TELLING = Set.of("begin", "select", "gosub");

    private final SampleText samples;

    KeywordCase(SampleText samples) {
        this.samples = samples;
    }

    /** Any case, if a recent word is a keyword in another, and that is not the only one. */
    Optional<CandidateChange> at(SampleRunner.Stop stop, DirectiveSet directives, Lexer lexer) {
        String text = samples.texts().get(stop.sample());
        List<String> keywords = keywords(lexer);
        boolean isHere = stop.recent().stream()
                .map(seen -> SampleText.pieceAt(text, seen.span().start()))
                .anyMatch(word -> !keywords.contains(word) && keywords.stream().anyMatch(word::equalsIgnoreCase));
        List<String> otherwise = keywords.stream()
                .flatMap(keyword -> samples.forms(keyword).keySet().stream())
                .filter(form -> !keywords.contains(form))
                .distinct()
                .toList();
        boolean isHabit = otherwise.size() > 1
                || (samples.allowsGuesses()
                        && (ignoresCase(keywords) || keywords.stream().noneMatch(samples::has)));
        return isHere && isHabit && !directives.anyCase()
                ? Optional.of(new CandidateChange(directives.inAnyCase(), CandidateChange.SUPPORTED / 2))
                : Optional.empty();
    }

    /** Where keywords are typed in another case, names are too, though the grammar may list its letters in one case only. */
    List<CandidateChange> forPatterns(SampleRunner.Stop stop, DirectiveSet directives, Lexicon own) {
        String text = samples.texts().get(stop.sample());
        SampleRunner.Seen found = stop.found();
        if (!directives.anyCase()
                || !found.type().equals(Terminal.ERROR)
                || !SampleText.isWord(found.span().of(text))) {
            return List.of();
        }
        return own.tokens().stream()
                .filter(rule -> rule.isPattern() && !rule.text().startsWith("(?i)"))
                .filter(rule ->
                        stop.recent().stream().anyMatch(seen -> seen.before().expects(rule.type())))
                .map(rule -> new TokenRule(rule.type(), "(?i)" + rule.text(), true))
                .filter(rule -> !directives.widened().contains(rule)
                        && TokenPattern.fault(rule.text()).isEmpty())
                .map(rule -> new CandidateChange(directives.widening(rule), CandidateChange.SUPPORTED))
                .toList();
    }

    /** In such a language, one line for any case says what a line for each of BEGIN, PROGRAM and the rest would. */
    boolean isShorter(DirectiveSet directives, Lexer lexer) {
        long differing = directives.tokens().entrySet().stream()
                .filter(token -> token.getValue().isKeyword())
                .filter(token -> {
                    String word = token.getValue().texts().get(0);
                    return samples.has(word)
                            && !word.equals(token.getKey().spelling())
                            && word.equalsIgnoreCase(token.getKey().spelling());
                })
                .count();
        return differing > 2 && ignoresCase(keywords(lexer));
    }

    private static boolean ignoresCase(List<String> keywords) {
        return keywords.stream().anyMatch(keyword -> TELLING.contains(keyword.toLowerCase(Locale.ROOT)));
    }

    /** The first word of each fixed spelling. One letter is no keyword. */
    private static List<String> keywords(Lexer lexer) {
        return lexer.rules().stream()
                .filter(rule -> !rule.isPattern() && SampleText.isWord(rule.text()))
                .map(rule -> SampleText.pieceAt(rule.text(), 0))
                .filter(word -> word.length() > 1)
                .toList();
    }
}
