package descent;

import descent.grammar.Grammar;
import descent.grammar.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A grammar of plain strings, with slow algorithms straight from the definitions. It shares no code with the engine. */
public record Oracle(List<Rule> rules) {
    public record Rule(String head, List<String> body) {}

    public static final List<String> LETTERS = List.of("a", "b", "c");

    public static Oracle random(long seed, Predicate<Oracle> wanted) {
        Random random = new Random(seed);
        while (true) {
            List<String> names = List.of("S", "A", "B", "C").subList(0, 2 + random.nextInt(3));
            List<String> symbols =
                    Stream.of(names, LETTERS, LETTERS).flatMap(List::stream).toList();
            List<Rule> rules = new ArrayList<>();
            for (String name : names) {
                for (int n = random.nextInt(3); n >= 0; n--) {
                    rules.add(new Rule(
                            name,
                            random.ints(random.nextInt(4), 0, symbols.size())
                                    .mapToObj(symbols::get)
                                    .toList()));
                }
            }
            Oracle oracle = new Oracle(rules.stream().distinct().toList());
            if (wanted.test(oracle)) {
                return oracle;
            }
        }
    }

    public static Oracle of(Grammar grammar) {
        return new Oracle(Stream.concat(
                        grammar.productionsOf(grammar.start()).stream(),
                        grammar.productions().stream().filter(p -> !p.head().equals(grammar.start())))
                .map(p -> new Rule(p.head().name(), names(p.body())))
                .toList());
    }

    public static List<String> names(java.util.Collection<? extends Symbol> symbols) {
        return symbols.stream().map(Symbol::name).toList();
    }

    /** Every string over the letters, up to a length. */
    public static List<List<String>> strings(int longest) {
        List<List<String>> all = new ArrayList<>(List.of(List.of()));
        for (int i = 0; all.get(i).size() < longest; i++) {
            for (String letter : LETTERS) {
                all.add(join(all.get(i), List.of(letter)));
            }
        }
        return all;
    }

    public static List<String> join(List<String> left, List<String> right) {
        List<String> both = new ArrayList<>(left);
        both.addAll(right);
        return both;
    }

    public String text() {
        return rules.stream()
                .map(rule ->
                        rule.head() + " -> " + (rule.body().isEmpty() ? "ε" : String.join(" ", rule.body())) + "\n")
                .collect(Collectors.joining());
    }

    public String start() {
        return rules.get(0).head();
    }

    public Set<String> heads() {
        return rules.stream().map(Rule::head).collect(Collectors.toSet());
    }

    public Set<String> nullable() {
        return closure(symbol -> false);
    }

    public Set<String> productive() {
        return closure(Predicate.not(heads()::contains));
    }

