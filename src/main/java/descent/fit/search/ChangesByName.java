package descent.fit.search;

import descent.fit.words.SampleText;
import descent.fit.words.TokenMeaning;
import descent.fit.words.TokenNameTable;
import descent.fit.words.TokenShape;
import descent.grammar.Terminal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Changes at one place that the tokens' names support: another of the texts or shapes that a name can stand for. */
final class ChangesByName {
    /** A shorter word with a hyphen in it may well be a subtraction. */
    private static final int SHORTEST_HYPHENATED = 7;

    private final StopPlace place;
    private final UndefinedTokens open;
    private final SampleText samples;
    private final List<CandidateChange> changes = new ArrayList<>();

    private ChangesByName(StopPlace place, SampleText samples) {
        this.place = place;
        this.samples = samples;
        open = place.open();
    }

    static List<CandidateChange> at(StopPlace place, SampleText samples) {
        ChangesByName named = new ChangesByName(place, samples);
        place.open().of(place.seen().type()).ifPresent(named::giveUp);
        for (UndefinedTokens.Open token : place.open().expectedBy(place.seen().before())) {
            named.otherMeanings(token);
            named.moreMembers(token);
        }
        return named.changes;
    }

    /** The token here may be wrong to have this text: MULT to have a variable {@code mult}, or NEWLINE the last line end. */
    private void giveUp(UndefinedTokens.Open token) {
        TokenMeaning now = place.now(token);
        Stream<TokenMeaning> others =
                token.possible().stream().filter(other -> !other.equals(now) && place.isFreeFor(token, other));
        if (now.has(TokenShape.Kind.LINE_END)) {
            others.filter(other -> other.has(TokenShape.Kind.LINE_END))
                    .forEach(other -> offer(token, other, CandidateChange.HINTED));
        } else if (now.isKeyword()
                && token.name().says(row -> !row.isWord() || row.families().indexOf(TokenShape.Family.NAME) == 0)) {
            others.filter(other -> !other.isKeyword())
                    .limit(1)
                    .forEach(other -> offer(token, other, 3 * CandidateChange.SUPPORTED));
        }
    }

    private void otherMeanings(UndefinedTokens.Open token) {
        TokenMeaning now = place.now(token);
        boolean isMixed = token.name().says(TokenNameTable.Row::isMixed);
        double cost = now.texts().contains(token.word()) && samples.has(token.word())
                ? CandidateChange.HINTED
                : CandidateChange.SUPPORTED;
        Set<String> matched = new HashSet<>();
        for (TokenMeaning meaning : token.possible()) {
            cost += StopPlace.STEP;
            if (now.plus(meaning).equals(now) || !place.fits(meaning) || !isCredible(token, meaning)) {
                continue;
            }
            boolean isShape = !meaning.shapes().isEmpty();
            if (isShape && !place.isFreeFor(token, meaning)) {
                asTwin(token, meaning.shapes().get(0));
            }
            // A wider shape would get further than a narrower one, by taking what belongs to another token.
            if (isShape
                    && place.isFreeFor(token, meaning)
                    && !meaning.has(TokenShape.Kind.LINE_END)
                    && !matched.add(place.match(meaning))) {
                continue;
            }
            if (!isMixed || now.shapes().isEmpty() || !open.occurs(now)) {
                offer(token, meaning, cost);
            }
            // Some grammars have one terminal, int, for both the type and its literals.
            if (!now.isNothing()
                    && (isMixed
                            || (isShape && now.texts().contains(token.word()) && place.isFreeFor(token, meaning)))) {
                offer(token, now.plus(meaning), cost + CandidateChange.SUPPORTED);
            }
        }
    }

    /** A set of operators gains a member, or spells one otherwise; but not in two ways. */
    private void moreMembers(UndefinedTokens.Open token) {
        TokenMeaning now = place.now(token);
        for (TokenNameTable.Member member : token.members()) {
            if (member.spellings().stream()
                    .noneMatch(spelling -> now.texts().contains(spelling) && samples.has(spelling))) {
                member.spellings().stream()
                        .map(spelling -> TokenMeaning.of(open.asTyped(spelling)))
                        .filter(place::fits)
                        .forEach(meaning -> offer(
                                token,
                                now.minus(new TokenMeaning(member.spellings(), List.of()))
                                        .plus(meaning),
                                CandidateChange.SUPPORTED));
            }
        }
    }

