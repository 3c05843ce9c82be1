package descent.notation;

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
            "(t|tk)?(id.{0,10}|.*name|.*var.*|array.*|.*type|tipo|int|l(value|val|hs)|.*exp.*|primary)");
    private static final Pattern INDEX =
            Pattern.compile(".*(exp|num|int|index|size|const|digit|lit|range|dim).*|[a-z]|id.{0,10}");
    private static final Pattern CONNECTIVE =
            Pattern.compile("els?e?(if)?|otherwise|sen[aã]o|sino|and|or|comma|semi(colon)?|.*op(erator)?|sign|not");

    private final Set<String> heads;
    private final String first;

    /** The nonterminals that repeat or can vanish by themselves, so that a loop around one would be pointless. */
    private final Set<String> lists = new HashSet<>();

    BracketClues(List<Outline.Draft> drafts) {
        heads = Outline.heads(drafts);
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
        return joins(pair) ? 4 : pair.opener().isSign("{") ? ofBraces(pair) : ofSquare(pair);
    }

    private boolean repeats(Word head, List<Word> words) {
        if (words.isEmpty()) {
            return true;
        }
        Word last = words.get(words.size() - 1);
        boolean isEmpty = words.size() == 1 && (Dialect.spellsEmpty(last) || EmptySpellings.looksEmpty(last.text()));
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
        if (isOnlyLoops || isStarred || inside.stream().limit(8).allMatch(this::isList)) {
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
        boolean isPlural = matches(LIST_NAME, head) || (head.text().equals(first) && LikelyStart.isCustomary(first));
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
                && pattern.matcher(Names.core(word.text())).matches();
    }
}
