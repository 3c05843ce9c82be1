package descent.ui.state;

import descent.diagnosis.GrammarDiagnosis;
import descent.diagnosis.TestInputResult;
import descent.diagnosis.TriedFixes;
import descent.diagnosis.Verdict;
import descent.grammar.Conventions;
import descent.grammar.Lesson;
import descent.grammar.Policy;
import descent.notation.LessonReader;
import descent.notation.editing.SymbolIndex;
import descent.notation.remarks.Doubt;
import descent.notation.remarks.Highlight;
import descent.notation.remarks.Reading;
import descent.notation.tools.ToolFormat;
import descent.parser.ParserDefinition;
import descent.source.Diagnostic;
import descent.source.Span;
import descent.ui.controls.BackgroundWorker;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What Descent makes of one version of the editor's text.
 *
 * @param parser present unless the text is broken
 * @param isSealed whether all that an exercise could ask for has been taken out
 */
public record GrammarStatus(
        String text,
        List<Highlight> highlights,
        List<Diagnostic> problems,
        Verdict verdict,
        Optional<Doubt> doubt,
        Optional<ParserDefinition> parser,
        Optional<TriedFixes> fixes,
        boolean isForeign,
        List<TestInputResult> testResults,
        boolean isSealed) {
    static final GrammarStatus NONE = new GrammarStatus(
            "",
            List.of(),
            List.of(),
            new Verdict(Verdict.Standing.LL1, "", ""),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            false,
            List.of(),
            false);

    /** The parser and the fixes of the status before are kept if the text is the same. */
    static GrammarStatus of(String text, GrammarStatus before, Optional<Policy> chosen, Conventions conventions) {
        Reading reading = LessonReader.read(text);
        Optional<ParserDefinition> parser = before.parser()
                .filter(known -> before.text().equals(text))
                .or(() -> reading.lesson().map(ParserDefinition::new));
        Optional<GrammarDiagnosis> diagnosis = parser.map(readable -> new GrammarDiagnosis(
                readable,
                chosen.orElse(readable.lesson().policy()),
                conventions.end().sign()));
        Optional<TriedFixes> fixes = before.fixes()
                .filter(known -> before.text().equals(text))
                .or(() -> reading.lesson().map(TriedFixes::new));
        List<Diagnostic> problems =
                reading.rankedWith(diagnosis.map(GrammarDiagnosis::problems).orElse(List.of())).stream()
                        .map(problem -> fixes.map(tried -> tried.withWorkingFixes(problem))
                                .orElse(problem))
                        .toList();
        Verdict verdict = diagnosis
                .map(GrammarDiagnosis::verdict)
                .map(said -> said.offering(said.fix().filter(fixes.orElseThrow()::works)))
                .orElse(new Verdict(Verdict.Standing.TROUBLED, "The grammar cannot be read.", ""));
        return new GrammarStatus(
                text,
                reading.highlights(),
                problems,
                verdict,
                reading.doubt(),
                parser,
                fixes,
                reading.isForeign(),
                diagnosis.map(GrammarDiagnosis::testResults).orElse(List.of()),
                false);
    }

    static GrammarStatus failed(String text, Throwable problem) {
        String cause = problem instanceof OutOfMemoryError
                ? "It ran out of memory: try a shorter input."
                : BackgroundWorker.bug(problem);
        return new GrammarStatus(
                text,
                List.of(),
                List.of(),
                new Verdict(Verdict.Standing.TROUBLED, "Descent could not run this.", cause),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                false,
                List.of(),
                false);
    }

    /** Only how the text was read. */
    GrammarStatus sealed() {
        return parser.isEmpty()
                ? this
                : new GrammarStatus(
                        text,
                        highlights,
                        problems.stream()
                                .filter(problem -> problem.severity() == Diagnostic.Severity.NOTE)
                                .toList(),
                        new Verdict(Verdict.Standing.PARSES_AS_WRITTEN, "The verdict is hidden in practice.", ""),
                        Optional.empty(),
                        parser,
                        fixes,
                        isForeign,
                        List.of(),
                        true);
    }

    /** An input that fails is underlined like any problem, but listed among the inputs. */
    public List<Diagnostic> listedProblems() {
        Set<Span> inputs = testResults.stream()
                .map(testResult -> testResult.testInput().span())
                .collect(Collectors.toSet());
        return problems.stream()
                .filter(problem -> !inputs.contains(problem.span()))
                .toList();
    }

    /** Another program's format has no place for them. */
    public boolean takesLessonLines() {
        return !(isForeign && ToolFormat.of(text).isPresent());
    }

    public SymbolIndex symbols() {
        return new SymbolIndex(text, highlights, lesson());
    }

    public Optional<Lesson> lesson() {
        return parser.map(ParserDefinition::lesson);
    }
}
