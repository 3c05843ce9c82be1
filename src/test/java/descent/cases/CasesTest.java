package descent.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import descent.cli.Shell;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs every case in {@code src/test/resources/cases}, each in a folder of its own. The format is in docs/testing.md. */
class CasesTest {
    private static final Path CASES = Path.of("src/test/resources/cases");

    @TempDir
    Path folders;

    @TestFactory
    List<DynamicNode> cases() throws IOException {
        List<DynamicNode> files = new ArrayList<>();
        try (Stream<Path> all = Files.list(CASES)) {
            for (Path file : all.sorted().toList()) {
                files.add(dynamicContainer(
                        file.getFileName().toString(),
                        Case.parse(file.toString(), Files.readString(file)).stream()
                                .map(one -> dynamicTest(
                                        one.title(), () -> run(one, Files.createTempDirectory(folders, "case"))))));
            }
        }
        return files;
    }

    static void run(Case one, Path folder) throws IOException {
        for (Case.Section section : one.sections()) {
            switch (section.kind()) {
                case GIVEN_FILE -> {
                    Path file = folder.resolve(section.heading());
                    Files.createDirectories(file.getParent());
                    Files.writeString(file, section.text());
                }
                case COMMAND -> runCommand(section, folder);
                case WRITTEN_FILE -> {
                    Path written = folder.resolve(section.heading());
                    assertThat(written).as(section.place()).isNotEmptyFile();
                    if (!section.lines().isEmpty()) {
                        new ExpectedText(section.lines())
                                .check(
                                        section.place(),
                                        portable(Files.readString(written).replace("\r\n", "\n"), folder));
                    }
                }
            }
        }
    }

    private static void runCommand(Case.Section command, Path folder) throws IOException {
        List<String> words = command.words();
        int redirect = words.indexOf(">");
        Shell shell = Shell.run(words.subList(0, redirect < 0 ? words.size() : redirect).stream()
                .map(word -> word.startsWith("./") ? folder.resolve(word.substring(2)) : word)
                .toArray());
        if (redirect >= 0) {
            Files.writeString(folder.resolve(words.get(redirect + 1)), shell.out());
        }
        new ExpectedOutput(command.lines())
                .check(
                        command.place(),
                        new Shell(
                                shell.status(),
                                redirect < 0 ? portable(shell.out(), folder) : "",
                                portable(shell.err(), folder)));
    }

    /** With the case's folder left out of every path, also where JSON has doubled its backslashes. */
    private static String portable(String text, Path folder) {
        String prefix = folder + File.separator;
        return text.replace(prefix, "").replace(prefix.replace("\\", "\\\\"), "");
    }
}
