package descent.transform;

import descent.analysis.language.EarleyRecognizer;
import descent.analysis.language.SentenceEnumerator;
import descent.grammar.Grammar;
import descent.grammar.Lesson;
import descent.grammar.Nonterminal;
import descent.grammar.Terminal;
import descent.lexer.SampleLexemes;
import descent.lexer.Token;
import descent.notation.own.EbnfToBnf;
import descent.parser.ParserDefinition;
import java.util.List;
import java.util.Optional;

/** Runs a lesson from another rule than its start symbol, with no change to its text. */
public final class StartRule {
    /** A sentence with fewer tokens shows little of its rule. */
    private static final int TELLING_LENGTH = 3;

    private static final int LONGEST_SENTENCE = 60;
    private static final int MOST_TRIED = 50;
    private static final long MOST_WORK = 200_000;

    private StartRule() {}

    /** Empty if the lesson has no such rule. The lesson's note is about the whole grammar, so another takes its place. */
    public static Optional<ParserDefinition> parser(Lesson lesson, Nonterminal start) {
        if (!lesson.grammar().written().contains(start)) {
            return Optional.empty();
        }
        return Optional.of(new ParserDefinition(new Lesson(
                lesson.title(),
                "This run starts from " + start + ", in place of "
                        + lesson.grammar().start() + ".",
                lesson.inputs(),
                List.of(),
                lesson.rules(),
                lesson.errorRules(),
                lesson.nodeNames(),
                EbnfToBnf.of(lesson.rules(), start),
                lesson.lexicon(),
                lesson.precedence(),
                lesson.policy(),
                lesson.opening())));
    }

    /** The present input if the start symbol derives it, or if no short sentence can be found to take its place. */
    public static String input(ParserDefinition parser, String present) {
        List<Terminal> types = parser.lexer().tokens(present).stream()
                .map(Token::type)
                .filter(type -> !type.isEnd())
                .toList();
        boolean isSentence = !types.isEmpty()
                && new EarleyRecognizer(parser.asWritten(), types).accepts().orElse(false);
        return isSentence ? present : shortSentence(parser).orElse(present);
    }

    private static Optional<String> shortSentence(ParserDefinition parser) {
        Grammar grammar = parser.lesson().grammar();
        SentenceEnumerator sentences = new SentenceEnumerator(grammar, terminal -> (char) grammar.indexOf(terminal));
        SampleLexemes lexemes = new SampleLexemes(parser.lesson(), parser.lexer());
        Optional<String> best = Optional.empty();
        boolean hasBudget = true;
        for (int length = 0; hasBudget && length <= LONGEST_SENTENCE; length++) {
            hasBudget = sentences.grow(MOST_WORK);
            Optional<String> found = sentences.of(length).stream()
                    .sorted()
                    .limit(MOST_TRIED)
                    .flatMap(coded -> lexemes
                            .text(coded.chars()
                                    .mapToObj(grammar.terminals()::get)
                                    .toList())
                            .stream())
                    .findFirst();
            if (found.isPresent() && length >= TELLING_LENGTH) {
                return found;
            }
            best = found.isPresent() ? found : best;
        }
        return best;
    }
}
