package descent.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Palette;
import descent.picture.fonts.Typeface;
import descent.ui.panes.CanvasSurface;
import descent.ui.state.Settings;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.paint.Color;

/** Dresses the controls in the palette that the pictures use. Each ink is a CSS colour, such as {@code -ink-now-fill}. */
final class Theme {
    private final Settings settings;

    Theme(Settings settings) {
        this.settings = settings;
        // Before any control is made, or JavaFX would load its own theme first.
        Application.setUserAgentStylesheet(base());
        Stream.of(Typeface.values()).filter(face -> !face.isOblique()).forEach(CanvasSurface::load);
    }

    /** Dresses the main window, now and whenever the settings change. */
    void keepDressed(Scene scene) {
        Runnable dress = () -> {
            if (!base().equals(Application.getUserAgentStylesheet())) {
                Application.setUserAgentStylesheet(base());
            }
            scene.setFill(Color.web(settings.palette().get().hex(Ink.DESK)));
            scene.getStylesheets().setAll(stylesheets());
        };
        settings.palette().addListener((property, was, now) -> dress.run());
        settings.zoom().addListener((property, was, now) -> dress.run());
        dress.run();
    }

    private String base() {
        return (settings.palette().get().isDark() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS();
    }

    private List<String> stylesheets() {
        Palette palette = settings.palette().get();
        String inks = Arrays.stream(Ink.values())
                .map(ink ->
                        "-ink-" + ink.name().toLowerCase(Locale.ROOT).replace('_', '-') + ": " + palette.hex(ink) + ";")
                .collect(Collectors.joining("\n"));
        int zoom = settings.zoom().getValue();
        // Icons do not take sizes in em.
        String generated = ".root {" + inks + "-fx-font-size: " + Settings.TEXT_SIZE * zoom / 100
                + "px;} .ikonli-font-icon {-fx-icon-size: " + 15 * zoom / 100 + "px;}";
        return List.of(
                Objects.requireNonNull(Theme.class.getResource("/descent/descent.css"))
                        .toExternalForm(),
                "data:text/css;base64,"
                        + Base64.getEncoder().encodeToString(generated.getBytes(StandardCharsets.UTF_8)));
    }
}
