package descent.cli.options;

import descent.source.TextFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Reads the files that a command names, in the encoding that the user gives or else the one that they seem to have. */
public final class EncodingOption {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The files' encoding, such as windows-1251. The default is to detect it.")
    private @Nullable Charset charset;

    TextFile read(Path file) throws IOException {
        return TextFile.read(file, Optional.ofNullable(charset));
    }

    static Optional<String> guess(TextFile file) {
        return file.guess().map(guess -> guess + " To choose another encoding, give --encoding.");
    }
}
