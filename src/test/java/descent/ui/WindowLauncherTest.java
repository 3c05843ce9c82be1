package descent.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WindowLauncherTest {
    @Test
    void namesWhatTheMachineLacks() {
        assertThat(WindowLauncher.explain(
                        new RuntimeException(new UnsupportedOperationException("Unable to load glass GTK library."))))
                .contains("libgtk-3-0");
        assertThat(WindowLauncher.explain(new UnsupportedOperationException("Unable to open DISPLAY")))
                .startsWith("the display cannot be opened");
    }
}
