package descent.notation.loose.tokens;

import descent.lexer.TokenPattern;
import descent.notation.loose.clues.Guesses;
import descent.notation.loose.clues.TokenNameHints;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.remarks.NotationQuestion;
import descent.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a token of a regular expression that stands among the symbols of a rule, as in {@code atom -> [0-9]+ | ( expr )}. */
public final class InlinePatterns {
    private static final String CLASS = "\\[(?=[^\\]\\s]{0,30}(?:a-z|A-Z|0-9|1-9))[^\\]\\s]{3,40}\\]";
    private static final Pattern REPEATED = Pattern.compile("(?:" + CLASS + "){1,2}[*+](?![^\\s|`)])");

    private InlinePatterns() {}

    /** {@code defined} has the names of all rules and tokens. */
    public static List<Outline.Declaration> extract(
            String text, List<Outline.Draft> drafts, Set<String> defined, Guesses guesses) {
        Map<String, Outline.Declaration.Token> tokens = new LinkedHashMap<>();
        if (!guesses.holds(NotationQuestion.PATTERNS, () -> !guesses.isLesson())) {
            return List.of();
        }
        Set<String> taken = new HashSet<>(defined);
        Outline.words(drafts).forEach(word -> taken.add(word.text()));
        Matcher pattern = REPEATED.matcher(text);
        for (Outline.Draft draft : drafts) {
            if (TokenNameHints.suggestsToken(draft.head().text())) {
                continue;
            }
            List<Word> written = new ArrayList<>(draft.body());
            draft.body().clear();
            int end = 0;
            for (Word word : written) {
                if (word.span().start() < end) {
                    continue;
                }
                if (!word.isSign("[")
                        || !pattern.region(word.span().start(), text.length()).lookingAt()
                        || TokenPattern.fault(pattern.group()).isPresent()) {
                    draft.body().add(word);
                    continue;
                }
                end = pattern.end();
                Span span = new Span(word.span().start(), end);
                String name = tokens.containsKey(pattern.group())
                        ? tokens.get(pattern.group()).name().text()
                        : freshName(pattern.group(), taken, tokens.size());
                Word token = new Word(Word.Kind.NAME, name, span, false);
                tokens.putIfAbsent(
                        pattern.group(),
                        new Outline.Declaration.Token(
                                token, new Word(Word.Kind.PATTERN, pattern.group(), span, false)));
                draft.body().add(token);
                guesses.state(
                        NotationQuestion.PATTERNS,
                        span,
                        "This pattern is read as a token, " + name + ".",
                        "off",
                        "Read it as symbols");
            }
        }
        return List.copyOf(tokens.values());
    }

    private static String freshName(String regex, Set<String> taken, int earlier) {
        String name = (regex.matches(".*(a-z|A-Z).*") ? "LETTERS" : "DIGITS") + (earlier == 0 ? "" : earlier + 1);
        while (taken.contains(name)) {
            name += "_";
        }
        return name;
    }
}
