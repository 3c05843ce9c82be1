package descent.ui;

import descent.export.ExportFormat;
import descent.export.ExportRequest;
import descent.export.PageStyle;
import descent.lecture.BuiltInLectures;
import descent.lecture.LecturePages;
import descent.notation.BuiltInLessons;
import descent.picture.drawing.Palette;
import descent.picture.drawing.Size;
import descent.ui.state.LectureSession;
import descent.ui.state.Mode;
import descent.ui.state.Playback;
import descent.ui.state.Session;
import java.awt.image.BufferedImage;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.image.WritableImage;
import javax.imageio.ImageIO;

/** Takes the manual's pictures of the real window. */
public final class Screenshots {
    private Screenshots() {}

    public static void main(String[] args) throws Exception {
        DrivenWindow driven = DrivenWindow.open(new Size(1366, 768));
        Session session = driven.window.session();
        Playback playback = driven.window.playback();
        DrivenWindow.run(() -> driven.settings.reducedMotion().set(true));
        DrivenWindow.run(() -> playback.goTo(33));
        save(driven, "window");

        driven.load(BuiltInLessons.entry("expr-tails.grammar").text());
        driven.change(() -> session.enter(Mode.ANALYZE));
        DrivenWindow.run(() -> playback.goTo(26));
        save(driven, "analyze");

        driven.change(() -> session.enter(Mode.FILL_SETS));
        for (Map.Entry<String, String> answer : Map.of(
                        "nullable.E", "n", "nullable.E'", "y", "first.E", "( id", "first.E'", "+ eps", "follow.E", "$")
                .entrySet()) {
            TextField field = DrivenWindow.ask(() -> driven.stage.getScene().getRoot().lookupAll(".text-field").stream()
                    .filter(node -> answer.getKey().equals(node.getId()))
                    .map(TextField.class::cast)
                    .findFirst()
                    .orElseThrow());
            DrivenWindow.run(() -> field.setText(answer.getValue()));
        }
        DrivenWindow.run(driven.find("check", Button.class)::fire);
        save(driven, "practice");

        BuiltInLessons.Entry pascal = BuiltInLessons.entry("pascal-like.grammar");
        driven.change(() -> session.enter(Mode.PARSE));
        driven.load(pascal.text());
        driven.change(() -> session.chooseInput(pascal.lesson().inputs().get(1)));
        DrivenWindow.run(() -> playback.goTo(81));
        save(driven, "language");
        saveSlide(driven, 81, "slide");

        BuiltInLessons.Entry language = BuiltInLessons.entry("c-like.grammar");
        driven.load(language.text().substring(0, language.text().indexOf("%title")));
        driven.change(() -> session.chooseInput(language.lesson().inputs().get(1)));
        save(driven, "fit");
        driven.load(BuiltInLessons.entry("diagrams.grammar").text());
        saveSlide(driven, 20, "diagram");
        driven.load(BuiltInLessons.entry("table-driven.grammar").text());
        saveSlide(driven, 11, "table");
        BuiltInLectures.Entry lecture = BuiltInLectures.entries().get(0);
        DrivenWindow.run(() -> driven.window.lectures().files.openText(lecture.name(), lecture.text()));
        LectureSession slides = DrivenWindow.ask(driven.window.lectures()::session);
        CompletableFuture<LecturePages> read = new CompletableFuture<>();
        DrivenWindow.run(() -> slides.whenCurrent(read::complete));
        read.get();
        DrivenWindow.run(() -> slides.move(place -> place.atSlide(8).atStep(21)));
        save(driven, "lecture");
        // An orderly exit would race with the frame that is being painted.
        System.out.flush();
        Runtime.getRuntime().halt(0);
    }

    private static void saveSlide(DrivenWindow driven, int step, String name) throws Exception {
        new ExportRequest(
                        DrivenWindow.ask(
                                () -> driven.window.playback().walkthrough().orElseThrow()),
                        ExportFormat.PNG,
                        Set.of(),
                        List.of(step),
                        new PageStyle(Palette.LIGHT, new Size(1366, 768), 1, 1, false))
                .prepare()
                .write(Path.of("docs/images/" + name + ".png"), done -> {});
    }

    private static void save(DrivenWindow driven, String name) throws Exception {
        Thread.sleep(1000);
        WritableImage shot = DrivenWindow.ask(() -> driven.stage.getScene().snapshot(null));
        BufferedImage image =
                new BufferedImage((int) shot.getWidth(), (int) shot.getHeight(), BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                image.setRGB(x, y, shot.getPixelReader().getArgb(x, y));
            }
        }
        ImageIO.write(image, "png", new File("docs/images/" + name + ".png"));
    }
}
