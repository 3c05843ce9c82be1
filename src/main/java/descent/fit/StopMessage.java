package descent.fit;

import descent.fit.search.SampleRunner;
import descent.fit.words.SampleText;
import descent.fit.words.TokenName;
import descent.grammar.Grammar;
import descent.grammar.Terminal;
import descent.lexer.Lexer;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Says what is wrong at a stop that no line gets past, with the remedy where the cause lies in the tokens. */
final class StopMessage {
    private static final int MOST_EXPECTED = 8;

    private StopMessage() {}

    static String of(SampleRunner.Seen found, String sample, Grammar grammar, Lexer lexer) {
        return unexpected(found.type(), found.span().of(sample), found.before().expected())
                + remark(found, sample, grammar, lexer)
                        .map(remark -> " " + remark)
                        .orElse("");
    }

    static String unexpected(Terminal type, String text, List<Terminal> expected) {
        List<String> names = new ArrayList<>(expected.stream()
                .limit(MOST_EXPECTED)
                .map(terminal ->
                        terminal.isEnd() ? "the end of the input" : "“" + Prose.excerpt(terminal.spelling()) + "”")
                .toList());
        if (expected.size() > MOST_EXPECTED) {
            names.add(Prose.count((long) expected.size() - MOST_EXPECTED, "other"));
        }
        String found = type.isEnd() ? "the end of the input" : "“" + Prose.excerpt(text) + "”";
        return (names.isEmpty() ? "Nothing can stand here" : "Expected " + Prose.list(names, "or")) + ", but found "
                + found + (type.equals(Terminal.ERROR) ? ", which no token matches." : ".");
    }

    private static Optional<String> remark(SampleRunner.Seen found, String sample, Grammar grammar, Lexer lexer) {
        Terminal type = found.type();
        if (type.isEnd()) {
            return Optional.ofNullable(lexer.matchAt("\n", 0).type())
                    .flatMap(found.before()::after)
                    .filter(column -> column.expects(Terminal.END) && !sample.endsWith("\n"))
                    .map(column -> "The grammar wants a line end after the last line too.");
        }
        if (!type.equals(Terminal.ERROR) && !grammar.terminals().contains(type)) {
            return Optional.of("That is the token " + type.spelling() + ", which no rule uses.");
        }
        return found.before().expected().stream()
                .filter(wanted -> TokenName.isForNames(type) && TokenName.isForNames(wanted))
                .findFirst()
                .map(wanted -> "A lexer cannot tell " + wanted + " from " + type + ": use one of them in the rules.")
                .or(() -> sharedSign(found, found.span().of(sample)));
    }

    /** Another token has a sign that the name of an expected one calls for, as {@code =} is among the signs of {@code relop}. */
    private static Optional<String> sharedSign(SampleRunner.Seen found, String sign) {
        List<Terminal> names =
                found.before().expected().stream().filter(TokenName::isName).toList();
        return TokenName.of(names).stream()
                .filter(name -> !found.type().equals(Terminal.ERROR)
                        && !SampleText.isWord(sign)
                        && name.says(row -> row.members().stream()
                                .anyMatch(member -> member.spellings().contains(sign))))
                .findFirst()
                .map(name -> "If “" + sign + "” is a " + name.terminal() + " too, give " + name.terminal()
                        + " a rule that lists its signs: a lexer gives each text one type.");
    }
}
