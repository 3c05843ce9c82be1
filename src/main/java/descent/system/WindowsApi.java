package descent.system;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The few calls of Windows that Java does not offer. A computer that forbids unpacked libraries has none of them. */
final class WindowsApi {
    private WindowsApi() {}

    /** With the program's name first, and every character as it was typed. */
    static Optional<List<String>> commandLine() {
        try {
            IntByReference count = new IntByReference();
            Pointer line = kernel("GetCommandLineW").invokePointer(new Object[0]);
            Pointer words =
                    Function.getFunction("shell32", "CommandLineToArgvW").invokePointer(new Object[] {line, count});
            return Optional.of(List.of(words.getWideStringArray(0, count.getValue())));
        } catch (LinkageError forbidden) {
            return Optional.empty();
        }
    }

    /** The console that standard output or standard error goes to, unless that is redirected. */
    static Optional<Pointer> console(boolean isError) {
        try {
            Pointer handle = kernel("GetStdHandle").invokePointer(new Object[] {isError ? -12 : -11});
            return kernel("GetConsoleMode").invokeInt(new Object[] {handle, new IntByReference()}) != 0
                    ? Optional.of(handle)
                    : Optional.empty();
        } catch (LinkageError forbidden) {
            return Optional.empty();
        }
    }

    /** Says how many characters were written. */
    static int write(Pointer console, char[] text) throws IOException {
        IntByReference written = new IntByReference();
        if (kernel("WriteConsoleW").invokeInt(new Object[] {console, text, text.length, written, null}) == 0
                || written.getValue() == 0) {
            throw new IOException("the console is closed");
        }
        return written.getValue();
    }

    private static Function kernel(String name) {
        return Function.getFunction("kernel32", name);
    }
}
