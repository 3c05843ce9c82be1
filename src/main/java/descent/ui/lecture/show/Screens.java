package descent.ui.lecture.show;

import descent.ui.controls.Menus;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Menu;
import javafx.stage.Screen;
import javafx.stage.Window;

/** The computer's screens, and which of them the class sees. */
public final class Screens {
    /** Where the slides go, and where the speaker's view. At least one is there. */
    record Seating(Optional<Rectangle2D> slides, Optional<Rectangle2D> speaker) {}

    private static final int AUTOMATIC = -1;
    private static final int REHEARSAL = -2;

    private final ObservableList<Rectangle2D> all = FXCollections.observableArrayList();
    private final Window home;

    /** A screen's index, or one of the two constants. */
    private final ObjectProperty<Integer> choice = new SimpleObjectProperty<>(AUTOMATIC);

    Screens(Window home) {
        this.home = home;
        // Screens that mirror each other count as one.
        Runnable look = () -> all.setAll(
                Screen.getScreens().stream().map(Screen::getBounds).distinct().toList());
        Screen.getScreens().addListener((InvalidationListener) changed -> look.run());
        look.run();
    }

    /** Their bounds, the main one first. */
    public ObservableList<Rectangle2D> all() {
        return all;
    }

    /** By itself it gives the class a screen that the window is not on. So it does where the chosen one is gone. */
    Seating seating() {
        Rectangle2D own = all.stream()
                .filter(screen ->
                        screen.contains(home.getX() + home.getWidth() / 2, home.getY() + home.getHeight() / 2))
                .findFirst()
                .orElse(all.get(0));
        if (choice.get() == REHEARSAL) {
            return new Seating(Optional.empty(), Optional.of(own));
        }
        Rectangle2D slides = choice.get() >= 0 && choice.get() < all.size()
                ? all.get(choice.get())
                : besides(own).orElse(own);
        return new Seating(Optional.of(slides), slides.equals(own) ? besides(own) : Optional.of(own));
    }

    /** Gives the class the speaker's screen, and says whether there are two. */
    boolean swap() {
        Seating now = seating();
        Optional<Rectangle2D> other = now.speaker().filter(any -> now.slides().isPresent());
        other.ifPresent(screen -> choice.set(all.indexOf(screen)));
        return other.isPresent();
    }

    Menu menu() {
        Menu menu = new Menu("Present on");
        Runnable list = () -> menu.getItems()
                .setAll(Menus.choices(
                        choice,
                        Stream.of(
                                        Stream.of(AUTOMATIC),
                                        IntStream.range(0, all.size()).boxed(),
                                        Stream.of(REHEARSAL))
                                .flatMap(some -> some)
                                .toList(),
                        this::name));
        all.addListener((InvalidationListener) changed -> list.run());
        list.run();
        return menu;
    }

    private String name(int option) {
        return switch (option) {
            case AUTOMATIC -> "The other screen, if there is one";
            case REHEARSAL -> "No screen: rehearse with the notes";
            default ->
                "Screen " + (option + 1) + " (" + Math.round(all.get(option).getWidth()) + " × "
                        + Math.round(all.get(option).getHeight()) + ")";
        };
    }

    private Optional<Rectangle2D> besides(Rectangle2D one) {
        return all.stream().filter(screen -> !screen.equals(one)).findFirst();
    }
}
