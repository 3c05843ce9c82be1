package descent.picture.diagram;

import descent.grammar.Production;
import descent.parser.Item;

/** A stretch of a railroad, named by the part of its rule that the parser has passed once it has run along it. */
sealed interface Track {
    /** From the start of the diagram, or from the symbol before, up to a symbol or a fork. */
    record Before(Item site) implements Track {}

    /** From a fork into a branch. */
    record Into(Production production) implements Track {}

    /** From the last symbol of a branch to where the branches meet, or back to the fork of a loop. */
    record After(Production production) implements Track {}

    /** The first stretch of a rule. */
    record Start() implements Track {}

    /** Its last. */
    record End() implements Track {}
}
