package descent.cli;

import descent.cli.console.Console;
import descent.cli.console.ExitStatus;
import descent.practice.ExerciseSpec;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "exercise",
        description = "Prints a fresh grammar to practise on. The same options give the same grammar.")
final class ExerciseCommand implements Callable<Integer> {
    private final Console console;

    @Option(
            names = "--topic",
            required = true,
            paramLabel = "TOPIC",
            description = "nullable, follow, recursion or factoring.")
    private ExerciseSpec.Topic topic = ExerciseSpec.Topic.NULLABLE;

    @Option(names = "--difficulty", paramLabel = "LEVEL", description = "easy, medium (the default) or hard.")
    private ExerciseSpec.Difficulty difficulty = ExerciseSpec.Difficulty.MEDIUM;

    @Option(names = "--seed", paramLabel = "N", description = "Which exercise; the default is 1.")
    private int seed = 1;

    ExerciseCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        console.out().print(new ExerciseSpec(topic, difficulty, seed).lesson());
        return ExitStatus.DONE;
    }
}
