package descent.notation.tools;

import descent.notation.outline.Dialect;
import descent.notation.outline.FreshNames;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.remarks.Remarks;
import descent.notation.tools.common.TokenTable;
import descent.notation.tools.common.ToolRuleCleanup;
import descent.notation.tools.common.ToolScanner;
import descent.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Outlines an ANTLR grammar: its parser rules as rules, and its lexer rules as tokens. */
final class AntlrReader {
    private static final Set<String> STATEMENTS = Set.of("grammar", "lexer", "parser", "tree", "import", "mode");
    private static final Set<String> BLOCKS = Set.of("options", "tokens", "channels", "catch", "finally");

    private final String text;
    private final List<Word> words;
    private final Remarks remarks;
    private final List<Outline.Draft> drafts = new ArrayList<>();
    private final FreshNames names;
    private final TokenTable tokens;

    /** Where each alternative with {@code <assoc=right>} starts. */
    private final Set<Integer> toTheRight = new HashSet<>();

    private int at;

    AntlrReader(String text, Remarks remarks) {
        this.text = text;
        this.remarks = remarks;
        words = ToolScanner.words(text, ToolScanner.Syntax.ANTLR, remarks);
        names = new FreshNames(text);
        tokens = new TokenTable(names, remarks);
    }

    Outline outline() {
        while (at < words.size()) {
            Word word = words.get(at);
            boolean opensRule = at + 1 < words.size() && words.get(at + 1).isSign(":");
            if (!opensRule && (word.isSign("@") || BLOCKS.contains(word.text()))) {
                until(ToolScanner::isCode);
                if (word.isBare("options") && AntlrTokens.ignoresCase(words.get(at - 1), text)) {
                    tokens.ignoreCase(word.span());
                }
            } else if (!opensRule && STATEMENTS.contains(word.text())) {
                if (word.isBare("import") || word.isBare("mode")) {
                    remarks.warning(
                            word.span(),
                            word.isBare("mode")
                                    ? "Lexer modes cannot be carried over: all tokens are read as of one mode."
                                    : "Imported grammars are not read. Paste their rules here.");
                }
                until(next -> next.isSign(";"));
            } else {
                rule();
            }
        }
        if (drafts.isEmpty() && !remarks.hasErrors()) {
            remarks.error(
                    Span.at(0), "This ANTLR grammar has no parser rule. Open the parser's grammar, not the lexer's.");
        }
        List<Outline.Declaration> declarations = new ArrayList<>(ToolRuleCleanup.start(drafts));
        ToolRuleCleanup.dropEndMarkers(drafts, remarks);
        ToolRuleCleanup.dropEmptyGroups(drafts);
        declarations.addAll(tokens.declarations(drafts));
        declarations.addAll(AntlrPrecedence.of(drafts, toTheRight, names));
        return new Outline(drafts, List.of(), declarations, ToolRuleCleanup.EBNF);
    }

    private void rule() {
        Word first = words.get(at);
        List<Word> opening = until(word -> word.isSign(":;"));
        Word colon = words.get(at - 1);
        boolean isFragment = first.isBare("fragment");
        if (!colon.isSign(":") || opening.size() < (isFragment ? 2 : 1) || !first.is(Word.Kind.NAME)) {
            remarks.error(first.span(), "This is no ANTLR rule. One has the form name : symbols ;");
            return;
        }
        Word name = opening.get(isFragment ? 1 : 0);
        List<Word> body = until(word -> word.isSign(";"));
        // A colon in brackets ends the options of that group.
        if (IntStream.range(1, body.size())
                .anyMatch(i -> body.get(i).isSign(":") && !ToolScanner.isCode(body.get(i - 1)))) {
            remarks.error(name.span(), "The rule " + name.text() + " does not end with a semicolon.");
        }
        if (name.is(Word.Kind.NAME) && Character.isUpperCase(name.text().charAt(0))) {
            AntlrTokens.add(text, opening, body, tokens, remarks);
        } else {
            drafts.add(new Outline.Draft(name, colon, symbols(body)));
        }
    }

    /** A parser rule's body without its labels, actions, options and tree operators. */
    private List<Word> symbols(List<Word> body) {
        List<Word> symbols = new ArrayList<>();
        boolean groupsRight = false;
        for (int i = 0; i < body.size(); i++) {
            Word word = body.get(i);
            Word next = i + 1 < body.size() ? body.get(i + 1) : word;
            if (word.isSign("#") || (word.is(Word.Kind.NAME) && (next.isBare("=") || next.isBare("+=")))) {
                i++;
            } else if (word.isBare("options") && ToolScanner.isCode(next)) {
                i++;
            } else if (ToolScanner.isTag(word) && word.text().matches("<\\s*assoc\\s*=\\s*right\\s*>")) {
                groupsRight =
                        symbols.isEmpty() || symbols.get(symbols.size() - 1).is(Word.Kind.BAR);
                if (!groupsRight) {
                    remarks.warning(
                            word.span(),
                            "Since version 4.2 ANTLR heeds <assoc=right> only at the start of an alternative, and so does Descent.");
                }
            } else if (ToolScanner.isCode(word) && next.isSign("?")) {
                remarks.warning(word.span(), "A predicate cannot be carried over, so this alternative is always open.");
                i++;
            } else if (word.isBare("->")) {
                i = endOfAlternative(body, i) - 1;
            } else if (word.isSign("~.")) {
                remarks.error(
                        word.span(),
                        word.text() + " in a parser rule cannot be carried over. List the tokens that it stands for.");
            } else if (!word.is(Word.Kind.PATTERN)
                    && (!word.is(Word.Kind.SIGN) || word.isSign("()" + Dialect.POSTFIX))
                    && !(word.isSign("?") && i > 0 && body.get(i - 1).isSign(Dialect.POSTFIX))) {
                if (groupsRight) {
                    toTheRight.add(word.span().start());
                }
                groupsRight = false;
                symbols.add(word);
            }
        }
        return symbols;
    }

    private static int endOfAlternative(List<Word> body, int from) {
        int depth = 0;
        for (int i = from; i < body.size(); i++) {
            depth += body.get(i).isSign("(") ? 1 : body.get(i).isSign(")") ? -1 : 0;
            if (depth < 0 || (depth == 0 && body.get(i).is(Word.Kind.BAR))) {
                return i;
            }
        }
        return body.size();
    }

    /** Takes words up to the first that fits, and gives those before it. */
    private List<Word> until(Predicate<Word> isEnd) {
        int start = at;
        while (at < words.size() && !isEnd.test(words.get(at))) {
            at++;
        }
        List<Word> taken = words.subList(start, at);
        at = Math.min(words.size(), at + 1);
        return taken;
    }
}
