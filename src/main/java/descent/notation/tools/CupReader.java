package descent.notation.tools;

import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.remarks.Remarks;
import descent.notation.tools.common.ToolScanner;
import descent.notation.tools.common.WordCursor;
import descent.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Outlines a CUP grammar. Its tokens are in a lexer's file, so they have names only. */
final class CupReader {
    private final Remarks remarks;
    private final WordCursor cursor;
    private final List<Outline.Draft> drafts = new ArrayList<>();
    private final List<Outline.Declaration> declarations = new ArrayList<>();

    CupReader(String text, Remarks remarks) {
        this.remarks = remarks;
        cursor = new WordCursor(ToolScanner.words(text, ToolScanner.Syntax.CUP, remarks), Span.at(0));
    }

    Outline outline() {
        try {
            while (cursor.hasMore()) {
                if (cursor.peek().is(Word.Kind.NAME) && cursor.peek(1).isBare("::=")) {
                    rule();
                } else {
                    declaration();
                }
            }
        } catch (WordCursor.Fault fault) {
            fault.report(remarks);
        }
        YaccReader.reportRecovery(drafts, remarks);
        return new Outline(drafts, List.of(), declarations, Dialect.PLAIN);
    }

    private void declaration() throws WordCursor.Fault {
        List<Word> words = new ArrayList<>();
        while (cursor.hasMore() && !cursor.sees(";") && !ToolScanner.isCode(cursor.peek())) {
            if (cursor.sees("::=")) {
                throw new WordCursor.Fault(
                        cursor.peek(), "The declaration before this rule does not end with a semicolon.");
            }
            words.add(cursor.take());
        }
        cursor.take();
        List<Word> names =
                words.stream().filter(word -> word.is(Word.Kind.NAME)).toList();
        if (names.size() > 2 && names.get(0).isBare("start")) {
            declarations.add(new Outline.Declaration.Start(names.get(2)));
        } else if (names.size() > 2 && names.get(0).isBare("precedence")) {
            YaccReader.associativity("%" + names.get(1).text())
                    .ifPresent(side -> declarations.add(new Outline.Declaration.Level(
                            side, names.subList(2, names.size()), names.get(0).span())));
        }
    }

    private void rule() throws WordCursor.Fault {
        Outline.Draft draft = new Outline.Draft(cursor.take(), cursor.take(), new ArrayList<>());
        while (!cursor.skip(";")) {
            Word word = cursor.peek();
            if (cursor.skip(":")) {
                cursor.expect(Word.Kind.NAME, "a label");
            } else if (cursor.skip("%prec")) {
                Word name = cursor.expect(Word.Kind.NAME, "a terminal");
                declarations.add(new Outline.Declaration.Prec(name, word.span().through(name.span())));
            } else if (ToolScanner.isCode(word)) {
                cursor.take();
            } else if (word.is(Word.Kind.SIGN)) {
                throw cursor.unexpected(
                        "a symbol, or the semicolon that ends " + draft.head().text() + ",");
            } else {
                draft.body().add(cursor.take());
            }
        }
        drafts.add(draft);
    }
}
