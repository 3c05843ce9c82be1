package descent.picture.parse;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Oracle;
import descent.Parsers;
import descent.Rounds;
import descent.grammar.Conventions;
import descent.grammar.Policy;
import descent.parser.ParserDefinition;
import descent.parser.engine.ParseRunner;
import descent.parser.trace.Outcome;
import descent.parser.trace.Step;
import descent.parser.trace.Trace;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reads each step's sentence as a student would, and holds what it says against the oracle and the trace. */
class SentenceClaimsTest {
    private static final String TOKEN = "([abc$])";
    private static final String RULE = "([SABC]) →((?: [SABCabcε](?![a-z]))++)(?! …)";
    private static final List<Policy> POLICIES = List.of(
            Policy.USUAL,
            Policy.USUAL.looking(2),
            Policy.USUAL.with(Policy.Recovery.PANIC),
            Policy.USUAL.with(Policy.Recovery.SYNC),
            Policy.USUAL.with(Policy.Recovery.PHRASE),
            Policy.USUAL.with(Policy.Strategy.ADAPTIVE),
            Policy.USUAL.with(Policy.Strategy.ADAPTIVE).with(Policy.Recovery.PANIC));

    /** One step, with what is known of its grammar. */
    private record Moment(
            Oracle oracle, Map<String, Set<String>> follow, Set<List<String>> language, Trace trace, int number) {
        Step step() {
            return trace.step(number);
        }

        boolean starts(String symbols, String token) {
            return oracle.first(body(symbols)).contains(token);
        }

        boolean follows(String rule, String token) {
            return follow.get(rule).contains(token);
        }

        boolean has(String head, String symbols) {
            return oracle.rules().contains(new Oracle.Rule(head, body(symbols)));
        }

        boolean isDerived() {
            return language.contains(trace.tokens().stream()
                    .map(token -> token.type().name())
                    .filter(name -> !name.equals("$"))
                    .toList());
        }

        boolean hasErrorSince(int first) {
            return IntStream.range(first, number)
                    .mapToObj(trace::step)
                    .anyMatch(step ->
                            step instanceof Step.Fail || step instanceof Step.Abandon || step instanceof Step.Skip);
        }
    }

    private record Claim(Pattern wording, BiPredicate<Moment, MatchResult> holds) {
        Claim(String wording, BiPredicate<Moment, MatchResult> holds) {
            this(Pattern.compile(wording.replace("TOKEN", TOKEN).replace("RULE", RULE)), holds);
        }
    }

