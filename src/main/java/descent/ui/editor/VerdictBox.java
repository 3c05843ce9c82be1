package descent.ui.editor;

import descent.diagnosis.TestInputResult;
import descent.diagnosis.Verdict;
import descent.source.Diagnostic;
import descent.source.LineIndex;
import descent.source.Prose;
import descent.source.QuickFix;
import descent.source.TextFile;
import descent.ui.controls.Action;
import descent.ui.controls.CompactScrollPane;
import descent.ui.controls.Dialogs;
import descent.ui.controls.Labels;
import descent.ui.controls.Modal;
import descent.ui.controls.OverflowRow;
import descent.ui.controls.Tooltips;
import descent.ui.files.FileActions;
import descent.ui.state.Document;
import descent.ui.state.GrammarStatus;
import descent.ui.state.Session;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/**
 * The verdict on the grammar, and the list of its problems. Choosing one selects its place in the editor. Guesses about
 * the reading are only counted until they are opened, so an LL(1) grammar with no problem takes one line.
 */
final class VerdictBox extends CompactScrollPane {
    private static final int MOST_LISTED = 30;

    private final VBox rows = new VBox();
    private final GrammarEditor editor;

    private final Session session;
    private final GrammarEdits edits;

    private final Document document;
    private final FileActions fileActions;
    private final Dialogs dialogs;
    private final Action editLesson;
    private final BooleanProperty hasGuesses = new SimpleBooleanProperty();
    private boolean areGuessesOpen;

    VerdictBox(
            Session session,
            GrammarEditor editor,
            GrammarEdits edits,
            Document document,
            FileActions fileActions,
            Dialogs dialogs,
            Action editLesson) {
        this.editLesson = editLesson;
        this.dialogs = dialogs;
        this.document = document;
        this.fileActions = fileActions;
        this.session = session;
        this.edits = edits;
        this.editor = editor;
        setId("verdict");
        setContent(rows);

        document.onLoad(text -> areGuessesOpen = false);
        session.grammarStatus().addListener((property, was, now) -> show(now));
        document.origin()
                .map(Document.Origin::encoding)
                .addListener(
                        (property, was, now) -> show(session.grammarStatus().get()));
    }

    BooleanExpression hasGuesses() {
        return hasGuesses;
    }

    void toggleGuesses() {
        areGuessesOpen = !areGuessesOpen;
        show(session.grammarStatus().get());
    }

    private void show(GrammarStatus grammarStatus) {
        hasGuesses.set(guessCount(grammarStatus) > 0);
        if (grammarStatus.doubt().isPresent()) {
            showDoubt(grammarStatus);
        } else {
            showVerdict(grammarStatus);
        }
        setVvalue(0);
    }

    /** The doubt is the first of the problems. A verdict on the wrong grammar is worth little, so it comes after. */
    private void showDoubt(GrammarStatus grammarStatus) {
        getStyleClass().setAll("scroll-pane", "verdict", "troubled");
        List<Diagnostic> faults = faults(grammarStatus);
        rows.getChildren().setAll(topLine(Labels.wrapping("This may not be read as you meant.", "headline")));
        int first = Math.min(1, faults.size());
        rows.getChildren().addAll(problems(grammarStatus, faults.subList(0, first), () -> {}));
        rows.getChildren()
                .add(Labels.wrapping("As it is read: " + grammarStatus.verdict().headline(), "detail"));
        showRest(grammarStatus, guessesLink(grammarStatus).stream().toList(), faults.subList(first, faults.size()));
    }

    private void showVerdict(GrammarStatus grammarStatus) {
        Verdict verdict = grammarStatus.verdict();
        String mood = grammarStatus.parser().isEmpty()
                ? "broken"
                : verdict.standing().name().toLowerCase(Locale.ROOT).replace('_', '-');
        getStyleClass().setAll("scroll-pane", "verdict", mood);
        Label headline = Labels.wrapping(verdict.headline(), "headline");
        List<Diagnostic> faults = faults(grammarStatus);
        if (verdict.standing() == Verdict.Standing.LL1 || grammarStatus.isSealed()) {
            rows.getChildren().setAll(oneLine(grammarStatus, headline));
            showRest(grammarStatus, List.of(), faults);
            return;
        }
        List<Button> links = new ArrayList<>();
        if (grammarStatus
                .parser()
                .filter(parser -> !parser.asWritten().conflicts().isEmpty())
                .isPresent()) {
            links.add(link("Show the conflict", session::showConflict));
        }
        verdict.fix().ifPresent(fix -> links.add(fix(fix, grammarStatus)));
        guessesLink(grammarStatus).ifPresent(links::add);
        // Beside a long headline the link would cost a line.
        boolean isLinkBelow = verdict.standing() == Verdict.Standing.PARSES_AS_WRITTEN;
        rows.getChildren().setAll(isLinkBelow ? headline : topLine(headline));
        if (isLinkBelow) {
            links.add(lessonLink());
        }
        boolean isExplainedBelow = verdict.standing() == Verdict.Standing.TROUBLED && !faults.isEmpty();
        if (!verdict.detail().isEmpty()
                && !isExplainedBelow
                && grammarStatus.testResults().isEmpty()) {
            rows.getChildren().add(Labels.wrapping(verdict.detail(), "detail"));
        }
        showRest(grammarStatus, links, faults);
    }

