package descent.ui.controls;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** A row that drops some of its controls when it is short of room. Each of those is in the menus too. */
public final class OverflowRow extends HBox {
    /** Rounding to pixels must not cost a control that only just fits. */
    private static final double SLACK = 3;

    private final List<Region> spare = new ArrayList<>();

    public OverflowRow(Region... controls) {
        super(controls);
        setMinWidth(0);
    }

    /** The first to go comes first. */
    public OverflowRow dropping(Region... controls) {
        spare.addAll(List.of(controls));
        return this;
    }

    /** It goes on asking for room for all, or what it dropped would never come back. */
    @Override
    protected double computePrefWidth(double height) {
        return super.computePrefWidth(height)
                + spare.stream()
                        .filter(control -> !control.isManaged() && equals(control.getParent()))
                        .mapToDouble(this::room)
                        .sum();
    }

    @Override
    protected void layoutChildren() {
        double needed = snappedLeftInset() + snappedRightInset() - getSpacing();
        for (Node child : getChildren()) {
            needed += child.isManaged() || spare.contains(child) ? room(child) : 0;
        }
        for (Region control :
                spare.stream().filter(present -> equals(present.getParent())).toList()) {
            boolean fits = needed <= getWidth() + SLACK;
            needed -= fits ? 0 : room(control);
            control.setVisible(fits);
            control.setManaged(fits);
        }
        super.layoutChildren();
    }

    private double room(Node child) {
        return Math.ceil(child.minWidth(-1)) + getSpacing();
    }
}
