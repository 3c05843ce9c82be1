package descent.export.formats;

import descent.picture.drawing.Bitmap;
import descent.picture.drawing.Size;
import descent.source.Prose;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Reads a user's picture into a form that every format shows alike: upright, on white, and no larger than a projector needs.
 * What else its file held, such as where a photograph was taken, is left behind.
 */
public final class Bitmaps {
    private static final int LONGEST_SIDE = 3000;
    private static final long MOST_PIXELS = 200_000_000;
    private static final int ORIENTATION_TAG = 0x112;

    private Bitmaps() {}

    public static Bitmap read(byte[] file) throws IOException {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new IOException("it is not a PNG, JPEG or GIF picture");
            }
            ImageReader reader = readers.next();
            boolean isJpeg = reader.getFormatName().equalsIgnoreCase("jpeg");
            BufferedImage image = upright(pixels(reader, in), isJpeg ? orientation(file) : 1);
            return new Bitmap(
                    encode(image, isJpeg ? "jpeg" : "png"), isJpeg, new Size(image.getWidth(), image.getHeight()));
        }
    }

    static byte[] encode(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, format, stream);
        }
        return bytes.toByteArray();
    }

    static BufferedImage decode(Bitmap bitmap) {
        try {
            return ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(bitmap.bytes())));
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    private static BufferedImage pixels(ImageReader reader, ImageInputStream in) throws IOException {
        try {
            reader.setInput(in, true, true);
            if ((long) reader.getWidth(0) * reader.getHeight(0) <= MOST_PIXELS) {
                int stride = 1 + (Math.max(reader.getWidth(0), reader.getHeight(0)) - 1) / LONGEST_SIDE;
                ImageReadParam sparse = reader.getDefaultReadParam();
                sparse.setSourceSubsampling(stride, stride, 0, 0);
                return reader.read(0, sparse);
            }
        } catch (IOException | RuntimeException damaged) {
            // The readers throw all kinds of exception at a damaged file.
            throw new IOException("the picture is damaged, or of a kind that Java cannot read", damaged);
        } finally {
            reader.dispose();
        }
        throw new IOException("it has more than " + Prose.count(MOST_PIXELS, "pixel"));
    }

    /** The orientations are those of Exif, from 1 to 8. */
    private static BufferedImage upright(BufferedImage stored, int orientation) {
        int width = stored.getWidth();
        int height = stored.getHeight();
        AffineTransform turn = switch (orientation) {
            case 2 -> new AffineTransform(-1, 0, 0, 1, width, 0);
            case 3 -> new AffineTransform(-1, 0, 0, -1, width, height);
            case 4 -> new AffineTransform(1, 0, 0, -1, 0, height);
            case 5 -> new AffineTransform(0, 1, 1, 0, 0, 0);
            case 6 -> new AffineTransform(0, 1, -1, 0, height, 0);
            case 7 -> new AffineTransform(0, -1, -1, 0, height, width);
            case 8 -> new AffineTransform(0, -1, 1, 0, 0, width);
            default -> new AffineTransform();
        };
        boolean isOnEnd = turn.getScaleX() == 0;
        BufferedImage image =
                new BufferedImage(isOnEnd ? height : width, isOnEnd ? width : height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.drawImage(stored, turn, null);
        graphics.dispose();
        return image;
    }

    /** A camera stores its pixels as the sensor has them, and says in a tag how it was held. */
    private static int orientation(byte[] jpeg) {
        int exif = new String(jpeg, 0, Math.min(jpeg.length, 1 << 16), StandardCharsets.ISO_8859_1).indexOf("Exif\0\0");
        if (exif < 0) {
            return 1;
        }
        try {
            ByteBuffer tiff = ByteBuffer.wrap(jpeg).position(exif + 6).slice();
            tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int tags = tiff.getInt(4);
            return IntStream.range(0, tiff.getChar(tags))
                    .map(i -> tags + 2 + 12 * i)
                    .filter(tag -> tiff.getChar(tag) == ORIENTATION_TAG)
                    .map(tag -> tiff.getChar(tag + 8))
                    .findFirst()
                    .orElse(1);
        } catch (IndexOutOfBoundsException damaged) {
            return 1;
        }
    }
}
