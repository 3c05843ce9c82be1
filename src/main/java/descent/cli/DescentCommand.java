package descent.cli;

import descent.cli.console.CommandException;
import descent.cli.console.Console;
import descent.cli.console.ExitStatus;
import descent.source.Release;
import java.nio.file.Files;
import java.nio.file.Path;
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

    private final WindowOpener window;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A grammar file or a lecture to open in the window.")
    private @Nullable Path file;

    private DescentCommand(WindowOpener window) {
        this.window = window;
    }

    /** Runs one command line, and gives its exit status. */
    public static int run(String[] args, Console console, WindowOpener window) {
        // The window's start-up need not wait for the commands to be built.
        if (args.length == 0) {
            return window.open(Optional.empty())
                    .map(trouble -> fail(console, "descent: error: " + trouble))
                    .orElse(ExitStatus.DONE);
        }
        CommandLine commands = new CommandLine(new DescentCommand(window))
                .addSubcommand(new AnalyzeCommand(console))
                .addSubcommand(new ParseCommand(console))
                .addSubcommand(new FitCommand(console))
                .addSubcommand(new TransformCommand(console))
                .addSubcommand(new GenerateCommand(console))
                .addSubcommand(new ExportCommand(console))
                .addSubcommand(new ConvertCommand(console))
                .addSubcommand(new CompareCommand(console))
                .addSubcommand(new SentencesCommand(console))
                .addSubcommand(new ExerciseCommand(console))
                .addSubcommand(new WorksheetCommand(console))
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
