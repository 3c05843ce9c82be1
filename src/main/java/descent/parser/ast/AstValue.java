package descent.parser.ast;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Pattern;

/** What an expression comes to: a number, a complaint such as division by zero, or neither where it is no arithmetic. */
public record AstValue(Optional<BigDecimal> number, String complaint) {
    static final AstValue NONE = new AstValue(Optional.empty(), "");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?([eE][+-]?\\d{1,2})?");

    /** Past this many digits a number is no use on a slide, and slow to write out. */
    private static final int MOST_DIGITS = 100;

    static AstValue of(String text) {
        return NUMBER.matcher(text).matches() ? of(new BigDecimal(text)) : NONE;
    }

    private static AstValue of(BigDecimal number) {
        BigDecimal plain = number.stripTrailingZeros();
        return Math.abs(plain.scale()) > MOST_DIGITS
                ? new AstValue(Optional.empty(), "out of range")
                : new AstValue(Optional.of(plain), "");
    }

    AstValue apply(String operator, AstValue right) {
        if (number.isEmpty() || right.number.isEmpty()) {
            return complaint.isEmpty() ? new AstValue(Optional.empty(), right.complaint) : this;
        }
        BigDecimal a = number.get();
        BigDecimal b = right.number.get();
        return switch (operator) {
            case "+" -> of(a.add(b, MathContext.DECIMAL128));
            case "-" -> of(a.subtract(b, MathContext.DECIMAL128));
            case "*" -> of(a.multiply(b, MathContext.DECIMAL128));
            case "/" ->
                b.signum() == 0
                        ? new AstValue(Optional.empty(), "division by zero")
                        : of(a.divide(b, MathContext.DECIMAL64));
            default -> NONE;
        };
    }

    /** The number or the complaint; empty if there is neither. */
    public String text() {
        return number.map(BigDecimal::toPlainString).orElse(complaint);
    }
}
