package descent.practice;

import descent.analysis.Analysis;
import descent.analysis.Conflict;
import descent.diagnosis.GrammarDiagnosis;
import descent.grammar.Grammar;
import descent.grammar.Lesson;
import descent.grammar.Nonterminal;
import descent.notation.LessonReader;
import descent.notation.remarks.Reading;
import descent.notation.writing.Tidy;
import descent.parser.ParserDefinition;
import descent.source.Diagnostic;
import descent.source.LineIndex;
import descent.source.Prose;
import descent.transform.TransformRequest;
import descent.transform.Transformation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The marking of a student's rewriting of a grammar.
 *
 * @param findings one for its language and one for being LL(1); or the reasons why it cannot be read
 */
public record RepairMarking(List<Feedback> findings) {
    private static final int MOST_REMARKS = 3;

    public static RepairMarking of(Lesson original, String attempt) {
        Reading reading = LessonReader.read(attempt);
        LineIndex lines = new LineIndex(attempt);
        if (reading.lesson().isEmpty()) {
            return new RepairMarking(reading.diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .limit(MOST_REMARKS)
                    .map(remark -> remark.withLine(lines))
                    .map(Feedback::wrong)
                    .toList());
        }
        Lesson lesson = reading.lesson().get();
        LanguageComparison comparison = ReferenceGrammar.of(original).compare(lesson);
        String slips = strangers(original, lesson)
                + reading.diagnostics().stream()
                        .filter(remark -> remark.severity() == Diagnostic.Severity.WARNING)
                        .limit(MOST_REMARKS)
                        .map(remark -> " " + remark.withLine(lines))
                        .collect(Collectors.joining());
        Feedback language = comparison
                .witness()
                .map(witness -> Feedback.wrong("The languages differ: "
                        + (witness.isInReference() ? "the original derives " : "yours derives ") + witness.text()
                        + ", and " + (witness.isInReference() ? "yours" : "the original")
                        + " does not." + (comparison.isShortest() ? " No shorter sentence tells them apart." : "")
                        + slips))
                .orElse(Feedback.right("No difference from the original " + comparison.howFar() + "."));
        return new RepairMarking(List.of(language, predictive(new ParserDefinition(lesson))));
    }

    /** The original's rules, to start from. */
    public static String startingText(Lesson original) {
        return Tidy.rulesOf(original);
    }

    /** Where to look, the rule, and then an answer. They are about the attempt as far as it has got, if its language is right. */
    public static List<String> hints(Lesson original, String attempt) {
        String text = LessonReader.read(attempt)
                        .lesson()
                        .filter(lesson -> ReferenceGrammar.of(original)
                                .compare(lesson)
                                .witness()
                                .isEmpty())
                        .isPresent()
                ? attempt
                : startingText(original);
        Analysis analysis =
                new Analysis(LessonReader.read(text).lesson().orElse(original).grammar());
        if (analysis.isLl1()) {
            return List.of(
                    text.equals(attempt) ? "This is LL(1) as it stands." : "The original is LL(1) as it stands.");
        }
        Optional<Nonterminal> recursive = analysis.leftRecursive().stream().findFirst();
        Optional<Conflict> conflict = analysis.conflicts().stream().findFirst();
        Nonterminal place = analysis.grammar()
                .owner(recursive
                        .or(() -> conflict.map(Conflict::nonterminal))
                        .orElse(analysis.grammar().start()));
        String rule = recursive.isPresent()
                ? "A → A α | β becomes A → β A' with A' → α A' | ε. If the recursion goes through another nonterminal, substitute that one's alternatives first."
                : conflict.filter(cell -> cell.kind() == Conflict.Kind.COMMON_PREFIX)
                                .isPresent()
                        ? "A → α β | α γ becomes A → α A' with A' → β | γ."
                        : "Put a nonterminal's alternatives in its place until the shared start shows, and then factor it out.";
        Transformation answer = Transformation.of(text, TransformRequest.of(TransformRequest.Kind.LL1));
        return List.of(
                "Look at the alternatives of " + place + ", and at what each can start with.",
                rule,
                answer.trouble()
                        .map(trouble -> "Descent finds no answer. " + trouble)
                        .orElse("One answer:\n" + answer.text().strip()));
    }

    public boolean isRight() {
        return findings.stream().allMatch(Feedback::isRight);
    }

    /** A slip in typing often shows as a terminal or a start symbol that the original does not have. */
    private static String strangers(Lesson original, Lesson attempt) {
        Grammar theirs = attempt.grammar();
        List<String> terminals = theirs.terminals().stream()
                .filter(terminal -> original.grammar().indexOf(terminal) < 0)
                .limit(MOST_REMARKS)
                .map(terminal -> "“" + Prose.excerpt(terminal.name()) + "”")
                .toList();
        return (terminals.isEmpty() ? "" : " The original has no terminal " + Prose.list(terminals, "or") + ".")
                + (theirs.start().equals(original.grammar().start())
                        ? ""
                        : " Your start symbol is " + theirs.start() + ".");
    }

    private static Feedback predictive(ParserDefinition parser) {
        Analysis analysis = parser.asWritten();
        if (analysis.isLl1()) {
            return Feedback.right("It is LL(1).");
        }
        if (analysis.derivesNothing()
                || !analysis.leftRecursive().isEmpty()
                || !analysis.unreachableCulprits().isEmpty()) {
            return Feedback.wrong(new GrammarDiagnosis(parser).verdict().headline());
        }
        Conflict first = analysis.conflicts().get(0);
        return Feedback.wrong("Not LL(1): "
                + Prose.list(
                        first.productions().stream()
                                .map(p -> p.toString().replaceFirst(" -> ", " → "))
                                .toList(),
                        "and")
                + " are all predicted by “" + first.lookahead() + "” ("
                + first.kind().label() + ").");
    }
}
