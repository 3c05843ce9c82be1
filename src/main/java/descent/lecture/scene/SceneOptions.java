package descent.lecture.scene;

import descent.grammar.Conventions;
import descent.lecture.files.LectureFiles;
import descent.notation.editing.LessonLine;
import descent.source.Diagnostic;
import descent.source.LineIndex;
import descent.source.Prose;
import descent.source.RefusalException;
import descent.source.Span;
import descent.transform.TransformRequest;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The directives that only a scene has. Each is an option of {@code export}, but for {@code %use} and {@code %ask}. */
final class SceneOptions {
    static final String NAMES =
            "%use, %ask, %steps, %step-size, %apply, %symbol, %input-file, %encoding, %follow, %end, %stack-top, %code and %productions";

    /** With another word after them, %empty and %productions are the grammar file's own. */
    private static final Pattern OPTION = Pattern.compile(
            "\\s*+%(use|ask|steps|step-size|apply|symbol|input-file|encoding|follow|view|end|stack-top|code|theme|size|scale|per-page"
                    + "|empty(?=\\s++(?:epsilon|lambda)\\b)|productions(?=\\s++(?:written|numbers)\\b))(?:\\s++(.*+))?");

    private static final Pattern COMMENT = Pattern.compile("\\s//.*");
    private static final Set<String> OF_WHOLE_DECK = Set.of("theme", "size", "scale", "per-page");

    /** One of them, with what follows its name. */
    record Line(String value, Span span) {}

    private final Map<String, Line> lines = new HashMap<>();
    private final List<Diagnostic> problems;
    private final String rest;

    SceneOptions(String scene, List<Diagnostic> problems) {
        this.problems = problems;
        StringBuilder others = new StringBuilder(scene);
        List<Span> blocks = LessonLine.in(scene).stream().map(LessonLine::span).toList();
        for (Span line : new LineIndex(scene).spans()) {
            Matcher option = OPTION.matcher(line.of(scene));
            if (option.matches()
                    && blocks.stream().noneMatch(block -> block.start() < line.start() && line.start() < block.end())) {
                String value = COMMENT.matcher(Objects.requireNonNullElse(option.group(2), ""))
                        .replaceFirst("")
                        .strip();
                others.replace(line.start(), line.end(), take(option.group(1), new Line(value, line), scene));
            }
        }
        rest = others.toString();
    }

    /** The grammar file's lines, each in its place, with spaces where the options were. */
    String rest() {
        return rest;
    }

    Optional<Line> line(String name) {
        return Optional.ofNullable(lines.get(name));
    }

    /** Each choice is spelt as its name is, in small letters. */
    <E extends Enum<E>> Optional<E> oneOf(String name, Class<E> type) {
        return oneOf(
                name, List.of(type.getEnumConstants()), choice -> choice.name().toLowerCase(Locale.ROOT));
    }

    <T> Optional<T> oneOf(String name, List<T> choices, Function<T, String> spelling) {
        return line(name).flatMap(line -> {
            Optional<T> chosen = choices.stream()
                    .filter(choice -> spelling.apply(choice).equalsIgnoreCase(line.value()))
                    .findFirst();
            if (chosen.isEmpty()) {
                fail(
                        name,
                        "Write this line as %" + name + " with "
                                + Prose.list(choices.stream().map(spelling).toList(), "or") + ".");
            }
            return chosen;
        });
    }

    Conventions conventions(Conventions course) {
        return new Conventions(
                oneOf("empty", Conventions.Empty.class).orElse(course.empty()),
                oneOf("end", Conventions.End.class).orElse(course.end()),
                oneOf("stack-top", Conventions.StackTop.class).orElse(course.stackTop()),
                oneOf(
                                "code",
                                List.of(Conventions.Code.values()),
                                code -> code == Conventions.Code.PEEK_EXPECT ? "peek" : "match")
                        .orElse(course.code()),
                oneOf("productions", Conventions.Productions.class).orElse(course.productions()));
    }

    Optional<TransformRequest> transformation() {
        String symbol = line("symbol").map(Line::value).orElse("");
        Optional<TransformRequest.Kind> kind =
                oneOf("apply", List.of(TransformRequest.Kind.values()), TransformRequest.Kind::key);
        if (symbol.isEmpty() == kind.equals(Optional.of(TransformRequest.Kind.SUBSTITUTE))) {
            fail(symbol.isEmpty() ? "apply" : "symbol", "%apply substitute and %symbol NAME go together.");
        }
        return kind.map(chosen -> new TransformRequest(chosen, symbol));
    }

    /** The text of the file that the directive names. */
    Optional<String> file(String name, LectureFiles files) {
        try {
            Optional<Line> line = line(name);
            if (line.filter(given -> given.value().isEmpty()).isPresent()) {
                throw new RefusalException("Write this line as %" + name + " with the name of a file.");
            }
            return line.isEmpty()
                    ? Optional.empty()
                    : Optional.of(files.text(
                            line.get().value().replaceFirst("^\"(.*)\"$", "$1"),
                            line("encoding").map(encoding -> Charset.forName(encoding.value()))));
        } catch (RefusalException unreadable) {
            fail(name, String.valueOf(unreadable.getMessage()));
        } catch (IllegalArgumentException unknown) {
            fail("encoding", "There is no such encoding. Write this line as %encoding windows-1251, say.");
        }
        return Optional.empty();
    }

    void fail(String name, String message) {
        problems.add(Diagnostic.error(line(name).orElseThrow().span(), message));
    }

    /** Gives what the grammar's reader is to see in the line's place. */
    private String take(String name, Line line, String scene) {
        String written = line.span().of(scene);
        if (name.equals("view")) {
            return written.replaceFirst("%view", "%show");
        }
        if (OF_WHOLE_DECK.contains(name)) {
            problems.add(Diagnostic.warning(
                    line.span(),
                    "%" + name + " has no effect on one scene. Choose it for the whole deck when you export, as --"
                            + name + "."));
        } else if (lines.put(name, line) != null) {
            fail(name, "There is a %" + name + " line already. Keep one of them.");
        }
        // The rules may spell the empty string with that word too.
        boolean namesEmpty = name.equals("empty")
                && scene.indexOf("lambda") != scene.lastIndexOf("lambda")
                && line.value().equals("lambda");
        return namesEmpty ? written : " ".repeat(written.length());
    }
}
