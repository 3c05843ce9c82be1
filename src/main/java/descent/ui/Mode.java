package descent.ui;

import descent.picture.ViewKind;
import java.util.List;
import java.util.Map;

/** What the window is doing with the grammar. Each mode fills the same panes with its own views. */
enum Mode {
    PARSE("Parse"),
    ANALYZE("Analyze"),
    TRANSFORM("Transform"),
    LEX("Lexer");

    final String title;

    Mode(String title) {
        this.title = title;
    }

    /** The tabs of a pane in this mode; with none, the pane is not there. */
    List<ViewKind> views(Panel panel) {
        Map<Panel, List<ViewKind>> tabs = switch (this) {
            case PARSE ->
                Map.of(
                        Panel.CODE, List.of(ViewKind.CODE),
                        Panel.TREE, List.of(ViewKind.TREE, ViewKind.DERIVATION, ViewKind.TRACE),
                        Panel.CALLS, List.of(ViewKind.CALLS),
                        Panel.PDA, List.of(ViewKind.PDA, ViewKind.TABLE, ViewKind.AST));
            case ANALYZE ->
                Map.of(
                        Panel.CODE, List.of(ViewKind.PRODUCTIONS),
                        Panel.TREE, List.of(ViewKind.SETS, ViewKind.TABLE, ViewKind.AMBIGUITY),
                        Panel.CALLS, List.of(ViewKind.WHY),
                        Panel.PDA, List.of(ViewKind.PASSES, ViewKind.CONFLICTS, ViewKind.EXAMPLES));
            case LEX -> Map.of(Panel.TREE, List.of(ViewKind.MATCHES), Panel.CALLS, List.of(ViewKind.TOKENS));
            case TRANSFORM -> Map.of(Panel.TREE, List.of(ViewKind.REWRITE), Panel.TREES, List.of(ViewKind.TREES));
        };
        return tabs.getOrDefault(panel, List.of());
    }
}
