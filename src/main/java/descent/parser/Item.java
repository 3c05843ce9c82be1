package descent.parser;

import descent.grammar.Production;

/** A place in a production: {@code dot} of its symbols lie behind. */
public record Item(Production production, int dot) {
    public Item advanced() {
        return new Item(production, dot + 1);
    }
}
