package descent.ui;

import descent.grammar.Conventions;
import descent.picture.StepSize;
import descent.picture.analysis.AnalysisWalkthrough;
import descent.picture.drawing.Palette;
import descent.ui.controls.Action;
import descent.ui.controls.Dialogs;
import descent.ui.controls.Menus;
import descent.ui.controls.PickDialog;
import descent.ui.editor.FindBar;
import descent.ui.editor.GrammarEditor;
import descent.ui.editor.GrammarPane;
import descent.ui.editor.SymbolActions;
import descent.ui.editor.TransformBar;
import descent.ui.files.FileActions;
import descent.ui.input.InputField;
import descent.ui.input.ProgramEditor;
import descent.ui.panes.ViewPane;
import descent.ui.state.Mode;
import descent.ui.state.Playback;
import descent.ui.state.Session;
import descent.ui.state.Settings;
import descent.ui.stepping.PolicyMenus;
import descent.ui.stepping.StepActions;
import descent.ui.stepping.VariantMenus;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.fxmisc.richtext.CodeArea;

/** The menu bar, in which every action stands with its shortcut. */
final class MainMenus {
    private MainMenus() {}

    static Menu file(
            MainPanes mainPanes,
            FileActions fileActions,
            Session session,
            Action lessons,
            List<MenuItem> lecture,
            List<MenuItem> exports,
            Action quit) {
        return Menus.menu(
                "_File",
                List.of(
                        Action.of("New", "Shortcut+N", () -> {
                                    if (fileActions.startNew()) {
                                        mainPanes.grammar.startTyping();
                                    }
                                })
                                .item(),
                        Action.of("Open…", "Shortcut+O", fileActions::chooseAndOpen)
                                .item(),
                        fileActions.recentMenu(),
                        lessons.item()),
                Menus.items(
                        Action.of("Open an input…", () -> fileActions.chooseInput(session::chooseInput)),
                        Action.of("Reopen with another encoding…", fileActions::chooseEncoding)
                                .when(fileActions.hasOpenedFile())),
                Menus.items(
                        Action.of("Save", "Shortcut+S", fileActions::save),
                        Action.of("Save as…", "Shortcut+Shift+S", fileActions::saveAs)),
                lecture,
                exports,
                Menus.items(quit));
    }

    static Menu edit(MainPanes mainPanes, Session session, Action copyPane) {
        GrammarEditor editor = mainPanes.editor;
        FindBar search = mainPanes.grammar.search;
        InputField input = mainPanes.input;
        ProgramEditor program = mainPanes.program.editor;
        BiFunction<Runnable, Consumer<CodeArea>, Runnable> either = (inField, inArea) -> () -> {
            if (input.isFocused()) {
                inField.run();
            } else {
                inArea.accept(program.typing().get() ? program : editor);
            }
        };
        BooleanExpression typing = input.focusedProperty().or(editor.typing()).or(program.typing());
        return Menus.menu(
                "_Edit",
                Menus.items(
                        Action.of("Undo", "Shortcut+Z", either.apply(input::undo, CodeArea::undo)),
                        Action.of("Redo", "Shortcut+Shift+Z", either.apply(input::redo, CodeArea::redo))),
                Menus.items(
                        Action.of("Cut", "Shortcut+X", either.apply(input::cut, CodeArea::cut))
                                .when(typing),
                        Action.of("Copy", "Shortcut+C", either.apply(input::copy, CodeArea::copy))
                                .when(typing),
                        Action.of("Paste", "Shortcut+V", either.apply(input::paste, CodeArea::paste))
                                .when(typing),
                        copyPane),
                Menus.items(search.find, search.replace, search.next, search.previous),
                Menus.items(
                        Action.of("Edit the grammar", "Shortcut+G", mainPanes::editGrammar),
                        mainPanes.insertEmpty,
                        mainPanes.insertArrow),
                Menus.items(
                        Action.of("Edit the input", "Shortcut+I", mainPanes::editInput),
                        Action.of("Next example input", "Shortcut+J", () -> session.cycleInput(1)),
                        Action.of("Previous example input", "Shortcut+Shift+J", () -> session.cycleInput(-1)),
                        mainPanes.keepInput,
                        mainPanes.testInputs));
    }

