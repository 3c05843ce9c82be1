package descent.notation.loose.cleanup;

import descent.notation.outline.SourceLine;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads LaTeX in which the alternatives are the rows of a {@code cases} brace, and nonterminals stand in square brackets. */
final class LatexCases {
    private static final int MOST_ROWS = 60;
    private static final int LONGEST_HEAD = 200;
    private static final Pattern ENDS = Pattern.compile("\\\\(?:begin|end)\\{cases\\}");
    private static final Pattern SECOND_COLUMN = Pattern.compile("(?<!\\\\)&.{0,200}$");
    private static final Pattern ROW_END = Pattern.compile("\\\\\\\\\\s{0,9}$");
    private static final Pattern ROW_START = Pattern.compile("^\\s{0,200}+(\\S)");
    private static final String BRACKETED =
            "(?:\\[\\\\text\\{\\w{1,40}\\}\\]|\\\\text\\{\\[\\w{1,40}\\]\\}|\\[\\w{1,40}\\])";
    private static final Pattern BRACKETED_NAME = Pattern.compile(BRACKETED);
    private static final Pattern BRACKETED_HEAD =
            Pattern.compile("\\s{0,80}" + BRACKETED + "[\\s&]{0,20}\\\\(?:to|rightarrow)\\b");

    private LatexCases() {}

    /** Each brace is joined to the line above it, with a bar between its rows. */
    static List<SourceLine> flatten(List<SourceLine> written) {
        List<SourceLine> lines = withAngles(written);
        List<SourceLine> flat = new ArrayList<>();
        int lastOpener = -MOST_ROWS;
        for (int i = 0; i < lines.size(); i++) {
            SourceLine line = lines.get(i);
            if (line.text().stripTrailing().endsWith("\\begin{cases}")) {
                lastOpener = flat.size();
            }
            flat.add(line);
            if (line.text().contains("\\end{cases}") && lastOpener >= 0 && flat.size() - lastOpener < MOST_ROWS) {
                boolean standsAlone = lastOpener > 0
                        && flat.get(lastOpener - 1).text().length() <= LONGEST_HEAD
                        && flat.get(lastOpener).trim().text().startsWith("\\begin");
                int head = standsAlone ? lastOpener - 1 : lastOpener;
                List<SourceLine> rule = flat.subList(head, flat.size());
                SourceLine joined = join(rule, lastOpener - head);
                rule.clear();
                flat.add(joined);
                lastOpener = -MOST_ROWS;
            }
        }
        return flat;
    }

    private static SourceLine join(List<SourceLine> rule, int opener) {
        SourceLine joined = rule.get(0);
        boolean afterBreak = false;
        for (int i = 1; i < rule.size(); i++) {
            SourceLine row = rule.get(i).replace(ENDS, any -> " ");
            String gap = afterBreak ? " | " : " ";
            SourceLine symbols = row.replace(ROW_END, any -> "").replace(SECOND_COLUMN, any -> "");
            if (!symbols.trim().isEmpty()) {
                joined = joined.followedBy(symbols.replace(ROW_START, first -> gap + first));
                afterBreak = i > opener && ROW_END.matcher(row.text()).find();
            }
        }
        return joined.replace(ENDS, any -> " ");
    }

    private static List<SourceLine> withAngles(List<SourceLine> lines) {
        return lines.stream()
                        .noneMatch(line -> BRACKETED_HEAD.matcher(line.text()).lookingAt())
                ? lines
                : lines.stream()
                        .map(line ->
                                line.replace(BRACKETED_NAME, name -> "<" + name.replaceAll("\\\\text|\\W", "") + ">"))
                        .toList();
    }
}
