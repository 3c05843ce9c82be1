package descent.fit;

import descent.grammar.Terminal;
import descent.lexer.Lexer;
import descent.lexer.TokenPattern;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Other meanings for the open tokens, by which the text at or just before a stop would be what the grammar expects. */
final class TokenChanges {
    /** Among equals, the change that is nearer to the stop and higher in its list is tried first. */
    private static final double STEP = 0.01;

    /** How far before a stop a guess may be made. */
    private static final int GUESSED_TOKENS = 3;

    private static final String PUNCTUATION = "()[]{};,.\"'";
    private static final Map<String, List<Shape.Family>> INITIALS = Map.of(
            "i", List.of(Shape.Family.NAME, Shape.Family.INTEGER),
            "v", List.of(Shape.Family.NAME),
            "n", List.of(Shape.Family.NUMBER, Shape.Family.NAME),
            "d", List.of(Shape.Family.NUMBER),
            "c", List.of(Shape.Family.NUMBER),
            "l", List.of(Shape.Family.NUMBER, Shape.Family.STRING),
            "s", List.of(Shape.Family.STRING));
    private static final List<Shape.Family> GUESSED_FAMILIES =
            List.of(Shape.Family.NAME, Shape.Family.NUMBER, Shape.Family.STRING);

    private final OpenTokens open;
    private final SampleText samples;
    private final Map<Shape, TokenPattern> patterns = new EnumMap<>(Shape.class);

    TokenChanges(OpenTokens open, SampleText samples) {
        this.open = open;
        this.samples = samples;
    }

    List<Change> at(Trials.Stop stop, Choices choices, Lexer lexer) {
        List<Change> changes = new ArrayList<>();
        for (int back = 0; back < stop.recent().size(); back++) {
            new Place(stop, back, choices, lexer, changes).suggest();
        }
        return changes;
    }

    /** Takes a meaning from whichever open token has it. Empty if that leaves a token with nothing that its name allows. */
    Optional<Choices> release(Meaning meaning, Terminal taker, Choices choices) {
        Choices result = choices;
        for (OpenTokens.Open owner : open.all()) {
            Meaning had = choices.of(owner.terminal());
            if (owner.terminal().equals(taker) || !had.rivals(meaning)) {
                continue;
            }
            Meaning rest = had.minus(meaning);
            Choices others = result.with(taker, Meaning.NOTHING);
            Optional<Meaning> instead = !rest.isNothing() || owner.name().row().isEmpty()
                    ? Optional.of(rest)
                    : Stream.concat(owner.likely().stream().filter(open::occurs), owner.likely().stream())
                            .filter(other -> !other.rivals(meaning) && open.isFree(other, others))
                            .findFirst();
            if (instead.isEmpty()) {
                return Optional.empty();
            }
            result = result.with(owner.terminal(), instead.get());
        }
        return Optional.of(result);
    }

    /** One of the recent tokens, and the changes for it. */
    private final class Place {
        private final Trials.Stop stop;
        private final int back;
        private final Choices choices;
        private final Lexer lexer;
        private final List<Change> changes;
        private final Trials.Seen seen;
        private final String text;
        private final int offset;
        private final String piece;

        Place(Trials.Stop stop, int back, Choices choices, Lexer lexer, List<Change> changes) {
            this.stop = stop;
            this.back = back;
            this.choices = choices;
            this.lexer = lexer;
            this.changes = changes;
            seen = stop.recent().get(stop.recent().size() - 1 - back);
            text = samples.texts().get(stop.sample());
            offset = seen.span().start();
            piece = SampleText.pieceAt(text, offset);
        }

        void suggest() {
            open.of(seen.type()).ifPresent(this::otherMeanings);
            for (OpenTokens.Open token : open.all()) {
                if (seen.before().expects(token.terminal())) {
                    byName(token);
                    byInitial(token);
                    if (samples.allowsGuesses() && back < GUESSED_TOKENS && !token.isQuoted() && !piece.isEmpty()) {
                        bySynonym(token);
                        byPlace(token);
                    }
                }
            }
        }

