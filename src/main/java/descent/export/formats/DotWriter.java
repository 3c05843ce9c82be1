package descent.export.formats;

import descent.picture.PreorderNode;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Palette;
import java.util.ArrayList;
import java.util.List;

/** Trees for Graphviz. */
public final class DotWriter {
    private DotWriter() {}

    public static String tree(List<PreorderNode> preorderNodes, Palette palette) {
        StringBuilder dot = new StringBuilder("digraph tree {\n  ordering=out;\n");
        dot.append("  bgcolor=\"%s\";\n  edge [arrowhead=none, color=\"%s\"];\n"
                .formatted(palette.hex(Ink.PAPER), palette.hex(Ink.EDGE)));
        dot.append("  node [fontname=\"DejaVu Sans Mono\", width=0.4, height=0.4];\n");
        List<Integer> path = new ArrayList<>();
        for (int i = 0; i < preorderNodes.size(); i++) {
            PreorderNode preorderNode = preorderNodes.get(i);
            String look = switch (preorderNode.kind()) {
                case BRANCH -> inked("shape=ellipse", palette.hex(Ink.NONTERMINAL));
                case TOKEN -> inked("shape=box", palette.hex(Ink.TERMINAL));
                case EMPTY -> inked("shape=plain", palette.hex(Ink.MUTED));
                case AWAITED -> inked("style=dashed", palette.hex(Ink.MUTED));
            };
            // Graphviz reads HTML entities and backslash escapes even in a plain label.
            String label = preorderNode
                    .label()
                    .replace("\\", "\\\\")
                    .replace("\"", "\\\"")
                    .replace("&", "&amp;");
            dot.append("  n")
                    .append(i)
                    .append(" [label=\"")
                    .append(label)
                    .append("\", ")
                    .append(look)
                    .append("];\n");
            path.subList(preorderNode.depth(), path.size()).clear();
            if (!path.isEmpty()) {
                dot.append("  n")
                        .append(path.get(path.size() - 1))
                        .append(" -> n")
                        .append(i)
                        .append(";\n");
            }
            path.add(i);
        }
        return dot.append("}\n").toString();
    }

    private static String inked(String shape, String colour) {
        return shape + ", color=\"" + colour + "\", fontcolor=\"" + colour + "\"";
    }
}
