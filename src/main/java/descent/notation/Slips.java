package descent.notation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Warns of likely typing mistakes. Any unknown word is a legal terminal, so a slip would otherwise pass in silence. */
final class Slips {
    private static final Set<String> MEANT_AS_EMPTY =
            Set.of("eps", "epsilon", "epsilom", "epslion", "epsylon", "lambda", "empty", "ɛ", "∈", "є");

    /** Shorter names are all a letter apart from each other. */
    private static final int SHORTEST_NAME = 4;

    private Slips() {}

    /** Words for which {@code isDefined} holds have a rule or a token line, and are beyond suspicion. */
    static void report(List<Outline.Draft> drafts, Predicate<Word> isDefined, Remarks remarks) {
        Map<String, String> nearNames = new HashMap<>();
        for (Outline.Draft draft : drafts) {
            variants(draft.head().text())
                    .forEach(variant ->
                            nearNames.putIfAbsent(variant, draft.head().text()));
        }
        Set<String> seen = new HashSet<>();
        for (Outline.Draft draft : drafts) {
            List<Word> body = draft.body();
            for (int i = 0; i < body.size(); i++) {
                Word word = body.get(i);
                if (word.is(Word.Kind.QUOTED)
                        || isDefined.test(word)
                        || Dialect.spellsEmpty(word)
                        || !seen.add(word.text())) {
                    continue;
                }
                if (word.isBare(draft.arrow().text())) {
                    remarks.warning(
                            word.span(),
                            "This second arrow is read as a terminal. Give each rule a line of its own, or put the arrow in quotes.");
                } else if (Dialect.standsAlone(body, i)
                        && MEANT_AS_EMPTY.contains(word.text().toLowerCase(Locale.ROOT))) {
                    remarks.warning(
                            word.span(),
                            word.text()
                                    + " is read as a terminal. For the empty string write ε or epsilon; for the terminal, put it in quotes.");
                } else {
                    variants(word.text())
                            .flatMap(variant -> Stream.ofNullable(nearNames.get(variant)))
                            .filter(name -> isSlipFor(word.text(), name))
                            .findFirst()
                            .ifPresent(name -> remarks.warning(
                                    word.span(),
                                    word.text() + " has no rule, so it is read as a terminal. Did you mean " + name
                                            + "?"));
                }
            }
        }
    }

    /** Two names that are one letter added, dropped, changed or moved apart have one of these in common. */
    private static Stream<String> variants(String name) {
        return name.length() < SHORTEST_NAME - 1 || name.length() > 40
                ? Stream.of()
                : IntStream.rangeClosed(0, name.length())
                        .mapToObj(i -> name.substring(0, i) + name.substring(Math.min(name.length(), i + 1)));
    }

    /** Verb → verb, and item1 beside item2, are meant. So is a keyword that merely looks like a rule's name. */
    private static boolean isSlipFor(String word, String name) {
        boolean differsOnlyInDigits = word.replaceAll("\\d", "").equals(name.replaceAll("\\d", ""));
        return Math.max(word.length(), name.length()) >= SHORTEST_NAME
                && word.charAt(0) == name.charAt(0)
                && !differsOnlyInDigits;
    }
}
