package descent.notation.checks;

import descent.analysis.Analysis;
import descent.analysis.language.EarleyRecognizer;
import descent.grammar.Lesson;
import descent.grammar.Terminal;
import descent.grammar.TestInput;
import descent.lexer.Lexer;
import descent.lexer.Token;
import descent.notation.remarks.Penalty;
import descent.notation.remarks.Remarks;
import java.util.List;
import java.util.Optional;

/** Weighs a reading by whether the lesson's own inputs parse. Only a few short ones are tried, on a grammar of modest size. */
public final class OwnInputsScore {
    private static final int MOST_INPUTS = 6;
    private static final int MOST_CHARACTERS = 2000;
    private static final int MOST_TOKENS = 60;
    private static final int MOST_PRODUCTIONS = 400;

    private OwnInputsScore() {}

    public static void weigh(Lesson lesson, Remarks remarks) {
        List<String> inputs = lesson.inputs().stream()
                .filter(input -> input.length() <= MOST_CHARACTERS)
                .limit(MOST_INPUTS)
                .toList();
        if (inputs.isEmpty() || lesson.grammar().productions().size() > MOST_PRODUCTIONS) {
            return;
        }
        Lexer lexer = new Lexer(lesson);
        Analysis analysis = new Analysis(lesson.grammar());
        for (String input : inputs) {
            List<Terminal> types = lexer.tokens(input).stream()
                    .map(Token::type)
                    .filter(type -> !type.isEnd())
                    .toList();
            Optional<Boolean> claim = lesson.testInputs().stream()
                    .filter(testInput -> testInput.input().equals(input))
                    .map(TestInput::isSentence)
                    .findFirst();
            boolean isWanted = claim.orElse(true);
            if (types.contains(Terminal.ERROR)) {
                remarks.weigh(Penalty.WRONG_INPUT, isWanted ? 1 : 0);
            } else if (types.size() <= MOST_TOKENS
                    && new EarleyRecognizer(analysis, types).accepts().orElse(isWanted) != isWanted) {
                remarks.weigh(claim.isPresent() ? Penalty.WRONG_INPUT : Penalty.REJECTED_INPUT, 1);
            }
        }
    }
}
