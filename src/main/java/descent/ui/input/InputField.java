package descent.ui.input;

import descent.lexer.Token;
import descent.picture.drawing.StyledText;
import descent.source.Prose;
import descent.ui.controls.TextAreas;
import descent.ui.state.Session;
import java.util.Arrays;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.skin.TextAreaSkin;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** The text to parse, in a field that grows with its lines. */
public final class InputField extends TextArea {
    private static final int MOST_ROWS = 4;

    /** A text area lays out all of its text at each key, which freezes the window on a longer one. */
    public static final int LONGEST_EDITABLE = 10_000;

    private final Session session;
    private boolean isShowingSession;

    public InputField(Session session) {
        this.session = session;
        setId("input");
        TextAreas.name(this, "Input");
        setPromptText("Type an input");
        getStyleClass().add("input-field");
        setWrapText(true);
        setPrefColumnCount(8);
        setMinHeight(USE_PREF_SIZE);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> TextAreas.leaveOnTab(this, event));
        setTextFormatter(new TextFormatter<>(this::filter));
        textProperty().addListener((property, was, now) -> {
            if (!isShowingSession) {
                session.typeInput(now);
            }
            fitRows();
        });
        widthProperty().addListener((property, was, now) -> Platform.runLater(this::fitRows));
        session.input().addListener((property, was, now) -> show(now));
        show(session.input().get());
        fitRows();
    }

    /** A long input is parsed whole but shown as a summary, which the next edit replaces. */
    private TextFormatter.@Nullable Change filter(TextFormatter.Change change) {
        if (isShowingSession || !change.isContentChange()) {
            return change;
        }
        boolean isSummary = session.input().get().length() > LONGEST_EDITABLE;
        String wanted = isSummary ? change.getText() : change.getControlNewText();
        if (!isSummary && wanted.length() <= LONGEST_EDITABLE) {
            return change;
        }
        Platform.runLater(() -> session.typeInput(wanted));
        return null;
    }

    private void show(String input) {
        String shown = input.length() > LONGEST_EDITABLE
                ? Prose.excerpt(input) + " (" + Prose.count(input.length(), "character") + "; typing replaces them)"
                : input;
        if (!shown.equals(getText())) {
            isShowingSession = true;
            setText(shown);
            positionCaret(shown.contains("\n") ? 0 : shown.length());
            isShowingSession = false;
        }
    }

    /** Selects a token of a program and scrolls to it, unless the user is typing. */
    void point(Token token) {
        boolean isShown = getText().contains("\n") && getText().startsWith(token.text(), token.offset());
        if (isShown && !isFocused() && getText().equals(session.input().get())) {
            selectRange(token.offset() + token.text().length(), token.offset());
            if (getSkin() instanceof TextAreaSkin skin) {
                Rectangle2D place = skin.getCharacterBounds(Math.min(token.offset(), getLength() - 1));
                setScrollTop(Math.max(0, getScrollTop() + place.getMinY() - place.getHeight()));
            }
        }
    }

    private void fitRows() {
        double room = getWidth() - 2 * getFont().getSize();
        int rows = room <= 0
                ? 1
                : Arrays.stream(getText().split("\n", -1))
                        .limit(MOST_ROWS)
                        .mapToInt(line -> StyledText.code(line)
                                .wrapped(room, getFont().getSize())
                                .size())
                        .sum();
        setPrefRowCount(Math.min(MOST_ROWS, rows));
    }
}
