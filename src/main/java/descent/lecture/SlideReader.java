package descent.lecture;

import descent.lecture.files.LectureFiles;
import descent.lecture.scene.SceneReader;
import descent.lecture.words.Block;
import descent.lecture.words.CodeBlock;
import descent.lecture.words.Paragraph;
import descent.lecture.words.Table;
import descent.lecture.words.Words;
import descent.picture.drawing.Ink;
import descent.picture.drawing.StyledText;
import descent.picture.fonts.Typeface;
import descent.source.Cancellation;
import descent.source.Diagnostic;
import descent.source.LineIndex;
import descent.source.RefusalException;
import descent.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.ThematicBreak;

/** Gathers what stands under one heading, node by node. */
final class SlideReader {
    private static final Pattern FENCE = Pattern.compile("(?m)^\\s{0,8}+(```|~~~)++\\s*+descent\\b");

    private static final Pattern SPACED_PICTURE =
            Pattern.compile("!\\[[^\\]]{0,200}]\\([^)]{1,300}\\.(?i:png|jpe?g|gif)\\)");
    private static final Ink QUOTED = Ink.MUTED;

    private final LineIndex lines;
    private final LectureFiles files;
    private final Function<String, SceneReader.Result> scenes;
    private final List<Diagnostic> problems;
    private final List<String> notes = new ArrayList<>();
    private final List<Content> contents = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private final List<Words.Illustration> pictures = new ArrayList<>();
    private StyledText heading = StyledText.EMPTY;
    private boolean isTitle;
    private int start;

    /** Where the words that are being gathered start. */
    private int wordsStart;

    /** The bullet or number for the next paragraph. */
    private String marker = "";

    SlideReader(
            LineIndex lines,
            LectureFiles files,
            Function<String, SceneReader.Result> scenes,
            List<Diagnostic> problems) {
        this.lines = lines;
        this.files = files;
        this.scenes = scenes;
        this.problems = problems;
    }

    static boolean isScene(Node node) {
        return node instanceof FencedCodeBlock code
                && code.getInfo().strip().split("\\s", 2)[0].equalsIgnoreCase("descent");
    }

    /** From the start of its first line. */
    static int startOf(Node node) {
        return node.getSourceSpans().stream()
                .findFirst()
                .map(span -> span.getInputIndex() - span.getColumnIndex())
                .orElse(0);
    }

    void head(Heading node) {
        start = startOf(node);
        wordsStart = start;
        isTitle = node.getLevel() == 1;
        heading = oneLine(node, Typeface.SANS_BOLD);
    }

    void read(Node node) {
        block(node, 0, Ink.TEXT);
    }

    /** Nothing for the start of a lecture that has only notes before its first heading. */
    Optional<LectureSlide> finish(int end, boolean hasHeading) {
        endWords(end);
        return Optional.of(new LectureSlide(
                        heading, isTitle, new Span(start, end), String.join("\n", notes), List.copyOf(contents)))
                .filter(slide -> hasHeading || !contents.isEmpty());
    }

    private void block(Node node, int depth, Ink ink) {
        Cancellation.check();
        if (node instanceof FencedCodeBlock code) {
            fenced(code);
        } else if (node instanceof IndentedCodeBlock code) {
            code(code.getLiteral());
        } else if (node instanceof org.commonmark.node.Paragraph || node instanceof Heading) {
            paragraphs(
                    inline(
                            node,
                            ink,
                            node instanceof Heading
                                    ? Typeface.SANS_BOLD
                                    : ink == QUOTED ? Typeface.SANS_OBLIQUE : Typeface.SANS),
                    depth);
        } else if (node instanceof HtmlBlock html) {
            html(html, depth);
        } else if (node instanceof ListBlock list) {
            list(list, depth + 1, ink);
        } else if (node instanceof BlockQuote) {
            children(node).forEach(child -> block(child, depth + 1, QUOTED));
        } else if (node instanceof TableBlock) {
            table(node);
        } else if (node instanceof ThematicBreak) {
            endWords(startOf(node));
        }
    }

    private void list(ListBlock list, int depth, Ink ink) {
        int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
        for (Node item : children(list)) {
            marker = list instanceof BulletList ? (depth % 2 == 1 ? "•" : "–") : number++ + ".";
            children(item).forEach(child -> block(child, depth, ink));
        }
        marker = "";
    }

    private void paragraphs(List<StyledText> broken, int depth) {
        for (int i = 0; i < broken.size(); i++) {
            blocks.add(new Paragraph(broken.get(i), depth, marker, i > 0));
            marker = "";
        }
    }

    private void html(HtmlBlock html, int depth) {
        if (SpeakerNotes.isLeftOpen(html.getLiteral())) {
            problems.add(Diagnostic.error(
                    firstLine(html), "This note is not closed, so it hides all that follows. End it with -->."));
        }
        String rest = SpeakerNotes.without(html.getLiteral(), notes::add);
        if (FENCE.matcher(rest).find()) {
            problems.add(
                    Diagnostic.warning(
                            firstLine(html),
                            "Markdown takes this for HTML, and a scene after it for its text. Put `backticks` around the tag."));
        }
        paragraphs(
                rest.lines()
                        .filter(line -> !line.isBlank())
                        .map(line -> StyledText.of(InlineText.printable(line.strip()), Ink.TEXT, Typeface.SANS))
                        .toList(),
                depth);
    }

