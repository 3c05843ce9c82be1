package descent.ui.input;

import atlantafx.base.theme.Styles;
import descent.fit.FitResult;
import descent.fit.Proposal;
import descent.source.LineIndex;
import descent.source.Prose;
import descent.ui.controls.Action;
import descent.ui.controls.CompactScrollPane;
import descent.ui.controls.Dialogs;
import descent.ui.controls.Labels;
import descent.ui.editor.GrammarEdits;
import descent.ui.state.Session;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Under an input that fails for want of directives: the lines that would mend that, their evidence, and one button. */
public final class FitBar extends VBox {
    /** Adds the lines that are on show, as one step of undo. */
    public final Action apply;

    private final Session session;

    public FitBar(
            Session session,
            GrammarEdits edits,
            Dialogs dialogs,
            BooleanExpression isTold,
            ObservableValue<Number> mostHeight) {
        this.session = session;
        setId("fit");
        getStyleClass().add("fit");
        setMinHeight(USE_PREF_SIZE);
        managedProperty().bind(visibleProperty());
        BooleanExpression isOffered =
                Bindings.createBooleanBinding(() -> session.fit().get().isPresent(), session.fit());
        visibleProperty().bind(isOffered.and(isTold));
        apply = Action.of(
                        "Fit the tokens to the input",
                        "Shortcut+U",
                        () -> session.fit().get().ifPresent(offer -> {
                            requestFocus();
                            edits.fix(offer.fit().edit(), offer.grammar());
                            session.restartAsTheLessonSays();
                            dialogs.toast("The grammar has "
                                    + Prose.count(offer.fit().proposals().size(), "new line")
                                    + ". Undo brings the old one back.");
                        }))
                .when(isOffered);
        session.fit().addListener((property, was, now) -> now.ifPresent(offer -> show(offer, mostHeight)));
    }

    private void show(Session.FitOffer offer, ObservableValue<Number> mostHeight) {
        FitResult fit = offer.fit();
        Button add = apply.button(
                fit.proposals().size() == 1
                        ? "Add this line"
                        : "Add these " + fit.proposals().size() + " lines");
        add.getStyleClass().add(Styles.ACCENT);
        Button dismiss = Action.of("Not now", session::declineFit).button(Feather.X);
        dismiss.getStyleClass().add(Styles.FLAT);
        Label headline = Labels.wrapping(fit.headline(), "headline");
        HBox.setHgrow(headline, Priority.ALWAYS);
        HBox top = new HBox(headline, add, dismiss);
        top.getStyleClass().add("fit-top");

        VBox lines = new VBox();
        for (Proposal proposal : fit.proposals()) {
            lines.getChildren().addAll(Labels.wrapping(proposal.line(), "fit-line"), evidence(proposal));
        }
        CompactScrollPane list = new CompactScrollPane();
        list.setContent(lines);
        list.limitHeight(mostHeight);
        getChildren().setAll(top, list);
        fit.error()
                .ifPresent(error -> getChildren()
                        .add(Labels.wrapping(
                                (fit.budgetEnded() ? "The search gave up at line " : "Even so, it stops at line ")
                                        + new LineIndex(offer.input())
                                                .position(error.offset())
                                                .line() + ": "
                                        + error.message(),
                                "trouble")));
    }

    private static Label evidence(Proposal proposal) {
        Label evidence = Labels.wrapping(proposal.evidence(), "detail");
        if (proposal.basis() == Proposal.Basis.GUESS) {
            evidence.getStyleClass().add("guess");
        }
        return evidence;
    }
}
