package descent.notation;

import descent.source.Span;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The signs that part a rule's two sides in one file. */
final class Arrows {
    /** These mean nothing else after a name that opens a line. The longer come first. */
    static final List<String> STRONG =
            List.of("::=", "--->", "-->", "->", "-→", "→", "⟶", "↦", "⟼", "➔", "➜", "➝", "➞", "⇾", "⭢", "🡪");

    static final String NAME = "(?:<[\\p{L}\\p{N}_][\\p{L}\\p{N}\\p{M}_ '-]{0,200}+(?<![ -])>|"
            + "[\\p{L}\\p{N}\\p{M}_](?:[\\p{L}\\p{N}\\p{M}_'′″’]|-(?=[\\p{L}\\p{N}\\p{M}_]))*+)";

    /** A number, a bullet or a name for the grammar, before a rule. */
    static final String LABEL = "(?:(?:[(\\[]?[RrPp]?\\d{1,4}(?:\\.\\d{1,3})?[.):\\]]{1,2}|\\(?[a-z]\\)|[•·▪◦●■➢]"
            + "|[GPR]\\d?\\s?(?::|=\\s?\\{|=)|G\\[\\w\\]\\s?:|\\{)\\s*+|(?:\\d{1,4}|[-*+])\\s++)";

    /** These have other uses, so they count only where they are the file's habit. The last two are arrows that lost their font. */
    private static final List<String> WEAK = List.of("==>", "=>", "⇒", "⟹", ":=", "::", ":", "=", "®", "à");

    private static final Set<String> OWN = Set.of("->", "→", "::=");
    private static final Pattern ANY =
            Pattern.compile("\\s*+" + LABEL + "??" + NAME + "??\\s*+(" + either(STRONG) + "|" + either(WEAK) + ")");
    private static final Pattern ANY_STRONG =
            Pattern.compile("\\s*+" + LABEL + "??" + NAME + "\\s*+(" + either(STRONG) + ")");

    /** Among so many lines, one colon is no habit. */
    private static final int MANY_LINES = 15;

    private final List<String> signs;

    private Arrows(List<String> signs) {
        this.signs = signs;
    }

    /** Titles and symbol lists have colons too, so a weak arrow must far outnumber the strong ones. */
    static Arrows infer(List<Passage> lines, Guesses guesses) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        Map<String, Span> firsts = new LinkedHashMap<>();
        for (Passage line : lines) {
            Matcher strong = ANY_STRONG.matcher(line.masked());
            Matcher found = strong.lookingAt() ? strong : ANY.matcher(line.masked());
            if (found.lookingAt()) {
                counts.merge(found.group(1), 1, Integer::sum);
                firsts.putIfAbsent(found.group(1), line.span(found.start(1), found.end(1)));
            }
        }
        int strong =
                STRONG.stream().mapToInt(sign -> counts.getOrDefault(sign, 0)).sum();
        Optional<String> habit = guesses.answer(Question.ARROW)
                .or(() -> WEAK.stream()
                        .filter(sign -> counts.getOrDefault(sign, 0) > 4 * strong)
                        .filter(sign -> counts.getOrDefault(sign, 0) > 1 || lines.size() < MANY_LINES)
                        .max(Comparator.comparing(sign -> counts.getOrDefault(sign, 0))));
        List<String> signs = Stream.concat(STRONG.stream(), habit.stream()).toList();
        habit.filter(firsts::containsKey).filter(sign -> !STRONG.contains(sign)).ifPresent(sign -> {
            String other = counts.keySet().stream()
                    .filter(rival -> !rival.equals(sign))
                    .findFirst()
                    .orElse("->");
            guesses.state(
                    Question.ARROW,
                    Objects.requireNonNull(firsts.get(sign)),
                    sign + " is read as the arrow.",
                    other,
                    "The arrow is " + other);
        });
        return new Arrows(signs);
    }

    static boolean isOwn(String arrow) {
        return OWN.contains(arrow);
    }

    boolean has(String sign) {
        return signs.contains(sign);
    }

    /** A pattern for any of them. */
    String pattern() {
        return either(signs);
    }

    static String either(List<String> signs) {
        return signs.stream().map(Pattern::quote).collect(Collectors.joining("|"));
    }
}
