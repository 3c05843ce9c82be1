package descent.cli;

import descent.cli.console.CommandException;
import descent.cli.console.Console;
import descent.cli.console.ExitStatus;
import descent.cli.console.ProgressLine;
import descent.cli.options.ConventionOptions;
import descent.cli.options.EncodingOption;
import descent.cli.options.GrammarFile;
import descent.cli.options.InputOptions;
import descent.cli.options.LectureFile;
import descent.cli.options.PolicyOptions;
import descent.cli.options.TransformOptions;
import descent.export.ExportFormat;
import descent.export.ExportJob;
import descent.export.ExportRequest;
import descent.export.PageStyle;
import descent.export.StepRange;
import descent.grammar.Lesson;
import descent.grammar.LexerCall;
import descent.grammar.Policy;
import descent.grammar.ViewKind;
import descent.lecture.LectureExport;
import descent.parser.ParserDefinition;
import descent.parser.style.ParserCode;
import descent.picture.StepSize;
import descent.picture.Walkthrough;
import descent.picture.drawing.Palette;
import descent.picture.topics.Topic;
import descent.picture.transform.TransformWalkthrough;
import descent.source.RefusalException;
import descent.transform.Transformation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "export", description = "Writes steps as pictures, slides or text. Needs no display.")
final class ExportCommand implements Callable<Integer> {
    /** A lecture's scenes say the rest themselves. */
    private static final Set<String> FOR_LECTURES = Set.of(
            "--output",
            "--handout",
            "--theme",
            "--size",
            "--scale",
            "--per-page",
            "--encoding",
            "--empty",
            "--end",
            "--stack-top",
            "--code",
            "--productions");

    private final Console console;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The grammar file, or a lecture in Markdown.")
    private Path file = Path.of("");

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private PolicyOptions policy = new PolicyOptions();

    @Mixin
    private TransformOptions transform = new TransformOptions();

    @Mixin
    private ConventionOptions conventions = new ConventionOptions();

    @Option(
            names = "--machine",
            paramLabel = "MACHINE",
            description = "functions (the default), or table, where a step is one row of the PDA.")
    private Policy.@Nullable Machine machine;

    @Option(names = "--style", paramLabel = "STYLE", description = PolicyOptions.STYLE)
    private Policy.@Nullable Style codeStyle;

    @Option(
            names = "--calls",
            paramLabel = "CALLS",
            description = "For the token array, as in '" + LexerCall.EXAMPLE + "'.")
    private @Nullable String calls;

    @Option(
            names = "--output",
            required = true,
            paramLabel = "OUT",
            description =
                    "A file ending in .pdf, .pptx, .html, .gif, .png, .svg, .tex, .dot, .md or .csv. Where a file holds one step, several become OUT-001.png and so on.")
    private Path output = Path.of("");

    @Option(
            names = "--view",
            split = ",",
            paramLabel = "VIEW",
            description =
                    "Of a parse: tape, program, grammar, productions, code, diagram, tree, outline, ast, derivation, trace, calls, pda, table; stack under --machine table; rightmost. Of the analysis: method, productions, sets, passes, updates, predict, table, why, flow, conflicts, examples, ambiguity, diagram; worklist; lookahead. Of the lexer: source, matches, tokens; array, answers. With --apply: rewrite, trees. Of any: sentence. The default is the file's %%show line, or else the input, grammar, tree, calls and sentence, with pda for a short input in plain LL(1) rules.")
    private List<ViewKind> views = List.of();

    @Option(
            names = "--steps",
            paramLabel = "STEPS",
            description = "all, last (the default), a number N, or a range A-B.")
    private String steps = "last";

    @Option(names = "--step-size", paramLabel = "SIZE", description = "every (the default), decisions or tokens.")
    private StepSize stepSize = StepSize.EVERY;

    @Option(names = "--theme", paramLabel = "THEME", description = "light (the default), dark or contrast.")
    private Palette theme = PageStyle.USUAL.palette();

    @Option(
            names = "--size",
            paramLabel = "SIZE",
            description = "A shape such as 16:9 (the default) or 4:3, or pixels such as 1280x720.")
    private String size = "16:9";

    @Option(names = "--scale", paramLabel = "FACTOR", description = "Multiplies the pixels of a PNG or GIF.")
    private double scale = 1;

    @Option(names = "--per-page", paramLabel = "N", description = "Put N steps on each page, for a handout.")
    private int perPage = 1;

    @Option(names = "--follow", description = "Let a large tree pan to the current node, in place of folding it.")
    private boolean follow;

