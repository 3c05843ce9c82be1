package descent.notation.loose.clues;

import descent.notation.outline.Outline;
import descent.notation.remarks.NotationQuestion;
import descent.notation.remarks.ReadingAttempt;
import descent.notation.remarks.Remarks;
import descent.source.Diagnostic;
import descent.source.Prose;
import descent.source.QuickFix;
import descent.source.Span;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** The file's own answers to the questions about its notation, and the notes that state a guess where it has none. */
public final class Guesses {
    private final Map<NotationQuestion, String> answers = new EnumMap<>(NotationQuestion.class);
    private final boolean statesItself;
    private final Set<String> stated = new HashSet<>();
    private final ReadingAttempt attempt;
    private final Remarks remarks;

    public Guesses(String text, List<Outline.Directive> directives, ReadingAttempt attempt, Remarks remarks) {
        this.attempt = attempt;
        this.remarks = remarks;
        for (Outline.Directive line : directives) {
            NotationQuestion.of(line.name()).ifPresent(question -> take(question, line, text));
        }
        statesItself = statesItself(directives);
        remarks.settle(answers.keySet());
    }

    /** A file with a title, or one that says how it uses EBNF, was written for Descent. */
    public static boolean statesItself(List<Outline.Directive> directives) {
        return directives.stream().anyMatch(line -> Set.of("%title", "%ebnf").contains(line.name()));
    }

    /** The file's answer, or else the one that this attempt assumes. */
    public Optional<String> answer(NotationQuestion question) {
        return Optional.ofNullable(answers.get(question)).or(() -> attempt.assumed(question));
    }

    /** Whether the file, as far as it is read, is a lesson in Descent's own notation. Its rules are all meant as rules. */
    public boolean isLesson() {
        return statesItself && !remarks.isForeign();
    }

    public boolean isAssumed(NotationQuestion question) {
        return !answers.containsKey(question) && attempt.assumed(question).isPresent();
    }

    /** Asks for the file to be read with this answer too, and for the better reading to be taken. */
    public void rival(NotationQuestion question, String answer) {
        if (!answers.containsKey(question) && !says(question, answer)) {
            attempt.propose(new ReadingAttempt.Rival(question, answer));
        }
    }

    /** Whether the question has its first answer: by the file's word, or else by the evidence. */
    public boolean holds(NotationQuestion question, BooleanSupplier evidence) {
        return answer(question).map(question.answers.get(0)::equals).orElseGet(evidence::getAsBoolean);
    }

    public boolean says(NotationQuestion question, String answer) {
        return answer(question).filter(answer::equals).isPresent();
    }

    public boolean allows(NotationQuestion question) {
        return holds(question, () -> true);
    }

    /** Says that the text was read as something other than Descent's own notation, and offers the other reading. */
    public void state(NotationQuestion question, Span span, String message, String other, String label) {
        remarks.foreign();
        mention(question, span, message, other, label);
    }

    /** Says how a close call within Descent's own notation went. */
    public void mention(NotationQuestion question, Span span, String message, String other, String label) {
        if (!answers.containsKey(question) && stated.add(message)) {
            remarks.add(Diagnostic.note(span, message).offering(override(question, other, label)));
        }
    }

    public static QuickFix override(NotationQuestion question, String answer, String label) {
        return QuickFix.replacing(label, Span.at(0), question.directive() + " " + answer + "\n");
    }

    private void take(NotationQuestion question, Outline.Directive line, String text) {
        String answer = line.argument().of(text).split("\\s+", 2)[0];
        String rest = line.argument().of(text).substring(answer.length()).strip();
        boolean isKnown = question.answers.isEmpty() ? !answer.isEmpty() : question.answers.contains(answer);
        if (!isKnown || !(rest.isEmpty() || rest.startsWith("//"))) {
            remarks.error(
                    line.span(),
                    "Write this line as " + line.name() + " with "
                            + (question.answers.isEmpty() ? "one sign or word" : Prose.list(question.answers, "or"))
                            + ".");
        } else if (answers.putIfAbsent(question, answer) != null) {
            remarks.error(line.nameSpan(), "There is a " + line.name() + " line already. Keep one of them.");
        }
    }

    public static boolean isOverride(QuickFix fix) {
        return fix instanceof QuickFix.Edit edit
                && edit.changes().stream()
                        .anyMatch(change -> NotationQuestion.of(change.text().split(" ", 2)[0])
                                .isPresent());
    }
}
