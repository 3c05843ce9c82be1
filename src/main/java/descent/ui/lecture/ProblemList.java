package descent.ui.lecture;

import descent.lecture.LecturePages;
import descent.source.Diagnostic;
import descent.source.LineIndex;
import descent.source.Span;
import descent.ui.controls.Labels;
import descent.ui.state.LectureSession;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** What is wrong with a lecture, and what was guessed in its grammars, by line. It takes no room while there is nothing to say. */
final class ProblemList extends ScrollPane {
    private static final int MOST = 30;

    private final VBox rows = new VBox();

    /** A click on a problem hands its place to the listener. */
    ProblemList(LectureSession session, Consumer<Span> revealer) {
        setId("lecture-problems");
        setContent(rows);
        setFitToWidth(true);
        setVisible(false);
        managedProperty().bind(visibleProperty());
        session.pages().addListener((property, was, now) -> {
            List<Diagnostic> problems = now.map(LecturePages::problems).orElse(List.of());
            LineIndex lines =
                    new LineIndex(now.map(pages -> pages.lecture().text()).orElse(""));
            rows.getChildren()
                    .setAll(problems.stream()
                            .limit(MOST)
                            .map(problem -> row(problem, lines, revealer))
                            .toList());
            getStyleClass()
                    .setAll(
                            "scroll-pane",
                            "verdict",
                            problems.stream().anyMatch(Diagnostic::isError) ? "broken" : "troubled");
            setVisible(!problems.isEmpty());
        });
    }

    private static Button row(Diagnostic problem, LineIndex lines, Consumer<Span> revealer) {
        Button row = Labels.link(problem.withLine(lines), () -> revealer.accept(problem.span()));
        row.getStyleClass().setAll("problem", problem.severity().label());
        row.setGraphic(Labels.icon(problem.severity()));
        row.setWrapText(true);
        row.setMinHeight(USE_PREF_SIZE);
        return row;
    }
}
