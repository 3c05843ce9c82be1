package descent.fit.search;

import descent.fit.words.TokenMeaning;
import descent.fit.words.TokenShape;
import descent.grammar.Lexicon;
import descent.grammar.Nonterminal;
import descent.grammar.Terminal;
import descent.grammar.TokenRule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One set of directives to add to a lesson.
 *
 * @param tokens in the grammar's order
 * @param guessed the tokens whose names do not support their meanings
 * @param widened the lesson's own patterns over again, for any case
 * @param retired the lesson's own tokens whose patterns are among the skips instead
 */
public record DirectiveSet(
        Map<Terminal, TokenMeaning> tokens,
        Set<Terminal> guessed,
        List<String> skips,
        boolean anyCase,
        Nonterminal start,
        List<TokenRule> widened,
        Set<Terminal> retired) {
    public static DirectiveSet none(Nonterminal start) {
        return new DirectiveSet(Map.of(), Set.of(), List.of(), false, start, List.of(), Set.of());
    }

    public TokenMeaning of(Terminal terminal) {
        return tokens.getOrDefault(terminal, TokenMeaning.NOTHING);
    }

    DirectiveSet with(Terminal terminal, TokenMeaning meaning) {
        Map<Terminal, TokenMeaning> changed = new LinkedHashMap<>(tokens);
        changed.put(terminal, meaning);
        return new DirectiveSet(changed, guessed, skips, anyCase, start, widened, retired);
    }

    public DirectiveSet only(Set<Terminal> kept) {
        Map<Terminal, TokenMeaning> changed = new LinkedHashMap<>(tokens);
        changed.keySet().retainAll(kept);
        return new DirectiveSet(changed, guessed, skips, anyCase, start, widened, retired);
    }

    DirectiveSet guessing(Terminal terminal) {
        Set<Terminal> more = new HashSet<>(guessed);
        more.add(terminal);
        return new DirectiveSet(tokens, more, skips, anyCase, start, widened, retired);
    }

    DirectiveSet skipping(String regex) {
        return new DirectiveSet(
                tokens,
                guessed,
                Stream.concat(skips.stream(), Stream.of(regex)).toList(),
                anyCase,
                start,
                widened,
                retired);
    }

    DirectiveSet inAnyCase() {
        return new DirectiveSet(tokens, guessed, skips, true, start, widened, retired);
    }

    DirectiveSet widening(TokenRule rule) {
        return new DirectiveSet(
                tokens,
                guessed,
                skips,
                anyCase,
                start,
                Stream.concat(widened.stream(), Stream.of(rule)).toList(),
                retired);
    }

    DirectiveSet retiring(Terminal terminal) {
        Set<Terminal> more = new HashSet<>(retired);
        more.add(terminal);
        return new DirectiveSet(tokens, guessed, skips, anyCase, start, widened, more);
    }

    public DirectiveSet startingAt(Nonterminal other) {
        return new DirectiveSet(tokens, guessed, skips, anyCase, other, widened, retired);
    }

    /** The new tokens that go before the lesson's own, or those that go after: patterns for names, which would hide them. */
    public List<TokenRule> rules(boolean areLast, Lexicon own) {
        return tokens.entrySet().stream()
                .filter(token -> token.getValue().has(TokenShape.Kind.NAME) == areLast)
                .sorted(Map.Entry.comparingByValue(TokenMeaning.NARROWEST_FIRST))
                .map(token -> token.getValue().rule(token.getKey(), anyCase || own.anyCase()))
                .toList();
    }

    Lexicon addedTo(Lexicon own) {
        List<TokenRule> rules = new ArrayList<>(rules(false, own));
        own.tokens().stream().filter(rule -> !retired.contains(rule.type())).forEach(rules::add);
        rules.addAll(widened);
        rules.addAll(rules(true, own));
        return new Lexicon(
                rules,
                Stream.concat(own.skips().stream(), skips.stream()).toList(),
                own.named(),
                anyCase || own.anyCase());
    }
}
