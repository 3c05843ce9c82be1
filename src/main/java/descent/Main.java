package descent;

import descent.cli.DescentCommand;
import descent.cli.console.Console;
import descent.ui.WindowLauncher;

/** Starts Descent. It must not extend JavaFX's Application, or the JVM would want JavaFX as modules. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Export draws with AWT, which must never look for a screen: there may be none, or JavaFX has it.
        System.setProperty("java.awt.headless", "true");
        System.exit(DescentCommand.run(args, Console.system(), file -> WindowLauncher.open(file)));
    }
}
