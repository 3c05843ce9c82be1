package descent.parser.ast;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Pattern;

/** What an expression comes to: an exact fraction, a complaint such as division by zero, or neither where it is no arithmetic. */
public record AstValue(Optional<Fraction> number, String complaint) {
    public static final AstValue NONE = new AstValue(Optional.empty(), "");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?([eE][+-]?\\d{1,2})?");

    /** Past some 130 digits a number is no use on a slide. The fraction for one may be longer, until it is slow to work with. */
    private static final int MOST_BITS = 440;

    private static final int MOST_BITS_IN_FRACTION = 4000;
    private static final int LONGEST_FRACTION = 15;

    /** In lowest terms, with a positive denominator. */
    public record Fraction(BigInteger over, BigInteger under) {
        /** To 16 digits, if it has no end. */
        public BigDecimal decimal() {
            BigDecimal top = new BigDecimal(over);
            BigDecimal bottom = new BigDecimal(under);
            return (ends() ? top.divide(bottom) : top.divide(bottom, MathContext.DECIMAL64)).stripTrailingZeros();
        }

        private boolean ends() {
            return BigInteger.TEN.pow(under.bitLength()).mod(under).signum() == 0;
        }
    }

    public static AstValue of(String text) {
        if (text.isEmpty()
                || !Character.isDigit(text.charAt(text.length() - 1))
                || !NUMBER.matcher(text).matches()) {
            return NONE;
        }
        BigDecimal number = new BigDecimal(text);
        int scale = Math.max(0, number.scale());
        return of(number.setScale(scale).unscaledValue(), BigInteger.TEN.pow(scale));
    }

    private static AstValue of(BigInteger over, BigInteger under) {
        if (under.signum() == 0) {
            return new AstValue(Optional.empty(), "division by zero");
        }
        BigInteger common =
                under.equals(BigInteger.ONE) ? under : over.gcd(under).multiply(BigInteger.valueOf(under.signum()));
        Fraction lowest = new Fraction(over.divide(common), under.divide(common));
        int bits = lowest.under().bitLength();
        return bits > MOST_BITS_IN_FRACTION || Math.abs(lowest.over().bitLength() - bits) > MOST_BITS
                ? new AstValue(Optional.empty(), "out of range")
                : new AstValue(Optional.of(lowest), "");
    }

    public AstValue apply(String operator, AstValue right) {
        if (number.isEmpty() || right.number.isEmpty()) {
            return complaint.isEmpty() ? new AstValue(Optional.empty(), right.complaint) : this;
        }
        BigInteger a = number.get().over();
        BigInteger b = number.get().under();
        BigInteger c = right.number.get().over();
        BigInteger d = right.number.get().under();
        return switch (operator) {
            case "+" -> of(a.multiply(d).add(c.multiply(b)), b.multiply(d));
            case "-" -> of(a.multiply(d).subtract(c.multiply(b)), b.multiply(d));
            case "*" -> of(a.multiply(c), b.multiply(d));
            case "/" -> of(a.multiply(d), b.multiply(c));
            default -> NONE;
        };
    }

    /** As in 2.5, 1/3 or ≈0.142857; or the complaint; empty if there is neither. */
    public String text() {
        return number.map(AstValue::written).orElse(complaint);
    }

    private static String written(Fraction number) {
        if (number.ends()) {
            return number.decimal().toPlainString();
        }
        String fraction = number.over() + "/" + number.under();
        return fraction.length() <= LONGEST_FRACTION
                ? fraction
                : "≈" + number.decimal().round(MathContext.DECIMAL32).toPlainString();
    }
}
