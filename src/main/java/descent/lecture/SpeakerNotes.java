package descent.lecture;

import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Finds the speaker's notes in raw HTML: they are its comments. */
final class SpeakerNotes {
    private static final String OPEN = "<!--";
    private static final String CLOSE = "-->";

    private SpeakerNotes() {}

    /** The rest of the text. A note that is not closed runs to the end, so that it is never projected. */
    static String without(String html, Consumer<String> notes) {
        StringBuilder rest = new StringBuilder();
        int from = 0;
        for (int open = html.indexOf(OPEN); open >= 0; open = html.indexOf(OPEN, from)) {
            int close = html.indexOf(CLOSE, open + OPEN.length());
            rest.append(html, from, open);
            notes.accept(html.substring(open + OPEN.length(), close < 0 ? html.length() : close)
                    .strip()
                    .lines()
                    .map(String::strip)
                    .collect(Collectors.joining("\n")));
            from = close < 0 ? html.length() : close + CLOSE.length();
        }
        return rest.append(html, from, html.length()).toString();
    }

    static boolean isLeftOpen(String html) {
        return html.lastIndexOf(OPEN) > html.lastIndexOf(CLOSE);
    }
}