    /**
     * Two tokens are for names, such as a table's and a column's, but a lexer gives each text one type. So they divide
     * the names by their first letter's case, or else one lists its own.
     */
    private void asTwin(UndefinedTokens.Open token, TokenShape shape) {
        TokenMeaning now = place.isUnused(token) ? TokenMeaning.NOTHING : place.now(token);
        boolean isKeyword = token.name().says(TokenNameTable.Row::isWord)
                && (shape != TokenShape.NAME
                        || samples.has(token.word())
                        || token.likely().get(0).isKeyword());
        boolean isUsual = usualShapes(token).indexOf(shape) == 0;
        if (isKeyword || !isUsual || token.isQuoted() || !now.shapes().isEmpty() || !place.isOfPattern()) {
            return;
        }
        long capitalized = samples.counts().keySet().stream()
                .filter(word -> Character.isUpperCase(word.charAt(0)))
                .count();
        if (shape.kind == TokenShape.Kind.NAME && now.isNothing() && capitalized > 1) {
            boolean isCapital = Character.isUpperCase(place.piece().charAt(0));
            Terminal other = place.seen().type();
            DirectiveSet split = place.directives()
                    .with(
                            token.terminal(),
                            TokenMeaning.of(isCapital ? TokenShape.CAPITALIZED : TokenShape.UNCAPITALIZED));
            changes.add(new CandidateChange(
                    split.of(other).equals(TokenMeaning.of(TokenShape.NAME))
                            ? split.with(
                                    other,
                                    TokenMeaning.of(isCapital ? TokenShape.UNCAPITALIZED : TokenShape.CAPITALIZED))
                            : split,
                    2 * CandidateChange.SUPPORTED));
        }
        offer(token, now.plus(TokenMeaning.of(place.seen().span().of(place.text()))), 3 * CandidateChange.SUPPORTED);
    }

    /** A sign for a word that a program could have as it is, or a shape that takes in a sign, needs more than one short input. */
    private boolean isCredible(UndefinedTokens.Open token, TokenMeaning meaning) {
        if (meaning.shapes().isEmpty()) {
            boolean mayBeLiteral = token.isQuoted() || token.name().says(TokenNameTable.Row::isWord);
            return !mayBeLiteral || meaning.isKeyword() || (samples.allowsGuesses() && place.isUnused(token));
        }
        TokenShape shape = meaning.shapes().get(0);
        if (!usualShapes(token).contains(shape)
                && !token.name().says(TokenNameTable.Row::isMixed)
                && open.expectedBy(place.seen().before()).stream()
                        .filter(other -> !other.equals(token))
                        .flatMap(other -> usualShapes(other).stream())
                        .map(TokenMeaning::of)
                        .anyMatch(place::fits)) {
            // FLOAT may be for all numbers, but not where INT would do.
            return false;
        }
        if (!shape.takesSign()) {
            return true;
        }
        String matched = place.match(meaning);
        SampleRunner.Seen found = place.stop().found();
        boolean isStray = found.type().equals(Terminal.ERROR);
        boolean isRepeated = place.text().indexOf(matched) != place.text().lastIndexOf(matched);
        boolean isHyphenated = shape == TokenShape.HYPHENATED_NAME && matched.length() >= SHORTEST_HYPHENATED;
        return samples.allowsGuesses()
                && found.span().start() < place.seen().span().start() + matched.length()
                && (isHyphenated
                        ? isStray || isRepeated
                        : isStray && (isRepeated || shape.kind != TokenShape.Kind.NAME));
    }

    private static List<TokenShape> usualShapes(UndefinedTokens.Open token) {
        return token.name()
                .row()
                .flatMap(row -> row.families().stream().findFirst())
                .map(TokenShape.Family::shapes)
                .orElse(List.of());
    }

    private void offer(UndefinedTokens.Open token, TokenMeaning meaning, double cost) {
        place.giving(token, meaning, cost).ifPresent(changes::add);
    }
}
