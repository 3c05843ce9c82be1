package descent;

import descent.notation.LessonReader;
import descent.notation.remarks.Reading;
import descent.parser.ParserDefinition;

/** Parsers for grammars that a test knows to be readable. */
public final class Parsers {
    private Parsers() {}

    public static ParserDefinition of(String grammar) {
        Reading reading = LessonReader.read(grammar);
        return new ParserDefinition(
                reading.lesson().orElseThrow(() -> new AssertionError(grammar + reading.diagnostics())));
    }

    /** Under the policy that its directives give. */
    public static ParserDefinition asItSays(String grammar) {
        ParserDefinition usual = of(grammar);
        return usual.with(usual.lesson().policy());
    }

    /** A grammar with so many levels of precedence, and three productions for each. */
    public static String ladder(int levels) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < levels; i++) {
            text.append("E%d -> E%d R%d\nR%d -> op%d E%d R%d | ε\n".formatted(i, i + 1, i, i, i, i + 1, i));
        }
        return text + "E" + levels + " -> lp E0 rp | id\n";
    }
}
