package descent.codegen;

import descent.grammar.Alternative;
import descent.grammar.Lesson;
import descent.grammar.Nonterminal;
import descent.notation.outline.Quoting;
import descent.notation.writing.RuleWriter;
import descent.parser.code.AsciiLetters;
import java.util.List;

/** Rules as the text of comments, in which nothing can end the line or be taken for an escape. */
final class RuleComments {
    private RuleComments() {}

    /** The lines of a rule as it was written; none if the lesson has no such rule. */
    static List<String> of(Lesson lesson, Nonterminal head) {
        List<Alternative> alternatives = lesson.alternativesOf(head);
        return alternatives.isEmpty()
                ? List.of()
                : RuleWriter.rule(head, "->", bodies(lesson, alternatives))
                        .lines()
                        .map(RuleComments::safe)
                        .toList();
    }

    private static List<String> bodies(Lesson lesson, List<Alternative> alternatives) {
        return RuleWriter.bodies(alternatives, symbol -> Quoting.SIGNS.spell(symbol, lesson.lexicon()));
    }

    private static String safe(String text) {
        return AsciiLetters.of(text.replaceAll("(?<!\\pL)ε(?!\\pL)", "(empty)"))
                .replaceAll("[^ -~]|\\\\", "?")
                .replace("??/", "? ?/");
    }
}
