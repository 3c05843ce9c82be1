package descent.lecture;

import descent.grammar.Conventions;
import descent.lecture.files.LectureFiles;
import descent.lecture.scene.SceneReader;
import descent.notation.LessonReader;
import descent.source.Diagnostic;
import descent.source.LineIndex;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/**
 * Reads a lecture's Markdown. Whatever the text, the result is a lecture, with diagnostics for the parts that cannot be shown.
 * It keeps the scenes of the last text, so that an edit records only those that it changed.
 */
public final class LectureReader {
    public static final String EXTENSION = ".md";

    private static final Pattern MARKDOWN = Pattern.compile("(?is).*\\.(md|markdown)");
    /** Where # needs the Option key, the space after it easily becomes a no-break one, which would leave it no heading. */
    private static final Pattern PASTED_SPACE =
            Pattern.compile("(?m)^( {0,12}+(?:#{1,6}+|[-*+]|\\d{1,9}+\\.|%[a-z-]{1,20}+))\u00A0");

    private static final int DEEPEST = 40;

    private final LectureFiles files;
    private Map<SceneReader.Source, SceneReader.Result> known = new HashMap<>();

    /** For the lecture in that file, if it has one yet. */
    public LectureReader(Optional<Path> file) {
        files = new LectureFiles(file);
    }

    public static boolean isMarkdown(Path file) {
        return MARKDOWN.matcher(file.toString()).matches();
    }

    /** Markdown may hold a grammar too. It is a lecture if it has a scene, or a heading and no rules. */
    public static boolean isLecture(Path file, String text) {
        if (!isMarkdown(file) || text.length() > LessonReader.MOST_CHARACTERS) {
            return false;
        }
        Node document = markdown(text);
        return hasScene(document)
                || (SlideReader.children(document).stream().anyMatch(LectureReader::startsSlide)
                        && LessonReader.read(text).lesson().isEmpty());
    }

    /** The conventions hold for each scene that does not have its own. */
    public Lecture read(String text, Conventions conventions) {
        Map<SceneReader.Source, SceneReader.Result> current = new HashMap<>();
        Function<String, SceneReader.Result> scenes = scene -> current.computeIfAbsent(
                SceneReader.Source.of(scene, files, conventions),
                source -> known.computeIfAbsent(source, SceneReader::read));
        LineIndex lines = new LineIndex(text);
        List<Diagnostic> problems = new ArrayList<>();
        List<LectureSlide> slides = new ArrayList<>();
        SlideReader slide = new SlideReader(lines, files, scenes, problems);
        boolean hasHeading = false;
        for (Node node : SlideReader.children(markdown(text))) {
            if (startsSlide(node)) {
                slide.finish(SlideReader.startOf(node), hasHeading).ifPresent(slides::add);
                slide = new SlideReader(lines, files, scenes, problems);
                slide.head((Heading) node);
                hasHeading = true;
            } else {
                slide.read(node);
            }
        }
        slide.finish(text.length(), hasHeading).ifPresent(slides::add);
        known = current;
        return new Lecture(
                text,
                List.copyOf(slides),
                problems.stream().sorted(Diagnostic.BY_URGENCY).toList());
    }

    /** Where each heading that starts a slide stands. */
    static List<Integer> slideStarts(String text) {
        return SlideReader.children(markdown(text)).stream()
                .filter(LectureReader::startsSlide)
                .map(SlideReader::startOf)
                .toList();
    }

    private static boolean startsSlide(Node node) {
        return node instanceof Heading heading && heading.getLevel() <= 2;
    }

    private static boolean hasScene(Node node) {
        return SlideReader.isScene(node) || SlideReader.children(node).stream().anyMatch(LectureReader::hasScene);
    }

    private static Node markdown(String text) {
        return Parser.builder()
                .extensions(List.of(TablesExtension.create()))
                .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
                .maxOpenBlockParsers(DEEPEST)
                .maxInlineNesting(DEEPEST)
                .build()
                .parse(PASTED_SPACE.matcher(text).replaceAll("$1 "));
    }
}
