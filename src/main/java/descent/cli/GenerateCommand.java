package descent.cli;

import descent.cli.console.CommandException;
import descent.cli.console.Console;
import descent.cli.console.ExitStatus;
import descent.cli.options.EncodingOption;
import descent.cli.options.GrammarFile;
import descent.codegen.ParserGenerator;
import descent.codegen.TargetLanguage;
import descent.diagnosis.LostSentence;
import descent.grammar.Lesson;
import descent.parser.ParserDefinition;
import descent.source.Diagnostic;
import descent.source.RefusalException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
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

    @Option(names = "--language", required = true, paramLabel = "LANGUAGE", description = "java or python.")
    private TargetLanguage target = TargetLanguage.JAVA;

    @Option(names = "--ast", description = "Add Java types for syntax trees.")
    private boolean ast;

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    GenerateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws CommandException {
        GrammarFile file = GrammarFile.read(path, encoding);
        Lesson lesson = file.lesson(console);
        try {
            ParserDefinition parser = new ParserDefinition(lesson, lesson.policy());
            console.out().print(ParserGenerator.source(parser, target, ast));
            file.report(LostSentence.warning(parser).stream().toList(), console);
            return ExitStatus.DONE;
        } catch (RefusalException refusal) {
            file.report(
                    List.of(Diagnostic.error(lesson.rules().get(0).headSpan(), String.valueOf(refusal.getMessage()))),
                    console);
            return ExitStatus.NOT_ACCEPTED;
        }
    }
}
