package descent.notation;

import descent.source.Prose;
import descent.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Outlines the rules of a yacc or Bison file. */
final class YaccReader {
    private static final Set<String> PRECEDENCE = Set.of("%left", "%right", "%nonassoc", "%precedence", "%prec");

    private final List<Word> words;
    private final Remarks remarks;
    private final List<Outline.Draft> drafts = new ArrayList<>();
    private final List<Outline.Declaration> declarations = new ArrayList<>();

    /** The token that each string stands for, after a line such as {@code %token LE "<="}. */
    private final Map<String, String> aliases = new HashMap<>();

    YaccReader(String text, Remarks remarks) {
        this.remarks = remarks;
        words = ToolScanner.words(text, remarks);
    }

    Outline outline() {
        int divide = 0;
        while (divide < words.size() && !words.get(divide).isBare("%%")) {
            divide++;
        }
        declarations(words.subList(0, divide));
        List<Word> rules = words.subList(divide, words.size()).stream()
                .filter(word -> !word.isBare("%%") && !word.is(Word.Kind.PATTERN) && !ToolScanner.isTag(word))
                .toList();
        rules(rules);
        if (drafts.isEmpty() && !remarks.hasErrors()) {
            remarks.error(Span.at(0), "There is no rule after %%. A lex file has tokens only, and no grammar.");
        }
        rules.stream()
                .filter(ToolScanner::isCode)
                .findFirst()
                .ifPresent(code -> remarks.note(code.span(), "Actions are left out."));
        words.stream()
                .filter(word -> word.isBare() && PRECEDENCE.contains(word.text()))
                .findFirst()
                .ifPresent(word -> remarks.warning(
                        word.span(), "Precedence cannot be carried over. Rules that rely on it are ambiguous here."));
        Outline.words(drafts)
                .filter(word -> word.isBare("error"))
                .findFirst()
                .ifPresent(word -> remarks.warning(
                        word.span(), "yacc's recovery cannot be carried over, so error is read as a terminal."));
        return new Outline(drafts, List.of(), declarations, Dialect.PLAIN);
    }

    private void declarations(List<Word> section) {
        String directive = "";
        Word name = null;
        for (Word word : section) {
            if (word.is(Word.Kind.NAME) && word.text().startsWith("%")) {
                directive = word.text();
                name = null;
            } else if (word.is(Word.Kind.NAME) && directive.equals("%start")) {
                declarations.add(new Outline.Declaration.Start(word));
            } else if (word.is(Word.Kind.NAME) && !Character.isDigit(word.text().charAt(0))) {
                name = word;
            } else if (word.is(Word.Kind.QUOTED) && name != null && directive.equals("%token")) {
                aliases.put(word.text(), name.text());
                // An alias in words may only describe its token, as "identifier" does.
                if (!word.text().isEmpty() && word.text().codePoints().noneMatch(Character::isLetter)) {
                    declarations.add(new Outline.Declaration.Token(name, word));
                }
                name = null;
            }
        }
    }

    /** The semicolon is optional: a name and a colon start the next rule. */
    private void rules(List<Word> section) {
        for (int i = 0; i < section.size(); i++) {
            Word word = section.get(i);
            if (word.is(Word.Kind.NAME)
                    && i + 1 < section.size()
                    && section.get(i + 1).isSign(":")) {
                drafts.add(new Outline.Draft(word, section.get(++i), new ArrayList<>()));
            } else if (word.isBare("%prec") || word.isBare("%dprec")) {
                i++;
            } else if (drafts.isEmpty()
                    || word.isSign(";")
                    || ToolScanner.isCode(word)
                    || (word.isBare() && word.text().startsWith("%"))) {
                remarks.mark(word.span(), Mark.Kind.COMMENT);
            } else if (word.is(Word.Kind.SIGN)) {
                remarks.error(
                        word.span(),
                        Prose.excerpt(word.text())
                                + " has no meaning in a yacc rule. For the terminal, put it in quotes.");
            } else {
                String token = word.is(Word.Kind.QUOTED) ? aliases.get(word.text()) : null;
                drafts.get(drafts.size() - 1)
                        .body()
                        .add(token == null ? word : new Word(Word.Kind.NAME, token, word.span(), false));
            }
        }
    }
}
