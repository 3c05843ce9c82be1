package descent.picture;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A view as a table of text, for formats that have tables of their own. Rows are made when they are asked for. */
public record TextTable(List<String> header, int size, IntFunction<List<String>> row) {
    public Stream<List<String>> rows() {
        return IntStream.range(0, size).mapToObj(row);
    }
}
