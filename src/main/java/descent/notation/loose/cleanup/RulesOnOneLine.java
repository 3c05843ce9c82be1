package descent.notation.loose.cleanup;

import descent.notation.loose.clues.Arrows;
import descent.notation.loose.clues.Guesses;
import descent.notation.loose.clues.TokenNameHints;
import descent.notation.outline.SourceLine;
import descent.notation.remarks.NotationQuestion;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parts the rules that a paste has left on one line. An arrow can be a terminal, so the name before it must lack a rule. */
public final class RulesOnOneLine {
    private static final Pattern NAME = Pattern.compile(Arrows.NAME);

    private RulesOnOneLine() {}

    public static List<SourceLine> split(List<SourceLine> lines, Guesses guesses) {
        if (guesses.isLesson()
                || guesses.says(NotationQuestion.TERMINATOR, "none")
                || lines.stream().noneMatch(RulesOnOneLine::hasTwoArrows)) {
            return lines;
        }
        Pattern opening = Pattern.compile("(?<![^\\s])(?:\\d{1,3}\\. )?(" + Arrows.NAME + ")\\s{0,20}+("
                + Arrows.either(Arrows.STRONG) + ")(?![=>])");
        Map<String, Integer> mentions = new HashMap<>();
        Map<String, Integer> openings = new HashMap<>();
        for (SourceLine line : lines) {
            NAME.matcher(line.masked()).results().forEach(name -> mentions.merge(name.group(), 1, Integer::sum));
            opening.matcher(line.masked()).results().forEach(rule -> openings.merge(rule.group(1), 1, Integer::sum));
        }
        List<SourceLine> split = new ArrayList<>();
        for (SourceLine line : lines) {
            Matcher found = opening.matcher(line.masked());
            int start = 0;
            if (found.find() && line.slice(0, found.start()).trim().text().length() < 6) {
                String arrow = found.group(2);
                while (found.find()) {
                    MatchResult rule = found.toMatchResult();
                    String name = rule.group(1);
                    // Only ::= is never a sign of the language itself.
                    boolean isRule = rule.group(2).equals(arrow)
                            && (arrow.equals("::=")
                                    || (name.startsWith("<")
                                            && openings.getOrDefault(name, 0) == 1
                                            && mentions.getOrDefault(name, 0) > 1
                                            && (standsApart(line, rule) || !TokenNameHints.suggestsToken(name))));
                    if (isRule) {
                        guesses.state(
                                NotationQuestion.TERMINATOR,
                                line.span(rule.start(1), rule.end(2)),
                                "A second rule on a line is read as a rule of its own.",
                                "none",
                                "Read its arrow as a terminal");
                        split.add(line.slice(start, rule.start()));
                        start = rule.start();
                    }
                }
            }
            split.add(line.from(start));
        }
        return split;
    }

    private static boolean hasTwoArrows(SourceLine line) {
        return Arrows.STRONG.stream()
                .anyMatch(arrow -> line.text().indexOf(arrow) < line.text().lastIndexOf(arrow));
    }

    private static boolean standsApart(SourceLine line, MatchResult rule) {
        return rule.start() < rule.start(1)
                || line.text().startsWith("  ", rule.start() - 2)
                || line.text().charAt(rule.start() - 1) == '\t';
    }
}
