package descent.picture.parse;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Oracle;
import descent.Rounds;
import descent.grammar.ViewKind;
import descent.picture.Walkthrough;
import descent.picture.Walkthroughs;
import descent.picture.topics.Topic;
import descent.picture.tree.SententialForms;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DerivationsTest {
    @Test
    void eachFormReplacesTheOutermostNonterminalByOneOfItsBodies() {
        for (int seed = 0; seed < Rounds.of(30); seed++) {
            Oracle oracle =
                    Oracle.random(seed, o -> o.isReduced() && o.sentences(4).size() > 2);
            for (List<String> sentence : oracle.sentences(4).stream()
                    .sorted(Comparator.comparing(Object::toString))
                    .limit(4)
                    .toList()) {
                Walkthrough both = Walkthroughs.of(Topic.DERIVATIONS, oracle.text(), String.join(" ", sentence));
                for (ViewKind kind : List.of(ViewKind.DERIVATION, ViewKind.RIGHTMOST)) {
                    List<List<String>> forms = Walkthroughs.rows(both, kind, both.length()).stream()
                            .map(form -> form.equals("ε") ? List.<String>of() : List.of(form.split(" ", -1)))
                            .toList();
                    assertThat(forms.get(forms.size() - 1)).as(oracle.text()).isEqualTo(sentence);
                    for (int i = 1; i < forms.size(); i++) {
                        assertThat(next(oracle, forms.get(i - 1), kind == ViewKind.RIGHTMOST))
                                .as(oracle.text())
                                .contains(forms.get(i));
                    }
                }
            }
        }
    }

    private static List<List<String>> next(Oracle oracle, List<String> form, boolean isRightmost) {
        int[] open = IntStream.range(0, form.size())
                .filter(i -> oracle.heads().contains(form.get(i)))
                .toArray();
        int at = open[isRightmost ? open.length - 1 : 0];
        return oracle.rules().stream()
                .filter(rule -> rule.head().equals(form.get(at)))
                .map(rule ->
                        Oracle.join(Oracle.join(form.subList(0, at), rule.body()), form.subList(at + 1, form.size())))
                .toList();
    }

    @Test
    void onlyWhatHasMatchedIsSetOffAndTheNextNonterminalIsMarked() {
        ParseWalkthrough parse = Walkthroughs.of("S -> a b S | c", "a b c");
        SententialForms forms = SententialForms.of(parse.trace(), parse.spelling());
        assertThat(forms.line(1, parse.trace().stepOfToken(0)).words())
                .extracting(SententialForms.Word::role)
                .containsExactly(SententialForms.Role.SETTLED, SententialForms.Role.OTHER, SententialForms.Role.NEXT);
    }
}
