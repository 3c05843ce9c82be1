package descent.notation.loose.signs;

import descent.grammar.Terminal;
import descent.lexer.CustomaryTokens;
import descent.notation.loose.clues.StartSymbolGuess;
import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.remarks.Remarks;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Quotes a letter or a keyword that is spelt like a rule, where the rule cannot be meant. */
public final class TerminalsNamedLikeRules {
    private static final int MANY_LETTERS = 20;

    private TerminalsNamedLikeRules() {}

    /** In a list of the alphabet, {@code S} is a letter even if it also has a rule. */
    public static void quoteLetters(List<Outline.Draft> drafts, Remarks remarks) {
        Set<String> heads = Outline.heads(drafts);
        for (Outline.Draft draft : drafts) {
            List<List<Word>> letters = Dialect.alternatives(draft.body()).stream()
                    .filter(words -> words.size() == 1 && words.get(0).text().length() == 1)
                    .toList();
            if (letters.stream()
                            .filter(words -> !heads.contains(words.get(0).text()))
                            .count()
                    >= MANY_LETTERS) {
                letters.stream()
                        .filter(words -> words.get(0).isBare()
                                && heads.contains(words.get(0).text()))
                        .forEach(words -> {
                            remarks.foreign();
                            words.set(0, words.get(0).quoted());
                        });
            }
        }
    }

    /** In {@code while -> while ( e ) s} the second word is the keyword: as the rule, it could never begin. */
    public static void quoteOwnKeywords(List<Outline.Draft> drafts, Remarks remarks) {
        Map<String, List<Outline.Draft>> rules = drafts.stream()
                .collect(Collectors.groupingBy(draft -> draft.head().text()));
        rules.forEach((name, own) -> {
            boolean isKeyword = (CustomaryTokens.knows(Terminal.of(name)) || StartSymbolGuess.isCustomary(name))
                    && name.length() > 1
                    && own.stream()
                            .flatMap(draft -> Dialect.alternatives(draft.body()).stream())
                            .allMatch(words -> words.size() > 1 && words.get(0).isBare(name));
            if (!isKeyword) {
                return;
            }
            remarks.foreign();
            remarks.note(own.get(0).body().get(0).span(), name + " is read as a keyword at the start of its own rule.");
            own.forEach(draft -> Dialect.alternatives(draft.body())
                    .forEach(words -> words.set(0, words.get(0).quoted())));
        });
    }
}
