package descent.ui.panes;

import descent.lecture.LecturePages;
import descent.lecture.LectureSlide;
import descent.picture.drawing.Palette;
import descent.source.Prose;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** A slide in small, with its number and name. */
public final class Thumbnail extends VBox {
    private final PageView picture = new PageView(true);
    private final Label caption = new Label();

    public Thumbnail() {
        getStyleClass().add("thumbnail");
        picture.getStyleClass().add("picture");
        caption.setMnemonicParsing(false);
        caption.setPrefWidth(0);
        caption.setMaxWidth(Double.MAX_VALUE);
        getChildren().addAll(picture, caption);
    }

    public void show(LecturePages pages, int slide, Palette palette) {
        LectureSlide shown = pages.lecture().slides().get(slide);
        boolean isBroken = pages.lecture().problems().stream()
                .anyMatch(problem -> problem.isError()
                        && shown.span().contains(problem.span().start()));
        picture.show(Optional.of(pages.thumbnail(slide)), palette);
        caption.setText((slide + 1) + (isBroken ? " ✗ " : "  ") + shown.name());
        caption.getStyleClass().setAll("label", isBroken ? "trouble" : "name");
        setAccessibleText(caption.getText() + ", " + Prose.count(pages.pageCount(slide), "page"));
    }
}
