package descent.cli;

import descent.source.FileErrors;
import java.io.IOException;
import java.nio.file.Path;

/** Ends a command with exit status 2. Its message is complete, and is empty if the cause was reported already. */
final class CommandException extends Exception {
    private static final long serialVersionUID = 1;

    CommandException(String message) {
        super(message);
    }

    static CommandException cannotWrite(Path file, IOException problem) {
        return new CommandException(file + ": error: The file cannot be written: " + FileErrors.cause(problem) + ".");
    }
}
