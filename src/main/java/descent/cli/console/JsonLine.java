package descent.cli.console;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import descent.grammar.Symbol;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** Writes JSON objects, one a line. */
public final class JsonLine {
    /** Writes an object's fields. */
    public interface Fields {
        void writeTo(JsonGenerator json) throws IOException;
    }

    /** A tree is as deep as its input makes it. */
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .streamWriteConstraints(StreamWriteConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .build();

    private JsonLine() {}

    public static void print(PrintWriter out, Fields fields) {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.writeStartObject();
            fields.writeTo(json);
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    public static void symbols(JsonGenerator json, String key, Iterable<? extends Symbol> symbols) throws IOException {
        json.writeFieldName(key);
        symbols(json, symbols);
    }

    public static void symbols(JsonGenerator json, Iterable<? extends Symbol> symbols) throws IOException {
        json.writeStartArray();
        for (Symbol symbol : symbols) {
            json.writeString(symbol.name());
        }
        json.writeEndArray();
    }

    /** Writes one item's fields. */
    public interface ItemFields<T> {
        void write(T item) throws IOException;
    }

    /** An array with an object for each item. */
    public static <T> void objects(JsonGenerator json, String key, List<T> items, ItemFields<T> fields)
            throws IOException {
        json.writeArrayFieldStart(key);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
