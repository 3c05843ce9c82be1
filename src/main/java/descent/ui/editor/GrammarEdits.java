package descent.ui.editor;

import descent.notation.writing.Tidy;
import descent.picture.transform.TransformWalkthrough;
import descent.source.QuickFix;
import descent.source.RefusalException;
import descent.transform.TransformRequest;
import descent.transform.Transformation;
import descent.ui.controls.Action;
import descent.ui.controls.BackgroundWorker;
import descent.ui.controls.Dialogs;
import descent.ui.state.Document;
import descent.ui.state.Playback;
import descent.ui.state.Session;
import descent.ui.state.ShownStep;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;

/** Changes that Descent makes to the grammar's text on request. Each is one step of undo. */
public final class GrammarEdits {
    private final Document document;
    private final GrammarEditor editor;
    private final Dialogs dialogs;
    private final BackgroundWorker worker = new BackgroundWorker(Platform::runLater);

    /** Puts the transformation on show into the editor. */
    public final Action apply;

    public final Action tidy;

    public GrammarEdits(Document document, Session session, Playback playback, GrammarEditor editor, Dialogs dialogs) {
        this.document = document;
        this.editor = editor;
        this.dialogs = dialogs;
        Function<ShownStep, Optional<Transformation>> useful =
                shownStep -> shownStep.walkthrough() instanceof TransformWalkthrough walkthrough
                                && !walkthrough.transformation().moves().isEmpty()
                        ? Optional.of(walkthrough.transformation())
                        : Optional.empty();
        apply = Action.of(
                        "Apply the transformation",
                        "Shortcut+Enter",
                        () -> playback.shownStep()
                                .get()
                                .flatMap(useful)
                                .ifPresent(result ->
                                        put(session.grammarStatus().get().text(), result.text())))
                .when(playback.when(shownStep -> useful.apply(shownStep).isPresent())
                        .and(session.stale().not()));
        tidy = Action.of("Tidy", "Shortcut+Shift+Y", () -> tidy(document.text().getValue()))
                .when(session.stale().not());
    }

    /** The fix is for the text that was last read, and is dropped if the user has typed since. */
    public void fix(QuickFix fix, String text) {
        if (fix instanceof QuickFix.Edit edit && text.equals(document.text().getValue())) {
            editor.replaceAll(edit.applyTo(text));
        } else if (fix instanceof QuickFix.Transform transform) {
            TransformRequest request = TransformRequest.of(
                    TransformRequest.Kind.of(transform.key()).orElseThrow());
            worker.start(
                    0,
                    ui -> {
                        Transformation result = Transformation.of(text, request);
                        ui.execute(() -> {
                            put(text, result.text());
                            result.trouble().ifPresent(trouble -> dialogs.tell(request.title(), trouble));
                        });
                    },
                    problem -> dialogs.tell(request.title(), BackgroundWorker.bug(problem)));
        }
    }

    private void tidy(String text) {
        worker.start(
                0,
                ui -> {
                    try {
                        String tidied = Tidy.of(text);
                        ui.execute(() -> {
                            if (tidied.equals(text)) {
                                dialogs.toast("The grammar is tidy already.");
                            }
                            put(text, tidied);
                        });
                    } catch (RefusalException refusal) {
                        ui.execute(() -> dialogs.tell("Tidy", String.valueOf(refusal.getMessage())));
                    }
                },
                problem -> dialogs.tell("Tidy", BackgroundWorker.bug(problem)));
    }

    private void put(String before, String after) {
        if (!after.equals(before) && before.equals(document.text().getValue())) {
            editor.replaceAll(after);
            dialogs.toast("The grammar is rewritten. Undo brings the old one back.");
        }
    }
}
