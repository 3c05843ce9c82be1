package descent.ui.state;

import descent.grammar.ViewKind;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * Owns the arrangement of the panes, and what the user has changed in it: which are hidden, their tabs and their sizes. That
 * is remembered for each mode in each arrangement.
 */
public final class PaneChoices {
    /** Which arrangement the user wants in a mode. */
    public enum Wish {
        AUTOMATIC("As suits the lesson"),
        SHORT_RULES("For a few short rules"),
        LANGUAGE("For a language");

        public final String title;

        Wish(String title) {
            this.title = title;
        }
    }

    /** All that decides which panes stand where. */
    public record Plan(Mode mode, Arrangement arrangement, Set<PaneSlot> hidden, Optional<PaneSlot> maximised) {
        public PaneLayout layout() {
            return arrangement.layout(mode);
        }

        public List<ViewKind> views(PaneSlot slot) {
            return layout().panes()
                    .filter(pane -> pane.slot() == slot)
                    .flatMap(pane -> pane.views().stream())
                    .toList();
        }

        /** Those that are in the menu of a pane's last tab. */
        public List<ViewKind> more() {
            return layout().panes().flatMap(pane -> pane.more().stream()).toList();
        }

        public boolean hasProgramPane() {
            return !views(PaneSlot.PROGRAM).isEmpty();
        }

        /** The views of the panes, and those that stand over and under them. */
        public Set<ViewKind> withStrips(Collection<ViewKind> ofPanes) {
            Set<ViewKind> all = hasProgramPane()
                    ? EnumSet.of(ViewKind.SENTENCE)
                    : EnumSet.of(ViewKind.SENTENCE, ViewKind.TAPE, ViewKind.SOURCE);
            all.addAll(ofPanes);
            return all;
        }

        public boolean shows(PaneSlot slot) {
            return !views(slot).isEmpty() && maximised.map(slot::equals).orElse(!hidden.contains(slot));
        }
    }

    private final Settings settings;
    private final ObservableValue<Mode> mode;
    private final ReadOnlyObjectWrapper<Plan> plan;
    private final ObjectProperty<Wish> wish = new SimpleObjectProperty<>(Wish.AUTOMATIC);
    private Arrangement suited = Arrangement.SHORT_RULES;
    private boolean isMakingWay;

    public PaneChoices(Settings settings, ObservableValue<Mode> mode) {
        this.settings = settings;
        this.mode = mode;
        wish.set(storedWish());
        plan = new ReadOnlyObjectWrapper<>(remembered());
        mode.addListener((property, was, now) -> {
            isMakingWay = false;
            wish.set(storedWish());
            plan.set(remembered());
        });
        wish.addListener((property, was, now) -> {
            if (now != storedWish()) {
                settings.rememberLayout(Settings.spell(mode.getValue()), Settings.spell(now));
                plan.set(remembered());
            }
        });
    }

    public ReadOnlyObjectProperty<Plan> plan() {
        return plan.getReadOnlyProperty();
    }

    public ObjectProperty<Wish> wish() {
        return wish;
    }

    /** The lesson or its input has changed, and this is what suits them. */
    public void suit(Arrangement arrangement) {
        suited = arrangement;
        if (arrangement() != plan.get().arrangement()) {
            plan.set(remembered());
        }
    }

    /** While a long program is being edited, the panes in its column make way for it. That is not remembered. */
    public void makeWayForProgram(boolean makesWay) {
        if (makesWay != isMakingWay) {
            isMakingWay = makesWay;
            Plan next = remembered();
            plan.set(new Plan(
                    next.mode(), next.arrangement(), next.hidden(), plan.get().maximised()));
        }
    }

    public void show(PaneSlot slot, boolean isShown) {
        isMakingWay &= slot == PaneSlot.PROGRAM;
        if (isShown != plan.get().shows(slot)) {
            settings.rememberLayout(key("shown." + slot.key()), Boolean.toString(isShown));
            plan.set(remembered());
        }
    }

