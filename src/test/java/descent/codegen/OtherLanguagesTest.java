package descent.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import descent.Parsers;
import descent.grammar.Policy;
import descent.parser.ParserDefinition;
import descent.parser.ast.Ast;
import descent.parser.engine.ParseRunner;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs only where the machine has the tools. */
class OtherLanguagesTest {
    private static final String GRAMMAR = """
            %keywords any-case
            %skip /(?s)\\/\\*.*?\\*\\//
            %token STR /"([^"\\\\]|\\\\.)*"/
            %token HEX /0x[0-9a-f]{2,4}/
            S -> "let" id "=" E { "," id "=" E } [ STR ]
            E -> T { ( "+" | "×" ) T }
            T -> num | HEX | id | "(" E ")"
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"PYTHON, python3", "CPP, g++"})
    void itLexesBuildsAndRecoversAsTheEngineDoes(TargetLanguage target, String tool) throws Exception {
        assumeTrue(Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(bin -> new File(bin, tool).canExecute()));
        ParserDefinition parser =
                Parsers.of(GRAMMAR).with(Policy.USUAL.with(Policy.Style.AST).with(Policy.Recovery.SYNC));
        String file = Files.writeString(
                        folder.resolve(target.fileName()), ParserGenerator.source(parser, target, false))
                .toString();
        List<String> command = List.of(tool, file);
        if (target == TargetLanguage.CPP) {
            command = List.of(folder.resolve("parser").toString());
            assertThat(run(List.of(tool, "-std=c++17", "-Wall", "-Werror", file, "-o", command.get(0)), ""))
                    .isEmpty();
        }

        for (String input : List.of(
                "LET é = (1.5×ö) /* a */ + 0xabc /* b */, b = 2", "let a = 1 \"" + "x\\\"".repeat(20_000) + '"')) {
            assertThat(run(command, input)).isEqualTo(new Ast(ParseRunner.run(parser, input)).text());
        }
        assertThat(run(command, "let é = (1 +)\n, = 0x12345").lines())
                .containsExactly(
                        "1:13: expected \"(\", HEX, id or num, but found \")\"",
                        "2:3: expected id, but found \"=\"",
                        "2:11: expected \"+\", \",\", STR, \"×\" or the end of the input, but found \"5\"");
    }

    private String run(List<String> command, String input) throws IOException {
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectInput(Files.writeString(folder.resolve("input"), input).toFile())
                .start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    }
}
