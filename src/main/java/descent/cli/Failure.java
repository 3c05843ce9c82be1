package descent.cli;

import descent.source.FileTrouble;
import java.io.IOException;
import java.nio.file.Path;

/** Ends a command with exit status 2. Its message is complete, and is empty if the cause was reported already. */
final class Failure extends Exception {
    private static final long serialVersionUID = 1;

    Failure(String message) {
        super(message);
    }

    static Failure cannotWrite(Path file, IOException problem) {
        return new Failure(file + ": error: The file cannot be written: " + FileTrouble.cause(problem) + ".");
    }
}
