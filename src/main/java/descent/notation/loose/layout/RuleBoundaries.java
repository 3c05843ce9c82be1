package descent.notation.loose.layout;

import descent.notation.loose.clues.Arrows;
import descent.notation.loose.clues.GluedSymbols;
import descent.notation.loose.clues.Guesses;
import descent.notation.loose.clues.ProseDetector;
import descent.notation.loose.clues.RuleLine;
import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.SourceLine;
import descent.notation.outline.Word;
import descent.notation.outline.WordScanner;
import descent.notation.remarks.NotationQuestion;
import descent.notation.remarks.Penalty;
import descent.notation.remarks.Remarks;
import descent.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Decides which rows make up each rule, and which belong to none. */
public final class RuleBoundaries {
    /** Headings that look like rules where the arrow is a colon or an equals sign. */
    private static final Pattern SYMBOL_LIST =
            Pattern.compile("(?i)(non?[-_]?)?terminal(e?s)?|variables|alphabet|axioma?|tokens|start[-_]?symbol");

    private static final Pattern HEADING =
            Pattern.compile("(?i)grammar|rules|productions|bnf|ebnf|example|answer|solution");

    private static final Pattern CHARACTERS = Pattern.compile("\\{? ?\\S'?(?: ?, ?\\S'?){0,60} ?\\}?");

    /** Each is checked against the other rows, so they are looked for only near the top. */
    private static final int ROWS_WITH_HEADINGS = 100;

    /** A row that opens a rule, and all up to the next such row. The first {@code length} of them are the rule. */
    static final class Run {
        final List<RuleLine> rows = new ArrayList<>();
        int length;

        Word head() {
            return rows.get(0).head().orElseThrow();
        }

        Word arrow() {
            return rows.get(0).arrow().orElseThrow();
        }

        List<RuleLine> rule() {
            return rows.subList(0, length);
        }

        List<RuleLine> rest() {
            return rows.subList(length, rows.size());
        }

        RuleLine last() {
            return rows.get(length - 1);
        }
    }

    private final Guesses guesses;
    private final Remarks remarks;
    private final List<Outline.Draft> drafts = new ArrayList<>();
    private final List<RuleLine> strays = new ArrayList<>();
    private final List<RuleLine> setAside = new ArrayList<>();
    private final Map<Word, String> written = new HashMap<>();
    private final Set<String> heads;

