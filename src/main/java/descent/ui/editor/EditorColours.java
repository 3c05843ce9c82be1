package descent.ui.editor;

import descent.grammar.Symbol;
import descent.notation.remarks.Highlight;
import descent.picture.drawing.HoverTarget;
import descent.source.BinarySearch;
import descent.source.Span;
import descent.ui.panes.PaneContext;
import descent.ui.state.Document;
import descent.ui.state.Session;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.input.MouseEvent;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.fxmisc.richtext.model.TwoDimensional.Bias;

/**
 * Colours the editor: symbols, problems, the current alternative and what is pointed at. It restyles only lines near the
 * view whose look has changed, so a step costs the same in a grammar of any size.
 */
public final class EditorColours {
    private static final int LINES_AROUND = 80;

    private final GrammarEditor editor;
    private final Session session;
    private final Document document;
    private final PaneContext context;
    private int anchor;
    private boolean isScheduled;

    public EditorColours(GrammarEditor editor, Document document, Session session, PaneContext context) {
        this.editor = editor;
        this.document = document;
        this.session = session;
        this.context = context;
    }

    public void install() {
        session.grammarStatus().addListener((property, was, now) -> schedule());
        context.pointed().addListener((property, was, now) -> schedule());
        context.playback().follow(shownStep -> {
            keepInView();
            schedule();
        });
        editor.estimatedScrollYProperty().addListener((property, was, now) -> schedule());
        editor.addEventHandler(
                MouseEvent.MOUSE_MOVED, event -> context.point(symbolAt(event).map(HoverTarget::of)));
        editor.addEventHandler(MouseEvent.MOUSE_EXITED, event -> context.point(Optional.empty()));
    }

    /** Restyling must not happen during the layout that a scroll is a part of. */
    private void schedule() {
        if (!isScheduled) {
            isScheduled = true;
            Platform.runLater(() -> {
                isScheduled = false;
                restyle();
            });
        }
    }

    private void keepInView() {
        if (isCurrent() && !editor.isFocused()) {
            lit().stream()
                    .findFirst()
                    .ifPresent(span -> editor.showParagraphInViewport(
                            editor.offsetToPosition(span.start(), Bias.Forward).getMajor()));
        }
    }

    private void restyle() {
        if (!isCurrent()) {
            return;
        }
        int lines = editor.getParagraphs().size();
        if (lines > LINES_AROUND && editor.getHeight() > 0 && editor.getScene() != null) {
            anchor = editor.offsetToPosition(editor.hit(0, 0).getInsertionIndex(), Bias.Forward)
                    .getMajor();
        }
        List<Span> lit = lit();
        for (int line = Math.max(0, Math.min(anchor, lines) - LINES_AROUND);
                line < Math.min(lines, anchor + LINES_AROUND);
                line++) {
            int start = editor.getAbsolutePosition(line, 0);
            Span span = new Span(start, start + editor.getParagraphLength(line));
            List<String> lineStyle =
                    lit.stream().anyMatch(part -> overlap(part, span)) ? List.of("current-line") : List.of();
            if (!List.copyOf(editor.getParagraph(line).getParagraphStyle()).equals(lineStyle)) {
                editor.setParagraphStyle(line, lineStyle);
            }
            if (span.end() > span.start()) {
                StyleSpans<Collection<String>> styles = styles(span, lit);
                if (!styles.equals(editor.getStyleSpans(line))) {
                    editor.setStyleSpans(line, 0, styles);
                }
            }
        }
    }

    private StyleSpans<Collection<String>> styles(Span line, List<Span> lit) {
        List<List<String>> classes = Stream.<List<String>>generate(ArrayList::new)
                .limit((long) line.end() - line.start())
                .toList();
        BiConsumer<Span, String> apply = (span, name) -> {
            for (int i = Math.max(span.start(), line.start()); i < Math.min(span.end(), line.end()); i++) {
                classes.get(i - line.start()).add(name);
            }
        };
        Optional<Symbol> pointed = context.pointed().get().map(HoverTarget::symbol);
        for (Highlight highlight : marksIn(line)) {
            apply.accept(highlight.span(), highlight.kind().name().toLowerCase(Locale.ROOT));
            if (pointed.isPresent() && pointed.get().equals(highlight.symbol())) {
                apply.accept(highlight.span(), "pointed");
            }
        }
        lit.forEach(span -> apply.accept(span, "lit"));
        session.grammarStatus()
                .get()
                .problems()
                .forEach(problem ->
                        apply.accept(problem.span(), problem.severity().label()));
        StyleSpansBuilder<Collection<String>> styles = new StyleSpansBuilder<>();
        classes.forEach(names -> styles.add(names, 1));
        return styles.create();
    }

    /** A walkthrough that is left over from an earlier text has nothing to light in this one. */
    private List<Span> lit() {
        return context.playback()
                .shownStep()
                .get()
                .filter(shownStep -> session.grammarStatus()
                        .get()
                        .lesson()
                        .filter(lesson -> lesson.grammar()
                                .equals(shownStep
                                        .walkthrough()
                                        .parser()
                                        .lesson()
                                        .grammar()))
                        .isPresent())
                .map(shownStep -> shownStep.walkthrough().lit(shownStep.step()))
                .orElse(List.of());
    }

    private Optional<Symbol> symbolAt(MouseEvent event) {
        OptionalInt offset = editor.hit(event.getX(), event.getY()).getCharacterIndex();
        return offset.isEmpty() || !isCurrent()
                ? Optional.empty()
                : marksIn(new Span(offset.getAsInt(), offset.getAsInt() + 1)).stream()
                        .findFirst()
                        .map(Highlight::symbol);
    }

    private List<Highlight> marksIn(Span span) {
        List<Highlight> highlights = session.grammarStatus().get().highlights();
        int from = BinarySearch.first(
                highlights.size(), i -> highlights.get(i).span().end() > span.start());
        return highlights.subList(
                from,
                Math.max(
                        from,
                        BinarySearch.first(
                                highlights.size(), i -> highlights.get(i).span().start() >= span.end())));
    }

    /** Between an edit and its status, offsets mean nothing. */
    private boolean isCurrent() {
        String read = session.grammarStatus().get().text();
        return read.length() == editor.getLength()
                && read.equals(document.text().getValue());
    }

    private static boolean overlap(Span one, Span other) {
        return one.start() < other.end() && other.start() < one.end();
    }
}
