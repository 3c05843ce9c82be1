package descent.notation.tools;

import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.remarks.Remarks;
import descent.source.Span;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The formats that Descent knows but does not read. Taken for loose text they would give a wrong grammar, so they are named. */
@SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable, and so is the list of them.
enum UnsupportedFormat {
    GOLD(
            "a GOLD Parser grammar",
            "Keep the rules with ::=, delete the lines with = and the ! comments, and name the start symbol with %start.",
            "^\"Start Symbol\"[ \\t]*+="),
    SABLECC(
            "a SableCC grammar",
            "Keep the part under Productions, and delete the labels in braces and square brackets.",
            "^Productions\\b",
            "^Tokens\\b",
            "^(?:Package [\\w.]++;|Ignored Tokens\\s++\\w++\\s*+[,;])|[=|]\\s*+\\{[a-z_0-9]++\\} \\w.*+\\n\\s*+\\|?\\s*+\\{[a-z_0-9]++\\} "),
    PEG_JS(
            "a PEG.js or Peggy grammar",
            "Its choice is ordered, so it is no context-free grammar. Write | for /, and delete the labels and the actions.",
            "^(?:\\w++[ \\t]*+)?[=/] [^\\n]{0,200}?\\b\\w++:[\\w(\"\\[$]",
            "\\{\\s*+return\\b",
            "\\s/ "),
    PEST(
            "a pest grammar",
            "Its choice is ordered, so it is no context-free grammar. Write -> for =, and delete each rule's braces and the ~ signs.",
            "^\\w++[ \\t]*+=[ \\t]*+[_@$!]?\\{[^\\n]{0,200}? ~ ",
            "\\b(?:SOI|EOI|ASCII_[A-Z_]++)\\b|=[ \\t]*+[_@]\\{"),
    TREE_SITTER(
            "a tree-sitter grammar",
            "Write each rule as NAME -> symbols, with | for choice, { } for repeat and [ ] for optional.",
            "^(?:module\\.exports\\s*+=|export default)\\s*+grammar\\s*+\\("),
    JISON(
            "a Jison grammar with its lexer",
            "Delete the part from %lex to /lex, and the rest is read as yacc.",
            "^%lex\\b",
            "^/lex\\b"),
    LEX(
            "a file for lex, flex or JFlex",
            "It has tokens only. Open the parser's grammar, and give its tokens %token lines.",
            "^%%[ \\t]*+$",
            "^%(?:option|class|cup|unicode)\\b|^(?:\"[^\\n]{1,40}?\"|\\[[^\\n]{1,80}?|\\{\\w++\\}[+*]?)[ \\t]++\\{?[^\\n]{0,200}?\\breturn\\b"),
    OCAMLLEX(
            "a file for ocamllex",
            "It has tokens only. Open the parser's grammar, and give its tokens %token lines.",
            "^rule \\w++[ \\w]*+=\\s*+parse\\b"),
    BNFC(
            "a BNFC grammar",
            "Delete the label before each rule, and write out what coercions, separator and terminator stand for.",
            "^[A-Z][A-Za-z]*[a-z][ \\t]*+\\.[ \\t]++\\w++[ \\t]*+::=.*;",
            "^(?:coercions|separator|terminator|entrypoints|comment)[ \\t].*;|::=.*\\b(?:Ident|Integer)\\b.*;"),
    XTEXT(
            "an Xtext or Langium grammar",
            "Keep the parser rules, delete assignments such as name= and the actions in braces, and give the terminal rules %token lines.",
            "^(?:grammar [\\w.]++\\s++with [\\w.]++|generate \\w++ ['\"]http|hidden terminal \\w++\\s*+:)"),
    PLY(
            "a Python program for PLY or SLY",
            "Copy the rules out of its functions' strings into a file of their own.",
            "^(?:def p_\\w++\\(\\w++(?:, ?\\w++)?\\):|@_\\(['\"])"),
    LEMON(
            "a Lemon grammar",
            "Keep the rules with ::=, and delete the labels in brackets, the actions and the % lines.",
            "^%(?:token_type|extra_argument|syntax_error)\\b",
            "::="),
    NEARLEY(
            "a nearley grammar",
            "Delete the @ lines and the {% %} blocks, and write * + ? for :* :+ :?.",
            "^@(?:builtin \"|lexer \\w|\\{%)",
            "->"),
    LATEX_PACKAGE(
            "a grammar set with a LaTeX package",
            "Copy the rules from the finished page, or write them as NAME -> symbols | symbols.",
            "^\\\\bnfprod\\b|\\\\begin\\{bnfgrammar\\}");

    private final String title;
    private final String remedy;
    private final List<Pattern> signs;

    /** A text must show all the signs. One that is tied to the start of a line may be indented. */
    UnsupportedFormat(String title, String remedy, String... signs) {
        this.title = title;
        this.remedy = remedy;
        this.signs = Stream.of(signs)
                .map(sign -> Pattern.compile(sign.replaceAll("(^|\\|)\\^", "$1^[ \\\\t]*+"), Pattern.MULTILINE))
                .toList();
    }

    static Optional<UnsupportedFormat> of(String text) {
        return Stream.of(values())
                .filter(format -> format.signs.stream()
                        .allMatch(sign -> sign.matcher(text).find()))
                .findFirst();
    }

    Outline refuse(String text, Remarks remarks) {
        Matcher sign = signs.get(0).matcher(text);
        remarks.error(
                sign.find() ? new Span(sign.start(), sign.end()) : Span.at(0),
                "This is " + title + ", which Descent does not read. " + remedy);
        return new Outline(List.of(), List.of(), List.of(), Dialect.PLAIN);
    }
}
