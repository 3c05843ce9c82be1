package descent.ui;

import descent.notation.Tidy;
import descent.picture.lab.TransformStory;
import descent.source.Fix;
import descent.source.Refusal;
import descent.transform.Recipe;
import descent.transform.Transformation;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;

/** Changes that Descent makes to the grammar's text on request. Each is one step of undo. */
final class Repairs {
    private final Document document;
    private final GrammarEditor editor;
    private final Dialogs dialogs;
    private final Worker worker = new Worker(Platform::runLater);

    /** Puts the transformation on show into the editor. */
    final Action apply;

    final Action tidy;

    Repairs(Document document, Session session, Playback playback, GrammarEditor editor, Dialogs dialogs) {
        this.document = document;
        this.editor = editor;
        this.dialogs = dialogs;
        Function<Showing, Optional<Transformation>> useful = showing -> showing.story() instanceof TransformStory story
                        && !story.transformation().moves().isEmpty()
                ? Optional.of(story.transformation())
                : Optional.empty();
        apply = Action.of(
                        "Apply the transformation",
                        "Shortcut+Enter",
                        () -> playback.showing()
                                .get()
                                .flatMap(useful)
                                .ifPresent(
                                        result -> put(session.assessment().get().text(), result.text())))
                .when(playback.when(showing -> useful.apply(showing).isPresent())
                        .and(session.stale().not()));
        tidy = Action.of("Tidy", "Shortcut+Shift+Y", () -> tidy(document.text().getValue()))
                .when(session.stale().not());
    }

    /** The fix is for the text that was assessed, and is dropped if the user has typed since. */
    void fix(Fix fix, String text) {
        if (fix instanceof Fix.Edit edit && text.equals(document.text().getValue())) {
            editor.replaceAll(edit.applyTo(text));
        } else if (fix instanceof Fix.Transform transform) {
            Recipe recipe = Recipe.of(Recipe.Kind.of(transform.key()).orElseThrow());
            worker.start(
                    0,
                    ui -> {
                        Transformation result = Transformation.of(text, recipe);
                        ui.execute(() -> {
                            put(text, result.text());
                            result.trouble().ifPresent(trouble -> dialogs.tell(recipe.title(), trouble));
                        });
                    },
                    problem -> dialogs.tell(recipe.title(), Worker.bug(problem)));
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
                    } catch (Refusal refusal) {
                        ui.execute(() -> dialogs.tell("Tidy", String.valueOf(refusal.getMessage())));
                    }
                },
                problem -> dialogs.tell("Tidy", Worker.bug(problem)));
    }

    private void put(String before, String after) {
        if (!after.equals(before) && before.equals(document.text().getValue())) {
            editor.replaceAll(after);
            dialogs.toast("The grammar is rewritten. Undo brings the old one back.");
        }
    }
}