    static Menu view(
            MainPanes mainPanes,
            Session session,
            Consumer<Mode> enter,
            Settings settings,
            Action present,
            Action asText,
            Action switchTheme) {
        BooleanExpression drawing = mainPanes.grid.showsDrawing();
        return Menus.menu(
                "_View",
                Menus.items(present, asText),
                Mode.TABS.stream()
                        .map(mode -> Action.of(mode.tabTitle(), mode.key(), () -> enter.accept(mode))
                                .item())
                        .toList(),
                PaneMenus.items(mainPanes.grid, mainPanes.choices),
                Menus.items(
                        Action.of(
                                        "Zoom the tree in",
                                        "Shortcut+Shift+Up",
                                        () -> mainPanes.forDrawings(pane -> pane.zoomBy(1)))
                                .when(drawing),
                        Action.of(
                                        "Zoom the tree out",
                                        "Shortcut+Shift+Down",
                                        () -> mainPanes.forDrawings(pane -> pane.zoomBy(-1)))
                                .when(drawing),
                        Action.of("Show the whole tree", "Shortcut+B", () -> mainPanes.forDrawings(ViewPane::fit))
                                .when(drawing),
                        Action.of(
                                        "Fold the tree to fit",
                                        "Shortcut+Shift+M",
                                        () -> mainPanes.forDrawings(ViewPane::foldAsNeeded))
                                .when(drawing),
                        Action.of(
                                        "Follow the current node",
                                        "Shortcut+Shift+F",
                                        () -> mainPanes.forDrawings(
                                                pane -> pane.following().set(true)))
                                .when(drawing)),
                looks(settings, switchTheme));
    }

    /** The end of the View menu, for a lesson and a lecture alike. */
    static List<MenuItem> looks(Settings settings, Action switchTheme) {
        return List.of(
                Action.of("Make everything larger", "Shortcut+Equals", () -> settings.changeZoom(1))
                        .item(),
                Action.of("Make everything smaller", "Shortcut+Minus", () -> settings.changeZoom(-1))
                        .item(),
                Action.of("Usual size", "Shortcut+0", settings::resetZoom).item(),
                new SeparatorMenuItem(),
                Menus.menu(
                        "Theme",
                        Menus.choices(settings.palette(), List.of(Palette.values()), Palette::title),
                        Menus.items(switchTheme)),
                conventions(settings),
                Menus.check("Reduce motion", settings.reducedMotion()),
                Menus.onKey(
                        "Shortcut+Shift+U",
                        Menus.check("For a screen reader: plain editors, spoken steps", settings.forScreenReader())));
    }

    static Menu grammar(MainPanes mainPanes, Session session, Menu practice, Playback playback, Dialogs dialogs) {
        Menu show = new Menu("Show a transformation");
        session.grammarStatus()
                .addListener((property, was, now) -> show.getItems().setAll(TransformBar.items(session)));
        Action runExample = Action.of(
                        "Run an example sentence…",
                        "Shortcut+K",
                        () -> playback.walkthrough()
                                .ifPresent(walkthrough -> dialogs.show(new PickDialog(
                                        "Run in the stepper",
                                        walkthrough.examples().stream()
                                                .map(example ->
                                                        new PickDialog.Pick(example.name(), () -> session.run(example)))
                                                .toList()))))
                .when(playback.when(shownStep -> shownStep.walkthrough() instanceof AnalysisWalkthrough));
        GrammarPane pane = mainPanes.grammar;
        SymbolActions symbols = pane.symbols;
        return Menus.menu(
                "_Grammar",
                Menus.items(symbols.goToRule, symbols.goToDefinition, symbols.rename, symbols.showSets),
                Menus.items(symbols.parseFromRule, symbols.parseFromStart),
                List.of(pane.editLesson.item(), pane.lessonLinesItem(), pane.toggleGuesses.item()),
                Menus.items(Action.of("Show the first conflict", session::showConflict), runExample),
                List.of(show, mainPanes.edits.apply.item()),
                Menus.items(mainPanes.fit.apply, mainPanes.edits.tidy),
                List.of(practice));
    }

    private static Menu conventions(Settings settings) {
        return Menus.menu(
                "Course conventions",
                Menus.choices(
                        settings.empty,
                        List.of(Conventions.Empty.values()),
                        empty -> "Empty string as " + empty.sign()),
                Menus.choices(settings.end, List.of(Conventions.End.values()), end -> "End of input as " + end.sign()),
                Menus.choices(
                        settings.stackTop,
                        List.of(Conventions.StackTop.values()),
                        side -> "Stack top on the " + side.name().toLowerCase(Locale.ROOT)),
                Menus.choices(
                        settings.code,
                        List.of(Conventions.Code.values()),
                        code -> "Code with " + code.look() + " and " + code.consume()),
                Menus.choices(
                        settings.productions,
                        List.of(Conventions.Productions.values()),
                        style -> style == Conventions.Productions.NUMBERS
                                ? "Productions by number in tables"
                                : "Productions written out where they fit"));
    }

    static Menu run(StepActions stepActions, Playback playback, Session session, Settings settings) {
        return Menus.menu(
                "_Run",
                stepActions.moves().stream().map(Action::item).toList(),
                Stream.concat(
                                Stream.of(Menus.menu("Parsing method", PolicyMenus.items(session))),
                                VariantMenus.menus(session).stream())
                        .toList(),
                Menus.items(stepActions.runTo, stepActions.runToError),
                Menus.choices(playback.stepSize(), List.of(StepSize.values()), StepSize::title),
                Menus.items(stepActions.slower, stepActions.faster),
                List.of(Menus.onKey(
                        "Shortcut+Shift+H",
                        Menus.check("Hide how the run ends until it gets there", settings.hidesOutcome()))));
    }
}
