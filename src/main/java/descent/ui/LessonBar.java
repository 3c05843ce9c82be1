package descent.ui;

import atlantafx.base.theme.Styles;
import descent.grammar.Lesson;
import descent.source.Release;
import descent.ui.controls.Action;
import descent.ui.controls.Dialogs;
import descent.ui.controls.Menus;
import descent.ui.controls.OverflowRow;
import descent.ui.export.ExportActions;
import descent.ui.files.FileActions;
import descent.ui.help.HelpTextDialog;
import descent.ui.help.ShortcutsDialog;
import descent.ui.keys.MenuKeys;
import descent.ui.lecture.Lectures;
import descent.ui.panes.ModeTabs;
import descent.ui.practice.PracticeMode;
import descent.ui.presenting.PresentationController;
import descent.ui.reading.PanesAsTextDialog;
import descent.ui.state.Document;
import descent.ui.state.Mode;
import descent.ui.state.Playback;
import descent.ui.state.Session;
import descent.ui.state.Settings;
import descent.ui.stepping.StepActions;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.MenuBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The menus and buttons over a lesson. The last three actions stand over a lecture too. */
record LessonBar(
        Document document,
        Session session,
        Playback playback,
        MainPanes panes,
        StepActions stepActions,
        FileActions fileActions,
        ExportActions exportActions,
        PresentationController presentation,
        PracticeMode practice,
        Lectures lectures,
        Settings settings,
        Dialogs dialogs,
        Action lessons,
        Action switchTheme,
        Action quit) {
    HBox build() {
        BooleanExpression hasWalkthrough = stepActions.play.enabled();
        Action addToLecture = Action.of("Add to lecture…", "Shortcut+Shift+Enter", this::addToLecture)
                .when(hasWalkthrough.and(session.stale().not()));
        Action toLecture = Action.of("Go to the lecture", "Shortcut+Shift+V", () -> lectures.show(true))
                .when(lectures.isOpen());
        Action export = Action.of("Export…", "Shortcut+Shift+E", () -> exportActions.openDialog(false))
                .when(hasWalkthrough);
        Action deck = Action.of("Save all steps as slides…", "Shortcut+Shift+P", () -> exportActions.openDialog(true))
                .when(hasWalkthrough);
        Action picture = Action.of(
                        "Save this step as a picture…",
                        "Shortcut+P",
                        () -> exportActions.saveStep(panes.visibleViews()))
                .when(hasWalkthrough);
        Action copy = Action.of(
                        "Copy the pane as a picture", "Shortcut+Shift+C", () -> exportActions.copy(panes.focusedView()))
                .when(hasWalkthrough);
        Action present = Action.of(
                        "Present", "F5", () -> presentation.present(panes.pickedViews(), panes::requestFocus))
                .when(hasWalkthrough);

        Action asText = Action.of(
                        "Show this step as text…",
                        "Shortcut+Shift+X",
                        () -> dialogs.show(new PanesAsTextDialog(panes.shownPanes(), playback.step())))
                .when(hasWalkthrough);
        MenuBar menus = new MenuBar(
                MainMenus.file(
                        panes,
                        fileActions,
                        session,
                        lessons,
                        Menus.items(Action.of("New lecture", lectures.files::startNew), addToLecture, toLecture),
                        Stream.concat(
                                        Menus.items(
                                                export,
                                                deck,
                                                picture,
                                                Action.of(
                                                                "Save the syntax diagrams as a handout…",
                                                                exportActions::saveDiagrams)
                                                        .when(hasWalkthrough),
                                                Action.of("Save for JFLAP…", exportActions::saveForJflap)
                                                        .when(hasWalkthrough.and(
                                                                session.stale().not())))
                                                .stream(),
                                        Stream.of(exportActions.codeMenu()))
                                .toList(),
                        quit),
                MainMenus.edit(panes, session, copy),
                MainMenus.view(panes, session, this::enter, settings, present, asText, switchTheme),
                MainMenus.grammar(panes, session, practice.menu(), playback, dialogs),
                MainMenus.run(stepActions, playback, session, settings));
        menus.getMenus()
                .add(Menus.menu(
                        "_Help",
                        Menus.items(
                                Action.of(
                                        "Keyboard shortcuts",
                                        "F1",
                                        () -> dialogs.show(
                                                ShortcutsDialog.of(menus.getMenus(), presentation.shortcuts()))),
                                Action.of(
                                        "How to write a grammar",
                                        "Shift+F1",
                                        () -> dialogs.show(
                                                new HelpTextDialog("How to write a grammar", "notation.txt"))),
                                Action.of(
                                        "About Descent",
                                        () -> dialogs.show(
                                                new HelpTextDialog(Release.name(), "licences/THIRD-PARTY.txt"))))));

        MenuKeys.install(menus);
        menus.setMinWidth(Region.USE_PREF_SIZE);

        Button themeButton = switchTheme.button("");
        themeButton
                .graphicProperty()
                .bind(settings.palette().map(palette -> new FontIcon(palette.isDark() ? Feather.SUN : Feather.MOON)));
        Button presentButton = present.button("Present");
        presentButton.getStyleClass().add(Styles.ACCENT);
        Button lessonButton = lessonButton();
        Button exportButton = export.button("Export…");
        HBox modes = ModeTabs.of(Mode.TABS, Mode::tabTitle, Mode::tab, session, this::enter);
        HBox lectureButtons = new HBox(toLecture.button("Lecture"), addToLecture.button(Feather.PLUS));
        lectureButtons.setSpacing(2);
        lectureButtons.setAlignment(Pos.CENTER);
        lectureButtons.setMinWidth(Region.USE_PREF_SIZE);
        OverflowRow bar = new OverflowRow(menus, lessonButton, modes, themeButton, exportButton, presentButton)
                .dropping(themeButton, lessonButton, exportButton, lectureButtons, presentButton, modes);
        lectures.isOpen().addListener((property, was, now) -> bar.getChildren().add(3, lectureButtons));
        bar.getStyleClass().add("top-bar");
        return bar;
    }

    private void addToLecture() {
        playback.goTo(playback.step());
        playback.shownStep()
                .get()
                .filter(any -> !session.working().get())
                .ifPresent(shown -> lectures.add(
                        shown,
                        document.text().getValue(),
                        session.mode().get(),
                        session.input().get(),
                        panes.visibleViews(),
                        playback.stepSize().get()));
    }

    private void enter(Mode tab) {
        if (tab.isPractice()) {
            practice.enter();
        } else {
            session.enterTab(tab);
        }
    }

    private Button lessonButton() {
        Button button = lessons.button(Feather.BOOK_OPEN);
        button.setMnemonicParsing(false);

        button.setStyle("-fx-min-width: 11em; -fx-pref-width: 22em; -fx-alignment: center-left");
        button.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> session.grammarStatus()
                                        .get()
                                        .lesson()
                                        .map(Lesson::title)
                                        .filter(title -> !title.isEmpty())
                                        .orElse(document.origin().get().name())
                                + "  ▾",
                        session.grammarStatus(),
                        document.origin()));
        return button;
    }
}
