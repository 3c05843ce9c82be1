package descent.source;

import static org.assertj.core.api.Assertions.assertThat;

import descent.system.OperatingSystem;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenFileTest {
    @Test
    void onWindowsAFileThatCannotBeReplacedIsSaidToBeOpen(@TempDir Path folder) throws IOException {
        Path slides = Files.createFile(folder.resolve("slides.pdf"));
        AccessDeniedException refused = new AccessDeniedException(slides.toString());
        assertThat(FileErrors.cause(AtomicWrite.explained(refused, slides, OperatingSystem.WINDOWS)))
                .contains("open in another program", "Close it");
        assertThat(FileErrors.cause(AtomicWrite.explained(refused, slides, OperatingSystem.LINUX)))
                .isEqualTo("permission was denied");
    }
}
