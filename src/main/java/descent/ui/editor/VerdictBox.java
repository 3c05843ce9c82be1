package descent.ui.editor;

import descent.diagnosis.GrammarDiagnosis;
import descent.diagnosis.TestInputResult;
import descent.source.Diagnostic;
import descent.source.LineIndex;
import descent.source.Prose;
import descent.source.QuickFix;
import descent.source.TextFile;
import descent.transform.TransformRequest;
import descent.ui.controls.CompactScrollPane;
import descent.ui.controls.Dialogs;
import descent.ui.controls.Labels;
import descent.ui.controls.Modal;
import descent.ui.files.FileActions;
import descent.ui.state.Document;
import descent.ui.state.GrammarStatus;
import descent.ui.state.Session;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The verdict on the grammar, and the list of its problems. Choosing one selects its place in the editor. */
public final class VerdictBox extends CompactScrollPane {
    private static final int MOST_LISTED = 30;

    private final VBox rows = new VBox();
    private final GrammarEditor editor;

    private final Session session;
    private final GrammarEdits edits;

    private final Document document;
    private final FileActions fileActions;
    private final Dialogs dialogs;

    public VerdictBox(
            Session session,
            GrammarEditor editor,
            GrammarEdits edits,
            Document document,
            FileActions fileActions,
            Dialogs dialogs) {
        this.dialogs = dialogs;
        this.document = document;
        this.fileActions = fileActions;
        this.session = session;
        this.edits = edits;
        this.editor = editor;
        setId("verdict");
        setContent(rows);

        session.grammarStatus().addListener((property, was, now) -> show(now));
        document.origin()
                .map(Document.Origin::encoding)
                .addListener(
                        (property, was, now) -> show(session.grammarStatus().get()));
    }

    private void show(GrammarStatus grammarStatus) {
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
        List<Diagnostic> problems = grammarStatus.listedProblems();
        rows.getChildren().setAll(Labels.wrapping("This may not be read as you meant.", "headline"));
        int first = Math.min(1, problems.size());
        rows.getChildren().addAll(problems(grammarStatus, problems.subList(0, first), () -> {}));
        rows.getChildren()
                .add(Labels.wrapping("As it is read: " + grammarStatus.verdict().headline(), "detail"));
        showRest(grammarStatus, new ArrayList<>(), problems.subList(first, problems.size()));
    }

    private void showVerdict(GrammarStatus grammarStatus) {
        GrammarDiagnosis.Verdict verdict = grammarStatus.verdict();
        String mood = grammarStatus.parser().isEmpty()
                ? "broken"
                : verdict.standing().name().toLowerCase(Locale.ROOT).replace('_', '-');
        getStyleClass().setAll("scroll-pane", "verdict", mood);
        rows.getChildren().setAll(Labels.wrapping(verdict.headline(), "headline"));
        boolean isExplainedBelow = verdict.standing() == GrammarDiagnosis.Standing.TROUBLED
                && !grammarStatus.listedProblems().isEmpty();
        if (!verdict.detail().isEmpty()
                && !isExplainedBelow
                && grammarStatus.testResults().isEmpty()) {
            rows.getChildren().add(Labels.wrapping(verdict.detail(), "detail"));
        }
        List<Button> links = new ArrayList<>();
        if (grammarStatus
                .parser()
                .filter(parser -> !grammarStatus.isSealed()
                        && !parser.asWritten().conflicts().isEmpty())
                .isPresent()) {
            links.add(link("Show the conflict", session::showConflict));
        }
        if (verdict.standing() == GrammarDiagnosis.Standing.PARSES_AS_WRITTEN && !grammarStatus.isSealed()) {
            boolean adapts = session.isAdaptive(grammarStatus);
            links.add(
                    fix((adapts ? TransformRequest.Kind.LL1 : TransformRequest.Kind.LEFT_FACTOR).fix(), grammarStatus));
        }
        showRest(grammarStatus, links, grammarStatus.listedProblems());
    }

    private void showRest(GrammarStatus grammarStatus, List<Button> links, List<Diagnostic> problems) {
        if (grammarStatus.isForeign() && grammarStatus.parser().isPresent()) {
            links.add(link("Tidy", edits.tidy::run));
        }
        if (grammarStatus.listedProblems().size() > 2) {
            links.add(link("All " + grammarStatus.listedProblems().size() + " remarks…", () -> showAll(grammarStatus)));
        }
        addLinks(links);
        showTestResults(grammarStatus.testResults());
        document.origin()
                .get()
                .encoding()
                .filter(charset -> !charset.name().startsWith("UTF"))
                .ifPresent(charset -> {
                    rows.getChildren().add(Labels.wrapping(TextFile.readAs(charset), "detail"));
                    if (document.origin().get().source().isPresent()) {
                        links.add(link("Choose another encoding…", fileActions::chooseEncoding));
                    }
                    addLinks(links);
                });
        rows.getChildren().addAll(problems(grammarStatus, problems, () -> {}));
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
            chip.setTooltip(new Tooltip("Run this input"));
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
        Feather icon = switch (problem.severity()) {
            case ERROR -> Feather.X_CIRCLE;
            case WARNING -> Feather.ALERT_TRIANGLE;
            case NOTE -> Feather.INFO;
        };
        Button row = new Button(problem.withLine(lines), new FontIcon(icon));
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
            links.clear();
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
