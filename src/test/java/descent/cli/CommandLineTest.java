package descent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JSON here is what programs depend on: a test may gain keys, and never lose or change one. */
class CommandLineTest {
    @TempDir
    Path folder;

    private Path grammar;

    @BeforeEach
    void writeGrammar() throws IOException {
        grammar = Files.writeString(folder.resolve("g.grammar"), "S -> a S | ε\n%input a\n");
    }

    private static String json(String withApostrophes) {
        return withApostrophes.replace('\'', '"');
    }

    @Test
    void analyzeAsJson() {
        assertThat(Shell.run("analyze", grammar, "--json").out())
                .endsWith(json(
                        "'diagnostics':[],'doubtful':false,'start':'S','nonterminals':['S'],'terminals':['a'],'helpers':[],"
                                + "'productions':[{'lhs':'S','rhs':['a','S']},{'lhs':'S','rhs':[]}],'nullable':['S'],'leftRecursive':[],"
                                + "'unreachable':[],'unproductive':[],'first':{'S':['a']},'follow':{'S':['$']},"
                                + "'table':{'S':{'a':[0],'$':[1]}},'conflicts':[],'ll1':true}\n"));
    }

    @Test
    void aDoubtComesBeforeTheVerdict() throws IOException {
        Files.writeString(grammar, "One\nS -> a S | b\nTwo\nS -> c\n");
        assertThat(Shell.run("analyze", grammar).out().lines().limit(2))
                .containsExactly(
                        grammar
                                + ": Doubtful reading. Line 4: A second grammar seems to start here. Only grammar 1 of 2 is"
                                + " read. Say which you mean with a line such as %grammar 2.",
                        "As it is read: LL(1).");
        assertThat(Shell.run("analyze", grammar, "--json").out()).contains(json("'doubtful':true"));
    }

    @Test
    void peopleSeeEpsilonInFirst() {
        assertThat(Shell.run("analyze", grammar).out())
                .contains("LL(1).")
                .containsPattern("S +yes +\\{ a, ε } +\\{ \\$ }");
    }

    @Test
    void oneBadFileDoesNotStopTheRest() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad"), "S -> a\nT -> \"b");
        Shell shell = Shell.run("analyze", bad, folder.resolve("absent"), grammar, "--json");
        assertThat(shell.status()).isEqualTo(2);
        assertThat(shell.out().lines())
                .hasSize(3)
                .first()
                .asString()
                .contains(json("'severity':'error','line':2,'column':6"));
        assertThat(shell.err())
                .startsWith(bad + ":2:6: error: This quote is not closed")
                .contains("no such file");
    }

    @Test
    void parseAsJson() {
        assertThat(Shell.run("parse", grammar, "--json", "--show", "tokens,steps,pda,tree,derivation")
                        .out())
                .isEqualTo(json("{'outcome':'accepted','errors':[],'tokens':[{'type':'a','text':'a'}],"
                        + "'steps':[{'kind':'call','symbol':'S'},{'kind':'peek','symbol':'a','distance':1},{'kind':'expect','symbol':'a'},"
                        + "{'kind':'call','symbol':'S'},{'kind':'peek','symbol':'$','distance':1},{'kind':'return','symbol':'S'},"
                        + "{'kind':'return','symbol':'S'},{'kind':'expect','symbol':'$'}],"
                        + "'pda':[{'stack':['S','$'],'position':0,'action':'S -> a S'},{'stack':['a','S','$'],'position':0,'action':'match'},"
                        + "{'stack':['S','$'],'position':1,'action':'S -> ε'},{'stack':['$'],'position':1,'action':'accept'}],"
                        + "'tree':{'symbol':'S','children':[{'symbol':'a','text':'a'},{'symbol':'S','children':[]}]},"
                        + "'derivation':[['S'],['a','S'],['a']]}\n"));
    }

    @Test
    void aSyntaxErrorHasItsPlaceInTheInputFile() throws IOException {
        Path inputs = Files.writeString(folder.resolve("inputs"), "a\r\n\r\na @\r\n");
        Shell shell = Shell.run("parse", grammar, "--each-line", inputs);
        assertThat(shell.status()).isEqualTo(1);
        assertThat(shell.out()).isEqualTo("accepted: a\naccepted: \nrejected: a @\n");
        assertThat(shell.err())
                .isEqualTo(
                        inputs
                                + ":3:3: error: expected a or the end of the input, but found “@”, which no token rule matches\n");
    }

    @Test
    void aDeepTreeIsWrittenWithoutRecursion() {
        assertThat(Shell.run("parse", grammar, "--json", "--show", "tree", "--input", "a".repeat(30_000))
                        .out())
                .endsWith("]}".repeat(30_001) + "}\n");
    }

    @Test
    void severalStepsBecomeNumberedFiles() {
        assertThat(Shell.run("export", grammar, "--steps", "2-3", "--output", folder.resolve("s.png"))
                        .status())
                .isZero();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("g.grammar", "s-001.png", "s-002.png");
    }

    @Test
    void badUsageIsAMessageAndStatusTwo() {
        assertThat(Shell.run("export", grammar, "--steps", "99", "--output", folder.resolve("s.png")))
                .satisfies(shell -> {
                    assertThat(shell.status()).isEqualTo(2);
                    assertThat(shell.err()).contains("There is no step 99: this run has 8 steps.");
                });
        assertThat(Shell.run("parse", grammar, "--show", "nonsense").status()).isEqualTo(2);
        assertThat(Shell.run("analyse").err()).contains("no such file or command");
        assertThat(Shell.run().err()).isEqualTo("descent: error: there is no display.\n");
    }
}
