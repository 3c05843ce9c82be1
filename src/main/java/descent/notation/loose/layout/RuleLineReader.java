package descent.notation.loose.layout;

import descent.notation.loose.clues.Arrows;
import descent.notation.loose.clues.GluedSymbols;
import descent.notation.loose.clues.Guesses;
import descent.notation.loose.clues.RuleLine;
import descent.notation.outline.SourceLine;
import descent.notation.outline.Word;
import descent.notation.remarks.NotationQuestion;
import descent.source.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the label, the left side and the arrow of each line. */
public final class RuleLineReader {
    private static final Pattern LONE_NAME = Pattern.compile(Arrows.NAME);
    private static final Pattern LABEL = Pattern.compile(Arrows.LABEL + "{1,2}");
    private static final Pattern NUMBER = Pattern.compile("[(\\[]?\\d{1,4}[.)\\]]\\s");
    private static final Pattern NUMBER_AT_END = Pattern.compile("\\s[(\\[]\\d{1,4}(?:[.,-] ?\\d{1,4}){0,9}[)\\]]$");

    /** Few sets of arrows occur, and compiling their patterns takes longer than reading a small grammar. */
    private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

    private final Guesses guesses;
    private final Pattern rule;
    private final Pattern arrow;
    private final Pattern nextRule;
    private final List<RuleLine> rows = new ArrayList<>();
    private boolean isNumberingStated;

    /** Whether the rules stand in a set, as in {@code P = { … }}, whose closing brace is still to come. */
    private boolean isInBraces;

    private RuleLineReader(Arrows arrows, Guesses guesses) {
        this.guesses = guesses;
        rule = compiled("(" + Arrows.NAME + ")\\s*+(" + arrows.pattern() + ")");
        arrow = compiled(arrows.pattern());
        nextRule = compiled("[;.,]\\s*+(" + Arrows.NAME + ")\\s*+(?:" + arrows.pattern() + ")");
    }

    private static Pattern compiled(String pattern) {
        return COMPILED.computeIfAbsent(pattern, Pattern::compile);
    }

    public static List<RuleLine> of(List<SourceLine> lines, Arrows arrows, Guesses guesses) {
        RuleLineReader rows = new RuleLineReader(arrows, guesses);
        boolean afterGap = false;
        for (int i = 0; i < lines.size(); i++) {
            Cancellation.check();
            SourceLine line = lines.get(i);
            if (i + 1 < lines.size() && rows.isHeadAbove(line, lines.get(i + 1))) {
                line = line.followedBy(lines.get(++i));
            }
            if (!line.trim().isEmpty()) {
                rows.add(line, afterGap);
            }
            afterGap = line.trim().isEmpty();
        }
        rows.dropNumbersAtEnds();
        return rows.rows;
    }

    /** A left side on a line of its own, with its arrow on the next. */
    private boolean isHeadAbove(SourceLine line, SourceLine next) {
        return (line.indent() == 0 || line.indent() < next.indent())
                && arrow.matcher(next.trim().text()).lookingAt()
                && LONE_NAME.matcher(line.trim().text()).matches();
    }

    private void add(SourceLine whole, boolean afterGap) {
        SourceLine line = whole.trim();
        int labelEnd = labelLength(line);
        SourceLine rest = line.from(labelEnd);
        boolean isLabelled = rest.text().length() < line.text().length();
        Matcher opening = rule.matcher(rest.masked());
        if (opening.lookingAt()) {
            if (isLabelled && !isNumberingStated) {
                stateNumbering(line.slice(0, labelEnd).trim());
            }
            isInBraces |= line.slice(0, labelEnd).text().contains("{");
            boolean closesSet =
                    isInBraces && rest.text().endsWith("}") && !rest.masked().contains("{");
            isInBraces &= !closesSet;
            for (SourceLine one : rulesOn(closesSet ? rest.slice(0, rest.text().length() - 1) : rest)) {
                Matcher own = rule.matcher(one.masked());
                if (own.lookingAt()) {
                    rows.add(new RuleLine(
                            one,
                            whole.indent(),
                            afterGap,
                            isLabelled,
                            Optional.of(word(Word.Kind.NAME, one, own, 1)),
                            Optional.of(word(Word.Kind.ARROW, one, own, 2)),
                            one.from(own.end()).trim()));
                }
            }
            return;
        }
        Matcher alternative = arrow.matcher(rest.masked());
        Optional<Word> opener =
                alternative.lookingAt() ? Optional.of(word(Word.Kind.BAR, rest, alternative, 0)) : Optional.empty();
        rows.add(new RuleLine(
                line,
                whole.indent(),
                afterGap,
                isLabelled || (isNumberingStated && NUMBER.matcher(line.text()).lookingAt()),
                Optional.empty(),
                opener,
                opener.isPresent() ? rest.from(alternative.end()).trim() : rest));
    }

