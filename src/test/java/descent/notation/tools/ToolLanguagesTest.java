package descent.notation.tools;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Parsers;
import descent.grammar.Policy;
import descent.notation.BuiltInLessons;
import descent.notation.DialectsTest;
import descent.notation.LessonReader;
import descent.notation.own.PrecedenceReaderTest;
import descent.notation.remarks.Reading;
import descent.notation.writing.Tidy;
import descent.parser.ParserDefinition;
import descent.parser.ast.Ast;
import descent.parser.engine.ParseRunner;
import descent.parser.trace.Outcome;
import descent.source.Diagnostic;
import descent.source.RefusalException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Another program's grammar must parse what it parses there, both as it is and once converted. */
class ToolLanguagesTest {
    private static final String COCO = """
            using System.Collections;
            COMPILER Tiny $CN
              /* TOKENS follow the fields. */ List<int> seen = new List<int>();
            IGNORECASE
            CHARACTERS
              letter = 'a'..'z' + "_".
              digit  = "0123456789".
              lf = '\\n'.  control = CHR(0) .. CHR(31).
              inText = ANY - '"' - control.
            TOKENS
              ident  = letter { letter | digit }.
              number = digit { digit } [ "." digit { digit } ].
              text   = '"' { inText } '"'.
              loop   = "while".
            PRAGMAS
              option = '$' letter. (. Set(la.val); .)
            COMMENTS FROM "(*" TO "*)" NESTED
            COMMENTS FROM "--" TO lf
            IGNORE control
            PRODUCTIONS
              Value<out int n> (. n = 0; .) = number | text | ident [ (. n++; .) ] | "number".
              Tiny = "begin" Step<.List<int> all.> { WEAK ";" Step<seen> } SYNC "end" EOF.
              Step<.List<int> all.> = IF (Peek() < 2 && Is(")")) ident ":=" Value<out n>
                | "while" Value<out n> | "note" { ANY } "!".
            END Tiny.
            """;

    private static final String JAVACC = """
            options { STATIC = false; /* IGNORE_CASE = false; */ }
            PARSER_BEGIN(Tiny)
            public class Tiny { char c = '}'; }
            PARSER_END(Tiny)
            TOKEN_MGR_DECLS : { int depth; }
            SKIP : { " " | "\\n" | <"//" (~["\\n"])* "\\n"> | "/*" { depth++; } : NOTE }
            <NOTE> SKIP : { "/*" { depth++; } | "*/" { if (--depth == 0) SwitchTo(DEFAULT); } | <~[]> }
            MORE : { "\\"" : QUOTE }
            <QUOTE> MORE : { <~[]> | "\\\\\\"" }
            <QUOTE> TOKEN : { <TEXT: "\\""> : DEFAULT }
            TOKEN [IGNORE_CASE] : { <PRINT: "print"> }
            TOKEN : { <SEMI: ";"> | <#LETTER: ["a"-"z", "\\u00e0"-"\\u3040"]> | <Value: (["0"-"9"]){1,3}>
                    | <ID: <LETTER> (<LETTER>)*> | <OTHER: ~[]> }
            // Values come first.
            int Value() : { Token t; } { t = <Value> { return 1; } | names[0].text = <ID>.image | <TEXT> | "ID" }
            public List<Node> Start(int a) throws Oops #Root : {} { ( Step() <SEMI> )+ <EOF> { return null; } }
            void Step() #void : {} {
                LOOKAHEAD(2) <ID> "=" n = Value() #Assign(2)
              | try { "print" [ Value() ( "," Value() )* ] | "stop" ( { log("}"); } )? } catch (Oops e) { skip(); }
            }
            """;

    private static final String LARK = """
            // Steps
            ?value: NUMBER -> number
                  | ESCAPED_STRING
                  // or a name
                  | NAME | /#[0-9a-f]{3}/i | "NAME"
            start: step+
            !step.2: "let"i TARGET "=" value ";" | PAIR value~2..3 ";"
                  | "say" [value ("," value)*] ";"
            NAME: ("_" | LETTER) ("_" | LETTER | "0".."9")*
            TARGET: NAME
            PAIR: "pair"
            UNUSED.9: /.+/
            %import common (LETTER, ESCAPED_STRING, WS)
            %import common.INT -> NUMBER
            %import common.C_COMMENT
            %ignore WS
            %ignore C_COMMENT
            %ignore "--" /[^\\n]*/
            """;

