package descent.parser.strategy;

import static descent.parser.strategy.AdaptiveTest.adaptive;
import static org.assertj.core.api.Assertions.assertThat;

import descent.Oracle;
import descent.parser.ParserDefinition;
import descent.parser.engine.ParseRunner;
import descent.parser.trace.Trace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PrecedenceClimbingTest {
    private static final List<String> BINARY = List.of("+", "*", "<", "^");
    private static final String PREFIX = "-";
    private static final String POSTFIX = "!";

    /** The oracle is yacc's own way: shift or reduce, by the rule on the stack against the next token. */
    @Property(tries = 150, seed = "1")
    void groupsAsAShiftReduceParserDoes(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> kinds = Stream.generate(
                        () -> List.of("left", "right", "nonassoc").get(random.nextInt(3)))
                .limit(4)
                .toList();
        Map<String, Integer> levels = new TreeMap<>();
        Oracle.join(BINARY, List.of(PREFIX, POSTFIX)).forEach(operator -> levels.put(operator, random.nextInt(4)));
        String binary = List.of(
                        "e \"+\" e | e \"*\" e | e \"<\" e | e \"^\" e",
                        "e ( \"+\" | \"*\" ) e | e ( \"<\" | \"^\" ) e")
                .get(random.nextInt(2));
        String text = IntStream.range(0, 4)
                        .filter(levels::containsValue)
                        .mapToObj(level -> levels.keySet().stream()
                                .filter(operator -> levels.get(operator) == level)
                                .collect(Collectors.joining("\" \"", "%" + kinds.get(level) + " \"", "\"\n")))
                        .collect(Collectors.joining())
                + "e -> " + binary + " | \"-\" e | e \"!\" | x\n";
        ParserDefinition parser = adaptive(text);
        for (int i = 0; i < 30; i++) {
            List<String> input = new ArrayList<>();
            for (int operands = 1 + random.nextInt(5); operands > 0; operands--) {
                input.addAll(Collections.nCopies(random.nextInt(5) / 3, PREFIX));
                input.add("x");
                input.addAll(Collections.nCopies(random.nextInt(5) / 4, POSTFIX));
                input.add(operands > 1 ? BINARY.get(random.nextInt(4)) : "");
            }
            Trace trace = ParseRunner.run(parser, String.join(" ", input));
            assertThat(
                            trace.errors().isEmpty()
                                    ? AdaptiveTest.brackets(trace)
                                    : "error at " + trace.errors().get(0).position())
                    .as("%s on %s", text, input)
                    .isEqualTo(shiftReduce(input, levels, kinds));
        }
    }

    private static String shiftReduce(List<String> input, Map<String, Integer> levels, List<String> kinds) {
        Deque<String> operands = new ArrayDeque<>();
        Deque<String> operators = new ArrayDeque<>();
        for (int at = 0; at < input.size(); at++) {
            String token = input.get(at);
            if (token.equals("x")) {
                operands.push("e(x)");
                continue;
            }
            while (!token.equals(PREFIX) && !operators.isEmpty()) {
                int onStack = levels.get(operators.peek());
                int next = levels.getOrDefault(token, -1);
                if (onStack == next && kinds.get(next).equals("nonassoc")) {
                    return "error at " + at;
                }
                if (onStack < next || (onStack == next && kinds.get(next).equals("right"))) {
                    break;
                }
                String right = operands.pop();
                String operator = operators.pop();
                operands.push(
                        "e(" + (operator.equals(PREFIX) ? "" : operands.pop() + " ") + operator + " " + right + ")");
            }
            if (token.equals(POSTFIX)) {
                operands.push("e(" + operands.pop() + " !)");
            } else {
                operators.push(token);
            }
        }
        return operands.pop();
    }
}
