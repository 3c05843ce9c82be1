package descent.picture.diagram;

import descent.analysis.Analysis;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Terminal;
import descent.picture.StyledSpelling;
import descent.picture.drawing.Ink;
import descent.picture.drawing.StyledText;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Says which tokens choose each branch of a fork. One that chooses another branch too stands out, and comes first. */
final class BranchSigns {
    private static final int MOST_WHEN_BRIEF = 3;
    private static final int MOST = 60;

    private final Analysis analysis;
    private final StyledSpelling spelling;
    private final Map<Nonterminal, Set<Terminal>> contested = new HashMap<>();

    BranchSigns(Analysis analysis, StyledSpelling spelling) {
        this.analysis = analysis;
        this.spelling = spelling;
        analysis.conflicts()
                .forEach(conflict -> contested
                        .computeIfAbsent(conflict.nonterminal(), unseen -> new HashSet<>())
                        .add(conflict.lookahead()));
    }

    boolean hasConflict(Nonterminal fork) {
        return contested.containsKey(fork);
    }

    /** Nothing where the branch's first token says it all. */
    StyledText of(Production branch, boolean isBrief) {
        Set<Terminal> clashing = contested.getOrDefault(branch.head(), Set.of());
        List<Terminal> tokens = analysis.table().predict(branch).stream()
                .sorted(Comparator.comparing(token -> !clashing.contains(token)))
                .toList();
        boolean clashes = !tokens.isEmpty() && clashing.contains(tokens.get(0));
        if (!clashes && !branch.body().isEmpty() && branch.body().get(0) instanceof Terminal) {
            return StyledText.EMPTY;
        }
        int most = isBrief && tokens.size() > MOST_WHEN_BRIEF + 1 ? MOST_WHEN_BRIEF : MOST;
        if (tokens.isEmpty() || (!clashes && branch.body().isEmpty() && tokens.size() > most)) {
            return words(tokens.isEmpty() ? "never" : "on what may follow");
        }
        List<StyledText> names = tokens.stream()
                .limit(most)
                .map(token -> clashing.contains(token)
                        ? spelling.symbol(token).inked(Ink.ERROR).bold()
                        : spelling.symbol(token))
                .toList();
        return words("on")
                .then(StyledText.SPACE)
                .then(StyledText.join(StyledText.SPACE, names))
                .then(words(tokens.size() > most ? " or " + (tokens.size() - most) + " more" : ""));
    }

    private static StyledText words(String text) {
        return StyledText.prose(text).inked(Ink.MUTED);
    }
}
