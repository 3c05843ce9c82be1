package descent.ui.lecture;

import descent.lecture.LectureEdits;
import descent.lecture.LecturePages;
import descent.lecture.Place;
import descent.source.Diagnostic;
import descent.source.Span;
import descent.ui.editor.SourceEditor;
import descent.ui.state.Document;
import descent.ui.state.LectureSession;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.value.ObservableBooleanValue;
import org.fxmisc.richtext.LineNumberFactory;
import org.fxmisc.richtext.model.StyleSpansBuilder;

/** The text area in which a lecture is typed. The preview follows its caret, and it follows the preview. */
final class LectureEditor extends SourceEditor {
    /** Each group's name is a style class. */
    private static final Pattern MARKS = Pattern.compile(
            "(?m)(?<heading>^##?[ \\t].*+)|(?<comment><!--(?s:.*?)(?:-->|\\z)|^[ \\t]*+```.*+)|(?<directive>^[ \\t]*+%[a-z-]++)|(?<nonterminal>`[^`\\n]++`)");

    private static final List<String> GROUPS = List.of("heading", "comment", "directive", "nonterminal");

    private final LectureSession session;

    LectureEditor(Document document, LectureSession session, ObservableBooleanValue isPlain) {
        super("Lecture", isPlain);
        this.session = session;
        setParagraphGraphicFactory(LineNumberFactory.get(this, digits -> "%" + digits + "s ", null, null));
        load(document.text().getValue());
        document.onLoad(this::load);
        plainTextChanges().subscribe(change -> {
            document.edit(getText());
            followCaret();
        });
        caretPositionProperty().addListener((property, was, now) -> followCaret());
        session.pages()
                .addListener((property, was, now) ->
                        now.filter(any -> session.isCurrent()).ifPresent(this::colour));
        session.place().addListener((property, was, now) -> now.ifPresent(this::followPreview));
    }

    /** As one step of undo. */
    void apply(LectureEdits.Edited edited) {
        replaceDifference(edited.text());
        goTo(edited.offset());
        session.showOffset(edited.offset());
        session.refresh();
    }

    void reveal(Span span) {
        requestFocus();
        selectRange(Math.min(span.end(), getLength()), Math.min(span.start(), getLength()));
        requestFollowCaret();
    }

    private void followCaret() {
        if (typing().get()) {
            session.showOffset(getCaretPosition());
        }
    }

    private void followPreview(Place place) {
        if (!typing().get()
                && session.isCurrent()
                && place.atOffset(getCaretPosition()).partIndex() != place.partIndex()) {
            boolean opensSlide = place.pages().firstPart(place.part().slide()) == place.partIndex();
            goTo(opensSlide ? place.slide().span().start() : place.part().start());
        }
    }

    private void goTo(int offset) {
        moveTo(offset);
        showParagraphAtTop(getCurrentParagraph());
    }

    private void colour(LecturePages pages) {
        String text = getText();
        List<List<String>> classes = new ArrayList<>(Collections.nCopies(text.length() + 1, List.of()));
        for (Matcher mark = MARKS.matcher(text); mark.find(); ) {
            Collections.fill(
                    classes.subList(mark.start(), mark.end()),
                    GROUPS.stream().filter(group -> mark.group(group) != null).toList());
        }
        for (Diagnostic problem : pages.lecture().problems()) {
            for (int i = problem.span().start(); i < problem.span().end(); i++) {
                classes.set(
                        i,
                        Stream.concat(
                                        classes.get(i).stream(),
                                        Stream.of(problem.severity().label()))
                                .toList());
            }
        }
        StyleSpansBuilder<Collection<String>> styles = new StyleSpansBuilder<>();
        classes.subList(0, text.length()).forEach(names -> styles.add(names, 1));
        if (!text.isEmpty()) {
            setStyleSpans(0, styles.create());
        }
    }

    private void load(String text) {
        replaceText(text);
        getUndoManager().forgetHistory();
        goTo(0);
    }
}
