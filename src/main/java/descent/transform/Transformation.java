package descent.transform;

import descent.analysis.Analysis;
import descent.analysis.language.Ambiguity;
import descent.analysis.language.TreeEnumerator;
import descent.grammar.Grammar;
import descent.grammar.Lesson;
import descent.grammar.Nonterminal;
import descent.grammar.Terminal;
import descent.notation.LessonReader;
import descent.notation.remarks.Reading;
import descent.source.Prose;
import descent.source.RefusalException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A request carried out on a grammar file.
 *
 * @param text the file afterwards; as it was, if there are no moves
 * @param trouble why it was refused, or what it could not mend
 */
public record Transformation(
        TransformRequest request,
        IntermediateGrammar start,
        List<TransformMove> moves,
        String text,
        Optional<String> trouble) {
    /** Takes a text that can be read. */
    public static Transformation of(String text, TransformRequest request) {
        Reading reading = LessonReader.read(text);
        Lesson lesson = reading.lesson().orElseThrow();
        MoveLog log = new MoveLog(lesson);
        try {
            OperatorAlternatives operators = new OperatorAlternatives(lesson);
            Optional<String> caveat = apply(request, log, operators);
            boolean isChanged = log.size() > 0;
            String result = isChanged ? new GrammarTextRewriter(text, reading, log, operators).text() : text;
            List<String> troubles = Stream.of(
                            caveat,
                            isChanged && !lesson.precedence().levels().isEmpty()
                                    ? GroupingWarning.loss(log, operators)
                                    : Optional.<String>empty(),
                            request.kind() == TransformRequest.Kind.LL1
                                    ? remainder(log, caveat.isEmpty())
                                    : Optional.<String>empty())
                    .flatMap(Optional::stream)
                    .toList();
            return new Transformation(
                    request,
                    log.start(),
                    log.moves(),
                    result,
                    troubles.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", troubles)));
        } catch (RefusalException refusal) {
            return new Transformation(
                    request, log.start(), List.of(), text, Optional.of(refusal.getMessage() + " It is left as it is."));
        }
    }

    /** Whether it would change the lesson's rules and leave nothing to mend. That is what it takes to be offered. */
    public static boolean succeeds(Lesson lesson, TransformRequest.Kind kind) {
        MoveLog log = new MoveLog(lesson);
        try {
            apply(TransformRequest.of(kind), log, new OperatorAlternatives(lesson));
            return log.size() > 0
                    && (kind != TransformRequest.Kind.LL1
                            || log.now().analysis().isLl1());
        } catch (RefusalException refusal) {
            return false;
        }
    }

    /** The grammar after that many moves. */
    public IntermediateGrammar after(int count) {
        return count == 0 ? start : moves.get(count - 1).after();
    }

    /** Gives what to say if declared precedence could not be kept exactly. */
    private static Optional<String> apply(TransformRequest request, MoveLog log, OperatorAlternatives operators)
            throws RefusalException {
        Grammar grammar = log.start().original();
        if (log.now().analysis().derivesNothing()) {
            throw new RefusalException("The grammar derives nothing: " + grammar.start()
                    + " needs an alternative that comes down to terminals.");
        }
        Optional<String> caveat =
                Set.of(TransformRequest.Kind.LL1, TransformRequest.Kind.LEFT_RECURSION, TransformRequest.Kind.EBNF)
                                .contains(request.kind())
                        ? PrecedenceLayering.apply(log, operators)
                        : Optional.empty();
        switch (request.kind()) {
            case LL1 -> Ll1Conversion.apply(log, caveat.isEmpty());
            case LEFT_RECURSION -> LeftRecursionRemoval.apply(log);
            case EBNF -> LeftRecursionToLoops.apply(log);
            case LEFT_FACTOR -> LeftFactoring.apply(log);
            case CLEAN -> UselessRuleRemoval.apply(log);
            case BNF -> {
                for (Nonterminal written : grammar.written()) {
                    log.expand(written);
                }
            }
            case SUBSTITUTE -> {
                Nonterminal target = new Nonterminal(request.symbol());
                if (!grammar.written().contains(target)) {
                    throw new RefusalException("The grammar has no rule for " + Prose.excerpt(request.symbol()) + ".");
                }
                Substitution.everywhere(log, target);
            }
        }
        return caveat;
    }

    private static Optional<String> remainder(MoveLog log, boolean needsReason) {
        Analysis analysis = log.now().analysis();
        return analysis.conflicts().stream().findFirst().map(conflict -> {
            Nonterminal row = conflict.nonterminal();
            String what = (log.now().visible().contains(row) ? row : log.ancestor(row)) + " still cannot decide on “"
                    + conflict.lookahead() + "” (" + conflict.kind().label() + ")";
            if (!needsReason) {
                return "Not LL(1): " + what + ".";
            }
            String why = Ambiguity.search(new TreeEnumerator(analysis.grammar(), TreeEnumerator.USUAL_BUDGET))
                    .witness()
                    .map(witness -> "The grammar is ambiguous, since “"
                            + witness.sentence().stream().map(Terminal::name).collect(Collectors.joining(" "))
                            + "” has two trees, and no ambiguous grammar is LL(1).")
                    .orElse(
                            "Substituting and factoring only move the conflict further on; the language may need more lookahead, or another grammar.");
            return "Not LL(1): " + what
                    + (analysis.conflicts().size() > 1
                            ? ", among " + analysis.conflicts().size() + " conflicts. "
                            : ". ")
                    + why;
        });
    }
}
