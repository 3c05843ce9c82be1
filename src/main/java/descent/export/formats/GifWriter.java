package descent.export.formats;

import descent.picture.compose.PageSequence;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Palette;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Pages as an animated GIF that loops. All frames share one table of colours, so nothing flickers. */
public final class GifWriter {
    /** In hundredths of a second. */
    private static final int DELAY = 90;

    private static final int LAST_DELAY = 300;
    private static final String METADATA = "javax_imageio_gif_image_1.0";

    private final Rasterizer raster;
    private final int[] colours;
    private final IndexColorModel model;
    private final Map<Integer, Byte> nearest = new HashMap<>();

    public GifWriter(Rasterizer raster, Palette palette) {
        this.raster = raster;
        colours = colours(palette);
        model = new IndexColorModel(8, colours.length, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
    }

    /** Every ink, and the blends of an ink with a background that smoothed edges are made of. */
    private static int[] colours(Palette palette) {
        Set<Integer> table = new LinkedHashSet<>();
        EnumSet.allOf(Ink.class).forEach(ink -> table.add(palette.rgb(ink)));
        for (Ink back : List.of(Ink.PAPER, Ink.NOW_FILL, Ink.NONTERMINAL_FILL, Ink.TERMINAL_FILL, Ink.ERROR_FILL)) {
            int shades = back == Ink.PAPER ? 9 : 5;
            for (Ink ink : List.of(
                    Ink.TEXT, Ink.MUTED, Ink.EDGE, Ink.KEYWORD, Ink.NONTERMINAL, Ink.TERMINAL, Ink.NOW, Ink.ERROR)) {
                IntStream.range(1, shades)
                        .forEach(shade ->
                                table.add(blend(palette.rgb(back), palette.rgb(ink), (double) shade / shades)));
            }
        }
        return table.stream().mapToInt(Integer::intValue).toArray();
    }

    public void write(PageSequence pages, OutputStream out) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            int[] before = new int[0];
            for (int i = 0; i < pages.count(); i++) {
                BufferedImage image = raster.image(pages.page(i));
                int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
                Rectangle area = i == 0
                        ? new Rectangle(image.getWidth(), image.getHeight())
                        : changed(before, pixels, image.getWidth());
                BufferedImage frame = indexed(pixels, image.getWidth(), area);
                writer.writeToSequence(
                        new IIOImage(frame, null, metadata(writer, frame, area, i, pages.count())), null);
                stream.flush();
                before = pixels;
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    /** A frame holds only the rows that differ from the frame before it, and at least one. */
    private static Rectangle changed(int[] before, int[] now, int width) {
        int first = Math.max(0, Arrays.mismatch(before, now));
        int last = now.length - 1;
        while (last > first && before[last] == now[last]) {
            last--;
        }
        return new Rectangle(0, first / width, width, last / width - first / width + 1);
    }

    private BufferedImage indexed(int[] pixels, int width, Rectangle rows) {
        BufferedImage frame = new BufferedImage(width, rows.height, BufferedImage.TYPE_BYTE_INDEXED, model);
        byte[] indexes = ((DataBufferByte) frame.getRaster().getDataBuffer()).getData();
        int offset = rows.y * width;
        for (int i = 0; i < indexes.length; i++) {
            boolean repeats = i > 0 && pixels[offset + i] == pixels[offset + i - 1];
            indexes[i] = repeats ? indexes[i - 1] : nearest.computeIfAbsent(pixels[offset + i], this::nearestTo);
        }
        return frame;
    }

    private byte nearestTo(int rgb) {
        return IntStream.range(0, colours.length)
                .boxed()
                .min(Comparator.comparingInt(i -> distance(colours[i], rgb)))
                .orElseThrow()
                .byteValue();
    }

    private static IIOMetadata metadata(ImageWriter writer, BufferedImage frame, Rectangle area, int index, int count)
            throws IOException {
        IIOMetadataNode root = new IIOMetadataNode(METADATA);
        child(
                root,
                "ImageDescriptor",
                "imageLeftPosition",
                0,
                "imageTopPosition",
                area.y,
                "imageWidth",
                area.width,
                "imageHeight",
                area.height,
                "interlaceFlag",
                "FALSE");
        child(
                root,
                "GraphicControlExtension",
                "disposalMethod",
                "doNotDispose",
                "userInputFlag",
                "FALSE",
                "transparentColorFlag",
                "FALSE",
                "transparentColorIndex",
                0,
                "delayTime",
                index == count - 1 ? LAST_DELAY : DELAY);
        if (index == 0) {
            child(
                            child(root, "ApplicationExtensions"),
                            "ApplicationExtension",
                            "applicationID",
                            "NETSCAPE",
                            "authenticationCode",
                            "2.0")
                    .setUserObject(new byte[] {1, 0, 0});
        }
        ImageWriteParam plain = writer.getDefaultWriteParam();
        plain.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(frame), plain);
        metadata.mergeTree(METADATA, root);
        return metadata;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name, Object... namesAndValues) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        for (int i = 0; i < namesAndValues.length; i += 2) {
            node.setAttribute(namesAndValues[i].toString(), namesAndValues[i + 1].toString());
        }
        parent.appendChild(node);
        return node;
    }

    private static int blend(int from, int to, double part) {
        return IntStream.of(16, 8, 0)
                .map(shift -> (int) Math.round(channel(from, shift) * (1 - part) + channel(to, shift) * part) << shift)
                .sum();
    }

    private static int distance(int one, int other) {
        return IntStream.of(16, 8, 0)
                .map(shift -> channel(one, shift) - channel(other, shift))
                .map(gap -> gap * gap)
                .sum();
    }

    private static int channel(int rgb, int shift) {
        return rgb >> shift & 0xFF;
    }
}
