package descent.export.pptx;

import descent.picture.drawing.Bitmap;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The zip file of an Office document: parts, each with a type and with links to others. It is written as the parts come. */
final class PptxPackage {
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";

    /** The same pages give the same bytes. */
    private static final LocalDateTime NO_DATE = LocalDateTime.of(1980, 2, 1, 0, 0);

    /** A link of some kind to the part with that path. A part knows its links as rId1, rId2 and so on. */
    record Link(String kind, String target) {}

    private final ZipOutputStream zip;
    private final StringBuilder types = new StringBuilder();

    PptxPackage(OutputStream out) {
        zip = new ZipOutputStream(out, StandardCharsets.UTF_8);
        zip.setLevel(Deflater.BEST_SPEED);
    }

    /** The type is the middle of a media type, such as {@code officedocument.theme}. */
    void part(String path, String type, String xml, List<Link> links) throws IOException {
        declare(path, "application/vnd.openxmlformats-" + type + "+xml");
        xml(path, xml);
        if (!links.isEmpty()) {
            links(path, links);
        }
    }

    void picture(String path, Bitmap bitmap) throws IOException {
        declare(path, "image/" + bitmap.format());
        entry(path, bitmap.bytes());
    }

    /** With the links from the package itself. */
    void finish(List<Link> links) throws IOException {
        links("", links);
        xml(
                "[Content_Types].xml",
                "<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\">"
                        + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>" + types + "</Types>");
        zip.finish();
    }

    private void declare(String path, String type) {
        types.append("<Override PartName=\"/" + path + "\" ContentType=\"" + type + "\"/>");
    }

    private void links(String path, List<Link> links) throws IOException {
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        StringBuilder xml = new StringBuilder("<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">");
        for (int i = 0; i < links.size(); i++) {
            Link link = links.get(i);
            String family = link.kind().startsWith("metadata/") ? "package" : "officeDocument";
            xml.append("<Relationship Id=\"rId" + (i + 1) + "\" Type=\"" + SCHEMAS + family + "/2006/relationships/"
                    + link.kind() + "\" Target=\"" + relative(link.target(), folder) + "\"/>");
        }
        xml(folder + "_rels/" + path.substring(folder.length()) + ".rels", xml + "</Relationships>");
    }

    private static String relative(String target, String folder) {
        return target.startsWith(folder)
                ? target.substring(folder.length())
                : "../" + relative(target, folder.substring(0, folder.lastIndexOf('/', folder.length() - 2) + 1));
    }

    private void xml(String path, String xml) throws IOException {
        entry(path, (DECLARATION + xml).getBytes(StandardCharsets.UTF_8));
    }

    private void entry(String path, byte[] bytes) throws IOException {
        ZipEntry entry = new ZipEntry(path);
        entry.setTimeLocal(NO_DATE);
        zip.putNextEntry(entry);
        zip.write(bytes);
        zip.closeEntry();
    }
}
