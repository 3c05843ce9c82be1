package descent.ui.editor;

import descent.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.fxmisc.richtext.Selection;
import org.fxmisc.richtext.SelectionImpl;

/** Boxes the alternatives that a step is about, and lights their lines. A change of style would build each line anew at every step. */
final class LitMarks {
    private final GrammarEditor editor;
    private final List<Selection<Collection<String>, String, Collection<String>>> boxes = new ArrayList<>();
    private final ObjectProperty<Set<Integer>> lines = new SimpleObjectProperty<>(Set.of());

    LitMarks(GrammarEditor editor) {
        this.editor = editor;
    }

    ObservableValue<Set<Integer>> lines() {
        return lines;
    }

    void show(List<Span> lit) {
        Set<Integer> litLines = new HashSet<>();
        List<Span> pieces = new ArrayList<>();
        for (Span span : lit) {
            for (int line = editor.lineOf(span.start()); line <= editor.lineOf(span.end()); line++) {
                int start = editor.getAbsolutePosition(line, 0);
                int from = Math.max(span.start(), start);
                int to = Math.min(span.end(), start + editor.getParagraphLength(line));
                if (from < to) {
                    litLines.add(line);
                    pieces.add(new Span(from, to));
                }
            }
        }
        while (boxes.size() < pieces.size()) {
            boxes.add(new SelectionImpl<>(
                    "lit-" + boxes.size(), editor, path -> path.getStyleClass().setAll("lit")));
            editor.addSelection(boxes.get(boxes.size() - 1));
        }
        for (int i = 0; i < boxes.size(); i++) {
            Span piece = i < pieces.size() ? pieces.get(i) : Span.at(0);
            if (boxes.get(i).getStartPosition() != piece.start() || boxes.get(i).getEndPosition() != piece.end()) {
                // In two moves, or RichTextFX may shape the box while its end is still on the line that it left.
                boxes.get(i).selectRange(piece.start(), piece.start());
                boxes.get(i).selectRange(piece.start(), piece.end());
            }
        }
        lines.set(litLines.equals(lines.get()) ? lines.get() : litLines);
    }
}
