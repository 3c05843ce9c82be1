package descent.cli.options;

import descent.cli.console.CommandException;
import descent.grammar.Lesson;
import descent.grammar.Policy;
import descent.parser.ParserDefinition;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to parse. What is not given is as the grammar file says. */
public final class PolicyOptions {
    @Option(names = "--strategy", paramLabel = "STRATEGY", description = "predictive, backtracking or adaptive.")
    private Policy.@Nullable Strategy strategy;

    @Option(
            names = "--lookahead",
            paramLabel = "K",
            description = "How many tokens to look ahead where one does not decide, from 1 to 4 (strong LL(k)).")
    private @Nullable Integer lookahead;

    @Option(names = "--recovery", paramLabel = "KIND", description = "none, panic, sync or phrase.")
    private Policy.@Nullable Recovery recovery;

    public ParserDefinition parser(Lesson lesson) throws CommandException {
        if (lookahead != null && (lookahead < 1 || lookahead > Policy.MOST_LOOKAHEAD)) {
            throw new CommandException(
                    "descent: error: --lookahead takes a number from 1 to " + Policy.MOST_LOOKAHEAD + ".");
        }
        Policy own = lesson.policy();
        return new ParserDefinition(
                lesson,
                new Policy(
                        Objects.requireNonNullElse(strategy, own.strategy()),
                        Objects.requireNonNullElse(lookahead, own.lookahead()),
                        Objects.requireNonNullElse(recovery, own.recovery())));
    }
}
