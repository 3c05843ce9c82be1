package descent.ui;

import static org.assertj.core.api.Assertions.assertThat;

import descent.ui.state.Document;
import descent.ui.state.Mode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

class EditorJourneyTest extends Journey {
    private static final String TEXT = "S -> a T\n%title Tails\n%input a b\nT -> b | ε\n";

    private void open() {
        interact(() -> window.document().load(new Document.Origin("tails", Optional.empty(), TEXT)));
        await(() -> window.session().input().get().equals("a b"));
    }

    private List<Integer> foldedLines() {
        return IntStream.range(0, editor().getParagraphs().size())
                .filter(editor()::isFolded)
                .boxed()
                .toList();
    }

    private List<String> tooltips() {
        return Window.getWindows().stream()
                .filter(Tooltip.class::isInstance)
                .map(tip -> ((Tooltip) tip).getText())
                .toList();
    }

    @Test
    void foldedLinesArePassedByAndNeverLostUnseen() {
        open();
        assertThat(foldedLines()).containsExactly(1, 2);
        shortcut(KeyCode.G);
        type(KeyCode.DOWN);
        await(() -> editor().getCurrentParagraph() == 3);
        type(KeyCode.BACK_SPACE);
        assertThat(editor().getText()).isEqualTo(TEXT);
        assertThat(foldedLines()).isEmpty();

        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.L);
        write("X").type(KeyCode.ENTER);
        await(() -> editor().getText().equals(TEXT.replace("Tails", "X")));
        assertThat(foldedLines()).containsExactly(1, 2);
        shortcut(KeyCode.Z);
        assertThat(editor().getText()).isEqualTo(TEXT);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);
        assertThat(foldedLines()).containsExactly(1, 2);
        shortcut(KeyCode.A);
        await(() -> foldedLines().isEmpty());

        shortcut(KeyCode.N);
        write("x");
        assertThat(editor().getText()).startsWith("x\n");
    }

    @Test
    void aSymbolIsFoundRenamedAndExplainedButNotInPractice() {
        open();
        push(KeyCode.CONTROL, KeyCode.H);
        write("b ").type(KeyCode.BACK_SPACE, KeyCode.TAB).write("c");
        assertThat(text("#match-count")).isEqualTo("2 of 2");
        shortcut(KeyCode.ENTER);
        assertThat(editor().getText()).isEqualTo(TEXT.replace("b", "c"));
        assertThat(step()).isZero();
        type(KeyCode.ESCAPE);
        shortcut(KeyCode.Z);
        assertThat(editor().getText()).isEqualTo(TEXT);

        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.O);
        write("t").type(KeyCode.ENTER, KeyCode.F2).write("U").type(KeyCode.ENTER);
        await(() -> window.session()
                .grammarStatus()
                .get()
                .text()
                .equals("S -> a U\n%title Tails\n%input a b\nU -> b | ε\n"));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.K);
        assertThat(tooltips()).contains("FIRST(U) = { b, ε }\nFOLLOW(U) = { $ }\nU is nullable.");
        interact(() -> window.session().enter(Mode.FILL_SETS));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.K);
        assertThat(tooltips()).noneMatch(tip -> tip.contains("FIRST"));
    }
}
