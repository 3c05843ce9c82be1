package descent.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import descent.Oracle;
import descent.Programs;
import descent.grammar.Policy;
import descent.notation.Gallery;
import descent.parser.Outcome;
import descent.parser.Program;
import descent.source.Refusal;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratorTest {
    private static final List<String> STRINGS =
            Oracle.strings(4).stream().map(words -> String.join(" ", words)).toList();

    @TempDir
    Path folder;

    private void assertAgrees(Program program, List<String> inputs) throws Exception {
        Path classes = Files.createTempDirectory(folder, "parser");
        String source = Generator.source(program, Target.JAVA, true);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                classes.toString(),
                                Files.writeString(classes.resolve("Parser.java"), source)
                                        .toString()))
                .as(source)
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            var constructor = loader.loadClass("Parser").getDeclaredConstructor(String.class);
            var entry = loader.loadClass("Parser").getDeclaredMethod("parse_input");
            constructor.setAccessible(true);
            entry.setAccessible(true);
            for (String input : inputs) {
                String verdict = "accepted";
                try {
                    entry.invoke(constructor.newInstance(input));
                } catch (InvocationTargetException thrown) {
                    verdict = thrown.getCause().getClass().getSimpleName();
                }
                assertThat(verdict)
                        .as("%s on %s", source, input)
                        .isEqualTo(program.run(input).outcome() == Outcome.ACCEPTED ? "accepted" : "SyntaxError");
            }
        }
    }

    @Test
    void generatedJavaAgreesWithTheEngineOnRandomGrammars() throws Exception {
        for (int seed = 0; seed < 15; seed++) {
            Oracle oracle = Oracle.random(
                    seed * 7919L,
                    o -> o.leftRecursive().isEmpty()
                            && !o.isLl1()
                            && o.sentences(4).size() > 3);
            assertAgrees(Programs.of(oracle.text()).with(Policy.USUAL.looking(1 + seed % 3)), STRINGS);
        }
    }

    @Test
    void andOnRealTokensEbnfAndAwkwardNames() throws Exception {
        for (String name : List.of("json.grammar", "tiny-language.grammar", "script.grammar")) {
            Gallery.Entry lesson = Gallery.entry(name);
            assertAgrees(new Program(lesson.lesson()), lesson.lesson().inputs());
        }
        assertAgrees(
                Programs.of(
                        "%token EQ /=|==/\nif-stmt -> class E' input EQ | \"\\\\u\" Имя\nclass -> a+ { b | c }\nE' -> \"*/\"?\ninput -> ε\nИмя -> \"я\""),
                List.of("a a b */ ==", "a = =", "\\u я", "b"));
    }

    @Test
    void andOnLazyCommentsAndKeywordsInAnyCase() throws Exception {
        assertAgrees(
                Programs.of("%keywords any-case\n%skip /(?s)\\/\\*.*?\\*\\//\nS -> \"let\" id \"=\" NUM"),
                List.of("LET /* a\n */ x /* b */ = 1", "Let num = 1", "let /* a */ x /* b */ x = 1", "let LET = 1"));
    }

    @Test
    void pythonHasTheShapeOfTheCodePane() throws Refusal {
        assertThat(Generator.source(Programs.of("E' -> a { \",\" a } | ε"), Target.PYTHON, false))
                .contains("""
                def parse_E_prime():
                    if peek(1) in ["a"]:
                        # E' -> a E'_loop
                        expect("a")
                        while peek(1) in [","]:
                """);
    }

    @Test
    void leftRecursionIsRefusedWithTheRemedy() {
        assertThatThrownBy(() -> Generator.source(Programs.of("S -> S a | b"), Target.JAVA, false))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("--apply left-recursion");
    }
}
