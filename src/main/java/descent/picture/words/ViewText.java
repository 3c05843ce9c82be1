package descent.picture.words;

import descent.picture.PreorderNode;
import descent.picture.TextTable;
import descent.picture.View;
import descent.picture.drawing.Picture;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A view as lines that make sense when they are read aloud. */
public final class ViewText {
    /** Of a longer table or tree, what is on the screen is read. */
    private static final int MOST_LINES = 200;

    private ViewText() {}

    /** The picture is what the pane shows of that step. */
    public static String of(View view, int step, Picture picture) {
        List<PreorderNode> nodes = view.zooms() ? view.preorderNodes(step) : List.of();
        if (!nodes.isEmpty()) {
            return tree(nodes);
        }
        return view.grid(step)
                .filter(table -> table.size() > 0
                        && table.size() <= MOST_LINES
                        && table.header().size() > 1)
                .map(ViewText::table)
                .orElseGet(() -> PictureLines.of(picture));
    }

    /** Each inner node with its children, in preorder. A tree grows at its end, so that is what a long one keeps. */
    private static String tree(List<PreorderNode> nodes) {
        List<StringJoiner> lines = new ArrayList<>();
        Map<Integer, StringJoiner> parents = new HashMap<>();
        for (int i = 0; i < nodes.size(); i++) {
            PreorderNode node = nodes.get(i);
            StringJoiner parent = parents.get(node.depth() - 1);
            if (parent != null) {
                parent.add(node.label() + (node.kind() == PreorderNode.Kind.AWAITED ? " (still to come)" : ""));
            }
            if (node.depth() == 0 || (i + 1 < nodes.size() && nodes.get(i + 1).depth() > node.depth())) {
                StringJoiner line = new StringJoiner(
                                ", ", "Level " + (node.depth() + 1) + ": " + node.label() + " has ", "")
                        .setEmptyValue("Level 1: " + node.label() + " has no children");
                parents.put(node.depth(), line);
                lines.add(line);
            }
        }
        int skipped = Math.max(0, lines.size() - MOST_LINES);
        return (skipped > 0 ? Prose.count(skipped, "earlier node") + " left out\n" : "")
                + lines.stream().skip(skipped).map(StringJoiner::toString).collect(Collectors.joining("\n"));
    }

    /** Each cell is named after its column, and empty ones are left out. */
    private static String table(TextTable table) {
        return table.rows()
                .map(row -> IntStream.range(
                                0, Math.min(row.size(), table.header().size()))
                        .filter(i -> !row.get(i).isBlank())
                        .mapToObj(i -> (table.header().get(i).isBlank()
                                        ? ""
                                        : table.header().get(i) + ": ")
                                + row.get(i).replace("\n", " or "))
                        .collect(Collectors.joining("; ")))
                .collect(Collectors.joining("\n"));
    }
}
