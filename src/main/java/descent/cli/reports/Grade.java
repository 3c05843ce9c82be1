package descent.cli.reports;

import com.fasterxml.jackson.core.JsonGenerator;
import descent.analysis.Analysis;
import descent.cli.console.ExitStatus;
import descent.cli.options.GrammarFile;
import descent.diagnosis.GrammarDiagnosis;
import descent.grammar.Lesson;
import descent.practice.LanguageComparison;
import descent.practice.ReferenceGrammar;
import descent.source.Prose;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What {@code compare} found of one submission.
 *
 * @param comparison empty if the file cannot be read
 * @param remark its first error; or else what may explain a difference, or that the search ended early; and whether only unreachable rules keep it from being LL(1)
 */
public record Grade(Path file, Optional<LanguageComparison> comparison, boolean isLl1, String remark) {
    public static final List<String> COLUMNS =
            List.of("file", "verdict", "ll1", "checkedUpTo", "witness", "acceptedBy", "remark");

    public static Grade of(GrammarFile file, ReferenceGrammar reference) {
        Optional<Lesson> lesson = file.reading().lesson();
        Optional<LanguageComparison> comparison = lesson.map(reference::compare);
        boolean isAlike =
                comparison.filter(result -> result.witness().isEmpty()).isPresent();
        Optional<Analysis> analysis = lesson.map(read -> new Analysis(read.grammar()));
        String ofLanguage = !isAlike
                ? file.reading().diagnostics().stream()
                        .findFirst()
                        .map(first -> first.withLine(file.lines()))
                        .orElse("")
                : comparison.orElseThrow().isCutShort() ? "It is too costly to check further." : "";
        String ofTable = analysis.flatMap(GrammarDiagnosis::blameOnUnreachable).orElse("");
        return new Grade(
                file.path(),
                comparison,
                analysis.filter(Analysis::isLl1).isPresent(),
                (ofLanguage + " " + ofTable).strip());
    }

    public int status() {
        return comparison.isEmpty()
                ? ExitStatus.BAD_USAGE
                : witness().isPresent() ? ExitStatus.NOT_ACCEPTED : ExitStatus.DONE;
    }

    public String line() {
        String finding = comparison
                .map(result -> result.witness()
                                .map(witness -> "differs: only the " + side(witness) + " derives " + witness.text())
                                .orElse("no difference " + result.howFar())
                        + (isLl1 ? "; LL(1)." : "; not LL(1)."))
                .orElse("unreadable.");
        return (Prose.visible(file.toString()) + ": " + finding + " " + remark).strip();
    }

    public List<String> cells() {
        return List.of(
                file.toString(),
                verdict(),
                comparison.isEmpty() ? "" : String.valueOf(isLl1),
                comparison
                        .map(LanguageComparison::checkedUpTo)
                        .map(String::valueOf)
                        .orElse(""),
                witness()
                        .map(witness -> witness.tokens().isEmpty() ? "ε" : String.join(" ", witness.tokens()))
                        .orElse(""),
                witness().map(Grade::side).orElse(""),
                remark);
    }

    public void writeTo(JsonGenerator json) throws IOException {
        json.writeStringField("file", file.toString());
        json.writeStringField("verdict", verdict());
        if (comparison.isPresent()) {
            json.writeBooleanField("ll1", isLl1);
            json.writeNumberField("checkedUpTo", comparison.get().checkedUpTo());
            json.writeNumberField("covering", comparison.get().covering());
        } else {
            json.writeNullField("ll1");
            json.writeNullField("checkedUpTo");
        }
        if (witness().isPresent()) {
            LanguageComparison.Witness witness = witness().orElseThrow();
            json.writeFieldName("witness");
            json.writeArray(
                    witness.tokens().toArray(String[]::new), 0, witness.tokens().size());
            json.writeStringField("acceptedBy", side(witness));
            json.writeBooleanField("shortest", comparison.orElseThrow().isShortest());
        }
        if (!remark.isEmpty()) {
            json.writeStringField("remark", remark);
        }
    }

    private String verdict() {
        return comparison.isEmpty() ? "unreadable" : witness().isPresent() ? "differs" : "no-difference-found";
    }

    private Optional<LanguageComparison.Witness> witness() {
        return comparison.flatMap(LanguageComparison::witness);
    }

    private static String side(LanguageComparison.Witness witness) {
        return witness.isInReference() ? "reference" : "submission";
    }
}
