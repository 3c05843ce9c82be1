package descent.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativeCodeTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "Windows 11, amd64, win",
        "Linux, amd64, linux",
        "Linux, aarch64, linux-aarch64",
        "Mac OS X, x86_64, mac",
        "Mac OS X, aarch64, mac-aarch64"
    })
    void eachSystemGetsItsOwnLibrariesAndTheBuildPacksThem(String name, String processor, String system)
            throws IOException {
        assertThat(NativeCode.folderFor(name, processor)).contains(system);
        assertThat(Path.of("pom.xml")).content().contains("<outputDirectory>${descent.native}/" + system + "<");
        Path unpacked = NativeCode.unpack(jar(), system, folder.resolve("cache"));
        assertThat(unpacked.toFile().list()).containsExactly("glass");
        assertThat(unpacked.resolve("glass")).hasContent("for " + system);
    }

    @ParameterizedTest
    @CsvSource({"Windows 11, aarch64", "Windows 10, x86", "Linux, riscv64", "Linux, arm", "FreeBSD, amd64"})
    void anyOtherIsToldWhatIsNeeded(String name, String processor) {
        assertThat(NativeCode.folderFor(name, processor)).isEmpty();
        assertThat(NativeCode.whatIsNeeded(name, processor)).contains("x64", name + " on " + processor);
    }

    @Test
    void aLibraryThatWasCutShortIsUnpackedAgain() throws IOException {
        Path library = NativeCode.unpack(jar(), "mac", folder).resolve("glass");
        Files.writeString(library, "for");
        NativeCode.unpack(jar(), "mac", folder);
        assertThat(library).hasContent("for mac");
    }

    @Test
    void withNoCacheTheyGoToATemporaryFolder() throws IOException {
        Path noFolder = Files.createFile(folder.resolve("file"));
        assertThat(NativeCode.unpack(jar(), "win", noFolder).resolve("glass")).hasContent("for win");
    }

    private Path jar() throws IOException {
        Path jar = folder.resolve("descent.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String system : List.of("win", "linux", "linux-aarch64", "mac", "mac-aarch64")) {
                zip.putNextEntry(new ZipEntry("descent/native/" + system + "/"));
                zip.putNextEntry(new ZipEntry("descent/native/" + system + "/glass"));
                zip.write(("for " + system).getBytes(StandardCharsets.UTF_8));
            }
        }
        return jar;
    }
}
