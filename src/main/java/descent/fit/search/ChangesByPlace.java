package descent.fit.search;

import descent.fit.words.NameResemblance;
import descent.fit.words.SampleText;
import descent.fit.words.TokenMeaning;
import descent.fit.words.TokenName;
import descent.fit.words.TokenNameTable;
import descent.fit.words.TokenShape;
import descent.grammar.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Changes at one place that rest on little but the place: for a token whose name says nothing, or says it in other words. */
final class ChangesByPlace {
    /** How far before a stop a guess may be made. */
    private static final int MOST_BACK = 2;

    private static final String PUNCTUATION = "()[]{};,.\"'";
    private static final Set<String> SEPARATORS = Set.of(";", ":", ",");
    private static final String MARKS = "#@$%.\\";
    private static final Pattern LONG_SIGN = Pattern.compile("[\\p{Punct}&&[^_\"',;()]]{2,4}");
    private static final Pattern OWN_SIGN = Pattern.compile("[\\p{Punct}&&[^_\"',;()\\[\\]{}]]{1,3}");
    private static final Map<String, List<TokenShape.Family>> INITIALS = Map.of(
            "i", List.of(TokenShape.Family.NAME, TokenShape.Family.INTEGER),
            "v", List.of(TokenShape.Family.NAME),
            "n", List.of(TokenShape.Family.NUMBER, TokenShape.Family.NAME),
            "d", List.of(TokenShape.Family.NUMBER),
            "c", List.of(TokenShape.Family.NUMBER),
            "l", List.of(TokenShape.Family.NUMBER, TokenShape.Family.STRING),
            "s", List.of(TokenShape.Family.STRING));
    private static final List<TokenShape.Family> FAMILIES =
            List.of(TokenShape.Family.NAME, TokenShape.Family.NUMBER, TokenShape.Family.STRING);

    private final StopPlace place;
    private final SampleText samples;
    private final String piece;
    private final String word;
    private final boolean isKeywordElsewhere;
    private final List<CandidateChange> changes = new ArrayList<>();
    private boolean resembles;

    private ChangesByPlace(StopPlace place, SampleText samples) {
        this.place = place;
        this.samples = samples;
        piece = place.piece();
        word = TokenName.plain(piece);
        isKeywordElsewhere = SampleText.isWord(piece)
                && TokenNameTable.find(List.of(word))
                        .filter(TokenNameTable.Row::isWord)
                        .isPresent();
    }

    static List<CandidateChange> at(StopPlace place, SampleText samples) {
        if (place.piece().isEmpty() || place.back() > MOST_BACK) {
            return List.of();
        }
        ChangesByPlace guessed = new ChangesByPlace(place, samples);
        place.open().expectedBy(place.seen().before()).stream()
                .filter(token -> !token.isQuoted())
                .forEach(guessed::suggest);
        // Where a name resembles the text, blind guesses would only lead the search astray.
        return guessed.resembles
                ? guessed.changes.stream()
                        .filter(change -> change.cost() < CandidateChange.HINTED + 1)
                        .toList()
                : guessed.changes;
    }

    private void suggest(UndefinedTokens.Open token) {
        if (token.name().isCode()) {
            shapes(INITIALS.getOrDefault(token.name().key(), List.of()))
                    .forEach(shape -> guess(token, shape, CandidateChange.HINTED));
        }
        if (!samples.allowsGuesses()) {
            return;
        }
        if (token.name().isNumberedOperator()) {
            asSign(token);
            return;
        }
        if (place.isUnused(token)) {
            asResembling(token);
        }
        asMarkedKeyword(token);
        if (place.isSpareWord() && place.isUnused(token)) {
            asSynonym(token);
            asKeyword(token);
        }
        if (token.name().row().isEmpty() && (isGuessed(token) || place.isUnused(token))) {
            asShape(token);
            asSign(token);
            asLongSign(token);
            asAnotherKeyword(token);
        } else if (place.isUnused(token)
                && (token.name().mayBeAnySign()
                        || (isRepeated() && token.name().isAbbreviatedSign())
                        || isMisnamedSeparator(token))) {
            asSign(token);
        } else if (place.back() <= 1) {
            asOwnSign(token);
        }
    }

    /**
     * A language may assign with {@code ^=}, or write {@code &&&} for AND, whatever the names say. A slip of the hand does
     * not give such a sign, nor the same wrong one twice.
     */
    private void asOwnSign(UndefinedTokens.Open token) {
        TokenName name = token.name();
        Matcher run = OWN_SIGN.matcher(place.text())
                .region(place.seen().span().start(), place.text().length());
        if (name.isPlain() || name.says(row -> !row.families().isEmpty()) || !run.lookingAt()) {
            return;
        }
        String sign = run.group();
        boolean isStrange = place.seen().type().equals(Terminal.ERROR) && "\\^~@$`".indexOf(sign.charAt(0)) >= 0;
        boolean recurs =
                sign.length() > 2 && place.text().indexOf(sign) != place.text().lastIndexOf(sign);
        boolean isPartOfIt =
                place.now(token).texts().stream().anyMatch(text -> sign.contains(text) && !sign.equals(text));
        if ((isStrange || recurs || sign.matches("(.)\\1\\1")) && (place.isUnused(token) || isPartOfIt)) {
            guess(token, TokenMeaning.of(sign), CandidateChange.GUESSED + 2 * CandidateChange.SUPPORTED);
        }
    }