    /** Lets the pane fill the window, or if one does, brings the others back. */
    public void toggleMaximised(PaneSlot slot) {
        Plan now = plan.get();
        plan.set(new Plan(
                now.mode(),
                now.arrangement(),
                now.hidden(),
                Optional.of(slot).filter(any -> now.maximised().isEmpty() && now.shows(slot))));
    }

    public Optional<ViewKind> tab(PaneSlot slot) {
        List<ViewKind> views = plan.get().views(slot);
        Optional<String> stored = settings.layout(key("tab." + slot.key()));
        return views.stream()
                .filter(view -> stored.equals(Optional.of(view.key())))
                .findFirst()
                .or(() -> views.stream().findFirst());
    }

    /** A view from the menu is for the lesson at hand, and is not remembered. */
    public void rememberTab(PaneSlot slot, ViewKind view) {
        if (!plan.get().more().contains(view)) {
            settings.rememberLayout(key("tab." + slot.key()), view.key());
        }
    }

    /** One for each of its parts. */
    public List<Double> shares(PaneLayout.Split split) {
        return settings.layout(key(split))
                .filter(text -> text.matches(
                        "[1-9]\\d{0,3}( [1-9]\\d{0,3}){" + (split.parts().size() - 1) + "}"))
                .map(text -> Arrays.stream(text.split(" "))
                        .map(share -> Integer.parseInt(share) / 1000.0)
                        .toList())
                .orElse(split.shares());
    }

    public void rememberShares(PaneLayout.Split split, List<Double> shares) {
        settings.rememberLayout(
                key(split),
                shares.stream()
                        .map(share -> Long.toString(Math.max(1, Math.round(share * 1000))))
                        .collect(Collectors.joining(" ")));
    }

    /** Forgets what the user changed in this mode. */
    public void reset() {
        settings.forgetLayouts(Settings.spell(mode.getValue()));
        wish.set(Wish.AUTOMATIC);
        EnumSet.allOf(PaneSlot.class).stream()
                .filter(slot -> !settings.wasPaneShown(slot.key()))
                .forEach(slot -> settings.rememberLayout(key("shown." + slot.key()), "true"));
        plan.set(remembered());
    }

    private Plan remembered() {
        Arrangement arrangement = arrangement();
        Set<PaneSlot> hidden = EnumSet.allOf(PaneSlot.class);
        hidden.removeIf(slot -> settings.layout(key("shown." + slot.key()))
                .map(text -> !text.equals("false"))
                .orElse(arrangement == Arrangement.LANGUAGE || settings.wasPaneShown(slot.key())));
        if (isMakingWay && arrangement.layout(mode.getValue()) instanceof PaneLayout.Split columns) {
            columns.parts()
                    .get(0)
                    .panes()
                    .map(PaneLayout.Pane::slot)
                    .filter(slot -> slot != PaneSlot.PROGRAM)
                    .forEach(hidden::add);
        }
        return new Plan(mode.getValue(), arrangement, hidden, Optional.empty());
    }

    private Arrangement arrangement() {
        return switch (wish.get()) {
            case AUTOMATIC -> suited;
            case SHORT_RULES -> Arrangement.SHORT_RULES;
            case LANGUAGE -> Arrangement.LANGUAGE;
        };
    }

    private Wish storedWish() {
        Optional<String> stored = settings.layout(Settings.spell(mode.getValue()));
        return Arrays.stream(Wish.values())
                .filter(one -> stored.equals(Optional.of(Settings.spell(one))))
                .findFirst()
                .orElse(Wish.AUTOMATIC);
    }

    private String key(PaneLayout.Split split) {
        return key("shares." + split.panes().map(pane -> pane.slot().key()).collect(Collectors.joining("-"))
                + (split.isRow() ? ".row" : ".column"));
    }

    private String key(String detail) {
        return Settings.spell(mode.getValue()) + "." + Settings.spell(arrangement()) + "." + detail;
    }
}
