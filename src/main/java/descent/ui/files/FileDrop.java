package descent.ui.files;

import descent.source.TextFile;
import descent.ui.controls.BackgroundWorker;
import descent.ui.controls.Dialogs;
import descent.ui.state.Document;
import descent.ui.state.Mode;
import descent.ui.state.Session;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Region;

/** Takes the files that are dropped on the window: a grammar or a lecture is opened, and a program becomes the input. */
public final class FileDrop {
    private final FileActions fileActions;
    private final Document document;
    private final Session session;
    private final Dialogs dialogs;
    private final BackgroundWorker worker = new BackgroundWorker(Platform::runLater);

    public FileDrop(FileActions fileActions, Document document, Session session, Dialogs dialogs) {
        this.fileActions = fileActions;
        this.document = document;
        this.session = session;
        this.dialogs = dialogs;
    }

    public void install(Region area) {
        onDrop(area, this::take);
    }

    public static void onDrop(Region area, Consumer<List<Path>> taker) {
        area.addEventFilter(DragEvent.DRAG_OVER, event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        area.addEventFilter(DragEvent.DRAG_DROPPED, event -> {
            if (event.getDragboard().hasFiles()) {
                taker.accept(event.getDragboard().getFiles().stream()
                        .map(File::toPath)
                        .toList());
                event.setDropCompleted(true);
                event.consume();
            }
        });
    }

    /** The first grammar and the first program among them. Telling them apart takes a parse, so it is done off the UI thread. */
    public void take(List<Path> files) {
        String current = document.text().getValue();
        worker.start(
                0,
                ui -> {
                    Map<Boolean, List<Path>> byKind = files.stream()
                            .limit(2)
                            .collect(Collectors.partitioningBy(file -> isProgram(file, current)));
                    Optional<Path> grammar =
                            byKind.getOrDefault(false, List.of()).stream().findFirst();
                    Optional<Path> program =
                            byKind.getOrDefault(true, List.of()).stream().findFirst();
                    ui.execute(() -> {
                        if (grammar.map(fileActions::open).orElse(true)) {
                            program.ifPresent(this::useAsInput);
                        }
                    });
                },
                problem -> dialogs.tell("The file was not opened.", BackgroundWorker.bug(problem)));
    }

    private void useAsInput(Path file) {
        fileActions.openInput(file, text -> {
            if (!session.mode().get().hasInput()) {
                session.enter(Mode.PARSE);
            }
            session.chooseInput(text);
            dialogs.toast(file.getFileName() + " is the input now. File > Open reads a file as a grammar.");
        });
    }

    /** A file that cannot be read is left to the opening of grammars, which says why. */
    private static boolean isProgram(Path file, String grammar) {
        try {
            return !file.toString().endsWith(FileKind.GRAMMAR.extension)
                    && FileKind.of(file) == FileKind.GRAMMAR
                    && ProgramOrGrammar.isProgram(TextFile.read(file).text(), grammar);
        } catch (IOException unreadable) {
            return false;
        }
    }
}
