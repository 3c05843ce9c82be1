package descent.practice;

import descent.analysis.Nullability;
import descent.analysis.language.CoveringSentences;
import descent.analysis.language.IncrementalRecognizer;
import descent.analysis.language.RandomSentences;
import descent.analysis.language.SearchBudget;
import descent.analysis.language.SentenceEnumerator;
import descent.grammar.Grammar;
import descent.grammar.Lesson;
import descent.grammar.Terminal;
import descent.lexer.Lexer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A grammar's language with a character for each token, so that its sentences can be set beside another grammar's. */
final class CodedLanguage {
    /** In items of the recognizer: about a second. Counting work and not time makes a grade repeatable. */
    private static final long MOST_WORK = 8_000_000;

    private static final int RANDOM_SENTENCES = 100;

    /** Sentences to try on another grammar, shortest first, and whether they cover all of this one. */
    record Probes(List<String> sentences, boolean areWhole) {}

    private final Grammar grammar;
    private final Map<String, Character> codesByKey;
    private final List<String> names;
    private final Map<Terminal, Character> codes = new HashMap<>();
    private final Terminal[] terminals;

    CodedLanguage(Lesson lesson) {
        this(lesson, new HashMap<>(), new ArrayList<>());
    }

    /** Two grammars' terminals are the same token if they are spelt alike, or stand for the same sign, as PLUS and "+" do. */
    private CodedLanguage(Lesson lesson, Map<String, Character> codesByKey, List<String> names) {
        grammar = lesson.grammar();
        this.codesByKey = codesByKey;
        this.names = names;
        Lexer lexer = new Lexer(lesson);
        terminals = new Terminal[names.size() + grammar.terminals().size()];
        for (Terminal terminal : grammar.terminals()) {
            List<String> keys = Stream.concat(Stream.of(terminal.spelling()), lexer.sign(terminal).stream())
                    .toList();
            char code = keys.stream()
                    .flatMap(key -> Stream.ofNullable(codesByKey.get(key)))
                    .filter(known -> terminals[known] == null)
                    .findFirst()
                    .orElse((char) names.size());
            if (code == names.size()) {
                names.add(terminal.name());
            }
            terminals[code] = terminal;
            codes.put(terminal, code);
            keys.forEach(key -> codesByKey.putIfAbsent(key, code));
        }
    }

    /** Another lesson's language, with the same characters for the same tokens. */
    CodedLanguage beside(Lesson other) {
        return new CodedLanguage(other, new HashMap<>(codesByKey), new ArrayList<>(names));
    }

    SentenceEnumerator enumerator() {
        return new SentenceEnumerator(grammar, this::code);
    }

    CoveringSentences covering(CoveringSentences.Depth depth) {
        return new CoveringSentences(grammar, this::code, depth);
    }

    List<String> random(int count, long seed) {
        return new RandomSentences(grammar, this::code, seed).take(count);
    }

    Probes probes() {
        CoveringSentences covering = covering(CoveringSentences.Depth.PAIRS);
        return new Probes(
                Stream.concat(covering.sentences().stream(), random(RANDOM_SENTENCES, 0).stream())
                        .sorted(Comparator.comparingInt(String::length))
                        .toList(),
                covering.isWhole());
    }

    /** Says whether a string is a sentence, and nothing once its own budget is spent. */
    Function<String, Optional<Boolean>> recognizer() {
        IncrementalRecognizer recognizer =
                new IncrementalRecognizer(grammar, new Nullability(grammar), new SearchBudget(MOST_WORK));
        return coded -> recognizer.accepts(tokens(coded));
    }

    /** A token that only the other grammar has is one that no rule takes. */
    List<Terminal> tokens(String coded) {
        List<Terminal> tokens = new ArrayList<>(coded.length());
        for (int i = 0; i < coded.length(); i++) {
            char code = coded.charAt(i);
            tokens.add(code < terminals.length && terminals[code] != null ? terminals[code] : Terminal.ERROR);
        }
        return tokens;
    }

    List<String> names(String coded) {
        return coded.chars().mapToObj(names::get).toList();
    }

    private char code(Terminal terminal) {
        return Objects.requireNonNull(codes.get(terminal));
    }
}
