package descent.parser;

import descent.grammar.Production;
import descent.grammar.Symbol;

/** A place in a production: {@code dot} of its symbols lie behind. */
public record Item(Production production, int dot) {
    /** The symbol after the dot. */
    public Symbol next() {
        return production.body().get(dot);
    }

    public Item advanced() {
        return new Item(production, dot + 1);
    }
}
