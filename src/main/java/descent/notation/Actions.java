package descent.notation;

import descent.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Drops the semantic actions of a translation scheme, such as {@code { E.val = T.val }}. */
final class Actions {
    /** An attribute that is assigned, one of yacc's values, or the textbook's call that prints. */
    private static final Pattern CODE = Pattern.compile(
            "\\w\\.\\w{1,30} ?:?=[^=]|\\$\\$ ?=|^\\{ ?(?:print[fl]?n?|emit|gen)\\((?:['\"]|\\w{1,30}\\.\\w)");

    private static final int MOST_WORDS = 300;

    private Actions() {}

    static void drop(String text, List<Outline.Draft> drafts, Guesses guesses, Remarks remarks) {
        if (!guesses.holds(Question.ACTIONS, () -> !guesses.isLesson())) {
            return;
        }
        for (Outline.Draft draft : drafts) {
            BitSet dropped = new BitSet();
            List<BracketPair> pairs = BracketPair.in(draft, "{", "}", new ArrayList<>());
            for (int i = pairs.size() - 1; i >= 0; i--) {
                BracketPair pair = pairs.get(i);
                Span span = pair.opener().span().through(pair.closer().span());
                if (dropped.get(pair.open())
                        || pair.inside().size() > MOST_WORDS
                        || !CODE.matcher(span.of(text)).find()) {
                    continue;
                }
                dropped.set(pair.open(), pair.close() + 1);
                remarks.commentLines(text, span);
                guesses.state(Question.ACTIONS, span, "Actions in braces are skipped.", "off", "Read them as symbols");
            }
            List<Word> body = List.copyOf(draft.body());
            draft.body().clear();
            IntStream.range(0, body.size())
                    .filter(i -> !dropped.get(i))
                    .forEach(i -> draft.body().add(body.get(i)));
        }
    }
}
