package descent.picture.code;

import descent.grammar.Conventions;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.parser.Item;
import descent.parser.ParserDefinition;
import descent.parser.code.Statement;
import descent.parser.style.CodeRun;
import descent.parser.style.ParserCode;
import descent.parser.trace.ParserState;
import descent.parser.trace.StackNode;
import descent.parser.trace.Step;
import descent.parser.trace.Trace;
import descent.picture.StyledSpelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The recursive-descent code for a parser, and the line that each step of a run has in it. */
public final class CodeListing {

    private final ParserDefinition parser;
    private final List<Listing.Line> lines = new ArrayList<>();

    /** The {@link PseudocodeWriter} fills these in. */
    final Map<Symbol, Integer> headers = new HashMap<>();

    final Map<Symbol, Integer> tests = new HashMap<>();
    final Map<Symbol, Integer> errors = new HashMap<>();
    final Map<Production, Integer> branches = new HashMap<>();
    final Map<Item, Integer> reads = new HashMap<>();
    final IdentityHashMap<Statement.Line, Integer> statements = new IdentityHashMap<>();

    private CodeListing(ParserCode code, Conventions conventions) {
        parser = code.parser();
        new PseudocodeWriter(code, new StyledSpelling(parser, conventions), this).write();
    }

    List<Listing.Line> lines() {
        return Collections.unmodifiableList(lines);
    }

    public static Listing of(Trace trace, RunningCode code, Conventions conventions) {
        CodeListing listing = new CodeListing(code.code(), conventions);
        Optional<CodeRun> run = code.run();
        return new Listing(listing.lines(), step -> {
            ParserState state = trace.at(step);
            return new Listing.Place(listing.current(state, run), listing.following(state, run), state.isFailing());
        });
    }

    /**
     * The line on which a debugger would stand. After a return, that is the call.
     *
     * @param run that of code which computes
     */
    private int current(ParserState state, Optional<CodeRun> run) {
        Step step = state.step().orElse(null);
        Integer line = step == null ? null : lineOf(step, state.number(), run);
        return line == null ? headers.getOrDefault(state.frame().symbol(), 0) : line;
    }

    /** The lines that the step leads to: the branch that its peek chose, and the one that then computes something. */
    private List<Integer> following(ParserState state, Optional<CodeRun> run) {
        return Stream.of(
                        state.step()
                                .filter(Step.Peek.class::isInstance)
                                .map(peek -> ((Step.Peek) peek).choice().taken())
                                .map(branches::get),
                        run.flatMap(known -> known.effect(state.number())).map(effect -> statements.get(effect.line())))
                .flatMap(Optional::stream)
                .toList();
    }

    int add(Listing.Line line) {
        lines.add(line);
        return lines.size() - 1;
    }

    private @Nullable Integer lineOf(Step step, int number, Optional<CodeRun> run) {
        StackNode node = step.node();
        Integer test = tests.get(node.symbol());
        if (step instanceof Step.Call || (step instanceof Step.Recur && !node.isHelper())) {
            return headers.get(node.symbol());
        }
        if (step instanceof Step.Try
                || (step instanceof Step.Peek peek
                        && peek.distance() > 1
                        && !parser.policy().adapts())) {
            return node.production().map(branches::get).orElse(test);
        }
        if (step instanceof Step.Peek peek) {
            // Only the test of the first branch that the token fits looks further.
            return peek.choice().cell().stream()
                    .map(branches::get)
                    .filter(line -> line != null && peek.distance() > 1)
                    .min(Integer::compare)
                    .orElse(test);
        }
        if (node.isHelper() || (node.isCalled() && !(step instanceof Step.Return))) {
            return node.production()
                    .filter(taken -> step instanceof Step.Fail && node.decidedAt() < number)
                    .map(branches::get)
                    .orElse(
                            step instanceof Step.Fail || parser.policy().synchronizes()
                                    ? errors.getOrDefault(node.symbol(), test)
                                    : test);
        }
        return run.flatMap(known -> known.lineOf(node)).map(statements::get).orElse(reads.get(node.site()));
    }
}
