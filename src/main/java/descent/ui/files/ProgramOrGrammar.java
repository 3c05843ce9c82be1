package descent.ui.files;

import descent.fit.FitResult;
import descent.grammar.Lesson;
import descent.notation.LessonReader;
import descent.notation.remarks.Reading;
import descent.notation.tools.ToolFormat;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a program from a grammar, though a list of assignments can be read as rules and a broken grammar cannot. */
final class ProgramOrGrammar {
    /** An arrow that programs seldom have after the first word of a line. */
    private static final Pattern RULE = Pattern.compile(
            "(?m)^[^\\w\\n]{0,20}+(?:\\d++\\W{1,5}+)?(?:[\\pL\\pN_'’ -]{1,40}[>*`]*+\\s*+(?:→|::=)|\\w++['>*`]*+\\s++--?>)");

    private ProgramOrGrammar() {}

    /** @param open the text of the grammar that is open, whose sentences are programs whatever they look like */
    static boolean isProgram(String text, String open) {
        if (text.length() > LessonReader.MOST_CHARACTERS) {
            return !RULE.matcher(text).find();
        }
        if (ToolFormat.of(text).isPresent()) {
            return false;
        }
        Reading reading = LessonReader.read(text);
        if (reading.lesson().filter(Lesson::hasTokensAlone).isPresent()) {
            return false;
        }
        boolean hasChoices = reading.lesson()
                .map(Lesson::grammar)
                .filter(grammar ->
                        grammar.productions().size() > grammar.nonterminals().size())
                .isPresent();
        boolean looksLikeGrammar = (hasChoices && !reading.isDoubtful())
                || RULE.matcher(text).results().count()
                        >= Math.min(3, text.strip().lines().count());
        return !looksLikeGrammar || FitResult.of(open, List.of(text)).acceptsAll();
    }
}
