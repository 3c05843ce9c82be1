package descent.ui;

import descent.parser.Review;
import descent.source.Diagnostic;
import descent.source.Fix;
import descent.source.Lines;
import descent.source.Prose;
import descent.transform.Recipe;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The verdict on the grammar, and the list of its problems. Choosing one selects its place in the editor. */
final class VerdictBox extends ScrollPane {
    private static final int MOST_LISTED = 30;

    private final VBox rows = new VBox();
    private final GrammarEditor editor;

    private final Session session;
    private final Repairs repairs;

    VerdictBox(Session session, GrammarEditor editor, Repairs repairs) {
        this.session = session;
        this.repairs = repairs;
        this.editor = editor;
        setId("verdict");
        setContent(rows);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setMinHeight(USE_PREF_SIZE);
        session.assessment().addListener((property, was, now) -> show(now));
    }

    /** As tall as its text, but never more than that. */
    void limitHeight(ObservableValue<Number> most) {
        prefHeightProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> Math.min(rows.getHeight() + 2, most.getValue().doubleValue()),
                        rows.heightProperty(),
                        most));
    }

    private void show(Assessment assessment) {
        Review.Verdict verdict = assessment.verdict();
        String mood = assessment.program().isEmpty()
                ? "broken"
                : verdict.standing().name().toLowerCase(Locale.ROOT).replace('_', '-');
        getStyleClass().setAll("scroll-pane", "verdict", mood);
        rows.getChildren().setAll(Labels.wrapping(verdict.headline(), "headline"));
        boolean isExplainedBelow = verdict.standing() == Review.Standing.TROUBLED
                && !assessment.problems().isEmpty();
        if (!verdict.detail().isEmpty() && !isExplainedBelow) {
            rows.getChildren().add(Labels.wrapping(verdict.detail(), "detail"));
        }
        List<Button> links = new ArrayList<>();
        if (assessment
                .program()
                .filter(program -> !program.asWritten().conflicts().isEmpty())
                .isPresent()) {
            links.add(link("Show the conflict", session::showConflict));
        }
        if (verdict.standing() == Review.Standing.PARSES_AS_WRITTEN) {
            links.add(fix(Recipe.Kind.LEFT_FACTOR.fix(), assessment));
        }
        Lines lines = new Lines(assessment.text());
        Set<Fix> offered = new HashSet<>();
        for (Diagnostic problem : assessment
                .problems()
                .subList(0, Math.min(MOST_LISTED, assessment.problems().size()))) {
            rows.getChildren().add(row(problem, lines));
            problem.fixes().stream().filter(offered::add).forEach(fix -> links.add(fix(fix, assessment)));
            addLinks(links);
        }
        addLinks(links);
        if (assessment.problems().size() > MOST_LISTED) {
            rows.getChildren()
                    .add(Labels.wrapping(
                            "and " + Prose.count((long) assessment.problems().size() - MOST_LISTED, "more problem"),
                            "detail"));
        }
        setVvalue(0);
    }

    private Button row(Diagnostic problem, Lines lines) {
        Feather icon = switch (problem.severity()) {
            case ERROR -> Feather.X_CIRCLE;
            case WARNING -> Feather.ALERT_TRIANGLE;
            case NOTE -> Feather.INFO;
        };
        Button row = new Button(
                "Line " + lines.position(problem.span().start()).line() + ": " + problem.message(), new FontIcon(icon));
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
            FlowPane line = new FlowPane();
            line.getStyleClass().add("fixes");
            line.getChildren().addAll(links);
            rows.getChildren().add(line);
            links.clear();
        }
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
