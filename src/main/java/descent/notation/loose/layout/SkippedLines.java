package descent.notation.loose.layout;

import descent.notation.loose.clues.Arrows;
import descent.notation.loose.clues.GluedSymbols;
import descent.notation.loose.clues.Guesses;
import descent.notation.loose.clues.ProseDetector;
import descent.notation.loose.clues.RuleLine;
import descent.notation.loose.clues.TokenNameHints;
import descent.notation.loose.tokens.MixedPatternReader;
import descent.notation.outline.Outline;
import descent.notation.outline.SourceLine;
import descent.notation.outline.Word;
import descent.notation.outline.WordScanner;
import descent.notation.remarks.Doubt;
import descent.notation.remarks.NotationQuestion;
import descent.notation.remarks.Penalty;
import descent.notation.remarks.Remarks;
import descent.source.Diagnostic;
import descent.source.LineIndex;
import descent.source.Prose;
import descent.source.QuickFix;
import descent.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reports the lines that belong to no rule. Most are titles, lists and prose. One that may be a rule, or a part of one,
 * counts against the reading and makes it doubtful.
 */
public final class SkippedLines {
    private static final Pattern ARROW = Pattern.compile(Arrows.either(Arrows.STRONG));
    private static final Pattern RULING = Pattern.compile("(```|~~~) ?[\\w+#-]*+|[-=_#*]{4,}+|---|<pre>|</\\w++>");
    private static final Pattern NAME = Pattern.compile(Arrows.NAME);
    private static final Pattern NAME_AND_SIGN = Pattern.compile(
            "(?:" + Arrows.LABEL + ")??(" + Arrows.NAME + ")\\s*+([^\\p{L}\\p{N}\\s\"'(){}<\\[\\],|]{1,3})");
    private static final int MOST_WARNINGS = 20;

    /** With more other lines than this, the file is a document, in which any line may hold an arrow or a bar. */
    private static final int FEW = 2;

    private final String text;
    private final List<Outline.Draft> drafts;
    private final Arrows arrows;
    private final Guesses guesses;
    private final Remarks remarks;
    private final Set<String> heads;
    private final Set<String> used;

    /** Where each rule ends. */
    private final TreeSet<Integer> ends = new TreeSet<>();

    private int warnings;

    public SkippedLines(String text, List<Outline.Draft> drafts, Arrows arrows, Guesses guesses, Remarks remarks) {
        this.text = text;
        this.drafts = drafts;
        this.arrows = arrows;
        this.guesses = guesses;
        this.remarks = remarks;
        heads = Outline.heads(drafts);
        used = Outline.words(drafts).filter(Word::isBare).map(Word::text).collect(Collectors.toSet());
        drafts.forEach(draft -> ends.add(draft.span().end()));
    }

    static boolean holdsArrow(RuleLine row) {
        return ARROW.matcher(row.line().masked()).find();
    }

    /** A code fence or an underline. */
    static boolean isRuling(RuleLine row) {
        return RULING.matcher(row.line().text()).matches();
    }

    /** Whether the row names a nonterminal, or has something else that prose has not. */
    static boolean hasSymbols(RuleLine row, Set<String> heads) {
        String line = row.body().masked();
        return line.contains("|")
                || line.indexOf(SourceLine.HIDDEN) >= 0
                || names(line).anyMatch(name -> heads.contains(name) || name.startsWith("<"));
    }

    private static Stream<String> names(String line) {
        return NAME.matcher(line).results().map(MatchResult::group);
    }