    /** A label stands before a rule, or in a numbered grammar before a further alternative. */
    private int labelLength(SourceLine line) {
        Matcher label = LABEL.matcher(line.masked());
        if (!guesses.allows(NotationQuestion.NUMBERED) || !label.lookingAt()) {
            return 0;
        }
        String rest = line.masked().substring(label.end());
        Matcher opening = rule.matcher(rest);
        boolean isRuleItself = rule.matcher(line.masked()).lookingAt();
        if (opening.lookingAt()) {
            return !isRuleItself || Arrows.STRONG.contains(opening.group(2)) ? label.end() : 0;
        }
        boolean continues = rest.startsWith("|") || arrow.matcher(rest).lookingAt();
        return continues
                        && isNumberingStated
                        && (!isRuleItself
                                || label.group().contains(".")
                                || label.group().strip().chars().allMatch(Character::isDigit))
                ? label.end()
                : 0;
    }

    /**
     * Parts {@code A -> a; B -> b;} and {@code S -> aA, A -> b}. An arrow can be a terminal, so there must be more to go by:
     * the line ends in the same sign, or all the left sides are single capitals.
     */
    private List<SourceLine> rulesOn(SourceLine line) {
        List<MatchResult> breaks = nextRule.matcher(line.masked()).results().toList();
        if (breaks.isEmpty() || guesses.says(NotationQuestion.TERMINATOR, "none")) {
            return List.of(line);
        }
        char sign = breaks.get(0).group().charAt(0);
        boolean isTerminated = sign != ',' && line.masked().endsWith(String.valueOf(sign));
        if (!isTerminated && !breaks.stream().allMatch(next -> GluedSymbols.isCapital(next.group(1)))) {
            return List.of(line);
        }
        List<SourceLine> rules = new ArrayList<>();
        int start = 0;
        for (MatchResult next : breaks) {
            if (next.group().charAt(0) == sign) {
                rules.add(line.slice(start, next.start() + (isTerminated ? 1 : 0)));
                start = next.start(1);
            }
        }
        rules.add(line.from(start));
        if (!isTerminated && rows.isEmpty()) {
            guesses.state(
                    NotationQuestion.TERMINATOR,
                    line.span(breaks.get(0).start(), breaks.get(0).start() + 1),
                    sign + " is read as standing between two rules.",
                    "none",
                    "Read " + sign + " as a terminal");
        }
        return rules;
    }

    /** One {@code (1)} could be three terminals. Several different ones, on most of the rules, are numbers, and so is one set far apart. */
    private void dropNumbersAtEnds() {
        Map<Integer, MatchResult> numbers = new TreeMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Matcher number = NUMBER_AT_END.matcher(rows.get(i).body().masked());
            if (number.find()) {
                numbers.put(i, number.toMatchResult());
            }
        }
        long different =
                numbers.values().stream().map(MatchResult::group).distinct().count();
        long rules = rows.stream().filter(row -> row.head().isPresent()).count();
        boolean standApart = numbers.entrySet().stream()
                .allMatch(number -> rows.get(number.getKey())
                                .body()
                                .text()
                                .startsWith("  ", number.getValue().start() - 2)
                        || number.getValue().group().startsWith("\t"));
        if (guesses.holds(NotationQuestion.NUMBERED, () -> standApart || (different > 1 && different * 2 > rules))) {
            numbers.forEach((i, number) -> {
                if (!isNumberingStated) {
                    stateNumbering(rows.get(i).body().from(number.start()).trim());
                }
                rows.set(i, rows.get(i).withoutLast(number.group().length()));
            });
        }
    }

    private void stateNumbering(SourceLine label) {
        isNumberingStated = true;
        guesses.state(
                NotationQuestion.NUMBERED,
                label.span(),
                "Labels such as " + label.text() + " are skipped.",
                "off",
                "They are part of the rules");
    }

    private static Word word(Word.Kind kind, SourceLine line, Matcher match, int group) {
        return new Word(kind, match.group(group), line.span(match.start(group), match.end(group)), false);
    }
}
