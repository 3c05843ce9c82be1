package descent.ui.editor;

import descent.grammar.Conventions;
import descent.grammar.ViewKind;
import descent.source.Diagnostic;
import descent.ui.controls.Action;
import descent.ui.controls.Dialogs;
import descent.ui.controls.Labels;
import descent.ui.controls.Menus;
import descent.ui.files.FileActions;
import descent.ui.panes.PaneContext;
import descent.ui.state.Document;
import descent.ui.state.GrammarStatus;
import descent.ui.state.Session;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The editor with all that stands around it: the search and the start rule above, and the verdict below. */
public final class GrammarPane extends BorderPane {
    private static final double MOST_FOR_VERDICT = 0.42;

    public final FindBar search;
    public final SymbolActions symbols;
    public final Action editLesson;
    public final Action toggleGuesses;

    private final GrammarEditor editor;
    private final Session session;
    private final ObservableValue<Conventions> conventions;
    private final Dialogs dialogs;
    private final Runnable showPane;

    /** Its font has the window's size, and so tells the zoom. */
    private final Label startRule = Labels.wrapping("", "headline");

    private EditorTextSize textSize = new EditorTextSize("");

    /** The pane may be hidden when one of its actions runs; {@code showPane} brings it back. */
    public GrammarPane(
            GrammarEditor editor,
            GrammarEdits edits,
            Document document,
            Session session,
            ObservableValue<Conventions> conventions,
            PaneContext context,
            FileActions fileActions,
            Dialogs dialogs,
            Runnable showPane) {
        this.editor = editor;
        this.session = session;
        this.conventions = conventions;
        this.dialogs = dialogs;
        this.showPane = showPane;
        search = new FindBar(editor, document, showPane);
        SetsTooltip sets = new SetsTooltip(editor, session, conventions);
        sets.install();
        symbols = new SymbolActions(editor, session, sets, dialogs, showPane, this::requestFocus);
        editLesson = Action.of("Edit the title, note and inputs…", "Shortcut+Shift+L", this::editLesson);
        VerdictBox verdict = new VerdictBox(session, editor, edits, document, fileActions, dialogs, editLesson);
        toggleGuesses = Action.of("Show or hide the guesses", "Shortcut+Shift+G", () -> {
                    showPane.run();
                    verdict.toggleGuesses();
                })
                .when(verdict.hasGuesses());
        new EditorColours(editor, document, session, context, search.matches()).install();

        VBox bars = new VBox(startRuleBar(), search);
        setTop(bars);
        setCenter(editor.holder);
        setBottom(verdict);
        setMinHeight(0);
        setMargin(verdict, new Insets(3, 6, 6, 6));
        // A grammar of a few lines leaves the verdict more than its share.
        verdict.limitHeight(Bindings.createDoubleBinding(
                () -> {
                    double room = getHeight() - bars.getHeight();
                    double lineHeight = 2 * startRule.getFont().getSize();
                    return Math.max(
                            room * MOST_FOR_VERDICT,
                            room - Math.max(3, editor.getParagraphs().size()) * lineHeight);
                },
                heightProperty(),
                bars.heightProperty(),
                session.grammarStatus()));
        installContextMenu(context);

        session.grammarStatus().addListener((property, was, now) -> follow(now));
        document.onLoad(text -> measureText());
        editor.typing().addListener((property, was, now) -> {
            if (!now) {
                measureText();
            }
        });
        // These change during a layout, which must not be restyled.
        layoutBoundsProperty().addListener((property, was, now) -> Platform.runLater(this::fitText));
        startRule.fontProperty().addListener((property, was, now) -> Platform.runLater(this::fitText));
    }

    /** What stands beside its title: the buttons that type the signs a keyboard lacks. */
    public List<Region> tools(Action insertEmpty, Action insertArrow, BooleanExpression isTypingElsewhere) {
        Button empty = insertEmpty.button("");
        empty.textProperty().bind(conventions.map(course -> course.empty().sign()));
        Label hint = new Label("Esc: back to stepping");
        hint.getStyleClass().add("detail");
        hint.visibleProperty().bind(editor.typing().or(isTypingElsewhere));
        return List.of(hint, empty, insertArrow.button("→"));
    }

