package descent.notation.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import descent.Oracle;
import descent.notation.LessonReader;
import descent.notation.remarks.Reading;
import descent.source.RefusalException;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SymbolRenameTest {
    /** How one notation writes a grammar. Each has a comment, in which every name stands. */
    private record Notation(String top, String rule, String nonterminal, String terminal, String empty) {
        String write(Oracle grammar, UnaryOperator<String> name) {
            UnaryOperator<String> symbol =
                    old -> (Oracle.LETTERS.contains(old) ? terminal : nonterminal).formatted(name.apply(old));
            return top.replace("START", symbol.apply(grammar.start()))
                    + grammar.rules().stream()
                            .map(written -> rule.formatted(
                                    symbol.apply(written.head()),
                                    written.body().isEmpty()
                                            ? empty
                                            : written.body().stream()
                                                    .map(symbol)
                                                    .collect(Collectors.joining(" "))))
                            .collect(Collectors.joining());
        }
    }

    private static final List<Notation> NOTATIONS = List.of(
            new Notation("// S A B C a b c\n%start START\n%input a b\n%skip /S|A|a#/\n", "%s -> %s\n", "%s", "%s", "ε"),
            new Notation("// S <A> \"a\"\n", "%s ::= %s\n", "<%s>", "\"%s\"", "\"\""),
            new Notation("(* S A B C \"a\" *)\n", "%s = %s ;\n", "%s", "'%s'", "ε"),
            new Notation(
                    "/* S A B 'a' */\n%start START\n%type <S> START\n%%\n",
                    "%s : %s { S(A, a); } ;\n", "%s", "'%s'", ""));

    private static String rename(String text, String at, String name) throws RefusalException {
        Reading reading = LessonReader.read(text);
        SymbolIndex index = new SymbolIndex(text, reading.highlights(), reading.lesson());
        return new SymbolRename(
                        index, index.mentionAt(text.indexOf(at)).orElseThrow().symbol())
                .to(name)
                .edit()
                .applyTo(text);
    }

    @Property(tries = 120, seed = "1")
    void aRenamedTextIsTheOneThatWouldHaveBeenWrittenWithTheNewName(@ForAll long seed) throws RefusalException {
        Random random = new Random(seed);
        Oracle grammar = Oracle.random(seed, Oracle::isReduced);
        Notation notation = NOTATIONS.get(random.nextInt(NOTATIONS.size()));
        String text = notation.write(grammar, name -> name);
        Reading reading = LessonReader.read(text);
        SymbolIndex index = new SymbolIndex(text, reading.highlights(), reading.lesson());
        List<SymbolIndex.Mention> mentions = index.mentions().toList();
        SymbolRename rename = new SymbolRename(
                index, mentions.get(random.nextInt(mentions.size())).symbol());
        String fresh = Oracle.LETTERS.contains(rename.oldName()) ? "z" : "Zed";
        assertThat(rename.to(fresh).edit().applyTo(text))
                .isEqualTo(notation.write(grammar, name -> name.equals(rename.oldName()) ? fresh : name));
    }

    @Test
    void directivesFollowWhileLiteralsPatternsAndLongerNamesDoNot() throws RefusalException {
        String lesson = """
                %1$s -> %1$s %2$s %1$s | "-" %1$s %%prec %3$s | E' | "E" // E OP
                E' -> OPS
                %%start %1$s
                %%token %2$s /OP|E/
                %%left %2$s
                %%right %3$s
                %%error "E lacks OP" %1$s -> %2$s %1$s
                %%note E and OP
                """;
        String text = lesson.formatted("E", "OP", "SIGN");
        assertThat(rename(text, "E ->", "Sum")).isEqualTo(lesson.formatted("Sum", "OP", "SIGN"));
        assertThat(rename(text, "OP", "ADD")).isEqualTo(lesson.formatted("E", "ADD", "SIGN"));
        assertThat(rename(text, "SIGN", "NEG")).isEqualTo(lesson.formatted("E", "OP", "NEG"));
    }

    @Test
    void anAntlrTokenIsRenamedInOtherTokensToo() throws RefusalException {
        String grammar = "grammar G;\ns : %1$s | REAL | 'INT!' ;\nREAL : %1$s '.' %1$s ;\n%1$s : [0-9]+ ; // INT\n";
        assertThat(rename(grammar.formatted("INT"), "INT", "WHOLE")).isEqualTo(grammar.formatted("WHOLE"));
    }

    @Test
    void anAntlrRuleIsRenamedAlthoughALevelIsNamedAfterIt() throws RefusalException {
        String grammar = "grammar G;\n%1$s : '-' %1$s | %1$s '-' %1$s | 'n' ;\n";
        assertThat(rename(grammar.formatted("exp"), "exp", "sum")).isEqualTo(grammar.formatted("sum"));
    }

    @Test
    void aNameGetsTheQuotesOrBracketsThatItNeeds() throws RefusalException {
        assertThat(rename("S -> a S | b\n", "a", "|")).isEqualTo("S -> \"|\" S | b\n");
        assertThat(rename("S -> a S | b\n", "S", "<a list>")).isEqualTo("<a list> -> a <a list> | b\n");
        assertThat(rename("S -> \"a\" S | \"b\"\n", "\"a", "x\"y")).isEqualTo("S -> \"x\\\"y\" S | \"b\"\n");
    }

    @Test
    void aCustomaryMeaningIsKeptByATokenLine() throws RefusalException {
        assertThat(rename("S -> a PLUS a\n", "PLUS", "ADD")).isEqualTo("S -> a ADD a\n%token ADD \"+\"\n");
        assertThat(rename("S -> NUM\n", "NUM", "number")).isEqualTo("S -> number\n");
        // As a %token line, the pattern for names would take "if" from IF.
        assertThatThrownBy(() -> rename("S -> IF ID\n", "ID", "NAME")).hasMessageContaining("meaning from its name");
    }

    @Test
    void whatWouldChangeTheGrammarIsRefused() {
        String text = "S -> a T | b\nT -> c\n";
        assertThatThrownBy(() -> rename(text, "T", "S")).hasMessageContaining("nonterminal called S already");
        assertThatThrownBy(() -> rename(text, "T", "a")).hasMessageContaining("terminal called a already");
        for (String name : List.of("ε", "x | y", "x // y", "")) {
            assertThatThrownBy(() -> rename(text, "T", name)).isInstanceOf(RefusalException.class);
        }
        assertThatThrownBy(() -> rename("S -> \"a\n", "S", "T")).hasMessageContaining("has errors");
    }

    @Test
    void aNodesNameFollowsItsAlternative() throws RefusalException {
        assertThat(rename("S -> id = V\nV -> num\n%node set S -> id = V\n", "V", "W"))
                .isEqualTo("S -> id = W\nW -> num\n%node set S -> id = W\n");
    }
}