    private HBox topLine(Label headline) {
        HBox.setHgrow(headline, Priority.ALWAYS);
        HBox line = new HBox(headline, lessonLink());
        line.getStyleClass().add("top-line");
        return line;
    }

    /** The headline with the count of guesses; where there are none, with the detail if that fits. */
    private HBox oneLine(GrammarStatus grammarStatus, Label headline) {
        String sentence = grammarStatus.verdict().detail();
        Label detail = new Label(sentence);
        detail.getStyleClass().add("detail");
        detail.setMinWidth(USE_PREF_SIZE);
        if (!sentence.isEmpty()) {
            Tooltips.set(headline, sentence);
            headline.setMinWidth(USE_PREF_SIZE);
        }
        Region gap = new Region();
        HBox.setHgrow(gap, Priority.ALWAYS);
        HBox line = guessesLink(grammarStatus)
                .map(guesses -> new HBox(headline, guesses, gap, lessonLink()))
                .orElseGet(() -> new OverflowRow(headline, detail, gap, lessonLink()).dropping(detail));
        line.getStyleClass().add("top-line");
        return line;
    }

    private Button lessonLink() {
        Button link = link("Lesson…", editLesson::run);
        Tooltips.set(link, "Edit the title, the note and the inputs");
        link.setMinWidth(USE_PREF_SIZE);
        return link;
    }

    private Optional<Button> guessesLink(GrammarStatus grammarStatus) {
        int count = guessCount(grammarStatus);
        String guesses = count == 1 ? "1 guess" : count + " guesses";
        boolean hasRoom = grammarStatus.verdict().standing() == Verdict.Standing.LL1;
        Button link =
                link((hasRoom ? "Read with " : "") + guesses + (areGuessesOpen ? " ▾" : " ▸"), this::toggleGuesses);
        link.setId("guesses");
        link.setMinWidth(USE_PREF_SIZE);
        Tooltips.set(link, "How the notation was read, and how to read it otherwise");
        return Optional.of(link).filter(any -> count > 0);
    }

    private void showRest(GrammarStatus grammarStatus, List<Button> first, List<Diagnostic> faults) {
        List<Button> links = new ArrayList<>(first);
        boolean isTerse = faults(grammarStatus).isEmpty() && !areGuessesOpen;
        if (grammarStatus.listedProblems().size() > 2 && !isTerse) {
            links.add(link("All " + grammarStatus.listedProblems().size() + " remarks…", () -> showAll(grammarStatus)));
        }
        addLinks(links);
        showTestResults(grammarStatus.testResults());
        if (areGuessesOpen) {
            showGuesses(grammarStatus);
        }
        rows.getChildren().addAll(problems(grammarStatus, faults, () -> {}));
    }

    private void showGuesses(GrammarStatus grammarStatus) {
        guessedEncoding().ifPresent(charset -> {
            rows.getChildren().add(Labels.wrapping(TextFile.readAs(charset), "detail"));
            if (document.origin().get().source().isPresent()) {
                addLinks(List.of(link("Choose another encoding…", fileActions::chooseEncoding)));
            }
        });
        rows.getChildren().addAll(problems(grammarStatus, notes(grammarStatus), () -> {}));
        if (grammarStatus.isForeign() && grammarStatus.parser().isPresent()) {
            addLinks(List.of(link("Tidy", edits.tidy::run)));
        }
    }

    private int guessCount(GrammarStatus grammarStatus) {
        return notes(grammarStatus).size() + (guessedEncoding().isPresent() ? 1 : 0);
    }

    private Optional<Charset> guessedEncoding() {
        return document.origin()
                .get()
                .encoding()
                .filter(charset -> !charset.name().startsWith("UTF"));
    }

