package descent.practice;

import descent.analysis.language.CoveringSentences;
import descent.grammar.Grammar;
import descent.grammar.Lesson;
import descent.grammar.Terminal;
import descent.lexer.Lexer;
import descent.lexer.SampleLexemes;
import descent.notation.writing.InputDirectiveWriter;
import descent.source.Prose;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Inputs to test a parser with, as real text, each labelled by what the grammar derives. */
public final class TestSentences {
    private static final int MOST_NEAR_MISSES = 400;

    /** One of them. The slip says how a near miss was made from a sentence, and is otherwise empty. */
    public record Input(List<Terminal> tokens, String text, boolean isInLanguage, String slip) {
        /** As a lesson's {@code %accept} or {@code %reject} line. */
        public String directive() {
            return InputDirectiveWriter.of(isInLanguage ? "%accept" : "%reject", text);
        }
    }

    private final Grammar grammar;
    private final CodedLanguage language;
    private final SampleLexemes lexemes;
    private int leftOut;
    private boolean isWhole = true;

    public TestSentences(Lesson lesson) {
        grammar = lesson.grammar();
        language = new CodedLanguage(lesson);
        lexemes = new SampleLexemes(lesson, new Lexer(lesson));
    }

    public List<Input> covering(CoveringSentences.Depth depth) {
        CoveringSentences covering = language.covering(depth);
        isWhole &= covering.isWhole();
        return accepted(covering.sentences());
    }

    public List<Input> random(int count, long seed) {
        return accepted(language.random(count, seed));
    }

    /** A shortest one for each token that is left out or doubled, and each pair that is swapped, where that makes no sentence. */
    public List<Input> nearMisses() {
        Function<String, Optional<Boolean>> recognizer = language.recognizer();
        Map<String, Input> bySlip = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        for (String sentence :
                language.covering(CoveringSentences.Depth.PRODUCTIONS).sentences()) {
            slips(sentence).forEach((miss, slip) -> {
                if (bySlip.size() < MOST_NEAR_MISSES
                        && !bySlip.containsKey(slip)
                        && seen.add(miss)
                        && !recognizer.apply(miss).orElse(true)) {
                    input(miss, false, slip).ifPresent(input -> bySlip.put(slip, input));
                }
            });
        }
        return List.copyOf(bySlip.values());
    }

    /** What the lists so far lack, if anything. */
    public Optional<String> shortfall() {
        List<String> textless = grammar.terminals().stream()
                .filter(terminal -> !lexemes.hasText(terminal))
                .limit(5)
                .map(terminal -> Prose.excerpt(terminal.name()))
                .toList();
        if (leftOut > 0) {
            return Optional.of("No text was found for " + Prose.count(leftOut, "input")
                    + (textless.isEmpty()
                            ? ", since the lexer splits it in another way."
                            : ". Give the lesson an %input with an example of " + Prose.list(textless, "and") + "."));
        }
        if (language.random(1, 0).isEmpty()) {
            return Optional.of("The grammar derives no sentence that is short enough to list.");
        }
        return isWhole ? Optional.empty() : Optional.of("The grammar is too large to be covered whole.");
    }

    private Map<String, String> slips(String sentence) {
        Map<String, String> slips = new LinkedHashMap<>();
        List<String> names = language.names(sentence).stream()
                .map(name -> "“" + Prose.excerpt(name) + "”")
                .toList();
        for (int i = 0; i < sentence.length(); i++) {
            String before = sentence.substring(0, i);
            slips.putIfAbsent(before + sentence.substring(i + 1), names.get(i) + " is left out");
            slips.putIfAbsent(before + sentence.charAt(i) + sentence.substring(i), names.get(i) + " is doubled");
            if (i + 1 < sentence.length()) {
                slips.putIfAbsent(
                        before + sentence.charAt(i + 1) + sentence.charAt(i) + sentence.substring(i + 2),
                        names.get(i) + " and " + names.get(i + 1) + " are swapped");
            }
        }
        return slips;
    }

    private List<Input> accepted(List<String> sentences) {
        return sentences.stream()
                .flatMap(sentence -> input(sentence, true, "").stream())
                .toList();
    }

    private Optional<Input> input(String coded, boolean isInLanguage, String slip) {
        List<Terminal> tokens = language.tokens(coded);
        Optional<String> text = lexemes.variedText(tokens);
        leftOut += text.isEmpty() ? 1 : 0;
        return text.map(found -> new Input(tokens, found, isInLanguage, slip));
    }
}
