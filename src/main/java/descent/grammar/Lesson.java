package descent.grammar;

import descent.source.Span;
import java.util.List;

/**
 * Everything in a grammar file.
 *
 * @param rules as written
 * @param grammar the same rules in plain BNF
 */
public record Lesson(
        String title,
        String note,
        List<String> inputs,
        List<TestInput> testInputs,
        List<Rule> rules,
        List<ErrorRule> errorRules,
        List<NodeName> nodeNames,
        Grammar grammar,
        Lexicon lexicon,
        Precedence precedence,
        Policy policy,
        Opening opening) {

    /** The input that the lesson opens with. */
    public String firstInput() {
        return inputs.isEmpty() ? "" : inputs.get(0);
    }

    public Lesson withoutErrorRules() {
        return new Lesson(
                title,
                note,
                inputs,
                testInputs,
                rules,
                List.of(),
                nodeNames,
                grammar,
                lexicon,
                precedence,
                policy,
                opening);
    }

    public Lesson with(List<Rule> otherRules, Grammar inBnf) {
        return new Lesson(
                title,
                note,
                inputs,
                testInputs,
                otherRules,
                errorRules,
                nodeNames,
                inBnf,
                lexicon,
                precedence,
                policy,
                opening);
    }

    /** Those of all its rules, as they were written. */
    public List<Alternative> alternativesOf(Nonterminal head) {
        return rules.stream()
                .filter(rule -> rule.head().equals(head))
                .flatMap(rule -> rule.alternatives().stream())
                .toList();
    }

    /** Whether its file has token rules and no others. Its one rule, which takes any sequence of them, then has no text. */
    public boolean hasTokensAlone() {
        return rules.size() == 1
                && rules.get(0)
                        .headSpan()
                        .equals(Span.at(rules.get(0).headSpan().start()));
    }
}
