package descent.bench;

import descent.Parsers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Times whole runs of the built jar against each other. */
public final class WholeRuns {
    private static final int ROUNDS = 5;
    private static final String LAUNCHER = "./descent,";

    /** Each has ten productions, and all have the same language. */
    private static final List<String> SUBMISSIONS = List.of(
            "E# -> T# R#\nR# -> + T# R# | - T# R# | ε\nT# -> F# Q#\nQ# -> * F# Q# | ε\nF# -> ( E# ) | id | num\n",
            "E# -> E# + T# | E# - T# | T#\nT# -> T# * F# | F#\nF# -> ( E# ) | A#\nA# -> id | N#\nN# -> num\n",
            "E# -> E# O# E# | ( E# ) | A#\nO# -> + | - | M#\nM# -> *\nA# -> id | N#\nN# -> num\n");

    private WholeRuns() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(Path.of("target", "bench"), "runs");
        String pdf = "export,sample-grammars/expr-prefix.grammar,--input,((3 + 5) * 8) + (a * (b + 2)) * 7,--output,"
                + folder.resolve("deck.pdf") + ",--steps,";
        String small = "analyze,sample-grammars/expr-tails.grammar";
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        compareCommands(
                "A small analyze by ./descent, against a bare jar",
                1,
                LAUNCHER + small,
                java + ",-jar,target/descent.jar," + small);
        compare("A PDF of 100 steps, against 1", 3, pdf + "1-100", pdf + "100");

        compare(
                "Sets and table of 998 productions, against 11",
                3,
                "analyze,--json," + Files.writeString(folder.resolve("large"), Parsers.ladder(332)),
                "analyze,--json," + Files.writeString(folder.resolve("small"), Parsers.ladder(3)));

        Path submissions = Files.createDirectory(folder.resolve("class"));
        for (int i = 0; i < 300; i++) {
            Files.writeString(
                    submissions.resolve("s" + i), SUBMISSIONS.get(i % 3).replace("#", "_" + i));
        }
        String grading = "compare,"
                + Files.writeString(
                        folder.resolve("reference"), SUBMISSIONS.get(0).replace("#", "")) + ",";
        compare(
                "300 submissions to length 8 or more, against 1",
                10,
                grading + submissions,
                grading + submissions.resolve("s0"));
    }

    static void compare(String title, double target, String large, String small)
            throws IOException, InterruptedException {
        compareCommands(title, target, LAUNCHER + large, LAUNCHER + small);
    }

    /** The two take turns, so that a busy spell of the machine falls on both, and the best run of each counts. */
    private static void compareCommands(String title, double target, String large, String small)
            throws IOException, InterruptedException {
        double bestLarge = Double.MAX_VALUE;
        double bestSmall = Double.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            bestLarge = Math.min(bestLarge, seconds(large));
            bestSmall = Math.min(bestSmall, seconds(small));
        }
        Report.ratio(title, bestLarge, bestSmall, "s", target);
    }

    /** The arguments are parted by commas. */
    private static double seconds(String arguments) throws IOException, InterruptedException {
        long start = System.nanoTime();
        int status = new ProcessBuilder(arguments.split(",", -1))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        if (status > 1) {
            throw new IllegalStateException("Failed: " + arguments);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
