package descent.notation.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import descent.Parsers;
import descent.notation.DialectsTest;
import descent.notation.LessonReader;
import descent.notation.writing.JflapWriter;
import descent.notation.writing.Tidy;
import descent.parser.ParserDefinition;
import descent.parser.engine.ParseRunner;
import descent.parser.trace.Outcome;
import descent.parser.trace.Trace;
import descent.source.RefusalException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

public class ToolFormatsTest {
    public static final String ANTLR = """
            grammar Lists;
            options { language = Java; }
            @header { import java.util.*; }
            file : items+=item* EOF ;
            item returns [int n]
                : name=WORD ('=' TEXT)?  # Pair
                | '(' item (COMMA item)*? ')' { $n = '}'; }  # Group
                ;
            COMMA : ',' ;
            OPEN : '(' ;
            WORD : LETTER (LETTER | '0'..'9')* ;
            TEXT : '"' ('\\\\"' | .)*? '"' ;
            fragment LETTER : [a-z_\\u00E9] ;
            BLOCK : '/*' .*? '*/' -> channel(HIDDEN) ;
            LINE : '//' ~[\\r\\n]* -> skip ;
            """;

    public static final String YACC = """
            %{
            #include <stdio.h>
            %}
            %union { int n; }
            %token <n> NUM
            %token LE "<="
            %left '+'
            %start lines
            %%
            sum : sum '+' NUM { $$ = $1 + $3; /* } */ }
                | '-' sum %prec '+'
                | NUM "<=" NUM
            lines : %empty | lines sum[value] '\\n' ;
            %%
            int main() { return yyparse(); ' }
            """;

    public static final String JFLAP = """
            <?xml version="1.0" encoding="UTF-8"?><structure><type>grammar</type>
            <production><left>S</left><right>&lt;Sab|</right></production>
            <production><left>S</left><right/></production></structure>
            """;

    @Test
    void antlrRulesAndTokensParseWhatTheyDidThere() throws RefusalException {
        for (String text : List.of(ANTLR, Tidy.of(ANTLR))) {
            ParserDefinition parser = Parsers.of(text);
            Trace trace = ParseRunner.run(parser, "é1 = \"a\" /* x */ (b, c = \"d\") /** y **/ // z");
            assertThat(trace.outcome()).isEqualTo(Outcome.ACCEPTED);
            assertThat(trace.tokens().stream().map(token -> token.type().name()).collect(Collectors.joining(" ")))
                    .isEqualTo("WORD = TEXT ( WORD COMMA WORD = TEXT ) $");
        }
    }

    @Test
    void yaccKeepsItsRulesAndReportsWhatItLoses() throws RefusalException {
        assertThat(Tidy.of(YACC)).isEqualTo("""
                // Actions are left out.
                %token LE "<="
                %left "+"
                %start lines
                sum -> sum "+" NUM | "-" sum %prec "+" | NUM LE NUM
                lines -> ε | lines sum "\\n"
                """);
    }

    @Test
    void eachCharacterOfAJflapRuleIsASymbol() {
        assertThat(DialectsTest.productions(JFLAP)).isEqualTo("S -> < S a b |; S -> ε");
    }

    @Test
    void writingForJflapRenamesWhatIsLongerThanOneCharacter() throws RefusalException {
        JflapWriter file =
                JflapWriter.of(Parsers.of("%start E\nE' -> & E | ε\nE -> id E'").lesson());
        assertThat(DialectsTest.productions(file.xml())).isEqualTo("E -> i S; S -> & E; S -> ε");
        assertThat(file.losses()).singleElement().asString().contains("E' is S and id is i");
        assertThatThrownBy(() -> JflapWriter.of(Parsers.of(Parsers.ladder(20)).lesson()))
                .hasMessageContaining("41 nonterminals");
    }

    @Test
    void anOpeningCommentDoesNotMakeATextXml() {
        String comments = "<!-- week 3 -->\n<!-- two\nlines -->\n";
        String markdown = comments + "\n```\nS -> a S | b\n```\n";
        assertThat(ToolFormat.of(markdown)).isEmpty();
        assertThat(LessonReader.read(markdown).lesson().orElseThrow().grammar().productions())
                .isEqualTo(LessonReader.read("S -> a S | b")
                        .lesson()
                        .orElseThrow()
                        .grammar()
                        .productions());
        assertThat(ToolFormat.of(comments + "<structure></structure>")).contains(ToolFormat.JFLAP);
        assertThat(ToolFormat.of(comments.repeat(10_000))).isEmpty();
    }
}
