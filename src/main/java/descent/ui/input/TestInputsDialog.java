package descent.ui.input;

import descent.analysis.language.CoveringSentences;
import descent.picture.drawing.RunnableExample;
import descent.practice.TestSentences;
import descent.source.Prose;
import descent.ui.controls.Action;
import descent.ui.controls.BackgroundWorker;
import descent.ui.controls.Dialogs;
import descent.ui.controls.Labels;
import descent.ui.controls.Modal;
import descent.ui.controls.SearchList;
import descent.ui.state.Session;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Lists inputs that are made from the grammar. One can be run or kept in the lesson, and all can be copied. */
public final class TestInputsDialog extends Modal {
    private static final int RANDOM_SENTENCES = 20;

    private final List<TestSentences.Input> covering;
    private final List<TestSentences.Input> nearMisses;
    private final SearchList<TestSentences.Input> list;
    private List<TestSentences.Input> random;
    private long seed = 1;

    private TestInputsDialog(
            TestSentences sentences,
            List<TestSentences.Input> covering,
            List<TestSentences.Input> nearMisses,
            Session session,
            Consumer<String> addLine) {
        super("Test inputs");
        this.covering = covering;
        this.nearMisses = nearMisses;
        random = sentences.random(RANDOM_SENTENCES, seed);
        list = new SearchList<>("Type some of an input, or “near misses” or “random”", this::search, clicks -> {
            if (clicks == 2) {
                run(session);
            }
        });
        list.setId("test-inputs");
        list.getStyleClass().add("rules");
        Label detail = Labels.wrapping("", "detail");
        detail.setId("test-input-detail");
        list.follow(
                input -> detail.setText(input.map(TestInputsDialog::describe).orElse("")));
        VBox content = new VBox(list, detail);
        VBox.setVgrow(list, Priority.ALWAYS);
        sentences.shortfall().ifPresent(note -> content.getChildren().add(Labels.wrapping(note, "detail")));
        content.getStyleClass().add("test-inputs");
        setCenter(content);
        button("Other random ones", () -> {
            random = sentences.random(RANDOM_SENTENCES, ++seed);
            list.field.setText("random");
            list.refresh();
        });
        button("Copy the list", () -> detail.setText(copy()));
        button(
                        "Add to lesson",
                        () -> list.selected().ifPresent(input -> {
                            addLine.accept(input.directive());
                            detail.setText("Added as a test: " + ExamplesButton.summary(input.text()));
                        }))
                .setDisable(!session.grammarStatus().get().takesLessonLines());
        button("Close", this::close);
        usualButton("Run", () -> run(session));
        focusOn(list.field);
    }

    /** The inputs are found in the background first. */
    public static Action action(Session session, Dialogs dialogs, Consumer<String> addLine) {
        BackgroundWorker worker = new BackgroundWorker(Platform::runLater);
        return Action.of(
                        "Test inputs…",
                        "Shortcut+Shift+I",
                        () -> session.grammarStatus()
                                .get()
                                .lesson()
                                .ifPresent(lesson -> worker.start(
                                        0,
                                        ui -> {
                                            TestSentences sentences = new TestSentences(lesson);
                                            List<TestSentences.Input> covering =
                                                    sentences.covering(CoveringSentences.Depth.CONTEXTS);
                                            List<TestSentences.Input> nearMisses = sentences.nearMisses();
                                            ui.execute(() -> dialogs.show(new TestInputsDialog(
                                                    sentences, covering, nearMisses, session, addLine)));
                                        },
                                        problem -> dialogs.tell("Test inputs", BackgroundWorker.bug(problem)))))
                .when(session.stale().not());
    }

    private List<SearchList.Found<TestSentences.Input>> search(String query) {
        return Stream.of(
                        found("Sentences that cover the grammar", covering, query),
                        found("Near misses, which must be rejected", nearMisses, query),
                        found("Random sentences, from seed " + seed, random, query))
                .flatMap(List::stream)
                .toList();
    }

    private static List<SearchList.Found<TestSentences.Input>> found(
            String kind, List<TestSentences.Input> inputs, String query) {

        boolean isKindWanted =
                query.length() > 3 && kind.toLowerCase(Locale.ROOT).contains(query.toLowerCase(Locale.ROOT));
        List<TestSentences.Input> shown = inputs.stream()
                .filter(input -> isKindWanted || input.text().contains(query))
                .toList();
        String heading = kind + " (" + Prose.number(shown.size()) + ")";
        return shown.stream()
                .map(input ->
                        new SearchList.Found<>(heading, (input.isInLanguage() ? "✓ " : "✗ ") + shown(input), input))
                .toList();
    }

    private static String describe(TestSentences.Input input) {
        return (input.isInLanguage() ? "A sentence: " : "No sentence (" + input.slip() + "): ") + shown(input);
    }

    private static String shown(TestSentences.Input input) {
        return input.text().isEmpty() ? "(the empty input)" : Prose.visible(input.text());
    }

    private String copy() {
        List<String> lines = search(list.field.getText().strip()).stream()
                .map(found -> found.item().directive() + "\n")
                .toList();
        ClipboardContent content = new ClipboardContent();
        content.putString(String.join("", lines));
        Clipboard.getSystemClipboard().setContent(content);
        return "Copied " + Prose.count(lines.size(), "input") + " as %accept and %reject lines.";
    }

    private void run(Session session) {
        list.selected().ifPresent(input -> {
            close();
            session.run(new RunnableExample(input.text(), input.text(), 0, Optional.empty()));
        });
    }
}
