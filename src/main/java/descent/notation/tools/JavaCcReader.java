package descent.notation.tools;

import descent.notation.outline.Dialect;
import descent.notation.outline.FreshNames;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.own.RuleReader;
import descent.notation.remarks.Remarks;
import descent.notation.tools.common.TokenExpression;
import descent.notation.tools.common.TokenTable;
import descent.notation.tools.common.ToolRuleCleanup;
import descent.notation.tools.common.ToolScanner;
import descent.notation.tools.common.WordCursor;
import descent.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Outlines a JavaCC or JJTree grammar. */
final class JavaCcReader {
    private static final Pattern ANY_CASE = Pattern.compile("(?im)^[^/\\n]*?\\bIGNORE_CASE\\s*+=\\s*+true");

    /** The left side of an assignment is looked for among this many words. */
    private static final int LONGEST_TARGET = 100;

    private final String text;
    private final Remarks remarks;
    private final FreshNames names;
    private final TokenTable table;
    private final JavaCcStates states;
    private final List<Outline.Draft> drafts = new ArrayList<>();
    private final Set<String> inJava = new HashSet<>();

    /** The words that stand in angle brackets. A token and a production may have one name. */
    private final Set<Word> tokenUses = new HashSet<>();

    JavaCcReader(String text, Remarks remarks) {
        this.text = text;
        this.remarks = remarks;
        names = new FreshNames(text);
        table = new TokenTable(names, remarks);
        states = new JavaCcStates(remarks);
    }

    Outline outline() {
        WordCursor cursor = new WordCursor(ToolScanner.words(text, ToolScanner.Syntax.JAVACC, remarks), Span.at(0));
        try {
            while (cursor.hasMore() && !remarks.hasErrors()) {
                part(cursor);
            }
        } catch (WordCursor.Fault fault) {
            fault.report(remarks);
        }
        if (drafts.isEmpty() && !remarks.hasErrors()) {
            remarks.error(
                    Span.at(0), "This JavaCC file has no production. Add one such as void Start() : {} { <ID> }.");
        }
        if (remarks.hasErrors()) {
            return new Outline(List.of(), List.of(), List.of(), Dialect.PLAIN);
        }
        states.addTo(table);
        dropJavaCalls();
        ToolRuleCleanup.reportUndefined(drafts, table::defines, remarks);
        renameTokens();
        List<Outline.Declaration> declarations = new ArrayList<>(ToolRuleCleanup.start(drafts));
        ToolRuleCleanup.dropEndMarkers(drafts, remarks);
        ToolRuleCleanup.dropEmptyGroups(drafts);
        declarations.addAll(table.declarations(drafts));
        return new Outline(drafts, List.of(), declarations, ToolRuleCleanup.EBNF);
    }

    private void part(WordCursor cursor) throws WordCursor.Fault {
        if (ToolScanner.isCode(cursor.peek()) && cursor.peek(1).isSign("(")) {
            // The parser's class, from PARSER_BEGIN to the name after PARSER_END.
            cursor.take();
            cursor.bracketed();
        } else if (cursor.skip("options")) {
            Span options = cursor.code().span();
            if (ANY_CASE.matcher(options.of(text)).find()) {
                table.ignoreCase(Span.at(options.start()));
            }
        } else if (cursor.skip("TOKEN_MGR_DECLS")) {
            cursor.expect(":");
            cursor.code();
        } else if (cursor.sees("<", "TOKEN", "SKIP", "MORE", "SPECIAL_TOKEN")) {
            JavaCcTokens.Heading heading = new JavaCcTokens(cursor, text).heading();
            new JavaCcTokens(inside(cursor.code()), text).rules(heading).forEach(states::add);
        } else {
            production(cursor);
        }
    }

    private void production(WordCursor cursor) throws WordCursor.Fault {
        boolean isJava = cursor.sees("JAVACODE", "CPPCODE");
        Word head = cursor.expect(Word.Kind.NAME, "a production or a list of tokens");
        while (!cursor.sees("(")) {
            if (!cursor.peek().is(Word.Kind.NAME) && !cursor.peek().isSign("<>[].,?*&:")) {
                throw cursor.unexpected("a production's name and brackets");
            }
            head = cursor.take();
        }
        if (!head.is(Word.Kind.NAME)) {
            throw new WordCursor.Fault(head, "A production's name must stand before its brackets.");
        }
        while (cursor.sees("(", ",", ".", "#") || cursor.peek().is(Word.Kind.NAME)) {
            skipOne(cursor);
        }
        if (isJava) {
            inJava.add(head.text());
            cursor.code();
            return;
        }
        Outline.Draft draft = new Outline.Draft(head, cursor.expect(":"), new ArrayList<>());
        cursor.code();
        expansion(inside(cursor.code()), draft, 0);
        drafts.add(draft);
    }

