package descent.notation.loose.signs;

import descent.notation.loose.clues.Guesses;
import descent.notation.loose.clues.TokenNameHints;
import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.Quoting;
import descent.notation.outline.Word;
import descent.notation.remarks.Doubt;
import descent.notation.remarks.NotationQuestion;
import descent.notation.remarks.Penalty;
import descent.notation.remarks.Remarks;
import descent.source.Prose;
import descent.source.QuickFix;
import descent.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Weighs whether a file's brackets and {@code * + ?} are EBNF or terminals, and says so where it is a close call. A sign
 * may be both in one file. Its uses as a terminal are then turned into quoted words, so that later steps need not know.
 */
public final class EbnfEvidence {
    private static final List<NotationQuestion> KINDS =
            List.of(NotationQuestion.PARENS, NotationQuestion.BRACKETS, NotationQuestion.BRACES);
    private static final Pattern BRACE_NAME = Pattern.compile("(?i)<?(t_|tk_)?(l|left|o|open)_?(curly|brace)>?");
    private static final Pattern BRACKET_NAME =
            Pattern.compile("(?i)<?(t_|tk_)?(l|left|o|open)_?(square|brack(et)?)>?");
    private static final Set<String> CARELESS = Set.of(";", ":=", "=", ":", "==", "<=", ">=");
    private static final int MANY_TOKEN_NAMES = 12;
    private static final String EBNF = "ebnf";
    private static final String TERMINALS = "terminals";

    /** A pair, and how far the evidence says that it is EBNF. */
    private record Scored(BracketPair pair, int score) {}

    /** The brackets of one kind: the pairs, and those with no partner. */
    private record Kind(List<Scored> pairs, List<Word> lone) {}

    private final List<Outline.Draft> drafts;
    private final Guesses guesses;
    private final Remarks remarks;
    private final BracketClues clues;
    private final Set<String> heads;
    private final Set<String> quoted;
    private final boolean quotesPunctuation;
    private final boolean isCareless;

    private final boolean showsEbnf;

    public EbnfEvidence(List<Outline.Draft> drafts, Guesses guesses, Remarks remarks) {
        this.drafts = drafts;
        this.guesses = guesses;
        this.remarks = remarks;
        clues = new BracketClues(drafts);
        heads = Outline.heads(drafts);
        quoted = Outline.words(drafts)
                .filter(word -> word.is(Word.Kind.QUOTED) && !word.text().isEmpty())
                .map(Word::text)
                .filter(text -> !text.equals("\"") && !text.equals("'"))
                .collect(Collectors.toSet());
        quotesPunctuation = quotesPunctuation();
        isCareless = !guesses.isLesson() && quotesCarelessly();
        List<BracketPair> pairs = IntStream.range(0, KINDS.size())
                .boxed()
                .flatMap(kind -> pairs(kind, new ArrayList<>()).stream())
                .toList();
        boolean isProved = !quoted.isEmpty() || pairs.stream().anyMatch(clues::proves);
        showsEbnf = pairs.stream()
                .filter(pair -> !pair.opener().isSign("(") && clues.of(pair) >= 3)
                .anyMatch(pair -> isProved || (!guesses.isLesson() && !clues.isPlainBnf() && clues.hints(pair)));
    }

    public String operators() {
        StringBuilder operators = new StringBuilder();
        // Settling one kind changes words that are clues to the others, so all are scored first.
        List<Kind> kinds =
                IntStream.range(0, KINDS.size()).mapToObj(this::score).toList();
        for (int kind = 0; kind < KINDS.size(); kind++) {
            if (settle(kind, kinds.get(kind).pairs(), kinds.get(kind).lone())) {
                operators.append(opener(kind)).append(closer(kind));
            }
        }
        Optional<Boolean> arePostfix = said(NotationQuestion.POSTFIX);
        PostfixSigns signs = new PostfixSigns(drafts, operators.toString(), quotesPunctuation, guesses, remarks);
        for (String sign : List.of("*", "+", "?")) {
            if (arePostfix.orElseGet(() -> signs.settle(sign))) {
                operators.append(sign);
            }
        }
        return operators.toString();
    }

    /** A kind's own directive goes before {@code %ebnf}. */
    private Optional<Boolean> said(NotationQuestion question) {
        return guesses.says(question, "mixed")
                ? Optional.empty()
                : guesses.answer(question)
                        .map(EBNF::equals)
                        .or(() -> guesses.answer(NotationQuestion.EBNF).map("on"::equals));
    }

    /** A file that quotes only words still counts, if it leaves no sign bare that could not be EBNF. */
    private boolean quotesPunctuation() {
        long signs = quoted.stream()
                .filter(text -> text.codePoints().noneMatch(Character::isLetterOrDigit))
                .count();
        long bare = Outline.words(drafts)
                .filter(word -> word.is(Word.Kind.SIGN)
                        && !word.isSign(Dialect.OPENERS + Dialect.CLOSERS)
                        && !(word.isSign(Dialect.POSTFIX) && word.touching()))
                .map(Word::text)
                .distinct()
                .count();
        return signs > 0 ? bare < 3 * signs + 1 : bare == 0 && (!quoted.isEmpty() || namesItsSigns());
    }

