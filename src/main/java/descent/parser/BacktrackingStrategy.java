package descent.parser;

import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Terminal;
import java.util.List;
import java.util.Set;

/** One attempt of a backtracking parser: it takes the alternatives that its script names, without looking. */
final class BacktrackingStrategy implements ParsingStrategy {
    private final Parser parser;
    private final Tape tape;
    private final Recorder recorder;
    private final BacktrackingSearch.Script script;
    private int tries;
    private int retryAt = Node.NEVER;

    BacktrackingStrategy(Parser parser, Tape tape, Recorder recorder, BacktrackingSearch.Script script) {
        this.parser = parser;
        this.tape = tape;
        this.recorder = recorder;
        this.script = script;
    }

    @Override
    public Choice choose(Node top, Nonterminal nonterminal) {
        List<Production> ways = script.ways(parser, nonterminal);
        int index = ways.size() > 1 ? script.choice(tries++) : 0;
        Choice choice = new Choice(List.of(ways.get(index)), ways.get(index));
        if (ways.size() > 1) {
            int step = recorder.step(new Step.Try(top, tape.position(), index, choice));
            retryAt = index + 1 < ways.size() ? step : retryAt;
        }
        return choice;
    }

    /** The other attempts add what the other alternatives would have taken. */
    @Override
    public Set<Terminal> expected(Node top, Node topAfterMatch) {
        return parser.firstOf(top);
    }

    @Override
    public int retryAt() {
        return retryAt;
    }
}