    private void expansion(WordCursor cursor, Outline.Draft draft, int depth) throws WordCursor.Fault {
        List<Word> body = draft.body();
        while (cursor.hasMore()) {
            Word word = cursor.peek();
            if (ToolScanner.isCode(word)) {
                cursor.take();
            } else if (cursor.skip("LOOKAHEAD")) {
                if (cursor.bracketed().stream().anyMatch(ToolScanner::isCode)) {
                    remarks.note(
                            word.span(),
                            "A lookahead in Java cannot be carried over, so its alternative is always open.");
                }
            } else if (cursor.sees("#", ".", "catch", "finally")) {
                // A node of JJTree, a field of a token, or a handler.
                if (cursor.take().is(Word.Kind.SIGN)) {
                    cursor.expect(Word.Kind.NAME, "a name");
                }
                if (cursor.sees("(") && !word.isSign(".")) {
                    cursor.bracketed();
                }
            } else if (cursor.skip("try")) {
                attempt(cursor.code(), draft, depth + 1);
            } else if (word.isSign("<")) {
                body.add(token(cursor, draft.head()));
            } else if (word.is(Word.Kind.NAME)) {
                call(cursor, body);
            } else if (!word.is(Word.Kind.SIGN) || word.isSign("()[]" + Dialect.POSTFIX)) {
                body.add(cursor.take());
            } else {
                throw cursor.unexpected("a token or a call");
            }
        }
    }

    private void attempt(Word block, Outline.Draft draft, int depth) throws WordCursor.Fault {
        if (depth > RuleReader.DEEPEST_NESTING) {
            throw new WordCursor.Fault(block, "Blocks nest too deeply here.");
        }
        Span span = block.span();
        int start = draft.body().size();
        expansion(inside(block), draft, depth);
        if (draft.body().subList(start, draft.body().size()).stream().anyMatch(word -> word.is(Word.Kind.BAR))) {
            draft.body().add(start, new Word(Word.Kind.SIGN, "(", new Span(span.start(), span.start() + 1), false));
            draft.body().add(new Word(Word.Kind.SIGN, ")", new Span(span.end() - 1, span.end()), false));
        }
    }

    /** A name opens a call, or the left side of an assignment such as {@code names[i].text = <ID>}. */
    private static void call(WordCursor cursor, List<Word> body) throws WordCursor.Fault {
        int length = 1;
        for (int more = 1; more > 0 && length < LONGEST_TARGET; length += more) {
            Word next = cursor.peek(length);
            more = next.isSign(".") ? 2 : next.isSign("([") ? cursor.lengthOfBrackets(length) : 0;
        }
        if (cursor.peek(length).isSign("=")) {
            for (int i = 0; i <= length; i++) {
                cursor.take();
            }
            return;
        }
        body.add(cursor.take());
        if (!cursor.sees("(")) {
            throw cursor.unexpected("the brackets of a call");
        }
        cursor.bracketed();
    }

    private Word token(WordCursor cursor, Word head) throws WordCursor.Fault {
        JavaCcTokens.Written written = new JavaCcTokens(cursor, text).pattern();
        Word name;
        if (written.name().isPresent()) {
            name = written.name().get();
            states.add(JavaCcTokens.LexerRule.inline(written));
        } else if (written.expression() instanceof TokenExpression.Name reference) {
            name = reference.name();
        } else {
            name = table.unnamed(head.text(), written.span(), written.expression());
        }
        tokenUses.add(name);
        return name;
    }

    private void dropJavaCalls() {
        drafts.forEach(draft -> draft.rewrite(word -> {
            if (!word.is(Word.Kind.NAME) || !inJava.contains(word.text()) || tokenUses.contains(word)) {
                return Stream.of(word);
            }
            remarks.warning(word.span(), word.text() + " is written in Java, so it is read as matching nothing.");
            return Stream.of();
        }));
    }

    private void renameTokens() {
        Set<String> heads = Outline.heads(drafts);
        Map<String, String> renamed = new HashMap<>();
        UnaryOperator<Word> rename = word -> word.is(Word.Kind.NAME) && heads.contains(word.text())
                ? new Word(
                        Word.Kind.NAME,
                        renamed.computeIfAbsent(
                                word.text(),
                                name -> names.like(name + "_TOKEN", word.span()).text()),
                        word.span(),
                        false)
                : word;
        drafts.forEach(draft -> draft.rewrite(word -> Stream.of(tokenUses.contains(word) ? rename.apply(word) : word)));
        table.arrange(entries -> entries.map(
                entry -> new TokenTable.Entry(rename.apply(entry.name()), entry.expression(), entry.role())));
    }

    private WordCursor inside(Word block) {
        Span content = new Span(block.span().start() + 1, block.span().end() - 1);
        return new WordCursor(ToolScanner.words(text, content, ToolScanner.Syntax.JAVACC, remarks), content);
    }

    private static void skipOne(WordCursor cursor) throws WordCursor.Fault {
        if (cursor.sees("(")) {
            cursor.bracketed();
        } else {
            cursor.take();
        }
    }
}
