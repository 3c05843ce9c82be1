package descent.fit.search;

import descent.fit.words.SampleText;
import descent.fit.words.TokenMeaning;
import descent.grammar.Terminal;
import descent.lexer.Lexer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the comment that a stop lies in. A sign opens one only where there is evidence that what follows is no code. */
public final class CommentChanges {
    /** Pairs that mean nothing else. */
    private static final List<String> BLOCKS = List.of(
            "/* */",
            "(* *)",
            "{- -}",
            "{* *}",
            "#| |#",
            "#= =#",
            "<!-- -->",
            "--[[ ]]",
            "\"\"\" \"\"\"",
            "''' '''",
            "=begin =end");

    /** Signs that open a comment in many languages, and are an operator in few. */
    private static final List<String> LINE_SIGNS = List.of("//", "--", "#", "%");

    private static final Pattern OTHER_SIGN = Pattern.compile("(?i:rem|comment)\\b|[\\p{Punct}&&[^\"_]]{1,3}");
    private static final Pattern TWO_WORDS = Pattern.compile("(?<![\\pL\\pN_])(\\pL++)(?= ++(\\pL++))|\\p{IsHan}{2}");
    private static final Pattern STRING = Pattern.compile("\"[^\"\\n]*+\"|(?<!\\pL)'[^'\\n]*+'");
    private static final Pattern HEADING = Pattern.compile("\\pL[\\pL\\pN ]++[.:;]?");
    public static final String END_MARKER = "\\$\\$?\\s*\\z";

    private static final int MOST_OCCURRENCES = 100;
    private static final int LONGEST_READ = 2000;

    /** @param closer empty if it runs to the end of the line */
    private record Comment(String opener, String closer, boolean nests) {
        /** Where line ends are tokens, a comment on a line of its own takes its line end along, and one after code does not. */
        List<String> patterns(boolean endsLines) {
            String open = TokenMeaning.quoted(opener);
            String close = TokenMeaning.quoted(closer);
            if (!closer.isEmpty()) {
                return List.of("(?s)" + open + (nests ? "(" + open + ".*?" + close + "|.)*?" : ".*?") + close);
            }
            String line = open + (SampleText.isWord(opener) ? "\\b" : "") + "[^\\n]*";

            return endsLines ? List.of("[ \\t]+" + line + "|" + line + "\\s*", line) : List.of(line);
        }
    }

    private final SampleRunner runner;
    private final UndefinedTokens open;
    private final UnusedTokens spare;
    private final SampleText samples;

    CommentChanges(SampleRunner runner, UndefinedTokens open, UnusedTokens spare, SampleText samples) {
        this.spare = spare;
        this.runner = runner;
        this.open = open;
        this.samples = samples;
    }

    List<CandidateChange> at(SampleRunner.Stop stop, DirectiveSet directives, Lexer lexer) {
        String text = samples.texts().get(stop.sample());
        List<CandidateChange> changes = new ArrayList<>();
        boolean endsLines = lexer.matchAt("\n", 0).type() != null;
        endMarker(stop.found(), text, directives).ifPresent(changes::add);
        for (SampleRunner.Seen seen : stop.recent()) {
            double cost = 0;
            for (Comment comment : commentsAt(seen, spare.isCode(seen.type(), directives.start()), text, lexer)) {
                for (String regex : comment.patterns(endsLines && !SampleText.isWord(comment.opener()))) {
                    cost += CandidateChange.SUPPORTED / 2;
                    skipping(regex, comment.opener(), seen, directives, cost).ifPresent(changes::add);
                }
            }
        }
        return changes;
    }

    /** Some courses have each program end with the {@code $} of their grammar, for which the parser needs no token. */
    private static Optional<CandidateChange> endMarker(SampleRunner.Seen found, String text, DirectiveSet directives) {
        return found.type().equals(Terminal.ERROR)
                        && isMultiline(text)
                        && found.before().expects(Terminal.END)
                        && !directives.skips().contains(END_MARKER)
                        && text.substring(found.span().start()).strip().matches("\\$\\$?")
                ? Optional.of(new CandidateChange(directives.skipping(END_MARKER), CandidateChange.SUPPORTED))
                : Optional.empty();
    }

