package descent.ui;

import descent.parser.Checkup;
import descent.parser.Review;
import descent.source.Diagnostic;
import descent.source.Fix;
import descent.source.Lines;
import descent.source.Prose;
import descent.source.TextFile;
import descent.transform.Recipe;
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
final class VerdictBox extends SnugScroller {
    private static final int MOST_LISTED = 30;

    private final VBox rows = new VBox();
    private final GrammarEditor editor;

    private final Session session;
    private final Repairs repairs;

    private final Document document;
    private final Filing filing;
    private final Dialogs dialogs;

    VerdictBox(
            Session session, GrammarEditor editor, Repairs repairs, Document document, Filing filing, Dialogs dialogs) {
        this.dialogs = dialogs;
        this.document = document;
        this.filing = filing;
        this.session = session;
        this.repairs = repairs;
        this.editor = editor;
        setId("verdict");
        setContent(rows);

        session.assessment().addListener((property, was, now) -> show(now));
    }

    private void show(Assessment assessment) {
        if (assessment.doubt().isPresent()) {
            showDoubt(assessment);
        } else {
            showVerdict(assessment);
        }
        setVvalue(0);
    }

    /** The doubt is the first of the problems. A verdict on the wrong grammar is worth little, so it comes after. */
    private void showDoubt(Assessment assessment) {
        getStyleClass().setAll("scroll-pane", "verdict", "troubled");
        List<Diagnostic> problems = assessment.listedProblems();
        rows.getChildren().setAll(Labels.wrapping("This may not be read as you meant.", "headline"));
        int first = Math.min(1, problems.size());
        rows.getChildren().addAll(problems(assessment, problems.subList(0, first), () -> {}));
        rows.getChildren()
                .add(Labels.wrapping("As it is read: " + assessment.verdict().headline(), "detail"));
        showRest(assessment, new ArrayList<>(), problems.subList(first, problems.size()));
    }

    private void showVerdict(Assessment assessment) {
        Review.Verdict verdict = assessment.verdict();
        String mood = assessment.program().isEmpty()
                ? "broken"
                : verdict.standing().name().toLowerCase(Locale.ROOT).replace('_', '-');
        getStyleClass().setAll("scroll-pane", "verdict", mood);
        rows.getChildren().setAll(Labels.wrapping(verdict.headline(), "headline"));
        boolean isExplainedBelow = verdict.standing() == Review.Standing.TROUBLED
                && !assessment.listedProblems().isEmpty();
        if (!verdict.detail().isEmpty()
                && !isExplainedBelow
                && assessment.checkups().isEmpty()) {
            rows.getChildren().add(Labels.wrapping(verdict.detail(), "detail"));
        }
        List<Button> links = new ArrayList<>();
        if (assessment
                .program()
                .filter(program -> !assessment.isSealed()
                        && !program.asWritten().conflicts().isEmpty())
                .isPresent()) {
            links.add(link("Show the conflict", session::showConflict));
        }
        if (verdict.standing() == Review.Standing.PARSES_AS_WRITTEN && !assessment.isSealed()) {
            boolean adapts = session.isAdaptive(assessment);
            links.add(fix((adapts ? Recipe.Kind.LL1 : Recipe.Kind.LEFT_FACTOR).fix(), assessment));
        }
        showRest(assessment, links, assessment.listedProblems());
    }

    private void showRest(Assessment assessment, List<Button> links, List<Diagnostic> problems) {
        if (assessment.isForeign() && assessment.program().isPresent()) {
            links.add(link("Tidy", repairs.tidy::run));
        }
        if (assessment.listedProblems().size() > 2) {
            links.add(link("All " + assessment.listedProblems().size() + " remarks…", () -> showAll(assessment)));
        }
        addLinks(links);
        showCheckups(assessment.checkups());
        document.origin()
                .get()
                .encoding()
                .filter(charset -> !charset.name().startsWith("UTF"))
                .ifPresent(charset -> {
                    rows.getChildren().add(Labels.wrapping(TextFile.readAs(charset), "detail"));
                    links.add(link("Choose another encoding…", filing::chooseEncoding));
                    addLinks(links);
                });
        rows.getChildren().addAll(problems(assessment, problems, () -> {}));
    }

    private void showCheckups(List<Checkup> checkups) {
        if (checkups.isEmpty()) {
            return;
        }
        Label count = new Label(
                checkups.stream().filter(Checkup::passes).count() + " of " + checkups.size() + " inputs pass:");
        count.setId("checkups");
        FlowPane chips = new FlowPane(count);
        chips.getStyleClass().add("checkups");
        for (Checkup checkup : checkups.subList(0, Math.min(MOST_LISTED, checkups.size()))) {
            String input = checkup.expectation().input();
            String wanted = checkup.expectation().isSentence() ? "accept " : "reject ";
            Button chip = link(
                    (checkup.passes() ? "✓ " : "✗ ") + wanted + (input.isEmpty() ? "ε" : Prose.excerpt(input)),
                    () -> session.chooseInput(input));
            chip.getStyleClass().setAll("outcome", checkup.passes() ? "good" : "bad");
            chip.setTooltip(new Tooltip("Run this input"));
            chips.getChildren().add(chip);
        }
        rows.getChildren().add(chips);
    }

    /** The box has room for only a few. */
    private void showAll(Assessment assessment) {
        Modal modal = new Modal("Remarks on the grammar");
        VBox list = new VBox();
        list.getChildren().addAll(problems(assessment, assessment.listedProblems(), modal::close));
        ScrollPane scroller = new ScrollPane(list);
        scroller.setFitToWidth(true);
        scroller.getStyleClass().addAll("verdict", "all-remarks");
        modal.setCenter(scroller);
        modal.usualButton("Close", modal::close);
        dialogs.show(modal);
    }

    private List<Region> problems(Assessment assessment, List<Diagnostic> problems, Runnable whenChosen) {
        List<Region> list = new ArrayList<>();
        Lines lines = new Lines(assessment.text());
        Set<Fix> offered = new HashSet<>();
        for (Diagnostic problem : problems.subList(0, Math.min(MOST_LISTED, problems.size()))) {
            List<Button> links = problem.fixes().stream()
                    .filter(offered::add)
                    .map(fix -> fix(fix, assessment))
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

    private Button row(Diagnostic problem, Lines lines) {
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

    private Button fix(Fix fix, Assessment assessment) {
        return link(fix.label(), () -> repairs.fix(fix, assessment.text()));
    }

    /** The link goes with the next assessment, and must not hand the focus on to a text field as it does. */
    private Button link(String text, Runnable effect) {
        return Labels.link(text, () -> {
            requestFocus();
            effect.run();
        });
    }
}
