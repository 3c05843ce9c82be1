package descent.ui;

import descent.picture.Conventions;
import descent.picture.StepSize;
import descent.picture.ViewKind;
import descent.picture.drawing.Palette;
import descent.picture.lab.AnalysisStory;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;

/** The menu bar, in which every action stands with its shortcut. */
final class MainMenus {
    private MainMenus() {}

    static Menu file(Filing filing, Session session, Action lessons, List<MenuItem> exports, Runnable quit) {
        return Menus.menu(
                "_File",
                List.of(
                        Action.of("New", "Shortcut+N", filing::startNew).item(),
                        Action.of("Open…", "Shortcut+O", filing::chooseAndOpen).item(),
                        filing.recentMenu(),
                        lessons.item()),
                Menus.items(
                        Action.of("Open an input…", () -> filing.chooseInput(session::chooseInput)),
                        Action.of("Reopen with another encoding…", filing::chooseEncoding)
                                .when(filing.hasOpenedFile())),
                Menus.items(
                        Action.of("Save", "Shortcut+S", filing::save),
                        Action.of("Save as…", "Shortcut+Shift+S", filing::saveAs)),
                exports,
                Menus.items(Action.of("Quit", "Shortcut+Q", quit)));
    }

    static Menu edit(Workbench bench, Session session, Action copyPane) {
        GrammarEditor editor = bench.editor;
        InputField input = bench.input;
        BiFunction<Runnable, Runnable, Runnable> either =
                (inInput, inEditor) -> () -> (input.isFocused() ? inInput : inEditor).run();
        BooleanExpression typing = input.focusedProperty().or(editor.focusedProperty());
        return Menus.menu(
                "_Edit",
                Menus.items(
                        Action.of("Undo", "Shortcut+Z", either.apply(input::undo, editor::undo)),
                        Action.of("Redo", "Shortcut+Shift+Z", either.apply(input::redo, editor::redo))),
                Menus.items(
                        Action.of("Cut", "Shortcut+X", either.apply(input::cut, editor::cut))
                                .when(typing),
                        Action.of("Copy", "Shortcut+C", either.apply(input::copy, editor::copy))
                                .when(typing),
                        Action.of("Paste", "Shortcut+V", either.apply(input::paste, editor::paste))
                                .when(typing),
                        copyPane),
                Menus.items(
                        Action.of("Edit the grammar", "Shortcut+G", bench::editGrammar),
                        bench.insertEmpty,
                        bench.insertArrow),
                Menus.items(
                        Action.of("Edit the input", "Shortcut+I", bench::editInput),
                        Action.of("Next example input", "Shortcut+J", () -> session.cycleInput(1)),
                        Action.of("Previous example input", "Shortcut+Shift+J", () -> session.cycleInput(-1)),
                        bench.keepInput));
    }

    static Menu view(
            Workbench bench,
            Session session,
            Consumer<Mode> enter,
            Settings settings,
            Action present,
            Action switchTheme) {
        List<Panel> panels = List.of(Panel.values());
        BooleanExpression drawing = bench.showsDrawing();
        Menu panes = Menus.menu(
                "Panes",
                panels.stream()
                        .map(panel -> Menus.onKey(
                                "Shortcut+Shift+" + (panels.indexOf(panel) + 1),
                                Menus.check(panel.title, bench.shown(panel))))
                        .toList(),
                Menus.items(Action.of("Restore the usual layout", bench::resetLayout)));
        return Menus.menu(
                "_View",
                Menus.items(present),
                Mode.TABS.stream()
                        .map(mode -> Action.of(mode.tabTitle(), mode.key(), () -> enter.accept(mode))
                                .item())
                        .toList(),
                List.of(tabs(bench, session), panes),
                Menus.items(
                        Action.of(
                                        "Zoom the tree in",
                                        "Shortcut+Shift+Up",
                                        () -> bench.forDrawings(pane -> pane.zoomBy(1)))
                                .when(drawing),
                        Action.of(
                                        "Zoom the tree out",
                                        "Shortcut+Shift+Down",
                                        () -> bench.forDrawings(pane -> pane.zoomBy(-1)))
                                .when(drawing),
                        Action.of("Fit the whole tree", "Shortcut+F", () -> bench.forDrawings(ViewPane::fit))
                                .when(drawing),
                        Action.of(
                                        "Follow the current node",
                                        "Shortcut+Shift+F",
                                        () -> bench.forDrawings(
                                                pane -> pane.following().set(true)))
                                .when(drawing)),
                Menus.items(
                        Action.of("Make everything larger", "Shortcut+Equals", () -> settings.changeZoom(1)),
                        Action.of("Make everything smaller", "Shortcut+Minus", () -> settings.changeZoom(-1)),
                        Action.of("Usual size", "Shortcut+0", settings::resetZoom)),
                List.of(
                        Menus.menu(
                                "Theme",
                                Menus.choices(settings.palette(), List.of(Palette.values()), Palette::title),
                                Menus.items(switchTheme)),
                        conventions(settings),
                        Menus.check("Reduce motion", settings.reducedMotion())));
    }

    /** The items keep their keys, and take the names of the current mode's tabs. */
    private static Menu tabs(Workbench bench, Session session) {
        List<MenuItem> items = IntStream.range(0, 9)
                .mapToObj(i -> Action.of(
                                "",
                                "Shortcut+" + (i + 1),
                                () -> bench.tabbedViews().stream()
                                        .skip(i)
                                        .findFirst()
                                        .ifPresent(bench::reveal))
                        .item())
                .toList();
        Menu menu = Menus.menu("Tabs", items);
        Runnable name = () -> {
            List<ViewKind> views = bench.tabbedViews();
            menu.setDisable(views.isEmpty());
            for (int i = 0; i < items.size(); i++) {
                items.get(i).setVisible(i < views.size());
                items.get(i).setText(i < views.size() ? views.get(i).title() : "");
            }
        };
        session.mode().addListener((property, was, now) -> name.run());
        name.run();
        return menu;
    }

    static Menu grammar(Workbench bench, Session session, Menu practice, Playback playback, Dialogs dialogs) {
        Menu show = new Menu("Show a transformation");
        session.assessment().addListener((property, was, now) -> show.getItems().setAll(TransformBar.items(session)));
        Action trial = Action.of(
                        "Run an example sentence…",
                        "Shortcut+K",
                        () -> playback.story()
                                .ifPresent(story -> dialogs.show(new PickDialog(
                                        "Run in the stepper",
                                        story.trials().stream()
                                                .map(example ->
                                                        new PickDialog.Pick(example.name(), () -> session.run(example)))
                                                .toList()))))
                .when(playback.when(showing -> showing.story() instanceof AnalysisStory));
        return Menus.menu(
                "_Grammar",
                Menus.items(Action.of("Show the first conflict", session::showConflict), trial),
                List.of(show, bench.repairs.apply.item()),
                Menus.items(bench.fit.apply, bench.repairs.tidy),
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
                        code -> "Code with " + code.look() + " and " + code.consume()));
    }

    static Menu run(Steps steps, Playback playback, Session session) {
        return Menus.menu(
                "_Run",
                steps.moves().stream().map(Action::item).toList(),
                List.of(Menus.menu("Parsing method", PolicyMenus.items(session))),
                Menus.items(steps.runTo, steps.runToError),
                Menus.choices(playback.stepSize(), List.of(StepSize.values()), StepSize::title),
                Menus.items(steps.slower, steps.faster));
    }
}
