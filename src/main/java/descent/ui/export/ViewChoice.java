package descent.ui.export;

import descent.grammar.ViewKind;
import descent.source.RefusalException;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.GridPane;

/** A box to tick for each view of a walkthrough. */
public final class ViewChoice extends GridPane {
    private final Map<ViewKind, CheckBox> boxes = new EnumMap<>(ViewKind.class);
    private final Runnable onChange;

    public ViewChoice(Runnable onChange) {
        this.onChange = onChange;
        getStyleClass().add("boxes");
    }

    /** Says whether these are other views than it had, so that none is ticked. */
    public boolean offer(Set<ViewKind> kinds) {
        if (boxes.keySet().equals(kinds)) {
            return false;
        }
        boxes.clear();
        getChildren().clear();
        for (ViewKind kind : kinds) {
            CheckBox box = new CheckBox(kind.title());
            box.setId("view-" + kind.key());
            box.setMinWidth(USE_PREF_SIZE);
            box.setOnAction(event -> onChange.run());
            add(box, boxes.size() % 2, boxes.size() / 2);
            boxes.put(kind, box);
        }
        return true;
    }

    public void tick(Collection<ViewKind> wanted, Predicate<ViewKind> isPossible) {
        boxes.forEach((kind, box) -> {
            box.setDisable(!isPossible.test(kind));
            box.setSelected(wanted.contains(kind));
        });
    }

    public Set<ViewKind> ticked() throws RefusalException {
        Set<ViewKind> ticked = boxes.entrySet().stream()
                .filter(box -> box.getValue().isSelected())
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(TreeSet::new));
        if (ticked.isEmpty()) {
            throw new RefusalException("Tick at least one view.");
        }
        return ticked;
    }
}
