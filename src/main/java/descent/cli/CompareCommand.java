package descent.cli;

import descent.export.Csv;
import descent.grammar.Lesson;
import descent.picture.Grid;
import descent.practice.Reference;
import descent.source.Diagnostic;
import descent.source.FileTrouble;
import descent.source.Prose;
import descent.source.Staging;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description =
                "Compares each submission's language with the reference's, up to a length. Exits with 1 if one differs.")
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
    public Integer call() throws Failure {
        Reference reference =
                reference(GrammarFile.read(referenceFile, encoding).lesson(console));
        List<Path> files = new ArrayList<>();
        for (Path submission : submissions) {
            files.addAll(Files.isDirectory(submission) ? filesIn(submission) : List.of(submission));
        }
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
        return grades.stream().mapToInt(Grade::status).max().orElse(Status.DONE);
    }

    private Reference reference(Lesson lesson) throws Failure {
        if (length == null) {
            return Reference.of(lesson, Reference.Effort.BULK);
        }
        if (length < 0 || length > Reference.LONGEST) {
            throw new Failure("descent: error: --length must be from 0 to " + Reference.LONGEST + ".");
        }
        Reference reference = Reference.upTo(lesson, length);
        if (reference.length() < length) {
            console.complain(
                    referenceFile + ": note: It has too many sentences to go past length " + reference.length() + ".");
        }
        return reference;
    }

    /** At any depth, but for hidden files, the reference and the summary. */
    private List<Path> filesIn(Path folder) throws Failure {
        List<Path> own = Stream.of(referenceFile, csv)
                .filter(Objects::nonNull)
                .map(path -> path.toAbsolutePath().normalize())
                .toList();
        try (Stream<Path> all = Files.walk(folder)) {
            List<Path> files = all.filter(Files::isRegularFile)
                    .filter(file -> !own.contains(file.toAbsolutePath().normalize()))
                    .filter(file -> StreamSupport.stream(folder.relativize(file).spliterator(), false)
                            .noneMatch(name -> name.toString().startsWith(".")))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new Failure(folder + ": error: The folder holds no submission.");
            }
            return files;
        } catch (IOException problem) {
            throw new Failure(folder + ": error: The folder cannot be read: " + FileTrouble.cause(problem) + ".");
        } catch (UncheckedIOException problem) {
            throw new Failure(folder + ": error: The folder cannot be read: " + problem.getMessage());
        }
    }

    private void summarize(List<Grade> grades) throws Failure {
        if (!json && grades.size() > 1) {
            LongUnaryOperator count = status ->
                    grades.stream().filter(grade -> grade.status() == status).count();
            console.out()
                    .println("\n" + Prose.count(grades.size(), "submission") + ": " + count.applyAsLong(Status.DONE)
                            + " with no difference found, " + count.applyAsLong(Status.NOT_ACCEPTED) + " different, "
                            + count.applyAsLong(Status.BAD_USAGE) + " unreadable.");
        }
        if (csv != null) {
            String table = Csv.table(
                    new Grid(Grade.COLUMNS, grades.size(), i -> grades.get(i).cells()));
            try {
                Staging.replace(csv, out -> out.write(table.getBytes(StandardCharsets.UTF_8)));
            } catch (IOException problem) {
                throw Failure.cannotWrite(csv, problem);
            }
        }
    }
}
