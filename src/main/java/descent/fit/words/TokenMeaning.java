package descent.fit.words;

import descent.grammar.Terminal;
import descent.grammar.TokenRule;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a token matches: any of some fixed texts, and any text of some shapes. */
public record TokenMeaning(List<String> texts, List<TokenShape> shapes) {
    /** For a token that has been given nothing yet, and must not match its own name meanwhile. */
    public static final TokenMeaning NOTHING = new TokenMeaning(List.of(), List.of());

    /** The order of the lines: keywords and signs, then the patterns, each before any that would hide it. */
    public static final Comparator<TokenMeaning> NARROWEST_FIRST = Comparator.comparing(
                    (TokenMeaning meaning) -> !meaning.shapes.isEmpty())
            .thenComparing(meaning -> meaning.shapes.isEmpty() ? TokenShape.DIGIT : Collections.max(meaning.shapes));

    public static TokenMeaning of(String text) {
        return new TokenMeaning(List.of(text), List.of());
    }

    public static TokenMeaning of(TokenShape shape) {
        return new TokenMeaning(List.of(), List.of(shape));
    }

    public boolean isNothing() {
        return texts.isEmpty() && shapes.isEmpty();
    }

    public boolean isOneText() {
        return texts.size() == 1 && shapes.isEmpty();
    }

    public boolean isKeyword() {
        return isOneText() && Character.isLetter(texts.get(0).codePointAt(0));
    }

    public boolean has(TokenShape.Kind kind) {
        return shapes.stream().anyMatch(shape -> shape.kind == kind);
    }

    /** Whether two tokens with these meanings would claim the same text. */
    public boolean rivals(TokenMeaning other) {
        for (TokenShape shape : shapes) {
            if (other.shapes.stream().anyMatch(shape::rivals)) {
                return true;
            }
        }
        return !Collections.disjoint(texts, other.texts);
    }

    /** A new shape takes the place of an old one of its kind. */
    public TokenMeaning plus(TokenMeaning other) {
        return new TokenMeaning(
                Stream.concat(texts.stream(), other.texts.stream()).distinct().toList(),
                Stream.concat(shapes.stream().filter(shape -> !other.has(shape.kind)), other.shapes.stream())
                        .toList());
    }

    public TokenMeaning minus(TokenMeaning other) {
        return new TokenMeaning(
                texts.stream().filter(text -> !other.texts.contains(text)).toList(),
                shapes.stream()
                        .filter(shape -> other.shapes.stream().noneMatch(shape::rivals))
                        .toList());
    }

    public TokenRule rule(Terminal type, boolean anyCase) {
        if (isOneText() || isNothing()) {
            return new TokenRule(type, isNothing() ? "\uFFFF" : texts.get(0), false);
        }
        boolean hasWords = texts.stream().anyMatch(text -> Character.isLetter(text.codePointAt(0)));
        return new TokenRule(
                type,
                Stream.concat(
                                texts.stream().map(TokenMeaning::quoted),
                                shapes.stream().map(shape -> shape.regex))
                        .collect(Collectors.joining("|", anyCase && hasWords ? "(?i)" : "", "")),
                true);
    }

    /** A pattern for just this text, which can stand between slashes. */
    public static String quoted(String text) {
        StringBuilder regex = new StringBuilder();
        text.chars()
                .forEach(c -> regex.append("\\.+*?()|[]{}^$/".indexOf(c) >= 0 ? "\\" : "")
                        .append((char) c));
        return regex.toString().replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t");
    }
}
