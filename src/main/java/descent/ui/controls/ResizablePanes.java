package descent.ui.controls;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** A row or column of panes whose dividers the user can drag. */
public final class ResizablePanes extends SplitPane {
    private List<Double> shares;

    /** @param onDrag hears the panes' new shares, which add up to what the old ones did */
    public ResizablePanes(
            Orientation orientation, List<Region> panes, List<Double> shares, Consumer<List<Double>> onDrag) {
        this.shares = shares;
        setOrientation(orientation);
        getItems().addAll(panes);
        // Only the user's dragging changes the shares. A squeeze by the layout is undone once there is room again.
        addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (event.getTarget() instanceof Region divider
                    && equals(divider.getParent())
                    && !event.isStillSincePress()) {
                double total = total(panes.size());
                double[] dividers = getDividerPositions();
                this.shares = IntStream.range(0, panes.size())
                        .mapToObj(
                                i -> total * ((i < dividers.length ? dividers[i] : 1) - (i > 0 ? dividers[i - 1] : 0)))
                        .toList();
                onDrag.accept(this.shares);
            }
        });
        arrange();
    }

    /** Puts the dividers where the shares have them. */
    public void arrange() {
        for (int i = 1; i < shares.size(); i++) {
            setDividerPosition(i - 1, total(i) / total(shares.size()));
        }
    }

    private double total(int count) {
        return shares.stream().limit(count).mapToDouble(share -> share).sum();
    }
}