        /** The token here may be wrong to have this text, as MULT is to have a variable {@code mult}. */
        private void otherMeanings(OpenTokens.Open token) {
            Meaning now = choices.of(token.terminal());
            if (token.name()
                    .row()
                    .filter(row -> !row.isWord() || !row.families().isEmpty())
                    .isEmpty()) {
                return;
            }
            Stream.concat(token.likely().stream(), token.possible().stream())
                    .filter(other -> now.isKeyword()
                            ? !other.isKeyword()
                            : now.has(Shape.Kind.LINE_END) && other.has(Shape.Kind.LINE_END))
                    .filter(other ->
                            !other.equals(now) && open.isFree(other, choices.with(token.terminal(), Meaning.NOTHING)))
                    .limit(1)
                    .forEach(other -> offer(token, other, 3 * Change.SUPPORTED));
        }

        private void byName(OpenTokens.Open token) {
            Meaning now = choices.of(token.terminal());
            boolean isMixed = token.name().row().filter(NameTable.Row::isMixed).isPresent();
            double cost = now.isKeyword() && open.occurs(now) ? Change.HINTED : Change.SUPPORTED;
            for (Meaning meaning : token.possible()) {
                cost += STEP;
                if (now.plus(meaning).equals(now) || !standsHere(meaning) || !isCredible(token, meaning)) {
                    continue;
                }
                boolean isShape = !meaning.shapes().isEmpty();
                if (isShape && !open.isFree(meaning, choices.with(token.terminal(), Meaning.NOTHING))) {
                    asTwin(token, meaning.shapes().get(0));
                }
                offer(token, meaning, cost);
                if (!now.isNothing() && (isMixed || (isShape && now.isKeyword() && open.isFree(meaning, choices)))) {
                    offer(token, now.plus(meaning), cost + Change.SUPPORTED);
                }
            }
            for (NameTable.Member member : token.members()) {
                for (String spelling : member.spellings()) {
                    Meaning meaning = Meaning.of(SampleText.isWord(spelling) ? open.asTyped(spelling) : spelling);
                    boolean hasOther = member.spellings().stream()
                            .anyMatch(other -> now.texts().contains(other) && samples.has(other));
                    if (standsHere(meaning) && !hasOther) {
                        offer(
                                token,
                                now.minus(new Meaning(member.spellings(), List.of()))
                                        .plus(meaning),
                                Change.SUPPORTED);
                    }
                }
            }
        }

        /**
         * Two tokens are for names, such as a table's and a column's, but a lexer gives each text one type. So one takes
         * the names in one case, or else lists its own.
         */
        private void asTwin(OpenTokens.Open token, Shape shape) {
            NameTable.Row row = token.name().row().orElseThrow();
            Meaning now = choices.of(token.terminal());
            if (row.isWord()
                    || token.isQuoted()
                    || !now.shapes().isEmpty()
                    || shape != row.families().get(0).shapes().get(0)) {
                return;
            }
            if (shape.kind == Shape.Kind.NAME && now.isNothing() && hasBothCases()) {
                Stream.of(Shape.CAPITALIZED, Shape.UNCAPITALIZED)
                        .map(Meaning::of)
                        .filter(this::standsHere)
                        .forEach(narrow ->
                                changes.add(new Change(choices.with(token.terminal(), narrow), 2 * Change.SUPPORTED)));
            }
            if (isOfPattern()) {
                offer(token, now.plus(Meaning.of(seen.span().of(text))), 3 * Change.SUPPORTED);
            }
        }

        private boolean hasBothCases() {
            return samples.counts().keySet().stream()
                            .filter(word -> Character.isUpperCase(word.charAt(0)))
                            .count()
                    > 1;
        }

        private void byInitial(OpenTokens.Open token) {
            if (token.name().isCode() && !token.isQuoted()) {
                shapesHere(INITIALS.getOrDefault(token.name().key(), List.of()))
                        .forEach(shape -> guess(token, shape, Change.HINTED));
            }
        }

