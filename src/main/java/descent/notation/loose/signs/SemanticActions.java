package descent.notation.loose.signs;

import descent.notation.loose.clues.Guesses;
import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.remarks.NotationQuestion;
import descent.notation.remarks.Remarks;
import descent.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Drops the semantic actions of a translation scheme, such as {@code { E.val = T.val }}, and sets written beside the rules. */
public final class SemanticActions {
    /** An attribute that is assigned, one of yacc's values, or the textbook's call that prints. */
    private static final Pattern CODE = Pattern.compile(
            "\\w\\.\\w{1,30}(?:\\(\\w{1,9}\\))? ?:?=[^=]|\\$\\$ ?=|^\\{ ?(?:print[fl]?n?|emit|gen)\\((?:['\"]|\\w{1,30}\\.\\w)");

    private static final Set<String> SET_NAMES = Set.of("first", "follow", "predict", "select");
    private static final Set<String> DIRECTIVES =
            Set.of("include", "define", "if", "ifdef", "ifndef", "elif", "else", "endif");
    private static final int FEWEST_MARKERS = 4;
    private static final int MOST_WORDS = 300;

    private SemanticActions() {}

    public static void drop(String text, List<Outline.Draft> drafts, Guesses guesses, Remarks remarks) {
        if (!guesses.holds(NotationQuestion.ACTIONS, () -> !guesses.isLesson())) {
            return;
        }
        dropSets(text, drafts, guesses, remarks);
        dropMarkers(drafts, guesses);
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
                guesses.state(
                        NotationQuestion.ACTIONS,
                        span,
                        "Actions in braces are skipped.",
                        "off",
                        "Read them as symbols");
            }
            List<Word> body = List.copyOf(draft.body());
            draft.body().clear();
            IntStream.range(0, body.size())
                    .filter(i -> !dropped.get(i))
                    .forEach(i -> draft.body().add(body.get(i)));
        }
    }

    /** Action symbols such as {@code #push_id} stand between the others. A language's own directives open their alternatives. */
    private static void dropMarkers(List<Outline.Draft> drafts, Guesses guesses) {
        Set<String> heads = Outline.heads(drafts);
        Set<Word> markers = new LinkedHashSet<>();
        Set<String> inner = new HashSet<>();
        for (Outline.Draft draft : drafts) {
            List<Word> body = draft.body();
            for (int i = 0; i + 1 < body.size(); i++) {
                Word name = body.get(i + 1);
                boolean opens = i == 0 || body.get(i - 1).is(Word.Kind.BAR);
                if (body.get(i).isSign("#@")
                        && !body.get(i).touching()
                        && name.is(Word.Kind.NAME)
                        && name.touching()
                        && !heads.contains(name.text())
                        && !(opens && DIRECTIVES.contains(name.text()))) {
                    markers.addAll(body.subList(i, i + 2));
                    if (!opens && !DIRECTIVES.contains(name.text())) {
                        inner.add(name.text());
                    }
                }
            }
        }
        if (inner.size() >= FEWEST_MARKERS) {
            Word first = markers.iterator().next();
            guesses.state(
                    NotationQuestion.ACTIONS,
                    first.span(),
                    "Names after " + first.text() + " are skipped as actions.",
                    "off",
                    "Read them as symbols");
            drafts.forEach(draft -> draft.body().removeIf(markers::contains));
        }
    }

    /** A set of terminals at the end of every rule, or of every alternative, is its FIRST or PREDICT set. */
    private static void dropSets(String text, List<Outline.Draft> drafts, Guesses guesses, Remarks remarks) {
        Set<String> heads = Outline.heads(drafts);
        if (drafts.size() < 3 || !drafts.stream().allMatch(draft -> setStart(draft.body(), heads) > 0)) {
            return;
        }
        boolean endEachAlternative = drafts.stream()
                .flatMap(draft -> Dialect.alternatives(draft.body()).stream())
                .allMatch(words -> setStart(words, heads) > 0);
        for (Outline.Draft draft : drafts) {
            Set<Word> dropped = new HashSet<>();
            for (List<Word> words : endEachAlternative ? Dialect.alternatives(draft.body()) : List.of(draft.body())) {
                List<Word> set = words.subList(setStart(words, heads), words.size());
                Span span = set.get(0).span().through(set.get(set.size() - 1).span());
                remarks.commentLines(text, span);
                guesses.state(
                        NotationQuestion.ACTIONS,
                        span,
                        "The set after each rule is skipped.",
                        "off",
                        "Read it as symbols");
                dropped.addAll(set);
            }
            draft.body().removeIf(dropped::contains);
        }
    }

    /** Where the set that ends the body starts, with its name if it has one; -1 if there is none. */
    private static int setStart(List<Word> body, Set<String> heads) {
        int open = body.size() - 2;
        while (open > 0
                && !body.get(open).isSign("{")
                && !heads.contains(body.get(open).text())) {
            open--;
        }
        if (open < 1
                || !body.get(open).isSign("{")
                || !body.get(body.size() - 1).isSign("}")) {
            return -1;
        }
        return IntStream.range(Math.max(1, open - 6), open)
                .filter(i -> SET_NAMES.contains(body.get(i).text().toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse(open);
    }
}