    private List<Comment> commentsAt(SampleRunner.Seen seen, boolean isToken, String text, Lexer lexer) {
        int at = seen.span().start();
        for (String pair : BLOCKS) {
            String opener = pair.substring(0, pair.indexOf(' '));
            String closer = pair.substring(opener.length() + 1);
            if (text.startsWith(opener, at) && text.indexOf(closer, at + opener.length()) >= 0) {
                return List.of(new Comment(opener, closer, nests(opener, closer, text)));
            }
        }
        if (text.startsWith("{", at) && !isToken) {
            return hasBracedWords(text, lexer) ? List.of(new Comment("{", "}", false)) : List.of();
        }
        int bracket = at < text.length() && !isToken ? "([".indexOf(text.charAt(at)) : -1;
        if (bracket >= 0 && opensText(text, at) && isMultiline(text)) {
            return List.of(new Comment(text.substring(at, at + 1), ")]".substring(bracket, bracket + 1), false));
        }
        Matcher signs = OTHER_SIGN.matcher(text).region(at, text.length());
        if (!signs.lookingAt()) {
            return List.of();
        }
        String run = signs.group();
        for (String sign : LINE_SIGNS) {
            if (run.startsWith(sign)
                    && (!isToken || sign.length() > seen.span().of(text).length())) {
                List<Comment> comments = new ArrayList<>(enclosed(run, text, at, lexer));
                if (hasPlainCase(sign, lexer)
                        || isRemark(sign, restOfLine(text, at + sign.length()), text, seen, lexer)) {
                    comments.add(new Comment(sign, "", false));
                }
                return comments;
            }
        }
        return unusual(run, isToken, text, at, lexer);
    }

    /** Any other sign must stand apart from the code, before plain prose. Where it starts with a token, all of it counts. */
    private static List<Comment> unusual(String run, boolean isToken, String text, int at, Lexer lexer) {
        boolean isFirst = startsLine(text, at);
        if (!isFirst
                && (!Lexer.isSpace(text.charAt(at - 1))
                        || (isToken
                                && !SampleText.isWord(run)
                                && !LINE_SIGNS.contains(run.substring(0, 1))
                                && !run.startsWith("!!")))) {
            return List.of();
        }
        List<Comment> comments = new ArrayList<>(enclosed(run, text, at, lexer));
        String sign = isToken || SampleText.isWord(run) ? run : run.substring(0, 1);
        String body = restOfLine(text, at + run.length());
        boolean isComment = SampleText.isWord(run)
                ? hasLetter(body) && isMultiline(text) && isWords(body)
                : (isWords(body) && isProse(body, lexer, isFirst || sign.equals(";") || sign.equals("!") ? 1 : 2))
                        || (isFirst && !isToken && opensHeadings(run, text, lexer));
        if (isComment && "([{<".indexOf(sign.charAt(0)) < 0) {
            comments.add(new Comment(sign, "", false));
        }
        return comments;
    }

    /** A word or two is too little to be prose, but no slip puts the same stray sign before several such lines. */
    private static boolean opensHeadings(String sign, String text, Lexer lexer) {
        return text.lines()
                        .map(String::strip)
                        .filter(line -> line.startsWith(sign + " "))
                        .limit(MOST_OCCURRENCES)
                        .map(line -> line.substring(sign.length()).strip())
                        .filter(body ->
                                HEADING.matcher(body).matches() && !isKeyword(SampleText.pieceAt(body, 0), lexer))
                        .count()
                > 1;
    }

    /** No comment may open with a whole token of the code, unless that token can be something else. */
    private Optional<CandidateChange> skipping(
            String regex, String opener, SampleRunner.Seen seen, DirectiveSet directives, double cost) {
        if (directives.skips().contains(regex)) {
            return Optional.empty();
        }
        boolean isName = SampleText.isWord(opener)
                && !seen.type().spelling().equalsIgnoreCase(opener)
                && !directives.of(seen.type()).isKeyword();
        if (isName
                || !spare.isCode(seen.type(), directives.start())
                || seen.span().end() - seen.span().start() < opener.length()) {
            return Optional.of(new CandidateChange(directives.skipping(regex), cost));
        }
        return directives.of(seen.type()).texts().contains(opener) && LINE_SIGNS.contains(opener)
                ? open.release(TokenMeaning.of(opener), directives.skipping(regex))
                        .map(other -> new CandidateChange(other, CandidateChange.HINTED))
                : Optional.empty();
    }

    /** Whether one comment opens within another, and each has a close of its own. */
    private static boolean nests(String opener, String closer, String text) {
        int depth = 0;
        boolean nests = false;
        for (int at = 0; at < text.length() && !opener.equals(closer); at++) {
            if (text.startsWith(opener, at)) {
                nests |= ++depth > 1;
                at += opener.length() - 1;
            } else if (depth > 0 && text.startsWith(closer, at)) {
                depth--;
                at += closer.length() - 1;
            }
        }
        return nests && depth == 0;
    }

    /** Prose that ends with its opening sign in mirror image, as in {@code [* a note *]}. */
    private static List<Comment> enclosed(String opener, String text, int at, Lexer lexer) {
        if (SampleText.isWord(opener)
                || List.of("'", "(", "[", "<", "//", "--").contains(opener)
                || opener.chars().anyMatch(c -> ")]}".indexOf(c) >= 0)) {
            return List.of();
        }
        StringBuilder mirrored = new StringBuilder();
        opener.chars()
                .forEach(c -> mirrored.insert(0, "([{<".indexOf(c) < 0 ? (char) c : ")]}>".charAt("([{<".indexOf(c))));
        String closer = mirrored.toString();
        // A sign that is its own close may well open two comments in a row, with code between them.
        return between(opener, closer, text, at)
                .filter(body -> isWords(body) && isProse(body, lexer, 1))
                .filter(body -> !opener.equals(closer)
                        || !body.contains("\n")
                        || ((opener.length() > 1
                                        || body.lines().allMatch(line -> line.isBlank() || isProse(line, lexer, 1)))
                                && restOfLine(text, at + 2 * opener.length() + body.length())
                                        .isBlank()
                                && !body.contains(";")))
                .map(body -> List.of(new Comment(opener, closer, false)))
                .orElse(List.of());
    }