    /** The lines that are {@code setAside} are of other parts of the document, and are skipped with no question. */
    public void report(List<RuleLine> strays, List<RuleLine> setAside) {
        boolean isDocument = !drafts.isEmpty() && strays.size() + setAside.size() > FEW && !guesses.isLesson();
        List<RuleLine> skipped = new ArrayList<>(setAside);
        setAside.forEach(this::skip);
        for (RuleLine row : strays) {
            Optional<Diagnostic> fault = isDocument ? Optional.empty() : fault(row, drafts.isEmpty());
            if (fault.isEmpty() && guesses.says(NotationQuestion.STRAY, "error")) {
                fault = Optional.of(noArrow(row));
            }
            if (fault.isPresent() && !guesses.says(NotationQuestion.STRAY, "skip")) {
                remarks.add(fault.get());
                continue;
            }
            skip(row);
            if (remarks.isSettled(NotationQuestion.STRAY) || drafts.isEmpty() || !isSuspect(row)) {
                skipped.add(row);
            }
        }
        if (drafts.isEmpty() && !strays.isEmpty() && !remarks.hasErrors()) {
            remarks.add(noRule(strays));
        } else if (!drafts.isEmpty() && !skipped.isEmpty()) {
            skipped.sort(Comparator.comparingInt(row -> row.line().span().start()));
            state(skipped);
            doubtShare(skipped);
        }
        if (!setAside.isEmpty()) {
            remarks.foreign();
        }
    }

    private void skip(RuleLine row) {
        Span line = row.line().span();
        remarks.comment(line, isRuling(row) ? Span.at(line.start()) : line);
    }

    /** A grammar may well be a small part of a long document, but then its rules use each other. */
    private void doubtShare(List<RuleLine> skipped) {
        long linked = drafts.stream()
                .filter(draft -> draft.body().stream()
                        .anyMatch(word -> heads.contains(word.text())
                                || heads.stream()
                                        .limit(30)
                                        .anyMatch(head -> GluedSymbols.isCapital(head)
                                                && !ProseDetector.isWord(word.text())
                                                && word.text().contains(head))))
                .count();
        long withBars = skipped.stream()
                .filter(row -> row.head().isEmpty() && row.line().masked().contains(" | ") && !row.endsWith("|"))
                .count();
        boolean isMost = skipped.size() > 2 * drafts.size() + 1;
        if (!remarks.isSettled(NotationQuestion.STRAY) && isMost && (linked == 0 || withBars > drafts.size())) {
            remarks.weigh(Penalty.UNUSED_LINE, skipped.size());
            remarks.doubt(new Doubt(
                    Doubt.Kind.LITTLE_READ,
                    drafts.get(0).head().span(),
                    Prose.count(skipped.size(), "line") + " are skipped, and only " + Prose.number(drafts.size())
                            + (drafts.size() == 1 ? " is read as a rule." : " are read as rules."),
                    "Write each rule as A -> b c, or name the file's arrow with %arrow.",
                    Guesses.override(NotationQuestion.STRAY, "skip", "The other lines are no rules")));
        }
    }

    private static Optional<Diagnostic> fault(RuleLine row, boolean isAlone) {
        if (row.addsAlternative() && !row.endsWith("|")) {
            return Optional.of(Diagnostic.error(
                    row.line().span(0, 1), "This alternative has no rule above it. Start with a name and an arrow."));
        }
        Matcher arrow = ARROW.matcher(row.line().masked());
        if (!arrow.find() || arrow.start() == 0) {
            return Optional.empty();
        }
        SourceLine left = row.line().slice(0, arrow.start()).trim();
        boolean isProse = left.text().split(" ", 4).length > (isAlone ? 3 : 2)
                || "#%;-|".indexOf(left.text().charAt(0)) >= 0;
        return isProse
                ? Optional.empty()
                : Optional.of(Diagnostic.error(
                                left.span(), "The left side of a rule must be one name, with no quotes or spaces.")
                        .offering(commentOut(row)));
    }

