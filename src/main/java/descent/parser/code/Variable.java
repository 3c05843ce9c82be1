package descent.parser.code;

import descent.grammar.Symbol;
import descent.parser.Item;
import java.util.List;
import java.util.Optional;

/**
 * A local variable, known by what it holds: the result of the symbol at a place, or a loop's result so far.
 *
 * @param calls if it belongs to a function that only hands parts to its caller, the calls that lead there, outermost first
 */
public record Variable(List<Item> calls, Symbol symbol, Optional<Item> place) {
    public static Variable at(Item place) {
        return new Variable(List.of(), place.next(), Optional.of(place));
    }

    public static Variable soFar(Symbol loop) {
        return new Variable(List.of(), loop, Optional.empty());
    }

    public Variable through(List<Item> others) {
        return new Variable(others, symbol, place);
    }

    public Expression use() {
        return new Expression.Use(this);
    }
}
