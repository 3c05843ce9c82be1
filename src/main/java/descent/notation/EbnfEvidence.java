package descent.notation;

import descent.source.Diagnostic;
import descent.source.Fix;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Weighs whether a file's brackets and {@code * + ?} are EBNF or terminals, and says so where it is a close call. */
final class EbnfEvidence {
    private final List<List<Word>> bodies;
    private final Guesses guesses;
    private final Remarks remarks;
    private final boolean quotesPunctuation;

    EbnfEvidence(List<Outline.Draft> drafts, Guesses guesses, Remarks remarks) {
        this.bodies = drafts.stream().map(Outline.Draft::body).toList();
        this.guesses = guesses;
        this.remarks = remarks;
        this.quotesPunctuation = quotesPunctuation();
    }

    String operators() {
        StringBuilder operators = new StringBuilder();
        for (int i = 0; i < Dialect.OPENERS.length(); i++) {
            String open = Dialect.OPENERS.substring(i, i + 1);
            String close = Dialect.CLOSERS.substring(i, i + 1);
            if (groups(open, close)) {
                operators.append(open).append(close);
            }
        }
        for (int i = 0; i < Dialect.POSTFIX.length(); i++) {
            String sign = Dialect.POSTFIX.substring(i, i + 1);
            if (isPostfix(sign, operators.toString())) {
                operators.append(sign);
            }
        }
        return operators.toString();
    }

    /** A file that quotes only words still counts, if it leaves no sign bare that could not be EBNF. */
    private boolean quotesPunctuation() {
        List<Word> quoted = words().filter(
                        w -> w.is(Word.Kind.QUOTED) && !w.text().isEmpty())
                .toList();
        boolean quotesSign = quoted.stream().anyMatch(w -> w.text().codePoints().noneMatch(Character::isLetterOrDigit));
        boolean leavesSignBare = words().anyMatch(w -> w.is(Word.Kind.SIGN)
                && !w.isSign(Dialect.OPENERS + Dialect.CLOSERS)
                && !(w.isSign(Dialect.POSTFIX) && w.touching()));
        return quotesSign || (!quoted.isEmpty() && !leavesSignBare);
    }

    private boolean groups(String open, String close) {
        boolean evident = quotesPunctuation;
        for (List<Word> body : bodies) {
            Deque<Integer> opened = new ArrayDeque<>();
            int lastBar = -1;
            for (int i = 0; i < body.size(); i++) {
                Word word = body.get(i);
                if (word.is(Word.Kind.BAR)) {
                    lastBar = i;
                } else if (word.isSign(open)) {
                    opened.push(i);
                } else if (word.isSign(close)) {
                    if (opened.isEmpty()) {
                        return unbalanced(word, open, close);
                    }
                    int from = opened.pop();
                    evident |= (lastBar > from + 1 && lastBar < i - 1) || (close.equals(")") && isRepeated(body, i));
                }
            }
            if (!opened.isEmpty()) {
                return unbalanced(body.get(opened.pop()), open, close);
            }
        }
        if (!evident && !open.equals("(")) {
            first(open)
                    .ifPresent(word -> guesses.mention(
                            Question.EBNF,
                            word.span(),
                            open + " and " + close + " are read as terminals.",
                            "on",
                            "Read brackets as EBNF"));
        } else if (evident && !quotesPunctuation) {
            first(open)
                    .ifPresent(word -> guesses.mention(
                            Question.EBNF,
                            word.span(),
                            open + " and " + close + " are read as EBNF.",
                            "off",
                            "Read brackets as terminals"));
        }
        return evident;
    }

    /** Whether the bracket at that place is followed by a postfix sign, as in {@code ( a b )*}. */
    private static boolean isRepeated(List<Word> body, int close) {
        if (close + 1 == body.size() || !body.get(close + 1).isSign(Dialect.POSTFIX)) {
            return false;
        }
        boolean touching = body.get(close + 1).touching();
        return touching
                && (close + 2 == body.size()
                        || !body.get(close + 2).touching()
                        || body.get(close + 2).is(Word.Kind.BAR));
    }

    private boolean unbalanced(Word bracket, String open, String close) {
        if (quotesPunctuation) {
            remarks.warning(
                    bracket.span(),
                    "This " + bracket.text() + " has no partner, so every " + open + " and " + close
                            + " is read as a terminal. Close it, or put it in quotes.");
        }
        return false;
    }

    private boolean isPostfix(String sign, String brackets) {
        Word loose = null;
        for (List<Word> body : bodies) {
            for (int i = 0; i < body.size(); i++) {
                Word word = body.get(i);
                if (!word.isSign(sign)) {
                    continue;
                }
                if (i == 0 || !endsOperand(body.get(i - 1), brackets)) {
                    return false;
                }
                Word next = i + 1 < body.size() ? body.get(i + 1) : null;
                boolean operandFollows = next != null && !next.is(Word.Kind.BAR) && !next.isSign(Dialect.CLOSERS);
                if (!quotesPunctuation && (!word.touching() || (operandFollows && next != null && next.touching()))) {
                    return false;
                }
                if (loose == null && !word.touching() && operandFollows) {
                    loose = word;
                }
            }
        }
        if (loose != null) {
            remarks.add(Diagnostic.warning(
                            loose.span(),
                            "This " + sign
                                    + " is read as EBNF, because the file quotes its other signs. For the terminal, write \""
                                    + sign + "\".")
                    .offering(Fix.replacing("Put it in quotes", loose.span(), Quoting.of(sign))));
        }
        return true;
    }

    private static boolean endsOperand(Word word, String brackets) {
        return word.is(Word.Kind.NAME)
                || word.is(Word.Kind.QUOTED)
                || (word.isSign(Dialect.CLOSERS) && brackets.contains(word.text()));
    }

    private Optional<Word> first(String sign) {
        return words().filter(word -> word.isSign(sign)).findFirst();
    }

    private Stream<Word> words() {
        return bodies.stream().flatMap(List::stream);
    }
}
