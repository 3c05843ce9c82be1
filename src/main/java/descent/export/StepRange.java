package descent.export;

import descent.picture.StepSize;
import descent.picture.Walkthrough;
import descent.source.Prose;
import descent.source.RefusalException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The steps from one to another, both included. */
public record StepRange(int first, int last) {
    private static final Pattern NUMBERS = Pattern.compile("(\\d{1,9})(?:\\s*[-–]\\s*(\\d{1,9}))?");

    /** Reads {@code all}, {@code last}, {@code N} or {@code A-B}. Step 0 is the state before the first step. */
    public static StepRange parse(String text, int length) throws RefusalException {
        if (text.equals("all") || text.equals("last")) {
            return new StepRange(text.equals("all") ? 1 : length, length);
        }
        Matcher numbers = NUMBERS.matcher(text.strip());
        if (!numbers.matches()) {
            throw new RefusalException("Give the steps as all, last, a number such as 12, or a range such as 3-9.");
        }
        int first = Integer.parseInt(numbers.group(1));
        int last = numbers.group(2) == null ? first : Integer.parseInt(numbers.group(2));
        if (Math.max(first, last) > length) {
            throw new RefusalException("There is no step " + Math.max(first, last) + ": this run has "
                    + Prose.count(length, "step") + ".");
        }
        if (first > last) {
            throw new RefusalException("The range runs backwards. Write it as " + last + "-" + first + ".");
        }
        return new StepRange(first, last);
    }

    /** The steps in the range at which that size stops; the last one if there is none. */
    public List<Integer> stops(Walkthrough walkthrough, StepSize size) {
        List<Integer> stops = IntStream.rangeClosed(first, last)
                .filter(step -> walkthrough.stopsAt(step, size))
                .boxed()
                .toList();
        return stops.isEmpty() ? List.of(last) : stops;
    }

    /** As {@link #parse} reads it. The end is named where it can be, so that the text still fits after an edit. */
    public String text(Walkthrough walkthrough) {
        if (last == walkthrough.length() && (first == last || first == walkthrough.firstPage())) {
            return first == last ? "last" : "all";
        }
        return first == last ? Integer.toString(first) : first + "-" + last;
    }
}
