package descent.notation.writing;

import descent.grammar.Alternative;
import descent.grammar.Nonterminal;
import descent.grammar.Precedence;
import descent.grammar.Symbol;
import descent.grammar.Term;
import descent.grammar.Terminal;
import descent.notation.outline.Quoting;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes rules in Descent's own notation. */
public final class RuleWriter {
    private static final int LONGEST_LINE = 60;

    private RuleWriter() {}

    /** On one line if it is short, and otherwise with an alternative a line. */
    public static String rule(Nonterminal head, String arrow, List<String> bodies) {
        String opening = head + " " + arrow + " ";
        String oneLine = opening + String.join(" | ", bodies);
        return oneLine.length() <= LONGEST_LINE
                ? oneLine
                : opening + String.join("\n" + " ".repeat(opening.length() - 2) + "| ", bodies);
    }

    public static List<String> bodies(List<Alternative> alternatives, Function<Symbol, String> spelling) {
        return alternatives.stream()
                .map(alternative -> terms(alternative.terms(), spelling) + prec(alternative.prec()))
                .toList();
    }

    /** What ends an alternative that has a {@code %prec}; else nothing. */
    public static String prec(Optional<Terminal> name) {
        return name.map(operator -> " %prec " + Quoting.ofOperator(operator.spelling()))
                .orElse("");
    }

    static String level(Precedence.Level level) {
        return "%" + level.associativity().name().toLowerCase(Locale.ROOT)
                + level.operators().stream()
                        .map(operator -> " " + Quoting.ofOperator(operator.spelling()))
                        .collect(Collectors.joining());
    }

    private static String terms(List<Term> terms, Function<Symbol, String> spelling) {
        return terms.isEmpty()
                ? "ε"
                : terms.stream().map(term -> term(term, spelling)).collect(Collectors.joining(" "));
    }

    private static String term(Term term, Function<Symbol, String> spelling) {
        if (!(term instanceof Term.Group group)) {
            return spelling.apply(((Term.Use) term).symbol());
        }
        String inside = String.join(" | ", bodies(group.alternatives(), spelling));
        List<Term> first = group.alternatives().get(0).terms();
        boolean isOneSymbol = group.alternatives().size() == 1 && first.size() == 1 && first.get(0) instanceof Term.Use;
        return switch (group.times()) {
            case ONCE -> "( " + inside + " )";
            case OPTIONAL -> "[ " + inside + " ]";
            case ZERO_OR_MORE -> "{ " + inside + " }";
            case ONE_OR_MORE -> isOneSymbol ? inside + "+" : "( " + inside + " )+";
        };
    }
}
