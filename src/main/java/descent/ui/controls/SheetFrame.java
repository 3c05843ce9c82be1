package descent.ui.controls;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Group;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Arc;
import javafx.scene.shape.ArcTo;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.Rectangle;
import javafx.scene.transform.Rotate;

/**
 * A sheet's round border, as four lines and four corners. Without a graphics card, one round shape of a pane's size takes a
 * third of a frame, and would be drawn again whenever anything within it changed.
 */
public final class SheetFrame extends Region {
    private static final double RADIUS = 8;

    private final List<Rectangle> sides =
            Stream.generate(Rectangle::new).limit(4).toList();
    private final List<Group> corners =
            IntStream.range(0, 4).mapToObj(SheetFrame::corner).toList();

    private SheetFrame() {
        sides.forEach(side -> side.getStyleClass().add("sheet-side"));
        getChildren().addAll(sides);
        getChildren().addAll(corners);
        setManaged(false);
        setMouseTransparent(true);
        setViewOrder(-1);
    }

    /** Makes the pane a sheet. */
    public static void around(Pane sheet) {
        SheetFrame frame = new SheetFrame();
        sheet.getStyleClass().add("sheet");
        sheet.getChildren().add(frame);
        sheet.layoutBoundsProperty().addListener((property, was, now) -> frame.fit(now.getWidth(), now.getHeight()));
    }

    private void fit(double width, double height) {
        for (int i = 0; i < 4; i++) {
            boolean isFar = i >= 2;
            boolean isAcross = i % 2 == 0;
            sides.get(i).setWidth(isAcross ? width : 1);
            sides.get(i).setHeight(isAcross ? 1 : height);
            sides.get(i).setTranslateX(isFar && !isAcross ? width - 1 : 0);
            sides.get(i).setTranslateY(isFar && isAcross ? height - 1 : 0);
            corners.get(i).setTranslateX(i == 1 || i == 2 ? width : 0);
            corners.get(i).setTranslateY(isFar ? height : 0);
        }
    }

    /** The top left one, turned that many quarters. It covers what lies outside its arc with the desk. */
    private static Group corner(int quarters) {
        double inner = RADIUS - 0.5;
        Path outside = new Path(
                new MoveTo(0, 0),
                new LineTo(0, RADIUS),
                new LineTo(0.5, RADIUS),
                new ArcTo(inner, inner, 0, RADIUS, 0.5, false, true),
                new LineTo(RADIUS, 0),
                new ClosePath());
        outside.getStyleClass().add("sheet-outside");
        Arc arc = new Arc(RADIUS, RADIUS, inner, inner, 90, 90);
        arc.getStyleClass().add("sheet-arc");
        Group corner = new Group(outside, arc);
        corner.setManaged(false);
        corner.getTransforms().add(new Rotate(90.0 * quarters));
        return corner;
    }
}
