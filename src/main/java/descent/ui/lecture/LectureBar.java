package descent.ui.lecture;

import atlantafx.base.theme.Styles;
import descent.ui.controls.Action;
import descent.ui.controls.Dialogs;
import descent.ui.controls.Menus;
import descent.ui.controls.OverflowRow;
import descent.ui.files.FileActions;
import descent.ui.help.HelpTextDialog;
import descent.ui.help.ShortcutsDialog;
import descent.ui.keys.MenuKeys;
import descent.ui.lecture.show.LectureShow;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.MenuBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The menus and buttons over a lecture. */
final class LectureBar {
    private LectureBar() {}

    static HBox of(
            LectureDesk desk,
            LectureShow show,
            FileActions files,
            Action toLesson,
            Lectures.Shared shared,
            Dialogs dialogs) {
        LectureActions actions = desk.actions;
        LectureEditor editor = desk.editor;
        MenuBar menus = new MenuBar(
                Menus.menu(
                        "_File",
                        List.of(
                                Action.of("New lecture", "Shortcut+N", files::startNew)
                                        .item(),
                                Action.of("Open…", "Shortcut+O", files::chooseAndOpen)
                                        .item(),
                                files.recentMenu(),
                                shared.gallery().item()),
                        Menus.items(Action.of("Reopen with another encoding…", files::chooseEncoding)
                                .when(files.hasOpenedFile())),
                        Menus.items(
                                Action.of("Save", "Shortcut+S", files::save),
                                Action.of("Save as…", "Shortcut+Shift+S", files::saveAs)),
                        Menus.items(actions.export),
                        Menus.items(shared.quit())),
                Menus.menu(
                        "_Edit",
                        Menus.items(
                                Action.of("Undo", "Shortcut+Z", editor::undo),
                                Action.of("Redo", "Shortcut+Shift+Z", editor::redo)),
                        Menus.items(
                                Action.of("Cut", "Shortcut+X", editor::cut),
                                Action.of("Copy", "Shortcut+C", editor::copy),
                                Action.of("Paste", "Shortcut+V", editor::paste)),
                        Menus.items(Action.of("Edit the text", "Shortcut+G", editor::requestFocus))),
                Menus.menu(
                        "_Slides",
                        Menus.items(actions.forward, actions.back),
                        Menus.items(actions.newSlide, actions.insertPicture, actions.moveUp, actions.moveDown),
                        Menus.items(actions.openScene)),
                Menus.menu(
                        "_View",
                        List.of(actions.present.item(), actions.presentAll.item(), show.screenMenu()),
                        Menus.items(toLesson),
                        shared.looks().get()));
        menus.getMenus()
                .add(Menus.menu(
                        "_Help",
                        Menus.items(
                                Action.of(
                                        "Keyboard shortcuts",
                                        "F1",
                                        () -> dialogs.show(ShortcutsDialog.of(menus.getMenus(), show.shortcuts()))),
                                Action.of(
                                        "How to write a lecture",
                                        "Shift+F1",
                                        () -> dialogs.show(
                                                new HelpTextDialog("How to write a lecture", "lecture.txt"))))));
        MenuKeys.install(menus);
        menus.setMinWidth(Region.USE_PREF_SIZE);
        Button lesson = toLesson.button("Lesson");
        lesson.setGraphic(new FontIcon(Feather.CORNER_UP_LEFT));
        Button gallery = shared.gallery().button(Feather.BOOK_OPEN);
        Region gap = new Region();
        HBox.setHgrow(gap, Priority.ALWAYS);
        Button export = actions.export.button("Export…");
        Button present = actions.present.button("Present");
        present.getStyleClass().add(Styles.ACCENT);
        HBox bar = new OverflowRow(menus, gallery, gap, lesson, export, present)
                .dropping(gallery, export, lesson, present);
        bar.getStyleClass().add("top-bar");
        return bar;
    }
}
