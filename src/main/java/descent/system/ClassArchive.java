package descent.system;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * An archive of loaded and checked classes, which halves Java's start. It fits one jar and one Java, so it is made on the
 * user's computer: in the background, after a run that had none. A launcher asks for that by naming a folder in the property
 * {@code descent.archives}, and hands Java the archive that it finds there.
 */
public enum ClassArchive {
    WINDOW,
    COMMANDS;

    private static final String FOLDER = "descent.archives";

    /** From this Java on, an archive can hold linked classes too. */
    private static final int JAVA_WITH_AOT_CACHE = 25;

    private static final Duration RETRY = Duration.ofDays(1);

    /** The rehearsal is a main class that goes through what a start does. It is given this archive's name. */
    public void renewAtExit(String rehearsal) {
        String folder = System.getProperty(FOLDER);
        Optional<Path> jar = folder == null ? Optional.empty() : OwnJar.find();
        if (jar.isPresent() && !isCurrent(Path.of(folder), stamp(jar.get()), Instant.now())) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> begin(Path.of(folder), jar.get(), rehearsal)));
        }
    }

    /** The stamp is written first. So there is one maker at a time, and a computer on which it fails tries once a day. */
    boolean isCurrent(Path folder, String stamp, Instant now) {
        try {
            Path stampFile = file(folder, ".stamp");
            return Files.readString(stampFile).equals(stamp)
                    && (Files.exists(file(folder, ".jsa"))
                            || Files.getLastModifiedTime(stampFile)
                                    .toInstant()
                                    .plus(RETRY)
                                    .isAfter(now));
        } catch (IOException none) {
            return false;
        }
    }

    private static String stamp(Path jar) {
        return String.join(
                "\n",
                jar.toString(),
                Long.toString(jar.toFile().lastModified()),
                System.getProperty("java.home"),
                System.getProperty("java.vm.version"));
    }

    private void begin(Path folder, Path jar, String rehearsal) {
        try {
            Files.writeString(file(Files.createDirectories(folder), ".stamp"), stamp(jar));
            java(
                    jar,
                    List.of(),
                    ClassArchive.class.getName(),
                    name(),
                    folder.toAbsolutePath().toString(),
                    rehearsal);
        } catch (IOException readOnly) {
            // Descent runs without it.
        }
    }

    /** Makes an archive, given its name, its folder and the rehearsal. */
    public static void main(String[] args) throws IOException, InterruptedException {
        valueOf(args[0]).make(Path.of(args[1]), OwnJar.find().orElseThrow(), args[2]);
    }

    private void make(Path folder, Path jar, String rehearsal) throws IOException, InterruptedException {
        Path archive = file(folder, ".jsa");
        Path record = file(folder, "." + ProcessHandle.current().pid() + ".record");
        Path draft = file(folder, "." + ProcessHandle.current().pid() + ".part");
        // Linked classes are all loaded at once, which only the window repays.
        boolean links = this == WINDOW && Runtime.version().feature() >= JAVA_WITH_AOT_CACHE;
        List<String> recording = links
                ? List.of("-XX:AOTMode=record", "-XX:AOTConfiguration=" + record)
                : List.of("-XX:DumpLoadedClassList=" + record);
        List<String> dumping = links
                ? List.of("-XX:AOTMode=create", "-XX:AOTConfiguration=" + record, "-XX:AOTCache=" + draft)
                : List.of("-Xshare:dump", "-XX:SharedClassListFile=" + record, "-XX:SharedArchiveFile=" + draft);
        try {
            archive.toFile().setWritable(true);
            Files.deleteIfExists(archive);
            if (succeeds(java(jar, recording, rehearsal, name())) && succeeds(java(jar, dumping))) {
                Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            Files.deleteIfExists(record);
            Files.deleteIfExists(draft);
        }
    }

    private static boolean succeeds(Process process) throws InterruptedException {
        boolean hasEnded = process.waitFor(5, TimeUnit.MINUTES);
        process.destroyForcibly();
        return hasEnded && process.exitValue() == 0;
    }

    private static Process java(Path jar, List<String> options, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // The collector is the one that the launchers choose.
        command.addAll(List.of("-XX:+UseParallelGC", "-cp", jar.toString()));
        command.addAll(options);
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command)
                // Windows cannot remove a folder that a program is working in.
                .directory(new File(System.getProperty("java.home")))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private Path file(Path folder, String extension) {
        return folder.resolve(name().toLowerCase(Locale.ROOT).concat(extension));
    }
}
