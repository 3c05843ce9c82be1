package descent.picture.code;

import descent.grammar.Symbol;
import descent.picture.drawing.StyledText;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Lines of code, and where a walkthrough is in them. */
public record Listing(List<Line> lines, IntFunction<Place> places) {
    /** A line, the symbol that it is about, and the number of its function's first line. */
    public record Line(
            int indent, StyledText text, @Nullable Symbol subject, int function) {}

    /**
     * Where one step is.
     *
     * @param following the lines that it leads to
     */
    public record Place(int line, List<Integer> following, boolean isFailing) {}
}
