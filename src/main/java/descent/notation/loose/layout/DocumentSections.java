package descent.notation.loose.layout;

import descent.grammar.Grammar;
import descent.notation.loose.clues.Arrows;
import descent.notation.loose.clues.GluedSymbols;
import descent.notation.loose.clues.Guesses;
import descent.notation.loose.clues.ProseDetector;
import descent.notation.loose.clues.RuleLine;
import descent.notation.loose.clues.RuleReferences;
import descent.notation.outline.SourceLine;
import descent.notation.remarks.Doubt;
import descent.notation.remarks.NotationQuestion;
import descent.notation.remarks.Penalty;
import descent.notation.remarks.Remarks;
import descent.source.QuickFix;
import descent.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Picks the grammar out of a document. Around it may stand another version, listings of FIRST and FOLLOW, derivations and
 * code, all of which have names and arrows too.
 */
final class DocumentSections {
    private static final Pattern NAME = Pattern.compile(Arrows.NAME);
    private static final Pattern HEADING = Pattern.compile("(?m)^ {0,3}#{1,6} ?\\p{L}");
    private static final Pattern SET =
            Pattern.compile("[{\\[] ?\\S{1,40}(?: ?, ?\\S{1,40}){0,80} ?[}\\]]|\\S{1,40}(?:, ?\\S{1,40}){1,80}");
    private static final Pattern SETS_TITLE =
            Pattern.compile("(?iu)\\b(first|follow|predict|primeiros?|primeros?|siguientes?|seguintes?)s?\\b");
    private static final Pattern REMARK = Pattern.compile(
            "(?iu)not[ea]s?|obs|autho?r(s|es)?|name|date|course|title|usage|e(xa|xe|je)mpl[eo]s?|(in|out)put|https?");
    private static final int MOST_VERSIONS = 6;

    /** What parts a rule from the one before. */
    private enum Gap {
        NONE,
        BLANK,
        TEXT
    }

    /** A rule as far as it is known before its words are read. */
    private record Entry(
            RuleBoundaries.Run run, String head, String arrow, String body, Set<String> names, Gap gap, String above) {
        String shape() {
            return head + body.replaceAll("\\s+", "");
        }
    }

    private final Guesses guesses;
    private final Remarks remarks;
    private final Set<String> heads;
    private final List<Entry> entries = new ArrayList<>();

    private DocumentSections(String text, List<RuleBoundaries.Run> runs, Guesses guesses, Remarks remarks) {
        this.guesses = guesses;
        this.remarks = remarks;
        heads = runs.stream().map(run -> run.head().text()).collect(Collectors.toSet());
        boolean areCapitals = heads.stream().filter(GluedSymbols::isCapital).count() * 2 > heads.size();
        GluedSymbols compact = new GluedSymbols(heads, heads);
        for (int i = 0; i < runs.size(); i++) {
            RuleBoundaries.Run run = runs.get(i);
            String body = run.rule().stream().map(row -> row.body().masked()).collect(Collectors.joining(" "));
            Set<String> names = new HashSet<>();
            NAME.matcher(body).results().map(MatchResult::group).forEach(name -> {
                names.add(name);
                if (areCapitals && !ProseDetector.isWord(name)) {
                    names.addAll(compact.pieces(name));
                }
            });
            int start = run.rows.get(0).line().span().start();
            int end = i == 0
                    ? 0
                    : Math.min(start, runs.get(i - 1).last().line().span().end());
            String above = text.substring(end, start);
            Gap gap = i == 0
                            || runs.get(i - 1).rest().stream().anyMatch(row -> row.afterGap() || isText(row))
                            || HEADING.matcher(above).find()
                    ? Gap.TEXT
                    : above.lines().limit(3).count() > 1 && above.indexOf('\n') != above.lastIndexOf('\n')
                            ? Gap.BLANK
                            : Gap.NONE;
            entries.add(new Entry(run, run.head().text(), run.arrow().text(), body, names, gap, above));
        }
    }

