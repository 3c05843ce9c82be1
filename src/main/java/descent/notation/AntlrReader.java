package descent.notation;

import descent.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Outlines an ANTLR grammar: its parser rules as rules, and its lexer rules as tokens. */
final class AntlrReader {
    private static final Set<String> STATEMENTS = Set.of("grammar", "lexer", "parser", "tree", "import", "mode");
    private static final Set<String> BLOCKS = Set.of("options", "tokens", "channels", "catch", "finally");

    private final List<Word> words;
    private final Remarks remarks;
    private final List<Outline.Draft> drafts = new ArrayList<>();
    private final AntlrTokens tokens;
    private int at;

    AntlrReader(String text, Remarks remarks) {
        this.remarks = remarks;
        words = ToolScanner.words(text, remarks);
        tokens = new AntlrTokens(remarks);
    }

    Outline outline() {
        while (at < words.size()) {
            Word word = words.get(at);
            boolean opensRule = at + 1 < words.size() && words.get(at + 1).isSign(":");
            if (!opensRule && (word.isSign("@") || BLOCKS.contains(word.text()))) {
                until(ToolScanner::isCode);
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
        dropEndMarkers();
        List<Outline.Declaration> declarations = tokens.declarations(drafts);
        return new Outline(drafts, List.of(), declarations, new Dialect("()" + Dialect.POSTFIX, Set.of()));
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
        body.stream()
                .filter(word -> word.isSign(":"))
                .findFirst()
                .ifPresent(next ->
                        remarks.error(name.span(), "The rule " + name.text() + " does not end with a semicolon."));
        if (Character.isUpperCase(name.text().charAt(0))) {
            tokens.add(name, body, isFragment);
        } else {
            drafts.add(new Outline.Draft(name, colon, symbols(body)));
        }
    }

    /** A parser rule's body without its labels, actions, options and tree operators. */
    private List<Word> symbols(List<Word> body) {
        List<Word> symbols = new ArrayList<>();
        for (int i = 0; i < body.size(); i++) {
            Word word = body.get(i);
            Word next = i + 1 < body.size() ? body.get(i + 1) : word;
            if (word.isSign("#") || (word.is(Word.Kind.NAME) && (next.isBare("=") || next.isBare("+=")))) {
                i++;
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

    /** EOF is the end of input, which the parser expects anyway after the first rule. */
    private void dropEndMarkers() {
        for (int i = 0; i < drafts.size(); i++) {
            List<Word> body = drafts.get(i).body();
            for (int k = body.size() - 1; k >= 0; k--) {
                boolean endsStart =
                        i == 0 && (k + 1 == body.size() || body.get(k + 1).is(Word.Kind.BAR));
                if (body.get(k).isBare("EOF") && endsStart) {
                    body.remove(k);
                } else if (body.get(k).isBare("EOF")) {
                    remarks.warning(
                            body.get(k).span(),
                            "EOF is the end of input only at the end of the first rule. Here it is read as a terminal.");
                }
            }
        }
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
