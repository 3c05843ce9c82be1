package descent;

import static org.assertj.core.api.Assertions.assertThat;

import descent.cli.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs each file in {@code cases}. A file is a grammar, then sections. A section opens with a line such as
 * {@code === parse --show pda < a + b}, where the input follows the sign, and holds lines that the command must print,
 * one after the other. Runs of spaces count as one.
 */
class CasesTest {
    @TempDir
    Path folder;

    @TestFactory
    List<DynamicTest> cases() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
            for (Path file : files.sorted().toList()) {
                String[] sections = Files.readString(file).split("(?m)^=== ", -1);
                Path grammar = Files.writeString(folder.resolve(file.getFileName()), sections[0]);
                Stream.of(sections)
                        .skip(1)
                        .map(section -> section.split("\n", 2))
                        .forEach(section -> tests.add(DynamicTest.dynamicTest(
                                file.getFileName() + ": " + section[0], () -> check(grammar, section[0], section[1]))));
            }
        }
        return tests;
    }

    private static void check(Path grammar, String command, String expected) {
        String[] parts = command.split(" <( |$)", 2);
        List<Object> args = new ArrayList<>(List.of(parts[0].split(" ", -1)));
        args.add(1, grammar);
        if (parts.length > 1) {
            args.addAll(List.of("--input", parts[1]));
        }
        Shell shell = Shell.run(args.toArray());
        assertThat(expected).isNotBlank();
        assertThat(squeezed((shell.err() + shell.out()).replace(grammar + ":", "")))
                .contains(squeezed(expected));
    }

    private static String squeezed(String text) {
        return text.lines()
                .map(line -> line.strip().replaceAll(" +", " "))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n", "\n", "\n"));
    }
}
