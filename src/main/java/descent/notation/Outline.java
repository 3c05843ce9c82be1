package descent.notation;

import descent.lexer.Lexer;
import descent.source.Cancellation;
import descent.source.Lines;
import descent.source.Span;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorts the lines of a grammar file into rules and directives, before any word has a meaning. */
final class Outline {
    /** A rule's words; an arrow that opens a later line has become a bar. */
    record Draft(Word head, Word arrow, List<Word> body) {}

    /** A line that starts with {@code %}, or a block of lines between fences. */
    record Directive(String name, Span nameSpan, Span argument, boolean isBlock) {}

    static final String FENCE = "\"\"\"";

    private final String text;
    private final Remarks remarks;
    private final List<Draft> drafts = new ArrayList<>();
    private final List<Directive> directives = new ArrayList<>();
    private @Nullable Draft open;
    private int openIndent;

    Outline(String text, Remarks remarks) {
        this.text = text;
        this.remarks = remarks;
        Iterator<Span> lines = new Lines(text).spans().iterator();
        while (lines.hasNext()) {
            Cancellation.check();
            Span line = lines.next();
            Span content = trim(line);
            if (content.of(text).startsWith("%")
                    && content.end() > content.start() + 1
                    && Character.isLetter(text.charAt(content.start() + 1))) {
                directive(content, lines);
            } else {
                ruleLine(WordScanner.words(text, content, remarks), content.start() - line.start());
            }
        }
    }

    List<Draft> drafts() {
        return drafts;
    }

    List<Directive> directives() {
        return directives;
    }

    private void directive(Span line, Iterator<Span> following) {
        int nameEnd = line.start() + 1;
        while (nameEnd < line.end() && Character.isLetter(text.charAt(nameEnd))) {
            nameEnd++;
        }
        Span name = new Span(line.start(), nameEnd);
        Span argument = trim(new Span(nameEnd, line.end()));
        remarks.mark(name, Mark.Kind.DIRECTIVE);
        boolean isBlock =
                argument.of(text).startsWith(FENCE) && argument.of(text).chars().allMatch(c -> c == '"');
        directives.add(new Directive(name.of(text), name, isBlock ? block(argument, following) : argument, isBlock));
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

    private void ruleLine(List<Word> words, int indent) {
        if (words.isEmpty()) {
            return;
        }
        Word first = words.get(0);
        boolean addsAlternative = first.is(Word.Kind.BAR) || first.is(Word.Kind.ARROW);
        int arrow =
                addsAlternative ? -1 : words.stream().map(Word::kind).toList().indexOf(Word.Kind.ARROW);
        if (arrow == 1 && first.is(Word.Kind.NAME)) {
            open = new Draft(first, words.get(1), new ArrayList<>(words.subList(2, words.size())));
            openIndent = indent;
            drafts.add(open);
        } else if (arrow > 0) {
            remarks.error(
                    first.span().through(words.get(arrow - 1).span()),
                    "The left side of a rule must be one name, with no quotes or spaces.");
        } else if (open != null && (addsAlternative || indent > openIndent)) {
            for (Word word : words) {
                Word.Kind role = word.equals(first) ? Word.Kind.BAR : Word.Kind.SIGN;
                open.body().add(word.is(Word.Kind.ARROW) ? word.as(role) : word);
            }
        } else if (addsAlternative) {
            remarks.error(first.span(), "This alternative has no rule above it. Start with a name and an arrow.");
        } else if (!remarks.hasErrorAfter(first.span().start())) {
            remarks.error(
                    first.span().through(words.get(words.size() - 1).span()),
                    "This line has no arrow. Write a rule as A -> b c, or start a comment with //.");
        }
    }

    private Span trim(Span span) {
        int start = span.start();
        int end = span.end();
        while (start < end && Lexer.isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && Lexer.isSpace(text.charAt(end - 1))) {
            end--;
        }
        return new Span(start, end);
    }
}
