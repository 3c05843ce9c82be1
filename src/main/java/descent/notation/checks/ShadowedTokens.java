package descent.notation.checks;

import descent.grammar.Lesson;
import descent.grammar.Term;
import descent.grammar.Terminal;
import descent.grammar.TokenRule;
import descent.lexer.Lexer;
import descent.notation.remarks.Remarks;
import descent.source.Diagnostic;
import descent.source.Prose;
import descent.source.QuickFix;
import descent.source.Span;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Warns of a token rule that can never win. It speaks only where that is certain. */
public final class ShadowedTokens {
    /** A pattern that only lists words, such as {@code if|else}. */
    private static final Pattern WORD_LIST = Pattern.compile("\\w++(?:\\|\\w++)*+");

    /** A pattern that only matches the empty string. */
    private static final Pattern NOTHING = Pattern.compile("[()|^$]*+");

    /** Each token is tried against every other, so a very long list is left alone. */
    private static final int MOST_TOKENS = 500;

    private ShadowedTokens() {}

    /** The {@code lines} are where each of the lesson's tokens is declared. */
    public static void report(String text, Lesson lesson, List<Span> lines, Remarks remarks) {
        List<TokenRule> tokens = lesson.lexicon().tokens();
        if (tokens.isEmpty() || tokens.size() > MOST_TOKENS) {
            return;
        }
        List<Lexer.TokenSource> sources = new Lexer(lesson).rules();
        for (int i = 0; i < tokens.size(); i++) {
            TokenRule token = tokens.get(i);
            Span line = lines.get(i);
            boolean isDirective = text.charAt(line.start()) == '%';
            QuickFix remove = QuickFix.replacing("Remove the line", line, "");
            if (token.isPattern() && NOTHING.matcher(token.text()).matches()) {
                remarks.add(
                        Diagnostic.warning(line, token.type() + " can never match: a token has at least one character.")
                                .offering(isDirective ? new QuickFix[] {remove} : new QuickFix[0]));
            }
            rival(token, sources).ifPresent(rival -> {
                Optional<Span> above = IntStream.range(0, tokens.size())
                        .filter(k -> tokens.get(k).type().equals(rival))
                        .mapToObj(lines::get)
                        .findFirst();
                QuickFix fix = above.<QuickFix>map(place -> new QuickFix.Edit(
                                "Move it above " + rival,
                                List.of(
                                        new QuickFix.Change(Span.at(place.start()), line.of(text) + "\n"),
                                        new QuickFix.Change(new Span(line.start() - 1, line.end()), ""))))
                        .orElseGet(() -> useInstead(token.type(), rival, lesson));
                remarks.add(Diagnostic.warning(
                                line,
                                token.type() + " can never match: " + Prose.excerpt(rival.name())
                                        + " matches the same text and "
                                        + (above.isPresent()
                                                ? "is listed first."
                                                : "wins the tie, since the rules spell it out."))
                        .offering(isDirective ? new QuickFix[] {fix} : new QuickFix[0]));
            });
        }
    }

    /** The type that takes all this token's texts from it. */
    private static Optional<Terminal> rival(TokenRule token, List<Lexer.TokenSource> sources) {
        List<Lexer.TokenSource> earlier = sources.stream()
                .takeWhile(source -> !token.type().equals(source.type()))
                .toList();
        if (token.isPattern() && !WORD_LIST.matcher(token.text()).matches()) {
            return earlier.stream()
                    .filter(source -> source.isPattern() && source.text().equals(token.text()))
                    .flatMap(source -> Stream.ofNullable(source.type()))
                    .findFirst();
        }
        List<Optional<Terminal>> winners = (token.isPattern()
                        ? Stream.of(token.text().split("\\|", -1))
                        : Stream.of(token.text()))
                .map(word -> earlier.stream()
                        .filter(source -> source.lengthAt(word, 0) == word.length())
                        .flatMap(source -> Stream.ofNullable(source.type()))
                        .findFirst())
                .toList();
        return winners.stream().allMatch(Optional::isPresent) ? winners.get(0) : Optional.empty();
    }

    private static QuickFix useInstead(Terminal token, Terminal spelt, Lesson lesson) {
        return new QuickFix.Edit(
                "Write " + token + " in the rules",
                lesson.rules().stream()
                        .flatMap(rule -> Term.uses(rule.alternatives()))
                        .filter(use -> use.symbol().equals(spelt))
                        .map(use -> new QuickFix.Change(use.span(), token.spelling()))
                        .toList());
    }
}
