package descent.lecture;

import descent.picture.drawing.Ink;
import descent.picture.drawing.StyledText;
import descent.picture.fonts.Typeface;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;

/** The styled text within a paragraph, a heading or a cell. Raw HTML stays text, but for a comment. */
final class InlineText {
    private final Consumer<String> notes;
    private final Consumer<Image> pictures;
    private final List<StyledText> lines = new ArrayList<>();
    private List<StyledText.Run> runs = new ArrayList<>();

    private InlineText(Consumer<String> notes, Consumer<Image> pictures) {
        this.notes = notes;
        this.pictures = pictures;
    }

    /** One for each line that the author broke and that has anything on it. The comments and pictures go to their listeners. */
    static List<StyledText> of(Node parent, Ink ink, Typeface face, Consumer<String> notes, Consumer<Image> pictures) {
        InlineText text = new InlineText(notes, pictures);
        text.children(parent, ink, face);
        text.endLine();
        return text.lines;
    }

    /** With no style, as a picture's description is. */
    static String plain(Node parent) {
        return of(parent, Ink.TEXT, Typeface.SANS, note -> {}, picture -> {}).stream()
                .map(StyledText::plain)
                .collect(Collectors.joining(" "));
    }

    static String printable(String text) {
        return Prose.printable(text.replace("\t", "    "));
    }

    private void children(Node parent, Ink ink, Typeface face) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            inline(node, ink, face);
        }
    }

    private void inline(Node node, Ink ink, Typeface face) {
        if (node instanceof Text text) {
            add(text.getLiteral(), ink, face);
        } else if (node instanceof Code code) {
            add(code.getLiteral(), Ink.KEYWORD, face.isBold() ? Typeface.MONO_BOLD : Typeface.MONO);
        } else if (node instanceof Emphasis) {
            children(node, ink, face.isBold() ? face : Typeface.SANS_OBLIQUE);
        } else if (node instanceof StrongEmphasis) {
            children(node, ink, Typeface.SANS_BOLD);
        } else if (node instanceof SoftLineBreak) {
            add(" ", ink, face);
        } else if (node instanceof HardLineBreak) {
            endLine();
        } else if (node instanceof HtmlInline html) {
            add(SpeakerNotes.without(html.getLiteral(), notes).replace('\n', ' '), ink, face);
        } else if (node instanceof Image image) {
            pictures.accept(image);
        } else if (node instanceof Link link) {
            children(link, Ink.NONTERMINAL, face);
            if (!plain(link).isEmpty() && !link.getDestination().endsWith(plain(link))) {
                add(" (" + link.getDestination() + ")", Ink.MUTED, face);
            }
        } else {
            children(node, ink, face);
        }
    }

    private void add(String text, Ink ink, Typeface face) {
        String shown = printable(runs.isEmpty() && !face.isMono() ? text.stripLeading() : text);
        if (!shown.isEmpty()) {
            runs.add(new StyledText.Run(shown, ink, face));
        }
    }

    private void endLine() {
        if (!runs.isEmpty()) {
            lines.add(new StyledText(runs));
        }
        runs = new ArrayList<>();
    }
}