    /** A name of several parts, such as END_PROG or CMP_LESS, often has more or other words than its text. */
    private void asResembling(UndefinedTokens.Open token) {
        TokenName name = token.name();
        boolean isWord = SampleText.isWord(piece);
        if (name.parts().size() < 2
                || name.says(row -> !row.isWord())
                || (isWord && (!place.isSpareWord() || isMisspelt(name.key())))) {
            return;
        }
        NameResemblance resemblance = NameResemblance.of(name, piece);
        if (resemblance == NameResemblance.FULL || (resemblance == NameResemblance.PARTIAL && !isWord)) {
            place.giving(token, TokenMeaning.of(piece), 4 * CandidateChange.SUPPORTED)
                    .ifPresent(changes::add);
        } else if (resemblance == NameResemblance.PARTIAL) {
            guess(token, TokenMeaning.of(piece), CandidateChange.HINTED - CandidateChange.SUPPORTED);
        }
    }

    /** A name cannot show the sign that its keyword starts with, as in {@code #define} or {@code .data}. */
    private void asMarkedKeyword(UndefinedTokens.Open token) {
        if (piece.length() == 1 && MARKS.contains(piece) && place.isUnmatched()) {
            String next = SampleText.pieceAt(place.text(), place.seen().span().start() + 1);
            if (TokenName.plain(next).replace("_", "").equals(token.name().key())
                    && !token.name().isPlain()
                    && isAlwaysMarked(next)) {
                place.giving(token, TokenMeaning.of(piece + next), CandidateChange.HINTED)
                        .ifPresent(changes::add);
            }
        }
    }

    private boolean isAlwaysMarked(String keyword) {
        return !Pattern.compile("(?<![\\w" + TokenMeaning.quoted(piece) + "])" + Pattern.quote(keyword) + "\\b")
                .matcher(place.text())
                .find();
    }

    /** PRINT may be typed {@code write}, and PROC {@code procedure}, if the samples never have the name itself. */
    private void asSynonym(UndefinedTokens.Open token) {
        TokenName name = token.name();
        String key = name.key();
        boolean isSynonym = TokenNameTable.synonyms(key).contains(word);
        boolean isLiteral =
                name.isPlain() && name.row().isPresent() && place.open().keywordsAreAsNamed();
        if ((isSynonym || NameResemblance.abbreviates(key, word) || NameResemblance.abbreviates(word, key))
                && !piece.equalsIgnoreCase(key)
                && !isLiteral) {
            resembles = true;
            place.giving(
                            token,
                            TokenMeaning.of(piece),
                            isSynonym && !name.isPlain() ? 4 * CandidateChange.SUPPORTED : CandidateChange.HINTED)
                    .map(change -> place.back() > 0 ? change.preparing() : change)
                    .ifPresent(changes::add);
        }
    }

    /** Where the other keywords are typed as they are named, a strange word in place of a well-known one is a mistake, unless it recurs. */
    private void asKeyword(UndefinedTokens.Open token) {
        TokenName name = token.name();
        boolean areRenamed = !place.open().keywordsAreAsNamed();
        if (isKeywordElsewhere && name.isPadded(word)) {
            place.giving(token, TokenMeaning.of(piece), 4 * CandidateChange.SUPPORTED)
                    .ifPresent(changes::add);
        }
        if (isMisspelt(name.key())) {
            return;
        }
        if (name.row().isEmpty()) {
            if (name.isCode() || areRenamed || (isKeywordElsewhere && !name.isPlain())) {
                boolean hasInitial =
                        word.length() > 1 && word.charAt(0) == name.key().charAt(0);
                guess(token, TokenMeaning.of(piece), hasInitial ? CandidateChange.HINTED : CandidateChange.GUESSED);
            } else if (!name.isPlain() && isRepeated()) {
                guess(token, TokenMeaning.of(piece), CandidateChange.GUESSED + 2 * CandidateChange.SUPPORTED);
            }
        } else if ((areRenamed || (isRepeated() && !isKeywordElsewhere))
                && name.says(TokenNameTable.Row::isWord)
                && !name.isPlain()
                && TokenNameTable.synonyms(name.key()).stream()
                        .allMatch(other -> samples.forms(other).isEmpty())) {
            guess(token, TokenMeaning.of(piece), CandidateChange.GUESSED + CandidateChange.SUPPORTED);
        }
    }

