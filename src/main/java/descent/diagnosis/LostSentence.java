package descent.diagnosis;

import descent.analysis.language.CoveringSentences;
import descent.analysis.language.SentenceEnumerator;
import descent.grammar.Grammar;
import descent.grammar.Policy;
import descent.grammar.Terminal;
import descent.lexer.Token;
import descent.parser.ParserDefinition;
import descent.parser.engine.ParseRunner;
import descent.parser.trace.Outcome;
import descent.parser.trace.StackNode;
import descent.parser.trace.Trace;
import descent.source.Diagnostic;
import descent.source.Prose;
import descent.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks for a sentence of the grammar that its predictive parser rejects, because it settles a conflict one way. */
final class LostSentence {
    private static final int LONGEST_ENUMERATED = 12;
    private static final long MOST_WORK = 30_000;

    private LostSentence() {}

    /** A warning at the rule; none where no such sentence is found, as with a dangling else. */
    static Optional<Diagnostic> warning(ParserDefinition any) {
        ParserDefinition parser = any.with(Policy.USUAL.looking(any.policy().lookahead()));
        if (parser.lowered().conflicts().isEmpty()) {
            return Optional.empty();
        }
        Grammar grammar = parser.lesson().grammar();
        Function<Terminal, Character> code = terminal -> (char) grammar.indexOf(terminal);
        List<String> sentences =
                new ArrayList<>(new CoveringSentences(grammar, code, CoveringSentences.Depth.PAIRS).sentences());
        SentenceEnumerator all = new SentenceEnumerator(grammar, code);
        for (int length = 0; length <= LONGEST_ENUMERATED && all.grow(MOST_WORK); length++) {
            all.of(length).stream().sorted().forEach(sentences::add);
        }
        sentences.sort(Comparator.comparingInt(String::length));
        for (String coded : sentences) {
            List<Token> tokens = Stream.concat(
                            coded.chars().mapToObj(grammar.terminals()::get), Stream.of(Terminal.END))
                    .map(type -> new Token(type, type.spelling(), 0))
                    .toList();
            Trace trace = ParseRunner.run(parser, tokens);
            if (trace.outcome() == Outcome.REJECTED) {
                return Optional.of(warning(trace));
            }
        }
        return Optional.empty();
    }

    private static Diagnostic warning(Trace trace) {
        ParserDefinition parser = trace.parser();
        StackNode choice = trace.step(
                        RejectionDiagnosis.wrongStep(trace).orElse(Math.min(trace.firstConflict(), trace.length())))
                .node();
        String sentence = trace.tokens().stream()
                .filter(token -> !token.type().isEnd())
                .map(token -> token.type().name())
                .collect(Collectors.joining(" "));
        Span place = parser.lesson().rules().stream()
                .filter(rule -> rule.head().equals(choice.owner().symbol()))
                .findFirst()
                .orElse(parser.lesson().rules().get(0))
                .headSpan();
        return Diagnostic.warning(
                place,
                "The generated parser rejects "
                        + (sentence.isEmpty() ? "the empty input" : "“" + Prose.visible(sentence) + "”")
                        + ", which the grammar derives: it settles a conflict in "
                        + choice.owner().symbol() + " the wrong way for it.");
    }
}
