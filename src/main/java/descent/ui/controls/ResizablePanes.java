package descent.ui.controls;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.binding.BooleanExpression;
import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** A row or column of panes that resize and hide. A pane that comes back has the share that it had. */
public final class ResizablePanes extends SplitPane {
    /** A pane, and its share of the room. */
    public record Part(Region pane, BooleanExpression shown, double share) {}

    private final List<Part> parts;
    private final Map<Region, Double> shares = new HashMap<>();

    public ResizablePanes(Orientation orientation, Part... parts) {
        this.parts = List.of(parts);
        setOrientation(orientation);
        for (Part part : parts) {
            shares.put(part.pane(), part.share());
            part.shown().addListener((property, was, now) -> arrange());
        }
        // Only the user's dragging changes the shares. A squeeze by the layout is undone once there is room again.
        addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (event.getTarget() instanceof Region divider
                    && equals(divider.getParent())
                    && !event.isStillSincePress()) {
                rememberShares();
            }
        });
        arrange();
    }

    /** This split as a part of another, shown while any of its own parts is. */
    public Part part(double share) {
        return new Part(
                this,
                parts.stream().map(Part::shown).reduce(BooleanExpression::or).orElseThrow(),
                share);
    }

    /** Gives every pane its first share again. */
    public void reset() {
        parts.forEach(part -> shares.put(part.pane(), part.share()));
        arrange();
    }

    private void rememberShares() {
        List<Region> panes =
                parts.stream().map(Part::pane).filter(getItems()::contains).toList();
        double total = total(panes);
        double[] dividers = getDividerPositions();
        for (int i = 0; i < panes.size(); i++) {
            shares.put(panes.get(i), total * ((i < dividers.length ? dividers[i] : 1) - (i > 0 ? dividers[i - 1] : 0)));
        }
    }

    public void arrange() {
        List<Region> panes = parts.stream()
                .filter(part -> part.shown().get())
                .map(Part::pane)
                .toList();
        if (!getItems().equals(panes)) {
            getItems().setAll(panes);
        }
        for (int i = 1; i < panes.size(); i++) {
            setDividerPosition(i - 1, total(panes.subList(0, i)) / total(panes));
        }
    }

    private double total(List<Region> panes) {
        return panes.stream()
                .mapToDouble(pane -> shares.getOrDefault(pane, 0.0))
                .sum();
    }
}
