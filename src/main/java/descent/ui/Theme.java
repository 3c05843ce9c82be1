package descent.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import descent.picture.View;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Palette;
import descent.picture.drawing.Typeface;
import descent.ui.state.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;

/** Dresses the controls in the palette that the pictures use. Each ink is a CSS colour, such as {@code -ink-now-fill}. */
final class Theme {
    private final Settings settings;

    Theme(Settings settings) {
        this.settings = settings;
        // Before any control is made, or JavaFX would load its own theme first.
        Application.setUserAgentStylesheet(base());
        for (Typeface face : Typeface.values()) {
            try (InputStream font = face.open()) {
                Font.loadFont(font, View.TEXT);
            } catch (IOException problem) {
                throw new UncheckedIOException(problem);
            }
        }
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
        String generated = ".root {" + inks + "-fx-font-size: " + 13.0 * zoom / 100
                + "px;} .ikonli-font-icon {-fx-icon-size: " + 15 * zoom / 100 + "px;}";
        return List.of(
                Objects.requireNonNull(Theme.class.getResource("/descent/descent.css"))
                        .toExternalForm(),
                "data:text/css;base64,"
                        + Base64.getEncoder().encodeToString(generated.getBytes(StandardCharsets.UTF_8)));
    }
}