    private static final String CUP = """
            import java_cup.runtime.*;
            parser code {: int depth; :};
            terminal PLUS, TIMES, MINUS, UMINUS;
            terminal Integer NUMBER;
            non terminal Integer expr, all;
            precedence left PLUS;
            precedence left TIMES;
            precedence right UMINUS;
            start with all;
            expr ::= expr:a PLUS expr:b {: RESULT = a + b; :} | expr TIMES expr | MINUS expr %prec UMINUS | NUMBER:n ;
            all ::= expr ;
            """;

    private static final String OCAML = """
            %{ open Ast %}
            %token <int> NUM
            %token PLUS EOF
            %left PLUS (* loosest *)
            %start <Ast.e> all
            %%
            all: es = e+; EOF { es }
            e:
              | a = e PLUS b = e { let a' = a in Add (a', b) }
              | NUM { Num $1 }
            """;

    private static List<ParserDefinition> parsers(String text) throws RefusalException {
        String converted = Tidy.of(text);
        assertThat(LessonReader.read(converted).isForeign()).isFalse();
        assertThat(Parsers.of(converted).lesson().grammar().productions())
                .isEqualTo(Parsers.of(text).lesson().grammar().productions());
        return List.of(
                Parsers.of(text),
                new ParserDefinition(Parsers.of(converted).lesson(), Policy.USUAL.with(Policy.Strategy.ADAPTIVE)));
    }

    /** Gives the types of the input's tokens. */
    private static String accepts(String text, String input) throws RefusalException {
        List<ParserDefinition> both = parsers(text);
        assertThat(ParseRunner.run(both.get(1), input).outcome()).isEqualTo(Outcome.ACCEPTED);
        assertThat(types(both.get(0), input)).isEqualTo(types(both.get(1), input));
        return types(both.get(0), input);
    }

    private static void rejects(String text, String... inputs) throws RefusalException {
        ParserDefinition parser = parsers(text).get(1);
        assertThat(inputs).allMatch(input -> ParseRunner.run(parser, input).outcome() == Outcome.REJECTED);
    }

    private static String types(ParserDefinition parser, String input) {
        return parser.lexer().tokens(input).stream()
                .map(token -> token.type().name())
                .collect(Collectors.joining(" "));
    }

    private static String ast(String text, String input) throws RefusalException {
        return new Ast(ParseRunner.run(parsers(text).get(1), input)).text();
    }

    @Test
    void cocoR() throws RefusalException {
        assertThat(accepts(
                        COCO,
                        "BEGIN X1 := 2.5; (* a (* b *) c *) $d While \"t\"; note end ; 1 ! ; y := number End -- z"))
                .isEqualTo("begin ident := number ; while text ; note end ; number ! ; ident := number_WORD end $");
        rejects(COCO, "begin end", "begin note ! ! end", "begin x := 1 (* (* *) *) *) end");
    }

    @Test
    void javaCc() throws RefusalException {
        assertThat(accepts(JAVACC, "é = 12; /* a /* b */ c */ PrInT \"x\\\"\", ID, \"\"; stop; // end"))
                .isEqualTo("ID = Value_TOKEN SEMI PRINT TEXT , ID_WORD , TEXT SEMI stop SEMI $");
        rejects(JAVACC, "STOP;", "x = 1234;", "");
        assertThat(Tidy.of(JAVACC)).contains("// Values come first.\nValue ->");
        accepts(JAVACC.replace("STATIC = false", "IGNORE_CASE = true"), "X = 1; STOP;");
    }

    @Test
    void lark() throws RefusalException {
        assertThat(accepts(LARK, "LET x = #A0f; /* a */ pair 1 \"b\\\"\" NAME; /* c */ say; -- d"))
                .isEqualTo("let NAME = VALUE_PATTERN ; PAIR NUMBER ESCAPED_STRING NAME_WORD ; say ; $");
        rejects(LARK, "SAY;", "pair 1;", "pair 1 2 3 4;");
        accepts("from lark import Lark\nparser = Lark(r'''\n" + LARK + "''')\n", "say 1, 2;");
        assertThat(Tidy.of("start: \"go\"i \"on\"i\n%ignore \" \""))
                .isEqualTo("%keywords any-case\nstart -> \"go\" \"on\"\n");
    }

