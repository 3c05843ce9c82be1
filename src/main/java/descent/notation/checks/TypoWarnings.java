package descent.notation.checks;

import descent.notation.loose.clues.Arrows;
import descent.notation.loose.clues.GluedSymbols;
import descent.notation.loose.clues.SimilarNames;
import descent.notation.loose.signs.EmptySpellings;
import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.Quoting;
import descent.notation.outline.Word;
import descent.notation.remarks.Doubt;
import descent.notation.remarks.Remarks;
import descent.source.Diagnostic;
import descent.source.Prose;
import descent.source.QuickFix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Warns of likely typing mistakes. Any unknown word is a legal terminal, so a slip would otherwise pass in silence. */
public final class TypoWarnings {
    private static final Pattern MISSPELT_EMPTY =
            Pattern.compile("(?i)e[ps]{1,2}[iy]?ll?[io]{1,2}[nm]e?|lamb?d[ab]{1,2}|lambad|emp?t[yi]|emtpy");

    /** Shorter names are all a letter apart from each other. */
    private static final int SHORTEST_NAME = 4;

    private static final int LONGEST_TOKEN_NAME = 14;

    private final List<Outline.Draft> drafts;
    private final Set<String> heads;
    private final Dialect dialect;
    private final Remarks remarks;
    private final GluedSymbols compact;
    private final boolean headsAreCapitals;
    private final boolean headsAreAngled;
    private final Map<String, String> nearNames = new HashMap<>();

    /** The uses of each bare word that has neither a rule nor a token line. */
    private final Map<String, List<Word>> undefined = new LinkedHashMap<>();

    private final Set<String> inCompany = new HashSet<>();

    public TypoWarnings(List<Outline.Draft> drafts, Set<String> tokens, Dialect dialect, Remarks remarks) {
        this.drafts = drafts;
        this.dialect = dialect;
        this.remarks = remarks;
        heads = Outline.heads(drafts);
        compact = new GluedSymbols(heads, heads);
        headsAreCapitals = heads.stream().allMatch(GluedSymbols::isCapital);
        headsAreAngled = heads.stream().allMatch(head -> head.startsWith("<"));
        for (Outline.Draft draft : drafts) {
            variants(draft.head().text())
                    .forEach(variant ->
                            nearNames.putIfAbsent(variant, draft.head().text()));
            for (int i = 0; i < draft.body().size(); i++) {
                Word word = draft.body().get(i);
                if (word.isBare() && !heads.contains(word.text()) && !tokens.contains(word.text())) {
                    undefined
                            .computeIfAbsent(word.text(), text -> new ArrayList<>())
                            .add(word);
                }
                if (!Dialect.standsAlone(draft.body(), i)) {
                    inCompany.add(word.text());
                }
            }
        }
    }

    public void report() {
        undefined.forEach((text, uses) -> {
            if (!dialect.isEmpty(uses.get(0))) {
                suspicion(text, uses).ifPresent(remarks::add);
            }
        });
    }

    private Optional<Diagnostic> suspicion(String text, List<Word> uses) {
        Word word = uses.get(0);
        QuickFix quote = everywhere("It is a terminal", uses, Quoting.of(text));
        String isTerminal = Prose.excerpt(text) + " has no rule, so it is read as a terminal.";
        if (text.equals(drafts.get(0).arrow().text()) && Arrows.STRONG.contains(text)) {
            return Optional.of(Diagnostic.warning(
                            word.span(),
                            "This second arrow is read as a terminal. Give each rule a line of its own, or put the arrow in quotes.")
                    .offering(quote));
        }
        boolean looksEmpty =
                EmptySpellings.looksEmpty(text) || MISSPELT_EMPTY.matcher(text).matches();
        if (looksEmpty && !inCompany.contains(text)) {
            return Optional.of(Diagnostic.warning(word.span(), text + " is read as a terminal. Did you mean ε?")
                    .offering(everywhere("Change it to ε", uses, "ε"), quote));
        }
        Optional<String> meant = variants(text)
                .flatMap(variant -> Stream.ofNullable(nearNames.get(variant)))
                .filter(name -> isSlipFor(text, name))
                .findFirst()
                .or(() -> spacedOut(word));
        if (meant.isPresent()) {
            String name = Prose.excerpt(meant.get());
            if (isSurelyMisspelt(text, meant.get()) && uses.size() < 3) {
                remarks.doubt(new Doubt(
                        Doubt.Kind.MISSPELT,
                        word.span(),
                        isTerminal,
                        "Did you mean " + name + "?",
                        everywhere("Change it to " + name, uses, meant.get()),
                        quote));
            }
            return Optional.of(Diagnostic.warning(word.span(), isTerminal + " Did you mean " + name + "?")
                    .offering(everywhere("Change it to " + name, uses, meant.get()), quote));
        }
        boolean looksLikeHead = headsAreCapitals
                ? GluedSymbols.isCapital(text)
                : headsAreAngled && text.length() > 2 && text.startsWith("<") && word.is(Word.Kind.NAME);
        return looksLikeHead
                ? Optional.of(Diagnostic.note(word.span(), isTerminal).offering(quote))
                : Optional.empty();
    }

    /** A keyword may be a letter away from a short name, and a token is often the singular of a list. */
    private boolean isSurelyMisspelt(String word, String name) {
        String core = SimilarNames.core(word);
        return heads.contains(name)
                && SimilarNames.areNear(word, name)
                && (word.startsWith("<") || core.length() > (name.startsWith(word) ? LONGEST_TOKEN_NAME : 6))
                && (core.length() > LONGEST_TOKEN_NAME
                        || !SimilarNames.core(name).equals(core + "s"));
    }

    /** {@code Aa} for {@code A a}, and {@code expr-term} for {@code expr - term}. */
    private Optional<String> spacedOut(Word word) {
        List<String> parts = List.of(word.text().split("-", -1));
        if (parts.size() > 1 && heads.containsAll(parts)) {
            return Optional.of(String.join(" - ", parts));
        }
        List<String> pieces = compact.pieces(word.text());
        boolean isPlausible = pieces.size() == 2
                || pieces.stream().allMatch(piece -> heads.contains(piece) || undefined.containsKey(piece))
                || (headsAreCapitals && pieces.size() == 3);
        boolean isGlued =
                compact.isGlued(word) && pieces.stream().filter(heads::contains).allMatch(GluedSymbols::isCapital);
        return isGlued && isPlausible ? Optional.of(String.join(" ", pieces)) : Optional.empty();
    }

    private static QuickFix everywhere(String label, List<Word> uses, String text) {
        return new QuickFix.Edit(
                label,
                uses.stream()
                        .map(Word::span)
                        .distinct()
                        .map(span -> new QuickFix.Change(span, text))
                        .toList());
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
