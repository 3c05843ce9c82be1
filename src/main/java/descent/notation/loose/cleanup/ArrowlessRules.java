package descent.notation.loose.cleanup;

import descent.notation.loose.clues.Arrows;
import descent.notation.loose.clues.Guesses;
import descent.notation.outline.SourceLine;
import descent.notation.remarks.NotationQuestion;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads rules that have no arrow, as programs and spreadsheets save them: each line is a name, a gap and the right side. */
public final class ArrowlessRules {
    private static final Pattern BEFORE_TAB = Pattern.compile(Arrows.NAME + "\t\\S");
    private static final Pattern BEFORE_SPACE = Pattern.compile(Arrows.NAME + "[ \t]++\\S");
    private static final Pattern FIRST_TAB = Pattern.compile("(?=\t)(?<=^[^\t]{1,200})\t");
    private static final Pattern FIRST_SPACE = Pattern.compile("(?=\\s)(?<=^\\S{1,200})\\s");
    private static final int FEWEST_NAMES = 4;

    private ArrowlessRules() {}

    public static List<SourceLine> addArrows(List<SourceLine> lines, Guesses guesses) {
        List<SourceLine> written =
                lines.stream().filter(line -> !line.text().isBlank()).toList();
        if (guesses.answer(NotationQuestion.ARROW).isPresent()
                || written.size() < 3
                || written.stream().allMatch(line -> line.text().contains("->"))) {
            return lines;
        }
        boolean hasTabs = allStartWith(BEFORE_TAB, written);
        if (!(hasTabs || (allStartWith(BEFORE_SPACE, written) && holdTogether(written))) || Arrows.areUsual(written)) {
            return lines;
        }
        guesses.state(
                NotationQuestion.ARROW,
                written.get(0).span(),
                "The first " + (hasTabs ? "tab" : "space") + " of a line is read as the arrow.",
                "->",
                "The arrow is ->");
        return lines.stream()
                .map(line -> line.replace(hasTabs ? FIRST_TAB : FIRST_SPACE, gap -> " -> "))
                .toList();
    }

    private static boolean allStartWith(Pattern opening, List<SourceLine> lines) {
        return lines.stream().allMatch(line -> opening.matcher(line.text()).lookingAt());
    }

    /** Prose and programs have first words too. Only in a grammar are nearly all of them named in the other lines. */
    private static boolean holdTogether(List<SourceLine> lines) {
        List<List<String>> rows = lines.stream()
                .map(line -> List.of(line.text().strip().split("\\s+")))
                .toList();
        Set<String> heads = rows.stream().map(row -> row.get(0)).collect(Collectors.toSet());
        Set<String> used = new HashSet<>();
        rows.forEach(row -> row.stream()
                .skip(1)
                .filter(word -> heads.contains(word) && !word.equals(row.get(0)))
                .forEach(used::add));
        return heads.size() >= FEWEST_NAMES
                && rows.size() > heads.size()
                && 5 * (used.size() + 1) >= 4 * heads.size() + 1;
    }
}
