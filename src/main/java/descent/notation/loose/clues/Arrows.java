package descent.notation.loose.clues;

import descent.notation.outline.SourceLine;
import descent.notation.remarks.NotationQuestion;
import descent.notation.remarks.Penalty;
import descent.notation.remarks.Remarks;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The signs that part a rule's two sides in one file. */
public final class Arrows {
    /** These mean nothing else after a name that opens a line. The longer come first. */
    public static final List<String> STRONG =
            List.of("::=", "--->", "-->", "->", "-→", "→", "⟶", "↦", "⟼", "➔", "➜", "➝", "➞", "⇾", "⭢", "🡪");

    public static final String NAME = "(?:<[\\p{L}\\p{N}_][\\p{L}\\p{N}\\p{M}_ '/.-]{0,200}+(?<![ -])[*+?]?>|"
            + "[\\p{L}\\p{N}\\p{M}_](?:[\\p{L}\\p{N}\\p{M}_'′″’]|-(?=[\\p{L}\\p{N}\\p{M}_]))*+)";

    /** A number, a bullet or a name for the grammar, before a rule. */
    public static final String LABEL =
            "(?:(?:[(\\[]?(?:[RrPp]|Rule ?|Regra |Regla )?\\d{1,4}(?:\\.\\d{1,3})?[.):\\]]{1,2}|\\(?[a-z]\\)|[•·▪◦●■➢]"
                    + "|[GPR]\\d?\\s?(?::|=\\s?\\{|=)|G\\[\\w\\]\\s?:|\\{)\\s*+|(?:\\d{1,4}|[-*+])\\s++)";

    /** These have other uses, so they count only where they are the file's habit. The last two are arrows that lost their font. */
    private static final List<String> WEAK =
            List.of("===>", "==>", "=>", "⇒", "⟹", ":==", ":=", ":-", "::", ":", "=", "~", "®", "à");

    /** These start with a true arrow, and count where most arrows are written so. */
    private static final List<String> LONGER = List.of("::==", "::=>", "->>");

    private static final Set<String> OWN = Set.of("->", "→", "::=");
    private static final Pattern ANY =
            Pattern.compile("\\s*+" + LABEL + "??" + NAME + "??\\s*+(" + either(STRONG) + "|" + either(WEAK) + ")");
    private static final Pattern ANY_STRONG =
            Pattern.compile("\\s*+" + LABEL + "??" + NAME + "\\s*+(" + either(STRONG) + ")");

    /** Among so many lines, one colon is no habit. */
    private static final int MANY_LINES = 15;

    private final List<String> signs;
    private final String pattern;

    private Arrows(List<String> signs) {
        this.signs = signs;
        pattern = either(signs);
    }

    /**
     * Titles and symbol lists have colons too, so at first a weak arrow must far outnumber the strong ones. Any other that
     * seems to make rules is a rival, and those rules count against a reading that leaves them out.
     */
    public static Arrows infer(List<SourceLine> lines, Guesses guesses, Remarks remarks) {
        Map<String, ArrowLines> uses = uses(lines);
        Function<String, Integer> count =
                sign -> uses.containsKey(sign) ? uses.get(sign).size() : 0;
        int strong = Stream.concat(STRONG.stream(), LONGER.stream())
                .mapToInt(count::apply)
                .sum();
        long written = lines.stream().filter(line -> !line.text().isBlank()).count();
        Optional<String> likely = WEAK.stream()
                .filter(sign -> count.apply(sign) > 4 * strong)
                .filter(sign -> count.apply(sign) > 1 || lines.size() < MANY_LINES)
                .filter(sign -> !sign.equals("~") || count.apply(sign) >= written)
                .max(Comparator.comparing(count));
        // An assumed answer may name several signs.
        List<String> chosen = guesses.answer(NotationQuestion.ARROW).or(() -> likely).stream()
                .flatMap(answer -> Stream.of(answer.split(" ", -1)))
                .toList();
        uses.forEach((sign, own) -> {
            if (WEAK.contains(sign) && !chosen.contains(sign) && own.size() >= strong && own.rules() > 1) {
                remarks.weigh(Penalty.SKIPPED_RULE, own.rules());
                guesses.rival(NotationQuestion.ARROW, sign);
            } else if (WEAK.contains(sign) && chosen.contains(sign)) {
                state(sign, own, uses.keySet(), guesses);
            }
        });
        if (likely.isPresent() && strong > 1) {
            guesses.rival(NotationQuestion.ARROW, "->");
        }
        return new Arrows(Stream.of(
                        STRONG.stream(),
                        chosen.stream(),
                        LONGER.stream().filter(sign -> count.apply(sign) * 2 > strong))
                .flatMap(signs -> signs)
                .distinct()
                .sorted(Comparator.comparing(sign -> -sign.length()))
                .toList());
    }

    private static Map<String, ArrowLines> uses(List<SourceLine> lines) {
        Map<String, ArrowLines> uses = new LinkedHashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            SourceLine line = lines.get(i);
            Matcher strong = ANY_STRONG.matcher(line.masked());
            Matcher found = strong.lookingAt() ? strong : ANY.matcher(line.masked());
            if (found.lookingAt()) {
                String sign = LONGER.stream()
                        .filter(longer -> line.masked().startsWith(longer, found.start(1)))
                        .findFirst()
                        .orElse(found.group(1));
                uses.computeIfAbsent(sign, any -> new ArrowLines(line.span(found.start(1), found.end(1))))
                        .add(
                                line.masked().substring(0, found.start(1)),
                                line.masked().substring(found.end(1)),
                                i + 1 < lines.size() ? lines.get(i + 1).masked() : "");
            }
        }
        return uses;
    }

    private static void state(String sign, ArrowLines lines, Set<String> all, Guesses guesses) {
        String other =
                all.stream().filter(rival -> !rival.equals(sign)).findFirst().orElse("->");
        guesses.state(
                NotationQuestion.ARROW, lines.first(), sign + " is read as the arrow.", other, "The arrow is " + other);
    }

    /** Whether most of the lines have one sign that could be their arrow. */
    public static boolean areUsual(List<SourceLine> lines) {
        return uses(lines).values().stream().anyMatch(own -> own.size() * 2 > lines.size());
    }

    public static boolean anyStrongIn(String text) {
        return STRONG.stream().anyMatch(text::contains);
    }

    public static boolean isOwn(String arrow) {
        return OWN.contains(arrow);
    }

    /** The answer that adds a sign to these. */
    public Optional<String> with(String sign) {
        return Optional.of(sign)
                .filter(WEAK::contains)
                .map(extra -> Stream.concat(signs.stream().filter(WEAK::contains), Stream.of(extra))
                        .collect(Collectors.joining(" ")));
    }

    public boolean has(String sign) {
        return signs.contains(sign);
    }

    /** A pattern for any of them. */
    public String pattern() {
        return pattern;
    }

    public static String either(List<String> signs) {
        return signs.stream().map(Pattern::quote).collect(Collectors.joining("|"));
    }
}
