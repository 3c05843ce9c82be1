package descent.ui;

import descent.notation.Gallery;
import descent.picture.drawing.Size;
import java.awt.image.BufferedImage;
import java.io.File;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.image.WritableImage;
import javax.imageio.ImageIO;

/** Takes the manual's pictures of the real window. */
public final class Screenshots {
    private Screenshots() {}

    public static void main(String[] args) throws Exception {
        Rig rig = Rig.open(new Size(1366, 768));
        Session session = rig.window.session();
        Playback playback = rig.window.playback();
        Rig.run(() -> rig.settings.reducedMotion().set(true));
        Rig.run(() -> playback.goTo(33));
        save(rig, "window");

        rig.load(Gallery.entry("expr-tails.grammar").text());
        rig.change(() -> session.enter(Mode.ANALYZE));
        Rig.run(() -> playback.goTo(26));
        save(rig, "analyze");

        rig.change(() -> session.enter(Mode.FILL_SETS));
        for (Map.Entry<String, String> answer : Map.of(
                        "nullable.E", "n", "nullable.E'", "y", "first.E", "( id", "first.E'", "+ eps", "follow.E", "$")
                .entrySet()) {
            TextField field = Rig.ask(() -> rig.stage.getScene().getRoot().lookupAll(".text-field").stream()
                    .filter(node -> answer.getKey().equals(node.getId()))
                    .map(TextField.class::cast)
                    .findFirst()
                    .orElseThrow());
            Rig.run(() -> field.setText(answer.getValue()));
        }
        Rig.run(rig.find("check", Button.class)::fire);
        save(rig, "practice");

        Gallery.Entry language = Gallery.entry("c-like.grammar");
        rig.change(() -> session.enter(Mode.PARSE));
        rig.load(language.text().substring(0, language.text().indexOf("%title")));
        rig.change(() -> session.chooseInput(language.lesson().inputs().get(1)));
        save(rig, "fit");
        // An orderly exit would race with the frame that is being painted.
        System.out.flush();
        Runtime.getRuntime().halt(0);
    }

    private static void save(Rig rig, String name) throws Exception {
        Thread.sleep(1000);
        WritableImage shot = Rig.ask(() -> rig.stage.getScene().snapshot(null));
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
