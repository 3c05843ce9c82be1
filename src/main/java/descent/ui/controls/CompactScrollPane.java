package descent.ui.controls;

import javafx.application.Platform;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollPane;

/** A scroll pane that is as tall as its wrapped content, up to a limit. */
public class CompactScrollPane extends ScrollPane {
    private ObservableValue<Number> most = new SimpleDoubleProperty(Double.MAX_VALUE);

    public CompactScrollPane() {
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setMinHeight(USE_PREF_SIZE);
    }

    public final void limitHeight(ObservableValue<Number> limit) {
        most = limit;
        // The limit changes during a layout, when a request for another would be lost.
        limit.addListener((property, was, now) -> Platform.runLater(this::requestLayout));
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        getContent().applyCss();
        return Math.min(
                most.getValue().doubleValue(), getContent().prefHeight((width > 0 ? width : getWidth()) - 2) + 2);
    }
}
