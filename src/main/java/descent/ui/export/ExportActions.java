package descent.ui.export;

import descent.codegen.ParserGenerator;
import descent.codegen.TargetLanguage;
import descent.diagnosis.GeneratorWarnings;
import descent.export.ExportFormat;
import descent.export.ExportJob;
import descent.export.ExportRequest;
import descent.export.PageStyle;
import descent.export.PictureJob;
import descent.grammar.Policy;
import descent.grammar.ViewKind;
import descent.notation.writing.JflapWriter;
import descent.picture.Walkthrough;
import descent.picture.analysis.AnalysisWalkthrough;
import descent.picture.drawing.Palette;
import descent.source.AtomicWrite;
import descent.source.Diagnostic;
import descent.source.FileErrors;
import descent.source.RefusalException;
import descent.ui.controls.Action;
import descent.ui.controls.BackgroundWorker;
import descent.ui.controls.Dialogs;
import descent.ui.controls.Menus;
import descent.ui.state.Document;
import descent.ui.state.Playback;
import descent.ui.state.ShownStep;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Menu;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import org.jspecify.annotations.Nullable;

/** The actions that take what is on show out of the window: to a file, or to the clipboard. */
public final class ExportActions {
    private static final String A4 = "210:297";

    private final Document document;
    private final Playback playback;
    private final Dialogs dialogs;
    private final BackgroundWorker worker = new BackgroundWorker(Platform::runLater);
    private @Nullable ExportForm form;
    private @Nullable ExportDialog dialog;

    public ExportActions(Document document, Playback playback, Dialogs dialogs) {
        this.document = document;
        this.playback = playback;
        this.dialogs = dialogs;
    }

    public void openDialog(boolean asDeck) {
        playback.shownStep().get().ifPresent(shownStep -> {
            playback.goTo(shownStep.step());
            if (form == null || dialog == null) {
                form = new ExportForm();
                dialog = new ExportDialog(form, dialogs);
            }
            form.offer(shownStep);
            if (asDeck) {
                form.chooseDeck();
            }
            dialog.open(document.stem(), asDeck);
        });
    }

    public void saveStep(Set<ViewKind> views) {
        playback.shownStep()
                .get()
                .ifPresent(shownStep -> dialogs.fileToSave(
                                "Save this step as a picture", document.stem() + "-step-" + shownStep.step() + ".png")
                        .ifPresent(file -> attempt(file.getFileName() + " was not saved.", ui -> {
                            picture(shownStep, views).write(file, done -> {});
                            ui.execute(() -> dialogs.toast("Saved " + file.getFileName()));
                        })));
    }

    /** The whole view, and not only the part of it that its pane has room for. */
    public void copy(ViewKind view) {
        playback.shownStep()
                .get()
                .filter(shownStep -> shownStep.walkthrough().kinds().contains(view))
                .ifPresent(shownStep -> attempt("The picture was not copied.", ui -> {
                    Image image =
                            new Image(new ByteArrayInputStream(((PictureJob) picture(shownStep, Set.of(view))).png(0)));
                    ui.execute(() -> {
                        ClipboardContent content = new ClipboardContent();
                        content.putImage(image);
                        Clipboard.getSystemClipboard().setContent(content);
                        dialogs.toast("Copied as a picture: " + view.title());
                    });
                }));
    }

    public Menu codeMenu() {
        return Menus.menu(
                "Save the parser as code",
                Menus.items(Stream.of(TargetLanguage.values())
                        .map(target -> Action.of(target.title() + "…", () -> saveCode(target, false)))
                        .toArray(Action[]::new)),
                Menus.items(
                        Action.of("Java, with AST types…", () -> saveCode(TargetLanguage.JAVA, true)),
                        Action.of("The AST types alone…", this::saveTypes)));
    }

    /** Every rule as it was written, on upright pages. */
    public void saveDiagrams() {
        playback.walkthrough()
                .ifPresent(shown -> dialogs.fileToSave("Save the syntax diagrams", document.stem() + "-diagrams.pdf")
                        .ifPresent(file -> attempt(file.getFileName() + " was not saved.", ui -> {
                            Walkthrough analysis =
                                    new AnalysisWalkthrough(shown.parser().with(Policy.USUAL), shown.conventions());
                            PageStyle paper = new PageStyle(Palette.LIGHT, PageStyle.parseSize(A4), 1, 1, false);
                            new ExportRequest(analysis, ExportFormat.PDF, Set.of(ViewKind.DIAGRAM), List.of(0), paper)
                                    .prepare()
                                    .write(file, done -> {});
                            ui.execute(() -> dialogs.toast("Saved " + file.getFileName()));
                        })));
    }

    private void saveTypes() {
        playback.walkthrough()
                .ifPresent(walkthrough -> attempt("The types were not saved.", ui -> {
                    String source = ParserGenerator.types(walkthrough.parser(), TargetLanguage.JAVA);
                    ui.execute(() -> saveText(
                            "Save the AST types",
                            "Ast.java",
                            source,
                            file -> dialogs.toast("Saved " + file.getFileName())));
                }));
    }

    public void saveForJflap() {
        playback.walkthrough()
                .ifPresent(walkthrough -> attempt("The grammar was not saved for JFLAP.", ui -> {
                    JflapWriter jflap = JflapWriter.of(walkthrough.parser().lesson());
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
    private void saveCode(TargetLanguage target, boolean withAstTypes) {
        playback.walkthrough()
                .ifPresent(walkthrough -> attempt("The parser was not saved.", ui -> {
                    String source = ParserGenerator.source(walkthrough.parser(), target, withAstTypes);
                    Optional<String> warnings = GeneratorWarnings.of(walkthrough.parser()).stream()
                            .map(Diagnostic::message)
                            .reduce((one, other) -> one + "\n\n" + other);
                    ui.execute(() -> saveText(
                            "Save the parser",
                            target.fileName(),
                            source,
                            file -> warnings.ifPresentOrElse(
                                    text -> dialogs.tell(file.getFileName() + " is saved.", text),
                                    () -> dialogs.toast("Saved " + file.getFileName()))));
                }));
    }

    /** Asks where the text should go, and writes it in the background. */
    private void saveText(String title, String name, String text, Consumer<Path> whenSaved) {
        dialogs.fileToSave(title, name)
                .ifPresent(file -> attempt(file.getFileName() + " was not saved.", ui -> {
                    AtomicWrite.replace(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
                    ui.execute(() -> whenSaved.accept(file));
                }));
    }

    private static ExportJob picture(ShownStep shownStep, Set<ViewKind> views) throws RefusalException {
        return new ExportRequest(
                        shownStep.walkthrough(), ExportFormat.PNG, views, List.of(shownStep.step()), PageStyle.USUAL)
                .prepare();
    }

    private interface Attempt {
        void run(Executor ui) throws IOException, RefusalException;
    }

    private void attempt(String failure, Attempt attempt) {
        worker.start(
                0,
                ui -> {
                    try {
                        attempt.run(ui);
                    } catch (RefusalException refusal) {
                        ui.execute(() -> dialogs.tell(failure, String.valueOf(refusal.getMessage())));
                    } catch (IOException problem) {
                        ui.execute(() ->
                                dialogs.tell(failure, "It cannot be written: " + FileErrors.cause(problem) + "."));
                    }
                },
                problem -> dialogs.tell(failure, problem.toString()));
    }
}
