package descent.bench;

import descent.lexer.Lexer;
import descent.notation.BuiltInLessons;
import descent.parser.trace.Trace;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.antlr.v4.runtime.ParserRuleContext;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.RunnerException;

/** The adaptive strategy on a C-like language, against ANTLR's interpreter on the same rules and against ten times the input. */
@State(Scope.Benchmark)
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 2,
        jvmArgsAppend = {"-Xms2g", "-Xmx2g"})
public class Adapting {
    private static final String ANTLR_GRAMMAR = """
            grammar Cee;
            start : unit EOF ;
            unit : unit item | item ;
            item : type ID ';' | type ID '[' NUM ']' ';' | type ID '(' params ')' body ;
            type : 'int' | 'void' ;
            params : plist | 'void' ;
            plist : plist ',' type ID | type ID ;
            body : '{' vars stmts '}' ;
            vars : vars type ID ';' | ;
            stmts : stmts stmt | ;
            stmt : expr ';' | body | 'return' expr ';' | 'while' '(' expr ')' stmt
                 | 'if' '(' expr ')' stmt 'else' stmt | 'if' '(' expr ')' stmt ;
            expr : place '=' expr | sum relop sum | sum ;
            place : ID | ID '[' expr ']' ;
            relop : '<' | '<=' | '>' | '>=' | '==' | '!=' ;
            sum : sum '+' term | sum '-' term | term ;
            term : term '*' factor | term '/' factor | factor ;
            factor : '(' expr ')' | place | ID '(' args ')' | NUM ;
            args : alist | ;
            alist : alist ',' expr | expr ;
            ID : [\\p{L}_] [\\p{L}\\p{N}_]* ;
            NUM : [0-9]+ ('.' [0-9]+)? ;
            COMMENT : ('/*' .*? '*/' | '//' ~[\\n]*) -> skip ;
            WS : [ \\t\\r\\n]+ -> skip ;
            """;

    private final BuiltInLessons.Entry lesson = BuiltInLessons.entry("c-like.grammar");
    private final String small = copies(10_000);
    private final String large = copies(100_000);

    public static void main(String[] args) throws RunnerException {
        Map<String, Double> times = Parsing.times(Adapting.class);
        Report.ratio("Adaptive at 100,000 tokens, against 10,000", times.get("large"), times.get("small"), "ms", 12);
        Report.ratio("The same, against ANTLR's interpreter", times.get("large"), times.get("antlr"), "ms", 1);
    }

    @Benchmark
    public Trace small() {
        return Parsing.parse(lesson.text(), small);
    }

    @Benchmark
    public Trace large() {
        return Parsing.parse(lesson.text(), large);
    }

    @Benchmark
    public ParserRuleContext antlr() throws org.antlr.runtime.RecognitionException {
        return Parsing.interpret(ANTLR_GRAMMAR, large);
    }

    /** The lesson's longest program, as many times as make that many tokens. */
    private String copies(int tokens) {
        String program = Collections.max(lesson.lesson().inputs(), Comparator.comparingInt(String::length)) + "\n";
        return program.repeat(
                tokens / (new Lexer(lesson.lesson()).tokens(program).size() - 1));
    }
}
