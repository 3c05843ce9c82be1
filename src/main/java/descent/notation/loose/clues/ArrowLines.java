package descent.notation.loose.clues;

import descent.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The lines of a file that have one sign after their first name. They may be rules, or code, or a glossary. */
final class ArrowLines {
    private static final Pattern NAME = Pattern.compile(Arrows.NAME);

    private final List<String> bodies = new ArrayList<>();
    private final Set<String> heads = new HashSet<>();
    private final Span first;
    private boolean hasBars;

    /** @param first where the sign first stands */
    ArrowLines(Span first) {
        this.first = first;
    }

    /** @param next the line below, which may go on with the rule */
    void add(String left, String body, String next) {
        NAME.matcher(left).results().forEach(name -> heads.add(name.group()));
        bodies.add(body.isBlank() ? next : body);
        hasBars |= body.replace("||", "").contains("|") || next.strip().startsWith("|") || body.isBlank();
    }

    Span first() {
        return first;
    }

    int size() {
        return bodies.size();
    }

    /** How many read as rules of one grammar: some have alternatives, and these name each other. */
    int rules() {
        return !hasBars
                ? 0
                : (int) bodies.stream()
                        .filter(body -> NAME.matcher(body).results().anyMatch(name -> heads.contains(name.group())))
                        .filter(body -> !ProseDetector.areProse(body, heads::contains))
                        .count();
    }
}
