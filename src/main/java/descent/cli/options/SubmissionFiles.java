package descent.cli.options;

import descent.cli.console.CommandException;
import descent.cli.console.Console;
import descent.source.FileErrors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the files to grade among those that a class has handed in. */
public final class SubmissionFiles {
    /** What operating systems, archivers and editors leave behind. */
    private static final Pattern LITTER = Pattern.compile(
            "(?is)desktop\\.ini|(eh)?thumbs\\.db|\\.DS_Store|\\._.*|__MACOSX|Icon\\r|\\$RECYCLE\\.BIN|System Volume Information|~\\$.*|.*~|#.*#|.*:Zone\\.Identifier");

    private SubmissionFiles() {}

    /** Litter that is named, as by a shell's {@code *}, is passed over with a note. */
    public static List<Path> of(List<Path> arguments, List<Path> excluded, Console console) throws CommandException {
        List<Path> files = new ArrayList<>();
        for (Path argument : arguments) {
            if (LITTER.matcher(String.valueOf(argument.getFileName())).matches()) {
                console.complain(argument + ": note: passed over, since a system or an editor made it.");
            } else {
                files.addAll(Files.isDirectory(argument) ? in(argument, excluded) : List.of(argument));
            }
        }
        if (files.isEmpty()) {
            throw new CommandException("descent: error: There is no submission among these files.");
        }
        return files;
    }

    /** At any depth. */
    private static List<Path> in(Path folder, List<Path> excluded) throws CommandException {
        List<Path> own =
                excluded.stream().map(path -> path.toAbsolutePath().normalize()).toList();
        try (Stream<Path> all = Files.walk(folder)) {
            List<Path> files = all.filter(Files::isRegularFile)
                    .filter(file -> !own.contains(file.toAbsolutePath().normalize()))
                    .filter(file -> Stream.iterate(file, path -> path != null && !path.equals(folder), Path::getParent)
                            .noneMatch(SubmissionFiles::isHidden))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new CommandException(folder + ": error: The folder holds no submission.");
            }
            return files;
        } catch (IOException problem) {
            throw new CommandException(
                    folder + ": error: The folder cannot be read: " + FileErrors.cause(problem) + ".");
        } catch (UncheckedIOException problem) {
            throw new CommandException(folder + ": error: The folder cannot be read: " + problem.getMessage());
        }
    }

    private static boolean isHidden(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.startsWith(".")
                || LITTER.matcher(name).matches()
                || path.toFile().isHidden();
    }
}
