package descent.picture.analysis;

import descent.picture.View;
import descent.picture.drawing.StyledText;
import descent.picture.table.GridView;
import descent.picture.table.TableFrame;
import descent.picture.table.TextGridView;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/** A table whose cells are sets that grow as the steps go by. What a step adds stands out. */
final class GrowingSets<T> {
    private static final class Growth<T> {
        final List<T> members = new ArrayList<>();

        /** The set's size after each step that added to it. */
        final NavigableMap<Integer, Integer> sizes = new TreeMap<>();
    }

    private final Map<GridView.Cell, Growth<T>> sets = new HashMap<>();
    private final NavigableMap<Integer, GridView.Cell> written = new TreeMap<>();

    /** In the order of the steps. Adding nothing only lights the cell. */
    void add(int row, int column, int step, Collection<T> members) {
        GridView.Cell cell = new GridView.Cell(row, column);
        Growth<T> growth = sets.computeIfAbsent(cell, unseen -> new Growth<>());
        growth.members.addAll(members);
        growth.sizes.put(step, growth.members.size());
        written.put(step, cell);
    }

    View view(
            List<TableFrame.Heading> rows,
            List<String> columns,
            int length,
            SetText text,
            Function<T, StyledText> writer) {
        Map<GridView.Cell, TextGridView.Text> cells = new HashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns.size(); column++) {
                GridView.Cell cell = new GridView.Cell(row, column);
                Growth<T> growth = sets.getOrDefault(cell, new Growth<>());
                IntUnaryOperator size = step -> Optional.ofNullable(growth.sizes.floorEntry(step))
                        .map(Map.Entry::getValue)
                        .orElse(0);
                cells.put(
                        cell,
                        new TextGridView.Text(
                                step -> List.of(text.of(
                                        growth.members.subList(0, size.applyAsInt(step)),
                                        size.applyAsInt(Math.max(0, step - 1)),
                                        writer)),
                                0));
            }
        }
        NavigableMap<Integer, GridView.Cell> lit = new TreeMap<>(written.tailMap(0, false));
        return TextGridView.of(new TextGridView.Content(
                rows, columns.stream().map(TableFrame.Heading::of).toList(), cells, lit, length));
    }
}
