package descent.transform;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Parsers;
import descent.Rounds;
import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import descent.parser.engine.ParseRunner;
import descent.parser.trace.Outcome;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PrecedenceLayeringTest {
    private static final String CALCULATOR = """
            %left + -
            %left * /
            %right SIGN
            %right ^
            e -> e + e | e - e | e * e | e / e | e ^ e
               | - e %prec SIGN
               | ( e ) | num
            """;

    private static Transformation apply(TransformRequest.Kind kind, String text) {
        return Transformation.of(text, TransformRequest.of(kind));
    }

    @Test
    void aCalculatorBecomesTheTextbooksLadderInAMoveOfItsOwn() {
        Transformation result = apply(TransformRequest.Kind.LL1, CALCULATOR);
        assertThat(result.trouble()).isEmpty();
        assertThat(result.moves().get(0).kind()).isEqualTo(TransformMove.Kind.LAYER);
        assertThat(result.text()).isEqualTo("""
                e -> e1 e'
                e' -> + e1 e' | - e1 e' | ε
                e1 -> e2 e1'
                e1' -> * e2 e1' | / e2 e1' | ε
                e2 -> - e2 | e3
                e3 -> e4 e3'
                e3' -> ^ e2 | ε
                e4 -> ( e ) | num
                """);
    }

    @Test
    void otherTransformationsKeepAPrecOrSayThatTheGroupingIsLost() {
        Transformation cleaned = apply(TransformRequest.Kind.CLEAN, CALCULATOR + "e -> dead\ndead -> x dead\n");
        assertThat(cleaned.trouble()).isEmpty();
        assertThat(cleaned.text()).contains("%right SIGN", "- e %prec SIGN");
        assertThat(apply(TransformRequest.Kind.LEFT_FACTOR, CALCULATOR)
                        .trouble()
                        .orElseThrow())
                .contains("may no longer group");
        assertThat(apply(TransformRequest.Kind.LL1, "%left +\ne -> sum | num\nsum -> e + e")
                        .trouble()
                        .orElseThrow())
                .contains("precedence of sum -> e + e is lost");
    }

    @Test
    void noPrecIsLeftInARuleThatDidNotChange() {
        assertThat(apply(
                                TransformRequest.Kind.LEFT_RECURSION,
                                "%right THEN\ns -> if e s %prec THEN | go\n" + CALCULATOR)
                        .text())
                .startsWith("s -> if e s | go\n")
                .doesNotContain("%");
    }

    /** The role is B, P or S, for binary, prefix or suffix. */
    private record Sign(char role, int level, boolean isRight) {}

    @Test
    void theLadderGroupsAsPrecedenceClimbingDoesAndIsLl1UnlessItSaysOtherwise() {
        Random random = new Random(5);
        int exact = 0;
        for (int round = 0; round < Rounds.of(30); round++) {
            Map<String, Sign> signs = new LinkedHashMap<>();
            StringBuilder text = new StringBuilder();
            for (int level = 1, levels = 1 + random.nextInt(4); level <= levels; level++) {
                boolean isRight = random.nextBoolean();
                text.append(isRight ? "%right" : "%left");
                for (int count = 1 + random.nextInt(2); count > 0; count--) {
                    String name = "o" + signs.size();
                    signs.put(name, new Sign(signs.isEmpty() ? 'B' : "BBPS".charAt(random.nextInt(4)), level, isRight));
                    text.append(' ').append(name);
                }
                text.append('\n');
            }
            text.append("e -> n");
            signs.forEach((name, sign) -> text.append(sign.role() == 'P' ? " | " : " | e ")
                    .append(name)
                    .append(sign.role() == 'S' ? "" : " e"));

            Transformation result = apply(TransformRequest.Kind.LL1, text.toString());
            boolean isExact = result.trouble().isEmpty();
            exact += isExact ? 1 : 0;
            assertThat(isExact || result.trouble().get().contains("cannot be written exactly"))
                    .as(text.toString())
                    .isTrue();
            assertThat(Parsers.of(result.text()).asWritten().isLl1())
                    .as(text.toString())
                    .isEqualTo(isExact);
            for (int tries = 0; tries < 25; tries++) {
                List<String> input = expression(signs, random);
                assertThat(greedy(result.after(1), new Nonterminal("e"), new ArrayDeque<>(input)))
                        .as(text + "\n" + input)
                        .isEqualTo(climb(signs, 0, new ArrayDeque<>(input)));
                assertThat(ParseRunner.run(Parsers.of(result.text()), String.join(" ", input))
                                .outcome())
                        .as(text + "\n" + input)
                        .isEqualTo(Outcome.ACCEPTED);
            }
        }
        assertThat(exact).isBetween(Rounds.of(7), Rounds.of(29));
    }

    private static List<String> expression(Map<String, Sign> signs, Random random) {
        List<String> names = List.copyOf(signs.keySet());
        List<String> tokens = new ArrayList<>();
        boolean hasOperand = false;
        while (tokens.size() < 9 || !hasOperand) {
            String name = names.get(random.nextInt(names.size()));
            char role = signs.get(name).role();
            if (!hasOperand) {
                hasOperand = role != 'P' || random.nextInt(4) == 0;
                tokens.add(hasOperand ? "n" : name);
            } else if (role != 'P') {
                hasOperand = role == 'S';
                tokens.add(name);
            }
        }
        return tokens;
    }

    private static String climb(Map<String, Sign> signs, int least, Deque<String> input) {
        String tree = input.pop();
        if (!tree.equals("n")) {
            tree = "(" + tree + " " + operand(signs, signs.get(tree), input) + ")";
        }
        while (!input.isEmpty() && signs.get(input.peek()).level() >= least) {
            Sign sign = signs.get(input.peek());
            tree = "(" + tree + " " + input.pop() + (sign.role() == 'S' ? "" : " " + operand(signs, sign, input)) + ")";
        }
        return tree;
    }

    private static String operand(Map<String, Sign> signs, Sign sign, Deque<String> input) {
        return climb(signs, sign.level() + (sign.isRight() ? 0 : 1), input);
    }

    /** Parses by the ladder's rules, making each operand as long as it can. */
    private static String greedy(IntermediateGrammar ladder, Symbol symbol, Deque<String> input) {
        if (!(symbol instanceof Nonterminal rule)) {
            return input.pop();
        }
        List<List<Symbol>> bodies = ladder.of(rule);
        List<Symbol> first = bodies.stream()
                .filter(body -> body.get(0).name().equals(input.peek()))
                .findFirst()
                .orElse(bodies.get(bodies.size() - 1));
        String tree = rest(ladder, greedy(ladder, first.get(0), input), first, input);
        for (Symbol left = first.get(0); ; left = rule) {
            Symbol read = left;
            Optional<List<Symbol>> more = bodies.stream()
                    .filter(body -> body.size() > 1
                            && (body.get(0).equals(rule) || body.get(0).equals(read))
                            && body.get(0) instanceof Nonterminal
                            && body.get(1).name().equals(input.peek()))
                    .findFirst();
            if (more.isEmpty()) {
                return tree;
            }
            tree = rest(ladder, tree, more.get(), input);
        }
    }

    private static String rest(IntermediateGrammar ladder, String first, List<Symbol> body, Deque<String> input) {
        StringBuilder tree = new StringBuilder(first);
        body.subList(1, body.size()).forEach(symbol -> tree.append(' ').append(greedy(ladder, symbol, input)));
        return body.size() == 1 ? first : "(" + tree + ")";
    }
}
