package descent.bench;

import descent.picture.drawing.Ink;
import descent.picture.drawing.Palette;
import java.awt.Robot;
import java.awt.Toolkit;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;

/** Times a start from outside, until the screen has the colour in which a lesson's current line is lit. */
public final class Launch {
    private static final int ROUNDS = 9;

    private Launch() {}

    /** The argument is a jar of {@link EmptyWindow}. */
    public static void main(String[] args) throws Exception {
        Path settings = Files.createTempDirectory(Path.of("target", "bench"), "settings")
                .toAbsolutePath();
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = args[0] + File.pathSeparator + "target/descent.jar";
        String classes = "target/bench/empty.classes";
        String archive = "-XX:SharedArchiveFile=target/bench/empty.jsa";
        seconds(
                List.of(java, "-XX:DumpLoadedClassList=" + classes, "-cp", classPath, EmptyWindow.class.getName()),
                settings);
        new ProcessBuilder(java, "-Xshare:dump", "-XX:SharedClassListFile=" + classes, archive, "-cp", classPath)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        List<String> empty =
                List.of(java, "@packaging/java-options", archive, "-cp", classPath, EmptyWindow.class.getName());

        // The launcher makes its archive in the background, after its first window.
        System.out.printf(Locale.ROOT, "The launcher's first start: %.2f s%n", seconds(List.of("./descent"), settings));
        Thread.sleep(15_000);
        for (String launcher : List.of("./descent", "/usr/bin/descent")) {
            if (!Files.exists(Path.of(launcher))) {
                System.out.println("There is no " + launcher + " to measure.");
                continue;
            }
            List<Double> ours = new ArrayList<>();
            List<Double> bare = new ArrayList<>();
            for (int round = 0; round < ROUNDS; round++) {
                ours.add(seconds(List.of(launcher), settings));
                bare.add(seconds(empty, settings));
            }
            Report.ratio(
                    "Launch by " + launcher + ", against an empty window",
                    Report.percentile(ours, 50),
                    Report.percentile(bare, 50),
                    "s",
                    1.5);
        }
    }

    private static double seconds(List<String> command, Path settings) throws Exception {
        Robot robot = new Robot();
        // The code pane's lit line crosses this column.
        java.awt.Rectangle column =
                new java.awt.Rectangle(300, 0, 1, Toolkit.getDefaultToolkit().getScreenSize().height);
        BooleanSupplier isLit =
                () -> Arrays.stream(robot.createScreenCapture(column).getRGB(0, 0, 1, column.height, null, 0, 1))
                        .anyMatch(pixel -> (pixel & 0xFFFFFF) == Palette.LIGHT.rgb(Ink.NOW_FILL));
        while (isLit.getAsBoolean()) {
            Thread.sleep(50);
        }
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("XDG_CONFIG_HOME", settings.toString());
        long start = System.nanoTime();
        Process process = builder.start();
        while (!isLit.getAsBoolean()) {
            if (!process.isAlive() || System.nanoTime() - start > 60e9) {
                process.destroy();
                throw new IllegalStateException("No window came from " + command);
            }
            Thread.sleep(10);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        process.destroy();
        process.waitFor();
        return seconds;
    }
}
