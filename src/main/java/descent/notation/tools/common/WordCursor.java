package descent.notation.tools.common;

import descent.notation.outline.Word;
import descent.notation.own.RuleReader;
import descent.notation.remarks.Remarks;
import descent.source.Cancellation;
import descent.source.Prose;
import descent.source.Span;
import java.util.List;

/** A place among the words of another program's grammar file. */
public final class WordCursor {
    /** The file departs from its format here. */
    public static final class Fault extends Exception {
        private static final long serialVersionUID = 1;

        private final int start;
        private final int end;

        public Fault(Word word, String message) {
            super(message);
            start = word.span().start();
            end = word.span().end();
        }

        public void report(Remarks remarks) {
            remarks.error(new Span(start, end), String.valueOf(getMessage()));
        }
    }

    private final List<Word> words;
    private final Word end;
    private int at;

    /** It points at the {@code place} if there are no words at all. */
    public WordCursor(List<Word> words, Span place) {
        this.words = words;
        end = new Word(
                Word.Kind.SIGN,
                "",
                Span.at((words.isEmpty() ? place : words.get(words.size() - 1).span()).end()),
                false);
    }

    public boolean hasMore() {
        return at < words.size();
    }

    public Word peek() {
        return peek(0);
    }

    /** Past the last word stands one with no text. */
    public Word peek(int distance) {
        return at + distance < words.size() ? words.get(at + distance) : end;
    }

    public Word take() {
        Cancellation.check();
        return hasMore() ? words.get(at++) : end;
    }

    /** Whether the next word is one of these, without quotes. */
    public boolean sees(String... spellings) {
        Word next = peek();
        return (next.isBare() || next.is(Word.Kind.BAR)) && List.of(spellings).contains(next.text());
    }

    public boolean skip(String spelling) {
        boolean stands = sees(spelling);
        at += stands ? 1 : 0;
        return stands;
    }

    public Word expect(String spelling) throws Fault {
        if (!sees(spelling)) {
            throw unexpected("“" + spelling + "”");
        }
        return take();
    }

    public Word expect(Word.Kind kind, String wanted) throws Fault {
        if (!peek().is(kind)) {
            throw unexpected(wanted);
        }
        return take();
    }

    public Word code() throws Fault {
        if (!ToolScanner.isCode(peek())) {
            throw unexpected("a block in braces");
        }
        return take();
    }

    public int number() throws Fault {
        if (!peek().isBare() || !peek().text().matches("[0-9]{1,7}")) {
            throw unexpected("a number");
        }
        return Integer.parseInt(take().text());
    }

    /** Takes a bracket, all that it holds, and its partner. */
    public List<Word> bracketed() throws Fault {
        int start = at;
        int length = lengthOfBrackets(0);
        if (length == 0) {
            throw new Fault(peek(), "This " + peek().text() + " is not closed.");
        }
        at += length;
        return words.subList(start, at);
    }

    /** How many words the bracket that far ahead spans with its partner; 0 if it has none, or nests too deeply. */
    public int lengthOfBrackets(int distance) {
        Cancellation.check();
        int depth = 0;
        for (int i = at + distance; i < words.size() && depth <= RuleReader.DEEPEST_NESTING; i++) {
            depth += words.get(i).isSign("([") ? 1 : words.get(i).isSign(")]") ? -1 : 0;
            if (depth <= 0) {
                return i + 1 - at - distance;
            }
        }
        return 0;
    }

    public Fault unexpected(String wanted) {
        String found = !hasMore()
                ? "but nothing follows"
                : ToolScanner.isCode(peek()) ? "not code" : "not “" + Prose.excerpt(peek().text()) + "”";
        return new Fault(peek(), "This format needs " + wanted + " here, " + found + ".");
    }
}