    public RuleBoundaries(String text, List<RuleLine> rows, Guesses guesses, Remarks remarks) {
        this.guesses = guesses;
        this.remarks = remarks;
        heads = rows.stream()
                .flatMap(row -> row.head().stream())
                .map(Word::text)
                .collect(Collectors.toSet());
        List<Run> all = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            RuleLine row = rows.get(i);
            if (row.head().isPresent() && !(i < ROWS_WITH_HEADINGS && isHeading(rows, i))) {
                all.add(new Run());
            }
            (all.isEmpty() ? strays : all.get(all.size() - 1).rows).add(row);
        }
        all.forEach(this::measure);
        List<Run> runs = DocumentSections.choose(text, all, guesses, remarks);
        Set<Run> kept = new HashSet<>(runs);
        all.stream().filter(run -> !kept.contains(run)).forEach(run -> setAside.addAll(run.rows));
        boolean isTerminated = RuleTerminator.strip(runs, guesses, remarks);
        boolean linesAreAlternatives = !isTerminated && linesAreAlternatives(runs);
        for (Run run : runs) {
            drafts.add(draft(run.rule(), linesAreAlternatives));
            written.put(
                    run.head(),
                    run.rule().stream()
                            .map(row -> (row.head().isEmpty() && row.arrow().isPresent() ? "| " : "")
                                    + row.body().span().of(text))
                            .collect(Collectors.joining(" "))
                            .replace("`", "")
                            .replaceAll("\\\\\\[([^\\]]{0,40}(?:a-z|A-Z|0-9)[^\\]]{0,40})\\\\\\]", "[$1]")
                            .replace("]\\+", "]+")
                            .replace("]\\*", "]*")
                            .strip());
            strays.addAll(run.rest());
            if (!Arrows.isOwn(run.arrow().text())) {
                remarks.foreign();
            }
        }
        strays.sort(Comparator.comparingInt(row -> row.line().span().start()));
    }

    public List<Outline.Draft> drafts() {
        return drafts;
    }

    public List<RuleLine> strays() {
        return strays;
    }

    /** The rows that have the form of rules, but belong to another part of the document. */
    public List<RuleLine> setAside() {
        return setAside;
    }

    /** A rule's right side as it stands in the file. */
    public String written(Outline.Draft draft) {
        return written.getOrDefault(draft.head(), "");
    }

    private static boolean isHeading(List<RuleLine> rows, int at) {
        RuleLine row = rows.get(at);
        String name = row.head().orElseThrow().text();
        if (Arrows.STRONG.contains(row.arrow().orElseThrow().text())) {
            return false;
        }
        boolean standsOverRule = row.body().isEmpty()
                && at + 1 < rows.size()
                && rows.get(at + 1).head().isPresent();
        boolean listsCapitals = isList(row)
                && rows.stream().limit(1000).anyMatch(other -> other.head().isPresent() && !isList(other))
                && rows.stream()
                        .limit(1000)
                        .allMatch(other -> isList(other)
                                || other.head()
                                        .map(head -> GluedSymbols.isCapital(head.text()))
                                        .orElse(true));
        return ((standsOverRule && HEADING.matcher(name).matches())
                        || listsCapitals
                        || SYMBOL_LIST.matcher(name).matches())
                && rows.stream()
                        .limit(1000)
                        .noneMatch(other -> other.body().text().contains(name));
    }

    /** A word and a list of single characters, as a heading in any language has over rules for capitals. */
    private static boolean isList(RuleLine row) {
        return row.head().filter(head -> head.text().length() > 4).isPresent()
                && CHARACTERS.matcher(row.body().text()).matches();
    }

    /** A rule goes on while rows add alternatives or are indented. Prose between two of its alternatives is passed over. */
    private void measure(Run run) {
        List<RuleLine> rule = new ArrayList<>(List.of(run.rows.get(0)));
        List<RuleLine> others = new ArrayList<>();
        boolean joinsAll = guesses.says(NotationQuestion.STRAY, "join");
        boolean isOver = false;
        for (RuleLine row : run.rows.subList(1, run.rows.size())) {
            isOver |= SkippedLines.isRuling(row) || (others.size() > 1 && row.afterGap());
            boolean isInTable = !others.isEmpty() && row.endsWith("|");
            boolean belongs = row.head().isEmpty()
                    && (joinsAll
                            || (row.addsAlternative() && !isInTable && !isOver)
                            || (others.isEmpty() && continues(rule, row)));
            (belongs ? rule : others).add(row);
        }
        run.length = rule.size();
        run.rows.clear();
        run.rows.addAll(rule);
        run.rows.addAll(others);
    }

    private boolean continues(List<RuleLine> rule, RuleLine row) {
        if (row.isLabelled() || SkippedLines.holdsArrow(row) || SkippedLines.isRuling(row) || row.addsAlternative()) {
            return false;
        }
        if (row.afterGap()
                && row.body().text().startsWith("|")
                && row.endsWith("|")
                && row.body().text().length() > 2) {
            // The head of a Markdown table.
            return false;
        }
        RuleLine before = rule.get(rule.size() - 1);
        String line = row.body().masked();
        boolean hasSymbols = SkippedLines.hasSymbols(row, heads);
        if (!row.afterGap() && (before.endsWith("|") || (before.body().isEmpty() && hasSymbols))) {
            return true;
        }
        if (!row.afterGap()
                && !guesses.isLesson()
                && hasSymbols
                && opensWithGroup(line)
                && before.body().masked().indexOf(SourceLine.HIDDEN) >= 0) {
            return true;
        }
        boolean isProse = !guesses.isLesson() && !line.contains("|") && ProseDetector.areProse(line, heads::contains);
        if (row.indent() > rule.get(0).indent()) {
            if (row.afterGap() && !hasSymbols && !before.body().isEmpty() && line.contains("  ")) {
                // Captions that stand over the symbols of the next rule.
                return false;
            }
            return before.body().isEmpty() || !(isProse || (row.afterGap() && !hasSymbols && line.length() > 20));
        }
        boolean isWrapped = guesses.says(NotationQuestion.STRAY, "wrapped") && !row.afterGap() && !isProse;
        if (isWrapped) {
            remarks.weigh(Penalty.UNUSED_LINE, hasSymbols ? 0 : 2);
            guesses.state(
                    NotationQuestion.STRAY,
                    row.line().span(),
                    "A line with no arrow is read as continuing the line above.",
                    "skip",
                    "Skip such lines");
        }
        return isWrapped;
    }

    /** No prose starts with a bracket and a literal. */
    private static boolean opensWithGroup(String line) {
        return line.length() > 2
                && Dialect.OPENERS.indexOf(line.charAt(0)) >= 0
                && line.substring(1).stripLeading().matches("(?s)['\"].*");
    }

    /** As in the C standard: the left side stands alone, each indented line is an alternative, and there is no bar at all. */
    private boolean linesAreAlternatives(List<Run> runs) {
        List<Run> tall = runs.stream()
                .filter(run -> run.rows.stream().limit(run.length).skip(1).anyMatch(row -> !row.addsAlternative()))
                .toList();
        if (tall.isEmpty()) {
            return false;
        }
        boolean hasBars = runs.stream()
                .flatMap(run -> run.rows.stream().limit(run.length))
                .anyMatch(row -> row.addsAlternative() || row.body().masked().contains(" | "));
        boolean areAlternatives = guesses.holds(
                NotationQuestion.INDENTED,
                () -> (!hasBars
                                && tall.stream()
                                        .allMatch(run -> run.rows.get(0).body().isEmpty())
                                && tall.stream().anyMatch(run -> run.length > 2))
                        || (!guesses.isLesson() && listOneSymbolALine(tall)));
        Span first = tall.get(0).rows.get(1).line().span();
        if (!hasBars && !areAlternatives && !guesses.isLesson()) {
            // Rules with no choice at all make a language of one sentence.
            guesses.rival(NotationQuestion.INDENTED, "alternatives");
            remarks.weigh(Penalty.STRAIN, runs.size() == heads.size() && tall.size() > 1 ? tall.size() : 0);
        }
        if (areAlternatives) {
            guesses.state(
                    NotationQuestion.INDENTED,
                    first,
                    "Each indented line is read as an alternative.",
                    "continues",
                    "They continue one alternative");
        } else if (!hasBars
                && tall.stream()
                        .anyMatch(
                                run -> run.length > 2 || !run.rows.get(0).body().isEmpty())) {
            guesses.mention(
                    NotationQuestion.INDENTED,
                    first,
                    "An indented line is read as continuing the line above.",
                    "alternatives",
                    "Each is an alternative");
        }
        return areAlternatives;
    }

    /** Nobody wraps rule after rule at its first symbol. */
    private static boolean listOneSymbolALine(List<Run> tall) {
        long lists = tall.stream()
                .filter(run ->
                        run.rule().stream().noneMatch(row -> row.body().masked().contains("|")))
                .filter(run -> run.rule().stream()
                        .limit(2)
                        .allMatch(row -> row.body().masked().matches("\\S+")))
                .count();
        return lists > 2 && lists * 3 > tall.size() * 2L;
    }

    private Outline.Draft draft(List<RuleLine> rows, boolean linesAreAlternatives) {
        List<Word> body = new ArrayList<>();
        for (RuleLine row : rows) {
            if (row.head().isEmpty() && row.arrow().isPresent()) {
                body.add(row.arrow().get());
            } else if (linesAreAlternatives && !body.isEmpty() && !row.addsAlternative()) {
                body.add(new Word(Word.Kind.BAR, "", Span.at(row.body().span().start()), false));
            }
            body.addAll(WordScanner.inRule(row.body(), remarks));
        }
        return new Outline.Draft(
                rows.get(0).head().orElseThrow(), rows.get(0).arrow().orElseThrow(), body);
    }
}
