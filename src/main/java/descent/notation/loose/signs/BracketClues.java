package descent.notation.loose.signs;

import descent.notation.loose.clues.SimilarNames;
import descent.notation.loose.clues.StartSymbolGuess;
import descent.notation.loose.clues.TokenNameHints;
import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Scores one pair of brackets in a file that does not quote its terminals. Above zero it looks like EBNF, as in
 * {@code part { sign part }}; below zero like two terminals, as in {@code body -> { cmds }}.
 */
final class BracketClues {
    /** No other evidence outweighs this. */
    static final int CERTAIN = 9;

    private static final Pattern LIST_NAME = Pattern.compile(".*(list[ae]?|seq(uence)?|[^su]s|star)|list.+");
    private static final Pattern BLOCK_NAME = Pattern.compile(".*(blo(ck|co?|que)|body|compound|corpo|cuerpo|scope).*");
    private static final Pattern VARIABLE = Pattern.compile(
            "(t|tk)?(.?id.{0,10}|.*name|.*var.*|array.*|.*type|tipo|int|l(value|val|hs)|.*exp.*|primary)");
    private static final Pattern INDEX =
            Pattern.compile(".*(exp|num|int|enti?er|index|size|const|cte|cst|digit|lit|range|dim).*|[a-z]|id.{0,10}");
    private static final Pattern ARRAY = Pattern.compile("(?iu)array|tableau|vet?tore?|vector|arreglo|массив");
    private static final int LONGEST_IDIOM = 5;
    private static final Pattern ELSE = Pattern.compile("else|otherwise|sen[aã]o|sinon?");
    private static final Pattern CONNECTIVE =
            Pattern.compile("els?e?(if)?|otherwise|sen[aã]o|sino|and|or|comma|semi(colon)?|.*op(erator)?|sign|not");

    private final Set<String> heads;
    private final String first;
    private final PlainBnfClues bnf;

    /** The nonterminals that repeat or can vanish by themselves, so that a loop around one would be pointless. */
    private final Set<String> lists = new HashSet<>();

    BracketClues(List<Outline.Draft> drafts) {
        heads = Outline.heads(drafts);
        bnf = new PlainBnfClues(drafts);
        first = drafts.get(0).head().text();
        for (Outline.Draft draft : drafts) {
            if (Dialect.alternatives(draft.body()).stream().anyMatch(words -> repeats(draft.head(), words))) {
                lists.add(draft.head().text());
            }
        }
    }

    int of(BracketPair pair) {
        if (pair.inside().isEmpty()) {
            return -CERTAIN;
        }
        if (pair.holdsChoice() || (pair.hasPostfix() && !pair.opener().isSign("["))) {
            return CERTAIN;
        }
        if (pair.opener().isSign("(") || pair.holdsBar()) {
            return -CERTAIN;
        }
        if (bnf.hasSiblingWithout(pair) && !isIdiom(pair)) {
            return -6;
        }
        return isIdiom(pair) || joins(pair) ? 4 : pair.opener().isSign("{") ? ofBraces(pair) : ofSquare(pair);
    }

    /** Whether the file makes lists by recursion or options with ε. Then only a pair that {@link #proves} it shows EBNF. */
    boolean isPlainBnf() {
        return bnf.isShown();
    }

    boolean hasEmptyAlternative() {
        return bnf.hasEmpty();
    }

    /** Whether a pair that proves nothing may yet be EBNF. Among single letters, any shape comes about by chance. */
    boolean hints(BracketPair pair) {
        List<Word> inside = pair.inside();
        if (pair.rule().head().text().length() < 3
                || inside.stream()
                        .limit(LONGEST_IDIOM)
                        .noneMatch(word -> word.text().codePoints().anyMatch(Character::isLetter))) {
            return false;
        }
        if (!isPlainBnf()) {
            return of(pair) > 0 || (of(pair) == 0 && heads.size() > 3);
        }
        return of(pair) > 0 && isPhrase(inside) && (inside.size() == 1 || isIntroducer(inside.get(0)));
    }

    /** A few words that end in a name, with no sign but the first. */
    private static boolean isPhrase(List<Word> words) {
        return words.size() <= LONGEST_IDIOM
                && words.get(words.size() - 1).is(Word.Kind.NAME)
                && words.stream().skip(1).allMatch(word -> word.is(Word.Kind.NAME));
    }

    private boolean isIntroducer(Word word) {
        return word.isSign(",;:=") || word.isBare(":=") || matches(CONNECTIVE, word) || isKeyword(word);
    }

    boolean proves(BracketPair pair) {
        return of(pair) == CERTAIN || (of(pair) > 0 && isIdiom(pair));
    }

    /** What no language writes with brackets of its own: {@code part { sign part }}, {@code { , id }} and {@code [ else stmt ]}. */
    private boolean isIdiom(BracketPair pair) {
        List<Word> inside = pair.inside();
        if (inside.size() == 1) {
            return pair.opener().isSign("[") && isOptionalKeyword(inside.get(0), pair);
        }
        if (inside.isEmpty() || inside.size() > LONGEST_IDIOM || pair.before().isEmpty()) {
            return false;
        }
        Word opening = inside.get(0);
        Word closing = inside.get(inside.size() - 1);
        boolean isSeparator =
                (opening.is(Word.Kind.SIGN) && !opening.isSign(Dialect.OPENERS)) || matches(CONNECTIVE, opening);
        boolean echoes = closing.is(Word.Kind.NAME) && pair.before().get().isBare(closing.text());
        boolean continuesList = pair.opener().isSign("{")
                && opening.isSign(",")
                && pair.before().filter(word -> !word.isSign(",;")).isPresent();
        return ((continuesList || (echoes && isSeparator)) && isPhrase(inside))
                || (inside.size() == 2
                        && pair.opener().isSign("[")
                        && matches(ELSE, opening)
                        && heads.contains(closing.text()));
    }

