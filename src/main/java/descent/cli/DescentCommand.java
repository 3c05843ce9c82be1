package descent.cli;

import descent.cli.console.CommandException;
import descent.cli.console.Console;
import descent.cli.console.ExitStatus;
import descent.source.Release;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The {@code descent} command. */
@Command(
        name = "descent",
        description = "Shows top-down parsing step by step. With no command, opens the window.",
        mixinStandardHelpOptions = true,
        versionProvider = DescentCommand.Version.class,
        scope = ScopeType.INHERIT)
public final class DescentCommand implements Callable<Integer> {
    /** Shows the window until it is closed. */
    public interface WindowOpener {
        /** Gives what to tell the user if there can be no window. */
        Optional<String> open(Optional<Path> file);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Release.name()};
        }
    }

    private static final List<String> NAMES = List.of(
            "analyze",
            "parse",
            "fit",
            "transform",
            "generate",
            "export",
            "convert",
            "compare",
            "sentences",
            "exercise",
            "worksheet");

    /** What Java puts for a byte that is no character in the locale's encoding. */
    private static final String UNREADABLE = "\uFFFD";

    private final WindowOpener window;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A grammar file or a lecture to open in the window.")
    private @Nullable Path file;

    private DescentCommand(WindowOpener window) {
        this.window = window;
    }

    /** Runs one command line, and gives its exit status. */
    public static int run(String[] args, Console console, WindowOpener window) {
        Optional<String> spoilt = Arrays.stream(args)
                .filter(word -> word.contains(UNREADABLE) && !"UTF-8".equals(System.getProperty("sun.jnu.encoding")))
                .findFirst();
        if (spoilt.isPresent()) {
            return fail(
                    console,
                    "descent: error: " + spoilt.get() + " has characters that Java cannot read in this locale."
                            + "\nSet LC_ALL=C.UTF-8, or give an input in a file, with --input-file.");
        }
        CommandLine commands = new CommandLine(new DescentCommand(window));
        // Building a command is slow, so one that is named is built alone.
        for (String name : args.length > 0 && NAMES.contains(args[0]) ? List.of(args[0]) : NAMES) {
            commands.addSubcommand(command(name, console));
        }
        commands.registerConverter(Path.class, DescentCommand::path)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(console.out())
                .setErr(console.err())
                .setParameterExceptionHandler((problem, ignored) -> {
                    String command = problem.getCommandLine().getCommandSpec().qualifiedName();
                    return fail(console, "descent: error: " + problem.getMessage() + "\nSee '" + command + " --help'.");
                })
                .setExecutionExceptionHandler((problem, command, parsed) -> fail(
                        console,
                        problem instanceof CommandException
                                ? String.valueOf(problem.getMessage())
                                : "descent: error: this is a bug in Descent: " + problem));
        try {
            return commands.execute(args);
        } catch (OutOfMemoryError exhausted) {
            return fail(console, "descent: error: out of memory. Use a shorter input, or give Java more with -Xmx.");
        } finally {
            console.out().flush();
            console.err().flush();
        }
    }

    /** Whether the line asks plainly for the window, whose start-up need not wait for the commands to be built. */
    public static boolean isForWindow(String[] args) {
        return args.length == 0
                || (args.length == 1
                        && !args[0].startsWith("-")
                        && !NAMES.contains(args[0])
                        && new File(args[0]).exists());
    }

    private static Object command(String name, Console console) {
        return switch (name) {
            case "analyze" -> new AnalyzeCommand(console);
            case "parse" -> new ParseCommand(console);
            case "fit" -> new FitCommand(console);
            case "transform" -> new TransformCommand(console);
            case "generate" -> new GenerateCommand(console);
            case "export" -> new ExportCommand(console);
            case "convert" -> new ConvertCommand(console);
            case "compare" -> new CompareCommand(console);
            case "sentences" -> new SentencesCommand(console);
            case "exercise" -> new ExerciseCommand(console);
            case "worksheet" -> new WorksheetCommand(console);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException problem) {
            throw new CommandLine.TypeConversionException(name + " cannot be a file's name on this system."
                    + (name.contains("?") || name.contains("*")
                            ? " No file matches it, or Windows replaced letters that its code page lacks: then name the file in full, or give its folder."
                            : ""));
        }
    }

    private static int fail(Console console, String message) {
        if (!message.isEmpty()) {
            console.complain(message);
        }
        return ExitStatus.BAD_USAGE;
    }

    @Override
    public Integer call() throws CommandException {
        if (file != null && !Files.exists(file)) {
            throw new CommandException(file + ": error: there is no such file or command. See 'descent --help'.");
        }
        Optional<String> trouble = window.open(Optional.ofNullable(file));
        if (trouble.isPresent()) {
            throw new CommandException("descent: error: " + trouble.get());
        }
        return ExitStatus.DONE;
    }
}
