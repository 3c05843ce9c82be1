package descent.notation;

import descent.source.Diagnostic;
import descent.source.Fix;
import descent.source.Lines;
import descent.source.Prose;
import descent.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reports the lines that belong to no rule. Most are titles and lists; one that may be a broken rule gets a warning. */
final class Strays {
    private static final Pattern ARROW = Pattern.compile(Arrows.either(Arrows.STRONG));
    private static final Pattern RULING = Pattern.compile("(```|~~~)\\w*+|[-=_]{4,}+");
    private static final Pattern NAME_AND_SIGN =
            Pattern.compile("(" + Arrows.NAME + ")\\s*+([^\\p{L}\\p{N}\\s\"'(){}\\[\\],|]{1,3})");
    private static final int MOST_WARNINGS = 20;

    private Strays() {}

    static boolean holdsArrow(Row row) {
        return ARROW.matcher(row.line().masked()).find();
    }

    /** A code fence or an underline. */
    static boolean isRuling(Row row) {
        return RULING.matcher(row.line().text()).matches();
    }

    static void report(String text, List<Row> strays, List<Outline.Draft> drafts, Guesses guesses, Remarks remarks) {
        Set<String> heads = Outline.heads(drafts);
        Set<String> used =
                Outline.words(drafts).filter(Word::isBare).map(Word::text).collect(Collectors.toSet());
        Optional<String> answer = guesses.answer(Question.STRAY);
        List<Row> skipped = new ArrayList<>();
        int warnings = 0;
        for (Row row : strays) {
            Optional<Diagnostic> fault = fault(row, drafts.isEmpty());
            if (fault.isEmpty() && guesses.says(Question.STRAY, "error")) {
                fault = Optional.of(noArrow(row));
            }
            if (fault.isPresent() && !guesses.says(Question.STRAY, "skip")) {
                remarks.add(fault.get());
                continue;
            }
            remarks.comment(
                    row.line().span(),
                    isRuling(row)
                            ? Span.at(row.line().span().start())
                            : row.line().span());
            Optional<Diagnostic> doubt = answer.isPresent() || drafts.isEmpty() || warnings >= MOST_WARNINGS
                    ? Optional.empty()
                    : doubt(row, drafts.get(0), heads, used);
            if (doubt.isPresent()) {
                warnings++;
                remarks.add(doubt.get());
            } else {
                skipped.add(row);
            }
        }
        if (drafts.isEmpty() && !strays.isEmpty() && !remarks.hasErrors()) {
            remarks.add(noRule(strays));
        } else if (!drafts.isEmpty() && !skipped.isEmpty()) {
            state(text, skipped, drafts, guesses);
        }
    }

    private static Optional<Diagnostic> fault(Row row, boolean isAlone) {
        if (row.addsAlternative() && !row.endsWith("|")) {
            return Optional.of(Diagnostic.error(
                    row.line().span(0, 1), "This alternative has no rule above it. Start with a name and an arrow."));
        }
        Matcher arrow = ARROW.matcher(row.line().masked());
        if (!arrow.find() || arrow.start() == 0) {
            return Optional.empty();
        }
        Passage left = row.line().slice(0, arrow.start()).trim();
        boolean isProse = left.text().split(" ", 4).length > (isAlone ? 3 : 2)
                || "#%;-|".indexOf(left.text().charAt(0)) >= 0;
        return isProse
                ? Optional.empty()
                : Optional.of(Diagnostic.error(
                                left.span(), "The left side of a rule must be one name, with no quotes or spaces.")
                        .offering(commentOut(row)));
    }

    private static Optional<Diagnostic> doubt(Row row, Outline.Draft first, Set<String> heads, Set<String> used) {
        if (row.isLabelled() || row.head().isPresent() || row.endsWith("|")) {
            return Optional.empty();
        }
        Span line = row.line().span();
        List<Word> words = WordScanner.inRule(row.line(), new Remarks());
        boolean isList = words.stream()
                .allMatch(word -> !word.isBare()
                        ? !word.is(Word.Kind.BAR)
                        : word.isSign(",#") || used.contains(word.text()) || heads.contains(word.text()));
        Matcher opening = NAME_AND_SIGN.matcher(row.line().masked());
        if (!isList && opening.lookingAt() && used.contains(opening.group(1)) && !heads.contains(opening.group(1))) {
            String arrow = first.arrow().text();
            return Optional.of(Diagnostic.warning(
                            line,
                            "This line is skipped, since its arrow is not " + arrow + ". So " + opening.group(1)
                                    + " is read as a terminal.")
                    .offering(
                            Fix.replacing("Make it a rule", row.line().span(opening.start(2), opening.end(2)), arrow),
                            commentOut(row)));
        }
        boolean followsRule = line.start() > first.head().span().start() && !row.afterGap();
        boolean looksLikeBody = words.stream().anyMatch(word -> word.is(Word.Kind.BAR))
                || (words.size() > 1
                        && words.stream().anyMatch(word -> heads.contains(word.text()))
                        && followsRule
                        && isList
                        && !words.stream().allMatch(word -> heads.contains(word.text()) || word.isSign(",#")));
        return holdsArrow(row) || (followsRule && looksLikeBody)
                ? Optional.of(Diagnostic.warning(
                                line, "This line is skipped: it does not start with one name and an arrow.")
                        .offering(
                                holdsArrow(row)
                                        ? new Fix[] {commentOut(row)}
                                        : new Fix[] {
                                            Fix.replacing("Join it to the rule above", Span.at(line.start()), "    "),
                                            commentOut(row)
                                        }))
                : Optional.empty();
    }

    private static void state(String text, List<Row> skipped, List<Outline.Draft> drafts, Guesses guesses) {
        Lines lines = new Lines(text);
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
                Question.STRAY,
                skipped.get(0).line().span(),
                skipped.size() == 1
                        ? "1 line skipped, since it is no rule."
                        : Prose.count(skipped.size(), "line") + " skipped, since they are no rules: "
                                + Prose.list(numbers, "and") + ".",
                couldJoin ? "join" : "error",
                couldJoin ? "Join to the rule above" : "Skip nothing");
    }

    /** Where most lines have the same sign after their first name, that may be the author's arrow. */
    private static Diagnostic noRule(List<Row> rows) {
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
                        .offering(Guesses.override(Question.ARROW, sign, "The arrow is " + sign)))
                .orElse(none);
    }

    private static Diagnostic noArrow(Row row) {
        return Diagnostic.error(
                        row.line().span(),
                        "This line has no arrow. Write a rule as A -> b c, or start a comment with //.")
                .offering(commentOut(row));
    }

    private static Fix commentOut(Row row) {
        return Fix.replacing("Make it a comment", Span.at(row.line().span().start()), "// ");
    }
}
