package descent.picture.tree;

import descent.grammar.Terminal;
import descent.notation.outline.Word;
import descent.parser.trace.Derivation;
import descent.parser.trace.StackNode;
import descent.parser.trace.Trace;
import descent.picture.StyledSpelling;
import descent.picture.drawing.HoverTarget;
import descent.picture.drawing.Link;
import descent.picture.drawing.StyledText;
import descent.source.BinarySearch;
import java.util.ArrayList;
import java.util.List;

/** The leftmost derivation of a run. An ellipsis stands for a choice that is yet to come. */
record FormsOfRun(Trace trace, Derivation derivation, StyledSpelling spelling) implements SententialForms {
    private static final Word UNKNOWN = new Word(StyledText.ELLIPSIS, Role.OTHER, false);

    @Override
    public int size(int step) {
        return derivation.size(step);
    }

    @Override
    public Line line(int index, int step) {
        int settled = derivation.settled(index);
        List<Word> words = new ArrayList<>(settled > MOST_SYMBOLS ? List.of(UNKNOWN) : List.of());
        trace.leaves()
                .subList(Math.max(0, settled - MOST_SYMBOLS), settled)
                .forEach(leaf -> words.add(new Word(spelling.symbol(leaf.symbol()), Role.SETTLED, false)));
        int focus = words.size();

        int matched = BinarySearch.first(
                trace.leaves().size(), i -> trace.leaves().get(i).finishedAt() > step);
        boolean isPrefix = true;
        for (Derivation.Part part : derivation.rest(index, step, MOST_SYMBOLS + 1)) {
            int rank = words.size() - focus;
            boolean isUnknown = part.isHelper() || rank == MOST_SYMBOLS;
            boolean isToken = part.symbol() instanceof Terminal;
            Role role = !isPrefix || isUnknown
                    ? Role.OTHER
                    : !isToken ? Role.NEXT : isMatched(settled + rank, matched, part) ? Role.SETTLED : Role.OTHER;
            words.add(new Word(isUnknown ? StyledText.ELLIPSIS : spelling.symbol(part.symbol()), role, part.isFresh()));
            isPrefix &= isToken;
        }
        StackNode node = index == 0 ? trace.root() : derivation.replaced(index).call();
        return new Line(words, focus, Link.to(HoverTarget.of(node), derivation.knownAt(index)));
    }

    /** Recovery may have gone on without the token. */
    private boolean isMatched(int leaf, int matched, Derivation.Part part) {
        return leaf < matched && trace.leaves().get(leaf).symbol().equals(part.symbol());
    }
}
