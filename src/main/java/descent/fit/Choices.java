package descent.fit;

import descent.fit.words.Meaning;
import descent.fit.words.Shape;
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
record Choices(
        Map<Terminal, Meaning> tokens,
        Set<Terminal> guessed,
        List<String> skips,
        boolean anyCase,
        Nonterminal start,
        List<TokenRule> widened,
        Set<Terminal> retired) {
    static Choices none(Nonterminal start) {
        return new Choices(Map.of(), Set.of(), List.of(), false, start, List.of(), Set.of());
    }

    Meaning of(Terminal terminal) {
        return tokens.getOrDefault(terminal, Meaning.NOTHING);
    }

    Choices with(Terminal terminal, Meaning meaning) {
        Map<Terminal, Meaning> changed = new LinkedHashMap<>(tokens);
        changed.put(terminal, meaning);
        return new Choices(changed, guessed, skips, anyCase, start, widened, retired);
    }

    Choices only(Set<Terminal> kept) {
        Map<Terminal, Meaning> changed = new LinkedHashMap<>(tokens);
        changed.keySet().retainAll(kept);
        return new Choices(changed, guessed, skips, anyCase, start, widened, retired);
    }

    Choices guessing(Terminal terminal) {
        Set<Terminal> more = new HashSet<>(guessed);
        more.add(terminal);
        return new Choices(tokens, more, skips, anyCase, start, widened, retired);
    }

    Choices skipping(String regex) {
        return new Choices(
                tokens,
                guessed,
                Stream.concat(skips.stream(), Stream.of(regex)).toList(),
                anyCase,
                start,
                widened,
                retired);
    }

    Choices inAnyCase() {
        return new Choices(tokens, guessed, skips, true, start, widened, retired);
    }

    Choices widening(TokenRule rule) {
        return new Choices(
                tokens,
                guessed,
                skips,
                anyCase,
                start,
                Stream.concat(widened.stream(), Stream.of(rule)).toList(),
                retired);
    }

    Choices retiring(Terminal terminal) {
        Set<Terminal> more = new HashSet<>(retired);
        more.add(terminal);
        return new Choices(tokens, guessed, skips, anyCase, start, widened, more);
    }

    Choices startingAt(Nonterminal other) {
        return new Choices(tokens, guessed, skips, anyCase, other, widened, retired);
    }

    /** The new tokens that go before the lesson's own, or those that go after: patterns for names, which would hide them. */
    List<TokenRule> rules(boolean areLast, Lexicon own) {
        return tokens.entrySet().stream()
                .filter(token -> token.getValue().has(Shape.Kind.NAME) == areLast)
                .sorted(Map.Entry.comparingByValue(Meaning.NARROWEST_FIRST))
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
