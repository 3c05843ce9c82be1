package descent.lexer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A pattern in the plainest terms, for a matcher that knows no flags, no named classes and no counted repeats. */
public record PlainPattern(List<Part> parts) {
    /** Unicode has no letters from here on, so one character speaks for all the rest. */
    private static final int END_OF_SCRIPTS = 0x33000;

    /** The Kelvin sign is the last character that has an ASCII letter as its other case. */
    private static final int END_OF_ASCII_CASES = 0x2130;

    /** A piece of it. */
    public sealed interface Part {}

    /** A bracket, a bar, or one of {@code * + ?} with another {@code ?} if it is lazy. */
    public record Sign(String text) implements Part {}

    /** One character out of some ranges, which ascend. */
    public record OneOf(List<Range> ranges) implements Part {}

    /** The code points from one to another, both included. */
    public record Range(int first, int last) {}

    /**
     * Empty if the pattern tests a place, as {@code $} and {@code \\b} do.
     *
     * @param known the classes that have been worked out, since a large one takes a while
     */
    public static Optional<PlainPattern> of(String regex, Map<String, OneOf> known) {
        List<Part> parts = new ArrayList<>();
        Deque<Integer> opened = new ArrayDeque<>();
        int operand = 0;
        for (PatternPieces.Piece piece :
                PatternPieces.of(CaseFoldingGuard.avoided(regex)).pieces()) {
            switch (piece.kind()) {
                case PLACE -> {
                    return Optional.empty();
                }
                case CHARACTER -> {
                    operand = parts.size();
                    parts.add(known.computeIfAbsent(piece.text(), PlainPattern::oneOf));
                }
                case OPEN -> {
                    opened.push(parts.size());
                    parts.add(new Sign("("));
                }
                case CLOSE -> {
                    operand = opened.pop();
                    parts.add(new Sign(")"));
                }
                case BAR -> parts.add(new Sign("|"));
                case REPEAT -> repeat(parts.subList(operand, parts.size()), piece);
            }
        }
        return Optional.of(new PlainPattern(List.copyOf(parts)));
    }

    private static void repeat(List<Part> operand, PatternPieces.Piece piece) {
        if (!piece.text().startsWith("{")) {
            operand.add(new Sign(piece.text()));
            return;
        }
        String[] counts = piece.text().replaceAll("[{}?]", "").split(",", -1);
        int least = Integer.parseInt(counts[0]);
        boolean isOpen = counts[counts.length - 1].isEmpty();
        List<Part> once = List.copyOf(operand);
        operand.clear();
        for (int i = 0; i < (isOpen ? least + 1 : Integer.parseInt(counts[counts.length - 1])); i++) {
            operand.addAll(once);
            if (i >= least) {
                operand.add(new Sign((isOpen ? "*" : "?") + (piece.isLazy() ? "?" : "")));
            }
        }
    }

    /** The lexer's own engine is asked about each character, so that the two cannot differ. */
    private static OneOf oneOf(String regex) {
        CharacterClass members = new CharacterClass(regex);
        boolean isAscii = !regex.matches("(?s).*(?:[^\\x00-\\x7f]|\\\\[pPx0-7]).*");
        int end = !isAscii ? END_OF_SCRIPTS : regex.startsWith("(?i") ? END_OF_ASCII_CASES : 0x80;
        List<Range> ranges = new ArrayList<>();
        for (int c = 0, first = -1; c <= end + 1; c++) {
            boolean isIn = c <= end && (c >> 11 == 0xD800 >> 11 ? first >= 0 : members.has(c));
            if (isIn && first < 0) {
                first = c;
            } else if (!isIn && first >= 0) {
                ranges.add(new Range(first, c > end ? Character.MAX_CODE_POINT : c - 1));
                first = -1;
            }
        }
        return new OneOf(List.copyOf(ranges));
    }
}
