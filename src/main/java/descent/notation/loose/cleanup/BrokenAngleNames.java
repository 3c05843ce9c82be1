package descent.notation.loose.cleanup;

import descent.notation.loose.clues.Arrows;
import descent.notation.outline.SourceLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Mends {@code <names>} that typing or a page break has damaged, where the file shows what the name should be. */
final class BrokenAngleNames {
    private static final String INSIDE = "[\\p{L}\\p{N}_][\\p{L}\\p{N}_' -]{0,80}?";
    private static final Pattern HEAD = Pattern.compile("^\\s{0,20}" + Arrows.LABEL + "?[\\s\\d.)]{0,20}< {0,2}("
            + INSIDE + ") {0,2}(>?)\\s{0,40}(?:" + Arrows.either(Arrows.STRONG) + ")");
    private static final Pattern UNCLOSED_HEAD = Pattern.compile(
            "^\\s{0,20}(<[\\p{L}\\p{N}_-]{1,80}?)(?=\\s{1,40}(?:" + Arrows.either(Arrows.STRONG) + "))");
    private static final Pattern PADDED = Pattern.compile("< {1,2}" + INSIDE + " {0,2}>|<" + INSIDE + " {1,2}>");
    private static final Pattern UNCLOSED =
            Pattern.compile("<\\p{L}[\\p{L}\\p{N}_-]{1,80}+(?![>'])(?![\\p{L}\\p{N}_ './-]{1,80}>)");
    private static final Pattern UNOPENED =
            Pattern.compile("(?<=[\\s(\\[{|])(?<!<[\\p{L}\\p{N}_ './-]{0,80})\\p{L}[\\p{L}\\p{N}_-]{1,80}+>(?!=)");
    private static final Pattern CUT = Pattern.compile("<([\\p{L}\\p{N}_-]{1,80})-\\s{0,9}$");
    private static final Pattern REST = Pattern.compile("([\\p{L}\\p{N}_-]{1,80})>");

    private BrokenAngleNames() {}

    static List<SourceLine> mend(List<SourceLine> lines) {
        List<MatchResult> openings = lines.stream()
                .filter(line -> line.text().indexOf('<') >= 0)
                .map(line -> HEAD.matcher(line.masked()))
                .filter(Matcher::lookingAt)
                .map(Matcher::toMatchResult)
                .toList();
        if (openings.stream().filter(head -> !head.group(2).isEmpty()).count() < 2) {
            return lines;
        }
        Set<String> heads = openings.stream().map(head -> head.group(1)).collect(Collectors.toSet());
        boolean isHabit = openings.stream().allMatch(head -> head.group().contains("< "));
        List<SourceLine> mended = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            SourceLine line = lines.get(i);
            Matcher cut = CUT.matcher(line.masked());
            SourceLine next = i + 1 < lines.size() ? lines.get(i + 1).trim() : line.slice(0, 0);
            Matcher rest = REST.matcher(next.text());
            if (rest.lookingAt() && cut.find()) {
                boolean isHyphenated = heads.contains(cut.group(1) + rest.group(1));
                line = line.slice(0, cut.end(1) + (isHyphenated ? 0 : 1)).followedBy(next);
                i++;
            }
            mended.add(line.replace(UNCLOSED_HEAD, head -> head + ">")
                    .replace(PADDED, name -> {
                        String inside = name.substring(1, name.length() - 1).strip();
                        return isHabit || heads.contains(inside) ? "<" + inside + ">" : name;
                    })
                    .replace(UNCLOSED, name -> heads.contains(name.substring(1)) ? name + ">" : name)
                    .replace(
                            UNOPENED,
                            name -> heads.contains(name.substring(0, name.length() - 1)) ? "<" + name : name));
        }
        return mended;
    }
}
