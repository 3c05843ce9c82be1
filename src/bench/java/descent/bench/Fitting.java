package descent.bench;

import descent.fit.FitResult;
import descent.grammar.Lesson;
import descent.notation.LessonReader;
import descent.parser.ParserDefinition;
import descent.parser.engine.ParseRunner;
import descent.parser.trace.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;

/** Times fitting a program against parsing it with the fitted grammar, as whole commands and within one process. */
public final class Fitting {
    private static final int LINES = 200;
    private static final int ROUNDS = 200;

    private Fitting() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(Path.of("target", "bench"), "fitting");
        for (String language : List.of("cee", "decaf")) {
            String[] parts = Files.readString(Path.of("src/test/resources/fit", language + ".txt"))
                    .split("(?m)^==== .*\\R", -1);
            String grammar = parts[0];
            String program = parts[2].repeat(
                    (int) Math.ceil((double) LINES / parts[2].lines().count()));
            String fitted = FitResult.of(grammar, List.of(program)).edit().applyTo(grammar);
            Path sample = Files.writeString(folder.resolve("program"), program);
            WholeRuns.compare(
                    "fit on 200 lines of " + language + ", against parse",
                    3,
                    "fit," + Files.writeString(folder.resolve("bare"), grammar) + "," + sample,
                    "parse," + Files.writeString(folder.resolve("fitted"), fitted) + ",--input-file," + sample);
            double fitting =
                    best(ROUNDS, () -> FitResult.of(grammar, List.of(program)).acceptsAll());
            double parsing = best(ROUNDS, () -> parses(fitted, program));
            System.out.printf(
                    Locale.ROOT,
                    "The same within a process: %.2f / %.2f ms = %.2f%n",
                    fitting,
                    parsing,
                    fitting / parsing);
            String large = program.repeat(70);
            System.out.printf(
                    Locale.ROOT,
                    "And on %,d lines: %.0f / %.0f ms%n",
                    large.lines().count(),
                    best(3, () -> FitResult.of(grammar, List.of(large)).acceptsAll()),
                    best(3, () -> parses(fitted, large)));
        }
    }

    private static boolean parses(String grammar, String program) {
        Lesson lesson = LessonReader.read(grammar).lesson().orElseThrow();
        return ParseRunner.parse(new ParserDefinition(lesson, lesson.policy()), program)
                        .outcome()
                == Outcome.ACCEPTED;
    }

    /** In milliseconds. */
    private static double best(int rounds, BooleanSupplier accepts) {
        long best = Long.MAX_VALUE;
        for (int round = 0; round < rounds; round++) {
            long start = System.nanoTime();
            if (!accepts.getAsBoolean()) {
                throw new IllegalStateException("The program was not accepted.");
            }
            best = Math.min(best, System.nanoTime() - start);
        }
        return best / 1e6;
    }
}
