package descent.notation.loose.layout;

import descent.notation.loose.clues.Arrows;
import descent.notation.loose.clues.Guesses;
import descent.notation.loose.clues.ProseDetector;
import descent.notation.loose.clues.QuotedSigns;
import descent.notation.loose.clues.RuleLine;
import descent.notation.loose.tokens.MixedPatternReader;
import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.SourceLine;
import descent.notation.outline.Word;
import descent.notation.remarks.NotationQuestion;
import descent.notation.remarks.Penalty;
import descent.notation.remarks.Remarks;
import descent.source.LineIndex;
import descent.source.Span;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the sign that ends every rule, if there is one. */
public final class RuleTerminator {
    private RuleTerminator() {}

    /** Takes the sign off each rule, which may take in more rows to reach it. Says whether there is such a sign. */
    static boolean strip(List<RuleBoundaries.Run> runs, Guesses guesses, Remarks remarks) {
        Optional<String> found = guesses.answer(NotationQuestion.TERMINATOR)
                .or(() -> Stream.of(";", ".", "*", "#")
                        .filter(sign -> !runs.isEmpty() && runs.stream().allMatch(run -> end(run, sign) > 0))
                        .filter(sign -> isLikely(sign, runs, guesses))
                        .findFirst());
        if (!remarks.isSettled(NotationQuestion.TERMINATOR) && !guesses.isLesson()) {
            Stream.of(";", ".")
                    .forEach(sign -> weigh(sign, found.filter(sign::equals).isPresent(), runs, guesses, remarks));
        }
        found.filter(sign -> !sign.equals("none")).ifPresent(sign -> {
            runs.stream()
                    .filter(run -> end(run, sign) > 0)
                    .findFirst()
                    .ifPresent(run -> guesses.state(
                            NotationQuestion.TERMINATOR,
                            place(run.rows.get(end(run, sign) - 1)),
                            sign + " is read as the end of a rule.",
                            "none",
                            "Read " + sign + " as a terminal"));
            for (RuleBoundaries.Run run : runs) {
                if (end(run, sign) > 0) {
                    run.length = end(run, sign);
                    run.rows.set(run.length - 1, run.last().withoutLast(1));
                }
            }
        });
        return found.filter(sign -> !sign.equals("none")).isPresent();
    }

    /**
     * Where some rules lack the sign, each of them counts against it, and so does each bare use inside a rule. Each rule
     * that has it counts for it: more so where terminals are quoted, since the sign is not.
     */
    private static void weigh(
            String sign, boolean isTaken, List<RuleBoundaries.Run> all, Guesses guesses, Remarks remarks) {
        if (all.stream().allMatch(run -> end(run, sign) > 0) || all.stream().noneMatch(run -> end(run, sign) > 0)) {
            return;
        }
        // A table of tokens beside the rules has a notation of its own.
        List<RuleBoundaries.Run> runs = all.stream()
                .filter(run -> end(run, sign) > 0
                        || !(MixedPatternReader.in(run.last().body().text()).isPresent()
                                || ProseDetector.describe(run.last().body().masked(), any -> false)))
                .toList();
        int ending = (int) runs.stream().filter(run -> end(run, sign) > 0).count();
        if (ending * 2 < runs.size()) {
            return;
        }
        List<String> bodies = runs.stream()
                .flatMap(run -> run.rule().stream())
                .map(row -> row.body().masked())
                .toList();
        boolean quotes = bodies.stream().anyMatch(body -> body.indexOf(SourceLine.HIDDEN) >= 0);
        boolean isOwn = Arrows.isOwn(runs.get(0).arrow().text());
        if (isTaken) {
            long inner = bodies.stream()
                    .filter(body -> body.replace("..", "")
                                    .lastIndexOf(sign, body.replace("..", "").length() - 2)
                            >= 0)
                    .count();
            remarks.weigh(Penalty.STRAIN, 3 * (runs.size() - ending) + 3 * (int) inner);
        } else if (!isOwn || runs.size() > 3) {
            guesses.rival(NotationQuestion.TERMINATOR, sign);
            remarks.weigh(Penalty.STRAIN, (quotes ? 4 : 1) * ending);
        }
    }