    private static Optional<String> between(String opener, String closer, String text, int at) {
        int close = text.indexOf(closer, at + opener.length());
        return close < 0 ? Optional.empty() : Optional.of(text.substring(at + opener.length(), close));
    }

    /** Pascal's comments are in braces, but so are the blocks that someone used to C writes by mistake. */
    private static boolean hasBracedWords(String text, Lexer lexer) {
        int at = text.indexOf('{');
        for (int n = 0; at >= 0 && n < MOST_OCCURRENCES; n++) {
            String body = between("{", "}", text, at).orElse("");
            if (isProse(body, lexer, 1) || (hasLetter(body) && isMultiline(text) && isWords(body))) {
                return true;
            }
            at = text.indexOf('{', at + body.length() + 1);
        }
        return false;
    }

    /** Whether it has few of the signs that code is full of. */
    private static boolean isWords(String body) {
        return 20 * body.chars().filter(c -> ";=(){}\"".indexOf(c) >= 0).count() < body.length();
    }

    /** Whether somewhere the sign starts a line among others, or is followed by prose. */
    private boolean hasPlainCase(String sign, Lexer lexer) {
        for (String text : samples.texts()) {
            int at = text.indexOf(sign);
            for (int n = 0; at >= 0 && n < MOST_OCCURRENCES; n++) {
                int end = SampleText.lineEnd(text, at);
                String body = text.substring(at + sign.length(), end);
                boolean isApart = sign.equals("//") || body.length() > 1;
                if ((startsLine(text, at) && isMultiline(text) && isApart && !isCodeAfterSign(sign, body, lexer))
                        || isProse(body, lexer, 1)) {
                    return true;
                }
                at = text.indexOf(sign, end);
            }
        }
        return false;
    }

    /** {@code --i;} at the start of a line is code. */
    private static boolean isCodeAfterSign(String sign, String body, Lexer lexer) {
        return sign.equals("--") && SampleText.isWord(body) && body.strip().endsWith(";") && !isProse(body, lexer, 1);
    }

    /** A word or two after the code, where no operator in place of the sign would let the code go on. */
    private boolean isRemark(String sign, String body, String text, SampleRunner.Seen seen, Lexer lexer) {
        int from = seen.span().start() + sign.length();
        boolean looksIt = sign.equals("//")
                ? body.chars().anyMatch(Character::isLetterOrDigit)
                : isMultiline(text)
                        && body.chars().anyMatch(Character::isLetterOrDigit)
                        && !body.strip().endsWith(";");
        return looksIt
                && !runner.reaches(lexer, text, from, seen.before(), from + body.length(), 2)
                && lexer.rules().stream()
                        .filter(rule -> rule.type() != null && !SampleText.isWord(rule.text()))
                        .flatMap(rule -> Optional.ofNullable(rule.type()).flatMap(seen.before()::after).stream())
                        .noneMatch(column -> runner.reaches(lexer, text, from, column, from + body.length(), 2));
    }

    /** Code seldom has two words side by side of which neither is a keyword. */
    private static boolean isProse(String body, Lexer lexer, int leastPairs) {
        Matcher words = TWO_WORDS.matcher(STRING.matcher(body.substring(0, Math.min(body.length(), LONGEST_READ)))
                .replaceAll(";"));
        int pairs = 0;
        while (pairs < leastPairs && words.find()) {
            String first = words.group(1);
            String second = words.group(2);
            boolean isPair = first == null
                    || (Math.min(first.length(), second.length()) > 1
                            && !isKeyword(first, lexer)
                            && !isKeyword(second, lexer));

            pairs += isPair ? 1 : 0;
        }
        return pairs >= leastPairs;
    }

    private static boolean isKeyword(String word, Lexer lexer) {
        Lexer.Match match = lexer.matchAt(word, 0);
        return match.rule() != null && !match.rule().isPattern() && match.span().end() == word.length();
    }

    private static boolean hasLetter(String text) {
        return text.chars().anyMatch(Character::isLetter);
    }

    private static boolean isMultiline(String text) {
        return text.strip().contains("\n");
    }

    /** No slip puts a bracket that the language lacks before all else. */
    private static boolean opensText(String text, int offset) {
        return text.substring(0, offset).isBlank() && text.length() > offset + 1 && text.charAt(offset + 1) != '*';
    }

    private static boolean startsLine(String text, int offset) {
        return text.substring(text.lastIndexOf('\n', offset) + 1, offset).isBlank();
    }

    private static String restOfLine(String text, int offset) {
        return text.substring(offset, SampleText.lineEnd(text, offset));
    }
}
