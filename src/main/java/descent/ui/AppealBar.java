package descent.ui;

import descent.grammar.Policy;
import descent.parser.Appeal;
import descent.parser.Outcome;
import descent.picture.parse.ParseStory;
import descent.transform.Recipe;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;

/** Owns up when the parser rejects an input that the grammar derives, and offers the ways out. */
final class AppealBar extends FlowPane {
    AppealBar(Session session, Playback playback) {
        getStyleClass().addAll("bar", "fixes");
        managedProperty().bind(visibleProperty());
        setVisible(false);
        playback.onNewStory(story -> {
            Optional<Appeal> appeal = playback.showing()
                    .get()
                    .flatMap(Showing::parse)
                    .filter(parse -> parse.trace().outcome() != Outcome.ACCEPTED)
                    .map(ParseStory::appeal)
                    .filter(known -> known.wrongStep().isPresent());
            boolean isHopeless = story.filter(shown ->
                            !shown.program().asWritten().leftRecursive().isEmpty())
                    .isPresent();
            setVisible(appeal.isPresent());
            appeal.ifPresent(known -> {
                int wrong = known.wrongStep().orElseThrow();
                Policy policy = session.policy().get();
                getChildren()
                        .setAll(
                                new Label("The grammar does derive this."),
                                link("Wrong choice: step " + wrong, () -> playback.goTo(wrong)));
                if (isHopeless) {
                    getChildren()
                            .add(link(
                                    "Remove the left recursion",
                                    () -> session.transform(Recipe.of(Recipe.Kind.LEFT_RECURSION))));
                    return;
                }
                if (policy.lookahead() < Policy.MOST_LOOKAHEAD) {
                    getChildren()
                            .add(link(
                                    "Try LL(" + (policy.lookahead() + 1) + ")",
                                    () -> session.choosePolicy(policy.looking(policy.lookahead() + 1))));
                }
                getChildren()
                        .add(link("Backtrack", () -> session.choosePolicy(policy.with(Policy.Strategy.BACKTRACKING))));
            });
        });
    }

    private Button link(String text, Runnable effect) {
        return Labels.link(text, () -> {
            getParent().requestFocus();
            effect.run();
        });
    }
}
