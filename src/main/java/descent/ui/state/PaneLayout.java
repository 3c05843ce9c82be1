package descent.ui.state;

import descent.grammar.ViewKind;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where the panes stand, and which views each has as its tabs. */
public sealed interface PaneLayout {
    Stream<Pane> panes();

    default Stream<Split> splits() {
        if (this instanceof Split split) {
            return Stream.concat(Stream.of(split), split.parts().stream().flatMap(PaneLayout::splits));
        }
        return this instanceof Middle middle ? middle.under().stream().flatMap(PaneLayout::splits) : Stream.empty();
    }

    /**
     * One pane.
     *
     * @param more its further views, which share one tab with a menu
     */
    record Pane(PaneSlot slot, List<ViewKind> tabs, List<ViewKind> more) implements PaneLayout {
        public List<ViewKind> views() {
            return Stream.concat(tabs.stream(), more.stream()).toList();
        }

        Pane and(ViewKind... further) {
            return new Pane(slot, tabs, List.of(further));
        }

        @Override
        public Stream<Pane> panes() {
            return Stream.of(this);
        }
    }

    /** Parts side by side or one above the other, each with its usual share of the room. */
    record Split(boolean isRow, List<PaneLayout> parts, List<Double> shares) implements PaneLayout {
        @Override
        public Stream<Pane> panes() {
            return parts.stream().flatMap(PaneLayout::panes);
        }
    }

    /** The mode's own controls, over those panes or else over an exercise. It is there even if they are all hidden. */
    record Middle(Optional<PaneLayout> under) implements PaneLayout {
        @Override
        public Stream<Pane> panes() {
            return under.stream().flatMap(PaneLayout::panes);
        }
    }
}
