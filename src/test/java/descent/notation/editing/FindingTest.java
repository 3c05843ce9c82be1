package descent.notation.editing;

import static org.assertj.core.api.Assertions.assertThat;

import descent.grammar.Nonterminal;
import descent.grammar.Terminal;
import descent.notation.BuiltInLessons;
import descent.notation.LessonReader;
import descent.notation.remarks.Reading;
import descent.source.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

class FindingTest {
    private static SymbolIndex index(String text) {
        Reading reading = LessonReader.read(text);
        return new SymbolIndex(text, reading.highlights(), reading.lesson());
    }

    private static String replaced(TextSearch search, String text) {
        return search.replacingAll(text, "$1").applyTo(text);
    }

    @Test
    void aSearchIsForFixedTextAndCanKeepToWholeNames() {
        String text = "E E' e 'E' E_2 E-list E->E*";
        assertThat(replaced(new TextSearch("E", true, true), text)).isEqualTo("$1 E' e '$1' E_2 E-list $1->$1*");
        assertThat(new TextSearch("e", false, false).in(text)).hasSize(8);
        assertThat(replaced(new TextSearch("E*", true, false), text)).endsWith("E->$1");
        assertThat(new TextSearch("", false, false).in(text)).isEmpty();
    }

    @Test
    void rulesAndDefinitionsAreFoundAlsoInABrokenText() {
        String good = "S -> T N\n   | b // last\n\nT -> c\n%left N\n%token N /n/\n";
        for (String text : List.of(good, good + "%nonsense\n")) {
            SymbolIndex index = index(text);
            assertThat(index.ruleAt(text.indexOf("last"))
                            .map(rule -> rule.head().name()))
                    .contains("S");
            assertThat(index.ruleAt(text.indexOf("\nT"))).isEmpty();
            assertThat(index.definitionOf(new Nonterminal("T")).map(Span::start))
                    .contains(text.indexOf("T ->"));
            assertThat(index.definitionOf(Terminal.of("N")).map(Span::start)).contains(text.indexOf("N /"));
            assertThat(index.definitionOf(Terminal.of("b"))).isEmpty();
        }
    }

    @Test
    void aLessonIsFoundByWordsOfItsTitleNoteAndTopic() {
        BuiltInLessons.Entry lesson = BuiltInLessons.entry("pascal-like.grammar");
        assertThat(List.of("", "PASCAL", "whole languages", "keywords pascal")).allMatch(lesson::matches);
        assertThat(lesson.matches("pascal backtracking")).isFalse();
    }
}
