package descent.cli;

import descent.cli.console.CommandException;
import descent.cli.console.Console;
import descent.cli.console.ExitStatus;
import descent.cli.console.JsonLine;
import descent.cli.console.ProgressLine;
import descent.cli.options.EncodingOption;
import descent.cli.options.GrammarFile;
import descent.cli.options.SubmissionFiles;
import descent.cli.reports.Grade;
import descent.export.formats.CsvWriter;
import descent.grammar.Lesson;
import descent.picture.TextTable;
import descent.practice.ReferenceGrammar;
import descent.source.Diagnostic;
import descent.source.Prose;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description =
                "Compares each submission's language with the reference's, on all short sentences and on covering ones. Exits with 1 if one differs.")
final class CompareCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(index = "0", paramLabel = "REFERENCE", description = "The grammar that is right.")
    private Path referenceFile = Path.of("");

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "SUBMISSION",
            description = "Grammar files, or folders of them.")
    private List<Path> submissions = List.of();

    @Option(names = "--json", description = "Print one JSON object for each submission.")
    private boolean json;

    @Option(names = "--csv", paramLabel = "OUT", description = "Also write a summary for a spreadsheet.")
    private @Nullable Path csv;

    @Option(
            names = "--length",
            paramLabel = "N",
            description = "Compare all sentences of up to N tokens. The default is 8, and more where that is cheap.")
    private @Nullable Integer length;

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    CompareCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws CommandException {
        ReferenceGrammar reference =
                reference(GrammarFile.read(referenceFile, encoding).lesson(console));
        List<Path> files = SubmissionFiles.of(
                submissions,
                Stream.of(referenceFile, csv).filter(Objects::nonNull).toList(),
                console);
        List<Grade> grades = new ArrayList<>();
        try (ProgressLine progress = new ProgressLine(console, "Submission", files.size())) {
            for (Path path : files) {
                progress.accept(grades.size() + 1);
                GrammarFile file = GrammarFile.read(path, encoding);
                Grade grade = Grade.of(file, reference);
                grades.add(grade);
                progress.close();
                if (json) {
                    file.report(
                            file.reading().diagnostics().stream()
                                    .filter(Diagnostic::isError)
                                    .limit(1)
                                    .toList(),
                            console);
                    JsonLine.print(console.out(), grade::writeTo);
                } else {
                    console.out().println(grade.line());
                }
                console.out().flush();
            }
        }
        summarize(grades);
        return grades.stream().mapToInt(Grade::status).max().orElse(ExitStatus.DONE);
    }

    private ReferenceGrammar reference(Lesson lesson) throws CommandException {
        if (length == null) {
            return ReferenceGrammar.of(lesson);
        }
        if (length < 0 || length > ReferenceGrammar.LONGEST) {
            throw new CommandException("descent: error: --length must be from 0 to " + ReferenceGrammar.LONGEST + ".");
        }
        ReferenceGrammar reference = ReferenceGrammar.upTo(lesson, length);
        if (reference.length() < length) {
            console.complain(
                    referenceFile + ": note: It has too many sentences to go past length " + reference.length() + ".");
        }
        return reference;
    }

    private void summarize(List<Grade> grades) throws CommandException {
        if (!json && grades.size() > 1) {
            LongUnaryOperator count = status ->
                    grades.stream().filter(grade -> grade.status() == status).count();
            console.out()
                    .println("\n" + Prose.count(grades.size(), "submission") + ": " + count.applyAsLong(ExitStatus.DONE)
                            + " with no difference found, " + count.applyAsLong(ExitStatus.NOT_ACCEPTED)
                            + " different, "
                            + count.applyAsLong(ExitStatus.BAD_USAGE) + " unreadable.");
        }
        if (csv != null) {
            String table = CsvWriter.table(new TextTable(
                    Grade.COLUMNS, grades.size(), i -> grades.get(i).cells()));
            console.deliver(table, csv);
        }
    }
}
