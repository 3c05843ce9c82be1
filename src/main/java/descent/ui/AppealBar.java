package descent.ui;

import descent.grammar.Policy;
import descent.parser.Appeal;
import descent.parser.Outcome;
import descent.picture.parse.ParseStory;
import descent.transform.Recipe;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;

/** Owns up when the parser rejects an input that the grammar derives, and offers the ways out. */
final class AppealBar extends FlowPane {
    private final Session session;
    private final Playback playback;

    AppealBar(Session session, Playback playback) {
        this.session = session;
        this.playback = playback;
        getStyleClass().addAll("bar", "fixes");
        managedProperty().bind(visibleProperty());
        setVisible(false);
        playback.onNewStory(story -> show());
        session.fit().addListener((property, was, now) -> show());
    }

    /** It gives way to the offer to fit the tokens, which includes the strategy. */
    private void show() {
        getChildren().clear();
        playback.showing()
                .get()
                .flatMap(Showing::parse)
                .filter(parse -> session.fit().get().isEmpty())
                .ifPresent(this::offer);
        setVisible(!getChildren().isEmpty());
    }

    private void offer(ParseStory parse) {
        Appeal appeal = parse.appeal();
        Policy policy = session.policy().get();
        boolean isRefused = !parse.program().refusedCycle().isEmpty();
        if (appeal.wrongStep().isEmpty() && !appeal.adaptiveHelps() && !isRefused) {
            return;
        }
        boolean isDerived = appeal.inLanguage().orElse(parse.trace().outcome() == Outcome.REJECTED);
        getChildren()
                .add(new Label(
                        isRefused
                                ? "This left recursion cannot run as a loop."
                                : isDerived ? "The grammar does derive this." : "Left recursion stops this parser."));
        if (appeal.adaptiveHelps()) {
            add("Parse adaptively", () -> session.choosePolicy(policy.with(Policy.Strategy.ADAPTIVE)));
        }
        appeal.wrongStep().ifPresent(wrong -> add("Wrong choice: step " + wrong, () -> playback.goTo(wrong)));
        if (!parse.program().asWritten().leftRecursive().isEmpty()) {
            add("Remove the left recursion", () -> session.transform(Recipe.of(Recipe.Kind.LEFT_RECURSION)));
            return;
        }
        if (policy.lookahead() < Policy.MOST_LOOKAHEAD) {
            add(
                    "Try LL(" + (policy.lookahead() + 1) + ")",
                    () -> session.choosePolicy(policy.looking(policy.lookahead() + 1)));
        }
        add("Backtrack", () -> session.choosePolicy(policy.with(Policy.Strategy.BACKTRACKING)));
    }

    private void add(String text, Runnable effect) {
        getChildren().add(Labels.link(text, () -> {
            getParent().requestFocus();
            effect.run();
        }));
    }
}
