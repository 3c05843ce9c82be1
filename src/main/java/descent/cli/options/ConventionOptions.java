package descent.cli.options;

import descent.grammar.Conventions;
import picocli.CommandLine.Option;

/** A course's ways of writing. They come from options and not from the window's settings, so a script's output never drifts. */
public final class ConventionOptions {
    enum CodeStyle {
        PEEK,
        MATCH
    }

    @Option(names = "--empty", paramLabel = "SIGN", description = "epsilon (the default) or lambda.")
    private Conventions.Empty empty = Conventions.USUAL.empty();

    @Option(names = "--end", paramLabel = "SIGN", description = "dollar (the default) or eof.")
    private Conventions.End end = Conventions.USUAL.end();

    @Option(names = "--stack-top", paramLabel = "SIDE", description = "right (the default) or left.")
    private Conventions.StackTop stackTop = Conventions.USUAL.stackTop();

    @Option(
            names = "--code",
            paramLabel = "STYLE",
            description = "peek, for peek and expect (the default); or match, for lookahead and match.")
    private CodeStyle code = CodeStyle.PEEK;

    @Option(
            names = "--productions",
            paramLabel = "STYLE",
            description =
                    "In table cells and PDA actions: written (the default; numbers where room is short) or numbers.")
    private Conventions.Productions productions = Conventions.USUAL.productions();

    public Conventions conventions() {
        return new Conventions(
                empty,
                end,
                stackTop,
                code == CodeStyle.PEEK ? Conventions.Code.PEEK_EXPECT : Conventions.Code.LOOKAHEAD_MATCH,
                productions);
    }
}
