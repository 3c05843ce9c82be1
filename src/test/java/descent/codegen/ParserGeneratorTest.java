package descent.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import descent.Oracle;
import descent.Parsers;
import descent.grammar.Policy;
import descent.notation.BuiltInLessons;
import descent.parser.ParserDefinition;
import descent.parser.engine.ParseRunner;
import descent.parser.trace.Outcome;
import descent.source.RefusalException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParserGeneratorTest {
    private static final List<String> STRINGS =
            Oracle.strings(4).stream().map(words -> String.join(" ", words)).toList();

    @TempDir
    Path folder;

    private void assertAgrees(ParserDefinition parser, List<String> inputs) throws Exception {
        Path classes = Files.createTempDirectory(folder, "parser");
        String source = ParserGenerator.source(parser, TargetLanguage.JAVA, true);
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
                        .isEqualTo(
                                ParseRunner.run(parser, input).outcome() == Outcome.ACCEPTED
                                        ? "accepted"
                                        : "SyntaxError");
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
            assertAgrees(Parsers.of(oracle.text()).with(Policy.USUAL.looking(1 + seed % 3)), STRINGS);
        }
    }

    @Test
    void andOnRealTokensEbnfAndAwkwardNames() throws Exception {
        for (String name : List.of("json.grammar", "tiny-language.grammar", "script.grammar")) {
            BuiltInLessons.Entry lesson = BuiltInLessons.entry(name);
            assertAgrees(new ParserDefinition(lesson.lesson()), lesson.lesson().inputs());
        }
        assertAgrees(
                Parsers.of(
                        "%token EQ /=|==/\nif-stmt -> class E' input EQ | \"\\\\u\" Имя\nclass -> a+ { b | c }\nE' -> \"*/\"?\ninput -> ε\nИмя -> \"я\""),
                List.of("a a b */ ==", "a = =", "\\u я", "b"));
    }

    @Test
    void andOnLazyCommentsAndKeywordsInAnyCase() throws Exception {
        assertAgrees(
                Parsers.of("%keywords any-case\n%skip /(?s)\\/\\*.*?\\*\\//\nS -> \"let\" id \"=\" NUM"),
                List.of("LET /* a\n */ x /* b */ = 1", "Let num = 1", "let /* a */ x /* b */ x = 1", "let LET = 1"));
    }

    @Test
    void pythonHasTheShapeOfTheCodePane() throws RefusalException {
        assertThat(ParserGenerator.source(Parsers.of("E' -> a { \",\" a } | ε"), TargetLanguage.PYTHON, false))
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
        assertThatThrownBy(() -> ParserGenerator.source(Parsers.of("S -> S a | b"), TargetLanguage.JAVA, false))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining("--apply left-recursion");
    }
}
