package descent.ui.editor;

import descent.grammar.Nonterminal;
import descent.notation.LessonReader;
import descent.notation.editing.SymbolIndex;
import descent.notation.editing.SymbolIndex.Mention;
import descent.notation.editing.SymbolRename;
import descent.notation.remarks.Reading;
import descent.source.Prose;
import descent.source.RefusalException;
import descent.source.Span;
import descent.ui.controls.Action;
import descent.ui.controls.Dialogs;
import descent.ui.state.GrammarStatus;
import descent.ui.state.Session;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/** What can be done with the symbol or the rule at the editor's caret. */
public final class SymbolActions {
    public final Action goToRule;
    public final Action goToDefinition;
    public final Action rename;
    public final Action showSets;
    public final Action parseFromRule;
    public final Action parseFromStart;

    private final GrammarEditor editor;
    private final Session session;
    private final Dialogs dialogs;
    private final Runnable showPane;

    SymbolActions(
            GrammarEditor editor,
            Session session,
            SetsTooltip sets,
            Dialogs dialogs,
            Runnable showPane,
            Runnable leaveText) {
        this.editor = editor;
        this.session = session;
        this.dialogs = dialogs;
        this.showPane = showPane;
        BooleanExpression isOpen = Bindings.createBooleanBinding(
                () -> !session.mode().get().isPractice() && !session.stale().get(), session.mode(), session.stale());
        goToRule = Action.of("Go to a rule…", "Shortcut+Shift+O", this::chooseRule);
        goToDefinition = Action.of("Go to this symbol's rule", "F12", () -> withSymbol(this::goToDefinition));
        rename = Action.of("Rename this symbol…", "F2", () -> withSymbol(this::rename));
        showSets = Action.of(
                        "Show FIRST and FOLLOW",
                        "Shortcut+Shift+K",
                        () -> withSymbol(mention -> {
                            if (!sets.show(mention)) {
                                dialogs.toast("Put the caret on a nonterminal first.");
                            }
                        }))
                .when(isOpen);
        parseFromRule = Action.of(
                        "Parse from this rule",
                        "Shortcut+Shift+R",
                        () -> ruleAtCaret()
                                .ifPresentOrElse(
                                        rule -> {
                                            leaveText.run();
                                            session.parseFrom(rule);
                                        },
                                        () -> dialogs.toast("Put the caret in a rule first.")))
                .when(isOpen);
        parseFromStart = Action.of("Parse from the start symbol again", "Shortcut+Shift+B", () -> {
                    leaveText.run();
                    session.parseFromTheStart();
                })
                .when(Bindings.createBooleanBinding(
                        () -> session.startRule().get().isPresent(), session.startRule()));
        editor.addEventHandler(MouseEvent.MOUSE_CLICKED, this::follow);
    }

    Optional<Nonterminal> ruleAtCaret() {
        return index().ruleAt(editor.selected().start()).map(SymbolIndex.RulePlace::head);
    }

    private void follow(MouseEvent event) {
        if (event.getButton() == MouseButton.PRIMARY && event.isShortcutDown() && event.isStillSincePress()) {
            editor.hit(event.getX(), event.getY())
                    .getCharacterIndex()
                    .ifPresent(offset -> index().mentionOver(offset).ifPresent(this::goToDefinition));
        }
    }

    private void chooseRule() {
        dialogs.show(new RuleDialog(index())).chosen().ifPresent(rule -> {
            showPane.run();
            goTo(rule.headSpan());
        });
    }

    private void goToDefinition(Mention mention) {
        index().definitionOf(mention.symbol())
                .ifPresentOrElse(
                        this::goTo,
                        () -> dialogs.toast(Prose.excerpt(mention.symbol().name())
                                + " is a terminal: it has no rule, and no %token line."));
    }

    /** A rule is read downwards from its name, so that goes to the top. */
    private void goTo(Span name) {
        editor.reveal(name);
        // The next layout follows the caret, and would undo a scroll that came before it.
        editor.layout();
        editor.showParagraphAtTop(editor.lineOf(name.start()));
    }

    private void rename(Mention mention) {
        SymbolIndex index = index();
        try {
            SymbolRename renaming = new SymbolRename(index, mention.symbol());
            dialogs.show(new RenameDialog(renaming))
                    .result()
                    .filter(result -> index.text().equals(editor.getText()))
                    .ifPresent(result -> apply(mention, result));
        } catch (RefusalException refusal) {
            dialogs.tell("Rename", String.valueOf(refusal.getMessage()));
        }
    }

    private void apply(Mention mention, SymbolRename.Result result) {
        editor.apply(result.edit());
        editor.requestFocus();
        if (result.renamed() instanceof Nonterminal renamed
                && session.startRule().get().equals(Optional.of(mention.symbol()))) {
            session.parseFrom(renamed);
        }
        dialogs.toast(result.addedLine()
                .map(line -> "Renamed. So that it matches the same, the last line is now " + line)
                .orElse("Renamed. Undo brings the old name back."));
    }

    private void withSymbol(Consumer<Mention> action) {
        showPane.run();
        editor.requestFocus();
        editor.requestFollowCaret();
        editor.layout();
        index().mentionAt(editor.selected().start())
                .ifPresentOrElse(action, () -> dialogs.toast("Put the caret on a symbol first."));
    }

    /** A key can come before the pause after which the last edit is read. */
    private SymbolIndex index() {
        GrammarStatus status = session.grammarStatus().get();
        String text = editor.getText();
        if (status.text().equals(text)) {
            return status.symbols();
        }
        Reading reading = LessonReader.read(text);
        return new SymbolIndex(text, reading.highlights(), reading.lesson());
    }
}
