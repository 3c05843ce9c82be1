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
    public static final String STYLE =
            "What the functions return: recognize (nothing; the default), boolean, evaluate (a number) or ast (a node).";
    public static final String GUARDS =
            "Let a function with one production test the lookahead too, and name the rule in each error.";

    @Option(names = "--strategy", paramLabel = "STRATEGY", description = "predictive, backtracking or adaptive.")
    private Policy.@Nullable Strategy strategy;

    @Option(
            names = "--lookahead",
            paramLabel = "K",
            description = "How many tokens to look ahead where one does not decide, from 1 to 4 (strong LL(k)).")
    private @Nullable Integer lookahead;

    @Option(names = "--recovery", paramLabel = "KIND", description = "none, panic, sync or phrase.")
    private Policy.@Nullable Recovery recovery;

    @Option(names = "--guards", description = GUARDS)
    private boolean guards;

    /** The functions that follow from the options. */
    public ParserDefinition parser(Lesson lesson) throws CommandException {
        return new ParserDefinition(lesson, policy(lesson).with(Policy.Machine.FUNCTIONS));
    }

    public Policy policy(Lesson lesson) throws CommandException {
        Policy own = lesson.policy();
        return own.with(Objects.requireNonNullElse(strategy, own.strategy()))
                .looking(lookahead(lookahead, own))
                .with(Objects.requireNonNullElse(recovery, own.recovery()))
                .guarding(guards || own.guards());
    }

    /** The k that was given, or else the policy's. */
    public static int lookahead(@Nullable Integer lookahead, Policy own) throws CommandException {
        if (lookahead != null && (lookahead < 1 || lookahead > Policy.MOST_LOOKAHEAD)) {
            throw new CommandException(
                    "descent: error: --lookahead takes a number from 1 to " + Policy.MOST_LOOKAHEAD + ".");
        }
        return Objects.requireNonNullElse(lookahead, own.lookahead());
    }
}