        /** PRINT may be typed {@code write}, and PROC {@code procedure}, if the samples never have the name itself. */
        private void bySynonym(OpenTokens.Open token) {
            String key = token.name().key();
            String word = piece.toLowerCase(Locale.ROOT);
            boolean isAlike = NameTable.synonyms(key).contains(word)
                    || (key.length() >= 3 && word.startsWith(key) && word.length() >= key.length() + 2)
                    || (word.length() >= 3 && key.startsWith(word) && key.length() >= word.length() + 2);
            if (isAlike
                    && !word.equals(key)
                    && isUnclaimedWord()
                    && isUnused(token)
                    && !(token.name().isPlain()
                            && open.keywordsAreAsNamed()
                            && token.name().row().isPresent())) {
                offer(token, Meaning.of(piece), Change.HINTED);
            }
        }

        /** For a name that says nothing, the text that stands in its place is all there is to go by. */
        private void byPlace(OpenTokens.Open token) {
            TokenName name = token.name();
            Meaning now = choices.of(token.terminal());
            boolean isGuessed = choices.guessed().contains(token.terminal());
            boolean isWord = SampleText.isWord(piece);
            if (name.row().isPresent()) {
                if (name.row().get().isWord()
                        && !name.isPlain()
                        && !open.keywordsAreAsNamed()
                        && isUnused(token)
                        && isUnclaimedWord()
                        && !isMisspelt(name.key())) {
                    guess(token, Meaning.of(piece), Change.GUESSED + Change.SUPPORTED);
                }
                return;
            }
            if (!isGuessed && !isUnused(token)) {
                return;
            }
            boolean isKnownKeyword = isWord
                    && NameTable.find(List.of(piece.toLowerCase(Locale.ROOT)))
                            .filter(NameTable.Row::isWord)
                            .isPresent();
            for (Meaning shape : shapesHere(GUESSED_FAMILIES)) {
                if (!now.rivals(shape) && (name.isCode() || open.isFree(shape, choices))) {
                    guess(token, shape, Change.GUESSED + (isKnownKeyword ? Change.SUPPORTED : -Change.SUPPORTED));
                    if (isGuessed && !now.shapes().isEmpty() && !now.has(Shape.Kind.NAME) && !isWord) {
                        guess(token, now.plus(shape), Change.GUESSED);
                    }
                }
            }
            if (isWord) {
                boolean hasInitial = piece.regionMatches(true, 0, name.key(), 0, 1);
                boolean mayBeRenamed =
                        name.isCode() || !open.keywordsAreAsNamed() || (isKnownKeyword && !name.isPlain());
                if (mayBeRenamed && isUnclaimedWord() && !isMisspelt(name.key())) {
                    if (!isGuessed) {
                        guess(
                                token,
                                Meaning.of(piece),
                                hasInitial && piece.length() > 1 ? Change.HINTED : Change.GUESSED);
                    } else if (isKnownKeyword
                            && now.shapes().isEmpty()
                            && now.texts().stream().allMatch(this::isLike)) {
                        guess(token, now.plus(Meaning.of(piece)), Change.GUESSED + 2 * Change.SUPPORTED);
                    }
                }
            } else if (!Character.isDigit(piece.charAt(0))
                    && piece.length() <= 3
                    && !piece.startsWith("\"")
                    && !piece.startsWith("'")
                    && isUnclaimedSign()) {
                if (!isGuessed) {
                    guess(token, Meaning.of(piece), Change.GUESSED);
                } else if (now.shapes().isEmpty()
                        && Stream.concat(now.texts().stream(), Stream.of(piece)).allMatch(TokenChanges::isOperator)) {
                    guess(token, now.plus(Meaning.of(piece)), Change.GUESSED + 2 * Change.SUPPORTED);
                }
            }
        }

        /** Whether that keyword and the one here could be one token: two types, say, or two truth values. */
        private boolean isLike(String keyword) {
            return Stream.of("type", "bool")
                    .anyMatch(set -> NameTable.find(List.of(set)).orElseThrow().members().stream()
                                    .flatMap(member -> member.spellings().stream())
                                    .filter(member ->
                                            member.equalsIgnoreCase(keyword) || member.equalsIgnoreCase(piece))
                                    .count()
                            == 2);
        }

        private boolean isUnused(OpenTokens.Open token) {
            Meaning now = choices.of(token.terminal());
            return now.isNothing() || (now.isOneText() && !open.occurs(now));
        }

