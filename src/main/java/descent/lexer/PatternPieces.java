package descent.lexer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A valid regular expression taken apart, far enough to tell what it can start with and whether it repeats lazily. */
record PatternPieces(List<Piece> pieces) {
    private static final Pattern FLAGS = Pattern.compile("\\(\\?([a-zA-Z]*+)(?:-([a-zA-Z]*+))?([:)])");
    private static final Pattern OPEN = Pattern.compile("\\((?:\\?P?<\\w++>)?");
    private static final Pattern REPEAT = Pattern.compile("(?:[*+?]|\\{\\d++(?:,\\d*+)?\\})\\??");
    private static final Pattern PLACE = Pattern.compile("[$^]|\\\\[AbBz]");
    private static final Pattern CHARACTER = Pattern.compile(
            "\\(\\?s:\\.\\)"
                    + "|\\[\\^?+\\]?+(?:\\[:\\^?\\w++:\\]|\\\\.|[^\\]\\\\])*+\\]"
                    + "|\\\\(?:[pPx]\\{[^}]*+\\}|[pP].|x..|[0-7]{1,3}|.)|.",
            Pattern.DOTALL);

    enum Kind {
        /** Matches one character. Its text is a pattern of its own, with the flags that hold at its place. */
        CHARACTER,
        /** Matches a place, such as the end of the text. */
        PLACE,
        OPEN,
        CLOSE,
        BAR,
        REPEAT
    }

    record Piece(Kind kind, String text) {
        boolean isLazy() {
            return kind == Kind.REPEAT && text.length() > 1 && text.endsWith("?");
        }

        boolean allowsNone() {
            return text.startsWith("*") || text.startsWith("?") || text.startsWith("{0");
        }
    }

    static PatternPieces of(String regex) {
        List<Piece> pieces = new ArrayList<>();
        Deque<String> outerFlags = new ArrayDeque<>();
        String flags = "";
        Matcher next = CHARACTER.matcher(regex);
        for (int at = 0; at < regex.length(); ) {
            if (regex.startsWith("\\Q", at)) {
                int close = regex.indexOf("\\E", at);
                for (int c : regex.substring(at + 2, close < 0 ? regex.length() : close)
                        .codePoints()
                        .toArray()) {
                    pieces.add(character("\\x{" + Integer.toHexString(c) + "}", flags));
                }
                at = close < 0 ? regex.length() : close + 2;
                continue;
            }
            if (!regex.startsWith("(?s:.)", at) && stands(FLAGS, next, at)) {
                if (next.group(3).equals(":")) {
                    outerFlags.push(flags);
                    pieces.add(new Piece(Kind.OPEN, "("));
                }
                flags = changed(flags, next.group(1), String.valueOf(next.group(2)));
            } else if (!regex.startsWith("(?s:.)", at) && stands(OPEN, next, at)) {
                outerFlags.push(flags);
                pieces.add(new Piece(Kind.OPEN, "("));
            } else if (stands(REPEAT, next, at)) {
                pieces.add(new Piece(Kind.REPEAT, next.group()));
            } else if (stands(PLACE, next, at)) {
                pieces.add(new Piece(Kind.PLACE, next.group()));
            } else if (stands(CHARACTER, next, at) && next.group().equals(")") && !outerFlags.isEmpty()) {
                flags = outerFlags.pop();
                pieces.add(new Piece(Kind.CLOSE, ")"));
            } else {
                pieces.add(next.group().equals("|") ? new Piece(Kind.BAR, "|") : character(next.group(), flags));
            }
            at = next.end();
        }
        return new PatternPieces(List.copyOf(pieces));
    }

    boolean hasLazyRepeat() {
        return pieces.stream().anyMatch(Piece::isLazy);
    }

    /** A pattern for every character that a match can start with; none if there is no such character. */
    Optional<String> firstCharacter() {
        /* A group that is open: whether nothing need stand before it, and whether one of its alternatives can be empty. */
        record Group(boolean isAtStart, boolean canBeEmpty) {}
        List<String> firsts = new ArrayList<>();
        Deque<Group> open = new ArrayDeque<>(List.of(new Group(true, false)));
        boolean isAtStart = true;
        boolean wasAtStart = true;
        for (Piece piece : pieces) {
            switch (piece.kind()) {
                case CHARACTER -> {
                    if (isAtStart) {
                        firsts.add(piece.text());
                    }
                    wasAtStart = isAtStart;
                    isAtStart = false;
                }
                case PLACE -> wasAtStart = isAtStart;
                case OPEN -> open.push(new Group(isAtStart, false));
                case BAR -> {
                    Group group = open.pop();
                    open.push(new Group(group.isAtStart(), group.canBeEmpty() || isAtStart));
                    isAtStart = group.isAtStart();
                }
                case CLOSE -> {
                    Group group = open.pop();
                    wasAtStart = group.isAtStart();
                    isAtStart |= group.canBeEmpty();
                }
                case REPEAT -> isAtStart |= wasAtStart && piece.allowsNone();
            }
        }
        return firsts.isEmpty()
                ? Optional.empty()
                : Optional.of(String.join("|", firsts.stream().distinct().toList()));
    }

    private static boolean stands(Pattern pattern, Matcher matcher, int at) {
        return matcher.usePattern(pattern).region(at, matcher.regionEnd()).lookingAt();
    }

    private static Piece character(String text, String flags) {
        return new Piece(Kind.CHARACTER, "(?" + flags + ":" + text + ")");
    }

    /** Only case and the dot bear on what one character matches. */
    private static String changed(String flags, String set, String cleared) {
        StringBuilder result = new StringBuilder();
        for (String flag : List.of("i", "s")) {
            result.append((flags + set).contains(flag) && !cleared.contains(flag) ? flag : "");
        }
        return result.toString();
    }
}
