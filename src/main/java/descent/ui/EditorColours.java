package descent.ui;

import descent.grammar.Symbol;
import descent.notation.Mark;
import descent.picture.drawing.Subject;
import descent.source.Search;
import descent.source.Span;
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
final class EditorColours {
    private static final int LINES_AROUND = 80;

    private final GrammarEditor editor;
    private final Session session;
    private final Document document;
    private final Stagecraft stagecraft;
    private int anchor;
    private boolean isScheduled;

    EditorColours(GrammarEditor editor, Document document, Session session, Stagecraft stagecraft) {
        this.editor = editor;
        this.document = document;
        this.session = session;
        this.stagecraft = stagecraft;
    }

    void install() {
        session.assessment().addListener((property, was, now) -> schedule());
        stagecraft.pointed().addListener((property, was, now) -> schedule());
        stagecraft.playback().follow(showing -> {
            keepInView();
            schedule();
        });
        editor.estimatedScrollYProperty().addListener((property, was, now) -> schedule());
        editor.addEventHandler(
                MouseEvent.MOUSE_MOVED,
                event -> stagecraft.point(symbolAt(event).map(Subject::of)));
        editor.addEventHandler(MouseEvent.MOUSE_EXITED, event -> stagecraft.point(Optional.empty()));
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
        Optional<Symbol> pointed = stagecraft.pointed().get().map(Subject::symbol);
        for (Mark mark : marksIn(line)) {
            apply.accept(mark.span(), mark.kind().name().toLowerCase(Locale.ROOT));
            if (pointed.isPresent() && pointed.get().equals(mark.symbol())) {
                apply.accept(mark.span(), "pointed");
            }
        }
        lit.forEach(span -> apply.accept(span, "lit"));
        session.assessment()
                .get()
                .problems()
                .forEach(problem ->
                        apply.accept(problem.span(), problem.severity().label()));
        StyleSpansBuilder<Collection<String>> styles = new StyleSpansBuilder<>();
        classes.forEach(names -> styles.add(names, 1));
        return styles.create();
    }

    /** A story that is left over from an earlier text has nothing to light in this one. */
    private List<Span> lit() {
        return stagecraft
                .playback()
                .showing()
                .get()
                .filter(showing -> session.assessment()
                        .get()
                        .lesson()
                        .filter(lesson -> lesson.grammar()
                                .equals(showing.story().program().lesson().grammar()))
                        .isPresent())
                .map(showing -> showing.story().lit(showing.step()))
                .orElse(List.of());
    }

    private Optional<Symbol> symbolAt(MouseEvent event) {
        OptionalInt offset = editor.hit(event.getX(), event.getY()).getCharacterIndex();
        return offset.isEmpty() || !isCurrent()
                ? Optional.empty()
                : marksIn(new Span(offset.getAsInt(), offset.getAsInt() + 1)).stream()
                        .findFirst()
                        .map(Mark::symbol);
    }

    private List<Mark> marksIn(Span span) {
        List<Mark> marks = session.assessment().get().marks();
        int from = Search.first(marks.size(), i -> marks.get(i).span().end() > span.start());
        return marks.subList(
                from,
                Math.max(
                        from,
                        Search.first(marks.size(), i -> marks.get(i).span().start() >= span.end())));
    }

    /** Between an edit and its assessment, offsets mean nothing. */
    private boolean isCurrent() {
        String assessed = session.assessment().get().text();
        return assessed.length() == editor.getLength()
                && assessed.equals(document.text().getValue());
    }

    private static boolean overlap(Span one, Span other) {
        return one.start() < other.end() && other.start() < one.end();
    }
}