    private Set<String> closure(Predicate<String> given) {
        Set<String> found = new HashSet<>();
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Rule rule : rules) {
                grew |= !found.contains(rule.head())
                        && rule.body().stream().allMatch(given.or(found::contains))
                        && found.add(rule.head());
            }
        }
        return found;
    }

    public Set<String> reachable() {
        Set<String> found = new HashSet<>(Set.of(start()));
        for (int i = 0; i < rules.size(); i++) {
            rules.stream().filter(rule -> found.contains(rule.head())).forEach(rule -> found.addAll(rule.body()));
        }
        found.retainAll(heads());
        return found;
    }

    public boolean isReduced() {
        return productive().equals(heads()) && reachable().equals(heads());
    }

    /** Every symbol that can stand first after one or more steps from these symbols. */
    private Set<String> corners(List<String> symbols) {
        Set<String> nullable = nullable();
        Set<String> found = new HashSet<>();
        List<List<String>> bodies = new ArrayList<>(List.of(symbols));
        for (int i = 0; i < bodies.size(); i++) {
            for (String symbol : bodies.get(i)) {
                if (found.add(symbol)) {
                    rules.stream().filter(rule -> rule.head().equals(symbol)).forEach(rule -> bodies.add(rule.body()));
                }
                if (!nullable.contains(symbol)) {
                    break;
                }
            }
        }
        return found;
    }

    public Set<String> leftRecursive() {
        return rules.stream()
                .filter(rule -> corners(rule.body()).contains(rule.head()))
                .map(Rule::head)
                .collect(Collectors.toSet());
    }

    public Set<String> first(List<String> symbols) {
        Set<String> found = corners(symbols);
        found.removeAll(heads());
        return found;
    }

    public Map<String, Set<String>> follow() {
        Map<String, Set<String>> follow = new HashMap<>();
        heads().forEach(head -> follow.put(head, new HashSet<>()));
        follow.get(start()).add("$");
        for (int pass = 0; pass <= follow.size(); pass++) {
            for (Rule rule : rules) {
                for (int i = 0; i < rule.body().size(); i++) {
                    follow.getOrDefault(rule.body().get(i), new HashSet<>())
                            .addAll(predict(
                                    rule.body().subList(i + 1, rule.body().size()), follow.get(rule.head())));
                }
            }
        }
        return follow;
    }

    private Set<String> predict(List<String> body, Set<String> after) {
        Set<String> found = first(body);
        if (nullable().containsAll(body)) {
            found.addAll(after);
        }
        return found;
    }

    /** From nonterminal and terminal to the indexes of rules. */
    public Map<List<String>, List<Integer>> table() {
        Map<String, Set<String>> follow = follow();
        Map<List<String>, List<Integer>> table = new HashMap<>();
        for (int i = 0; i < rules.size(); i++) {
            for (String token :
                    predict(rules.get(i).body(), follow.get(rules.get(i).head()))) {
                table.computeIfAbsent(List.of(rules.get(i).head(), token), cell -> new ArrayList<>())
                        .add(i);
            }
        }
        return table;
    }

    public boolean isLl1() {
        return leftRecursive().isEmpty()
                && productive().contains(start())
                && table().values().stream().allMatch(cell -> cell.size() == 1);
    }

    /** The table-driven parser's stacks, each with the number of tokens consumed. */
    public List<String> stacks(Map<List<String>, List<Integer>> table, List<String> tokens) {
        List<String> rows = new ArrayList<>();
        List<String> stack = List.of(start(), "$");
        int at = 0;
        while (true) {
            rows.add(stack + "@" + at);
            String token = at < tokens.size() ? tokens.get(at) : "$";
            List<Integer> cell = table.get(List.of(stack.get(0), token));
            if (cell == null && (token.equals("$") || !token.equals(stack.get(0)))) {
                return rows;
            }
            at += cell == null ? 1 : 0;
            stack = join(cell == null ? List.of() : rules.get(cell.get(0)).body(), stack.subList(1, stack.size()));
        }
    }

    /** The sentences up to a length. */
    public Set<List<String>> sentences(int longest) {
        return derive(longest, false);
    }

    /** The sentences, each cut off at a length. */
    public Set<List<String>> beginnings(int longest) {
        return derive(longest, true);
    }

    private Set<List<String>> derive(int longest, boolean cut) {
        Map<String, Set<List<String>>> words = new HashMap<>();
        heads().forEach(head -> words.put(head, new HashSet<>()));
        boolean grew = true;
        while (grew) {
            grew = false;
            for (Rule rule : rules) {
                Set<List<String>> made = Set.of(List.of());
                for (String symbol : rule.body()) {
                    Set<List<String>> longer = new HashSet<>();
                    // Only so much of a word fits after a beginning of each length.
                    Map<Integer, Set<List<String>>> fitting = new HashMap<>();
                    for (List<String> left : made) {
                        fitting.computeIfAbsent(
                                        longest - left.size(),
                                        room -> words.getOrDefault(symbol, Set.of(List.of(symbol))).stream()
                                                .filter(right -> cut || right.size() <= room)
                                                .map(right -> right.subList(0, Math.min(right.size(), room)))
                                                .collect(Collectors.toSet()))
                                .forEach(right -> longer.add(join(left, right)));
                    }
                    made = longer;
                }
                grew |= words.get(rule.head()).addAll(made);
            }
        }
        return words.get(start());
    }
}