    private static List<Diagnostic> notes(GrammarStatus grammarStatus) {
        return grammarStatus.listedProblems().stream()
                .filter(problem -> problem.severity() == Diagnostic.Severity.NOTE)
                .toList();
    }

    /** The errors and the warnings, which are never folded away. */
    private static List<Diagnostic> faults(GrammarStatus grammarStatus) {
        return grammarStatus.listedProblems().stream()
                .filter(problem -> problem.severity() != Diagnostic.Severity.NOTE)
                .toList();
    }

    private void showTestResults(List<TestInputResult> testResults) {
        if (testResults.isEmpty()) {
            return;
        }
        Label count =
                new Label(testResults.stream().filter(TestInputResult::passes).count() + " of " + testResults.size()
                        + " inputs pass:");
        count.setId("test-results");
        FlowPane chips = new FlowPane(count);
        chips.getStyleClass().add("test-results");
        for (TestInputResult testResult : testResults.subList(0, Math.min(MOST_LISTED, testResults.size()))) {
            String input = testResult.testInput().input();
            String wanted = testResult.testInput().isSentence() ? "accept " : "reject ";
            Button chip = link(
                    (testResult.passes() ? "✓ " : "✗ ") + wanted + (input.isEmpty() ? "ε" : Prose.excerpt(input)),
                    () -> session.chooseInput(input));
            chip.getStyleClass().setAll("outcome", testResult.passes() ? "good" : "bad");
            Tooltips.set(chip, "Run this input");
            chips.getChildren().add(chip);
        }
        rows.getChildren().add(chips);
    }

    /** The box has room for only a few. */
    private void showAll(GrammarStatus grammarStatus) {
        Modal modal = new Modal("Remarks on the grammar");
        VBox list = new VBox();
        list.getChildren().addAll(problems(grammarStatus, grammarStatus.listedProblems(), modal::close));
        ScrollPane scroller = new ScrollPane(list);
        scroller.setFitToWidth(true);
        scroller.getStyleClass().addAll("verdict", "all-remarks");
        modal.setCenter(scroller);
        modal.usualButton("Close", modal::close);
        dialogs.show(modal);
    }

    private List<Region> problems(GrammarStatus grammarStatus, List<Diagnostic> problems, Runnable whenChosen) {
        List<Region> list = new ArrayList<>();
        LineIndex lines = new LineIndex(grammarStatus.text());
        Set<QuickFix> offered = new HashSet<>();
        for (Diagnostic problem : problems.subList(0, Math.min(MOST_LISTED, problems.size()))) {
            List<Button> links = problem.fixes().stream()
                    .filter(offered::add)
                    .map(fix -> fix(fix, grammarStatus))
                    .toList();
            Button row = row(problem, lines);
            Stream.concat(Stream.of(row), links.stream())
                    .forEach(button -> button.addEventHandler(ActionEvent.ACTION, event -> whenChosen.run()));
            list.add(row);
            if (!links.isEmpty()) {
                FlowPane line = line(links);
                line.getStyleClass().add("of-problem");
                list.add(line);
            }
        }
        if (problems.size() > MOST_LISTED) {
            list.add(Labels.wrapping(
                    "and " + Prose.count((long) problems.size() - MOST_LISTED, "more problem"), "detail"));
        }
        return list;
    }

    private Button row(Diagnostic problem, LineIndex lines) {
        Button row = new Button(problem.withLine(lines), Labels.icon(problem.severity()));
        row.getStyleClass().setAll("problem", problem.severity().label());
        row.setMnemonicParsing(false);
        row.setWrapText(true);
        row.setMinHeight(USE_PREF_SIZE);
        row.setMaxWidth(Double.MAX_VALUE);
        row.setOnAction(event -> editor.reveal(problem.span()));
        return row;
    }

    private void addLinks(List<Button> links) {
        if (!links.isEmpty()) {
            rows.getChildren().add(line(links));
        }
    }

    private static FlowPane line(List<Button> links) {
        FlowPane line = new FlowPane();
        line.getStyleClass().add("fixes");
        line.getChildren().addAll(links);
        return line;
    }

    private Button fix(QuickFix fix, GrammarStatus grammarStatus) {
        return link(fix.label(), () -> edits.fix(fix, grammarStatus.text()));
    }

    /** The link goes with the next status, and must not hand the focus on to a text field as it does. */
    private Button link(String text, Runnable effect) {
        return Labels.link(text, () -> {
            requestFocus();
            effect.run();
        });
    }
}
