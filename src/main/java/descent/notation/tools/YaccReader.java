package descent.notation.tools;

import descent.grammar.Precedence;
import descent.notation.outline.Dialect;
import descent.notation.outline.FreshNames;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.remarks.Highlight;
import descent.notation.remarks.Remarks;
import descent.notation.tools.common.LiteralNameClashes;
import descent.notation.tools.common.ToolRuleCleanup;
import descent.notation.tools.common.ToolScanner;
import descent.notation.tools.common.WordCursor;
import descent.source.Prose;
import descent.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Outlines the rules of a yacc or Bison file, and of the kindred files of ocamlyacc, Menhir, ML-Yacc and Happy. */
final class YaccReader {
    /** In ML-Yacc the first {@code %%} ends the author's own code, and the declarations come after it. */
    private static final Pattern ML_PREAMBLE = Pattern.compile("(?m)\\A(?>(?s:.*?)^%%)(?=(?s:.*)^%nonterm\\b)");

    private final String text;
    private final List<Word> words;
    private final Remarks remarks;
    private final List<Outline.Draft> drafts = new ArrayList<>();
    private final List<Outline.Declaration> declarations = new ArrayList<>();

    /** The token that each string stands for, after a line such as {@code %token LE "<="}. */
    private final Map<String, String> aliases = new HashMap<>();

    YaccReader(String text, Remarks remarks) {
        this.text = text;
        this.remarks = remarks;
        Matcher preamble = ML_PREAMBLE.matcher(text);
        words = text.contains("%nonterm") && preamble.find()
                ? ToolScanner.words(text, new Span(preamble.end(), text.length()), ToolScanner.Syntax.ML_YACC, remarks)
                : ToolScanner.words(text, ToolScanner.Syntax.YACC, remarks);
    }

    Outline outline() {
        int divide = 0;
        while (divide < words.size() && !words.get(divide).isBare("%%")) {
            divide++;
        }
        declarations(words.subList(0, divide));
        levels(words.subList(0, divide));
        List<Word> rules = words.subList(divide, words.size()).stream()
                .filter(word -> !word.isBare("%%") && !word.is(Word.Kind.PATTERN) && !ToolScanner.isTag(word))
                .toList();
        boolean isOcaml = isOcaml(rules);
        rules(new WordCursor(rules, Span.at(0)), isOcaml);
        if (drafts.isEmpty() && !remarks.hasErrors()) {
            remarks.error(Span.at(0), "There is no rule after %%. A lex file has tokens only, and no grammar.");
        }
        rules.stream()
                .filter(ToolScanner::isCode)
                .findFirst()
                .ifPresent(code -> remarks.note(code.span(), "Actions are left out."));
        reportRecovery(drafts, remarks);
        if (isOcaml) {
            ToolRuleCleanup.dropEndMarkers(drafts, remarks);
        }
        return new Outline(
                drafts,
                List.of(),
                LiteralNameClashes.separate(drafts, declarations, new FreshNames(text), remarks),
                isOcaml ? ToolRuleCleanup.EBNF : Dialect.PLAIN);
    }

    static void reportRecovery(List<Outline.Draft> drafts, Remarks remarks) {
        Outline.words(drafts)
                .filter(word -> word.isBare("error") && !Outline.heads(drafts).contains("error"))
                .findFirst()
                .ifPresent(word -> remarks.warning(
                        word.span(), "yacc's recovery cannot be carried over, so error is read as a terminal."));
    }

    /** Bison's {@code %precedence} leaves a tie to the default, which is to shift, and that groups to the right. */
    static Optional<Precedence.Associativity> associativity(String directive) {
        return switch (directive) {
            case "%left" -> Optional.of(Precedence.Associativity.LEFT);
            case "%right", "%precedence" -> Optional.of(Precedence.Associativity.RIGHT);
            case "%nonassoc", "%binary" -> Optional.of(Precedence.Associativity.NONASSOC);
            default -> Optional.empty();
        };
    }

    private void declarations(List<Word> section) {
        String directive = "";
        Word name = null;
        for (Word word : section) {
            if (isDirective(word)) {
                directive = word.text();
                name = null;
            } else if (isName(word) && directive.equals("%start")) {
                declarations.add(new Outline.Declaration.Start(word));
                directive = "";
            } else if (isName(word)) {
                name = word;
            } else if (ToolScanner.isCode(word)) {
                name = null;
            } else if (word.is(Word.Kind.QUOTED)
                    && text.charAt(word.span().start()) == '"'
                    && name != null
                    && directive.equals("%token")) {
                aliases.put(word.text(), name.text());
                // An alias in words may only describe its token, as "identifier" does.
                if (!word.text().isEmpty() && word.text().codePoints().noneMatch(Character::isLetter)) {
                    declarations.add(new Outline.Declaration.Token(name, word));
                }
                name = null;
            }
        }
    }

