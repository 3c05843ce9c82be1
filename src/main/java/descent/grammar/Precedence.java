package descent.grammar;

import descent.source.Span;
import java.util.List;
import java.util.Optional;

/** The {@code %left}, {@code %right} and {@code %nonassoc} lines, loosest first. Only the adaptive strategy heeds them. */
public record Precedence(List<Level> levels) {
    public static final Precedence NONE = new Precedence(List.of());

    /** How two operators of one level group. */
    public enum Associativity {
        LEFT,
        RIGHT,
        NONASSOC
    }

    /**
     * One line.
     *
     * @param number counts from 1, the loosest
     * @param operators terminals of the grammar, and names that only {@code %prec} uses
     */
    public record Level(int number, Associativity associativity, List<Terminal> operators, Span span) {}

    public Optional<Level> of(Symbol operator) {
        return levels.stream()
                .filter(level -> level.operators().contains(operator))
                .findFirst();
    }
}
