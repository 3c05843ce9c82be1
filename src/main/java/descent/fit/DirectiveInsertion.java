package descent.fit;

import descent.grammar.Lesson;
import descent.grammar.Terminal;
import descent.notation.LessonReader;
import descent.notation.remarks.Highlight;
import descent.notation.remarks.Reading;
import descent.notation.tools.ToolFormat;
import descent.notation.writing.Tidy;
import descent.source.QuickFix;
import descent.source.RefusalException;
import descent.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Lines put into a grammar's text, and the lesson that the result reads back as. The text stays its author's own, unless
 * it is in another tool's format, or the new lines would change how its rules are read: then it is tidied first.
 */
record DirectiveInsertion(QuickFix.Edit edit, Lesson lesson) {
    static final String LABEL = "Fit the tokens to the input";

    /** @param retired the tokens whose own lines are commented out */
    static DirectiveInsertion of(
            String text, Reading reading, List<Proposal> first, List<Proposal> last, Set<Terminal> retired)
            throws RefusalException {
        Lesson own = reading.lesson().orElseThrow();
        if (ToolFormat.of(text).isEmpty()) {
            QuickFix.Edit edit = edit(text, reading, first, last, retired);
            Optional<Lesson> lesson = readBack(edit.applyTo(text), own, retired);
            if (lesson.isPresent()) {
                return new DirectiveInsertion(edit, lesson.get());
            }
        }
        String tidy = Tidy.of(text);
        String result =
                edit(tidy, LessonReader.read(tidy), first, last, retired).applyTo(tidy);
        return new DirectiveInsertion(
                QuickFix.replacing(LABEL, new Span(0, text.length()), result),
                readBack(result, own, retired)
                        .orElseThrow(() -> new RefusalException(
                                "With the new lines, the text would not read back as the same rules.")));
    }

    /** The lesson, if it has the same rules and has lost the retired tokens. */
    private static Optional<Lesson> readBack(String text, Lesson own, Set<Terminal> retired) {
        return LessonReader.read(text)
                .lesson()
                .filter(lesson ->
                        lesson.grammar().productions().equals(own.grammar().productions()))
                .filter(lesson -> lesson.lexicon().tokens().stream().noneMatch(rule -> retired.contains(rule.type())));
    }

    private static QuickFix.Edit edit(
            String text, Reading reading, List<Proposal> first, List<Proposal> last, Set<Terminal> retired) {
        List<QuickFix.Change> changes = new ArrayList<>();
        List<Proposal> before = new ArrayList<>();
        for (Proposal proposal : first) {
            List<Span> old = proposal.kind() == Proposal.Kind.TOKEN || proposal.kind() == Proposal.Kind.COMMENT
                    ? List.of()
                    : lines(
                            text,
                            reading,
                            proposal.line().substring(0, proposal.line().indexOf(' ')));
            old.forEach(line -> changes.add(new QuickFix.Change(line, proposal.line())));
            if (old.isEmpty()) {
                before.add(proposal);
            }
        }
        String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        List<Span> tokens = lines(text, reading, "%token");
        for (Span line : tokens) {
            String[] words = line.of(text).split("\\s+", 3);
            if (words.length > 1 && retired.contains(Terminal.of(words[1]))) {
                changes.add(new QuickFix.Change(line, "// " + line.of(text)));
            }
        }
        if (tokens.isEmpty()) {
            before.addAll(last);
        } else if (!last.isEmpty()) {
            changes.add(new QuickFix.Change(
                    Span.at(tokens.get(tokens.size() - 1).end()), lineEnd + written(last, lineEnd)));
        }
        if (!before.isEmpty()) {
            int at = tokens.isEmpty() ? top(text) : tokens.get(0).start();
            changes.add(0, new QuickFix.Change(Span.at(at), written(before, lineEnd) + lineEnd));
        }
        return new QuickFix.Edit(LABEL, changes);
    }

    /** After the title and any comments that open the file. */
    private static int top(String text) {
        int at = 0;
        while ((text.startsWith("//", at) || text.startsWith("%title", at)) && text.indexOf('\n', at) >= 0) {
            at = text.indexOf('\n', at) + 1;
        }
        return at;
    }

    private static String written(List<Proposal> proposals, String lineEnd) {
        return proposals.stream()
                .map(proposal -> proposal.line()
                        + switch (proposal.basis()) {
                            case SAMPLE -> "";
                            case GUESS -> "  // a guess";
                            case LIST -> "  // only the names seen so far: add others as in /one|two/";
                            case NAME -> "  // by its name alone";
                        })
                .collect(Collectors.joining(lineEnd));
    }

    private static List<Span> lines(String text, Reading reading, String directive) {
        List<Span> lines = new ArrayList<>();
        for (Highlight highlight : reading.highlights()) {
            if (highlight.kind() == Highlight.Kind.DIRECTIVE
                    && highlight.span().of(text).equalsIgnoreCase(directive)) {
                int end = highlight.span().end();
                while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
                    end++;
                }
                lines.add(new Span(highlight.span().start(), end));
            }
        }
        return lines;
    }
}