    /** Warns of a line that may be a rule or a part of one, and says whether it did. */
    private boolean isSuspect(RuleLine row) {
        if (row.head().isPresent() || isRuling(row)) {
            return false;
        }
        String line = row.line().masked();
        List<Word> words = WordScanner.inRule(row.line(), new Remarks());
        boolean isKnown = words.stream()
                .allMatch(word -> !word.isBare()
                        ? !word.is(Word.Kind.BAR)
                        : word.isSign(",#") || used.contains(word.text()) || heads.contains(word.text()));
        boolean isProse = ProseDetector.areProse(line, name -> heads.contains(name) || used.contains(name));
        Matcher opening = NAME_AND_SIGN.matcher(line);
        if (!isKnown && opening.lookingAt() && isUndefined(opening.group(1))) {
            return hasOtherArrow(row, opening, isProse);
        }
        if (isProse || row.isLabelled() || (row.endsWith("|") && line.startsWith("|"))) {
            return false;
        }
        boolean namesRule = words.stream()
                .anyMatch(word -> heads.contains(word.text()) || word.text().startsWith("<"));
        boolean hasBar = words.stream().anyMatch(word -> word.is(Word.Kind.BAR));
        boolean isList = words.stream().allMatch(word -> heads.contains(word.text()) || word.isSign(",#"))
                && !line.startsWith("<");
        boolean followsRule = followsRule(row);
        if (holdsArrow(row) || (hasArrowSign(line) && namesRule)) {
            boolean isRule = followsRule
                    || (namesRule && !row.afterGap() && precedesRule(row))
                    || (names(line).limit(2).anyMatch(name -> name.length() > 1 && isUndefined(name)) && namesRule);
            return isRule
                    && doubt(
                            row,
                            "This line is skipped: it does not start with one name and an arrow.",
                            "Mend it, or make it a comment.",
                            commentOut(row));
        }
        remarks.weigh(Penalty.UNUSED_LINE, hasBar ? 1 : 0);
        boolean looksLikeBody = hasBar
                || (namesRule && !isList && ProseDetector.longestRun(line, used::contains) < 3 && !line.endsWith(":"));
        if (!(followsRule && looksLikeBody) && !(row.addsAlternative() && namesRule)) {
            return false;
        }
        if (remarks.isForeign() || warnings > 0) {
            guesses.rival(NotationQuestion.STRAY, "wrapped");
        }
        return doubt(
                row,
                "This line is skipped: it does not start with one name and an arrow.",
                "Indent it, if it continues the rule above.",
                QuickFix.replacing(
                        "Join it to the rule above", Span.at(row.line().span().start()), "    "),
                commentOut(row));
    }

    private boolean hasArrowSign(String line) {
        return line.contains(" " + drafts.get(0).arrow().text() + " ");
    }

    /** A line that defines a name in use may be a rule with another arrow, or may only explain a token. */
    private boolean hasOtherArrow(RuleLine row, Matcher opening, boolean isProse) {
        String name = opening.group(1);
        String body = row.line().masked().substring(opening.end());
        Optional<String> answer = arrows.with(opening.group(2));
        if (MixedPatternReader.in(row.line().text().substring(opening.end()).strip())
                .isPresent()) {
            remarks.weigh(Penalty.UNUSED_LINE, 1);
            answer.ifPresent(signs -> guesses.rival(NotationQuestion.ARROW, signs));
            return false;
        }
        boolean isToken = TokenNameHints.suggestsToken(name)
                || (TokenNameHints.isInCapitals(name) && heads.stream().noneMatch(TokenNameHints::isInCapitals));
        boolean isRule =
                names(body).anyMatch(heads::contains) || (!isToken && (body.contains("|") || followsRule(row)));
        if (isProse || !isRule) {
            return false;
        }
        answer.ifPresent(signs -> guesses.rival(NotationQuestion.ARROW, signs));
        String arrow = drafts.get(0).arrow().text();
        return doubt(
                row,
                "This line is skipped, since its arrow is not " + arrow + ". So " + name + " is read as a terminal.",
                "Write " + arrow + " if it is a rule.",
                QuickFix.replacing("Make it a rule", row.line().span(opening.start(2), opening.end(2)), arrow),
                commentOut(row));
    }

