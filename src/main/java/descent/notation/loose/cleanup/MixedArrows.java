package descent.notation.loose.cleanup;

import descent.notation.loose.clues.Arrows;
import descent.notation.loose.clues.Guesses;
import descent.notation.loose.clues.TokenNameHints;
import descent.notation.outline.SourceLine;
import descent.notation.remarks.NotationQuestion;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Mends {@code <name> = …} among rules that have {@code <name> ::= …}, where the name has no other rule. */
public final class MixedArrows {
    private static final String HEAD = "\\s*+" + Arrows.LABEL + "?(?=<)(" + Arrows.NAME + ")\\s*+";
    private static final Pattern RULE = Pattern.compile(HEAD + "(?:" + Arrows.either(Arrows.STRONG) + ")");
    private static final Pattern ODD_RULE = Pattern.compile(HEAD + "(::|:=|=)(?![=>:])");
    private static final Pattern GOES_ON = Pattern.compile(".*(::=|->|→)");

    private MixedArrows() {}

    public static List<SourceLine> mend(List<SourceLine> lines, Guesses guesses) {
        Set<String> heads = new HashSet<>();
        Set<Integer> indents = new HashSet<>();
        for (SourceLine line : lines) {
            Matcher rule = RULE.matcher(line.masked());
            if (rule.lookingAt()) {
                heads.add(rule.group(1));
                indents.add(line.indent());
            }
        }
        if (heads.size() < 3
                || guesses.isLesson()
                || guesses.answer(NotationQuestion.ARROW).isPresent()) {
            return lines;
        }
        List<SourceLine> mended = new ArrayList<>(lines);
        for (int i = 0; i < lines.size(); i++) {
            SourceLine line = lines.get(i);
            Matcher odd = ODD_RULE.matcher(line.masked());
            // An assignment may also be an alternative of the rule above.
            if (!odd.lookingAt()
                    || heads.contains(odd.group(1))
                    || TokenNameHints.suggestsToken(odd.group(1))
                    || !indents.contains(line.indent())
                    || (i > 0
                            && GOES_ON.matcher(lines.get(i - 1).trim().masked()).matches())) {
                continue;
            }
            guesses.state(
                    NotationQuestion.ARROW,
                    line.span(odd.start(2), odd.end(2)),
                    odd.group(2) + " after a name in angle brackets is read as an arrow too.",
                    "::=",
                    "It is no arrow");
            mended.set(i, line.replace(odd.start(2), odd.end(2), "::="));
        }
        return mended;
    }
}
