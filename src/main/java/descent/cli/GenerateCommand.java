package descent.cli;

import descent.cli.console.CommandException;
import descent.cli.console.Console;
import descent.cli.console.ExitStatus;
import descent.cli.options.EncodingOption;
import descent.cli.options.GrammarFile;
import descent.cli.options.PolicyOptions;
import descent.codegen.ParserGenerator;
import descent.codegen.TargetLanguage;
import descent.diagnosis.GeneratorWarnings;
import descent.grammar.Lesson;
import descent.grammar.Policy;
import descent.parser.ParserDefinition;
import descent.source.Diagnostic;
import descent.source.RefusalException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "generate",
        description = "Prints the parser as one source file, which reads standard input and exits with 0 or 1.")
final class GenerateCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "The grammar file.")
    private Path path = Path.of("");

    @Option(names = "--language", required = true, paramLabel = "LANGUAGE", description = "java, python or cpp.")
    private TargetLanguage target = TargetLanguage.JAVA;

    @Option(names = "--ast", description = "Add Java types for syntax trees.")
    private boolean ast;

    @Option(names = "--types-only", description = "Print those types and no parser. Any grammar has them.")
    private boolean typesOnly;

    @Option(names = "--style", paramLabel = "STYLE", description = PolicyOptions.STYLE)
    private Policy.@Nullable Style style;

    @Option(names = "--recovery", paramLabel = "KIND", description = "none (the default) or sync.")
    private Policy.Recovery recovery = Policy.Recovery.NONE;

    @Option(names = "--guards", description = PolicyOptions.GUARDS)
    private boolean guards;

    @Option(names = "--output", paramLabel = "OUT", description = "Write it to this file.")
    private @Nullable Path output;

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    GenerateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws CommandException {
        if (recovery != Policy.Recovery.NONE && recovery != Policy.Recovery.SYNC) {
            throw new CommandException("descent: error: a generated parser recovers only with --recovery sync.");
        }
        GrammarFile file = GrammarFile.read(path, encoding);
        Lesson lesson = file.lesson(console);
        try {
            Policy own = lesson.policy();
            ParserDefinition parser = new ParserDefinition(
                    lesson,
                    own.with(Policy.Strategy.PREDICTIVE)
                            .with(recovery)
                            .with(Objects.requireNonNullElse(style, own.style()))
                            .guarding(guards || own.guards()));
            if (typesOnly) {
                console.deliver(ParserGenerator.types(parser, target), output);
            } else {
                console.deliver(ParserGenerator.source(parser, target, ast), output);
                file.report(GeneratorWarnings.of(parser), console);
            }
            return ExitStatus.DONE;
        } catch (RefusalException refusal) {
            file.report(
                    List.of(Diagnostic.error(lesson.rules().get(0).headSpan(), String.valueOf(refusal.getMessage()))),
                    console);
            return ExitStatus.NOT_ACCEPTED;
        }
    }
}
