package descent.lecture.words;

import descent.picture.drawing.Point;
import descent.picture.drawing.Shape;
import descent.picture.drawing.TextBlock;
import descent.picture.drawing.ViewTransform;
import descent.source.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Blocks under each other, in one width and one size of text. */
record TextColumn(double width, double size) {
    /** Around a block that is no paragraph, in ems. */
    private static final double GAP = 0.7;

    double height(List<Block> blocks) {
        return IntStream.range(0, blocks.size())
                .mapToDouble(
                        i -> gap(blocks, i) + blocks.get(i).set(width, size).height())
                .sum();
    }

    /** As many blocks on each page as it holds. */
    List<List<Block>> pages(List<Block> whole, double height) {
        List<Block> blocks =
                whole.stream().flatMap(block -> pieces(block, height)).toList();
        List<List<Block>> pages = new ArrayList<>();
        int first = 0;
        double used = 0;
        for (int i = 0; i < blocks.size(); i++) {
            Cancellation.check();
            double own = blocks.get(i).set(width, size).height();
            used += gap(blocks, i) + own;
            if (used > height && i > first) {
                pages.add(blocks.subList(first, i));
                first = i;
                used = own;
            }
        }
        pages.add(blocks.subList(first, blocks.size()));
        return pages;
    }

    /** Paragraphs that follow each other become one text, and the first of those is the slide's body. */
    List<Shape> shapes(List<Block> blocks, Point corner) {
        List<Shape> shapes = new ArrayList<>();
        TextBlock.Role role = TextBlock.Role.BODY;
        double top = corner.y();
        for (int i = 0; i < blocks.size(); ) {
            top += gap(blocks, i);
            List<TextBlock.Paragraph> run = new ArrayList<>();
            for (; i < blocks.size() && blocks.get(i) instanceof Paragraph paragraph; i++) {
                run.add(paragraph.wrapped(width, size).below(run.isEmpty() ? 0 : gap(blocks, i)));
            }
            if (run.isEmpty()) {
                Block.Setting setting = blocks.get(i++).set(width, size);
                ViewTransform shift = ViewTransform.shift(corner.x(), top);
                setting.shapes().forEach(shape -> shapes.add(shape.placed(shift)));
                top += setting.height();
            } else {
                TextBlock text = TextBlock.at(corner.x(), top, width, role, run);
                shapes.add(text);
                role = TextBlock.Role.OTHER;
                top = text.rect().bottom();
            }
        }
        return shapes;
    }

    private double gap(List<Block> blocks, int index) {
        if (index == 0) {
            return 0;
        }
        return blocks.get(index - 1) instanceof Paragraph && blocks.get(index) instanceof Paragraph paragraph
                ? paragraph.gap(size)
                : GAP * size;
    }

    private Stream<Block> pieces(Block block, double height) {
        Cancellation.check();
        List<Block> halves = block.set(width, size).height() > height ? block.halves(width, size) : List.of();
        return halves.isEmpty() ? Stream.of(block) : halves.stream().flatMap(half -> pieces(half, height));
    }
}
