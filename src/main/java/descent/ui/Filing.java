package descent.ui;

import descent.notation.Gallery;
import descent.notation.LessonReader;
import descent.source.FileTrouble;
import descent.source.TextFile;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Menu;
import org.jspecify.annotations.Nullable;

/** New, open and save. Nothing replaces unsaved work without asking, and a failed save leaves the text as it is. */
final class Filing {
    private static final String STARTER = "S -> a S | b\n\n%input a a b\n";

    private final Document document;
    private final Settings settings;
    private final Dialogs dialogs;
    private @Nullable String declined;
    private Runnable completion = () -> {};

    Filing(Document document, Settings settings, Dialogs dialogs) {
        this.document = document;
        this.settings = settings;
        this.dialogs = dialogs;
    }

    void startNew() {
        if (mayDropWork()) {
            document.load(new Document.Origin("untitled.grammar", Optional.empty(), STARTER));
        }
    }

    void chooseAndOpen() {
        dialogs.fileToOpen("Open a grammar").ifPresent(this::open);
    }

    /** The file is read after the question, since saving may change it. */
    void open(Path file) {
        if (!mayDropWork()) {
            return;
        }
        try {
            String text = TextFile.read(file);
            if (text.length() > LessonReader.MOST_CHARACTERS) {
                throw new IOException("it is larger than 1 MB, which is the most that Descent reads");
            }
            document.load(new Document.Origin(String.valueOf(file.getFileName()), Optional.of(file), text));
            settings.remember(file);
        } catch (IOException problem) {
            if (problem instanceof NoSuchFileException) {
                settings.forget(file);
            }
            dialogs.tell(file.getFileName() + " cannot be opened.", file + ": " + FileTrouble.cause(problem) + ".");
        }
    }

    void openLesson(Gallery.Entry lesson) {
        if (mayDropWork()) {
            document.load(new Document.Origin(lesson.name(), Optional.empty(), lesson.text()));
        }
    }

    /** Whether the text is now safe in a file. */
    boolean save() {
        Document.Origin origin = document.origin().get();
        if (document.changedOnDisk().isPresent()
                && !dialogs.mayReplace(origin.name() + " has been changed by another program.")) {
            return false;
        }
        return origin.file().map(this::saveTo).orElseGet(this::saveAs);
    }

    boolean saveAs() {
        return dialogs.fileToSave("Save the grammar", document.origin().get().name())
                .map(this::saveTo)
                .orElse(false);
    }

    /** Takes the file's new text if nothing would be lost; otherwise asks, once for each change. */
    void noticeChangeOnDisk() {
        Document.Origin origin = document.origin().get();
        document.changedOnDisk()
                .filter(disk -> !disk.equals(declined) && disk.length() <= LessonReader.MOST_CHARACTERS)
                .ifPresent(disk -> {
                    declined = disk;
                    if (!document.modified().get()
                            || dialogs.ask(
                                            origin.name() + " has been changed by another program.",
                                            "Loading it drops the changes that you made here.",
                                            "Load it",
                                            "Keep mine")
                                    .equals("Load it")) {
                        declined = null;
                        document.load(new Document.Origin(origin.name(), origin.file(), disk));
                        dialogs.toast(origin.name() + " was loaded again, since it had changed on disk.");
                    }
                });
    }

    boolean mayDropWork() {
        if (!document.modified().get()) {
            return true;
        }
        return switch (dialogs.askToSave(document.origin().get().name())) {
            case SAVE -> save();
            case DISCARD -> true;
            case CANCEL -> false;
        };
    }

    Menu recentMenu() {
        Menu menu = new Menu("Open recent");
        Runnable list = () -> {
            menu.getItems()
                    .setAll(settings.recentFiles().stream()
                            .map(file -> Action.of(file.getFileName() + "  —  " + file.getParent(), () -> open(file))
                                    .item())
                            .toList());
            menu.setDisable(menu.getItems().isEmpty());
        };
        settings.recentFiles().addListener((InvalidationListener) changed -> list.run());
        list.run();
        return menu;
    }

    /** Lets the editor add to the text before it is written. */
    void beforeSaving(Runnable completion) {
        this.completion = completion;
    }

    private boolean saveTo(Path file) {
        completion.run();
        try {
            document.saveTo(file);
            settings.remember(file);
            return true;
        } catch (IOException problem) {
            dialogs.tell(
                    file.getFileName() + " was not saved.",
                    file + ": " + FileTrouble.cause(problem) + ". Your text is still in the editor; try Save as.");
            return false;
        }
    }
}
