package descent.notation.own;

import descent.notation.outline.Outline;
import descent.notation.outline.SourceLine;
import descent.notation.outline.Word;
import descent.notation.outline.WordScanner;
import descent.notation.remarks.Highlight;
import descent.notation.remarks.NotationQuestion;
import descent.notation.remarks.Remarks;
import descent.source.Cancellation;
import descent.source.LineIndex;
import descent.source.Span;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Sets a file's directives apart from its other lines. */
public final class DirectiveSplitter {
    /** Other programs' lists and headings, which start with % too; and %prec, which is part of a rule. */
    private static final Pattern HEADING = Pattern.compile(
            "(?i)%(tokens|terminals?|non-?terminals?|rules|productions|prec|type)\\b|%token(\\s++\\w++){2}");

    private static final Pattern OWN = Pattern.compile(
            "%(title|note|input|accept|reject|start|token|skip|keywords|error|node|strategy|lookahead|recovery|left|right|nonassoc)\\b");

    private final String text;
    private final Remarks remarks;
    private final List<SourceLine> lines = new ArrayList<>();
    private final List<Outline.Directive> directives = new ArrayList<>();

    public DirectiveSplitter(String text, Remarks remarks) {
        this.text = text;
        this.remarks = remarks;
        Iterator<Span> spans = new LineIndex(text).spans().iterator();
        boolean isLatex = text.contains("\\begin{") || text.contains("\\documentclass");
        boolean isDocument = text.contains("```") && !text.contains("%title");
        while (spans.hasNext()) {
            Cancellation.check();
            SourceLine line = SourceLine.of(text, spans.next());
            if (isLatex && isLatexComment(line.trim().text())) {
                remarks.foreign();
                remarks.comment(line.trim().span(), line.trim().from(1).span());
            } else if (isDirective(line.trim().text())
                    && (!isDocument || isKnown(line.trim().text()))) {
                directive(line.trim().span(), spans);
            } else {
                lines.add(line);
            }
        }
    }

    public List<SourceLine> lines() {
        return lines;
    }

    public List<Outline.Directive> directives() {
        return directives;
    }

    /** The first word of each directive of that name. */
    public List<String> subjectsOf(String name) {
        return directives.stream()
                .filter(line -> line.name().equals(name))
                .flatMap(line -> WordScanner.inDirective(text, line.argument(), new Remarks()).stream()
                        .limit(1))
                .map(Word::text)
                .toList();
    }

    private static boolean isLatexComment(String line) {
        return line.startsWith("%") && !isKnown(line);
    }

    private static boolean isKnown(String line) {
        return OWN.matcher(line).lookingAt()
                || NotationQuestion.of(line.split("\\s", 2)[0]).isPresent();
    }

    private static boolean isDirective(String line) {
        return line.length() > 1
                && line.charAt(0) == '%'
                && Character.isLetter(line.charAt(1))
                && !HEADING.matcher(line).lookingAt();
    }

    private void directive(Span line, Iterator<Span> following) {
        int nameEnd = line.start() + 1;
        while (nameEnd < line.end() && Character.isLetter(text.charAt(nameEnd))) {
            nameEnd++;
        }
        Span name = new Span(line.start(), nameEnd);
        Span argument = trim(new Span(nameEnd, line.end()));
        remarks.mark(name, Highlight.Kind.DIRECTIVE);
        boolean isBlock = argument.of(text).startsWith(Outline.FENCE)
                && argument.of(text).chars().allMatch(c -> c == '"');
        directives.add(new Outline.Directive(
                name.of(text).toLowerCase(Locale.ROOT),
                name,
                isBlock ? block(argument, following) : argument,
                isBlock));
    }

    private Span block(Span fence, Iterator<Span> following) {
        Span content = null;
        while (following.hasNext()) {
            Span line = following.next();
            if (trim(line).of(text).equals(fence.of(text))) {
                return content == null ? Span.at(line.start()) : content;
            }
            content = content == null ? line : content.through(line);
        }
        remarks.error(fence, "This block is not closed. End it with " + fence.of(text) + " on a line of its own.");
        return Span.at(fence.end());
    }

    private Span trim(Span span) {
        return SourceLine.of(text, span).trim().span();
    }
}
