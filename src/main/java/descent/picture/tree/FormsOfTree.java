package descent.picture.tree;

import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.notation.outline.Word;
import descent.parser.trace.TreeDerivation;
import descent.picture.StyledSpelling;
import descent.picture.drawing.HoverTarget;
import descent.picture.drawing.Link;
import java.util.List;
import java.util.stream.IntStream;

/** A derivation of a finished tree, with one more line at each step. */
record FormsOfTree(TreeDerivation derivation, StyledSpelling spelling) implements SententialForms {
    @Override
    public int size(int step) {
        return Math.min(step + 1, derivation.size());
    }

    @Override
    public Line line(int index, int step) {
        boolean isRightmost = derivation.isRightmost();
        TreeDerivation.Form form = derivation.form(index, MOST_SYMBOLS);
        List<Symbol> symbols = form.symbols();
        int[] open = IntStream.range(0, symbols.size())
                .filter(i -> symbols.get(i) instanceof Nonterminal)
                .toArray();
        int next = open.length == 0 ? (isRightmost ? -1 : symbols.size()) : open[isRightmost ? open.length - 1 : 0];
        int from = form.before().size();
        int to = from + form.fresh().size();
        List<Word> words = IntStream.range(0, symbols.size())
                .mapToObj(i -> new Word(
                        spelling.symbol(symbols.get(i)),
                        i == next ? Role.NEXT : (i > next) == isRightmost ? Role.SETTLED : Role.OTHER,
                        from <= i && i < to))
                .toList();
        return new Line(
                words,
                isRightmost ? to - 1 : from,
                Link.to(new HoverTarget(Terminal.ERROR, 2 * index + (isRightmost ? 1 : 0), -1), index));
    }
}
