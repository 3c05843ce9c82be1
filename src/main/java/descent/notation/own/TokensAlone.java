package descent.notation.own;

import descent.grammar.Alternative;
import descent.grammar.Lesson;
import descent.grammar.Nonterminal;
import descent.grammar.Rule;
import descent.grammar.Term;
import descent.grammar.Terminal;
import descent.grammar.ViewKind;
import descent.source.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The lesson of a file that has token rules and no others. It is about the lexer, and its one rule takes any sequence of the tokens. */
public final class TokensAlone {
    private TokensAlone() {}

    /** Takes directives with at least one token. */
    public static Lesson lesson(DirectiveReader directives, Span end) {
        Nonterminal any = new Nonterminal(directives.tokenNames().contains("tokens") ? "tokens'" : "tokens");
        Map<Terminal, Alternative> alternatives = new LinkedHashMap<>();
        for (int i = 0; i < directives.tokens().size(); i++) {
            Span line = directives.tokenLines().get(i);
            Terminal type = directives.tokens().get(i).type();
            alternatives.putIfAbsent(
                    type,
                    new Alternative(List.of(new Term.Use(type, line), new Term.Use(any, Span.at(line.end()))), line));
        }
        Span first = Span.at(directives.tokenLines().get(0).start());
        List<Rule> rules = List.of(new Rule(
                any,
                first,
                Stream.concat(alternatives.values().stream(), Stream.of(new Alternative(List.of(), end)))
                        .toList()));

        directives.showUnlessTold(List.of(ViewKind.SOURCE, ViewKind.MATCHES, ViewKind.TOKENS, ViewKind.SENTENCE));
        return directives.lesson(rules, List.of(), List.of(), EbnfToBnf.of(rules, any));
    }
}
