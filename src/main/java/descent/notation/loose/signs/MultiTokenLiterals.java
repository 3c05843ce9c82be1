package descent.notation.loose.signs;

import descent.notation.loose.clues.Guesses;
import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.Quoting;
import descent.notation.outline.Word;
import descent.notation.remarks.Doubt;
import descent.notation.remarks.NotationQuestion;
import descent.notation.remarks.Penalty;
import descent.notation.remarks.Remarks;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a literal such as {@code " = "} or {@code "if ("} as the tokens in it. Its author spells the text character by
 * character, and taken whole it would demand exactly that spacing.
 */
public final class MultiTokenLiterals {
    private static final Pattern TOKEN = Pattern.compile("[()\\[\\]{},;]|[^ ()\\[\\]{},;]++");
    private static final Pattern WORDS = Pattern.compile("[\\p{L}\\p{N}_' -]++");
    private static final Pattern BLANK_AT_BRACKET = Pattern.compile(" [(){};]|[(){};] ");
    private static final int LONGEST = 80;

    private final Set<String> spellings;
    private final Set<String> defined;
    private boolean isStated;

    private MultiTokenLiterals(List<Word> literals, Set<String> defined) {
        this.spellings = literals.stream().map(Word::text).collect(Collectors.toSet());
        this.defined = defined;
    }

    /** {@code defined} has the names of all rules and tokens. */
    public static void split(
            List<Outline.Draft> drafts, Set<String> defined, Dialect dialect, Guesses guesses, Remarks remarks) {
        if (!guesses.holds(NotationQuestion.LITERALS, () -> !guesses.isLesson())) {
            return;
        }
        List<Word> literals =
                Outline.words(drafts).filter(MultiTokenLiterals::isLiteral).toList();
        MultiTokenLiterals file = new MultiTokenLiterals(literals, defined);
        boolean areAllLoose = file.spellings.stream().allMatch(MultiTokenLiterals::isLoose);
        for (Word literal : literals) {
            if (file.isBetweenLoneQuotes(literal.text(), areAllLoose)
                    && !remarks.isSettled(NotationQuestion.LITERALS)) {
                doubt(literal, remarks);
                return;
            }
        }
        boolean spellsSpacing = file.spellings.stream().anyMatch(MultiTokenLiterals::spellsSpacing);
        if (spellsSpacing && drafts.stream().anyMatch(draft -> needsSpace(draft.body(), dialect))) {
            return;
        }
        if (spellsSpacing || remarks.isForeign() || remarks.isSettled(NotationQuestion.LITERALS)) {
            drafts.forEach(draft -> file.split(draft.body(), spellsSpacing, dialect, guesses));
        }
    }

    private void split(List<Word> body, boolean spellsSpacing, Dialect dialect, Guesses guesses) {
        List<Word> written = new ArrayList<>(body);
        body.clear();
        for (int i = 0; i < written.size(); i++) {
            Word word = written.get(i);
            // A postfix sign would apply to the last token alone.
            boolean isRepeated = i + 1 < written.size() && dialect.isOperator(written.get(i + 1), Dialect.POSTFIX);
            List<String> tokens = !isLiteral(word)
                    ? (spellsSpacing && isSpace(word) ? List.of() : List.of(word.text()))
                    : isRepeated ? List.of(withoutPadding(word.text())) : tokens(word.text(), spellsSpacing);
            if (!tokens.equals(List.of(word.text())) && !isStated) {
                isStated = true;
                guesses.state(
                        NotationQuestion.LITERALS,
                        word.span(),
                        "A literal such as " + Quoting.of(word.text())
                                + " is read as the tokens in it, with any spacing.",
                        "whole",
                        "Read each literal whole");
            }
            tokens.forEach(token -> body.add(new Word(word.kind(), token, word.span(), word.touching())));
        }
    }

    /** A phrase is one keyword, unless it opens with a word that is a literal by itself, as {@code "else if"} does. */
    private List<String> tokens(String spelling, boolean spellsSpacing) {
        List<String> tokens =
                TOKEN.matcher(spelling).results().map(MatchResult::group).toList();
        boolean isSeveral = WORDS.matcher(spelling).matches()
                ? spellings.contains(tokens.get(0))
                : spellsSpacing
                        && (spelling.contains(" ")
                                || spelling.matches("\\)[{;]")
                                || spelling.codePoints().anyMatch(Character::isLetter));
        return isSeveral ? tokens : List.of(withoutPadding(spelling));
    }

    /** As in {@code str -> " chars "}, where the quotation marks are the terminals. */
    private boolean isBetweenLoneQuotes(String spelling, boolean areAllLoose) {
        return isLoose(spelling)
                && ((areAllLoose && spelling.codePoints().anyMatch(Character::isLetter))
                        || Stream.of(spelling.split(" ", -1)).anyMatch(defined::contains));
    }

    private static void doubt(Word literal, Remarks remarks) {
        remarks.weigh(Penalty.ODD_TERMINAL, 1);
        remarks.doubt(new Doubt(
                Doubt.Kind.NOTATION,
                literal.span(),
                Quoting.of(literal.text()) + " is read as one terminal, with its spaces.",
                "Take the spaces out, or write a quotation mark that is a terminal as '\"'."));
    }

    /** Where a space is a choice of its own it stays a token, and then the spaces inside the other literals count too. */
    private static boolean needsSpace(List<Word> body, Dialect dialect) {
        IntPredicate isSymbol = at -> at >= 0
                && at < body.size()
                && !body.get(at).is(Word.Kind.BAR)
                && !isSpace(body.get(at))
                && !dialect.isOperator(body.get(at), dialect.operators());
        return IntStream.range(0, body.size())
                .filter(at -> isSpace(body.get(at)))
                .anyMatch(at -> !(isSymbol.test(at - 1) || isSymbol.test(at + 1))
                        || (at + 1 < body.size() && dialect.isOperator(body.get(at + 1), Dialect.POSTFIX)));
    }

    private static boolean isSpace(Word word) {
        return word.is(Word.Kind.QUOTED) && word.text().equals(" ");
    }

    private static boolean isLiteral(Word word) {
        return word.is(Word.Kind.QUOTED)
                && !word.text().isBlank()
                && word.text().length() <= LONGEST;
    }

    private static String withoutPadding(String spelling) {
        return spelling.replaceAll("^ +| +$", "");
    }

    private static boolean isLoose(String spelling) {
        return spelling.startsWith(" ") && spelling.endsWith(" ");
    }

    private static boolean spellsSpacing(String spelling) {
        return spelling.startsWith(" ")
                || spelling.endsWith(" ")
                || BLANK_AT_BRACKET.matcher(spelling).find();
    }
}
