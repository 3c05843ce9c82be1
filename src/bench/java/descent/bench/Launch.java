package descent.bench;

import descent.picture.drawing.Ink;
import descent.picture.drawing.Palette;
import java.awt.AWTException;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times a start from outside, by what the screen shows. */
public final class Launch {
    private static final int ROUNDS = 9;

    /** In seconds from the start of the process. A key is pressed as soon as the lesson shows. */
    private record Times(double shown, double answered, double whole) {}

    private final Robot robot = new Robot();
    private final Dimension screen = Toolkit.getDefaultToolkit().getScreenSize();
    private final Path home =
            Files.createTempDirectory(Path.of("target", "bench"), "home").toAbsolutePath();

    private Launch() throws AWTException, IOException {}

    /** The argument is a jar of {@link EmptyWindow}. */
    public static void main(String[] args) throws Exception {
        Launch launch = new Launch();
        launch.compare(
                "./descent",
                launch.empty(Path.of(System.getProperty("java.home")), "target/descent.jar", args[0], false),
                Path.of("target/archives"));
        if (Files.exists(Path.of("/usr/bin/descent"))) {
            launch.compare(
                    "/usr/bin/descent",
                    launch.empty(
                            Path.of("/opt/descent/lib/runtime"), "/opt/descent/lib/app/descent.jar", args[0], true),
                    launch.home.resolve("descent"));
        }
    }

    /** With the same Java, JavaFX and options as Descent, and the same kind of archive. */
    private List<String> empty(Path runtime, String descent, String jar, boolean links) throws Exception {
        List<String> java = List.of(
                runtime.resolve("bin/java").toString(),
                "@packaging/java-options",
                "@packaging/window-options",
                "-cp",
                jar + File.pathSeparator + descent);
        String record = home.resolve("empty.record").toString();
        String archive = home.resolve(links ? "empty.aot" : "empty.jsa").toString();
        String main = EmptyWindow.class.getName();
        start(
                        links
                                ? with(java, "-XX:AOTMode=record", "-XX:AOTConfiguration=" + record, main, "close")
                                : with(java, "-XX:DumpLoadedClassList=" + record, main, "close"))
                .waitFor();
        start(
                        links
                                ? with(
                                        java,
                                        "-XX:AOTMode=create",
                                        "-XX:AOTConfiguration=" + record,
                                        "-XX:AOTCache=" + archive)
                                : with(
                                        java,
                                        "-Xshare:dump",
                                        "-XX:SharedClassListFile=" + record,
                                        "-XX:SharedArchiveFile=" + archive))
                .waitFor();
        return with(java, "-XX:SharedArchiveFile=" + archive, main);
    }

    private void compare(String launcher, List<String> empty, Path archives) throws Exception {
        Times first = time(List.of(launcher), true);
        System.out.printf(
                Locale.ROOT,
                "A first start by %s: the lesson in %.2f s, everything in %.2f s%n",
                launcher,
                first.shown(),
                first.whole());
        // The archive is made in the background, after a window that had none.
        Thread.sleep(3000);
        for (int waited = 0; waited < 120 && !Files.exists(archives.resolve("window.jsa")); waited++) {
            Thread.sleep(1000);
        }
        List<Times> ours = new ArrayList<>();
        List<Times> bare = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            ours.add(time(List.of(launcher), true));
            bare.add(time(empty, false));
        }
        double window = median(bare, Times::shown);
        Report.ratio(
                "The lesson on the screen by " + launcher + ", against an empty window",
                median(ours, Times::shown),
                window,
                "s",
                1.5);
        Report.ratio("Its first step on the screen", median(ours, Times::answered), window, "s", 1.5);
        Report.ratio("Everything", median(ours, Times::whole), window, "s", 2.5);
    }

    private Times time(List<String> command, boolean isDescent) throws Exception {
        // The code pane's lit line crosses the column and the sentence the row. The Present button is in the corner.
        Rectangle column = new Rectangle(300, screen.height * 2 / 5, 1, screen.height / 2);
        Rectangle sentence = new Rectangle(20, screen.height - 67, 300, 1);
        Rectangle corner = new Rectangle(screen.width - 20, 0, 1, 70);
        while (find(column, Ink.NOW_FILL) >= 0) {
            Thread.sleep(50);
        }
        long start = System.nanoTime();
        Process process = start(command);
        try {
            double shown = await(() -> find(column, Ink.NOW_FILL) >= 0, start);
            if (!isDescent) {
                return new Times(shown, shown, shown);
            }
            int[] ready = pixels(sentence);
            robot.keyPress(KeyEvent.VK_RIGHT);
            robot.keyRelease(KeyEvent.VK_RIGHT);
            double answered = await(() -> !Arrays.equals(ready, pixels(sentence)), start);
            return new Times(shown, answered, await(() -> find(corner, Ink.NONTERMINAL) >= 0, start));
        } finally {
            process.destroy();
            process.waitFor();
        }
    }

    private int find(Rectangle strip, Ink ink) {
        int[] pixels = pixels(strip);
        return IntStream.range(0, pixels.length)
                .filter(y -> (pixels[y] & 0xFFFFFF) == Palette.LIGHT.rgb(ink))
                .findFirst()
                .orElse(-1);
    }

    private int[] pixels(Rectangle part) {
        return robot.createScreenCapture(part).getRGB(0, 0, part.width, part.height, null, 0, part.width);
    }

    private static double await(BooleanSupplier condition, long start) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > 30e9) {
                throw new IllegalStateException("The screen never showed it. Keys need a window manager.");
            }
            Thread.sleep(15);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private Process start(List<String> command) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("XDG_CONFIG_HOME", home.resolve("settings").toString());
        builder.environment().put("XDG_CACHE_HOME", home.toString());
        return builder.start();
    }

    private static List<String> with(List<String> command, String... more) {
        return Stream.concat(command.stream(), Stream.of(more)).toList();
    }

    private static double median(List<Times> times, Function<Times, Double> part) {
        return Report.percentile(times.stream().map(part).toList(), 50);
    }
}
