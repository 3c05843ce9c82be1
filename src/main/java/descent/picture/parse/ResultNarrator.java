package descent.picture.parse;

import descent.grammar.Policy;
import descent.parser.ast.AstValue;
import descent.parser.trace.Outcome;
import descent.parser.trace.StackNode;
import descent.parser.trace.Step;
import descent.parser.trace.Trace;
import descent.picture.code.RunningCode;
import descent.picture.drawing.Ink;
import descent.picture.drawing.StyledText;
import descent.source.Prose;

/** What a sentence adds where the functions return something. */
record ResultNarrator(Trace trace, RunningCode code) {
    /** With a space after it; nothing where the function has no result. */
    StyledText returned(StackNode call) {
        String result = code.style() == Policy.Style.BOOLEAN
                ? "true"
                : code.run().map(run -> run.returned(call)).orElse("");
        return result.isEmpty() ? StyledText.EMPTY : StyledText.prose("%s ", value(result));
    }

    /** What the code does once the step is over, as a clause to end its sentence with. */
    StyledText after(int number) {
        Step step = trace.step(number);
        if (code.style() == Policy.Style.BOOLEAN) {
            return step instanceof Step.Fail
                            && number == trace.length()
                            && !trace.parser().policy().backtracks()
                    ? StyledText.prose("; every open call returns %s", value("false"))
                    : StyledText.EMPTY;
        }
        boolean evaluates = code.style() == Policy.Style.EVALUATE;
        if (evaluates && number == trace.length() && trace.outcome() == Outcome.ACCEPTED) {
            AstValue result = code.run().orElseThrow().value();
            return result.text().isEmpty()
                    ? StyledText.prose(", but it has no value")
                    : StyledText.prose(
                            result.number().isPresent() ? ", with the value %s" : ", but its value is undefined: %s",
                            value(Prose.excerpt(result.text())));
        }
        return code.run()
                .flatMap(run -> run.effect(number))
                .map(effect -> StyledText.prose(
                        (step instanceof Step.Return ? ", which " : "; the function then ")
                                + (evaluates ? "works out %s" : "builds %s"),
                        value(effect.result())))
                .orElse(StyledText.EMPTY);
    }

    private static StyledText value(String text) {
        return StyledText.code(text, Ink.KEYWORD);
    }
}
