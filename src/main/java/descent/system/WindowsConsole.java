package descent.system;

import com.sun.jna.Pointer;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Optional;

/** Writes to a Windows console in its own characters, whatever its code page. */
public final class WindowsConsole extends Writer {
    /** An old console refuses much more at once. */
    private static final int MOST_AT_ONCE = 8000;

    private final Pointer handle;

    private WindowsConsole(Pointer handle) {
        this.handle = handle;
    }

    /** There is none on other systems, nor for a stream that goes to a file or a pipe. */
    public static Optional<Writer> of(FileDescriptor stream) {
        return OperatingSystem.CURRENT == OperatingSystem.WINDOWS
                ? WindowsApi.console(stream.equals(FileDescriptor.err)).map(WindowsConsole::new)
                : Optional.empty();
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        int end = offset + length;
        for (int from = offset; from < end; ) {
            from += WindowsApi.write(handle, Arrays.copyOfRange(text, from, Math.min(end, from + MOST_AT_ONCE)));
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
