package descent.cli.console;

import descent.source.FileErrors;
import java.io.IOException;
import java.nio.file.Path;

/** Ends a command with exit status 2. Its message is complete, and is empty if the cause was reported already. */
public final class CommandException extends Exception {
    private static final long serialVersionUID = 1;

    public CommandException(String message) {
        super(message);
    }

    public static CommandException cannotWrite(Path file, IOException problem) {
        return new CommandException(file + ": error: The file cannot be written: " + FileErrors.cause(problem) + ".");
    }
}
