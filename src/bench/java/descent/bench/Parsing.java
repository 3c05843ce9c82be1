package descent.bench;

import descent.grammar.Lesson;
import descent.notation.LessonReader;
import descent.parser.ParserDefinition;
import descent.parser.engine.ParseRunner;
import descent.parser.trace.Outcome;
import descent.parser.trace.Trace;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserInterpreter;
import org.antlr.v4.runtime.ParserRuleContext;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** From a grammar's text and an input to a tree, against ANTLR's interpreter and against ten times the input. */
@State(Scope.Benchmark)
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 2,
        jvmArgsAppend = {"-Xms2g", "-Xmx2g"})
public class Parsing {
    private final String input = Inputs.expression(10_000);
    private final String tenTimes = Inputs.expression(100_000);

    public static void main(String[] args) throws RunnerException {
        Map<String, Double> times = times(Parsing.class);
        Report.ratio(
                "Text to tree at 10,000 tokens, against ANTLR's interpreter",
                times.get("descent"),
                times.get("antlr"),
                "ms",
                0.5);
        Report.ratio("Time for ten times the input", times.get("descentTenTimes"), times.get("descent"), "ms", 12);

        Parsing parsing = new Parsing();
        parsing.descent();
        double empty = Report.retainedHeap();
        Trace small = parsing.descent();
        double withSmall = Report.retainedHeap();
        Trace large = parsing.descentTenTimes();
        try {
            Report.ratio(
                    "Memory for ten times the input", Report.retainedHeap() - withSmall, withSmall - empty, "MB", 12);
        } finally {
            java.lang.ref.Reference.reachabilityFence(small);
            java.lang.ref.Reference.reachabilityFence(large);
        }
    }

    /** Runs a class's benchmarks, and gives the time of each by its name. */
    static Map<String, Double> times(Class<?> benchmarks) throws RunnerException {
        Map<String, Double> times = new HashMap<>();
        new Runner(new OptionsBuilder()
                        .include(benchmarks.getName())
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .run()
                .forEach(result -> times.put(
                        result.getPrimaryResult().getLabel(),
                        result.getPrimaryResult().getScore()));
        return times;
    }

    @Benchmark
    public Trace descent() {
        return parse(Inputs.GRAMMAR, input);
    }

    @Benchmark
    public Trace descentTenTimes() {
        return parse(Inputs.GRAMMAR, tenTimes);
    }

    @Benchmark
    public ParserRuleContext antlr() throws org.antlr.runtime.RecognitionException {
        return interpret(Inputs.ANTLR_GRAMMAR, input);
    }

    static ParserRuleContext interpret(String rules, String input) throws org.antlr.runtime.RecognitionException {
        org.antlr.v4.tool.Grammar grammar = new org.antlr.v4.tool.Grammar(rules);
        ParserInterpreter parser = grammar.createParserInterpreter(
                new CommonTokenStream(grammar.createLexerInterpreter(CharStreams.fromString(input))));
        ParserRuleContext tree = parser.parse(grammar.getRule("start").index);
        if (parser.getNumberOfSyntaxErrors() > 0) {
            throw new IllegalStateException("ANTLR rejected the input");
        }
        return tree;
    }

    static Trace parse(String rules, String input) {
        Lesson lesson = LessonReader.read(rules).lesson().orElseThrow();
        Trace trace = ParseRunner.run(new ParserDefinition(lesson, lesson.policy()), input);
        if (trace.outcome() != Outcome.ACCEPTED) {
            throw new IllegalStateException("Descent rejected the input");
        }
        return trace;
    }
}