    private void table(Node table) {
        List<List<StyledText>> rows = new ArrayList<>();
        for (Node part : children(table)) {
            for (Node row : children(part)) {
                Typeface face = rows.isEmpty() ? Typeface.SANS_BOLD : Typeface.SANS;
                rows.add(children(row).stream().map(cell -> oneLine(cell, face)).toList());
            }
        }
        blocks.add(new Table(rows));
    }

    private void code(String literal) {
        if (!literal.isBlank()) {
            blocks.add(new CodeBlock(
                    literal.stripTrailing().lines().map(InlineText::printable).toList()));
        }
    }

    private void fenced(FencedCodeBlock code) {
        String fence = code.getFenceCharacter().repeat(code.getOpeningFenceLength());
        Matcher swallowed = FENCE.matcher(code.getLiteral());
        if (code.getClosingFenceLength() == null
                || (swallowed.find() && swallowed.group().strip().startsWith(fence))) {
            broken(
                    code,
                    Diagnostic.error(
                            firstLine(code),
                            "This block is not closed. End it with " + fence + " on a line of its own."));
        } else if (isScene(code)) {
            scene(code);
        } else {
            code(code.getLiteral());
        }
    }

    private void scene(FencedCodeBlock code) {
        SceneReader.Result result = scenes.apply(code.getLiteral());
        LineIndex inner = new LineIndex(code.getLiteral());
        List<Diagnostic> found = result.problems().stream()
                .map(problem -> new Diagnostic(
                        problem.severity(),
                        new Span(
                                inLecture(problem.span().start(), inner, code),
                                inLecture(problem.span().end(), inner, code)),
                        problem.message(),
                        List.of()))
                .toList();
        if (result.scene().isEmpty()) {
            broken(code, found.get(0));
            problems.addAll(found.subList(1, found.size()));
            return;
        }
        problems.addAll(found);
        // A title slide keeps its words.
        Optional<StyledText> lead = new Words(blocks, pictures).asLead().filter(any -> !isTitle || !contents.isEmpty());
        lead.ifPresent(taken -> blocks.clear());
        int first = lead.isPresent() ? wordsStart : startOf(code);
        endWords(endOf(code));
        contents.add(new Content.Shown(first, result.scene().get(), lead.orElse(StyledText.EMPTY)));
    }

    private void broken(Node node, Diagnostic error) {
        endWords(endOf(node));
        problems.add(error);
        contents.add(new Content.Broken(startOf(node), error.withLine(lines)));
    }

    /** A block's lines may have lost an indent, so a place is found from the end of its line. */
    private int inLecture(int offset, LineIndex inner, FencedCodeBlock code) {
        int line = inner.position(offset).line();
        int fromEnd = Math.max(0, inner.spans().get(line - 1).end() - offset);
        Span outer = lines.spans()
                .get(Math.min(
                        lines.spans().size() - 1, code.getSourceSpans().get(0).getLineIndex() + line));
        return Math.max(outer.start(), outer.end() - fromEnd);
    }

    private void endWords(int next) {
        Words words = new Words(List.copyOf(blocks), List.copyOf(pictures));
        if (!words.isEmpty()) {
            contents.add(new Content.Text(wordsStart, words));
        }
        blocks.clear();
        pictures.clear();
        wordsStart = next;
    }

    private void picture(Image image) {
        try {
            pictures.add(new Words.Illustration(files.picture(image.getDestination()), InlineText.plain(image)));
        } catch (RefusalException unreadable) {
            Diagnostic error = Diagnostic.error(firstLine(image), String.valueOf(unreadable.getMessage()));
            problems.add(error);
            blocks.add(Paragraph.of(StyledText.of(error.withLine(lines), Ink.ERROR, Typeface.SANS)));
        }
    }

    private StyledText oneLine(Node node, Typeface face) {
        return StyledText.join(StyledText.prose(" "), inline(node, Ink.TEXT, face));
    }

    private List<StyledText> inline(Node node, Ink ink, Typeface face) {
        List<StyledText> text = InlineText.of(node, ink, face, notes::add, this::picture);
        if (!node.getSourceSpans().isEmpty()
                && text.stream()
                        .flatMap(line -> line.runs().stream())
                        .anyMatch(run -> !run.face().isMono()
                                && SPACED_PICTURE.matcher(run.text()).find())) {
            problems.add(Diagnostic.warning(
                    firstLine(node),
                    "This is shown as text, and not as a picture. Write each space in the file's name as %20."));
        }
        return text;
    }

    private static Span firstLine(Node node) {
        SourceSpan span = node.getSourceSpans().get(0);
        return new Span(span.getInputIndex(), span.getInputIndex() + span.getLength());
    }

    private static int endOf(Node node) {
        SourceSpan span = node.getSourceSpans().get(node.getSourceSpans().size() - 1);
        return span.getInputIndex() + span.getLength();
    }

    static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }
}