    /** As in {@code [var] <name>}: where names have angle brackets, a bare word is a keyword, and that is no subscript. */
    private boolean isOptionalKeyword(Word word, BracketPair pair) {
        return first.startsWith("<")
                && isKeyword(word)
                && word.text().matches("\\p{Ll}{3,20}")
                && !TokenNameHints.suggestsToken(word.text().replace("var", ""))
                && pair.after().filter(next -> next.is(Word.Kind.NAME)).isPresent()
                && pair.before()
                        .filter(last -> last.text().startsWith("<")
                                || ARRAY.matcher(last.text()).matches())
                        .isEmpty();
    }

    private boolean repeats(Word head, List<Word> words) {
        if (words.isEmpty()) {
            return true;
        }
        Word last = words.get(words.size() - 1);
        boolean isEmpty = words.size() == 1 && PlainBnfClues.meansEmpty(last);
        boolean isStarred = words.size() == 2 && last.isSign("*+") && last.touching();
        boolean isRecursive = words.get(0).isBare(head.text()) || last.isBare(head.text());
        boolean isSeparated = words.size() == 3 && words.get(1).isSign(",;");
        return isEmpty || isStarred || (isRecursive && (words.size() == 2 || isSeparated));
    }

    /** Whether the inside is made to be joined on to what stands beside it: {@code { , id }}, {@code [ else stmt ]}. */
    private boolean joins(BracketPair pair) {
        List<Word> inside = pair.inside();
        Word opening = inside.get(0);
        Word closing = inside.get(inside.size() - 1);
        boolean opensWithSign = opening.is(Word.Kind.SIGN) && !opening.isSign(Dialect.OPENERS + ".");
        boolean echoes = inside.size() > 1
                && (pair.before()
                                .filter(word -> word.isBare(closing.text()) && word.is(Word.Kind.NAME))
                                .isPresent()
                        || pair.after()
                                .filter(word -> word.isBare(opening.text()) && word.is(Word.Kind.NAME))
                                .isPresent());
        return !pair.isWholeAlternative()
                && (opensWithSign || echoes || closing.isSign(",") || matches(CONNECTIVE, opening));
    }

    private int ofBraces(BracketPair pair) {
        List<Word> inside = pair.inside();
        Word opening = inside.get(0);
        Word closing = inside.get(inside.size() - 1);
        Word head = pair.rule().head();
        boolean isOnlyLoops = opening.isSign("{") && closing.isSign("}");
        boolean isStarred = closing.isSign("*+") && closing.touching();
        // As a loop, the braces of list -> { item } list would do the rule's work twice.
        boolean isInList = pair.after().filter(word -> word.isBare(head.text())).isPresent();
        if (isOnlyLoops || isStarred || isInList || inside.stream().limit(8).allMatch(this::isList)) {
            return -6;
        }
        if (pair.before()
                        .filter(word -> word.isSign(")") || word.isBare("else") || word.isBare("do"))
                        .isPresent()
                || isList(opening)
                || isList(closing)) {
            return -3;
        }
        if (pair.before().filter(word -> word.isSign("{")).isPresent()
                || pair.after()
                        .filter(word -> word.isSign("}") || word.isBare("end") || word.isBare("END"))
                        .isPresent()) {
            return 3;
        }
        if (matches(BLOCK_NAME, head)) {
            return pair.isWholeAlternative() ? -2 : 0;
        }
        boolean isPlural =
                matches(LIST_NAME, head) || (head.text().equals(first) && StartSymbolGuess.isCustomary(first));
        return isPlural
                        && heads.contains(opening.text())
                        && pair.before().filter(this::isKeyword).isEmpty()
                ? 3
                : 0;
    }

    private int ofSquare(BracketPair pair) {
        List<Word> inside = pair.inside();
        Word opening = inside.get(0);
        Optional<Word> before = pair.before();
        boolean isIndex = (inside.size() == 1 && matches(INDEX, opening))
                || inside.stream().limit(4).anyMatch(word -> word.isBare(".."));
        if (isIndex
                && before.filter(word -> word.isSign("[]") || matches(VARIABLE, word))
                        .isPresent()) {
            return -5;
        }
        if (before.filter(word -> ARRAY.matcher(word.text()).matches()
                        || word.isBare(pair.rule().head().text()))
                .isPresent()) {
            return -5;
        }
        if (opening.isSign("[(")
                || before.filter(word -> word.isSign("(") || word.isBare("return"))
                        .isPresent()) {
            return 3;
        }
        if (isKeyword(opening) && !pair.isWholeAlternative()) {
            return 3;
        }
        if (pair.isWholeAlternative() || (isIndex && before.isEmpty())) {
            return -1;
        }
        return inside.size() == 1 && !isIndex && heads.contains(opening.text()) ? 1 : 0;
    }

    private boolean isList(Word word) {
        return word.is(Word.Kind.NAME)
                && (lists.contains(word.text())
                        || (word.text().length() > 3 && matches(LIST_NAME, word) && heads.contains(word.text())));
    }

    private boolean isKeyword(Word word) {
        return word.is(Word.Kind.NAME)
                && !heads.contains(word.text())
                && word.text().length() > 1
                && !word.text().startsWith("<")
                && !matches(INDEX, word);
    }

    private static boolean matches(Pattern pattern, Word word) {
        return word.is(Word.Kind.NAME)
                && word.text().length() < 60
                && pattern.matcher(SimilarNames.core(word.text())).matches();
    }
}
