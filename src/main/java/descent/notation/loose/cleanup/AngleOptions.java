package descent.notation.loose.cleanup;

import descent.notation.loose.clues.Arrows;
import descent.notation.loose.clues.Guesses;
import descent.notation.outline.SourceLine;
import descent.notation.remarks.NotationQuestion;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the notation of the Decaf handouts, in which {@code <else Stmt>} is an option and {@code Expr+ ,} a list with commas.
 * Their names have no angle brackets.
 */
public final class AngleOptions {
    private static final Pattern OPTION = Pattern.compile("< ?(\\p{L}[\\w ,+']{0,80}+)>(?!=)");
    private static final Pattern LIST = Pattern.compile("\\b(\\p{L}\\w{0,40}+) ?\\+ ?,(?= {0,9}(?:[)|]|$))");
    private static final Pattern NAME = Pattern.compile("\\p{L}\\w*+");

    private AngleOptions() {}

    public static List<SourceLine> rewrite(List<SourceLine> lines, Arrows arrows, Guesses guesses) {
        List<MatchResult> options = lines.stream()
                .flatMap(line -> OPTION.matcher(line.masked()).results())
                .toList();
        if (options.isEmpty()
                || !guesses.holds(
                        NotationQuestion.ANGLES, () -> !guesses.isLesson() && areOptions(options, lines, arrows))) {
            return lines;
        }
        for (SourceLine line : lines) {
            Matcher option = OPTION.matcher(line.masked());
            if (option.find()) {
                guesses.state(
                        NotationQuestion.ANGLES,
                        line.span(option.start(), option.end()),
                        "What stands between < and > is read as optional.",
                        "name",
                        "Read it as a name");
                break;
            }
        }
        return lines.stream()
                .map(line -> line.replace(OPTION, inside -> " ( " + inside + " )? ")
                        .replace(LIST, item -> item + " ( , " + item + " )* "))
                .toList();
    }

    /** Two of them end in a name that has a rule and is also used bare, and one of those has more words than that. */
    private static boolean areOptions(List<MatchResult> options, List<SourceLine> lines, Arrows arrows) {
        Pattern opening = Pattern.compile("\\s*+(" + Arrows.NAME + ")\\s*+(?:" + arrows.pattern() + ")");
        Set<String> heads = new HashSet<>();
        Set<String> bare = new HashSet<>();
        for (SourceLine line : lines) {
            Matcher rule = opening.matcher(line.masked());
            boolean isRule = rule.lookingAt();
            if (isRule) {
                heads.add(rule.group(1));
            }
            String body = OPTION.matcher(line.masked().substring(isRule ? rule.end() : 0))
                    .replaceAll(" ");
            NAME.matcher(body).results().map(MatchResult::group).forEach(bare::add);
        }
        List<List<String>> wrapped = options.stream()
                .map(option -> NAME.matcher(option.group(1))
                        .results()
                        .map(MatchResult::group)
                        .toList())
                .filter(words ->
                        heads.contains(words.get(words.size() - 1)) && bare.contains(words.get(words.size() - 1)))
                .toList();
        return heads.stream().noneMatch(head -> head.startsWith("<"))
                && wrapped.size() > 1
                && wrapped.stream().anyMatch(words -> words.size() == 1)
                && wrapped.stream().anyMatch(words -> words.size() > 1);
    }
}
