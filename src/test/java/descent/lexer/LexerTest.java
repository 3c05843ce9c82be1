package descent.lexer;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Parsers;
import java.util.List;
import org.junit.jupiter.api.Test;

class LexerTest {
    private static List<String> tokens(String grammar, String input) {
        return Parsers.of("%keywords any-case\n" + grammar).lexer().tokens(input).stream()
                .filter(token -> !token.type().isEnd())
                .map(token -> token.type() + ":" + token.text())
                .toList();
    }

    @Test
    void everyFixedSpellingMatchesInAnyCaseAndKeepsItsText() {
        assertThat(tokens("%token LOOP \"während\"\nS -> \"begin\" IF LOOP id", "BEGIN If WÄHREND Beginning"))
                .containsExactly("begin:BEGIN", "IF:If", "LOOP:WÄHREND", "id:Beginning");
    }

    @Test
    void patternsAndTheNamesOfCustomaryPatternsKeepTheirCase() {
        assertThat(tokens("%token HEX /0x[a-f]+/\nS -> NUM id HEX", "num NUM 0xA"))
                .containsExactly("id:num", "NUM:NUM", "NUM:0", "id:xA");
    }

    @Test
    void spellingsThatDifferByCaseAloneStayApart() {
        assertThat(tokens("S -> \"n\" \"N\"", "N n")).containsExactly("N:N", "n:n");
    }
}