    /** A {@code ;} on a line of its own ends a rule in yacc's style, whatever it is in the other rules. */
    public static void dropFromOwnLines(List<Outline.Draft> drafts, LineIndex lines, Guesses guesses) {
        if (guesses.isLesson() || guesses.says(NotationQuestion.TERMINATOR, "none")) {
            return;
        }
        for (Outline.Draft draft : drafts) {
            List<Word> body = draft.body();
            int last = body.size() - 1;
            if (last > 0
                    && draft.arrow().text().equals(":")
                    && body.get(last).isSign(";")
                    && lines.position(body.get(last).span().start()).line()
                            > lines.position(body.get(last - 1).span().start()).line()) {
                guesses.state(
                        NotationQuestion.TERMINATOR,
                        body.remove(last).span(),
                        "; is read as the end of a rule.",
                        "none",
                        "Read ; as a terminal");
            }
        }
    }

    /** In a file that quotes every sign, a bare one that stands only at the ends of a few rules ends them. */
    public static void dropStrays(List<Outline.Draft> drafts, Guesses guesses) {
        Set<String> quoted = QuotedSigns.signs(drafts);
        if (quoted.size() < 3 || guesses.isLesson() || guesses.says(NotationQuestion.TERMINATOR, "none")) {
            return;
        }
        for (String sign : List.of(";", ".")) {
            List<List<Word>> ended = drafts.stream()
                    .map(Outline.Draft::body)
                    .filter(body -> body.size() > 1
                            && body.get(body.size() - 1).isSign(sign)
                            && !Dialect.standsAlone(body, body.size() - 1))
                    .toList();
            // Where alternatives end with the quoted sign, a bare one may as well have lost its quotes.
            boolean endsStatements = drafts.stream()
                    .flatMap(draft -> Dialect.alternatives(draft.body()).stream())
                    .filter(words -> words.size() > 1)
                    .map(words -> words.get(words.size() - 1))
                    .anyMatch(word -> word.is(Word.Kind.QUOTED) && word.text().equals(sign));
            boolean isHabit = ended.size() > 1 && QuotedSigns.quotesAllBut(";.,", drafts);
            if ((isHabit || (quoted.contains(sign) && !endsStatements))
                    && ended.size()
                            == Outline.words(drafts)
                                    .filter(word -> word.isSign(sign))
                                    .count()) {
                ended.forEach(body -> guesses.state(
                        NotationQuestion.TERMINATOR,
                        body.remove(body.size() - 1).span(),
                        sign + " is read as the end of a rule.",
                        "none",
                        "Read " + sign + " as a terminal"));
            }
        }
    }

    /** How many rows the rule has if it ends with that sign; 0 if it does not. */
    private static int end(RuleBoundaries.Run run, String sign) {
        for (int length = run.length; length <= run.rows.size(); length++) {
            RuleLine row = run.rows.get(length - 1);
            if (length > run.length && (row.afterGap() || row.head().isPresent() || SkippedLines.isRuling(row))) {
                return 0;
            }
            if (row.endsWith(sign)) {
                return length;
            }
        }
        return 0;
    }

    /** With one or two rules the sign may be there by chance, as in {@code S -> print id ;}. */
    private static boolean isLikely(String sign, List<RuleBoundaries.Run> runs, Guesses guesses) {
        List<String> bodies = runs.stream()
                .map(run -> run.rows.subList(0, end(run, sign)).stream()
                        .map(row -> row.body().masked())
                        .collect(Collectors.joining(" ")))
                .map(body -> body.substring(0, body.length() - 1))
                .toList();
        boolean quotes = bodies.stream().anyMatch(body -> body.contains("\"") || body.contains(" '"));
        boolean touches =
                bodies.stream().anyMatch(body -> !body.isEmpty() && !body.endsWith(" ") && !body.endsWith("|"));
        if (sign.equals("*") && (touches || quotes)) {
            return false;
        }
        RuleLine first = runs.get(0).rows.get(0);
        boolean endsInBar =
                bodies.stream().anyMatch(body -> body.stripTrailing().endsWith("|"));
        boolean isPlain = Arrows.isOwn(first.arrow().orElseThrow().text()) && !quotes;
        boolean isLikely = runs.size() > 2
                || !isPlain
                || (bodies.stream().noneMatch(body -> body.contains(sign))
                        && (runs.size() == 2
                                || touches
                                || (endsInBar
                                        && sign.equals(".")
                                        && !bodies.get(0).contains("ε"))));
        if (!isLikely && !endsInBar) {
            guesses.mention(
                    NotationQuestion.TERMINATOR,
                    place(runs.get(0).rows.get(end(runs.get(0), sign) - 1)),
                    sign + " is read as a terminal.",
                    sign,
                    "It ends the rule");
        }
        return isLikely;
    }

    private static Span place(RuleLine row) {
        return row.body().from(row.body().text().length() - 1).span();
    }
}