    private boolean isUndefined(String name) {
        return Stream.of(name, "<" + name + ">").anyMatch(used::contains)
                && !heads.contains(name)
                && !heads.contains("<" + name + ">");
    }

    /** Whether the row stands on the line after a rule's last. */
    private boolean followsRule(RuleLine row) {
        int start = row.line().span().start();
        Integer end = ends.floor(start);
        return end != null
                && !row.afterGap()
                && start - end < 400
                && text.substring(end, start)
                        .lines()
                        .skip(1)
                        .filter(line -> !line.strip().startsWith("//"))
                        .noneMatch(line -> line.strip().length() > 2);
    }

    /** Whether a rule follows in the row's own paragraph. */
    private boolean precedesRule(RuleLine row) {
        int end = row.line().span().end();
        Integer next = ends.ceiling(end);
        return next != null
                && next - end < 400
                && text.substring(end, next)
                        .lines()
                        .skip(1)
                        .noneMatch(line ->
                                line.isBlank() || RULING.matcher(line.strip()).matches());
    }

    private boolean doubt(RuleLine row, String cause, String remedy, QuickFix... fixes) {
        Doubt doubt = new Doubt(Doubt.Kind.SKIPPED_RULE, row.line().span(), cause, remedy, fixes);
        remarks.weigh(Penalty.SKIPPED_RULE, 1);
        remarks.doubt(doubt);
        if (++warnings > MOST_WARNINGS) {
            return false;
        }
        remarks.add(doubt.warning());
        return true;
    }

    private void state(List<RuleLine> skipped) {
        LineIndex lines = new LineIndex(text);
        List<String> numbers = new ArrayList<>(skipped.stream()
                .limit(6)
                .map(row ->
                        String.valueOf(lines.position(row.line().span().start()).line()))
                .toList());
        if (skipped.size() > numbers.size()) {
            numbers.add("more");
        }
        boolean couldJoin = skipped.get(0).line().span().start()
                > drafts.get(0).head().span().start();
        guesses.state(
                NotationQuestion.STRAY,
                skipped.get(0).line().span(),
                skipped.size() == 1
                        ? "1 line skipped, since it is no rule."
                        : Prose.count(skipped.size(), "line") + " skipped, since they are no rules: "
                                + Prose.list(numbers, "and") + ".",
                couldJoin ? "join" : "error",
                couldJoin ? "Join to the rule above" : "Skip nothing");
    }

    /** Where most lines have the same sign after their first name, that may be the author's arrow. */
    private static Diagnostic noRule(List<RuleLine> rows) {
        Map<String, Long> signs = rows.stream()
                .map(row -> NAME_AND_SIGN.matcher(row.line().masked()))
                .filter(Matcher::lookingAt)
                .collect(Collectors.groupingBy(opening -> opening.group(2), Collectors.counting()));
        Diagnostic none = Diagnostic.error(
                rows.get(0).line().span(), "No line has an arrow after its first name. Write a rule as A -> b c.");
        return signs.keySet().stream()
                .filter(sign -> signs.getOrDefault(sign, 0L) * 3 > rows.size())
                .findFirst()
                .map(sign -> Diagnostic.error(
                                none.span(),
                                none.message() + " If " + sign + " is the arrow, add the line %arrow " + sign)
                        .offering(Guesses.override(NotationQuestion.ARROW, sign, "The arrow is " + sign)))
                .orElse(none);
    }

    private static Diagnostic noArrow(RuleLine row) {
        return Diagnostic.error(
                        row.line().span(),
                        "This line has no arrow. Write a rule as A -> b c, or start a comment with //.")
                .offering(commentOut(row));
    }

    private static QuickFix commentOut(RuleLine row) {
        return QuickFix.replacing("Make it a comment", Span.at(row.line().span().start()), "// ");
    }
}
