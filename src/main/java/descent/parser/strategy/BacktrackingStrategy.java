package descent.parser.strategy;

import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Terminal;
import descent.parser.Choice;
import descent.parser.ParserDefinition;
import descent.parser.trace.FirstOfStack;
import descent.parser.trace.Recorder;
import descent.parser.trace.StackNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** One attempt of a backtracking parser: it takes the alternatives that its script names, without looking. */
public final class BacktrackingStrategy implements ParsingStrategy {
    /** Which alternative to take at each choice; the first, once the script is over. */
    public record Script(List<Integer> choices, boolean allowsMistakes) {
        public static final Script NONE = new Script(List.of(), false);

        int choice(int index) {
            return index < choices.size() ? choices.get(index) : 0;
        }

        List<Production> ways(ParserDefinition parser, Nonterminal head) {
            List<Production> ways = parser.grammar().productionsOf(head);
            return allowsMistakes
                    ? Stream.concat(ways.stream(), parser.errorProductions(head).stream())
                            .toList()
                    : ways;
        }
    }

    private final ParserDefinition parser;
    private final Recorder recorder;
    private final Script script;
    private int tries;
    private int retryAt = StackNode.NEVER;

    public BacktrackingStrategy(ParserDefinition parser, Recorder recorder, Script script) {
        this.parser = parser;
        this.recorder = recorder;
        this.script = script;
    }

    @Override
    public Choice choose(StackNode top, Nonterminal nonterminal) {
        List<Production> ways = script.ways(parser, nonterminal);
        int index = ways.size() > 1 ? script.choice(tries++) : 0;
        Choice choice = new Choice(List.of(ways.get(index)), ways.get(index));
        if (ways.size() > 1) {
            int step = recorder.attempt(top, index, choice);
            retryAt = index + 1 < ways.size() ? step : retryAt;
        }
        return choice;
    }

    /** The other attempts add what the other alternatives would have taken. */
    @Override
    public Set<Terminal> expected(StackNode top, StackNode topAfterMatch) {
        return FirstOfStack.of(parser, top);
    }

    @Override
    public int retryAt() {
        return retryAt;
    }
}
