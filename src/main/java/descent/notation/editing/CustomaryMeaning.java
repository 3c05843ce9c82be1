package descent.notation.editing;

import descent.grammar.Lesson;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.lexer.CustomaryTokens;
import descent.lexer.Lexer;
import descent.lexer.SampleLexemes;
import descent.notation.LessonReader;
import descent.notation.outline.Quoting;
import descent.source.Prose;
import descent.source.QuickFix;
import descent.source.RefusalException;
import descent.source.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a terminal such as NUM matches only because of its name. Under another name it needs a {@code %token} line.
 *
 * @param matcher the pattern or the text, as such a line has it
 */
record CustomaryMeaning(Lesson lesson, Terminal terminal, String matcher) {
    static Optional<CustomaryMeaning> of(Lesson lesson, Symbol symbol) {
        return symbol instanceof Terminal terminal
                        && lesson.lexicon().named().contains(terminal)
                        && lesson.lexicon().tokens().stream()
                                .noneMatch(token -> token.type().equals(terminal))
                ? matcherOf(terminal).map(matcher -> new CustomaryMeaning(lesson, terminal, matcher))
                : Optional.empty();
    }

    /** The rename with the line that it needs, if any. That line outranks other customary meanings, which can matter. */
    SymbolRename.Result keptIn(SymbolRename.Result rename, String text) throws RefusalException {
        Terminal renamed = (Terminal) rename.renamed();
        if (matcherOf(renamed).equals(Optional.of(matcher))
                && isSameLesson(rename.edit().applyTo(text), renamed)) {
            return rename;
        }
        String line = "%token " + Quoting.ofOperator(renamed.spelling()) + " " + matcher;
        QuickFix.Change addition =
                new QuickFix.Change(Span.at(text.length()), (text.endsWith("\n") ? "" : "\n") + line + "\n");
        QuickFix.Edit edit = new QuickFix.Edit(
                rename.edit().label(),
                Stream.concat(rename.edit().changes().stream(), Stream.of(addition))
                        .toList());
        if (!isSameLesson(edit.applyTo(text), renamed)) {
            throw new RefusalException(
                    terminal + " has its meaning from its name. As " + Prose.excerpt(renamed.name())
                            + " it would not match the same texts, even with a %token line."
                            + " Give the other tokens such lines first, as in %token IF \"if\", and keep its name out of the inputs.");
        }
        return new SymbolRename.Result(edit, renamed, Optional.of(line));
    }

    /** The rules are the same, and so are the tokens of the lesson's inputs and of a sample of each terminal. */
    private boolean isSameLesson(String text, Terminal renamed) {
        Optional<Lesson> read = LessonReader.read(text).lesson();
        if (read.isEmpty()
                || !LessonShape.withoutTokens(read.get(), renamed)
                        .equals(LessonShape.withoutTokens(lesson, terminal))) {
            return false;
        }
        Lexer before = new Lexer(lesson);
        Lexer after = new Lexer(read.get());
        SampleLexemes samples = new SampleLexemes(lesson, before);
        return Stream.concat(
                        lesson.inputs().stream(),
                        lesson.grammar().terminals().stream()
                                .filter(other -> !other.equals(terminal))
                                .flatMap(other -> Stream.concat(
                                        samples.text(List.of(other)).stream(),
                                        CustomaryTokens.spelling(other).stream())))
                .allMatch(input -> types(before, input, terminal).equals(types(after, input, renamed)));
    }

    private static List<Optional<Terminal>> types(Lexer lexer, String input, Terminal nameless) {
        return lexer.tokens(input).stream()
                .map(token -> Optional.of(token.type()).filter(type -> !type.equals(nameless)))
                .toList();
    }

    /** A keyword such as {@code if}, which matches just its own spelling, has no meaning to lose. */
    private static Optional<String> matcherOf(Terminal terminal) {
        return CustomaryTokens.pattern(terminal)
                .map(pattern -> "/" + pattern + "/")
                .or(() -> CustomaryTokens.spelling(terminal)
                        .filter(text -> !text.equals(terminal.spelling()))
                        .map(Quoting::of));
    }
}