    /** A whole language with no sign among its terminals has a name for each. A choice in parentheses shows the rest. */
    private boolean namesItsSigns() {
        return Outline.words(drafts)
                                .map(Word::text)
                                .filter(text -> TokenNameHints.isInCapitals(text) && !heads.contains(text))
                                .distinct()
                                .count()
                        >= MANY_TOKEN_NAMES
                && pairs(0, new ArrayList<>()).stream().anyMatch(clues::proves);
    }

    /** Whether the file, though it quotes some signs, has others bare in the middle of its alternatives. */
    private boolean quotesCarelessly() {
        return drafts.stream()
                        .flatMap(draft -> Dialect.alternatives(draft.body()).stream())
                        .filter(words -> words.size() > 1)
                        .flatMap(List::stream)
                        .filter(word -> word.is(Word.Kind.SIGN) && CARELESS.contains(word.text()))
                        .count()
                > 2;
    }

    /** Whether any bracket of that kind is EBNF. */
    private boolean settle(int kind, List<Scored> scored, List<Word> lone) {
        NotationQuestion question = KINDS.get(kind);
        Optional<Boolean> said = said(question);
        if (said.isPresent() && !guesses.isAssumed(question)) {
            return said.get();
        }
        Predicate<Scored> isEbnf = one -> said.orElse(one.score() > 0);
        List<Scored> groups = scored.stream().filter(isEbnf).toList();
        List<Scored> terminals = scored.stream().filter(isEbnf.negate()).toList();
        scored.stream()
                .filter(one -> isEbnf.test(one) != (one.score() > 0))
                .forEach(one -> remarks.weigh(Penalty.STRAIN, 1 + Math.abs(one.score())));
        if (quotesPunctuation || !groups.isEmpty()) {
            Set<Word> wholeBodies = drafts.stream()
                    .filter(draft -> draft.body().size() == 1)
                    .map(draft -> draft.body().get(0))
                    .collect(Collectors.toSet());
            lone.stream()
                    .filter(word -> !wholeBodies.contains(word))
                    .findFirst()
                    .ifPresent(this::doubtLone);
        }
        state(kind, groups, terminals);
        if (kind > 0 && !quotesPunctuation && !scored.isEmpty()) {
            guesses.rival(question, groups.isEmpty() ? EBNF : TERMINALS);
            doubtCloseCall(kind, scored);
        }
        if (groups.isEmpty()) {
            return quotesPunctuation && terminals.isEmpty() && lone.isEmpty();
        }
        Set<Word> literal = new HashSet<>(lone);
        terminals.forEach(
                one -> literal.addAll(List.of(one.pair().opener(), one.pair().closer())));
        quote(drafts, literal);
        return true;
    }

    static void quote(List<Outline.Draft> drafts, Set<Word> words) {
        if (!words.isEmpty()) {
            drafts.forEach(draft -> draft.body().replaceAll(word -> words.contains(word) ? word.quoted() : word));
        }
    }

    private Kind score(int kind) {
        List<Word> lone = new ArrayList<>();
        List<BracketPair> pairs = pairs(kind, lone);
        boolean quotesKind = spellsOtherwise(kind);
        if (guesses.isLesson() && !lone.isEmpty() && !quotesKind) {
            // In Descent's own notation, a kind of bracket that does not balance is a terminal throughout.
            return new Kind(
                    pairs.stream()
                            .map(pair -> new Scored(pair, -BracketClues.CERTAIN))
                            .toList(),
                    lone);
        }
        // As EBNF, the parentheses of F -> ( E ) would do nothing, so their author has left them out of the quoting.
        boolean hasBareTerminals = !quotesKind
                && (!lone.isEmpty()
                        || isCareless
                        || (kind == 0
                                && pairs.stream()
                                        .anyMatch(pair -> pair.isWholeAlternative()
                                                && pair.inside().size() == 1
                                                && heads.contains(
                                                        pair.inside().get(0).text()))));
        if (quotesKind || (quotesPunctuation && !hasBareTerminals)) {
            return new Kind(
                    pairs.stream()
                            .map(pair -> new Scored(
                                    pair,
                                    kind > 0 && isCareless && clues.of(pair) <= -5
                                            ? clues.of(pair)
                                            : BracketClues.CERTAIN))
                            .toList(),
                    lone);
        }
        boolean showsKind = pairs.stream().anyMatch(pair -> clues.of(pair) >= 3);
        // Who repeats with a star has no need of braces for it, nor of square brackets if options are written with ε.
        boolean hasOtherMeans = kind > 0
                && pairs.stream().noneMatch(pair -> clues.of(pair) > 3)
                && (attaches(kind == 1 ? "?" : "*")
                        || (kind == 1 && clues.hasEmptyAlternative() && attaches("*") && !showsKind));
        boolean showsTerminals = pairs.stream().anyMatch(pair -> clues.of(pair) <= -5);
        int habit = hasOtherMeans ? -3 : showsKind ? 2 : showsTerminals ? -2 : showsEbnf || !quoted.isEmpty() ? 1 : 0;
        // Hints alone make no EBNF: the file must show it somewhere.
        int most = kind == 0 || showsEbnf || !quoted.isEmpty() ? Integer.MAX_VALUE : 0;
        return new Kind(
                pairs.stream()
                        .map(pair -> new Scored(pair, Math.min(most, clues.of(pair) + habit)))
                        .toList(),
                lone);
    }

