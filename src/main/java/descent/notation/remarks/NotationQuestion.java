package descent.notation.remarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Something about a file's notation that the reader guesses, unless a directive of the same name answers it. */
public enum NotationQuestion {
    MARKUP("on", "off"),
    COMMENTS("on", "off"),
    ARROW,
    NUMBERED("on", "off"),
    TERMINATOR(";", ".", "*", "#", "none"),
    STRAY("skip", "join", "error", "wrapped"),
    INDENTED("alternatives", "continues"),
    PATTERNS("on", "off"),
    BAR("decoration", "empty"),
    COMPACT("on", "off"),
    COMMAS("on", "off"),
    RANGES("on", "off"),
    EMPTY,
    ENDMARKER("on", "off"),
    EBNF("on", "off"),
    PARENS("ebnf", "terminals", "mixed"),
    BRACKETS("ebnf", "terminals", "mixed"),
    BRACES("ebnf", "terminals", "mixed"),
    POSTFIX("ebnf", "terminals", "mixed"),
    QUOTES("terminals", "paired"),
    SLASH("bar", "terminal"),
    ACTIONS("on", "off"),
    LEXICAL("on", "off"),
    LITERALS("split", "whole"),
    NAMES("loose", "exact"),
    ANGLES("option", "name"),
    GRAMMAR;

    /** Empty where any one word will do. */
    @SuppressWarnings("ImmutableEnumChecker")
    public // List.of is immutable.
    final List<String> answers;

    NotationQuestion(String... answers) {
        this.answers = List.of(answers);
    }

    public static Optional<NotationQuestion> of(String directive) {
        return Arrays.stream(values())
                .filter(question -> question.directive().equals(directive))
                .findFirst();
    }

    public String directive() {
        return "%" + name().toLowerCase(Locale.ROOT);
    }
}
