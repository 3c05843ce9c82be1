package descent.notation.tools;

import descent.notation.outline.Dialect;
import descent.notation.outline.FreshNames;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.remarks.Remarks;
import descent.notation.tools.common.TokenExpression;
import descent.notation.tools.common.TokenTable;
import descent.notation.tools.common.ToolRuleCleanup;
import descent.notation.tools.common.ToolScanner;
import descent.notation.tools.common.WordCursor;
import descent.source.LineIndex;
import descent.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Outlines a Lark grammar, in a file of its own or in a long string of a Python program. */
final class LarkReader {
    private static final int MOST_WORDS = 10_000;

    private static final Pattern DIRECTIVE = Pattern.compile("(?m)^[ \\t]*+%(?:import|ignore|declare)[ \\t]");
    private static final Pattern RULE =
            Pattern.compile("(?m)^[ \\t]*+[?!]{0,2}[a-z_]\\w*+(?:\\.\\d++)?[ \\t]*+:(?![:=])");
    private static final Pattern INLINED = Pattern.compile("(?m)^[ \\t]*+!?\\?[a-z_]\\w*+[ \\t]*+:(?![:=])");
    private static final Pattern START = Pattern.compile("(?m)^[ \\t]*+start[ \\t]*+:(?![:=])");
    private static final Pattern HABIT = Pattern.compile(
            "(?m)^[ \\t]*+[A-Z_]++(?:\\.\\d++)?[ \\t]*+:[ \\t]*+/[^/\\s*].*/[a-z]*+[ \\t]*+$|\"[ \\t]++-> [a-z_]++$");
    private static final Pattern OTHER_ARROW = Pattern.compile("(?m)^[ \\t]*+<?[\\w'-]++>?[ \\t]*+(?:->|→|::=)");
    private static final Pattern LONG_STRING = Pattern.compile("(?s)[=(]\\s*+(r?)(\"\"\"|''')(.*?)\\2");

    private final String text;
    private final LineIndex lines;
    private final Remarks remarks;
    private final TokenTable table;
    private final List<Outline.Draft> drafts = new ArrayList<>();
    private final Map<String, Integer> priorities = new HashMap<>();
    private final Set<String> declared = new HashSet<>();

    LarkReader(String text, Remarks remarks) {
        this.text = text;
        lines = new LineIndex(text);
        this.remarks = remarks;
        table = new TokenTable(new FreshNames(text), remarks);
    }

    /** Rules with colons are common, so it takes something that only Lark writes. */
    static boolean recognizes(String text) {
        return RULE.matcher(text).find()
                && (DIRECTIVE.matcher(text).find()
                        || INLINED.matcher(text).find()
                        || (START.matcher(text).find() && HABIT.matcher(text).find()))
                && !OTHER_ARROW.matcher(text).find();
    }

    Outline outline() {
        List<Word> statement = new ArrayList<>();
        List<Word> words = ToolScanner.words(text, grammarPart(), ToolScanner.Syntax.LARK, remarks);
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            boolean opensLine = i > 0 && words.get(i - 1).isSign("\n");
            if (opensLine && !word.isSign("\n") && !word.is(Word.Kind.BAR) && !continues(statement, words, i)) {
                read(statement);
                statement = new ArrayList<>();
            }
            if (!word.isSign("\n")) {
                statement.add(word);
            }
        }
        read(statement);
        ToolRuleCleanup.reportUndefined(drafts, word -> table.defines(word) || declared.contains(word.text()), remarks);

