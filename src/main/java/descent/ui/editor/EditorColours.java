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
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.MouseEvent;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.fxmisc.richtext.model.TwoDimensional.Bias;

/**
 * Colours the editor: symbols, problems, matches, the current alternative and what is pointed at. It restyles only lines near the
 * view whose look has changed, and none for a step.
 */
public final class EditorColours {
    private static final int LINES_AROUND = 80;
    private static final int MOST_LIT = 60;

    private final GrammarEditor editor;
    private final Session session;
    private final Document document;
    private final PaneContext context;
    private final ObservableValue<List<Span>> matches;
    private int anchor;
    private boolean isScheduled;

    public EditorColours(
            GrammarEditor editor,
            Document document,
            Session session,
            PaneContext context,
            ObservableValue<List<Span>> matches) {
        this.matches = matches;
        this.editor = editor;
        this.document = document;
        this.session = session;
        this.context = context;
    }

    public void install() {
        session.grammarStatus().addListener((property, was, now) -> schedule());
        document.onLoad(text -> schedule());
        matches.addListener((property, was, now) -> schedule());
        editor.folding.folds().addListener((property, was, now) -> schedule());
        context.pointed().addListener((property, was, now) -> schedule());
        context.playback().follow(shownStep -> {
            keepInView();
            light();
        });
        editor.layoutBoundsProperty().addListener((property, was, now) -> Platform.runLater(this::keepInView));
        editor.styleProperty().addListener((property, was, now) -> Platform.runLater(this::keepInView));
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

    private void light() {
        if (isCurrent()) {
            editor.lit.show(lit().stream().limit(MOST_LIT).toList());
        }
    }

    private void keepInView() {
        if (isCurrent() && !editor.typing().get() && matches.getValue().isEmpty()) {
            lit().stream()
                    .findFirst()
                    .map(span -> editor.lineOf(span.start()))
                    // Even where it moves nothing, a scroll builds lines anew.
                    .filter(line -> !LineNumber.isWhollyInView(editor, line))
                    .ifPresent(editor::showParagraphInViewport);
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
        light();
        int end = anchor + LINES_AROUND;
        for (int line = Math.max(0, Math.min(anchor, lines) - LINES_AROUND); line < Math.min(lines, end); line++) {
            if (editor.folding.isHidden(line)) {
                end++;
                continue;
            }
            int start = editor.getAbsolutePosition(line, 0);
            Span span = new Span(start, start + editor.getParagraphLength(line));

            if (span.end() > span.start()) {
                StyleSpans<Collection<String>> styles = styles(span);
                if (!styles.equals(editor.getStyleSpans(line))) {
                    editor.setStyleSpans(line, 0, styles);
                }
            }
        }
    }

    private StyleSpans<Collection<String>> styles(Span line) {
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

        overlapping(matches.getValue(), span -> span, line).forEach(span -> apply.accept(span, "found"));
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
                        .filter(lesson -> lesson.rules()
                                .equals(shownStep
                                        .walkthrough()
                                        .parser()
                                        .lesson()
                                        .rules()))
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
        return overlapping(session.grammarStatus().get().highlights(), Highlight::span, span);
    }

    /** Of things that are in the order of the text. */
    private static <T> List<T> overlapping(List<T> things, Function<T, Span> place, Span span) {
        int from = BinarySearch.first(
                things.size(), i -> place.apply(things.get(i)).end() > span.start());
        int to = BinarySearch.first(
                things.size(), i -> place.apply(things.get(i)).start() >= span.end());
        return things.subList(from, Math.max(from, to));
    }

    /** Between an edit and its status, offsets mean nothing. */
    private boolean isCurrent() {
        String read = session.grammarStatus().get().text();
        return read.length() == editor.getLength()
                && read.equals(document.text().getValue());
    }
}
