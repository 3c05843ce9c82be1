package descent.parser.trace;

import descent.grammar.Grammar;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.parser.ParserDefinition;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The tokens that the stack, from some cell down, can start with. */
public final class FirstOfStack {
    private FirstOfStack() {}

    /** Also with a terminal that only an error production has. */
    public static Set<Terminal> of(ParserDefinition parser, StackNode top) {
        Grammar grammar = parser.grammar();
        List<Symbol> leaders = leaders(parser, top);
        Set<Terminal> first = new LinkedHashSet<>(parser.lowered()
                .first()
                .of(leaders.stream()
                        .filter(symbol -> grammar.indexOf(symbol) >= 0)
                        .toList()));
        leaders.stream().filter(symbol -> grammar.indexOf(symbol) < 0).forEach(symbol -> first.add((Terminal) symbol));
        return first;
    }

    /** The symbols from the top down to the first that cannot vanish. */
    public static List<Symbol> leaders(ParserDefinition parser, StackNode top) {
        List<Symbol> leaders = new ArrayList<>(List.of(top.symbol()));
        for (StackNode cell = top; parser.lowered().nullable().of(cell.symbol()); cell = cell.below()) {
            leaders.add(cell.below().symbol());
        }
        return leaders;
    }
}
