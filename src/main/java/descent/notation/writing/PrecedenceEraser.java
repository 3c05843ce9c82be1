package descent.notation.writing;

import descent.notation.LessonReader;
import descent.notation.outline.Outline;
import descent.notation.remarks.Remarks;
import descent.source.Span;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Takes the levels and every {@code %prec} out of a text in Descent's notation, once its rules no longer need them. */
public final class PrecedenceEraser {
    private static final Set<String> LEVELS = Set.of("%left", "%right", "%nonassoc");

    private PrecedenceEraser() {}

    public static String erase(String text) {
        Outline outline = LessonReader.outline(text, new Remarks());
        List<Span> spans = Stream.concat(
                        outline.directives().stream()
                                .filter(line -> LEVELS.contains(line.name()))
                                .map(Outline.Directive::span),
                        outline.declarations().stream()
                                .flatMap(declaration -> declaration instanceof Outline.Declaration.Prec prec
                                        ? Stream.of(prec.span())
                                        : Stream.of()))
                .sorted(Comparator.comparingInt(span -> -span.start()))
                .toList();
        StringBuilder result = new StringBuilder(text);
        for (Span span : spans) {
            int start = span.start();
            while (start > 0 && " \t".indexOf(result.charAt(start - 1)) >= 0) {
                start--;
            }
            boolean fillsLine = (start == 0 || result.charAt(start - 1) == '\n')
                    && span.end() < result.length()
                    && result.charAt(span.end()) == '\n';
            result.delete(start, span.end() + (fillsLine ? 1 : 0));
        }
        return result.toString();
    }
}
