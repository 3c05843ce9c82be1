package descent.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Parsers;
import descent.grammar.Lesson;
import descent.grammar.ViewKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaneChoicesTest {
    @TempDir
    Path folder;

    private final SimpleObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.PARSE);

    private PaneChoices started() {
        return new PaneChoices(new Settings(folder.resolve("s")), mode);
    }

    @Test
    void eachModeKeepsItsOwnChangesAcrossARestart() {
        PaneChoices choices = started();
        PaneLayout.Split columns = (PaneLayout.Split) choices.plan().get().layout();
        choices.show(PaneSlot.CALLS, false);
        choices.rememberTab(PaneSlot.TREE, ViewKind.OUTLINE);
        choices.rememberShares(columns, List.of(0.2, 0.5, 0.3));
        mode.set(Mode.ANALYZE);
        assertThat(choices.plan().get().shows(PaneSlot.CALLS)).isTrue();
        choices.wish().set(PaneChoices.Wish.LANGUAGE);

        PaneChoices again = started();
        assertThat(again.plan().get().arrangement()).isEqualTo(Arrangement.LANGUAGE);
        mode.set(Mode.PARSE);
        assertThat(again.plan().get().arrangement()).isEqualTo(Arrangement.SHORT_RULES);
        assertThat(again.plan().get().shows(PaneSlot.CALLS)).isFalse();
        assertThat(again.tab(PaneSlot.TREE)).contains(ViewKind.OUTLINE);
        assertThat(again.shares(columns)).containsExactly(0.2, 0.5, 0.3);

        again.reset();
        assertThat(again.plan().get().hidden()).isEmpty();
        assertThat(again.shares(columns)).isEqualTo(columns.shares());
    }

    @Test
    void aPaneThatFormatOneHidStaysHiddenUntilItIsShownAndDamagedValuesMeanTheUsual() throws IOException {
        Files.writeString(
                folder.resolve("s"),
                "format=1\npane.code=false\nlayout.parse=sideways\nlayout.parse.short-rules.tab.tree=sets\n");
        PaneChoices choices = started();
        assertThat(choices.plan().get().hidden()).containsExactly(PaneSlot.CODE);
        assertThat(choices.tab(PaneSlot.TREE)).contains(ViewKind.TREE);
        choices.show(PaneSlot.CODE, true);
        assertThat(started().plan().get().hidden()).isEmpty();
    }

    @Test
    void aProgramOrALongGrammarSuitsTheArrangementForALanguage() {
        Lesson small = Parsers.of("S -> a S | b").lesson();
        assertThat(Arrangement.suiting(small, "a b\n")).isEqualTo(Arrangement.SHORT_RULES);
        assertThat(Arrangement.suiting(small, "a\nb")).isEqualTo(Arrangement.LANGUAGE);
        assertThat(Arrangement.suiting(Parsers.of(Parsers.ladder(8)).lesson(), "id"))
                .isEqualTo(Arrangement.LANGUAGE);
    }
}
