package descent.ui.controls;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A search field over the list of what it finds, under headings. The focus stays in the field, whose arrows move in the list. */
public final class SearchList<T> extends VBox {
    private static final int PAGE = 8;

    /** Something that was found. Neighbours with the same heading share it; an empty one takes no row. */
    public record Found<T>(String heading, String label, T item) {}

    /** A heading has no item. */
    private record Row<T>(String label, Optional<T> item) {}

    public final TextField field = new TextField();

    private final ListView<Row<T>> list = new ListView<>();

    private final Function<String, List<Found<T>>> search;

    public SearchList(String prompt, Function<String, List<Found<T>>> search, Consumer<Integer> onClicks) {
        this.search = search;
        getStyleClass().add("search-list");
        field.setPromptText(prompt);
        TextAreas.name(field, prompt);
        field.textProperty().addListener((property, was, now) -> refresh());
        field.addEventFilter(KeyEvent.KEY_PRESSED, this::move);
        list.setPlaceholder(Labels.wrapping("  Nothing matches.", "detail"));
        list.setFocusTraversable(false);
        list.focusedProperty().addListener((property, was, now) -> {
            if (now) {
                field.requestFocus();
                field.end();
            }
        });
        list.setCellFactory(view -> cell(onClicks));
        setVgrow(list, Priority.ALWAYS);
        getChildren().addAll(field, list);
        refresh();
    }

    public void refresh() {
        show(search.apply(field.getText().strip()));
    }

    public Optional<T> selected() {
        return Optional.ofNullable(list.getSelectionModel().getSelectedItem()).flatMap(Row::item);
    }

    /** Tells the listener now, and at each change. */
    public void follow(Consumer<Optional<T>> listener) {
        ObservableValue<Row<T>> selection = list.getSelectionModel().selectedItemProperty();
        selection.addListener((property, was, now) -> listener.accept(selected()));
        listener.accept(selected());
    }

    public void select(T item) {
        list.getItems().stream()
                .filter(row -> row.item().equals(Optional.of(item)))
                .findFirst()
                .ifPresent(row -> selectRow(list.getItems().indexOf(row)));
    }

    private void show(List<Found<T>> found) {
        list.getItems().clear();
        String heading = "";
        for (Found<T> next : found) {
            if (!next.heading().equals(heading)) {
                heading = next.heading();
                list.getItems().add(new Row<>(heading, Optional.empty()));
            }
            list.getItems().add(new Row<>(next.label(), Optional.of(next.item())));
        }
        found.stream().findFirst().ifPresent(first -> select(first.item()));
    }

    private void move(KeyEvent event) {
        int rows = switch (event.getCode()) {
            case DOWN -> 1;
            case UP -> -1;
            case PAGE_DOWN -> PAGE;
            case PAGE_UP -> -PAGE;
            default -> 0;
        };
        if (rows != 0 && !list.getItems().isEmpty()) {
            int last = list.getItems().size() - 1;
            int row = Math.max(0, Math.min(last, list.getSelectionModel().getSelectedIndex() + rows));
            boolean isHeading = list.getItems().get(row).item().isEmpty();
            selectRow(!isHeading ? row : rows > 0 || row == 0 ? row + 1 : row - 1);
            event.consume();
        }
    }

    private void selectRow(int row) {
        list.getSelectionModel().select(row);
        list.scrollTo(Math.max(0, row - PAGE + 1));
    }

    private ListCell<Row<T>> cell(Consumer<Integer> onClicks) {
        ListCell<Row<T>> cell = new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Row<T> row, boolean isEmpty) {
                super.updateItem(row, isEmpty);
                boolean isHeading = row != null && row.item().isEmpty();
                setText(row == null ? "" : row.label());
                setMouseTransparent(row == null || isHeading);
                getStyleClass().remove("heading");
                if (isHeading) {
                    getStyleClass().add("heading");
                }
            }
        };
        // A long label is shortened, and does not make the list scroll sideways.
        cell.setPrefWidth(0);
        cell.setOnMouseClicked(event -> onClicks.accept(event.getClickCount()));
        return cell;
    }
}