    /** The runs that make up the grammar. */
    static List<RuleBoundaries.Run> choose(
            String text, List<RuleBoundaries.Run> runs, Guesses guesses, Remarks remarks) {
        boolean isSettled = remarks.isSettled(NotationQuestion.GRAMMAR);
        boolean isLesson = guesses.isLesson() && !isSettled;
        if (runs.size() < 2
                || runs.size() > Grammar.MOST_PRODUCTIONS
                || (isSettled && guesses.says(NotationQuestion.GRAMMAR, "all"))
                || ((isLesson || (!isSettled && isOneBlock(text, runs)))
                        && runs.stream().allMatch(run -> run.rest().isEmpty()))) {
            return runs;
        }
        DocumentSections sections = new DocumentSections(text, runs, guesses, remarks);
        List<List<Entry>> versions = sections.versions(sections.withoutListings());
        if (isLesson && versions.size() > 1) {
            sections.together(versions);
        }
        return isLesson || versions.isEmpty()
                ? runs
                : sections.choose(versions).stream().map(Entry::run).toList();
    }

    /** With no heading, true arrows and no left side twice, there is nothing to choose among. */
    private static boolean isOneBlock(String text, List<RuleBoundaries.Run> runs) {
        Set<String> heads = new HashSet<>();
        return !text.contains("#")
                && runs.stream()
                        .allMatch(run -> Arrows.isOwn(run.arrow().text())
                                && heads.add(run.head().text()));
    }

    /** Not the end of a rule, or a part of one that has lost its indent. */
    private boolean isText(RuleLine row) {
        return SkippedLines.isRuling(row)
                || (row.line().text().codePoints().anyMatch(Character::isLetter)
                        && (ProseDetector.areProse(row.line().masked(), heads::contains)
                                || NAME.matcher(row.line().masked())
                                        .results()
                                        .map(MatchResult::group)
                                        .noneMatch(heads::contains)));
    }

    /** Drops blocks that say something about rules already given: their sets, or a derivation. */
    private List<Entry> withoutListings() {
        List<Entry> kept = new ArrayList<>();
        Set<String> defined = new HashSet<>();
        for (List<Entry> block : split(entries, entry -> entry.gap() != Gap.NONE)) {
            boolean isUnderTitle = SETS_TITLE.matcher(block.get(0).above()).find();
            boolean isListing = block.stream().allMatch(entry -> defined.contains(entry.head()))
                    && (block.get(0).gap() == Gap.TEXT || block.size() > 2)
                    && block.stream().allMatch(entry -> isSet(entry, isUnderTitle, block) || isDerivation(entry));
            if (!isListing) {
                kept.addAll(block);
                block.forEach(entry -> defined.add(entry.head()));
            }
        }
        return kept;
    }

    private boolean isSet(Entry entry, boolean isUnderTitle, List<Entry> block) {
        return entry.names().stream().noneMatch(heads::contains)
                && (isUnderTitle
                        || SET.matcher(entry.body()).matches()
                        || SET.matcher(block.get(0).body()).matches());
    }

    private static boolean isDerivation(Entry entry) {
        return entry.body().contains(entry.arrow())
                || entry.body().contains("=>")
                || entry.body().contains("⇒");
    }

    /** Each grammar in the document, without the stray "rules" that stand near it. */
    private List<List<Entry>> versions(List<Entry> rules) {
        List<List<Entry>> versions = new ArrayList<>();
        List<Entry> version = new ArrayList<>();
        Set<String> defined = new HashSet<>();
        for (int i = 0; i < rules.size(); i++) {
            if (defined.contains(rules.get(i).head()) && startsAgain(rules, i, version, defined)) {
                versions.addAll(connectedParts(version));
                version = new ArrayList<>();
                defined.clear();
            }
            version.add(rules.get(i));
            defined.add(rules.get(i).head());
        }
        versions.addAll(connectedParts(version));
        return versions;
    }

    /** After other text, one rule that comes again may open a new version. After an empty line it takes several. */
    private static boolean startsAgain(List<Entry> rules, int at, List<Entry> version, Set<String> defined) {
        Entry entry = rules.get(at);
        boolean isStart = entry.head().equals(version.get(0).head());
        if (entry.gap() != Gap.BLANK || !isStart) {
            return entry.gap() == Gap.TEXT
                    && (isStart || !entry.head().equals(rules.get(at - 1).head()));
        }
        long again = rules.subList(at, Math.min(rules.size(), at + 300)).stream()
                .map(Entry::head)
                .distinct()
                .filter(defined::contains)
                .count();
        return again >= 3 && again * 2 > defined.size();
    }