    private static final List<Claim> CLAIMS = List.of(
            new Claim(
                    "sees TOKEN, which is in FOLLOW.([SABC]).", (at, said) -> at.follows(said.group(2), said.group(1))),
            new Claim(
                    "sees TOKEN, which is in FIRST.([SABCabc ]+).",
                    (at, said) -> at.starts(said.group(2), said.group(1))),
            new Claim("sees TOKEN, which can only start RULE", (at, said) -> at.starts(said.group(3), said.group(1))),
            new Claim(
                    "sees TOKEN, which starts no alternative of ([SABC])",
                    (at, said) -> !at.starts(said.group(2), said.group(1))),
            new Claim(
                    "sees TOKEN, which starts no alternative of ([SABC]), and cannot follow",
                    (at, said) -> !at.follows(said.group(2), said.group(1))),
            new Claim(
                    "peek.1. sees TOKEN, which fits both RULE and RULE: a conflict",
                    (at, said) -> Stream.of(2, 4).allMatch(i -> at.has(said.group(i), said.group(i + 1)))),
            new Claim(
                    "peek.1. sees TOKEN.* takes RULE, the first that can start with it",
                    (at, said) -> at.starts(said.group(3), said.group(1))),
            new Claim("the rule is RULE", (at, said) -> at.has(said.group(1), said.group(2))),
            new Claim(
                    "TOKEN is skipped, because it neither starts nor follows ([SABC])",
                    (at, said) ->
                            !at.starts(said.group(2), said.group(1)) && !at.follows(said.group(2), said.group(1))),
            new Claim("TOKEN can follow ([SABC])", (at, said) -> at.follows(said.group(2), said.group(1))),
            new Claim(
                    "has matched all of RULE",
                    (at, said) -> at.has(said.group(1), said.group(2))
                            && !at.hasErrorSince(at.step().node().reachedAt())
                            && at.trace().tree().stream()
                                    .filter(child -> child.parent()
                                            .equals(Optional.of(at.trace()
                                                    .writtenTree()
                                                    .of(at.step().node(), at.number()))))
                                    .map(child -> child.symbol().name())
                                    .toList()
                                    .equals(body(said.group(2)))),
            new Claim("is at the end of RULE", (at, said) -> at.has(said.group(1), said.group(2))),
            new Claim(
                    "parse_([SABC]).. (has returned|.*so it returns)",
                    (at, said) -> at.trace().nodes().stream()
                            .anyMatch(call ->
                                    call.symbol().name().equals(said.group(1)) && call.finishedAt() <= at.number())),
            new Claim("has been given up", (at, said) -> at.step().node().abandonedAt() < at.number()),
            new Claim(
                    "lookahead moves on to TOKEN",
                    (at, said) -> at.trace()
                            .tokens()
                            .get(at.step().position())
                            .type()
                            .name()
                            .equals(said.group(1))),
            new Claim("the input is accepted", (at, said) -> at.isDerived() && !at.hasErrorSince(1)),
            new Claim("the grammar derives this input", (at, said) -> at.isDerived()),
            new Claim(
                    "where (.) tokens of lookahead choose rightly",
                    (at, said) -> ParseRunner.run(
                                            at.trace()
                                                    .parser()
                                                    .with(Policy.USUAL.looking(Integer.parseInt(said.group(1)))),
                                            at.trace().tokens())
                                    .outcome()
                            == Outcome.ACCEPTED));

    @Test
    void whatASentenceSaysIsTrue() {
        Set<Claim> met = new HashSet<>();
        Map<Claim, String> untrue = new LinkedHashMap<>();
        for (int seed = 0; seed < Rounds.of(12); seed++) {
            boolean mayRecur = seed % 4 == 0;
            Oracle oracle = Oracle.random(
                    seed,
                    grammar -> grammar.isReduced()
                            && (mayRecur || grammar.leftRecursive().isEmpty()));
            Map<String, Set<String>> follow = oracle.follow();
            Set<List<String>> language = oracle.sentences(3);
            for (Policy policy : POLICIES) {
                ParserDefinition parser = Parsers.of(oracle.text()).with(policy);
                for (List<String> input : Oracle.strings(3)) {
                    Trace trace = ParseRunner.run(parser, String.join(" ", input));
                    StepNarrator narrator = new StepNarrator(trace, Conventions.USUAL);
                    for (int step = 1; step <= trace.length(); step++) {
                        String sentence = narrator.sentence(step).plain();
                        assertThat(sentence).doesNotContain("complete", "value");
                        for (Claim claim : CLAIMS) {
                            Matcher said = claim.wording().matcher(sentence);
                            if (said.find()) {
                                met.add(claim);
                                if (!claim.holds().test(new Moment(oracle, follow, language, trace, step), said)) {
                                    untrue.putIfAbsent(
                                            claim,
                                            "%s%s on %s, step %d: %s"
                                                    .formatted(oracle.text(), policy, input, step, sentence));
                                }
                            }
                        }
                    }
                }
            }
        }
        assertThat(untrue.values()).isEmpty();
        assertThat(CLAIMS.stream().filter(claim -> !met.contains(claim)).map(Claim::wording))
                .isEmpty();
    }

    private static List<String> body(String symbols) {
        return Arrays.stream(symbols.strip().split(" "))
                .filter(symbol -> !symbol.equals("ε"))
                .toList();
    }
}
