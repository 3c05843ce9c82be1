package descent.picture.parse;

import descent.grammar.Policy;
import descent.grammar.Terminal;
import descent.parser.ParserDefinition;
import descent.parser.trace.PdaRow;
import descent.parser.trace.Trace;
import descent.picture.StyledSpelling;
import descent.picture.code.Listing;
import descent.picture.drawing.Ink;
import descent.picture.drawing.StyledText;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The loop of a table-driven parser, and the line on which it makes each move. */
final class DriverLoop {
    private static final Set<String> KEYWORDS = Set.of("while", "true", "if", "else", "return");

    private final List<Listing.Line> lines = new ArrayList<>();
    private final Map<PdaRow.Action, Integer> moves = new EnumMap<>(PdaRow.Action.class);
    private final int look;

    private DriverLoop(ParserDefinition parser, StyledSpelling spelling) {
        StyledText end = spelling.symbol(Terminal.END);
        add(0, "push(%s); push(%s);", end, spelling.symbol(parser.grammar().start()));
        add(0, "while (true) {");
        look = add(1, "X = top(); a = lookahead;");
        add(1, "if (X == %s && a == %s) {", end, end);
        moves.put(PdaRow.Action.ACCEPT, add(2, "return accept;"));
        add(1, "} else if (X == a) {");
        moves.put(PdaRow.Action.MATCH, add(2, "pop(); advance();"));
        add(1, "} else if (M[X, a] is X → α) {");
        moves.put(PdaRow.Action.EXPAND, add(2, "pop(); push(α reversed);"));
        add(1, "} else {");
        moves.put(PdaRow.Action.ERROR, add(2, parser.policy().recovers() ? "report();" : "return error;"));
        if (parser.policy().recovers()) {
            recovery(parser.policy().recovery());
        }
        add(1, "}");
        add(0, "}");
    }

    /** Step 0 has made no move. A step after the last move stops the run. */
    static Listing of(Trace trace, StyledSpelling spelling) {
        DriverLoop loop = new DriverLoop(trace.parser(), spelling);
        return new Listing(List.copyOf(loop.lines), step -> {
            if (step == 0 || step > trace.rows().size()) {
                return new Listing.Place(step == 0 ? 0 : loop.look, List.of(), step > 0);
            }
            PdaRow.Action action = trace.rows().get(step - 1).action();
            return new Listing.Place(
                    loop.moves.getOrDefault(action, loop.look), List.of(loop.look), action == PdaRow.Action.ERROR);
        });
    }

    private void recovery(Policy.Recovery recovery) {
        if (recovery == Policy.Recovery.PHRASE) {
            add(2, "if (a token t gets furthest)");
            moves.put(PdaRow.Action.INSERT, add(3, "insert(t);"));
            add(2, "else if (skipping a does)");
            moves.put(PdaRow.Action.SKIP, add(3, "advance();"));
            add(2, "else");
            moves.put(PdaRow.Action.POP, add(3, "pop();"));
            return;
        }
        add(2, recovery == Policy.Recovery.PANIC ? "if (synch: X can end at a)" : "if (a starts something under X)");
        moves.put(PdaRow.Action.POP, add(3, "pop();"));
        add(2, "else");
        moves.put(PdaRow.Action.SKIP, add(3, "advance();"));
    }

    private int add(int indent, String template, StyledText... symbols) {
        List<StyledText.Run> runs = new ArrayList<>();
        for (StyledText.Run run : StyledText.source(template, symbols).runs()) {
            for (String word : run.text().split("\\b", -1)) {
                boolean isKeyword = run.ink() == Ink.TEXT && KEYWORDS.contains(word);
                runs.add(new StyledText.Run(word, isKeyword ? Ink.KEYWORD : run.ink(), run.face()));
            }
        }
        lines.add(new Listing.Line(indent, new StyledText(runs), null, 0));
        return lines.size() - 1;
    }
}
