package descent.ui.files;

import descent.lecture.LectureReader;
import descent.notation.LessonReader;
import descent.source.FileErrors;
import descent.source.TextFile;
import descent.ui.controls.Action;
import descent.ui.controls.Dialogs;
import descent.ui.controls.PickDialog;
import descent.ui.state.Document;
import descent.ui.state.Settings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.control.Menu;
import org.jspecify.annotations.Nullable;

/** New, open and save. Nothing replaces unsaved work without asking, and a failed save leaves the text as it is. */
public final class FileActions {
    private final FileKind kind;
    private final Document document;
    private final Settings settings;
    private final Dialogs dialogs;
    private @Nullable String declined;

    private Runnable completion = () -> {};

    /** Opens the files that are of the other kind. */
    private Optional<FileActions> partner = Optional.empty();

    public FileActions(FileKind kind, Document document, Settings settings, Dialogs dialogs) {
        this.kind = kind;
        this.document = document;
        this.settings = settings;
        this.dialogs = dialogs;
    }

    /** From now on each passes the other's files on to it. */
    public void pairWith(FileActions other) {
        partner = Optional.of(other);
        other.partner = Optional.of(this);
    }

    /** Whether the new text is now in the editor. */
    public boolean startNew() {
        return openText("untitled" + kind.extension, kind.starter);
    }

    public void chooseAndOpen() {
        dialogs.fileToOpen("Open a grammar or a lecture", true).ifPresent(this::open);
    }

    /** Whether the file is now in an editor. From beside a lecture, any Markdown is one. */
    public boolean open(Path file) {
        boolean isOwn = kind == FileKind.LECTURE ? LectureReader.isMarkdown(file) : FileKind.of(file) == kind;
        return partner.filter(any -> !isOwn).orElse(this).open(file, Optional.empty());
    }

    /** Offers the encodings in which the file can be read, each with a line as it would come out. */
    public void chooseEncoding() {
        document.origin()
                .get()
                .source()
                .ifPresent(file -> dialogs.show(new PickDialog(
                        "Read " + file.getFileName() + " as",
                        TextFile.USUAL_CHARSETS.stream()
                                .filter(Charset::isSupported)
                                .map(Charset::forName)
                                .flatMap(charset -> FileImport.sample(file, charset)
                                        .map(line -> new PickDialog.Pick(
                                                charset + "   " + line, () -> open(file, Optional.of(charset))))
                                        .stream())
                                .toList())));
    }

    public BooleanExpression hasOpenedFile() {
        return Bindings.createBooleanBinding(
                () -> document.origin().get().source().isPresent(), document.origin());
    }

    public void chooseInput(Consumer<String> receiver) {
        dialogs.fileToOpen("Open an input", false).ifPresent(file -> openInput(file, receiver));
    }

    void openInput(Path file, Consumer<String> receiver) {
        try {
            TextFile input = TextFile.read(file);
            receiver.accept(input.text());
            input.guess().ifPresent(dialogs::toast);
        } catch (IOException problem) {
            cannotOpen(file, problem);
        }
    }

    /** Opens a text that belongs to no file, unless the user would rather keep the present one. */
    public boolean openText(String name, String text) {
        boolean mayOpen = mayDropWork();
        if (mayOpen) {
            document.load(new Document.Origin(name, Optional.empty(), text));
        }
        return mayOpen;
    }

    /** Whether the text is now safe in a file. */
    public boolean save() {
        Document.Origin origin = document.origin().get();
        if (document.changedOnDisk().isPresent()
                && !dialogs.mayReplace(origin.name() + " has been changed by another program.")) {
            return false;
        }
        Optional<String> change = origin.file()
                .flatMap(file ->
                        FileImport.changeOfFormat(origin, kind, document.text().getValue()));
        if (change.isPresent()) {
            return switch (dialogs.ask(
                    "Replace " + origin.name() + " in another format?",
                    change.get(),
                    "Replace",
                    "Cancel",
                    "Save a copy…")) {
                case "Replace" -> saveTo(origin.file().orElseThrow());
                case "Save a copy…" -> saveAs();
                default -> false;
            };
        }
        return origin.file().map(this::saveTo).orElseGet(this::saveAs);
    }

    public boolean saveAs() {
        return dialogs.fileToSave("Save the " + kind.noun(), document.stem() + kind.extension)
                .map(this::saveTo)
                .orElse(false);
    }

    /** Takes the file's new text if nothing would be lost; otherwise asks, once for each change. */
    public void noticeChangeOnDisk() {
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
                        document.load(origin.withText(disk));
                        dialogs.toast(origin.name() + " was loaded again, since it had changed on disk.");
                    }
                });
    }

    public boolean mayDropWork() {
        if (!document.modified().get()) {
            return true;
        }
        return switch (dialogs.askToSave(document.origin().get().name())) {
            case SAVE -> save();
            case DISCARD -> true;
            case CANCEL -> false;
        };
    }

    public Menu recentMenu() {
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

    /** Lets the editor add to the text before it is written as a lesson. Another program's file is left as it is. */
    public void beforeSaving(Runnable completion) {
        this.completion = completion;
    }

    /** The file is read after the question, since saving may change it. */
    private boolean open(Path file, Optional<Charset> encoding) {
        if (!mayDropWork()) {
            return false;
        }
        try {
            Document.Origin origin = FileImport.read(file, kind, encoding);
            document.load(origin);
            settings.remember(file);
            if (origin.file().isEmpty()) {
                dialogs.toast(
                        file.getFileName() + " is converted to Descent's notation. The file itself is not changed.");
            }
            return true;
        } catch (IOException problem) {
            if (problem instanceof NoSuchFileException) {
                settings.forget(file);
            }
            cannotOpen(file, problem);
            return false;
        }
    }

    private void cannotOpen(Path file, IOException problem) {
        dialogs.tell(file.getFileName() + " cannot be opened.", file + ": " + FileErrors.cause(problem) + ".");
    }

    private boolean saveTo(Path file) {
        if (file.toString().endsWith(kind.extension)) {
            completion.run();
        }
        try {
            document.saveTo(file);
            settings.remember(file);
            return true;
        } catch (IOException problem) {
            dialogs.tell(
                    file.getFileName() + " was not saved.",
                    file + ": " + FileErrors.cause(problem) + ". Your text is still in the editor; try Save as.");
            return false;
        }
    }
}
