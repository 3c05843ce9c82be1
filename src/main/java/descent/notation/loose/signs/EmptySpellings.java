package descent.notation.loose.signs;

import descent.notation.loose.clues.GluedSymbols;
import descent.notation.loose.clues.Guesses;
import descent.notation.loose.clues.SimilarNames;
import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.remarks.NotationQuestion;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Works out how a file spells ε, where it uses none of the spellings that always mean it. */
public final class EmptySpellings {
    /** Compared in lower case, without angle brackets. */
    private static final Set<String> WORDS = Set.of(
            "eps",
            "epsilon",
            "empty",
            "lambda",
            "λ",
            "ɛ",
            "∈",
            "∊",
            "є",
            "€",
            "϶",
            "ø",
            "∅",
            "ε",
            "vazio",
            "vazia",
            "vacio",
            "vacío",
            "vacia",
            "vacía",
            "nada",
            "vide",
            "rien",
            "pusty",
            "pusta",
            "puste",
            "prázdné",
            "üres",
            "boş",
            "kosong",
            "nichts",
            "vuoto",
            "leer",
            "пусто",
            "空",
            "φ",
            "ϕ",
            "nullterminal",
            "nothing",
            "emptystring",
            "cadeiavazia",
            "cadenavacia",
            "épsilon");

    /** Each is also a real terminal somewhere. The likelier come first. */
    private static final List<String> SIGNS = List.of(
            "#", "@", "$", "&", "~", "!", "^", "£", "§", "null", "NULL", "nil", "<null>", "<nil>", "<none>", "e", "E",
            "`");

    private static final int ALPHABET = 20;

    private final Map<String, List<Word>> alone = new LinkedHashMap<>();
    private final Set<String> inCompany = new HashSet<>();
    private final Map<String, Integer> timesInCompany = new HashMap<>();

    /** For each left side, its alternatives. */
    private final Map<String, List<List<Word>>> rules = new HashMap<>();

    private EmptySpellings(List<Outline.Draft> drafts) {
        for (Outline.Draft draft : drafts) {
            if (listsAlphabet(draft) && draft.head().text().length() > 1) {
                continue;
            }
            List<List<Word>> alternatives = rules.computeIfAbsent(draft.head().text(), head -> new ArrayList<>());
            alternatives.add(new ArrayList<>());
            for (int i = 0; i < draft.body().size(); i++) {
                Word word = draft.body().get(i);
                if (word.is(Word.Kind.BAR)) {
                    alternatives.add(new ArrayList<>());
                    continue;
                }
                alternatives.get(alternatives.size() - 1).add(word);
                if (word.isBare() && (Dialect.standsAlone(draft.body(), i) || isAloneInGroup(draft.body(), i))) {
                    alone.computeIfAbsent(word.text(), text -> new ArrayList<>())
                            .add(word);
                } else {
                    inCompany.add(word.text());
                    timesInCompany.merge(word.text(), 1, Integer::sum);
                }
            }
        }
    }

    public static boolean looksEmpty(String word) {
        return word.length() < 18 && WORDS.contains(SimilarNames.core(word));
    }

    public static Set<String> infer(List<Outline.Draft> drafts, Set<String> defined, Guesses guesses) {
        EmptySpellings file = new EmptySpellings(drafts);
        file.inCompany.addAll(defined);
        List<String> spellings = guesses.answer(NotationQuestion.EMPTY)
                .map(answer -> answer.equals("none") ? List.<String>of() : List.of(answer))
                .orElseGet(() -> Stream.concat(
                                Outline.words(drafts).anyMatch(Dialect::spellsEmpty)
                                        ? Stream.empty()
                                        : file.guess().stream(),
                                file.alone.keySet().stream()
                                        .filter(word ->
                                                !guesses.isLesson() && !defined.contains(word) && file.isHabit(word)))
                        .distinct()
                        .toList());
        // A lone λ is Descent's own, as one of the course conventions.
        spellings.stream()
                .filter(text -> !text.equals("λ"))
                .flatMap(text ->
                        file.alone.getOrDefault(text, List.of()).stream().limit(1))
                .forEach(word -> guesses.state(
                        NotationQuestion.EMPTY,
                        word.span(),
                        word.text() + " is read as ε.",
                        "none",
                        "Read " + word.text() + " as a terminal"));
        drafts.stream()
                .filter(EmptySpellings::listsAlphabet)
                .forEach(draft -> draft.body()
                        .replaceAll(word ->
                                word.text().matches("[eE]") && spellings.contains(word.text()) ? word.quoted() : word));
        return Set.copyOf(spellings);
    }

