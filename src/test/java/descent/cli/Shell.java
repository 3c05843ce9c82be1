package descent.cli;

import descent.cli.console.Console;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Optional;

/** One run of the command line, and what it printed. */
public record Shell(int status, String out, String err) {
    public static Shell run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = DescentCommand.run(
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new),
                new Console(new PrintWriter(out), new PrintWriter(err), false),
                file -> Optional.of("there is no display."));
        return new Shell(
                status, out.toString().replace("\r\n", "\n"), err.toString().replace("\r\n", "\n"));
    }
}
