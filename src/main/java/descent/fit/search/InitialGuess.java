package descent.fit.search;

import descent.fit.words.TokenMeaning;
import descent.fit.words.TokenNameTable;
import descent.grammar.Grammar;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.lexer.CustomaryTokens;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives every open token the meaning that its name suggests, and no two the same. Nothing is parsed yet. */
final class InitialGuess {
    private record Claim(UndefinedTokens.Open token, TokenMeaning meaning, int rank) {}

    /** A language that has the first sign is likely to have the others. */
    private static final Map<String, List<String>> COMPANIONS = Map.of(
            "&&", List.of("||", "!", "==", "!="),
            "||", List.of("&&", "!", "==", "!="),
            "==", List.of("!=", "&&", "||", "!"),
            "!=", List.of("==", "&&", "||", "!"),
            "&", List.of("|"),
            "|", List.of("&"),
            ":=", List.of("=", "<>"),
            "<>", List.of("="));

    private final UndefinedTokens open;
    private final Set<Terminal> served = new HashSet<>();
    private DirectiveSet directives;

    private InitialGuess(Grammar grammar, UndefinedTokens open) {
        this.open = open;
        directives = DirectiveSet.none(grammar.start());
        open.all().forEach(token -> directives = directives.with(token.terminal(), TokenMeaning.NOTHING));
    }

    static DirectiveSet of(Grammar grammar, UndefinedTokens open) {
        InitialGuess guess = new InitialGuess(grammar, open);
        List<Claim> claims = claims(grammar, open);
        claims.stream().filter(claim -> open.occurs(claim.meaning())).forEach(guess::grant);
        claims.stream().filter(claim -> guess.isImplied(claim.meaning())).forEach(guess::grant);
        claims.stream().filter(InitialGuess::isCustomary).forEach(guess::grant);
        claims.stream().filter(claim -> claim.token().members().isEmpty()).forEach(guess::grant);
        open.all().stream()
                .filter(token -> !token.members().isEmpty())
                .sorted(Comparator.comparingInt(InitialGuess::order))
                .forEach(token -> guess.grant(new Claim(token, guess.set(token), 0)));
        claims.forEach(guess::grant);
        return guess.directives;
    }

    /** A text goes to the name that ranks it highest, then to the name with fewest others, then to the most used. */
    private static List<Claim> claims(Grammar grammar, UndefinedTokens open) {
        Map<Symbol, Long> uses = grammar.productions().stream()
                .flatMap(production -> production.body().stream())
                .collect(Collectors.groupingBy(symbol -> symbol, Collectors.counting()));
        List<Claim> claims = new ArrayList<>();
        for (UndefinedTokens.Open token : open.all()) {
            for (int rank = 0; rank < token.likely().size(); rank++) {
                claims.add(new Claim(token, token.likely().get(rank), rank));
            }
        }
        claims.sort(Comparator.comparingInt(Claim::rank)
                .thenComparing(claim -> !claim.token().isQuoted())
                .thenComparingInt(claim -> claim.rank() > 0
                        ? order(claim.token())
                        : claim.token().likely().size())
                .thenComparing(claim -> !CustomaryTokens.knows(claim.token().terminal()))
                .thenComparingLong(claim -> -uses.getOrDefault(claim.token().terminal(), 0L)));
        return claims;
    }

    private static int order(UndefinedTokens.Open token) {
        return token.name().row().map(TokenNameTable.Row::order).orElse(0);
    }

    private static boolean isCustomary(Claim claim) {
        return CustomaryTokens.spelling(claim.token().terminal())
                .map(TokenMeaning::of)
                .equals(Optional.of(claim.meaning()));
    }

    private boolean isImplied(TokenMeaning meaning) {
        return meaning.isOneText()
                && COMPANIONS.entrySet().stream()
                        .anyMatch(
                                sign -> sign.getValue().contains(meaning.texts().get(0))
                                        && open.occurs(TokenMeaning.of(sign.getKey())));
    }

    private void grant(Claim claim) {
        if (!claim.meaning().isNothing()
                && !served.contains(claim.token().terminal())
                && open.isFree(claim.meaning(), directives)) {
            served.add(claim.token().terminal());
            directives = directives.with(claim.token().terminal(), claim.meaning());
        }
    }

    /** The members that no other token has, each as the samples write it. */
    private TokenMeaning set(UndefinedTokens.Open token) {
        List<String> texts = new ArrayList<>();
        for (TokenNameTable.Member member : token.members()) {
            List<String> free = member.spellings().stream()
                    .map(open::asTyped)
                    .filter(text -> open.isFree(TokenMeaning.of(text), directives))
                    .toList();
            Stream.concat(
                            free.stream().filter(text -> open.occurs(TokenMeaning.of(text))),
                            free.stream()
                                    .sorted(Comparator.comparing(text -> !isImplied(TokenMeaning.of(text))))
                                    .limit(member.isUsual() && token.likely().isEmpty() ? 1 : 0))
                    .findFirst()
                    .ifPresent(texts::add);
        }
        return new TokenMeaning(texts, List.of());
    }
}