    @Test
    void cupAndOcamlyacc() throws RefusalException {
        assertThat(ast(CUP, "- 2 * 3 + 4")).isEqualTo("(+ (* (- 2) 3) 4)");
        assertThat(accepts(OCAML, "1 + 2 3")).isEqualTo("NUM PLUS NUM NUM $");
        rejects(OCAML, "+");
    }

    @Test
    void yaccsLevelsAreKeptWithAliasesResolved() throws RefusalException {
        String text = """
                %token NUM
                %token POW "**"
                %left '-'
                %precedence NEG
                %right "**"
                %%
                e : e '-' e | '-' e %prec NEG { $$ = -$2; } | e "**" e | NUM ;
                """;
        assertThat(PrecedenceReaderTest.levels(Parsers.of(Tidy.of(text)).lesson()))
                .containsExactly("LEFT [-]", "RIGHT [NEG]", "RIGHT [POW]");
        assertThat(ast(text, "- 1 ** 2 ** 3 - 4 - 5")).isEqualTo("(- (- (- (** 1 (** 2 3))) 4) 5)");
    }

    @Test
    void antlrsAlternativesBecomeLevels() throws RefusalException {
        String text = """
                grammar E;
                e : e '!' | op=('-'|'~') e | e ('*'|'/') e # Times | e (PLUS|'-') e
                  | <assoc=right> e '?' e ':' e | t | N ;
                t : t '*' | '&' t | 'int' ;
                PLUS : '+' ;
                N : [0-9]+ ;
                """;
        assertThat(PrecedenceReaderTest.levels(Parsers.of(Tidy.of(text)).lesson()))
                .containsExactly(
                        "RIGHT [?]",
                        "LEFT [PLUS, -]",
                        "LEFT [/, E_OPERATOR]",
                        "RIGHT [~, E_PREFIX]",
                        "LEFT [!]",
                        "RIGHT [&]",
                        "LEFT [T_OPERATOR]");
        assertThat(ast(text, "- 1 * 2 / 3 + 4 * 5")).isEqualTo("(+ (/ (* (- 1) 2) 3) (* 4 5))");
    }

