package descent.system;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The command line as it was typed. On Windows, Java passes it through the system's code page, where ε becomes e and most
 * letters of the world a question mark. Java also expands wildcards there, which cmd.exe leaves to programs.
 */
public final class Arguments {
    private Arguments() {}

    public static List<String> asTyped(String[] given) {
        if (OperatingSystem.CURRENT != OperatingSystem.WINDOWS || given.length == 0) {
            return List.of(given);
        }
        return WindowsApi.commandLine()
                .flatMap(Arguments::afterJava)
                .map(typed -> mended(List.of(given), typed))
                .orElse(List.of(given));
    }

    /** Descent's own part of the whole line. That is unknown if Java was given the jar in a file of options. */
    static Optional<List<String>> afterJava(List<String> line) {
        if (!line.get(0).matches("(?is)(.*[\\\\/])?javaw?([.]exe)?")) {
            return Optional.of(line.subList(1, line.size()));
        }
        int jar = line.indexOf("-jar");
        return jar < 0 || jar + 2 > line.size() ? Optional.empty() : Optional.of(line.subList(jar + 2, line.size()));
    }

    /** What was typed, but for the file names that Java put in place of wildcards. */
    static List<String> mended(List<String> given, List<String> typed) {
        if (typed.stream().allMatch(Arguments::isAscii)) {
            return given;
        }
        if (given.size() == typed.size()) {
            return IntStream.range(0, given.size())
                    .mapToObj(i -> (isAscii(typed.get(i))
                                            || (typed.get(i).contains("*")
                                                    && !given.get(i).contains("*"))
                                    ? given
                                    : typed)
                            .get(i))
                    .toList();
        }
        int[] wild = IntStream.range(0, typed.size())
                .filter(i ->
                        (typed.get(i).contains("*") || typed.get(i).contains("?")) && !given.contains(typed.get(i)))
                .toArray();
        if (wild.length == 0) {
            return typed;
        }
        List<String> after = typed.subList(wild[wild.length - 1] + 1, typed.size());
        if (given.size() < typed.size()) {
            return given;
        }
        return Stream.of(typed.subList(0, wild[0]), given.subList(wild[0], given.size() - after.size()), after)
                .flatMap(List::stream)
                .toList();
    }

    private static boolean isAscii(String word) {
        return word.chars().allMatch(c -> c < 128);
    }
}
