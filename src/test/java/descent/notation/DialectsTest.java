package descent.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import descent.Oracle;
import descent.Parsers;
import descent.Rounds;
import descent.analysis.Analysis;
import descent.diagnosis.GrammarDiagnosis;
import descent.grammar.Lesson;
import descent.notation.remarks.Reading;
import descent.notation.tools.ToolFormatsTest;
import descent.notation.writing.JflapWriter;
import descent.notation.writing.Tidy;
import descent.parser.ParserDefinition;
import descent.source.Diagnostic;
import descent.source.QuickFix;
import descent.source.RefusalException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class DialectsTest {
    private static final Map<String, UnaryOperator<String>> DIALECTS = Map.ofEntries(
            Map.entry("compact", text -> text.replace(" ", "")),
            Map.entry(
                    "angles",
                    text -> text.replaceAll("[A-Z]", "<$0>")
                            .replace("->", "::=")
                            .replace("ε", "<empty>")),
            Map.entry(
                    "colons",
                    text -> text.replace("->", ":").replace("\n", " ;\n").replace("ε", "")),
            Map.entry(
                    "Wirth",
                    text -> text.replaceAll("[a-z]", "\"$0\"")
                            .replace("->", "=")
                            .replace("\n", " .\n")
                            .replace("ε", "\"\"")),
            Map.entry(
                    "ISO",
                    text -> text.replaceAll("(?<=[A-Za-z]) (?=[A-Za-z])", " , ")
                            .replaceAll("[a-z]", "'$0'")
                            .replace("->", "=")
                            .replace("\n", " ;\n")
                            .replace("ε", "")),
            Map.entry(
                    "Grammophone",
                    text -> "# from the book\n" + text.replace(" ε", "").replace("\n", " .\n")),
            Map.entry(
                    "numbered",
                    text -> "Exercise 2\n\n"
                            + text.replaceAll("(?m)^(?=.)", "(1) ").replace("ε", "lambda")),
            Map.entry(
                    "pasted",
                    text -> text.replace("->", "\uF0AE")
                            .replace(" ", "\u00A0")
                            .replace("|", "｜")
                            .replace("ε", "\uF065")),
            Map.entry(
                    "LaTeX",
                    text -> "\\begin{align*}\n"
                            + text.replace("->", "&\\to")
                                    .replace("|", "\\mid")
                                    .replace("ε", "\\varepsilon")
                                    .replace("\n", " \\\\\n")
                            + "\\end{align*}\n"),
            Map.entry(
                    "Markdown",
                    text -> text.replaceAll("[a-z]", "`$0`")
                            .replaceAll("(?m)^(?=.)", "- ")
                            .replace("->", "&rarr;")
                            .replace("|", "\\|")),
            Map.entry(
                    "yacc",
                    text -> "%%\n"
                            + text.replaceAll("[a-z]", "'$0'")
                                    .replace("->", ":")
                                    .replace("ε", "%empty")
                                    .replace("\n", " { go(); } ;\n")));

    @Test
    void aRandomGrammarReadsBackFromEveryDialect() throws RefusalException {
        for (int seed = 0; seed < 150; seed++) {
            Oracle oracle = Oracle.random(seed, any -> true);
            String plain = oracle.text();
            Lesson lesson = Parsers.of(plain).lesson();
            String wanted = productions(plain);
            // One rule with no nonterminal on its right, or a sign after it, gives no evidence of its dialect.
            if (lesson.grammar().nonterminals().size() < 3
                    || !new Analysis(lesson.grammar()).unreachable().isEmpty()
                    || !plain.matches("(?s).*(\\w [A-Z]|[A-Z] \\w).*")) {
                continue;
            }
            for (Map.Entry<String, UnaryOperator<String>> dialect : DIALECTS.entrySet()) {
                String text = dialect.getValue().apply(plain);
                assertThat(productions(text).replaceAll("<([A-Z])>", "$1"))
                        .as(text)
                        .isEqualTo(wanted);
                String tidied = Tidy.of(text);
                assertThat(LessonReader.read(tidied).isForeign()).as(tidied).isFalse();
                assertThat(productions(tidied)).as(tidied).isEqualTo(productions(text));
            }
            assertThat(productions(JflapWriter.of(lesson).xml()).split("; "))
                    .containsExactlyInAnyOrder(wanted.split("; "));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '\f', textBlock = """
            E->TE'¶E'->+TE'|#¶T->(E)|id ==> E -> T E'; E' -> + T E'; E' -> ε; T -> ( E ); T -> id
            S->SS+|SS*|a ==> S -> S S +; S -> S S *; S -> a
            E->E-T|T¶T->num ==> E -> E - T; E -> T; T -> num
            S->ifEthenS|a¶E->b ==> S -> if E then S; S -> a; E -> b
            S -> PLUS | MINUS ==> S -> PLUS; S -> MINUS
            S -> ab | ba ==> S -> ab; S -> ba
            G = { S → aSb, S → ε } ==> S -> a S b; S -> ε
            A -> b B. B -> c | . ==> A -> b B; B -> c; B -> ε
            S -> print id ; ==> S -> print id ;
            L -> S ; L | S ;¶S -> a ; ==> L -> S ; L; L -> S ;; S -> a ;
            op -> + | - | ^ ==> op -> +; op -> -; op -> ^
            S -> d | e ==> S -> d; S -> e
            S -> ε | . ==> S -> ε; S -> .
            S -> a S | e ==> S -> a S; S -> ε
            v -> true | null¶v -> x | null ==> v -> true; v -> null; v -> x; v -> null
            E’ –> “+” E’ | ‘’ ==> E' -> + E'; E' -> ε
            S -> "–" x ==> S -> – x
            𝑆 → 𝑎 𝑆 ∣ 𝜀 ==> S -> a S; S -> ε
            $\\langle e \\rangle \\to \\texttt{id} \\mid \\langle e \\rangle E^{\\prime}$ ==> <e> -> id; <e> -> <e> E'
            ```¶*list* → **[** *list* **]** | `;`¶``` ==> list -> [ list ]; list -> ;
            Terminals: a b¶Grammar:¶S : a S¶S : b ==> S -> a S; S -> b
            Name: A student¶S -> a¶S => a ==> S -> a
            sum¶  : sum '+' n¶  | n¶  ; ==> sum -> sum + n; sum -> n
            list:¶  item¶  list item ==> list -> item; list -> list item
            S -> a |¶b c ==> S -> a; S -> b c
            1. S -> a¶2.   | b¶3. S -> c ==> S -> a; S -> b; S -> c
            S -> a  (1)¶S -> b  (2) ==> S -> a; S -> b
            S -> f (1) ==> S -> f ( 1 )
            P={1. S->bA¶2. A->a|Ø} ==> S -> b A; A -> a; A -> ε
            symboles: S,A¶départ: S¶S: aA¶A: b ==> S -> a A; A -> b
            $$\\begin{aligned} S &\\to a\\, S{'} \\\\ S' &\\to b \\end{aligned}$$ ==> S -> a S'; S' -> b
            d -> 0 | 1 | ... | 4 ==> d -> 0; d -> 1; d -> 2; d -> 3; d -> 4
            d = "a".."c" . ==> d -> a; d -> b; d -> c
            (* ISO *)¶two words = "a", one ;¶one = "b", two words | ; ==> two_words -> a one; one -> b two_words; one -> ε
            S -> a /* one¶two */ | /* empty */ ==> S -> a; S -> ε
            S -> NUM S | NUM¶NUM -> [0-9]+ ==> S -> NUM S; S -> NUM
            """)
    void readsAsTheAuthorMeant(String text, String wanted) throws RefusalException {
        assertThat(productions(text.replace('¶', '\n'))).isEqualTo(wanted);
        assertThat(productions(Tidy.of(text.replace('¶', '\n')))).isEqualTo(wanted);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            S -> a S | # ==> # is read as ε ==> S -> a S; S -> #
            S->aSb|c ==> aSb is read as a S b ==> S -> aSb; S -> c
            S -> a A ;¶A -> b ; ==> ; is read as the end of a rule ==> S -> a A ;; A -> b ;
            S -> print id ; ==> ; is read as a terminal ==> S -> print id
            S -> a¶b ==> 1 line skipped ==> S -> a b
            S -> x – y ==> Pasted characters ==> S -> x – y
            S -> { b } ==> { and } are read as terminals ==> S -> S_loop; S_loop -> b S_loop; S_loop -> ε
            S -> a $ ==> $ is read as the end of input ==> S -> a "$"
            S ->¶ | a ==> decoration ==> S -> ε; S -> a
            c -> /* text */ ==> start of a comment ==> c -> /* text */
            S - a A¶A - b ==> If - is the arrow ==> S -> a A; A -> b
            S -> a T¶T > b ==> arrow is not -> ==> S -> a T; T -> b
            Rest -> + Trem | Trem¶Term -> a ==> Did you mean Term? ==> Rest -> + Term; Rest -> Term; Term -> a
            S -> Aa | b A c¶A -> a A ==> Did you mean A a? ==> S -> A a; S -> b A c; A -> a A
            S -> a S | epslion ==> Did you mean ε? ==> S -> a S; S -> ε
            S -> a | b | a ==> has this alternative already ==> S -> a; S -> b
            R -> R | R | a ==> has this alternative already ==> R -> R | R; R -> a
            %token P "+"¶S -> a "+" ==> P can never match ==> S -> a P
            %token W /[a-z]+/¶%token IF "if"¶S -> IF W ==> IF can never match: W ==> S -> IF W
            A -> a¶S -> A b ==> only S reaches every rule ==> A -> a; S -> A b
            S -> A¶A -> a¶Second¶S -> b ==> A second grammar ==> S -> A; A -> a
            """)
    void aGuessOrSlipIsStatedAndOneClickSettlesIt(String written, String statement, String afterwards) {
        String text = written.replace('¶', '\n');
        Diagnostic stated = LessonReader.read(text).diagnostics().stream()
                .filter(diagnostic -> diagnostic.message().contains(statement))
                .findFirst()
                .orElseThrow();
        String fixed = ((QuickFix.Edit) stated.fixes().get(0)).applyTo(text);
        assertThat(productions(fixed)).isEqualTo(afterwards);
        assertThat(LessonReader.read(fixed).diagnostics())
                .noneMatch(left -> left.message().contains(statement));
    }

    @Test
    void mutatedDialectsNeverThrowAndTheirFixesApply() {
        Random random = new Random(11);
        List<String> samples =
                new ArrayList<>(List.of(ToolFormatsTest.ANTLR, ToolFormatsTest.YACC, ToolFormatsTest.JFLAP));
        DIALECTS.keySet().stream()
                .sorted()
                .forEach(name -> samples.add(DIALECTS.get(name).apply("S -> a S B | ε\nB -> b | B c\n")));
        List<String> noise = List.of("()[]{}|*+?\"'/\\%<>$ε→=:;.,#\n\r \t\u00a0`&~-’“1S".split(""));
        for (int round = 0; round < Rounds.of(180); round++) {
            StringBuilder mutant = new StringBuilder(round % 10 == 0 ? " " : samples.get(round % samples.size()));
            for (int edits = 1 + random.nextInt(round % 10 == 0 ? 30 : 5); edits > 0; edits--) {
                int at = random.nextInt(mutant.length());
                mutant.replace(
                        at,
                        Math.min(mutant.length(), at + random.nextInt(round % 10 == 0 ? 1 : 4)),
                        noise.get(random.nextInt(noise.size())));
            }
            String text = mutant.toString();
            assertThatCode(() -> {
                        Reading reading = LessonReader.read(text);
                        reading.highlights()
                                .forEach(highlight -> highlight.span().of(text));
                        for (Diagnostic diagnostic : reading.diagnostics()) {
                            diagnostic.span().of(text);
                            diagnostic.fixes().forEach(fix -> ((QuickFix.Edit) fix).applyTo(text));
                        }
                        assertThat(reading.lesson().isEmpty())
                                .isEqualTo(reading.diagnostics().stream().anyMatch(Diagnostic::isError));
                        if (reading.lesson().isPresent()) {
                            new GrammarDiagnosis(new ParserDefinition(
                                            reading.lesson().get()))
                                    .problems();
                            tidyOrRefuse(text);
                        }
                    })
                    .as(text)
                    .doesNotThrowAnyException();
        }
    }

    private static void tidyOrRefuse(String text) {
        try {
            assertThat(productions(Tidy.of(text))).isEqualTo(productions(text));
        } catch (RefusalException refusal) {
            assertThat(refusal).hasMessageContaining("left as it is");
        }
    }

    public static String productions(String text) {
        return Parsers.of(text).lesson().grammar().productions().stream()
                .map(Object::toString)
                .collect(Collectors.joining("; "));
    }
}