    @Test
    void aLiteralIsNotTheTokenOfThatName() throws RefusalException {
        String text = "grammar K; d : 'TEXT' NAME TEXT ; TEXT : '\"' .*? '\"' ; NAME : [a-zA-Z]+ ;";
        assertThat(accepts(text, "TEXT a \"b\"")).isEqualTo("TEXT_WORD NAME TEXT $");
        rejects(text, "\"b\" a \"b\"", "TEXT a TEXT");
        assertThat(DialectsTest.productions("%token x\n%%\ns : 'x' x ;")).isEqualTo("s -> x_WORD x");
        assertThat(DialectsTest.productions("%token T /t+/\ns -> \"T\" T")).isEqualTo("s -> T T");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "C : '//' ~[\\r\\n]* -> skip ;",
                "C : '//' .*? '\\r'? '\\n' -> skip ;",
                "C : '//' .*? ('\\n' | EOF) -> channel(HIDDEN) ;",
                "C : '//' .*? NL -> skip ; fragment NL : '\\r\\n' | '\\n' ;",
                "C : ('//' | '#') ~('\\n'|'\\r')* '\\r'? '\\n' {$channel=HIDDEN;} ;",
                "C : '//' (options {greedy=false;} : .)* '\\n' { skip(); } ;",
                "C : ('/*' .*? '*/' | '//' ~[\\n]*) -> skip ;",
                "C : '/*' (C | .)*? '*/' -> skip ; D : '//' ~'\\n'* -> skip ; W : [ \\n] -> skip ; ANY : . ;"
            })
    void antlrsLineCommentsAreSkipped(String rule) throws RefusalException {
        assertThat(accepts("grammar G; s : 'a'* ;\n" + rule, "a // b\na // c")).isEqualTo("a a $");
    }

    @Test
    void aTokenForAnyOtherCharacterLeavesSkippedSpacesAlone() throws RefusalException {
        assertThat(accepts("grammar G; s : ('a' | OTHER)* ; W : [ \\n] -> skip ; OTHER : . ;", "a @\na"))
                .isEqualTo("a OTHER a $");
    }

    @Test
    void antlrsOwnCommentsAndItsCaseOptionSurviveConversion() throws RefusalException {
        assertThat(Tidy.of("""
                grammar G;
                options { caseInsensitive = true; }
                /* Two
                 * lines */
                s : 'go' ID ; // the start
                ID : [a-z]+ ;
                """)).isEqualTo("""
                %keywords any-case
                // Two
                // lines
                s -> "go" ID  // the start
                %token ID /(?i)[a-z]+/
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            "Start Symbol" = <S>¶<S> ::= a ==> GOLD
            Package p;¶Tokens¶ n = 'n';¶Productions¶ e = {one} n; ==> SableCC
            sum¶  = a:num "+" b:sum { return a + b; }¶  / num ==> PEG.js
            all = { SOI ~ num ~ EOI } ==> pest
            module.exports = grammar({ name: 'x' }); ==> tree-sitter
            %%¶[0-9]+  { return NUM; }¶%% ==> lex, flex
            rule token = parse¶ | '+' { PLUS } ==> ocamllex
            EAdd. Exp ::= Exp "+" Exp1 ;¶coercions Exp 2 ; ==> BNFC
            grammar a.B with org.eclipse.xtext.common.Terminals¶M: x+=ID*; ==> Xtext
            def p_sum(p):¶    'e : e PLUS t' ==> PLY
            %token_type {int}¶e(A) ::= NUM(B). { A = B; } ==> Lemon
            @builtin "number.ne"¶e -> int {% id %} ==> nearley
            \\bnfprod{s}{\\bnfts{a}} ==> LaTeX package
            %start <int> s¶%%¶s: list(A) { 1 } ==> Menhir
            start: list{a}¶%ignore " " ==> A template cannot be carried over
            """)
    void aFormatThatIsNotReadIsNamed(String text, String name) {
        Reading reading = LessonReader.read(text.replace('¶', '\n'));
        assertThat(reading.lesson()).isEmpty();
        assertThat(reading.diagnostics().get(0).message()).contains(name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "COMPILER DESIGN\nPRODUCTIONS\nS = a S | b .",
                "Tokens\na b\nProductions\nS -> a S | b",
                "start : a start | b",
                "?why: a note\nS -> a S | b",
                "Rule. S ::= a S ;\nRule. S ::= b ;",
                "block = { stmt ~ stmt }\nstmt = \"return\" | a / b",
                "non terminals S, A;\nS ::= A\nA ::= a",
                "%title Saved\n?start: a start | b\nstart: b",
                "S -> a\n%input def p_a(p):"
            })
    void plainGrammarsAreNoToolsFiles(String text) {
        assertThat(ToolFormat.of(text)).isEmpty();
    }

    @Test
    void noLessonIsAToolsFile() {
        assertThat(BuiltInLessons.entries())
                .allMatch(lesson -> ToolFormat.of(lesson.text()).isEmpty());
    }

    @Test
    void cutAndMangledFilesGiveMessagesInTheirPlace() {
        Random random = new Random(2);
        String noise = "()[]{}<>|*+?~\"'/\\%#=:;.,\n -1";
        for (String sample : List.of(COCO, JAVACC, LARK, CUP, OCAML, ToolFormatsTest.ANTLR, ToolFormatsTest.YACC)) {
            for (int round = 0; round < 250; round++) {
                StringBuilder mutant = new StringBuilder(sample);
                int at = random.nextInt(sample.length());
                switch (round % 3) {
                    case 0 -> mutant.setLength(at);
                    case 1 -> mutant.delete(at, at + 1 + random.nextInt(12));
                    default -> mutant.insert(at, noise.charAt(random.nextInt(noise.length())));
                }
                Reading reading = LessonReader.read(mutant.toString());
                assertThat(reading.diagnostics())
                        .as(mutant.toString())
                        .allMatch(
                                remark -> remark.span().start() <= remark.span().end()
                                        && remark.span().end() <= mutant.length());
                assertThat(reading.lesson().isEmpty())
                        .isEqualTo(reading.diagnostics().stream().anyMatch(Diagnostic::isError));
            }
        }
    }
}
