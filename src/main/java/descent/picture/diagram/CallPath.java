package descent.picture.diagram;

import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.parser.Item;
import descent.parser.ParserDefinition;
import descent.parser.trace.StackNode;
import descent.parser.trace.Trace;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** The way that one call takes through the diagram of its rule: the step from which it has been along each track, and at each station. */
final class CallPath {
    private final ParserDefinition parser;
    private final Map<Track, Integer> tracks = new HashMap<>();
    private final Map<Item, Integer> stations = new HashMap<>();

    /** The calls and helpers whose productions are being read, the innermost first. */
    private final Deque<StackNode> open = new ArrayDeque<>();

    /** The step by which all that has been visited is done. */
    private int clock;

    CallPath(Trace trace, StackNode call) {
        parser = trace.parser();
        clock = call.reachedAt();
        tracks.put(new Track.Start(), clock);
        StackNode node = call;
        while (clock != StackNode.NEVER
                && (node.equals(call) || node.index() < call.below().index())) {
            boolean isInside = node.equals(call) || node.isHelper();
            if (!node.equals(call)) {
                arrive(node);
            }
            if (isInside && node.production().isPresent()) {
                clock = parser.peeksIn((Nonterminal) node.symbol()) ? node.decidedAt() : clock;
                tracks.putIfAbsent(new Track.Into(node.production().get()), clock);
                open.push(node);
                node = trace.nodes().get(node.index() + 1);
            } else {
                clock = node.isCalled() || node.token().isPresent() ? node.finishedAt() : node.abandonedAt();
                stations.putIfAbsent(
                        node.site(), isInside || node.abandonedAt() != StackNode.NEVER ? StackNode.NEVER : clock);
                node = node.below();
            }
        }
        while (!open.isEmpty()) {
            close();
        }
        tracks.put(new Track.End(), call.production().isPresent() ? clock : StackNode.NEVER);
    }

    boolean hasPassed(Track track, int step) {
        return tracks.getOrDefault(track, StackNode.NEVER) <= step;
    }

    boolean hasRead(Item site, int step) {
        return stations.getOrDefault(site, StackNode.NEVER) <= step;
    }

    /** A loop stands at one place in its diagram, however the parser comes back to its test. */
    private void arrive(StackNode node) {
        while (!open.isEmpty() && open.element().below().index() <= node.index()) {
            close();
        }
        Production around = node.site().production();
        boolean comesBack = node.site().dot() >= parser.ownBody(around).size();
        for (Symbol loop = parser.origin(around.head()); comesBack; ) {
            comesBack = !close().equals(loop) && !open.isEmpty();
        }
        tracks.putIfAbsent(new Track.Before(parser.site(node.symbol()).orElse(node.site())), clock);
    }

    private Symbol close() {
        StackNode done = open.pop();
        tracks.putIfAbsent(new Track.After(done.production().orElseThrow()), clock);
        return done.symbol();
    }
}
