package descent.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import descent.Parsers;
import descent.lexer.Token;
import descent.notation.BuiltInLessons;
import descent.parser.ParserDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class FitTest {
    private static final String SUMS = "E -> T { \"+\" T | \"-\" T | \"/\" T }\nT -> num | id | \"(\" E \")\"\n";
    private static final String STATEMENTS =
            "P -> S P | ε\nS -> id = E ; | print E ; | while E do S\nE -> T R\nR -> + T R | - T R | / T R | ε\nT -> id | num | - T\n";

    private static List<String> lines(String grammar, String... samples) {
        return FitResult.of(grammar, List.of(samples)).proposals().stream()
                .map(Proposal::line)
                .toList();
    }

    @Test
    void eachLineComesWithItsEvidence() {
        FitResult fit = FitResult.of(STATEMENTS, List.of("x = 1;", "PRINT x;\n# count down\nWHILE x DO x = x - 1;"));
        assertThat(fit.proposals())
                .containsExactly(
                        new Proposal(
                                Proposal.Kind.COMMENT,
                                "%skip /#[^\\n]*/",
                                "Line 2 of sample 2 has the comment “# count down”.",
                                Proposal.Basis.SAMPLE),
                        new Proposal(
                                Proposal.Kind.KEYWORDS,
                                "%keywords any-case",
                                "Line 1 of sample 2 has “PRINT”, which the grammar writes in another case.",
                                Proposal.Basis.SAMPLE));
        assertThat(fit.headline())
                .isEqualTo("The input has comments and keywords in capitals, which the grammar does not describe.");
        assertThat(fit.acceptsAll()).isTrue();
        assertThat(fit.edit().applyTo(STATEMENTS)).isEqualTo("%skip /#[^\\n]*/\n%keywords any-case\n" + STATEMENTS);
    }

    @Test
    void unusedTokensOfASchemeRestOnTheirNamesAndCustomaryOnesGetNoLine() {
        String grammar = "S -> KW_SHOW ID R SEMI\nR -> TK_LT NUM | TK_STAR NUM | KW_DESC\n";
        assertThat(FitResult.of(grammar, List.of("show a < 1;")).edit().applyTo(grammar))
                .isEqualTo("""
                %token KW_SHOW "show"
                %token TK_LT "<"
                %token TK_STAR "*"  // by its name alone
                %token KW_DESC "desc"  // by its name alone
                """ + grammar);
    }

    @Test
    void newTokensGoWhereTheyNeitherHideNorAreHidden() {
        String grammar = """
                %title T
                %token TYPE /int|real/
                %token CAP /[A-Z]+|let/
                S -> KW_LET TYPE var_name CAP
                """.replace("\n", "\r\n");
        assertThat(FitResult.of(grammar, List.of("let int a B")).edit().applyTo(grammar))
                .isEqualTo("""
                %title T
                %token KW_LET "let"
                %token TYPE /int|real/
                %token CAP /[A-Z]+|let/
                %token var_name /[A-Za-z_][A-Za-z0-9_]*/
                S -> KW_LET TYPE var_name CAP
                """.replace("\n", "\r\n"));
    }

    @Test
    void startAndStrategyLinesAreReplaced() {
        String rules = "E -> E + id | id\nP -> P E ; | ε\n";
        String grammar = "%start E\n%strategy predictive\n" + rules;
        assertThat(FitResult.of(grammar, List.of("a + b; c;")).edit().applyTo(grammar))
                .isEqualTo("%start P\n%strategy adaptive\n" + rules);
    }

    @Test
    void namesFollowTheKeywordsIntoAnotherCase() {
        String grammar = "%token NAME /[A-Z]+/\nP -> \"BEGIN\" NAME \"END\"\n";
        assertThat(lines(grammar, "begin total end")).containsExactly("%keywords any-case", "%token NAME /(?i)[A-Z]+/");
        assertThat(lines(grammar, "BEGIN total END")).isEmpty();
    }

    @Test
    void noStartSymbolDodgesAMistake() {
        assertThat(lines("P -> begin L end\nL -> id ; L | ε\nX -> id ;\n", "a ;"))
                .isEmpty();
    }

    @Test
    void noCommentSwallowsCode() {
        for (String input : List.of(
                "1 # 2",
                "1 % 2",
                "a // b",
                "1 + 2 ; 3",
                "1 + 2 #",
                "1 + { 2 }",
                "1 /* 2",
                "1 $ 2",
                "a ! b",
                "1 +\n2 % b")) {
            assertThat(lines(SUMS, input)).as(input).isEmpty();
        }
        for (String input : List.of(
                "x = a // b;\nprint x;",
                "x = 1;\n--x;\nprint x;",
                "x = 1;; print x;\n",
                "while x do { x = 1; }\nprint x;",
                "x = a % b;\nprint x;")) {
            assertThat(lines(STATEMENTS, input)).as(input).isEmpty();
        }
    }

    @Test
    void commentsOfManyKindsAreFound() {
        for (String comment : List.of(
                "// one",
                "# one",
                "-- the first one",
                "% one",
                "{ one }",
                "/* ; */",
                "(* *)",
                "! the first one",
                "[* the first one *]",
                "<!-- one -->")) {
            FitResult fit = FitResult.of(STATEMENTS, List.of("x = 1; " + comment + "\nprint x;\n"));
            assertThat(fit.proposals()).as(comment).hasSize(1);
            assertThat(Parsers.of(fit.edit().applyTo(STATEMENTS)).lexer().tokens(comment + "\nx"))
                    .as(comment)
                    .hasSize(2);
        }
    }

    @Test
    void aMistakeIsReportedWithTheDirectivesThatTheRestCallsFor() {
        FitResult fit = FitResult.of(STATEMENTS, List.of("x = = 1;\n/* on */ print x;"));
        assertThat(fit.proposals()).extracting(Proposal::kind).containsExactly(Proposal.Kind.COMMENT);
        assertThat(fit.error()).contains(new FitResult.Rejection(0, 4, "Expected “id”, “-” or “num”, but found “=”."));
    }

    @Test
    void aMisspeltKeywordIsAMistake() {
        String program = "x = 1; y = 2; print x; %s x do print y; print x + y;";
        for (String word : List.of("whiel", "While", "until")) {
            assertThat(lines(STATEMENTS, program.formatted(word))).as(word).isEmpty();
            assertThat(FitResult.of(STATEMENTS.replace("while", "KW_WHILE"), List.of(program.formatted(word)))
                            .acceptsAll())
                    .as(word)
                    .isFalse();
        }
    }

    @Test
    void toyGrammarsAreWrittenInTheirOwnTerminals() {
        for (String input : List.of("a x b", "x", "a a a a a a a x b b b b b b b", "a c B")) {
            assertThat(lines("S -> a S b | c\n", input)).as(input).isEmpty();
        }
        assertThat(lines("E -> i R\nR -> + i R | ε\n", "x + y")).containsExactly("%token i /[A-Za-z_][A-Za-z0-9_]*/");
    }

    @Test
    void aSlipInALessonsInputCallsForNoDirective() {
        List<String> bent = new ArrayList<>();
        for (BuiltInLessons.Entry entry : BuiltInLessons.entries()) {
            ParserDefinition parser = new ParserDefinition(entry.lesson());
            String input = entry.lesson().firstInput();
            List<Token> tokens = parser.lexer().tokens(input);
            for (Token token : tokens.subList(0, Math.min(6, tokens.size()))) {
                String before = input.substring(0, token.offset());
                String after = input.substring(token.offset() + token.text().length());
                for (String slip :
                        List.of("", token.text() + " " + token.text(), "$ " + token.text(), "q " + token.text())) {
                    FitResult.hint(entry.lesson(), before + slip + after)
                            .ifPresent(hint -> bent.add(before + slip + after + ": " + hint));
                }
            }
        }
        assertThat(bent).isEmpty();
    }

    @Test
    void twoTokensForNamesAreOwnedUpTo() {
        FitResult fit = FitResult.of("S -> def func_name ; call var_name ; var_name\n", List.of("def f; call f; g"));
        assertThat(fit.error().orElseThrow().message()).contains("A lexer cannot tell");
    }

    @Test
    void twoTokensForNamesThatTheFileDefinesAreOwnedUpTo() {
        FitResult fit = FitResult.of(
                "%token func_name /[a-z]+/\n%token var_name /[a-z]+/\nS -> func_name = var_name\n", List.of("f = g"));
        assertThat(fit.error().orElseThrow().message()).contains("A lexer cannot tell");
    }

    @Test
    void commentsAndWhiteSpaceThatNoRuleUsesAreSkipped() {
        String grammar = "%token WS /[ \\n]+/\n%token ID /[a-z]+/\n%token Remark /\\/\\/.*/\nS -> ID ID\n";
        FitResult fit = FitResult.of(grammar, List.of("a // one\nb"));
        assertThat(fit.acceptsAll()).isTrue();
        assertThat(fit.edit().applyTo(grammar)).isEqualTo("""
                %skip /[ \\n]+/
                %skip /\\/\\/.*/
                // %token WS /[ \\n]+/
                %token ID /[a-z]+/
                // %token Remark /\\/\\/.*/
                S -> ID ID
                """);
    }

    @Test
    void anyOtherUnusedTokenIsNamed() {
        FitResult fit = FitResult.of("%token REAL /[0-9]+\\.[0-9]+/\nS -> id = id\n", List.of("a = 1.5"));
        assertThat(fit.proposals()).isEmpty();
        assertThat(fit.error().orElseThrow().message()).endsWith("That is the token REAL, which no rule uses.");
    }

    @Test
    void aRuleForCommentsKeepsNoSignFromOpeningOne() {
        String grammar = "P -> S P | comment P | ε\nS -> id = num ;\ncomment -> \"#\" anything NEWLINE\n";
        assertThat(FitResult.of(grammar, List.of("# set it, twice\na = 1;\na = 2;\n"))
                        .acceptsAll())
                .isTrue();
    }

    @Test
    void aStraySignBeforeSeveralHeadingsOpensAComment() {
        assertThat(lines(STATEMENTS, "~ Input;\nx = 1;\n~ Output;\nprint x;\n")).containsExactly("%skip /~[^\\n]*/");
        assertThat(lines(STATEMENTS, "~ x = 1;\n~ print x;\n")).isEmpty();
    }

    @Test
    void aMissingLastLineEndIsNamed() {
        FitResult fit = FitResult.of("P -> id = num NEWLINE P | ε\n", List.of("a = 1\nb = 2"));
        assertThat(fit.error().orElseThrow().message()).endsWith("wants a line end after the last line too.");
    }

    @Test
    void keywordsAndSignsMayDifferFromTheirNames() {
        String grammar = "P -> BEGINN L ENDP\nL -> S ; L | ε\nS -> id = num | DEFINE id | PRINT id | GLUE id id\n";
        assertThat(lines(grammar, "begin #define a; a = 1; show a; show b; <+> a b; end"))
                .contains(
                        "%token BEGINN \"begin\"",
                        "%token ENDP \"end\"",
                        "%token DEFINE \"#define\"",
                        "%token PRINT \"show\"",
                        "%token GLUE \"<+>\"");
    }

    @Test
    void aLanguageMayHaveSignsOfItsOwn() {
        String grammar = "P -> VAR ID SEMI ENDVAR L\nL -> ID ASSIGN NUM SEMI L | ε\n";
        assertThat(lines(grammar, "var a; \\ a ^= 1; a ^= 2; a ^= 3;"))
                .contains("%token ENDVAR \"\\\\\"", "%token ASSIGN \"^=\"");
        assertThat(FitResult.of(grammar, List.of("var a; endvar a = 1; a ^= 2; a = 3;"))
                        .acceptsAll())
                .isFalse();
    }

    @Test
    void twoShortenedKeywordsMayStandSideBySide() {
        String grammar = "P -> FUNCTION ID B ENDFUNCTION PROCEDURE ID B ENDPROCEDURE\nB -> ID ASSIGN NUM SEMI B | ε\n";
        assertThat(lines(grammar, "func f a = 1; b = 2; endfunc proc p c = 3; endproc"))
                .contains("%token ENDFUNCTION \"endfunc\"", "%token PROCEDURE \"proc\"");
    }

    @Test
    void aWordThatNamesAKindOfLiteralMayBeATypeInTheProgram() {
        String grammar = "P -> type id ; P | id = V ; P | ε\nV -> W | id\nW -> string\n";
        assertThat(FitResult.of(grammar, List.of("int i; string s; s = \"a\"; i = s; s = i;"))
                        .acceptsAll())
                .isTrue();
    }

    @Test
    void aWrittenEndMarkerIsSkippedOnlyAtTheEnd() {
        assertThat(FitResult.of(STATEMENTS, List.of("x = 1;\nprint x;\n$$\n")).acceptsAll())
                .isTrue();
        assertThat(FitResult.of(STATEMENTS, List.of("x = 1; $$ print x;")).acceptsAll())
                .isFalse();
    }

    @Test
    void aCommentMayStandInBracketsThatTheLanguageLacks() {
        String grammar = "P -> id = num ; P | ε\n";
        assertThat(FitResult.of(grammar, List.of("( a ^ b\n? 12 )\na = 1; ( more )\nb = 2;"))
                        .acceptsAll())
                .isTrue();
        assertThat(FitResult.of(grammar, List.of("a = 1;\n(b) c = 2;")).acceptsAll())
                .isFalse();
    }

    @Test
    void aSeparatorMayBeMisnamedThroughout() {
        String grammar = "P -> ID ASSIGN NUM COLON P | ε\n";
        assertThat(lines(grammar, "a = 1; b = 2; c = 3; d = 4;")).contains("%token COLON \";\"");
        assertThat(FitResult.of(grammar, List.of("a = 1: b = 2; c = 3: d = 4:")).acceptsAll())
                .isFalse();
    }

    @Test
    void oneStrangeWordIsNoKeywordWhereTheOthersAreTypedAsNamed() {
        String grammar = "P -> PROGRAM L END\nL -> S SEMI L | ε\nS -> IF NUM | WHILE ID | SAY NUM\n";
        assertThat(FitResult.of(grammar, List.of("PROGRAM IF 1; JUMP 2; WHILE x; IF 4; END"))
                        .error()
                        .map(FitResult.Rejection::offset))
                .contains(14);
    }

    @Test
    void aSignThatTwoTokensWouldShareIsExplained() {
        FitResult fit = FitResult.of("S -> let id = num ; if id relop num\n", List.of("let x = 1; if x = 3"));
        assertThat(fit.error().orElseThrow().message()).contains("give relop a rule that lists its signs");
    }

    @Test
    void aShortNameMayMeanAnotherSignIfThatRecurs() {
        String grammar = "P -> id OP_INC id ; P | ε\n";
        assertThat(lines(grammar, "a << b; b << c; c << d;")).containsExactly("%token OP_INC \"<<\"");
        assertThat(FitResult.of(grammar, List.of("a ++ b; b << c; c << d;")).acceptsAll())
                .isFalse();
    }

    @Test
    void indirectLeftRecursionLeavesTheTokensFitted() {
        FitResult fit = FitResult.of("E -> B | num\nB -> E TK_PLUS num\n", List.of("1 + 2"));
        assertThat(fit.proposals()).extracting(Proposal::line).containsExactly("%token TK_PLUS \"+\"");
        assertThat(fit.error().orElseThrow().message()).contains("indirect or hidden left recursion");
    }

    @Test
    void aLongRightRecursiveSampleStaysWithinTheBudget() {
        FitResult fit = FitResult.of(STATEMENTS, List.of("x = x + 1;\n".repeat(17_000) + "// the end\nprint print"));
        assertThat(fit.budgetEnded()).isFalse();
        assertThat(fit.proposals()).extracting(Proposal::kind).containsExactly(Proposal.Kind.COMMENT);
        assertThat(fit.error().orElseThrow().offset()).isEqualTo(11 * 17_001 + 6);
    }

    @Test
    void theSearchEndsAtItsBudgetOrWhenCancelled() {
        assertThat(FitResult.of("S -> S S | a\n", List.of("a ".repeat(3000) + "b"))
                        .budgetEnded())
                .isTrue();
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> FitResult.of(SUMS, List.of("1 + 2"))).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void anUnreadableGrammarIsAResult() {
        assertThat(FitResult.of("", List.of("a")).error()).isPresent();
        assertThat(FitResult.of(SUMS, List.of()).acceptsAll()).isTrue();
    }
}