    @Option(
            names = "--handout",
            description = "Of a lecture: only the last step of each scene, and no speaker's notes.")
    private boolean handout;

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    ExportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws CommandException {
        try {
            ExportFormat format = ExportFormat.of(output);
            PageStyle style = new PageStyle(theme, PageStyle.parseSize(size), scale, perPage, follow);
            Optional<LectureFile> lecture = LectureFile.at(file, encoding);
            write(lecture.isPresent() ? deck(lecture.get(), format, style) : steps(format, style));
            return ExitStatus.DONE;
        } catch (RefusalException refusal) {
            throw new CommandException(output + ": error: " + refusal.getMessage());
        } catch (IOException problem) {
            throw CommandException.cannotWrite(output, problem);
        }
    }

    private ExportJob deck(LectureFile source, ExportFormat format, PageStyle style)
            throws CommandException, RefusalException {
        for (OptionSpec given :
                Objects.requireNonNull(spec).commandLine().getParseResult().matchedOptions()) {
            String name = given.longestName();
            if (!FOR_LECTURES.contains(name)) {
                throw new CommandException("descent: error: in a lecture each scene has its own " + name
                        + ". Write it there, as %" + name.substring(2).replace("view", "show")
                        + (name.equals("--steps") ? "; or give --handout for the last step of each." : "."));
            }
        }
        LectureExport export = new LectureExport(
                source.lecture(conventions.conventions(), console),
                String.valueOf(file.getFileName()),
                format,
                style,
                handout);
        ExportJob job = export.prepare();
        source.report(export.pages().problems(), console);
        return job;
    }

    private ExportJob steps(ExportFormat format, PageStyle style) throws CommandException, RefusalException {
        Walkthrough walkthrough = walkthrough(GrammarFile.read(file, encoding));
        if (handout) {
            throw new CommandException(
                    "descent: error: --handout is for a lecture. For several steps on a page, give --per-page.");
        }
        List<Integer> chosen = StepRange.parse(steps, walkthrough.length()).stops(walkthrough, stepSize);
        return new ExportRequest(walkthrough, format, new TreeSet<>(views), chosen, style).prepare();
    }

    private Walkthrough walkthrough(GrammarFile source) throws CommandException, RefusalException {
        Lesson lesson = source.lesson(console);
        ParserDefinition parser = new ParserDefinition(lesson);
        if (transform.isGiven()) {
            return new TransformWalkthrough(
                    parser,
                    Transformation.of(source.text(), transform.request()),
                    input.isGiven() ? input.resolve(lesson, encoding, console).text() : lesson.firstInput(),
                    conventions.conventions());
        }
        Policy own = policy.policy(lesson);
        Policy chosen = own.with(Objects.requireNonNullElse(machine, own.machine()))
                .with(Objects.requireNonNullElse(codeStyle, own.style()));
        if (machine == Policy.Machine.TABLE
                && (chosen.backtracks() || (codeStyle != null && codeStyle != Policy.Style.RECOGNIZE))) {
            throw new CommandException(
                    "descent: error: a table-driven parser has no functions, so it can neither backtrack nor have a --style.");
        }
        if (codeStyle != null) {
            // A style that was asked for by name is refused, and does not fall back on plain code.
            ParserCode.orRefusal(parser.with(chosen));
        }

        boolean followsLesson = views.isEmpty() && machine == null && codeStyle == null;
        Topic topic = followsLesson
                ? Topic.showing(
                        lesson.opening().views(),
                        input.isGiven() || !lesson.inputs().isEmpty(),
                        chosen)
                : Topic.showing(views, input.isGiven(), chosen);
        String text =
                topic.hasInput() ? input.resolve(lesson, encoding, console).text() : "";
        return topic.walkthrough(parser, chosen, text, calls(lesson), conventions.conventions());
    }

    private List<LexerCall> calls(Lesson lesson) throws CommandException {
        return calls == null
                ? lesson.opening().calls()
                : LexerCall.listOf(calls)
                        .orElseThrow(() -> new CommandException(
                                "descent: error: write --calls as in '" + LexerCall.EXAMPLE + "'."));
    }

    private void write(ExportJob job) throws IOException {
        if (!job.advice().isEmpty()) {
            console.complain(output + ": note: " + job.advice());
        }
        List<Path> written;
        try (ProgressLine progress = new ProgressLine(console, "Page", job.count())) {
            written = job.write(output, progress);
        }
        console.out()
                .println("Wrote " + written.get(0)
                        + (written.size() > 1 ? " to " + written.get(written.size() - 1) : "") + ": " + job.summary());
    }
}
