package descent.notation.loose.clues;

import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.outline.WordScanner;
import descent.notation.remarks.NotationQuestion;
import descent.notation.remarks.Penalty;
import descent.notation.remarks.Remarks;
import descent.source.Prose;
import descent.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads rules with no spaces between their symbols, such as {@code E'->+TE'}. */
public final class GluedSymbols {
    private static final Pattern CAPITAL = Pattern.compile("\\p{Lu}(?:_?\\p{N})?['′″’]{0,4}");
    private static final Pattern MIXED = Pattern.compile("[\\p{Ll}\\d]{1,6}\\p{Lu}'?");
    private static final Set<String> TOKENS = Set.of("id", "num", "number");

    /** These stay whole where they fill the room between two capitals or signs. */
    private static final Set<String> WORDS = Set.of(
            "if", "then", "else", "while", "do", "begin", "end", "int", "real", "float", "bool", "char", "true",
            "false", "and", "or", "not", "digit", "epsilon", "eps", "lambda", "empty", "null");

    private final Set<String> heads;
    private final Set<String> known;
    private final int longest;

    /** {@code defined} has the names that have a rule or a token line. */
    public GluedSymbols(Set<String> heads, Set<String> defined) {
        this.heads = heads;
        known = new HashSet<>(defined);
        known.addAll(TOKENS);
        longest = Math.min(40, known.stream().mapToInt(String::length).max().orElse(1));
    }

    public static boolean isCapital(String name) {
        return CAPITAL.matcher(name).matches();
    }

    /** Says whether the file is written so. */
    public static boolean split(List<Outline.Draft> drafts, Set<String> defined, Guesses guesses, Remarks remarks) {
        GluedSymbols compact = new GluedSymbols(Outline.heads(drafts), defined);
        boolean isPossible = compact.heads.stream().allMatch(GluedSymbols::isCapital);
        boolean isCompact = guesses.holds(NotationQuestion.COMPACT, () -> isPossible && compact.isEvident(drafts));
        if (isPossible) {
            compact.weigh(drafts, isCompact, guesses, remarks);
        }
        if (!isCompact) {
            return false;
        }
        Outline.words(drafts)
                .filter(word -> word.isBare() && compact.pieces(word.text()).size() > 1)
                .min(Comparator.comparing(word -> !compact.isGlued(word)))
                .ifPresent(word -> guesses.state(
                        NotationQuestion.COMPACT,
                        word.span(),
                        "Symbols need no spaces here: " + Prose.excerpt(word.text()) + " is read as "
                                + Prose.excerpt(String.join(" ", compact.pieces(word.text()))) + ".",
                        "off",
                        "Read each word as one symbol"));
        for (Outline.Draft draft : drafts) {
            Word[] before = {draft.arrow()};
            draft.rewrite(word -> {
                Stream<Word> pieces = compact.split(word, before[0].isSign(")"));
                before[0] = word;
                return pieces;
            });
        }
        return true;
    }

    /** Words with a lone capital in them count against reading words whole, and spaces between symbols against splitting. */
    private void weigh(List<Outline.Draft> drafts, boolean isCompact, Guesses guesses, Remarks remarks) {
        int mixed = isCompact
                ? 0
                : (int) Outline.words(drafts)
                        .filter(word -> word.is(Word.Kind.NAME) && !known.contains(word.text()))
                        .filter(word ->
                                isGlued(word) || MIXED.matcher(word.text()).matches())
                        .count();
        if (isCompact) {
            remarks.weigh(Penalty.STRAIN, guesses.isAssumed(NotationQuestion.COMPACT) ? 3 * spaced(drafts) + 2 : 0);
        } else if (mixed > 0) {
            remarks.weigh(Penalty.STRAIN, 2 * mixed);
            if (!guesses.isLesson() && spaced(drafts) < mixed) {
                guesses.rival(NotationQuestion.COMPACT, "on");
            }
        }
    }

