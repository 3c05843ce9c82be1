package descent.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times whole runs of the built jar against each other. It is a benchmark to read, and no part of the test run. */
public final class WholeRuns {
    private static final int ROUNDS = 5;

    private WholeRuns() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(Path.of("target"), "bench");
        List<String> pdf = List.of(
                "export",
                "sample-grammars/expr-prefix.grammar",
                "--input",
                "((3 + 5) * 8) + (a * (b + 2)) * 7",
                "--output",
                folder.resolve("deck.pdf").toString(),
                "--steps");
        compare("A PDF of 100 steps, against 1", 3, with(pdf, List.of("1-100")), with(pdf, List.of("100")));
    }

    /** The two take turns, so that a busy spell of the machine falls on both, and the best run of each counts. */
    private static void compare(String title, double target, List<String> large, List<String> small)
            throws IOException, InterruptedException {
        double bestLarge = Double.MAX_VALUE;
        double bestSmall = Double.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            bestLarge = Math.min(bestLarge, seconds(large));
            bestSmall = Math.min(bestSmall, seconds(small));
        }
        double ratio = bestLarge / bestSmall;
        System.out.printf(
                "%s: %.2f s / %.2f s = %.1f (at most %.1f: %s)%n",
                title, bestLarge, bestSmall, ratio, target, ratio <= target ? "met" : "MISSED");
    }

    private static double seconds(List<String> arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        long start = System.nanoTime();
        int status = new ProcessBuilder(with(List.of(java, "-jar", "target/descent.jar"), arguments))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        if (status > 1) {
            throw new IllegalStateException("Failed: " + arguments);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static List<String> with(List<String> first, List<String> more) {
        List<String> all = new ArrayList<>(first);
        all.addAll(more);
        return all;
    }
}
