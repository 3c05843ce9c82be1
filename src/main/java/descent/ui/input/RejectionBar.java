package descent.ui.input;

import descent.diagnosis.RejectionDiagnosis;
import descent.grammar.Policy;
import descent.parser.trace.Outcome;
import descent.picture.Walkthrough;
import descent.transform.TransformRequest;
import descent.ui.controls.Labels;
import descent.ui.state.Playback;
import descent.ui.state.Session;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;

/** Owns up when the parser rejects an input that the grammar derives, and offers the ways out that were tried and work. */
public final class RejectionBar extends FlowPane {
    private final Session session;
    private final Playback playback;
    private final BooleanExpression isTold;

    public RejectionBar(Session session, Playback playback, BooleanExpression isTold) {
        this.isTold = isTold;
        this.session = session;
        this.playback = playback;
        getStyleClass().addAll("bar", "fixes");
        managedProperty().bind(visibleProperty());
        setVisible(false);
        playback.onNewWalkthrough(walkthrough -> show());
        isTold.addListener((property, was, now) -> show());
        session.fit().addListener((property, was, now) -> show());
    }

    /** It gives way to the offer to fit the tokens, which includes the strategy. */
    private void show() {
        getChildren().clear();
        playback.walkthrough()
                .filter(parse -> isTold.get() && session.fit().get().isEmpty())
                .ifPresent(parse -> parse.diagnosis().ifPresent(rejection -> offer(parse, rejection)));
        setVisible(!getChildren().isEmpty());
    }

    private void offer(Walkthrough parse, RejectionDiagnosis rejection) {
        Outcome outcome = parse.outcome().orElseThrow();
        boolean isRefused = !parse.parser().refusedCycle().isEmpty();
        boolean piledUp = outcome == Outcome.LEFT_RECURSION;
        if (rejection.wrongStep().isEmpty() && rejection.remedies().isEmpty() && !piledUp) {
            return;
        }
        boolean isDerived = rejection.inLanguage().orElse(outcome == Outcome.REJECTED);
        getChildren()
                .add(new Label(
                        isRefused
                                ? "This left recursion cannot run as a loop."
                                : isDerived ? "The grammar does derive this." : "Left recursion stops this parser."));
        for (Policy remedy : rejection.remedies()) {
            add(
                    switch (remedy.strategy()) {
                        case PREDICTIVE -> "Look " + remedy.lookahead() + " tokens ahead";
                        case ADAPTIVE -> "Parse adaptively";
                        case BACKTRACKING -> "Backtrack";
                    },
                    () -> session.choosePolicy(remedy));
        }
        rejection.wrongStep().stream()
                .map(parse::stepOf)
                .forEach(wrong -> add("Wrong choice: step " + wrong, () -> playback.goTo(wrong)));
        if (rejection.canRemoveLeftRecursion()) {
            add(
                    "Remove the left recursion",
                    () -> session.transform(TransformRequest.of(TransformRequest.Kind.LEFT_RECURSION)));
        }
    }

    private void add(String text, Runnable effect) {
        getChildren().add(Labels.link(text, () -> {
            getParent().requestFocus();
            effect.run();
        }));
    }
}
