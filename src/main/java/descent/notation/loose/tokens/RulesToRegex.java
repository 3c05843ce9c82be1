package descent.notation.loose.tokens;

import descent.grammar.Alternative;
import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import descent.grammar.Term;
import descent.grammar.Terminal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Turns rules that spell a token into one regular expression. Recursion becomes a loop by Arden's rule: X = a X | b is
 * a* b, and X = X a | b is b a*. Rules that nest have no pattern.
 */
final class RulesToRegex {
    private static final int MOST_STEPS = 3000;
    private static final int DEEPEST = 40;
    private static final int LONGEST = 3000;

    /** The key of the part of a solution that ends with no rule still to be solved. */
    private static final String CLOSED = "";

    private static final Pattern ATOM = Pattern.compile("\\\\?.|\\[(?:\\\\.|[^\\]\\\\]){1,200}\\]");

    private final Function<String, List<Alternative>> rules;
    private final Function<String, Optional<String>> classes;
    private final Set<String> open = new HashSet<>();
    private int steps;
    private boolean hasFailed;

    private RulesToRegex(Function<String, List<Alternative>> rules, Function<String, Optional<String>> classes) {
        this.rules = rules;
        this.classes = classes;
    }

    /**
     * @param rules gives the alternatives of a nonterminal
     * @param classes gives the pattern of a terminal that is no single character
     */
    static Optional<String> of(
            String name, Function<String, List<Alternative>> rules, Function<String, Optional<String>> classes) {
        RulesToRegex pattern = new RulesToRegex(rules, classes);
        String regex = pattern.closed(pattern.solve(name));
        return pattern.hasFailed ? Optional.empty() : Optional.of(regex);
    }

    static String literal(String text) {
        return text.replaceAll("[\\\\.\\[\\]{}()*+?^$|]", "\\\\$0")
                .replace("\n", "\\n")
                .replace("\r", "\\r")
                .replace("\t", "\\t");
    }

    /** In brackets, unless a postfix sign would apply to all of it anyway. */
    static String atom(String regex) {
        return ATOM.matcher(regex).matches() ? regex : "(" + regex + ")";
    }

    /** For each rule that is still open, the pattern of what comes before it. */
    private Map<String, String> solve(String name) {
        if (open.contains(name)) {
            return Map.of(name, "");
        }
        if (open.size() > DEEPEST) {
            hasFailed = true;
            return Map.of();
        }
        open.add(name);
        List<List<Term>> bodies = new ArrayList<>();
        List<List<Term>> tails = new ArrayList<>();
        for (Alternative alternative : rules.apply(name)) {
            List<Term> terms = alternative.terms();
            if (terms.size() > 1
                    && terms.get(0) instanceof Term.Use use
                    && use.symbol().equals(new Nonterminal(name))) {
                tails.add(terms.subList(1, terms.size()));
            } else {
                bodies.add(terms);
            }
        }
        Map<String, String> solution = new LinkedHashMap<>(choice(bodies));
        String loop = solution.remove(name);
        if (loop != null && !loop.isEmpty()) {
            solution.replaceAll((tail, regex) -> atom(loop) + "*" + joinable(regex));
        }
        if (!tails.isEmpty()) {
            solution = Map.of(CLOSED, joinable(closed(solution)) + atom(closed(choice(tails))) + "*");
        }
        open.remove(name);
        return solution;
    }

    private Map<String, String> choice(List<List<Term>> bodies) {
        Map<String, List<String>> options = new LinkedHashMap<>();
        for (List<Term> body : bodies) {
            StringBuilder prefix = new StringBuilder();
            Map<String, String> last = Map.of(CLOSED, "");
            for (Term term : body) {
                prefix.append(joinable(closed(last)));
                last = term(term);
            }
            last.forEach((tail, regex) -> options.computeIfAbsent(tail, any -> new ArrayList<>())
                    .add(prefix.isEmpty() ? regex : prefix + joinable(regex)));
        }
        Map<String, String> solution = new LinkedHashMap<>();
        options.forEach((tail, regexes) -> solution.put(tail, either(regexes)));
        return solution;
    }

    private Map<String, String> term(Term term) {
        hasFailed |= ++steps > MOST_STEPS;
        if (hasFailed) {
            return Map.of();
        }
        if (term instanceof Term.Group group) {
            Map<String, String> inside =
                    choice(group.alternatives().stream().map(Alternative::terms).toList());
            return switch (group.times()) {
                case ONCE -> inside;
                case OPTIONAL -> {
                    Map<String, String> optional = new LinkedHashMap<>(inside);
                    optional.merge(CLOSED, "", (regex, empty) -> either(List.of(regex, empty)));
                    yield optional;
                }
                case ZERO_OR_MORE -> Map.of(CLOSED, atom(closed(inside)) + "*");
                case ONE_OR_MORE -> Map.of(CLOSED, atom(closed(inside)) + "+");
            };
        }
        Symbol symbol = ((Term.Use) term).symbol();
        if (!(symbol instanceof Terminal terminal)) {
            return solve(symbol.name());
        }
        Optional<String> regex = classes.apply(terminal.spelling());
        hasFailed |= regex.isEmpty();
        return Map.of(CLOSED, regex.orElse(""));
    }

    private String closed(Map<String, String> solution) {
        String regex = solution.getOrDefault(CLOSED, "");
        hasFailed |= !solution.keySet().equals(Set.of(CLOSED)) || regex.length() > LONGEST;
        return hasFailed ? "" : regex;
    }

    private static String joinable(String regex) {
        int depth = 0;
        for (int i = 0; i < regex.length(); i++) {
            char c = regex.charAt(i);
            if (c == '\\') {
                i++;
            } else if (c == '|' && depth <= 0) {
                return "(" + regex + ")";
            }
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        }
        return regex;
    }

    /** Letters, digits and sets of them are gathered into one class. */
    private static String either(List<String> regexes) {
        BitSet members = new BitSet();
        List<String> others = new ArrayList<>();
        for (String regex : regexes) {
            if (regex.matches("\\w|\\[(?:\\w(?:-\\w)?){1,70}\\]")) {
                Pattern.compile("(\\w)(?:-(\\w))?")
                        .matcher(regex)
                        .results()
                        .forEach(range -> members.set(
                                range.group().charAt(0),
                                Math.max(
                                                range.group().charAt(0),
                                                range.group()
                                                        .charAt(range.group().length() - 1))
                                        + 1));
            } else if (!regex.isEmpty()) {
                others.add(regex);
            }
        }
        if (!members.isEmpty()) {
            others.add(0, characterClass(members));
        }
        String regex = String.join("|", others);
        return regexes.contains("") && !regex.isEmpty() ? atom(regex) + "?" : regex;
    }

    private static String characterClass(BitSet members) {
        StringBuilder inside = new StringBuilder();
        for (int low = members.nextSetBit(0); low >= 0; low = members.nextSetBit(members.nextClearBit(low))) {
            int high = members.nextClearBit(low) - 1;
            inside.append((char) low)
                    .append(high - low > 1 ? "-" : "")
                    .append(high > low ? Character.toString(high) : "");
        }
        return inside.length() == 1 ? inside.toString() : "[" + inside + "]";
    }
}
