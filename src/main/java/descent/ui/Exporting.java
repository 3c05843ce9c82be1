package descent.ui;

import descent.codegen.Generator;
import descent.codegen.Target;
import descent.export.Export;
import descent.export.Format;
import descent.export.Job;
import descent.export.Look;
import descent.export.PictureJob;
import descent.notation.JflapFile;
import descent.picture.ViewKind;
import descent.source.FileTrouble;
import descent.source.Refusal;
import descent.source.Staging;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Menu;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import org.jspecify.annotations.Nullable;

/** The actions that take what is on show out of the window: to a file, or to the clipboard. */
final class Exporting {
    private final Document document;
    private final Playback playback;
    private final Dialogs dialogs;
    private final Worker worker = new Worker(Platform::runLater);
    private @Nullable ExportDialog dialog;

    Exporting(Document document, Playback playback, Dialogs dialogs) {
        this.document = document;
        this.playback = playback;
        this.dialogs = dialogs;
    }

    void openDialog(boolean asDeck) {
        playback.showing().get().ifPresent(showing -> {
            playback.goTo(showing.step());
            if (dialog == null) {
                dialog = new ExportDialog(dialogs);
            }
            dialog.open(showing, document.stem(), asDeck);
        });
    }

    void saveStep(Set<ViewKind> views) {
        playback.showing()
                .get()
                .ifPresent(showing -> dialogs.fileToSave(
                                "Save this step as a picture", document.stem() + "-step-" + showing.step() + ".png")
                        .ifPresent(file -> attempt(file.getFileName() + " was not saved.", ui -> {
                            picture(showing, views).write(file, done -> {});
                            ui.execute(() -> dialogs.toast("Saved " + file.getFileName()));
                        })));
    }

    /** The whole view, and not only the part of it that its pane has room for. */
    void copy(ViewKind view) {
        playback.showing()
                .get()
                .filter(showing -> showing.story().kinds().contains(view))
                .ifPresent(showing -> attempt("The picture was not copied.", ui -> {
                    Image image =
                            new Image(new ByteArrayInputStream(((PictureJob) picture(showing, Set.of(view))).png(0)));
                    ui.execute(() -> {
                        ClipboardContent content = new ClipboardContent();
                        content.putImage(image);
                        Clipboard.getSystemClipboard().setContent(content);
                        dialogs.toast("Copied as a picture: " + view.title());
                    });
                }));
    }

    Menu codeMenu() {
        return Menus.menu(
                "Save the parser as code",
                Menus.items(
                        Action.of("Java…", () -> saveCode(Target.JAVA, false)),
                        Action.of("Java, with AST types…", () -> saveCode(Target.JAVA, true)),
                        Action.of("Python…", () -> saveCode(Target.PYTHON, false))));
    }

    void saveForJflap() {
        playback.story()
                .ifPresent(story -> attempt("The grammar was not saved for JFLAP.", ui -> {
                    JflapFile jflap = JflapFile.of(story.program().lesson());
                    String losses =
                            jflap.losses().isEmpty() ? "Nothing was lost." : String.join("\n\n", jflap.losses());
                    ui.execute(() -> saveText(
                            "Save for JFLAP",
                            document.stem() + ".jff",
                            jflap.xml(),
                            file -> dialogs.tell(file.getFileName() + " is saved.", losses)));
                }));
    }

    /** The code is made before the file is asked for, so that a refusal comes first. */
    private void saveCode(Target target, boolean withAstTypes) {
        playback.story()
                .ifPresent(story -> attempt("The parser was not saved.", ui -> {
                    String source = Generator.source(story.program(), target, withAstTypes);
                    ui.execute(() -> saveText(
                            "Save the parser",
                            target.fileName(),
                            source,
                            file -> dialogs.toast("Saved " + file.getFileName())));
                }));
    }

    /** Asks where the text should go, and writes it in the background. */
    private void saveText(String title, String name, String text, Consumer<Path> whenSaved) {
        dialogs.fileToSave(title, name)
                .ifPresent(file -> attempt(file.getFileName() + " was not saved.", ui -> {
                    Staging.replace(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
                    ui.execute(() -> whenSaved.accept(file));
                }));
    }

    private static Job picture(Showing showing, Set<ViewKind> views) throws Refusal {
        return new Export(showing.story(), Format.PNG, views, List.of(showing.step()), Look.USUAL).prepare();
    }

    private interface Attempt {
        void run(Executor ui) throws IOException, Refusal;
    }

    private void attempt(String failure, Attempt attempt) {
        worker.start(
                0,
                ui -> {
                    try {
                        attempt.run(ui);
                    } catch (Refusal refusal) {
                        ui.execute(() -> dialogs.tell(failure, String.valueOf(refusal.getMessage())));
                    } catch (IOException problem) {
                        ui.execute(() ->
                                dialogs.tell(failure, "It cannot be written: " + FileTrouble.cause(problem) + "."));
                    }
                },
                problem -> dialogs.tell(failure, problem.toString()));
    }
}
