package descent.cli.console;

import descent.source.AtomicWrite;
import descent.system.WindowsConsole;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Standard output and standard error, in UTF-8 whatever the locale; on a Windows console, in its own way. */
public record Console(PrintWriter out, PrintWriter err, boolean isTerminal) {
    @SuppressWarnings("SystemConsoleNull") // The replacement, isTerminal, is not in Java 17.
    public static Console system() {
        return new Console(writer(FileDescriptor.out), writer(FileDescriptor.err), System.console() != null);
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(
                WindowsConsole.of(stream)
                        .orElseGet(() -> new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)),
                1 << 16));
    }

    /** Prints the text, or writes it to the file if one is named. */
    public void deliver(String text, @Nullable Path file) throws CommandException {
        if (file == null) {
            out.print(text);
            return;
        }
        try {
            AtomicWrite.replace(file, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException problem) {
            throw CommandException.cannotWrite(file, problem);
        }
    }

    /** Prints a message after all the output so far, so that the two keep their order on a terminal. */
    public void complain(String message) {
        out.flush();
        err.println(message);
        err.flush();
    }
}
