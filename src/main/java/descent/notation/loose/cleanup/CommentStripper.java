package descent.notation.loose.cleanup;

import descent.notation.loose.clues.Guesses;
import descent.notation.loose.clues.ProseDetector;
import descent.notation.outline.Quoting;
import descent.notation.outline.SourceLine;
import descent.notation.remarks.NotationQuestion;
import descent.notation.remarks.Remarks;
import descent.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the comments out of lines. {@code //} always opens one; the other kinds are guesses. */
public final class CommentStripper {
    /** A # has many roles. It opens a comment only before words, at the start of a line or after a rule's end. */
    private static final Pattern OPENER = Pattern.compile(
            "//|/\\*|(?=<)(?<=^\\s{0,40})<!--|\\(\\*(?=[\\s\\p{L}*]|$)|(?=#)(?<=^\\s{0,40}|[.;]\\s{1,80})#{1,6}(?=\\s{0,9}\\p{L}[^|]{2})");

    /** After a rule's symbols, a sign with words behind it. Whether it opens a comment depends on how those read. */
    private static final Pattern ASIDE = Pattern.compile(
            "(?<=[^\\s|=>→:]|[\\p{L}\\d']>)(\\s{1,80}+)(#|--|%|;|\\()\\s?((?:(?<=;\\s?)\\()?\\p{L}[^|\"\\uE000]{1,300})$");

    private static final Pattern DIVISION = Pattern.compile("(?=//)(?<=\\|\\s{0,9})//(?=\\s*+(?:\\||$))");

    private static final int LONGEST_WITH_ASIDE = 500;

    private static final Pattern RULE_PART = Pattern.compile("\\s{0,80}\\||.{1,100}?(?:->|→|[:=])");

    private final List<SourceLine> lines;
    private final Guesses guesses;
    private final Remarks remarks;
    private final Map<String, Integer> lastLineWith = new HashMap<>();
    private String closer = "";
    private boolean isStated;

    private CommentStripper(List<SourceLine> lines, Guesses guesses, Remarks remarks) {
        this.lines = lines;
        this.guesses = guesses;
        this.remarks = remarks;
        for (int i = 0; i < lines.size(); i++) {
            for (String sign : List.of("*/", "*)", "-->")) {
                if (lines.get(i).text().contains(sign)) {
                    lastLineWith.put(sign, i);
                }
            }
        }
    }

    /** A line that was only a comment is left out, so that it does not part the lines around it. */
    public static List<SourceLine> strip(List<SourceLine> lines, Guesses guesses, Remarks remarks) {
        CommentStripper comments = new CommentStripper(lines, guesses, remarks);
        List<SourceLine> kept = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            SourceLine line = comments.withoutAside(comments.strip(i));
            if (!line.trim().isEmpty() || lines.get(i).trim().isEmpty()) {
                kept.add(line);
            }
        }
        return kept;
    }

    private SourceLine strip(int number) {
        SourceLine rest = closer.isEmpty() ? withDivisionQuoted(lines.get(number)) : lines.get(number);
        SourceLine kept = rest.slice(0, 0);
        if (!closer.isEmpty()) {
            rest = close(rest, 0, 0);
        }
        // A line has a few comments at most; the bound keeps a hostile one from taking quadratic time.
        for (int count = 0; count < 20; count++) {
            Matcher opener = OPENER.matcher(rest.masked());
            boolean isFound = opener.find();
            while (isFound && !opens(opener, rest, number)) {
                isFound = opener.find();
            }
            if (!isFound) {
                break;
            }
            kept = kept.followedBy(rest.slice(0, opener.start()));
            closer = closerOf(opener.group());
            if (!opener.group().equals("//") && !isStated) {
                isStated = true;
                guesses.state(
                        NotationQuestion.COMMENTS,
                        rest.span(opener.start(), opener.end()),
                        opener.group() + " is read as the start of a comment.",
                        "off",
                        "Read it as a terminal");
            }
            rest = close(rest, opener.start(), opener.end());
        }
        return kept.isEmpty() ? rest : kept.followedBy(rest);
    }

    /** Between two bars, or after one with nothing behind it, {@code //} is an operator and no comment. */
    private SourceLine withDivisionQuoted(SourceLine line) {
        Matcher division = DIVISION.matcher(line.masked());
        if (!guesses.holds(NotationQuestion.COMMENTS, () -> !guesses.isLesson())
                || !division.find()
                || line.masked().indexOf("//") < division.start()) {
            return line;
        }
        guesses.state(
                NotationQuestion.COMMENTS,
                line.span(division.start(), division.end()),
                "This // is read as a terminal.",
                "off",
                "Read it as a comment");
        return line.replace(DIVISION, Quoting::of);
    }

    private SourceLine withoutAside(SourceLine line) {
        Matcher aside = ASIDE.matcher(line.masked());
        if (line.text().length() > LONGEST_WITH_ASIDE
                || !guesses.holds(NotationQuestion.COMMENTS, () -> !guesses.isLesson())
                || !RULE_PART.matcher(line.masked()).lookingAt()
                || !aside.find()
                || !isAside(aside)) {
            return line;
        }
        Span comment = line.span(aside.start(2), aside.end());
        remarks.comment(comment, line.span(aside.start(aside.group(2).equals("(") ? 2 : 3), aside.end()));
        guesses.state(
                NotationQuestion.COMMENTS,
                line.span(aside.start(2), aside.end(2)),
                aside.group(2) + " before words is read as the start of a comment.",
                "off",
                "Read it as a terminal");
        return line.slice(0, aside.group(2).equals(";") && aside.group(1).length() < 2 ? aside.end(2) : aside.start());
    }

    private static boolean isAside(Matcher aside) {
        boolean standsApart = aside.group(1).length() > 2 || aside.group(1).contains("\t");
        String words = aside.group(3).strip();
        int run = ProseDetector.longestRun(words, any -> false);
        boolean isProse = ProseDetector.areProse(words, any -> false);
        return switch (aside.group(2)) {
            case "#" -> isProse || run >= (aside.group(1).length() > 1 ? 1 : 2) || (standsApart && words.length() > 3);
            case "--" -> run >= (standsApart ? 1 : 2);
            case "(" ->
                words.indexOf(')') == words.length() - 1
                        && (isProse || (standsApart && (run > 1 || words.contains(":"))));
            default ->
                standsApart
                        ? run > 1 || words.matches("\\([^()]+\\)")
                        : isProse && aside.group(2).equals("%");
        };
    }

    private boolean opens(Matcher opener, SourceLine line, int number) {
        String needed = closerOf(opener.group());
        int last = lastLineWith.getOrDefault(needed, -1);
        return opener.group().equals("//")
                || (guesses.allows(NotationQuestion.COMMENTS)
                        && (needed.isEmpty()
                                || last > number
                                || (last == number && line.text().lastIndexOf(needed) >= opener.end())));
    }

    /** Gives what is left of the line after the comment that is open. */
    private SourceLine close(SourceLine line, int start, int inside) {
        int found = closer.isEmpty() ? -1 : line.text().indexOf(closer, inside);
        int end = found < 0 ? line.text().length() : found + closer.length();
        remarks.comment(line.span(start, end), line.span(inside, found < 0 ? end : found));
        closer = found < 0 ? closer : "";
        return line.from(end);
    }

    private static String closerOf(String opener) {
        return switch (opener) {
            case "/*" -> "*/";
            case "(*" -> "*)";
            case "<!--" -> "-->";
            default -> "";
        };
    }
}