    /** Whether the file has another way to write that bracket as a terminal: in quotes, or by a name such as LBRACE. */
    private boolean spellsOtherwise(int kind) {
        return quoted.contains(opener(kind))
                || (kind > 0
                        && Outline.words(drafts)
                                .anyMatch(word -> word.is(Word.Kind.NAME)
                                        && word.text().length() > 4
                                        && (kind == 1 ? BRACKET_NAME : BRACE_NAME)
                                                .matcher(word.text())
                                                .matches()));
    }

    private boolean attaches(String sign) {
        return drafts.stream()
                .map(Outline.Draft::body)
                .anyMatch(body -> IntStream.range(1, body.size())
                        .anyMatch(i -> body.get(i).isSign(sign)
                                && body.get(i).touching()
                                && (body.get(i - 1).isSign(")")
                                        || heads.contains(body.get(i - 1).text()))
                                && (i + 1 == body.size() || !body.get(i + 1).touching())));
    }

    private void state(int kind, List<Scored> groups, List<Scored> terminals) {
        NotationQuestion question = KINDS.get(kind);
        String signs = opener(kind) + " and " + closer(kind);
        String asTerminals = "Read " + opener(kind) + " " + closer(kind) + " as terminals";
        if (groups.isEmpty()) {
            if (!terminals.isEmpty() && (kind > 0 || quotesPunctuation)) {
                guesses.mention(
                        question,
                        place(terminals),
                        signs + " are read as terminals.",
                        EBNF,
                        "Read " + opener(kind) + " " + closer(kind) + " as EBNF");
            }
        } else if (!terminals.isEmpty()) {
            guesses.state(
                    question,
                    place(groups),
                    signs + " are read as EBNF here, but as terminals in "
                            + terminals.get(0).pair().rule().head().text() + ".",
                    TERMINALS,
                    asTerminals);
        } else if (!quotesPunctuation && !quoted.contains(opener(kind))) {
            if (groups.stream().anyMatch(one -> one.score() < BracketClues.CERTAIN)) {
                remarks.foreign();
            }
            guesses.mention(question, place(groups), signs + " are read as EBNF.", TERMINALS, asTerminals);
        }
    }

    /** Where a file shows EBNF, a pair with no clue of its own could be either. Where it does not, a pair that hints at it could. */
    private void doubtCloseCall(int kind, List<Scored> scored) {
        NotationQuestion question = KINDS.get(kind);
        boolean hasTerminals = scored.stream().anyMatch(one -> one.score() <= 0);
        boolean hasGroups = scored.stream().anyMatch(one -> one.score() > 0);
        if (guesses.answer(question).isPresent() || spellsOtherwise(kind)) {
            return;
        }
        String signs = opener(kind) + " " + closer(kind);
        scored.stream()
                .filter(one -> showsEbnf
                        ? Math.abs(one.score()) <= (hasTerminals && hasGroups ? 2 : 1)
                        : one.score() >= 0 && clues.hints(one.pair()))
                .findFirst()
                .ifPresent(one -> remarks.doubt(new Doubt(
                        Doubt.Kind.CLOSE_CALL,
                        one.pair().opener().span().through(one.pair().closer().span()),
                        "The " + signs + " in "
                                + Prose.excerpt(one.pair().rule().head().text())
                                + " could be EBNF or terminals, and are read as "
                                + (one.score() > 0 ? "EBNF." : "terminals."),
                        "Put every " + opener(kind) + " and " + closer(kind) + " that is a terminal in quotes.",
                        Guesses.override(question, "mixed", "That is right"),
                        Guesses.override(question, EBNF, "All " + signs + " are EBNF"),
                        Guesses.override(question, TERMINALS, "All " + signs + " are terminals"))));
    }

    private void doubtLone(Word bracket) {
        remarks.weigh(Penalty.ODD_TERMINAL, 1);
        remarks.doubt(new Doubt(
                Doubt.Kind.NOTATION,
                bracket.span(),
                "This " + bracket.text() + " has no partner, so it is read as a terminal.",
                "Close it, or put it in quotes.",
                QuickFix.replacing("Put it in quotes", bracket.span(), Quoting.of(bracket.text()))));
    }

    private List<BracketPair> pairs(int kind, List<Word> lone) {
        return drafts.stream()
                .flatMap(draft -> BracketPair.in(draft, opener(kind), closer(kind), lone).stream())
                .toList();
    }

    private static Span place(List<Scored> pairs) {
        return pairs.get(0).pair().opener().span();
    }

    private static String opener(int kind) {
        return Dialect.OPENERS.substring(kind, kind + 1);
    }

    private static String closer(int kind) {
        return Dialect.CLOSERS.substring(kind, kind + 1);
    }
}
