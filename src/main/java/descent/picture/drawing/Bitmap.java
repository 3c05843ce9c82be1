package descent.picture.drawing;

/** A photograph or a drawing in pixels, as the bytes of a PNG or a JPEG file with no transparency. */
public final class Bitmap {
    private final byte[] bytes;
    private final boolean isJpeg;
    private final Size size;

    public Bitmap(byte[] bytes, boolean isJpeg, Size size) {
        this.bytes = bytes;
        this.isJpeg = isJpeg;
        this.size = size;
    }

    /** They must not be changed. */
    public byte[] bytes() {
        return bytes;
    }

    /** The extension of its file, which is its media subtype too. */
    public String format() {
        return isJpeg ? "jpeg" : "png";
    }

    /** In pixels. */
    public Size size() {
        return size;
    }
}
