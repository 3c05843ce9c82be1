package descent.lecture.scene;

import descent.notation.outline.Outline;
import descent.notation.own.DirectiveReader;
import descent.notation.own.DirectiveSplitter;
import descent.notation.remarks.Reading;
import descent.notation.remarks.Remarks;
import descent.notation.writing.Tidy;
import descent.source.Diagnostic;
import descent.source.LineIndex;
import descent.source.Prose;
import descent.source.RefusalException;
import descent.source.Span;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A scene's grammar file: the one that it uses, if any, and then its own lines. */
final class SceneGrammar {
    /** Where a scene has one of these, it takes the place of the used file's. Other lines add to that file, or outweigh it. */
    private static final Set<String> REPLACING = Set.of("%title", "%start", "%show", "%calls");

    /** Tidying keeps these lines as comments, by which the text would still be taken for a document. */
    private static final Pattern DOCUMENT_MARK = Pattern.compile("(?m)^//.*(?:\\\\begin\\{|\\\\documentclass|```).*\n");

    private final Optional<SceneOptions.Line> use;
    private final List<Outline.Directive> own;
    private final String used;
    private final boolean isConverted;
    private final String text;

    SceneGrammar(SceneOptions options, Optional<String> file) {
        use = options.line("use");
        own = directives(options.rest());
        Optional<String> converted = file.flatMap(SceneGrammar::converted);
        isConverted = converted.isPresent();
        used = converted
                .or(() -> file)
                .map(base -> without(
                                base,
                                name -> REPLACING.contains(name) && line(name).isPresent()) + "\n")
                .orElse("");
        text = used + options.rest();
    }

    /** Present for a text to which a scene's lines cannot be added: another tool's file, or a document in which they would be comments. */
    static Optional<String> converted(String grammar) {
        try {
            boolean hearsThem =
                    directives(grammar + "\n%show").size() > directives(grammar).size();
            return hearsThem
                    ? Tidy.ofToolFormat(grammar)
                    : Optional.of(DOCUMENT_MARK.matcher(Tidy.of(grammar)).replaceAll(""));
        } catch (RefusalException broken) {
            return Optional.empty();
        }
    }

    /** A grammar file less the directives with such names. Every other line keeps its number. */
    static String without(String grammar, Predicate<String> isDropped) {
        StringBuilder kept = new StringBuilder(grammar);
        List<Outline.Directive> all = directives(grammar);
        for (int i = all.size() - 1; i >= 0; i--) {
            if (isDropped.test(all.get(i).name()) && !all.get(i).isBlock()) {
                kept.delete(all.get(i).span().start(), all.get(i).span().end());
            }
        }
        return kept.toString();
    }

    String text() {
        return text;
    }

    /** Where the scene itself has that directive. */
    Optional<Span> line(String name) {
        return own.stream()
                .filter(line -> line.name().equals(name))
                .map(Outline.Directive::span)
                .findFirst();
    }

    /** With their places in the scene. Those of the used file stand at the line that names it, less the notes that each use would repeat. */
    List<Diagnostic> problems(Reading reading) {
        return reading.diagnostics().stream()
                .filter(problem ->
                        problem.span().start() >= used.length() || problem.severity() != Diagnostic.Severity.NOTE)
                .map(problem -> problem.span().start() < used.length() ? inUsedFile(problem) : inScene(problem))
                .toList();
    }

    private Diagnostic inUsedFile(Diagnostic problem) {
        SceneOptions.Line line = use.orElseThrow();
        String place = isConverted
                ? ""
                : ", line "
                        + new LineIndex(used).position(problem.span().start()).line();
        return new Diagnostic(
                problem.severity(),
                line.span(),
                "In " + Prose.visible(line.value()) + place + ": " + problem.message(),
                List.of());
    }

    private Diagnostic inScene(Diagnostic problem) {
        Span span =
                new Span(problem.span().start() - used.length(), problem.span().end() - used.length());
        String more = problem.message().endsWith(DirectiveReader.DIRECTIVES)
                ? " A scene also has " + SceneOptions.NAMES + "."
                : "";
        return new Diagnostic(problem.severity(), span, problem.message() + more, List.of());
    }

    private static List<Outline.Directive> directives(String grammar) {
        return new DirectiveSplitter(grammar, new Remarks()).directives();
    }
}
