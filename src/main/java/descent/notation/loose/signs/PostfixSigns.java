package descent.notation.loose.signs;

import descent.notation.loose.clues.Guesses;
import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.Quoting;
import descent.notation.outline.Word;
import descent.notation.remarks.NotationQuestion;
import descent.notation.remarks.Remarks;
import descent.source.Diagnostic;
import descent.source.QuickFix;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Decides of each {@code *}, {@code +} and {@code ?} whether it repeats what stands before it. */
final class PostfixSigns {
    private final List<Outline.Draft> drafts;
    private final String brackets;
    private final boolean quotesPunctuation;
    private final Guesses guesses;
    private final Remarks remarks;

    /** @param brackets those that are EBNF in this file */
    PostfixSigns(
            List<Outline.Draft> drafts, String brackets, boolean quotesPunctuation, Guesses guesses, Remarks remarks) {
        this.drafts = drafts;
        this.brackets = brackets;
        this.quotesPunctuation = quotesPunctuation;
        this.guesses = guesses;
        this.remarks = remarks;
    }

    /** Whether the sign is EBNF anywhere. If so, its other uses are put in quotes. */
    boolean settle(String sign) {
        List<Word> clear = new ArrayList<>();
        List<Word> attached = new ArrayList<>();
        List<Word> spaced = new ArrayList<>();
        Set<Word> terminals = new HashSet<>();
        for (Outline.Draft draft : drafts) {
            List<Word> body = draft.body();
            for (int i = 0; i < body.size(); i++) {
                Word word = body.get(i);
                if (!word.isSign(sign)) {
                    continue;
                }
                Optional<Word> operand = body.subList(i + 1, body.size()).stream()
                        .findFirst()
                        .filter(next -> !next.is(Word.Kind.BAR) && !next.isSign(Dialect.CLOSERS + ";,"));
                boolean followsGroup = i > 0 && body.get(i - 1).isSign(Dialect.CLOSERS);
                if (i == 0 || !endsOperand(body.get(i - 1)) || isOperatorOf(draft, i)) {
                    terminals.add(word);
                } else if (word.touching()
                        && (quotesPunctuation || operand.filter(Word::touching).isEmpty())) {
                    (operand.isEmpty() || followsGroup || quotesPunctuation || !isInfix(draft, i) ? clear : attached)
                            .add(word);
                } else if (operand.isEmpty() && (quotesPunctuation || followsGroup)) {
                    clear.add(word);
                } else {
                    (quotesPunctuation ? spaced : terminals).add(word);
                }
            }
        }
        if (terminals.isEmpty()) {
            spaced.stream().findFirst().ifPresent(this::warnOfSpaced);
            return true;
        }
        if (clear.isEmpty()) {
            return false;
        }
        terminals.addAll(spaced);
        terminals.addAll(attached);
        guesses.state(
                NotationQuestion.POSTFIX,
                clear.get(0).span(),
                sign + " is read as EBNF where it ends a symbol, and elsewhere as a terminal.",
                "terminals",
                "Read * + ? as terminals");
        EbnfEvidence.quote(drafts, terminals);
        return true;
    }

    /** {@code R -> R*} is no rule at all as EBNF: it gives the star of a regular expression, or of a pointer type. */
    private boolean isOperatorOf(Outline.Draft draft, int at) {
        List<Word> body = draft.body();
        return !quotesPunctuation
                && body.get(at - 1).isBare(draft.head().text())
                && (at == 1 || body.get(at - 2).is(Word.Kind.BAR));
    }

    /** As in {@code E -> T+ E}, where a space is merely missing. */
    private static boolean isInfix(Outline.Draft draft, int at) {
        Word next = draft.body().get(at + 1);
        return next.isBare(draft.head().text())
                || next.isBare(draft.body().get(at - 1).text());
    }

    private void warnOfSpaced(Word sign) {
        remarks.add(Diagnostic.warning(
                        sign.span(),
                        "This " + sign.text()
                                + " is read as EBNF, because the file quotes its other signs. For the terminal, write \""
                                + sign.text() + "\".")
                .offering(QuickFix.replacing("Put it in quotes", sign.span(), Quoting.of(sign.text()))));
    }

    private boolean endsOperand(Word word) {
        return word.is(Word.Kind.NAME)
                || (word.is(Word.Kind.QUOTED) && (quotesPunctuation || !Dialect.CLOSERS.contains(word.text())))
                || (word.isSign(Dialect.CLOSERS) && brackets.contains(word.text()));
    }
}
