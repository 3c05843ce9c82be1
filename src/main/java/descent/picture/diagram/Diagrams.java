package descent.picture.diagram;

import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import descent.parser.ParserDefinition;
import descent.parser.trace.StackNode;
import descent.parser.trace.Trace;
import descent.picture.StyledSpelling;
import descent.picture.drawing.Figure;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The diagrams of a grammar's rules at the widths that are asked for, and what a walkthrough shows on them. */
final class Diagrams {
    /** Rules are looked for this far down the call stack. */
    private static final int MOST_CALLERS = 60;

    private static final int MOST_PATHS_KEPT = 200;

    /** Widths are rounded down to a power of this, so that few layouts are made. */
    private static final double NOTCH = 1.08;

    private record Setting(int notch, boolean isBrief) {}

    private final ParserDefinition parser;
    private final StyledSpelling spelling;
    private final BranchSigns signs;
    private final Optional<Trace> trace;
    private final IntFunction<List<Symbol>> subjects;
    private final Map<Setting, Map<Symbol, Railroad>> layouts = new ConcurrentHashMap<>();
    private final Map<StackNode, CallPath> paths = new ConcurrentHashMap<>();

    /** @param subjects without a run, the rules that each step is about */
    Diagrams(
            ParserDefinition parser,
            StyledSpelling spelling,
            Optional<Trace> trace,
            IntFunction<List<Symbol>> subjects) {
        this.parser = parser;
        this.spelling = spelling;
        this.trace = trace;
        this.subjects = subjects;
        signs = new BranchSigns(parser.lowered(), spelling);
    }

    boolean hasRun() {
        return trace.isPresent();
    }

    List<Nonterminal> rules() {
        return parser.grammar().written();
    }

    /** Those that the run calls. */
    List<Symbol> called() {
        return Stream.concat(
                        Stream.of(parser.grammar().start()),
                        trace.stream()
                                .flatMap(run -> run.nodes().stream())
                                .filter(StackNode::isCalled)
                                .map(StackNode::symbol))
                .distinct()
                .toList();
    }

    Railroad of(Symbol rule, double room, boolean isBrief) {
        Setting setting = new Setting((int) (Math.log(Math.max(40, room)) / Math.log(NOTCH)), isBrief);
        return layouts.computeIfAbsent(setting, unseen -> new ConcurrentHashMap<>())
                .computeIfAbsent(
                        rule,
                        unseen -> new RailroadLayout(parser, spelling, signs, isBrief)
                                .of((Nonterminal) rule, Math.pow(NOTCH, setting.notch())));
    }

    /** The running function's rule and then its callers', or those that the step is about. */
    List<Symbol> inUse(int step) {
        return trace.isEmpty()
                ? subjects.apply(step)
                : calls(step).map(StackNode::symbol).distinct().toList();
    }

    /** With the path of the rule's newest open call. */
    List<Figure> draw(Railroad railroad, int step) {
        List<StackNode> calls = trace.isEmpty() ? List.of() : calls(step).toList();
        Optional<RailroadFigures.Visit> visit = IntStream.range(0, calls.size())
                .filter(i -> calls.get(i).symbol().equals(railroad.rule()))
                .limit(1)
                .mapToObj(i -> new RailroadFigures.Visit(
                        path(calls.get(i)),
                        step,
                        i == 0 ? Optional.empty() : Optional.of(calls.get(i - 1).site()),
                        trace.map(run -> run.at(step))
                                .filter(state -> state.frame().equals(calls.get(i)))))
                .findFirst();
        boolean isCurrent = inUse(step).indexOf(railroad.rule()) == 0;
        return RailroadFigures.of(railroad, parser.grammar().indexOf(railroad.rule()), visit, isCurrent, spelling);
    }

    /** The height in the diagram at which the running function is. */
    double level(Railroad railroad, int step) {
        return trace.flatMap(run -> run.at(step).place())
                .flatMap(place -> railroad.stations().stream()
                        .filter(station -> station.site().production().equals(place.production()))
                        .min(Comparator.comparingInt(
                                station -> Math.abs(station.site().dot() - place.dot())))
                        .map(station -> station.centre().y())
                        .or(() -> railroad.signs().stream()
                                .filter(sign -> sign.production().equals(place.production()))
                                .map(sign -> sign.bounds().bottom())
                                .findFirst()))
                .orElse(0.0);
    }

    /** Before the first call and after the last return, it is the start symbol's. */
    private Stream<StackNode> calls(int step) {
        StackNode frame = trace.orElseThrow().at(step).frame();
        return frame.isEntry()
                ? Stream.of(trace.orElseThrow().root())
                : Stream.iterate(frame, call -> !call.isEntry(), StackNode::parent)
                        .limit(MOST_CALLERS);
    }

    private CallPath path(StackNode call) {
        if (paths.size() > MOST_PATHS_KEPT) {
            paths.clear();
        }
        return paths.computeIfAbsent(call, unseen -> new CallPath(trace.orElseThrow(), call));
    }
}
