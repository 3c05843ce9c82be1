package descent.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ArgumentsTest {
    @Test
    void descentsPartFollowsTheJarOrTheInstalledProgram() {
        assertThat(Arguments.afterJava(List.of("C:\\jdk\\bin\\JAVA.EXE", "@options", "-jar", "d.jar", "parse", "-jar")))
                .contains(List.of("parse", "-jar"));
        assertThat(Arguments.afterJava(List.of("C:\\java\\descent-cli.exe", "parse")))
                .contains(List.of("parse"));
        assertThat(Arguments.afterJava(List.of("javaw", "@all-of-it"))).isEmpty();
    }

    @Test
    void lettersThatTheCodePageLacksComeBack() {
        assertThat(mended("parse|??.txt|--input|e * a", "parse|文法.txt|--input|ε * a"))
                .isEqualTo("parse|文法.txt|--input|ε * a");
    }

    @Test
    void soDoThoseThatJavaTookForWildcards() {
        assertThat(mended("analyze|ab.txt|cd.txt", "analyze|文法.txt")).isEqualTo("analyze|文法.txt");
    }

    @Test
    void realWildcardsStayExpanded() {
        assertThat(mended("compare|?.g|a.g|b.g|--csv|?.csv", "compare|λ.g|*.g|--csv|ж.csv"))
                .isEqualTo("compare|λ.g|a.g|b.g|--csv|ж.csv");
        assertThat(mended("compare|?.g|ü1.g", "compare|λ.g|ü*.g")).isEqualTo("compare|λ.g|ü1.g");
        assertThat(mended("analyze|a.g|b.g", "analyze|*.g")).isEqualTo("analyze|a.g|b.g");
    }

    private static String mended(String given, String typed) {
        return String.join("|", Arguments.mended(List.of(given.split("[|]")), List.of(typed.split("[|]"))));
    }
}
