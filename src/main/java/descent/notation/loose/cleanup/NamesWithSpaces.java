package descent.notation.loose.cleanup;

import descent.grammar.Terminal;
import descent.lexer.CustomaryTokens;
import descent.notation.loose.clues.Arrows;
import descent.notation.loose.clues.Guesses;
import descent.notation.loose.clues.SimilarNames;
import descent.notation.outline.SourceLine;
import descent.notation.remarks.NotationQuestion;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Joins a name that has a space in one place and none in another, as {@code if -stmt} and {@code if-stmt} have. */
public final class NamesWithSpaces {
    private static final Pattern NAME = Pattern.compile(Arrows.NAME);
    private static final String PIECE = "\\p{L}[\\p{L}\\p{N}]{0,30}+";
    private static final String GAP = "(?: -|- | )";
    private static final Pattern TWO_PIECES =
            Pattern.compile("(?<![\\p{L}\\p{N}_<-])(?=(" + PIECE + GAP + PIECE + ")(?![_>-]))");
    private static final Pattern SEVERAL_WORDS = Pattern.compile("[-_]\\p{L}|\\p{L}- |<");
    private static final int MOST_ON_A_LINE = 200;

    private final Pattern brokenHead;
    private final Guesses guesses;

    /** These three hold the names by their letters alone. */
    private final Set<String> heads = new HashSet<>();

    private final Set<String> used = new HashSet<>();
    private final Map<String, String> spellings = new HashMap<>();

    private NamesWithSpaces(List<SourceLine> lines, Arrows arrows, Guesses guesses) {
        this.guesses = guesses;
        String arrow = "(?=\\s*+(?:" + arrows.pattern() + "))";
        brokenHead = Pattern.compile("\\s*+(" + PIECE + "(?:" + GAP + PIECE + "){1,3})" + arrow);
        Pattern wholeHead = Pattern.compile("\\s*+(" + Arrows.NAME + ")" + arrow);
        for (SourceLine line : lines) {
            Matcher broken = brokenHead.matcher(line.masked());
            Matcher head = broken.lookingAt() ? broken : wholeHead.matcher(line.masked());
            String own = head.lookingAt() ? head.group(1) : "";
            heads.add(SimilarNames.core(own));
            if (own.contains("-")) {
                spellings.putIfAbsent(SimilarNames.core(own), own.replace(" ", ""));
            }
            NAME.matcher(line.masked()).results().map(MatchResult::group).forEach(name -> note(name, own));
        }
    }

    public static List<SourceLine> join(List<SourceLine> lines, Arrows arrows, Guesses guesses) {
        if (!guesses.holds(NotationQuestion.NAMES, () -> !guesses.isLesson())
                || lines.stream()
                        .noneMatch(line -> SEVERAL_WORDS.matcher(line.text()).find())) {
            return lines;
        }
        NamesWithSpaces names = new NamesWithSpaces(lines, arrows, guesses);
        return lines.stream()
                .map(names::withHeadJoined)
                .map(names::withUsesJoined)
                .toList();
    }

    private void note(String name, String head) {
        if (name.matches(".+[-_ ].+")) {
            spellings.putIfAbsent(SimilarNames.core(name), name);
            if (!name.equals(head)) {
                used.add(SimilarNames.core(name));
            }
        }
    }

    private SourceLine withHeadJoined(SourceLine line) {
        Matcher head = brokenHead.matcher(line.masked());
        return head.lookingAt() && spellings.containsKey(SimilarNames.core(head.group(1)))
                ? respelt(line, head.start(1), head.end(1))
                : line;
    }

    private SourceLine withUsesJoined(SourceLine written) {
        List<MatchResult> pairs = TWO_PIECES
                .matcher(written.masked())
                .results()
                .limit(MOST_ON_A_LINE)
                .toList();
        SourceLine line = written;
        int until = written.text().length();
        for (int i = pairs.size() - 1; i >= 0; i--) {
            MatchResult pair = pairs.get(i);
            if (pair.end(1) <= until && isOneName(pair.group(1))) {
                line = respelt(line, pair.start(1), pair.end(1));
                until = pair.start(1);
            }
        }
        return line;
    }

    /** The two words must spell a rule's name. Where either is a symbol by itself, nothing else may use that rule. */
    private boolean isOneName(String words) {
        String core = SimilarNames.core(words);
        if (!heads.contains(core) || spellings.getOrDefault(core, "<").startsWith("<")) {
            return false;
        }
        List<String> pieces = List.of(words.split(GAP));
        boolean hasRule = pieces.stream().anyMatch(piece -> heads.contains(SimilarNames.core(piece)));
        if (words.contains("-")) {
            return !pieces.stream().allMatch(piece -> heads.contains(SimilarNames.core(piece)));
        }
        return pieces.stream().noneMatch(piece -> CustomaryTokens.knows(Terminal.of(piece)))
                && (!hasRule || (!used.contains(core) && !heads.contains(SimilarNames.core(pieces.get(1)))));
    }

    private SourceLine respelt(SourceLine line, int from, int to) {
        SourceLine broken = line.slice(from, to);
        String name = spellings.getOrDefault(SimilarNames.core(broken.text()), broken.text());
        guesses.state(
                NotationQuestion.NAMES,
                broken.span(),
                "“" + broken.text() + "” is read as the name " + name + ".",
                "exact",
                "Read it as it is");
        return line.replace(from, to, name);
    }
}
