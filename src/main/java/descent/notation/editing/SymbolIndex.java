package descent.notation.editing;

import descent.grammar.Lesson;
import descent.grammar.Nonterminal;
import descent.grammar.Rule;
import descent.grammar.Symbol;
import descent.notation.LessonReader;
import descent.notation.remarks.Highlight;
import descent.notation.remarks.Remarks;
import descent.source.Span;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where the symbols and the rules of one text are, also while it has errors. */
public record SymbolIndex(String text, List<Highlight> highlights, Optional<Lesson> lesson) {
    /** One place at which a symbol is written. */
    public record Mention(Symbol symbol, Span span) {}

    /** A rule as written; the span reaches from its left side to its last word. */
    public record RulePlace(Nonterminal head, Span headSpan, Span span) {}

    /** The symbol that a caret is in, or else the one that ends at it. */
    public Optional<Mention> mentionAt(int caret) {
        return mentionOver(caret).or(() -> mentionOver(caret - 1));
    }

    /** The symbol that has the character at that offset. */
    public Optional<Mention> mentionOver(int offset) {
        return mentions()
                .filter(mention -> mention.span().contains(offset))
                .min(Comparator.comparingInt(
                        mention -> mention.span().end() - mention.span().start()));
    }

    public Stream<Mention> mentions() {
        return highlights.stream()
                .flatMap(highlight ->
                        Stream.ofNullable(highlight.symbol()).map(symbol -> new Mention(symbol, highlight.span())))
                .distinct();
    }

    /** From the top. */
    public List<RulePlace> rules() {
        return lesson.map(read -> read.rules().stream().map(SymbolIndex::place))
                .orElseGet(() -> LessonReader.outline(text, new Remarks()).drafts().stream()
                        .map(draft -> new RulePlace(
                                new Nonterminal(draft.head().text()),
                                draft.head().span(),
                                draft.span())))
                .sorted(Comparator.comparingInt(rule -> rule.headSpan().start()))
                .toList();
    }

    /** The rule that a caret is in, or on a line of. */
    public Optional<RulePlace> ruleAt(int caret) {
        List<RulePlace> onLine = rules().stream()
                .filter(rule -> lineStart(rule.span().start()) <= caret
                        && lineStart(caret) <= rule.span().end())
                .toList();
        return onLine.stream()
                .filter(rule -> rule.span().start() <= caret)
                .reduce((earlier, later) -> later)
                .or(() -> onLine.stream().findFirst());
    }

    /** The left side of a nonterminal's first rule, or a terminal's name where its token is declared. */
    public Optional<Span> definitionOf(Symbol symbol) {
        List<RulePlace> rules = rules();
        if (symbol instanceof Nonterminal) {
            return rules.stream()
                    .filter(rule -> rule.head().equals(symbol))
                    .map(RulePlace::headSpan)
                    .findFirst();
        }
        return mentions()
                .filter(mention -> mention.symbol().equals(symbol))
                .map(Mention::span)
                .filter(span -> rules.stream().noneMatch(rule -> rule.span().contains(span.start())))
                .filter(span ->
                        !text.substring(lineStart(span.start()), span.start()).matches("\\s*%(?!token\\b).*"))
                .findFirst();
    }

    private int lineStart(int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    private static RulePlace place(Rule rule) {
        int end = rule.alternatives().stream()
                .mapToInt(alternative -> alternative.span().end())
                .reduce(rule.headSpan().end(), Math::max);
        return new RulePlace(
                rule.head(), rule.headSpan(), new Span(rule.headSpan().start(), end));
    }
}
