package descent.lecture;

import descent.source.RefusalException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Changes to a lecture's text, slide by slide. Each is checked, since a block that is left open would swallow what comes to follow it. */
public final class LectureEdits {
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*\\[\\]<&#]|(?<![\\pL\\pN])_|_(?![\\pL\\pN])");

    /** The new text, and where the slide in question starts in it. */
    public record Edited(String text, int offset) {}

    private LectureEdits() {}

    /** With another slide at its end. The heading is plain text. */
    public static Edited append(String text, String heading, String body) throws RefusalException {
        return checked(
                insert(text, text.length(), "## " + plain(heading) + "\n" + body.stripTrailing()),
                LectureReader.slideStarts(text).size() + 1);
    }

    /** With a paragraph of its own at that place. */
    public static Edited insert(String text, int offset, String markdown) {
        String before = text.substring(0, offset).isBlank()
                ? ""
                : text.substring(0, offset).stripTrailing() + "\n\n";
        return new Edited(
                before + markdown + (offset < text.length() ? "\n\n" : "\n") + text.substring(offset), before.length());
    }

    /** The Markdown that shows a file. */
    public static String picture(Path file) {
        String name = file.toString()
                .replace('\\', '/')
                .replace("%", "%25")
                .replace(" ", "%20")
                .replace("(", "%28")
                .replace(")", "%29")
                .replace("&", "%26");
        return "![" + plain(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "")) + "](" + name + ")";
    }

    /** With the slide at one index moved to another. */
    public static Edited move(Lecture lecture, int from, int to) throws RefusalException {
        String text = lecture.text();
        List<Integer> starts = LectureReader.slideStarts(text);
        List<LectureSlide> slides = new ArrayList<>(lecture.slides());
        if (Math.min(from, to) == 0 && !starts.contains(slides.get(0).span().start())) {
            throw new RefusalException("The first slide needs a heading before it can change places.");
        }
        StringBuilder result =
                new StringBuilder(text.substring(0, slides.get(0).span().start()));
        slides.add(to, slides.remove(from));
        int offset = 0;
        for (int i = 0; i < slides.size(); i++) {
            offset = i == to ? result.length() : offset;
            result.append(slides.get(i).span().of(text).stripTrailing()).append(i + 1 < slides.size() ? "\n\n" : "\n");
        }
        return checked(new Edited(result.toString(), offset), starts.size());
    }

    private static String plain(String text) {
        return MARKUP.matcher(text.strip()).replaceAll("\\\\$0");
    }

    private static Edited checked(Edited edited, int headings) throws RefusalException {
        if (LectureReader.slideStarts(edited.text()).size() != headings) {
            throw new RefusalException(
                    "The lecture's last slide has a block or a note that is not closed. Close it first.");
        }
        return edited;
    }
}