    /** How many bare words have a space between them and the one before. */
    private static int spaced(List<Outline.Draft> drafts) {
        return drafts.stream()
                .map(Outline.Draft::body)
                .mapToInt(body -> (int) IntStream.range(1, body.size())
                        .filter(i -> !body.get(i).touching()
                                && body.get(i).isBare()
                                && body.get(i - 1).isBare())
                        .count())
                .sum();
    }

    /** Whether the word is no symbol itself, but holds a nonterminal, and no capital that is not one. */
    public boolean isGlued(Word word) {
        if (!word.is(Word.Kind.NAME)
                || known.contains(word.text())
                || word.text().startsWith("<")) {
            return false;
        }
        List<String> pieces = pieces(word.text());
        return pieces.stream().anyMatch(heads::contains)
                && pieces.stream().allMatch(piece -> heads.contains(piece) || !isCapital(piece));
    }

    /** By longest match: nonterminals, declared and customary tokens, then single characters. */
    public List<String> pieces(String word) {
        List<String> pieces = new ArrayList<>();
        for (int at = 0; at < word.length(); ) {
            int end = pieceEnd(word, at);
            pieces.add(word.substring(at, end));
            at = end;
        }
        return pieces;
    }

    /** Glued words are weighed against names with a space between them. A nonterminal that is only ever glued settles it. */
    private boolean isEvident(List<Outline.Draft> drafts) {
        int glued = 0;
        int spaced = spaced(drafts);
        Set<String> inWords = new HashSet<>();
        Set<String> alone = new HashSet<>(Set.of(drafts.get(0).head().text()));
        for (Outline.Draft draft : drafts) {
            for (Word word : draft.body()) {
                glued += isGlued(word) ? 1 : 0;
                alone.add(word.text());
                if (word.is(Word.Kind.NAME)
                        && !known.contains(word.text())
                        && (isGlued(word) || word.text().length() <= 3)) {
                    pieces(word.text()).stream().filter(heads::contains).forEach(inWords::add);
                }
            }
        }
        return (glued > 0 && glued >= spaced) || (!alone.containsAll(inWords) && spaced <= 2 * glued);
    }

    private int pieceEnd(String word, int at) {
        if (at == 0 || !Character.isLowerCase(word.charAt(at - 1))) {
            int end = at;
            while (end < word.length() && Character.isLowerCase(word.charAt(end))) {
                end++;
            }
            if (WORDS.contains(word.substring(at, end))) {
                return end;
            }
        }
        int end = Math.min(word.length(), at + longest);
        while (end > at && !known.contains(word.substring(at, end))) {
            end--;
        }
        end = end > at ? end : word.offsetByCodePoints(at, 1);
        // A prime or a subscript belongs to the name before it, even if that name has no rule.
        while (end < word.length()
                && (WordScanner.isPrime(word.charAt(end))
                        || Character.getType(word.charAt(end)) == Character.OTHER_NUMBER)) {
            end++;
        }
        return end;
    }

    /** Only a sign after a bracket counts as attached: {@code SS+} is three symbols, but {@code (a|b)*} repeats. */
    private Stream<Word> split(Word word, boolean followsBracket) {
        if (!word.isBare() || Dialect.spellsEmpty(word)) {
            return Stream.of(word);
        }
        boolean hasOwnPlaces =
                word.span().end() - word.span().start() == word.text().length();
        List<Word> words = new ArrayList<>();
        int at = word.span().start();
        for (String piece : pieces(word.text())) {
            words.add(new Word(
                    Character.isLetterOrDigit(piece.codePointAt(0)) || heads.contains(piece)
                            ? Word.Kind.NAME
                            : Word.Kind.SIGN,
                    piece,
                    hasOwnPlaces ? new Span(at, at + piece.length()) : word.span(),
                    words.isEmpty() && word.touching() && (followsBracket || !Dialect.POSTFIX.contains(piece))));
            at += piece.length();
        }
        return words.stream();
    }
}
