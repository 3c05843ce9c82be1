package descent.notation.tools;

import descent.notation.outline.Dialect;
import descent.notation.outline.FreshNames;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.remarks.Remarks;
import descent.notation.tools.common.TokenTable;
import descent.notation.tools.common.ToolRuleCleanup;
import descent.notation.tools.common.ToolScanner;
import descent.notation.tools.common.WordCursor;
import descent.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Outlines a Coco/R grammar. */
final class CocoReader {
    private static final Pattern OPENING = Pattern.compile("(?m)^[ \\t]*+(?:COMPILER|GRAMMAR)\\s++(\\w++)");

    /** Code in any language may stand between the grammar's name and its first section. */
    private static final Pattern SECTION = Pattern.compile("/\\*|//|\"(?:\\\\.|[^\"\\\\\\n])*+\""
            + "|(\\b(?:IGNORECASE|IGNORE|CHARACTERS|TOKENS|PRAGMAS|COMMENTS|PRODUCTIONS)\\b)");

    private final String text;
    private final Remarks remarks;
    private final List<Outline.Draft> drafts = new ArrayList<>();

    CocoReader(String text, Remarks remarks) {
        this.text = text;
        this.remarks = remarks;
    }

    /** A handout may well say COMPILER and PRODUCTIONS, but then it has no production for the word after the first. */
    static boolean recognizes(String text) {
        return opening(text).isPresent();
    }

    private static Optional<MatchResult> opening(String text) {
        int productions = text.indexOf("PRODUCTIONS");
        return productions < 0
                ? Optional.empty()
                : OPENING.matcher(text)
                        .results()
                        .limit(5)
                        .filter(opening -> Pattern.compile("\\bEND\\s++" + opening.group(1) + "\\s*+\\.|\\b"
                                        + opening.group(1) + "\\s*+(?:=|<(?!-)|\\(\\.)")
                                .matcher(text)
                                .find(Math.max(productions, opening.end())))
                        .findFirst();
    }

    Outline outline() {
        MatchResult opening = opening(text).orElseThrow();
        Word start = new Word(Word.Kind.NAME, opening.group(1), new Span(opening.start(1), opening.end(1)), false);
        WordCursor cursor = new WordCursor(
                ToolScanner.words(
                        text, new Span(firstSection(opening.end()), text.length()), ToolScanner.Syntax.COCO, remarks),
                start.span());
        TokenTable table = new TokenTable(new FreshNames(text), remarks);
        CocoTokens tokens = new CocoTokens(cursor, table, remarks);
        try {
            tokens.sections();
            cursor.expect("PRODUCTIONS");
            while (cursor.hasMore() && !(cursor.sees("END") && cursor.peek(1).is(Word.Kind.NAME))) {
                production(cursor);
            }
            if (!cursor.hasMore()) {
                remarks.warning(
                        cursor.peek().span(), "END " + start.text() + ". is missing, so the file may be cut short.");
            }
        } catch (WordCursor.Fault fault) {
            fault.report(remarks);
            return new Outline(List.of(), List.of(), List.of(), Dialect.PLAIN);
        }
        ToolRuleCleanup.reportUndefined(drafts, word -> word.isBare("ANY") || tokens.declares(word), remarks);
        ToolRuleCleanup.dropEndMarkers(drafts, remarks);
        ToolRuleCleanup.dropEmptyGroups(drafts);
        List<Outline.Declaration> declarations = new ArrayList<>(table.declarations(drafts));
        CocoAny.expand(drafts, declarations, remarks);
        if (!drafts.isEmpty() && !drafts.get(0).head().text().equals(start.text())) {
            declarations.add(new Outline.Declaration.Start(start));
        }
        return new Outline(drafts, List.of(), declarations, ToolRuleCleanup.EBNF);
    }

    private int firstSection(int from) {
        Matcher next = SECTION.matcher(text);
        for (int at = from; next.find(at); ) {
            if (next.group(1) != null) {
                return next.start();
            }
            String closer = next.group().equals("/*") ? "*/" : next.group().equals("//") ? "\n" : "";
            at = text.indexOf(closer, next.end());
            if (at < 0) {
                break;
            }
        }
        return text.length();
    }

    /** Attributes, actions and the marks for error recovery have no bearing on the language. */
    private void production(WordCursor cursor) throws WordCursor.Fault {
        Word head = cursor.expect(Word.Kind.NAME, "a production");
        while (ToolScanner.isCode(cursor.peek())) {
            cursor.take();
        }
        Word sign = cursor.expect("=");
        List<Word> body = new ArrayList<>();
        while (!cursor.skip(".")) {
            Word word = cursor.peek();
            if (ToolScanner.isCode(word)) {
                if (text.startsWith("IF", word.span().start())) {
                    remarks.note(word.span(), "A resolver cannot be carried over, so its alternative is always open.");
                }
            } else if (word.is(Word.Kind.SIGN) && !word.isSign(Dialect.OPENERS + Dialect.CLOSERS)) {
                throw cursor.unexpected("a symbol, or the full stop that ends " + head.text() + ",");
            } else if (!cursor.sees("SYNC", "WEAK")) {
                body.add(word);
            }
            cursor.take();
        }
        drafts.add(new Outline.Draft(head, sign, body));
    }
}