    /** There {@code e} is a letter, whatever it is in the other rules. */
    private static boolean listsAlphabet(Outline.Draft draft) {
        return draft.body().stream()
                        .filter(word -> word.text().length() == 1
                                && word.text().charAt(0) < 128
                                && Character.isLetter(word.text().charAt(0)))
                        .map(Word::text)
                        .distinct()
                        .count()
                >= ALPHABET;
    }

    /** As in {@code ( λ | a )}. A mere sign there is more likely one operator of several. */
    private static boolean isAloneInGroup(List<Word> body, int at) {
        return at > 0
                && at + 1 < body.size()
                && looksEmpty(body.get(at).text())
                && body.get(at - 1).is(Word.Kind.BAR) != body.get(at + 1).is(Word.Kind.BAR)
                && (body.get(at - 1).isSign(Dialect.OPENERS) || body.get(at + 1).isSign(Dialect.CLOSERS));
    }

    /** One file may have both {@code vazio} and {@code <vazio>}. */
    private List<String> guess() {
        List<String> words = alone.keySet().stream()
                .filter(text -> !inCompany.contains(text) && looksEmpty(text))
                .toList();
        if (rules.values().stream().flatMap(List::stream).anyMatch(List::isEmpty)) {
            return words.stream().filter("λ"::equals).toList();
        }
        return words.isEmpty()
                ? SIGNS.stream()
                        .filter(sign -> alone.containsKey(sign) && !inCompany.contains(sign) && isLikely(sign))
                        .limit(1)
                        .toList()
                : words.stream()
                        .filter(word -> SimilarNames.core(word).equals(SimilarNames.core(words.get(0))))
                        .toList();
    }

    /** A word for ε that is an alternative of several rules means it, though the file has another spelling, or a slip or two. */
    private boolean isHabit(String word) {
        boolean isNull = word.length() > 1 && SIGNS.contains(word) && !standsBesideTrue(word);
        if ((!looksEmpty(word) && !isNull) || word.equals("epsilon") || word.length() < 2) {
            return false;
        }
        long choices = rules.values().stream()
                .filter(alternatives -> alternatives.size() > 1
                        && alternatives.stream()
                                .anyMatch(words ->
                                        words.size() == 1 && words.get(0).isBare(word)))
                .count();
        return choices >= (isNull ? 3 : 2) + (isNull ? 4L : 1L) * timesInCompany.getOrDefault(word, 0);
    }

    /** Not among operators, as in {@code op -> + | ^}; not a letter in its place in the alphabet; not JSON's null. */
    private boolean isLikely(String sign) {
        int uses = alone.getOrDefault(sign, List.of()).size();
        boolean isWord = sign.length() > 1 && !sign.startsWith("<");
        if ((sign.equals("e") && isUsed("d") && (uses == 1 || alone.containsKey("f")))
                || (sign.equals("E")
                        && (uses == 1 || isUsed("D") || rules.keySet().stream().anyMatch(GluedSymbols::isCapital)))
                || (isWord && (uses == 1 || standsBesideTrue(sign)))) {
            return false;
        }
        return rules.values().stream()
                .filter(alternatives -> alternatives.stream()
                        .anyMatch(words -> words.size() == 1 && words.get(0).isBare(sign)))
                .allMatch(alternatives -> alternatives.size() > 1
                        && (uses > 1
                                || !alternatives.stream()
                                        .allMatch(words -> words.size() == 1
                                                && !words.get(0).is(Word.Kind.NAME))));
    }

    /** Then it is a value, as JSON's null is. */
    private boolean standsBesideTrue(String word) {
        return rules.values().stream()
                .map(alternatives -> alternatives.stream()
                        .flatMap(List::stream)
                        .map(Word::text)
                        .toList())
                .anyMatch(words -> words.contains(word) && (words.contains("true") || words.contains("TRUE")));
    }

    private boolean isUsed(String text) {
        return alone.containsKey(text) || inCompany.contains(text);
    }
}
