package descent.ui.stepping;

import atlantafx.base.theme.Styles;
import descent.picture.StepSize;
import descent.picture.fonts.Typeface;
import descent.source.Prose;
import descent.ui.controls.Action;
import descent.ui.controls.Menus;
import descent.ui.controls.OverflowRow;
import descent.ui.controls.SheetFrame;
import descent.ui.panes.ViewPane;
import descent.ui.state.Playback;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The sentence, and the controls that move through the run. */
public final class StepControls extends VBox {
    private final Playback playback;
    private final Slider scrubber = new Slider(0, 1, 0);
    private final Label counter = new Label();
    private boolean isFollowing;

    public StepControls(
            StepActions stepActions, ViewPane sentence, MenuButton variant, MenuButton policy, Playback playback) {
        this.playback = playback;
        getStyleClass().add("transport");
        SheetFrame.around(this);
        scrubber.setId("scrubber");
        scrubber.setAccessibleText("Step");
        scrubber.setFocusTraversable(false);
        scrubber.valueProperty().addListener((property, was, now) -> {
            if (!isFollowing) {
                playback.goTo((int) Math.round(now.doubleValue()));
            }
        });
        HBox.setHgrow(scrubber, Priority.ALWAYS);
        counter.setId("counter");
        counter.setMinWidth(USE_PREF_SIZE);
        counter.setAlignment(Pos.CENTER_RIGHT);
        Button over = stepActions.over.button("Over");
        Button out = stepActions.out.button("Out");
        MenuButton size = sizeMenu();
        MenuButton speed = speedMenu();
        HBox controls = new OverflowRow(
                        stepActions.first.button(Feather.SKIP_BACK),
                        stepActions.back.button(Feather.CHEVRON_LEFT),
                        playButton(stepActions.play),
                        stepActions.forward.button(Feather.CHEVRON_RIGHT),
                        over,
                        out,
                        stepActions.last.button(Feather.SKIP_FORWARD),
                        scrubber,
                        counter,
                        variant,
                        policy,
                        size,
                        speed)
                .dropping(speed, size, out, over);
        controls.getStyleClass().add("controls");
        getChildren().addAll(sentence, controls);
        playback.follow(shownStep -> {
            show(shownStep.map(now -> now.walkthrough().length()).orElse(0));
            sentence.setAccessibleText(shownStep
                    .map(now -> now.walkthrough().sentence(now.step()).plain())
                    .orElse(""));
        });
    }

    /** The counter keeps the width of its longest text, or the scrubber would shift under the pointer. */
    private void show(int length) {
        isFollowing = true;
        scrubber.setMax(Math.max(1, length));
        scrubber.setValue(playback.step());
        isFollowing = false;
        counter.setText(length == 0 ? "" : count(playback.step(), length));
        counter.setStyle("-fx-pref-width: " + (Typeface.SANS.width(count(length, length), 1) + 0.6) + "em");
    }

    private static String count(int step, int length) {
        return "Step " + Prose.number(step) + " of " + Prose.number(length);
    }

    private Button playButton(Action play) {
        Button button = play.button("");
        button.getStyleClass().addAll(Styles.ACCENT, "play");
        button.textProperty()
                .bind(Bindings.when(playback.playing()).then("Pause").otherwise("Play"));
        return button;
    }

    private MenuButton sizeMenu() {
        MenuButton menu = Menus.chooser("Step size", playback.stepSize(), List.of(StepSize.values()), StepSize::title);
        menu.setPopupSide(Side.TOP);
        return menu;
    }

    private MenuButton speedMenu() {
        MenuButton menu = Menus.chooser("Speed", playback.speed(), Playback.SPEEDS, StepControls::times);
        menu.setPopupSide(Side.TOP);
        return menu;
    }

    private static String times(double speed) {
        return (speed == 0.25 ? "¼" : speed == 0.5 ? "½" : Long.toString(Math.round(speed))) + "×";
    }
}
