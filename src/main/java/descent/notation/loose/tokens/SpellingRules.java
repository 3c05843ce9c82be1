package descent.notation.loose.tokens;

import descent.notation.loose.clues.SimilarNames;
import descent.notation.loose.clues.TokenNameHints;
import descent.notation.loose.signs.Ranges;
import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the rules that only spell a token, character by character, such as {@code name = letter { letter | digit }}. */
final class SpellingRules {
    /** Fewer letters than this are as likely the terminals of a small example. */
    private static final int LARGE_SET = 8;

    private static final int ALPHABET = 20;
    private static final int DEEPEST = 8;
    private static final int MOST_COMPARED = 20;

    /** What may stand between the characters of a token whose name does not say that it is one. */
    private static final String INNER_SIGNS = "_.\"'";

    /** For each left side, its alternatives, without the signs of EBNF and without ε. */
    private final Map<String, List<List<Word>>> rules = new LinkedHashMap<>();

    private final Set<String> repeating = new HashSet<>();
    private final Set<String> defined;
    private final Map<String, Integer> sizes = new HashMap<>();
    private final Set<String> words = new LinkedHashSet<>();

    /** @param defined the tokens that have a pattern or a description */
    SpellingRules(List<Outline.Draft> drafts, Dialect dialect, Set<String> defined) {
        this.defined = defined;
        for (Outline.Draft draft : drafts) {
            String name = draft.head().text();
            Predicate<Word> isNotation = word -> dialect.isOperator(word, dialect.operators()) || dialect.isEmpty(word);
            Dialect.alternatives(draft.body())
                    .forEach(alternative -> rules.computeIfAbsent(name, any -> new ArrayList<>())
                            .add(alternative.stream()
                                    .filter(isNotation.negate())
                                    .toList()));
            if (draft.body().stream().anyMatch(word -> dialect.isOperator(word, "{*+"))) {
                repeating.add(name);
            }
        }
        for (int round = 0, known = -1; round < DEEPEST && known < words.size(); round++) {
            known = words.size();
            rules.keySet().stream().filter(this::isWord).forEach(words::add);
        }
    }

    /** The rules that put characters together. */
    Set<String> words() {
        return words;
    }

    /** The rules that list many characters. One that only renames such a list is a rule of the syntax. */
    List<String> sets() {
        return rules.keySet().stream()
                .filter(name -> isSet(name) && symbols(name).count() > 1)
                .toList();
    }

    /** Whether some word is made of the alphabet, which no grammar about digits would need. */
    boolean spellsNames() {
        return words.stream().flatMap(this::symbols).anyMatch(word -> size(word, 0) >= ALPHABET);
    }

    /** The rules that give a token's spelling, as {@code PLUS = "+"} does: those in capitals, and any in a table of many. */
    List<String> fixed() {
        if (rules.keySet().stream()
                        .filter(name -> name.codePoints().anyMatch(Character::isLowerCase))
                        .count()
                < 2) {
            return List.of();
        }
        List<String> spelt =
                rules.keySet().stream().filter(this::givesSpellings).toList();
        List<String> single =
                spelt.stream().filter(name -> symbols(name).count() == 1).toList();
        boolean isTable = single.size() >= LARGE_SET
                && single.stream()
                                .flatMap(this::symbols)
                                .filter(word -> word.text().matches("\\p{Punct}+"))
                                .count()
                        > 2;
        // One that is only used under a misspelt name stays a rule, so that the slip is reported.
        Set<String> used = rules.keySet().stream()
                .flatMap(this::symbols)
                .filter(word -> word.is(Word.Kind.NAME))
                .map(Word::text)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<String> undefined = used.stream()
                .filter(name -> !rules.containsKey(name) && !defined.contains(name))
                .limit(MOST_COMPARED)
                .toList();
        return spelt.stream()
                .filter(name -> TokenNameHints.isInCapitals(name)
                        || (isTable && symbols(name).count() == 1))
                .filter(name ->
                        used.contains(name) || undefined.stream().noneMatch(other -> SimilarNames.areNear(name, other)))
                .toList();
    }

    private boolean givesSpellings(String name) {
        List<List<Word>> alternatives = rules.getOrDefault(name, List.of());
        return alternatives.stream()
                .allMatch(words -> words.size() == 1
                        && (words.get(0).is(Word.Kind.QUOTED)
                                || (alternatives.size() == 1
                                        && !isRule(words.get(0))
                                        && (words.get(0).is(Word.Kind.SIGN)
                                                || words.get(0).isBare(SimilarNames.core(name))))));
    }

    /** The rules that only spell white space. */
    List<String> blanks() {
        return rules.keySet().stream()
                .filter(name -> isMadeOf(name, word -> word.text().isBlank()))
                .filter(name -> !isMadeOf(name, word -> !word.text().equals(" ")))
                .toList();
    }

    private boolean isSet(String name) {
        int size = size(name, 0);
        return size >= LARGE_SET || (size > 1 && TokenNameHints.characters(name).isPresent());
    }