        // Lark leaves out the tokens that no rule uses, and tries keywords before patterns of the same priority.
        Set<String> used = Outline.words(drafts).map(Word::text).collect(Collectors.toSet());
        table.putKeywordsFirst();
        table.arrange(entries -> entries.filter(entry -> entry.role() == TokenTable.Role.SKIPPED
                        || used.contains(entry.name().text())
                        || entry.literal()
                                .filter(fixed -> !fixed.anyCase() && used.contains(fixed.text()))
                                .isPresent())
                .sorted(Comparator.comparingInt(
                        entry -> -priorities.getOrDefault(entry.name().text(), 0))));
        List<Outline.Declaration> declarations = LarkOverlaps.settle(drafts, table.declarations(drafts), remarks);
        drafts.stream()
                .skip(1)
                .filter(draft -> draft.head().isBare("start"))
                .findFirst()
                .ifPresent(draft -> declarations.add(new Outline.Declaration.Start(draft.head())));
        return new Outline(drafts, List.of(), declarations, ToolRuleCleanup.EBNF);
    }

    /** Lark itself takes no such line, but one that is indented further and defines nothing can only go on with the rule. */
    private boolean continues(List<Word> statement, List<Word> words, int at) {
        Word word = words.get(at);
        boolean defines = word.is(Word.Kind.NAME)
                ? at + 1 < words.size() && words.get(at + 1).isSign(":.{")
                : !word.is(Word.Kind.QUOTED) && !word.isSign("([");
        return !defines && !statement.isEmpty() && column(word) > column(statement.get(0));
    }

    private int column(Word word) {
        return lines.position(word.span().start()).column();
    }

    private Span grammarPart() {
        Optional<MatchResult> string = text.contains("import lark") || text.contains("from lark")
                ? LONG_STRING
                        .matcher(text)
                        .results()
                        .filter(found -> recognizes(found.group(3)))
                        .findFirst()
                : Optional.empty();
        string.filter(found -> found.group(1).isEmpty() && found.group(3).contains("\\\\"))
                .ifPresent(found -> remarks.warning(
                        new Span(found.start(2), found.end(2)),
                        "This string is read as if it were raw, so its doubled backslashes stay doubled."));
        return string.map(found -> new Span(found.start(3), found.end(3))).orElse(new Span(0, text.length()));
    }

    private void read(List<Word> statement) {
        if (statement.isEmpty()) {
            return;
        }
        WordCursor cursor = new WordCursor(statement, Span.at(0));
        Word first = cursor.peek();
        try {
            if (cursor.skip("%import")) {
                imports(cursor);
            } else if (cursor.skip("%ignore")) {
                table.skip(first.span(), new LarkTokens(cursor, remarks).choice());
            } else if (cursor.skip("%declare")) {
                while (cursor.hasMore()) {
                    declared.add(cursor.take().text());
                }
                remarks.warning(
                        first.span(),
                        "Declared tokens come from Python code, such as that for indentation. Here they match their own names.");
            } else if (cursor.sees("%override", "%extend")) {
                throw new WordCursor.Fault(
                        first, "Imported rules are not read. Paste them here, and change them in place.");
            } else {
                definition(cursor);
            }
            if (cursor.hasMore()) {
                throw cursor.unexpected("the end of the line");
            }
        } catch (WordCursor.Fault fault) {
            fault.report(remarks);
        }
    }

    /** {@code common.INT}, {@code common.INT -> N} or {@code common (INT, WS)}. */
    private void imports(WordCursor cursor) throws WordCursor.Fault {
        cursor.skip(".");
        Word library = cursor.expect(Word.Kind.NAME, "a library's name");
        Word name = library;
        while (cursor.skip(".")) {
            name = cursor.expect(Word.Kind.NAME, "a name");
        }
        if (cursor.sees("(")) {
            cursor.bracketed().stream()
                    .filter(word -> word.is(Word.Kind.NAME))
                    .forEach(word -> bring(library, word, word));
        } else {
            bring(library, name, cursor.skip("->") ? cursor.expect(Word.Kind.NAME, "a name") : name);
        }
    }

    private void bring(Word library, Word name, Word alias) {
        Optional<TokenExpression> known = library.isBare("common") ? LarkTokens.common(name.text()) : Optional.empty();
        known.ifPresent(expression -> table.add(alias, expression, TokenTable.Role.TOKEN));
        if (known.isEmpty()) {
            declared.add(alias.text());
            remarks.warning(
                    name.span(),
                    name.text() + " comes from another file, so it is read as a terminal. Paste its definition here.");
        }
    }

    private void definition(WordCursor cursor) throws WordCursor.Fault {
        while (cursor.sees("?", "!")) {
            cursor.take();
        }
        Word name = cursor.expect(Word.Kind.NAME, "a rule");
        if (cursor.sees("{")) {
            throw template(name);
        }
        if (cursor.skip(".")) {
            priorities.put(name.text(), cursor.skip("-") ? -cursor.number() : cursor.number());
        }
        Word colon = cursor.expect(":");
        if (name.text().matches("_*\\p{Lu}.*")) {
            table.add(name, new LarkTokens(cursor, remarks).choice(), TokenTable.Role.TOKEN);
        } else {
            drafts.add(new Outline.Draft(name, colon, body(name, cursor)));
        }
    }

    private List<Word> body(Word head, WordCursor cursor) throws WordCursor.Fault {
        List<Word> body = new ArrayList<>();
        while (cursor.hasMore()) {
            Word word = cursor.peek();
            if (cursor.skip("->")) {
                cursor.expect(Word.Kind.NAME, "an alias");
            } else if (word.isSign(":") && isLabel(body, word)) {
                cursor.take();
                body.remove(body.size() - 1);
            } else if (cursor.skip("~")) {
                int least = cursor.number();
                repeat(body, word, least, cursor.skip("..") ? cursor.number() : least);
            } else if (word.is(Word.Kind.QUOTED) || word.is(Word.Kind.PATTERN)) {
                body.add(table.unnamed(
                        head.text(),
                        word.span(),
                        new LarkTokens(cursor, remarks).atom().orElseThrow()));
            } else if (!word.is(Word.Kind.SIGN) || word.isSign("()[]" + Dialect.POSTFIX)) {
                body.add(cursor.take());
            } else {
                throw word.isSign("{") ? template(word) : cursor.unexpected("a symbol");
            }
        }
        return body;
    }

    /** In {@code name:STRING} the colon touches both words. */
    private boolean isLabel(List<Word> body, Word colon) {
        return !body.isEmpty()
                && body.get(body.size() - 1).is(Word.Kind.NAME)
                && body.get(body.size() - 1).span().end() == colon.span().start()
                && colon.span().end() < text.length()
                && !Character.isWhitespace(text.charAt(colon.span().end()));
    }

    /** {@code x ~ 2..4} is {@code x x [ x [ x ] ]}. */
    private static void repeat(List<Word> body, Word sign, int least, int most) throws WordCursor.Fault {
        int start = body.size();
        for (int depth = 0; start > 0 && (start == body.size() || depth > 0); ) {
            start--;
            depth += body.get(start).isSign(")]") ? 1 : body.get(start).isSign("([") ? -1 : 0;
        }
        List<Word> part = List.copyOf(body.subList(start, body.size()));
        if (part.isEmpty() || most < least || body.size() + (long) most * part.size() > MOST_WORDS) {
            throw new WordCursor.Fault(sign, "This count cannot be written out. Use * or + in its place.");
        }
        body.subList(start, body.size()).clear();
        for (int i = 0; i < most; i++) {
            if (i >= least) {
                body.add(new Word(Word.Kind.SIGN, "[", part.get(0).span(), false));
            }
            body.addAll(part);
        }
        body.addAll(Collections.nCopies(most - least, new Word(Word.Kind.SIGN, "]", sign.span(), false)));
    }

    private static WordCursor.Fault template(Word place) {
        return new WordCursor.Fault(place, "A template cannot be carried over. Write out a rule for each of its uses.");
    }
}
