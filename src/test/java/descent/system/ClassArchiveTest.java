package descent.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassArchiveTest {
    @Test
    void itIsMadeOnceForAJarAndAJavaAndAFailureIsTriedAgainTheNextDay(@TempDir Path folder) throws IOException {
        Instant now = Instant.now();
        Instant later = now.plus(Duration.ofDays(2));
        assertThat(ClassArchive.WINDOW.isCurrent(folder, "this jar", now)).isFalse();

        Files.writeString(folder.resolve("window.stamp"), "this jar");
        assertThat(ClassArchive.WINDOW.isCurrent(folder, "this jar", now)).isTrue();
        assertThat(ClassArchive.WINDOW.isCurrent(folder, "this jar", later)).isFalse();

        Files.createFile(folder.resolve("window.jsa"));
        assertThat(ClassArchive.WINDOW.isCurrent(folder, "this jar", later)).isTrue();
        assertThat(ClassArchive.WINDOW.isCurrent(folder, "a newer jar", now)).isFalse();
        assertThat(ClassArchive.COMMANDS.isCurrent(folder, "this jar", now)).isFalse();
    }
}
