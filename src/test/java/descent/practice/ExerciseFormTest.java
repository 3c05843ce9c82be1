package descent.practice;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Oracle;
import descent.Parsers;
import descent.grammar.Conventions;
import descent.parser.ParserDefinition;
import descent.source.RefusalException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExerciseFormTest {
    private static final String TAILS = "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> id | ( E )";

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            first.E' ==> { ε, + } ==> FIRST(E') is right.
            first.E' ==> eps + ==> FIRST(E') is right.
            follow.F ==> +*)EOF ==> FOLLOW(F) is right.
            first.E ==> id ==> “(” is missing from FIRST(E): in E → T E', T comes first, and it is in FIRST(T).
            first.E' ==> + ==> ε is missing from FIRST(E'): it has the production E' → ε.
            first.T' ==> * + λ ==> “+” does not belong in FIRST(T'): it cannot come first in T' → * F T' or T' → ε. It is in FOLLOW(T'), which is another matter.
            follow.E ==> ) ==> “$” is missing from FOLLOW(E): E is the start symbol.
            follow.T ==> + $ ==> “)” is missing from FOLLOW(T): in E → T E', T is followed only by E', which can vanish, so it is followed by all of FOLLOW(E).
            follow.E ==> ) $ ε ==> ε is never in a FOLLOW set, which holds terminals and the end of input.
            first.E ==> T ==> T is a nonterminal, and FIRST(E) holds terminals only.
            nullable.T ==> y ==> T is not nullable: T → F T' has F, which is not nullable.
            table.E'.+ ==> E' -> +TE' ==> M[E', +] is right.
            table.E'.) ==> epsilon ==> M[E', )] is right.
            table.E'.$ ==> `` ==> E' → ε is missing from M[E', $]: it is empty, and “$” is in FOLLOW(E').
            table.E'.* ==> 3 ==> E' → ε does not belong in M[E', *]: “*” is not in FOLLOW(E').
            table.F.id ==> 1 ==> E → T E' does not belong in M[F, id]: this row is for the productions of F.
            """)
    void feedbackNamesTheElementAndTheProduction(String key, String typed, String message) throws RefusalException {
        Feedback feedback = blank(TAILS, key).check(typed);
        assertThat(feedback.message()).isEqualTo(message);
        assertThat(feedback.isRight()).isEqualTo(message.endsWith("is right."));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            { ',', '}' } ==> true
            , } ==> true
            },, ==> true
            } ==> false
            { } } ==> false
            """)
    void commasAndBracesCanBeElements(String typed, boolean isRight) throws RefusalException {
        assertThat(blank("S -> \"{\" A \"}\" | A \",\"\nA -> a", "follow.A")
                        .check(typed)
                        .isRight())
                .isEqualTo(isRight);
    }

    @Test
    void hintsGoFromThePlaceToTheRuleToTheAnswer() throws RefusalException {
        assertThat(blank(TAILS, "follow.T").hints("$ )"))
                .containsExactly(
                        "Look at E → T E'.",
                        "In A → α B β, the terminals of FIRST(β) follow B.",
                        "FOLLOW(T) = { +, ), $ }");
    }

    @Test
    void theOraclesAnswersAreRightAndOneElementMoreOrLessIsWrong() throws RefusalException {
        for (int seed = 0; seed < 150; seed++) {
            Oracle oracle = Oracle.random(seed, any -> true);
            Map<String, Set<String>> truth = new HashMap<>();
            for (String head : oracle.heads()) {
                truth.put("first." + head, new HashSet<>(oracle.first(List.of(head))));
                if (oracle.nullable().contains(head)) {
                    truth.get("first." + head).add("ε");
                }
                truth.put("follow." + head, oracle.follow().get(head));
            }
            oracle.table()
                    .forEach((cell, indexes) -> truth.put(
                            "table." + String.join(".", cell),
                            indexes.stream().map(i -> String.valueOf(i + 1)).collect(Collectors.toSet())));
            for (Blank blank : blanks(oracle.text())
                    .filter(each -> !each.key().startsWith("nullable"))
                    .toList()) {
                Set<String> right = truth.getOrDefault(blank.key(), Set.of());
                assertThat(blank.check(String.join(" ", right)).isRight())
                        .as(oracle.text() + blank.key())
                        .isTrue();
                assertThat(blank.check(blank.answer()).isRight()).isTrue();
                for (String element : blank.mayStayEmpty() ? List.of("1", "2", "3") : List.of("a", "b", "$")) {
                    Set<String> wrong = new HashSet<>(right);
                    if (!wrong.remove(element)) {
                        wrong.add(element);
                    }
                    String typed = String.join(", ", wrong);
                    assertThat(blank.check(typed).isRight())
                            .as(oracle.text() + blank.key() + typed)
                            .isFalse();
                    assertThat(blank.hints(typed)).hasSize(3);
                }
            }
        }
    }

    private static Stream<Blank> blanks(String grammar) throws RefusalException {
        ParserDefinition parser = Parsers.of(grammar);
        return Stream.of(ExerciseForm.sets(parser, Conventions.USUAL), ExerciseForm.table(parser, Conventions.USUAL))
                .flatMap(form -> form.blanks().stream())
                .flatMap(List::stream);
    }

    private static Blank blank(String grammar, String key) throws RefusalException {
        return blanks(grammar)
                .filter(blank -> blank.key().equals(key))
                .findFirst()
                .orElseThrow();
    }
}
