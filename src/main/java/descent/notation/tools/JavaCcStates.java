package descent.notation.tools;

import descent.notation.outline.Word;
import descent.notation.remarks.Remarks;
import descent.notation.tools.common.TokenExpression;
import descent.notation.tools.common.TokenTable;
import descent.source.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Descent's lexer has one state. A state of JavaCC that only reads to the end of a comment or a string becomes one pattern,
 * from the text that enters it to the text that leaves it.
 */
final class JavaCcStates {
    private final Remarks remarks;
    private final List<JavaCcTokens.LexerRule> rules = new ArrayList<>();
    private final Set<JavaCcTokens.LexerRule> folded = new HashSet<>();

    JavaCcStates(Remarks remarks) {
        this.remarks = remarks;
    }

    void add(JavaCcTokens.LexerRule rule) {
        rules.add(rule);
    }

    void addTo(TokenTable table) {
        List<JavaCcTokens.LexerRule> others = new ArrayList<>();
        for (JavaCcTokens.LexerRule rule : rules) {
            Cancellation.check();
            rule.written().name().ifPresent(name -> table.add(name, rule.expression(), TokenTable.Role.FRAGMENT));
            if (rule.written().isPrivate() || isEnd(rule)) {
                continue;
            }
            if (!rule.heading().holdsIn(JavaCcTokens.DEFAULT)) {
                others.add(rule);
            } else if (!fold(rule, table)) {
                if (rule.heading().kind() == JavaCcTokens.Kind.MORE) {
                    remarks.warning(
                            rule.written().span(), "MORE cannot be carried over here, so this text is not matched.");
                } else {
                    add(rule, rule.expression(), table);
                }
            }
        }
        others.removeAll(folded);
        others.stream()
                .filter(rule -> rule.heading().kind() == JavaCcTokens.Kind.TOKEN)
                .forEach(rule -> add(rule, rule.expression(), table));
        others.stream()
                .findFirst()
                .ifPresent(
                        rule -> remarks.warning(
                                rule.written().span(),
                                "Lexical states cannot be carried over, except for comments and strings: all tokens are read as of one state."));
    }

    private boolean fold(JavaCcTokens.LexerRule opener, TokenTable table) {
        String state = opener.next().orElse(JavaCcTokens.DEFAULT);
        if (state.equals(JavaCcTokens.DEFAULT) || opener.heading().kind() == JavaCcTokens.Kind.TOKEN) {
            return false;
        }
        List<JavaCcTokens.LexerRule> inside = rules.stream()
                .filter(rule -> rule.heading().holdsIn(state) && !rule.written().isPrivate() && !isEnd(rule))
                // A token for all states only reports what no other rule matches.
                .filter(rule -> rule.heading().states().contains(state)
                        || rule.heading().kind() != JavaCcTokens.Kind.TOKEN)
                .toList();
        List<JavaCcTokens.LexerRule> exits = inside.stream()
                .filter(rule -> !rule.next().orElse(state).equals(state))
                .toList();
        List<JavaCcTokens.LexerRule> stays = inside.stream()
                .filter(rule -> rule.next().orElse(state).equals(state))
                .toList();
        if (exits.isEmpty()
                || stays.isEmpty()
                || !exits.stream().allMatch(rule -> rule.next().equals(Optional.of(JavaCcTokens.DEFAULT)))
                || stays.stream().anyMatch(rule -> rule.heading().kind() == JavaCcTokens.Kind.TOKEN)) {
            return false;
        }
        folded.addAll(inside);
        // Such a rule picks out documentation comments, which the rule for all comments matches too.
        if (opener.action().contains("backup") && exits.get(0).heading().kind() == JavaCcTokens.Kind.SKIP) {
            return true;
        }
        boolean nests = stays.stream()
                .anyMatch(rule -> !rule.action().isEmpty() && rule.expression().equals(opener.expression()));
        if (nests) {
            remarks.note(opener.written().span(), TokenExpression.nestingNote());
        }
        // The lexer takes the longest match, so an escape must be tried before any single character.
        TokenExpression step = TokenExpression.choice(stays.stream()
                .map(JavaCcTokens.LexerRule::expression)
                .filter(expression -> !(nests && expression.equals(opener.expression())))
                .sorted(Comparator.comparing(expression ->
                        expression.equals(TokenExpression.ANY) || expression instanceof TokenExpression.Not))
                .toList());
        List<TokenExpression> skippedEnds = new ArrayList<>();
        for (JavaCcTokens.LexerRule exit : exits) {
            if (exit.heading().kind() == JavaCcTokens.Kind.TOKEN) {
                add(exit, TokenExpression.enclosed(opener.expression(), step, exit.expression(), nests), table);
            } else {
                skippedEnds.add(exit.expression());
            }
        }
        if (!skippedEnds.isEmpty()) {
            table.skip(
                    opener.written().span(),
                    TokenExpression.enclosed(opener.expression(), step, TokenExpression.choice(skippedEnds), nests));
        }
        return true;
    }

    /** A token with no name can be used only by its text, which the rules then spell out. */
    private static void add(JavaCcTokens.LexerRule rule, TokenExpression expression, TokenTable table) {
        Optional<Word> name = rule.written().name();
        if (rule.heading().kind() != JavaCcTokens.Kind.TOKEN) {
            table.skip(rule.written().span(), expression);
        } else if (name.isPresent()) {
            table.add(name.get(), expression, TokenTable.Role.TOKEN);
        } else if (expression instanceof TokenExpression.Text) {
            table.unnamed("", rule.written().span(), expression);
        }
    }

    private static boolean isEnd(JavaCcTokens.LexerRule rule) {
        return rule.written().expression() instanceof TokenExpression.Name name
                && name.name().isBare("EOF");
    }
}
