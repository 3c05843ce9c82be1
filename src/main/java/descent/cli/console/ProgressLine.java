package descent.cli.console;

import java.util.function.IntConsumer;

/** A line on the terminal that counts up and then vanishes. Into a pipe or a file it prints nothing. */
public final class ProgressLine implements IntConsumer, AutoCloseable {
    private final Console console;
    private final String noun;
    private final int total;
    private int width;

    public ProgressLine(Console console, String noun, int total) {
        this.console = console;
        this.noun = noun;
        this.total = total;
    }

    @Override
    public void accept(int done) {
        if (console.isTerminal() && total > 1) {
            String line = noun + " " + done + " of " + total;
            width = line.length();
            console.err().print("\r" + line);
            console.err().flush();
        }
    }

    @Override
    public void close() {
        if (width > 0) {
            console.err().print("\r" + " ".repeat(width) + "\r");
            console.err().flush();
            width = 0;
        }
    }
}
