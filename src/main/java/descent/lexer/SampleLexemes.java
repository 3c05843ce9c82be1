package descent.lexer;

import descent.grammar.Lesson;
import descent.grammar.Terminal;
import descent.grammar.TokenRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds text to type for a sentence of token types, so that an example can be run. */
public final class SampleLexemes {
    private static final List<String> LIKELY = List.of(
            "a", "1", "b", "2", "c", "3", "1.5", "\"s\"", "'c'", "x1", "A", "0", "0x1F", "1e3", "$a", "@a", "#a", "<a>",
            "abc", "123");

    private static final int MOST_VARIANTS = 4;

    private final Lexer lexer;
    private final Lesson lesson;
    private final Map<Terminal, String> texts = new HashMap<>();
    /** For a token with a pattern, some texts other than its own name; for a keyword in any case, its own. */
    private final Map<Terminal, List<String>> variants = new HashMap<>();

    /** The lesson's own inputs have the most telling texts, so they are tried first. */
    public SampleLexemes(Lesson lesson, Lexer lexer) {
        this.lexer = lexer;
        this.lesson = lesson;
        lesson.grammar().terminals().forEach(terminal -> lexer.sign(terminal).ifPresent(this::offer));
        lesson.inputs().stream()
                .limit(20)
                .filter(input -> input.length() < 2000)
                .flatMap(input -> lexer.tokens(input).stream())
                .map(Token::text)
                .forEach(this::offer);
        lesson.lexicon().tokens().stream()
                .filter(rule -> !rule.isPattern())
                .map(TokenRule::text)
                .forEach(this::offer);
        lesson.grammar().terminals().stream().map(Terminal::spelling).forEach(this::offer);
        LIKELY.forEach(this::offer);
        IntStream.rangeClosed('!', '~')
                .mapToObj(Character::toString)
                .forEach(sign -> Stream.of(sign, sign + sign, sign + "=").forEach(this::offer));
    }

    /** Empty if no text was found for some token, as with an unusual pattern. */
    public Optional<String> text(List<Terminal> sentence) {
        return checked(
                sentence,
                sentence.stream().map(type -> texts.getOrDefault(type, "")).toList());
    }

    /** The same, with names and numbers that differ from one another as they do in a program. */
    public Optional<String> variedText(List<Terminal> sentence) {
        Map<Terminal, Integer> counts = new HashMap<>();
        List<String> words = new ArrayList<>();
        for (Terminal type : sentence) {
            List<String> options = variants.getOrDefault(type, List.of(texts.getOrDefault(type, "")));
            words.add(options.get((counts.merge(type, 1, Integer::sum) - 1) % options.size()));
        }
        return checked(sentence, words).or(() -> text(sentence));
    }

    public boolean hasText(Terminal type) {
        return texts.containsKey(type);
    }

    private Optional<String> checked(List<Terminal> sentence, List<String> words) {
        String text = String.join(" ", words);
        List<Terminal> types = lexer.tokens(text).stream().map(Token::type).toList();
        return Optional.of(text)
                .filter(any -> types.subList(0, types.size() - 1).equals(sentence));
    }

    private void offer(String text) {
        List<Token> tokens = lexer.tokens(text);
        if (tokens.size() == 2 && lesson.grammar().indexOf(tokens.get(0).type()) >= 0) {
            Terminal type = tokens.get(0).type();
            texts.putIfAbsent(type, text);
            Lexer.TokenSource rule = lexer.matchAt(text, 0).rule();
            if (rule != null && rule.anyCase()) {
                variants.putIfAbsent(type, new ArrayList<>(List.of(rule.text())));
            } else if (rule != null && rule.isPattern()) {
                List<String> known = variants.computeIfAbsent(type, unseen -> new ArrayList<>());
                if (known.size() < MOST_VARIANTS && !known.contains(text)) {
                    known.add(text);
                }
            }
        }
    }
}