    /** Blocks belong together if one names a rule of the other. Of the rest, only what holds together is a grammar. */
    private List<List<Entry>> connectedParts(List<Entry> version) {
        RuleReferences references = new RuleReferences();
        version.forEach(entry -> references.add(entry.head(), entry.names()));
        List<Entry> rules = version.stream()
                .filter(entry -> references.isUsed(entry.head()) || !isRemark(entry))
                .toList();
        List<List<Entry>> blocks = split(rules, entry -> entry.gap() == Gap.TEXT);
        RuleReferences links = new RuleReferences();
        for (List<Entry> block : blocks) {
            for (Entry entry : block) {
                Stream.concat(
                                entry.names().stream().filter(heads::contains),
                                Stream.of(block.get(0).head()))
                        .forEach(name -> {
                            links.add(entry.head(), List.of(name));
                            links.add(name, List.of(entry.head()));
                        });
            }
        }
        Map<String, List<Entry>> partOf = new HashMap<>();
        List<List<Entry>> parts = new ArrayList<>();
        for (Entry entry : rules) {
            if (!partOf.containsKey(entry.head())) {
                List<Entry> part = new ArrayList<>();
                parts.add(part);
                links.reach(entry.head()).forEach(name -> partOf.put(name, part));
            }
            Objects.requireNonNull(partOf.get(entry.head())).add(entry);
        }
        Optional<List<Entry>> main = parts.stream()
                .max(Comparator.comparing(DocumentSections::hasChoices).thenComparingLong(DocumentSections::links));
        if (main.isEmpty()) {
            return List.of();
        }
        // Under a heading of its own, a rule that nothing uses is still a rule, if it is written like the others.
        Entry model = main.get().get(0);
        Set<Entry> joined = new HashSet<>(main.get());
        List<List<Entry>> grammars = new ArrayList<>();
        for (List<Entry> part : parts) {
            Entry first = part.get(0);
            if (first.equals(model)) {
                continue;
            }
            if (links(part) >= 2 && (first.arrow().equals(model.arrow()) || hasChoices(part))) {
                grammars.add(part);
            } else if (first.arrow().equals(model.arrow())
                    && first.head().startsWith("<") == model.head().startsWith("<")
                    && (model.head().startsWith("<")
                            || first.above().lines().allMatch(line -> line.isBlank() || line.startsWith("#")))
                    && first.run().head().span().start()
                            > model.run().head().span().start()) {
                joined.addAll(part);
            }
        }
        grammars.add(rules.stream().filter(joined::contains).toList());
        grammars.sort(Comparator.comparingInt(
                grammar -> grammar.get(0).run().head().span().start()));
        return grammars;
    }

    /** As in "Note: the parser reads one line", where the colon is the file's arrow. */
    private boolean isRemark(Entry entry) {
        String body = entry.body();
        if (Arrows.isOwn(entry.arrow()) || body.contains("|") || body.indexOf(SourceLine.HIDDEN) >= 0) {
            return false;
        }
        boolean usesRule = entry.names().stream().anyMatch(heads::contains);
        boolean isTitle = !Arrows.STRONG.contains(entry.arrow())
                && (body.isEmpty() || (!usesRule && REMARK.matcher(entry.head()).matches()));
        return isTitle || ProseDetector.isSentence(body) || ProseDetector.areProse(body, heads::contains);
    }

    /** Code and glossaries have neither bars nor true arrows. */
    private static boolean hasChoices(List<Entry> rules) {
        return links(rules) > 0
                && rules.stream()
                        .anyMatch(entry ->
                                entry.body().replace("||", "").contains("|") || Arrows.STRONG.contains(entry.arrow()));
    }

    /** How many of the rules use one of them. */
    private static long links(List<Entry> rules) {
        Set<String> own = headsOf(rules);
        return rules.stream()
                .filter(entry -> entry.names().stream().anyMatch(own::contains))
                .count();
    }

    private List<Entry> choose(List<List<Entry>> all) {
        Set<String> seen = new HashSet<>();
        List<List<Entry>> versions = all.stream()
                .filter(version -> all.size() == 1 || version.stream().anyMatch(entry -> !isDescription(entry)))
                .filter(version ->
                        seen.addAll(version.stream().map(Entry::shape).toList()))
                .toList();
        if (versions.size() < 2) {
            return (versions.isEmpty() ? all : versions).get(0);
        }
        List<String> numbers = IntStream.rangeClosed(1, versions.size())
                .mapToObj(String::valueOf)
                .toList();
        List<String> largest = numbers.stream()
                .sorted(Comparator.comparingInt(
                        number -> -versions.get(Integer.parseInt(number) - 1).size()))
                .limit(MOST_VERSIONS)
                .toList();
        Stream.concat(largest.stream(), Stream.of("all"))
                .forEach(answer -> guesses.rival(NotationQuestion.GRAMMAR, answer));
        if (guesses.says(NotationQuestion.GRAMMAR, "all")) {
            return together(versions);
        }
        int chosen = numbers.indexOf(guesses.answer(NotationQuestion.GRAMMAR).orElse("1"));
        if (chosen < 0 && remarks.isSettled(NotationQuestion.GRAMMAR)) {
            remarks.error(Span.at(0), "Write %grammar with all, or with a number from 1 to " + versions.size() + ".");
        }
        chosen = Math.max(0, chosen);
        weigh(versions, chosen);
        return versions.get(chosen);
    }

