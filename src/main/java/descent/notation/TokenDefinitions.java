package descent.notation;

import descent.lexer.TokenPattern;
import descent.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Picks out the rules that define a token by a pattern, such as {@code NUM -> [0-9]+}. */
final class TokenDefinitions {
    private static final Pattern CHARACTER_CLASS =
            Pattern.compile("\\[[^\\]\\s\"']{0,40}(?:[a-z]-[a-z]|[A-Z]-[A-Z]|\\d-\\d)[^\\]\\s\"']{0,40}\\]");

    private TokenDefinitions() {}

    /** Takes them out of the drafts. */
    static List<Outline.Declaration> extract(String text, List<Outline.Draft> drafts, Guesses guesses) {
        List<Outline.Declaration> tokens = new ArrayList<>();
        if (!guesses.allows(Question.PATTERNS) || drafts.isEmpty()) {
            return tokens;
        }
        Map<String, Long> rules = drafts.stream()
                .collect(Collectors.groupingBy(draft -> draft.head().text(), Collectors.counting()));
        drafts.subList(1, drafts.size()).removeIf(draft -> {
            Optional<Word> pattern = pattern(text, draft, rules);
            if (pattern.isPresent() && tokens.isEmpty()) {
                guesses.state(
                        Question.PATTERNS,
                        pattern.get().span(),
                        draft.head().text() + " is read as a token with this pattern.",
                        "off",
                        "Read it as a rule");
            }
            pattern.ifPresent(matcher -> tokens.add(new Outline.Declaration.Token(draft.head(), matcher)));
            return pattern.isPresent();
        });
        return tokens;
    }

    private static Optional<Word> pattern(String text, Outline.Draft draft, Map<String, Long> rules) {
        List<Word> body = draft.body();
        if (body.isEmpty()
                || body.stream().noneMatch(word -> word.isSign("["))
                || rules.getOrDefault(draft.head().text(), 0L) > 1) {
            return Optional.empty();
        }
        Span span = body.get(0).span().through(body.get(body.size() - 1).span());
        String written = span.of(text).replace(" ", "");
        String regex = written.length() > 2 && written.startsWith("/") && written.endsWith("/")
                ? written.substring(1, written.length() - 1)
                : written;
        boolean isPattern = CHARACTER_CLASS.matcher(span.of(text)).find()
                && !regex.contains("\n")
                && body.stream().noneMatch(word -> word.is(Word.Kind.QUOTED) || rules.containsKey(word.text()))
                && TokenPattern.fault(regex).isEmpty();
        return isPattern ? Optional.of(new Word(Word.Kind.PATTERN, regex, span, false)) : Optional.empty();
    }
}