    /** It is ticked while any of those lines is in view, and then folds them all. */
    public MenuItem lessonLinesItem() {
        CheckMenuItem item = Menus.onKey("Shortcut+Shift+D", new CheckMenuItem("Show the title, note and input lines"));
        item.parentMenuProperty()
                .flatMap(Menu::showingProperty)
                .addListener((property, was, now) -> item.setSelected(!editor.folding.hidesAll()));
        item.setOnAction(event -> {
            showPane.run();
            if (editor.folding.hidesAll()) {
                editor.folding.showAll();
            } else {
                editor.folding.hideAll();
            }
        });
        return item;
    }

    /** A new grammar is typed over its sample rule, with its one input line in view. */
    public void startTyping() {
        showPane.run();
        editor.folding.showAll();
        editor.selectRange(0, editor.getParagraphLength(0));
        editor.requestFocus();
    }

    private void editLesson() {
        String text = editor.getText();
        dialogs.show(new LessonForm(text))
                .result()
                .filter(edited -> !edited.equals(text) && text.equals(editor.getText()))
                .ifPresent(edited -> {
                    editor.replaceInPlace(edited);
                    session.followLessonInputs(text, edited);
                });
    }

    private void follow(GrammarStatus status) {
        if (status.text().equals(editor.getText())) {
            status.listedProblems().stream()
                    .filter(problem -> problem.severity() != Diagnostic.Severity.NOTE
                            && problem.span().end() > 0)
                    .forEach(problem -> editor.folding.show(problem.span()));
        }
        if (!editor.typing().get()) {
            measureText();
        }
    }

    /** The size never changes under the hands of someone who is typing. */
    private void measureText() {
        textSize = new EditorTextSize(editor.getText());
        fitText();
    }

    private void fitText() {
        String style = "-fx-font-size: "
                + textSize.toFit(
                        getWidth() / startRule.getFont().getSize(),
                        getHeight()
                                * (1 - MOST_FOR_VERDICT)
                                / startRule.getFont().getSize())
                + "em";
        if (editor.getHeight() > 0 && !style.equals(editor.getStyle())) {
            int top = editor.lineOf(editor.hit(0, 0).getInsertionIndex());
            editor.setStyle(style);
            editor.applyCss();
            editor.layout();
            editor.showParagraphAtTop(top);
        }
    }

    private HBox startRuleBar() {
        Button back = Labels.link("", symbols.parseFromStart::run);
        back.setMinWidth(USE_PREF_SIZE);
        back.textProperty()
                .bind(session.grammarStatus()
                        .map(status -> status.lesson()
                                .map(lesson -> "Back to " + lesson.grammar().start())
                                .orElse("Back")));
        startRule
                .textProperty()
                .bind(session.startRule()
                        .map(rule -> rule.map(name -> "Parsing from " + name).orElse("")));
        HBox.setHgrow(startRule, Priority.ALWAYS);
        HBox bar = new HBox(startRule, back);
        bar.setId("start-rule");
        bar.visibleProperty().bind(session.startRule().map(Optional::isPresent));
        bar.managedProperty().bind(bar.visibleProperty());
        return bar;
    }

    /** The menu is about the caret, so a click outside the selection takes the caret along. */
    private void installContextMenu(PaneContext context) {
        editor.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            int offset = editor.hit(event.getX(), event.getY()).getInsertionIndex();
            if (event.getButton() == MouseButton.SECONDARY && !editor.selected().contains(offset)) {
                editor.moveTo(offset);
            }
        });
        MenuItem parseFrom = symbols.parseFromRule.item();
        ContextMenu menu = new ContextMenu(parseFrom);
        menu.getItems().addAll(Menus.items(symbols.goToDefinition, symbols.rename, symbols.showSets));
        menu.getItems()
                .addAll(List.of(
                        new SeparatorMenuItem(),
                        Action.of(
                                        "Copy the rules as a picture",
                                        () -> context.copier().accept(ViewKind.GRAMMAR))
                                .item()));
        menu.setOnShowing(event -> parseFrom.setText(
                symbols.ruleAtCaret().map(rule -> "Parse from " + rule).orElse(symbols.parseFromRule.title())));
        editor.setContextMenu(menu);
    }
}
