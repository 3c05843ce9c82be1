package descent.ui.keys;

import descent.system.OperatingSystem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.NavigationActions.SelectionPolicy;

/** A Mac moves by words with Option, and to the ends of the line and the text with ⌘. RichTextFX has the keys of Windows. */
public final class MacEditingKeys {
    private MacEditingKeys() {}

    public static void installOnMac(CodeArea area) {
        if (OperatingSystem.CURRENT == OperatingSystem.MAC) {
            install(area);
        }
    }

    static void install(CodeArea area) {
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean deletes = event.getCode() == KeyCode.BACK_SPACE || event.getCode() == KeyCode.DELETE;
            SelectionPolicy policy = deletes || event.isShiftDown() ? SelectionPolicy.ADJUST : SelectionPolicy.CLEAR;
            if (event.isAltDown() == event.isMetaDown()
                    || event.isControlDown()
                    || (deletes && area.getSelection().getLength() > 0)) {
                return;
            }
            if (event.isAltDown()
                    ? moveByWord(area, event.getCode(), policy)
                    : moveToEnd(area, event.getCode(), policy)) {
                if (deletes) {
                    area.replaceSelection("");
                }
                area.requestFollowCaret();
                event.consume();
            }
        });
    }

    private static boolean moveByWord(CodeArea area, KeyCode key, SelectionPolicy policy) {
        switch (key) {
            case LEFT, BACK_SPACE -> area.moveTo(pastWord(area.getText(), area.getCaretPosition(), -1), policy);
            case RIGHT, DELETE -> area.moveTo(pastWord(area.getText(), area.getCaretPosition(), 1), policy);
            case UP -> area.paragraphStart(policy);
            case DOWN -> area.paragraphEnd(policy);
            default -> {
                return false;
            }
        }
        return true;
    }

    private static boolean moveToEnd(CodeArea area, KeyCode key, SelectionPolicy policy) {
        switch (key) {
            case LEFT, BACK_SPACE -> area.paragraphStart(policy);
            case RIGHT, DELETE -> area.paragraphEnd(policy);
            case UP -> area.start(policy);
            case DOWN -> area.end(policy);
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Over any white space, and then over a name or a run of signs. The direction is 1 or -1. */
    private static int pastWord(String text, int from, int direction) {
        int at = from;
        Boolean isName = null;
        for (int next = direction > 0 ? at : at - 1;
                next >= 0 && next < text.length();
                next += direction, at += direction) {
            char c = text.charAt(next);
            boolean isOfName = Character.isLetterOrDigit(c) || Character.isSurrogate(c) || c == '_' || c == '\'';
            if (isName != null && (Character.isWhitespace(c) || isName != isOfName)) {
                break;
            }
            isName = Character.isWhitespace(c) ? null : isOfName;
        }
        return at;
    }
}
