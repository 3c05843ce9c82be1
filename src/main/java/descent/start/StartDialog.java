package descent.start;

import java.awt.AWTError;
import java.awt.HeadlessException;
import javax.swing.JOptionPane;

/** Tells someone who started Descent by a double click why there is no window. It uses Swing, since JavaFX is what failed. */
public final class StartDialog {
    private StartDialog() {}

    @SuppressWarnings("SystemConsoleNull") // The replacement, isTerminal, is not in Java 8.
    public static void showUnlessInTerminal(String message) {
        if (System.console() == null) {
            System.clearProperty("java.awt.headless");
            try {
                JOptionPane.showMessageDialog(null, message, "Descent cannot start", JOptionPane.ERROR_MESSAGE);
            } catch (HeadlessException | AWTError | LinkageError noScreen) {
                // The message is on standard error too.
            }
        }
    }
}