        private boolean isOfPattern() {
            Lexer.TokenSource rule = lexer.matchAt(text, offset).rule();
            return rule != null
                    && rule.isPattern()
                    && choices.of(seen.type()).texts().isEmpty();
        }

        private boolean isUnclaimedWord() {
            return SampleText.isWord(piece) && (isUnclaimedSign() || isOfPattern());
        }

        private boolean isUnclaimedSign() {
            return seen.type().equals(Terminal.ERROR) || seen.span().end() < offset + piece.length();
        }

        /** Whether the word here is the keyword with a slip in it. */
        private boolean isMisspelt(String keyword) {
            String word = piece.toLowerCase(Locale.ROOT);
            int shorter = Math.min(word.length(), keyword.length());
            int same = 0;
            while (same < shorter && word.charAt(same) == keyword.charAt(same)) {
                same++;
            }
            for (int i = 1;
                    same < shorter && word.charAt(word.length() - i) == keyword.charAt(keyword.length() - i);
                    i++) {
                same++;
            }
            return keyword.length() > 2
                    && Math.max(word.length(), keyword.length()) - same <= (keyword.length() > 3 ? 2 : 1);
        }

        /** A rare shape, or a sign for a word that a program could have as it is, needs more than one short input. */
        private boolean isCredible(OpenTokens.Open token, Meaning meaning) {
            if (meaning.shapes().isEmpty()) {
                boolean isKeyword =
                        token.name().row().filter(NameTable.Row::isWord).isPresent();
                return !isKeyword || meaning.isKeyword() || (samples.allowsGuesses() && isUnused(token));
            }
            Shape shape = meaning.shapes().get(0);
            if (!shape.takesSign()) {
                return true;
            }
            String matched = text.substring(offset, offset + length(shape));
            boolean isRepeated = text.indexOf(matched) != text.lastIndexOf(matched);
            return samples.allowsGuesses()
                    && stop.found().type().equals(Terminal.ERROR)
                    && stop.found().span().start() < offset + matched.length()
                    && (shape.kind != Shape.Kind.NAME
                            || isRepeated
                            || (shape == Shape.HYPHENATED_NAME && matched.length() > 6));
        }

        private List<Meaning> shapesHere(List<Shape.Family> families) {
            return families.stream()
                    .flatMap(family -> family.shapes().stream()
                            .filter(shape -> !shape.takesSign())
                            .map(Meaning::of)
                            .filter(this::standsHere)
                            .limit(1))
                    .toList();
        }

        /** Whether it matches here, no less than the token that does now, and no mere part of a word. */
        private boolean standsHere(Meaning meaning) {
            int length = meaning.shapes().isEmpty()
                    ? text.regionMatches(
                                    choices.anyCase(),
                                    offset,
                                    meaning.texts().get(0),
                                    0,
                                    meaning.texts().get(0).length())
                            ? meaning.texts().get(0).length()
                            : 0
                    : length(meaning.shapes().get(0));
            if (meaning.has(Shape.Kind.LINE_END) || meaning.shapes().contains(Shape.TEXT_END)) {
                return back == 0;
            }
            return length > 0
                    && offset + length >= seen.span().end()
                    && (!SampleText.isWord(piece) || length >= piece.length());
        }

        private int length(Shape shape) {
            return patterns.computeIfAbsent(shape, unseen -> new TokenPattern(shape.regex))
                    .lengthAt(text, offset);
        }

        private void guess(OpenTokens.Open token, Meaning meaning, double cost) {
            give(token, meaning)
                    .ifPresent(other -> changes.add(new Change(other.guessing(token.terminal()), cost + back * STEP)));
        }

        private void offer(OpenTokens.Open token, Meaning meaning, double cost) {
            give(token, meaning).ifPresent(other -> changes.add(new Change(other, cost + back * STEP)));
        }

        private Optional<Choices> give(OpenTokens.Open token, Meaning meaning) {
            return open.isReserved(meaning)
                    ? Optional.empty()
                    : release(meaning, token.terminal(), choices).map(other -> other.with(token.terminal(), meaning));
        }
    }

    private static boolean isOperator(String sign) {
        return !SampleText.isWord(sign) && PUNCTUATION.indexOf(sign.charAt(0)) < 0;
    }
}