    private void levels(List<Word> section) {
        List<Word> operators = new ArrayList<>();
        for (Word word : section) {
            if (isDirective(word)) {
                List<Word> listed = new ArrayList<>();
                associativity(word.text())
                        .ifPresent(side -> declarations.add(new Outline.Declaration.Level(side, listed, word.span())));
                operators = listed;
            } else if (isName(word) || word.is(Word.Kind.QUOTED)) {
                operators.add(resolved(word));
            }
        }
    }

    /** The semicolon is optional: a name and a colon start the next rule. */
    private void rules(WordCursor cursor, boolean isOcaml) {
        while (cursor.hasMore()) {
            Word word = cursor.take();
            if (word.is(Word.Kind.NAME) && cursor.sees(":")) {
                drafts.add(new Outline.Draft(word, cursor.take(), new ArrayList<>()));
                if (isOcaml) {
                    cursor.skip("|");
                }
            } else if (word.isBare("%prec") && cursor.hasMore()) {
                Word name = cursor.take();
                declarations.add(
                        new Outline.Declaration.Prec(resolved(name), word.span().through(name.span())));
            } else if (word.isBare("%dprec") || (word.is(Word.Kind.NAME) && cursor.sees(isOcaml ? "=" : "::"))) {
                // Menhir's label, or Happy's type of a rule, which may run straight into the rule.
                cursor.take();
                if (!isOcaml
                        && ToolScanner.isCode(cursor.peek())
                        && cursor.peek(1).isSign(":")) {
                    cursor.take();
                    drafts.add(new Outline.Draft(word, cursor.take(), new ArrayList<>()));
                }
            } else if (word.is(Word.Kind.NAME) && cursor.sees("(")) {
                remarks.error(
                        word.span(),
                        word.text()
                                + " takes parameters, as in Menhir and Happy, and those cannot be carried over. Write out a rule for this use.");
                cursor.take();
                while (cursor.hasMore() && !ToolScanner.isCode(cursor.peek())) {
                    cursor.take();
                }
            } else if (drafts.isEmpty() || word.isSign(";") || ToolScanner.isCode(word) || isDirective(word)) {
                remarks.mark(word.span(), Highlight.Kind.COMMENT);
            } else if (word.is(Word.Kind.SIGN) && !(isOcaml && word.isSign(Dialect.POSTFIX))) {
                remarks.error(
                        word.span(),
                        Prose.excerpt(word.text())
                                + " has no meaning in a yacc rule. For the terminal, put it in quotes.");
            } else {
                drafts.get(drafts.size() - 1).body().add(resolved(word));
            }
        }
    }

    /**
     * There a bar may stand before a rule's first alternative, where yacc would read an empty one. Every action is an expression,
     * with no {@code $$} and no closing semicolon, and the start symbol must be declared.
     */
    private boolean isOcaml(List<Word> rules) {
        List<String> actions = rules.stream()
                .filter(ToolScanner::isCode)
                .map(code -> text.substring(
                                code.span().start() + 1,
                                Math.max(code.span().start() + 1, code.span().end() - 1))
                        .strip())
                .filter(action -> !action.isEmpty())
                .toList();
        return !actions.isEmpty()
                && actions.stream().noneMatch(action -> action.contains("$$"))
                && actions.stream()
                                        .filter(action ->
                                                action.endsWith(";") || action.endsWith("}") || action.endsWith("*/"))
                                        .count()
                                * 2
                        < actions.size()
                && !text.contains("#include")
                && words.stream().anyMatch(word -> word.isBare("%start"))
                && words.stream().anyMatch(ToolScanner::isTag);
    }

    private Word resolved(Word word) {
        String token = word.is(Word.Kind.QUOTED) ? aliases.get(word.text()) : null;
        return token == null ? word : new Word(Word.Kind.NAME, token, word.span(), false);
    }

    private static boolean isDirective(Word word) {
        return word.is(Word.Kind.NAME) && word.text().startsWith("%");
    }

    /** A number after a token's name is its code. */
    private static boolean isName(Word word) {
        return word.is(Word.Kind.NAME) && !Character.isDigit(word.text().charAt(0));
    }
}
