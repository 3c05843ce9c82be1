package descent;

import descent.cli.DescentCommand;
import descent.cli.console.Console;
import descent.cli.console.ExitStatus;
import descent.start.StartDialog;
import descent.system.Arguments;
import descent.system.ClassArchive;
import descent.system.NativeCode;
import descent.ui.WindowLauncher;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Starts Descent. It must not extend JavaFX's Application, or the JVM would want JavaFX as modules. */
public final class Main {
    private static final String REHEARSAL = "descent.Rehearsal";
    private static final String WITHOUT_WINDOW =
            "\nThe commands analyze, parse and export work without a window: see 'descent --help'.";

    private Main() {}

    public static void main(String[] args) {
        // Export draws with AWT, which must never look for a screen: there may be none, or JavaFX has it.
        System.setProperty("java.awt.headless", "true");
        String[] typed = Arguments.asTyped(args).toArray(new String[0]);
        if (DescentCommand.isForWindow(typed)) {
            ClassArchive.WINDOW.renewAtExit(REHEARSAL);
            Optional<String> trouble =
                    openWindow(typed.length == 0 ? Optional.empty() : Optional.of(Path.of(typed[0])));
            if (trouble.isPresent()) {
                Console.system().complain("descent: error: " + trouble.get());
                StartDialog.showUnlessInTerminal(trouble.get().substring(0, 1).toUpperCase(Locale.ROOT)
                        + trouble.get().substring(1));
            }
            System.exit(trouble.isPresent() ? ExitStatus.BAD_USAGE : ExitStatus.DONE);
        }
        ClassArchive.COMMANDS.renewAtExit(REHEARSAL);
        System.exit(DescentCommand.run(typed, Console.system(), Main::openWindow));
    }

    /** JavaFX is not touched before its libraries are there. */
    private static Optional<String> openWindow(Optional<Path> file) {
        Optional<String> trouble = NativeCode.install();
        trouble = trouble.isPresent() ? trouble : WindowLauncher.open(file);
        return trouble.map(cause -> cause + WITHOUT_WINDOW);
    }
}