    private void asShape(UndefinedTokens.Open token) {
        TokenMeaning now = place.now(token);
        for (TokenMeaning shape : shapes(FAMILIES)) {
            if (!now.rivals(shape) && (token.name().isCode() || place.isFreeFor(token, shape))) {
                guess(
                        token,
                        shape,
                        CandidateChange.GUESSED
                                + (isKeywordElsewhere ? CandidateChange.SUPPORTED : -CandidateChange.SUPPORTED));
                if (!now.shapes().isEmpty() && !now.has(TokenShape.Kind.NAME) && !shape.has(TokenShape.Kind.NAME)) {
                    guess(token, now.plus(shape), CandidateChange.GUESSED);
                }
            }
        }
    }

    /** One token may be for several operators, but a bracket or a separator has a token to itself. */
    private void asSign(UndefinedTokens.Open token) {
        TokenMeaning now = place.now(token);
        if (Character.isLetterOrDigit(piece.codePointAt(0))
                || "_\"'".indexOf(piece.charAt(0)) >= 0
                || !(place.isUnmatched() || isOnlyNamedSo())) {
            return;
        }
        if (!isGuessed(token)) {
            guess(token, TokenMeaning.of(piece), CandidateChange.GUESSED);
        } else if (now.shapes().isEmpty()
                && isOperator(piece)
                && now.texts().stream().allMatch(ChangesByPlace::isOperator)) {
            guess(token, now.plus(TokenMeaning.of(piece)), CandidateChange.GUESSED + 2 * CandidateChange.SUPPORTED);
        }
    }

    /** Whether the sign here has its token only by that token's name, which may as well be a keyword. */
    private boolean isOnlyNamedSo() {
        return place.back() == 0
                && place.open()
                        .of(place.seen().type())
                        .filter(owner -> !owner.isQuoted())
                        .isPresent();
    }

    /** A language may have signs of its own, such as {@code <<<} or {@code %%}, which other tokens match only in part. */
    private void asLongSign(UndefinedTokens.Open token) {
        Matcher sign = LONG_SIGN
                .matcher(place.text())
                .region(place.seen().span().start(), place.text().length());
        if (!isGuessed(token)
                && sign.lookingAt()
                && sign.end() > place.seen().span().end()
                && !piece.equals(sign.group())) {
            guess(token, TokenMeaning.of(sign.group()), CandidateChange.GUESSED + CandidateChange.SUPPORTED);
        }
    }

    /** Or for several types, or for both truth values. */
    private void asAnotherKeyword(UndefinedTokens.Open token) {
        TokenMeaning now = place.now(token);
        if (!isGuessed(token) || !now.shapes().isEmpty() || !place.isSpareWord()) {
            return;
        }
        TokenMeaning more = now.plus(TokenMeaning.of(piece));
        if (Stream.of("type", "bool")
                .anyMatch(set -> more.texts().stream()
                        .map(TokenName::plain)
                        .allMatch(TokenNameTable.membersOf(set)::contains))) {
            guess(token, more, CandidateChange.GUESSED + 2 * CandidateChange.SUPPORTED);
        }
    }

    private static boolean isOperator(String sign) {
        return !SampleText.isWord(sign) && PUNCTUATION.indexOf(sign.charAt(0)) < 0;
    }

    /** Whether the word here is that keyword but for a letter or two in one place. */
    private boolean isMisspelt(String keyword) {
        int shorter = Math.min(word.length(), keyword.length());
        int same = 0;
        while (same < shorter && word.charAt(same) == keyword.charAt(same)) {
            same++;
        }
        for (int i = 1; same < shorter && word.charAt(word.length() - i) == keyword.charAt(keyword.length() - i); i++) {
            same++;
        }
        return keyword.length() > 2
                && Math.max(word.length(), keyword.length()) - same <= (keyword.length() > 3 ? 2 : 1);
    }

    /** Of each family, the first plain shape that fits here. */
    private List<TokenMeaning> shapes(List<TokenShape.Family> families) {
        return families.stream()
                .flatMap(family -> family.shapes().stream()
                        .filter(shape -> !shape.takesSign())
                        .map(TokenMeaning::of)
                        .filter(place::fits)
                        .limit(1))
                .toList();
    }

    /** COLON may be the author's word for the semicolon, if the samples have that one throughout. */
    private boolean isMisnamedSeparator(UndefinedTokens.Open token) {
        return SEPARATORS.contains(piece)
                && samples.counts().getOrDefault(piece, 0) > 3
                && token.name()
                        .says(row -> !row.texts().isEmpty()
                                && SEPARATORS.contains(row.texts().get(0)));
    }

    /** A slip is seldom made twice alike. */
    private boolean isRepeated() {
        return samples.counts().getOrDefault(piece, 0) > 1;
    }

    private boolean isGuessed(UndefinedTokens.Open token) {
        return place.directives().guessed().contains(token.terminal());
    }

    private void guess(UndefinedTokens.Open token, TokenMeaning meaning, double cost) {
        place.giving(token, meaning, cost)
                .ifPresent(change -> changes.add(
                        new CandidateChange(change.directives().guessing(token.terminal()), change.cost())));
    }
}
