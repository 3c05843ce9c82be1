package descent.ui.input;

import descent.ui.reading.ReadableArea;
import descent.ui.state.Playback;
import descent.ui.state.Session;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.fxmisc.richtext.LineNumberFactory;
import org.fxmisc.wellbehaved.event.EventPattern;
import org.fxmisc.wellbehaved.event.InputMap;
import org.fxmisc.wellbehaved.event.Nodes;

/** The text area in which a program is typed. It lies over the program's view while it has the focus. */
public final class ProgramEditor extends ReadableArea {
    /** The area lays out only the lines in view, but each of them whole. */
    private static final int LONGEST_TEXT = 500_000;

    private static final String INDENT = "  ";

    private final Session session;
    private final RunOutcome outcome;
    private boolean isShowingSession;

    ProgramEditor(Session session, Playback playback, RunOutcome outcome, ObservableBooleanValue isPlain) {
        super("program-editor", "Program", isPlain);
        this.session = session;
        this.outcome = outcome;

        setParagraphGraphicFactory(LineNumberFactory.get(this));
        plainTextChanges().subscribe(change -> {
            if (!isShowingSession) {
                session.typeInput(getText());
            }
        });
        playback.onNewWalkthrough(walkthrough -> {
            if (typing().get() && canEdit()) {
                show(withPlainBreaks(session.input().get()));
            }
        });
        Nodes.addInputMap(
                this,
                InputMap.sequence(
                        InputMap.consume(
                                EventPattern.keyPressed(KeyCode.ENTER), event -> replaceSelection("\n" + margin())),
                        InputMap.consume(EventPattern.keyPressed(KeyCode.TAB), event -> replaceSelection(INDENT)),
                        InputMap.ignore(EventPattern.keyPressed(KeyCode.TAB, KeyCombination.SHIFT_DOWN))));
    }

    boolean canEdit() {
        String input = session.input().get();
        return input.length() <= LONGEST_TEXT
                && input.lines().allMatch(line -> line.length() <= InputField.LONGEST_EDITABLE);
    }

    /** With the caret at that offset of the input. */
    void open(int offset) {
        show(canEdit() ? withPlainBreaks(session.input().get()) : "");
        String before = session.input()
                .get()
                .substring(0, Math.min(offset, session.input().get().length()));
        moveTo(Math.min(getLength(), withPlainBreaks(before).length()));
        showParagraphAtCenter(getCurrentParagraph());
        requestFollowCaret();
        requestFocus();
    }

    /** It keeps what can be undone if it has that text already, and underlines the mistake in it. */
    private void show(String input) {
        if (!input.equals(getText())) {
            isShowingSession = true;
            replaceText(input);
            getUndoManager().forgetHistory();
            isShowingSession = false;
        }
        clearStyle(0, getLength());
        outcome.mistake()
                .filter(token -> getText().startsWith(token.text(), token.offset()))
                .ifPresent(token -> setStyleClass(
                        token.offset(), token.offset() + token.text().length(), "error"));
    }

    /** A new line starts where the one before it does. */
    private String margin() {
        String line = getText(getCurrentParagraph()).substring(0, getCaretColumn());
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    private static String withPlainBreaks(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }
}