    private boolean isWord(String name) {
        List<List<Word>> alternatives = rules.getOrDefault(name, List.of());
        if (words.contains(name)
                || (!repeating.contains(name) && alternatives.stream().allMatch(words -> words.size() <= 1))) {
            return false;
        }
        boolean usesSet = symbols(name).anyMatch(word -> isRule(word) ? isSet(word.text()) : isClass(word));
        if (!TokenNameHints.suggestsToken(name)) {
            return usesSet && symbols(name).allMatch(word -> word.isBare(name) || isPart(word));
        }
        boolean listsCharacters = !usesRules(name)
                && (symbols(name).filter(word -> size(word, 0) == 1).count() >= LARGE_SET
                        || symbols(name).anyMatch(Ranges::isDots)
                        || isTextbookShorthand(name));
        if (usesSet || listsCharacters) {
            return isMadeOf(name, word -> word.text().length() <= 2 || Ranges.isDots(word) || isClass(word))
                    && !hasSubscript(name);
        }
        // As real -> int . int does.
        return symbols(name).anyMatch(word -> isRule(word) && words.contains(word.text()))
                && symbols(name).allMatch(word -> isRule(word) || isInner(word) || "+-".contains(word.text()))
                && isMadeOf(name, word -> isClass(word) || isCharacter(word));
    }

    /** What a token may be made of, if its name does not say that it is one. Two whole tokens make a phrase. */
    private boolean isPart(Word word) {
        return isInner(word)
                || size(word, 0) > 0
                || (isRule(word)
                        && !words.contains(word.text())
                        && isMadeOf(word.text(), part -> isInner(part) || isClass(part)));
    }

    /** As in {@code var -> letter+ index?}: a name with a rule for its square brackets is a phrase. */
    private boolean hasSubscript(String name) {
        return symbols(name)
                .filter(this::isRule)
                .flatMap(word ->
                        Stream.concat(Stream.of(word), symbols(word.text()).filter(this::isRule)))
                .flatMap(word -> rules.getOrDefault(word.text(), List.of()).stream())
                .anyMatch(words -> words.size() > 2 && words.get(0).text().equals("["));
    }

    private boolean isInner(Word word) {
        return isCharacter(word)
                && (Character.isLetterOrDigit(word.text().codePointAt(0)) || INNER_SIGNS.contains(word.text()));
    }

    private boolean usesRules(String name) {
        return symbols(name).anyMatch(word -> isRule(word) && !word.isBare(name));
    }

    /** {@code id -> l { l | d }}, with one letter for "letter" and one for "digit". */
    boolean isTextbookShorthand(String name) {
        return repeating.contains(name)
                && symbols(name).anyMatch(word -> word.is(Word.Kind.NAME))
                && symbols(name).allMatch(word -> word.isBare("l") || word.isBare("d") || word.isSign("+-._"));
    }

    /** Whether every terminal that the rule leads to passes the test. */
    private boolean isMadeOf(String name, Predicate<Word> test) {
        return isMadeOf(name, test, 0, new HashSet<>());
    }

    private boolean isMadeOf(String name, Predicate<Word> test, int depth, Set<String> seen) {
        return !seen.add(name)
                || (depth < DEEPEST
                        && seen.size() < 50
                        && symbols(name)
                                .allMatch(word ->
                                        isRule(word) ? isMadeOf(word.text(), test, depth + 1, seen) : test.test(word)));
    }

    /** How many letters and digits the rule lists, if each of its alternatives is one character; else 0. */
    private int size(String name, int depth) {
        Integer known = sizes.putIfAbsent(name, 0);
        if (known != null) {
            return known;
        }
        List<List<Word>> alternatives = rules.getOrDefault(name, List.of());
        boolean isList = depth < DEEPEST
                && !repeating.contains(name)
                && alternatives.stream()
                        .allMatch(words ->
                                words.size() == 1 && (isCharacter(words.get(0)) || size(words.get(0), depth + 1) > 0));
        int size =
                isList ? symbols(name).mapToInt(word -> size(word, depth + 1)).sum() : 0;
        sizes.put(name, Math.min(size, 1000));
        return size;
    }

    private int size(Word word, int depth) {
        if (isRule(word)) {
            return size(word.text(), depth);
        }
        if (isClass(word)) {
            return TokenNameHints.characters(word.text())
                            .filter("[a-zA-Z]"::equals)
                            .isPresent()
                    ? ALPHABET
                    : LARGE_SET;
        }
        return isCharacter(word) && Character.isLetterOrDigit(word.text().codePointAt(0)) ? 1 : 0;
    }

    /** A token that stands for one character of many. */
    private boolean isClass(Word word) {
        return word.is(Word.Kind.NAME)
                && (defined.contains(word.text())
                        || (!isRule(word) && TokenNameHints.isAnyCharacter(word.text()))
                        || TokenNameHints.characters(word.text()).isPresent());
    }

    private boolean isCharacter(Word word) {
        return !isRule(word) && word.text().codePointCount(0, word.text().length()) == 1;
    }

    private boolean isRule(Word word) {
        return word.is(Word.Kind.NAME) && rules.containsKey(word.text());
    }

    private Stream<Word> symbols(String name) {
        return rules.getOrDefault(name, List.of()).stream().flatMap(List::stream);
    }
}