    private boolean isDescription(Entry entry) {
        return ProseDetector.areProse(entry.body(), any -> false)
                && !entry.body().contains("|");
    }

    /** A document may explain one grammar piece by piece. A start symbol or an alternative that comes twice speaks against that. */
    private List<Entry> together(List<List<Entry>> versions) {
        List<Entry> rules = versions.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(
                        entry -> entry.run().head().span().start()))
                .toList();
        Set<String> defined = new HashSet<>();
        int again = 0;
        for (List<Entry> version : versions) {
            again += (int)
                    headsOf(version).stream().filter(head -> !defined.add(head)).count();
        }
        remarks.weigh(Penalty.LOST_RULE, again);
        Entry second = versions.get(1).get(0);
        remarks.foreign();
        remarks.doubt(new Doubt(
                Doubt.Kind.TWO_GRAMMARS,
                second.run().head().span(),
                "A second grammar may start here. Its rules are read as part of the first.",
                "Say which to read with %grammar.",
                Guesses.override(NotationQuestion.GRAMMAR, "all", "It is all one grammar"),
                Guesses.override(NotationQuestion.GRAMMAR, "1", "Read only the first"),
                Guesses.override(NotationQuestion.GRAMMAR, "2", "Read only the second")));
        return rules;
    }

    private void weigh(List<List<Entry>> versions, int chosen) {
        List<Entry> read = versions.get(chosen);
        Set<String> elsewhere = headsOf(versions.stream().flatMap(List::stream).toList());
        elsewhere.removeAll(headsOf(read));
        remarks.weigh(Penalty.UNUSED_LINE, elsewhere.size());
        remarks.weigh(Penalty.LOST_RULE, (int) read.stream()
                .flatMap(entry -> entry.names().stream())
                .distinct()
                .filter(elsewhere::contains)
                .count());
        if (remarks.isSettled(NotationQuestion.GRAMMAR)) {
            return;
        }
        Set<String> shapes = read.stream().map(Entry::shape).collect(Collectors.toSet());
        List<Integer> others = IntStream.range(0, versions.size())
                .filter(i -> !versions.get(i).stream().map(Entry::shape).allMatch(shapes::contains))
                .boxed()
                .limit(3)
                .toList();
        if (others.isEmpty()) {
            return;
        }
        List<QuickFix> fixes = new ArrayList<>();
        fixes.add(Guesses.override(
                NotationQuestion.GRAMMAR, String.valueOf(chosen + 1), "Keep to grammar " + (chosen + 1)));
        others.forEach(i -> fixes.add(
                Guesses.override(NotationQuestion.GRAMMAR, String.valueOf(i + 1), "Read grammar " + (i + 1))));
        fixes.add(Guesses.override(NotationQuestion.GRAMMAR, "all", "Read all as one"));
        remarks.doubt(new Doubt(
                Doubt.Kind.TWO_GRAMMARS,
                versions.get(1).get(0).run().head().span(),
                "A second grammar seems to start here. Only grammar " + (chosen + 1) + " of " + versions.size()
                        + " is read.",
                "Say which you mean with a line such as %grammar " + (others.get(0) + 1) + ".",
                fixes));
    }

    private static Set<String> headsOf(List<Entry> rules) {
        return rules.stream().map(Entry::head).collect(Collectors.toCollection(HashSet::new));
    }

    private static List<List<Entry>> split(List<Entry> rules, Predicate<Entry> opensBlock) {
        List<List<Entry>> blocks = new ArrayList<>();
        for (Entry entry : rules) {
            if (blocks.isEmpty() || opensBlock.test(entry)) {
                blocks.add(new ArrayList<>());
            }
            blocks.get(blocks.size() - 1).add(entry);
        }
        return blocks;
    }
}
