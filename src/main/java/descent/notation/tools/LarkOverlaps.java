package descent.notation.tools;

import descent.lexer.TokenPattern;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.remarks.Remarks;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Lark tries only the tokens that the parser can use next, so its tokens may overlap. Descent's lexer cannot tell those apart. */
final class LarkOverlaps {
    /** Texts that overlapping tokens commonly share. */
    private static final List<String> PROBES = List.of("a", "ab", "A", "Ab", "1", "12", "1.5", "\"a\"", "\n");

    private LarkOverlaps() {}

    /** Tokens that match the very same become one, which keeps the language. Other overlaps get a warning. */
    static List<Outline.Declaration> settle(
            List<Outline.Draft> drafts, List<Outline.Declaration> declarations, Remarks remarks) {
        List<Outline.Declaration> kept = new ArrayList<>();
        Map<String, Word> byMatcher = new HashMap<>();
        Map<String, String> merged = new HashMap<>();
        for (Outline.Declaration declaration : declarations) {
            if (declaration instanceof Outline.Declaration.Token token
                    && token.name().is(Word.Kind.NAME)) {
                Word first = byMatcher.putIfAbsent(
                        token.matcher().kind() + token.matcher().text(), token.name());
                if (first != null) {
                    merged.put(token.name().text(), first.text());
                    remarks.note(
                            token.name().span(),
                            token.name().text() + " matches the same texts as " + first.text() + ", so it is read as "
                                    + first.text() + ".");
                    continue;
                }
            }
            kept.add(declaration);
        }
        drafts.forEach(draft -> draft.rewrite(word -> {
            String name = word.is(Word.Kind.NAME) ? merged.get(word.text()) : null;
            return Stream.of(name == null ? word : new Word(Word.Kind.NAME, name, word.span(), false));
        }));
        warn(kept, drafts, remarks);
        return kept;
    }

    private static void warn(List<Outline.Declaration> declarations, List<Outline.Draft> drafts, Remarks remarks) {
        boolean hasMinus = Stream.concat(
                        Outline.words(drafts),
                        declarations.stream()
                                .flatMap(declaration -> declaration instanceof Outline.Declaration.Token token
                                        ? Stream.of(token.matcher())
                                        : Stream.of()))
                .anyMatch(word -> word.is(Word.Kind.QUOTED) && word.text().equals("-"));
        Map<String, String> winners = new HashMap<>();
        for (Outline.Declaration declaration : declarations) {
            if (declaration instanceof Outline.Declaration.Token token
                    && token.matcher().is(Word.Kind.PATTERN)) {
                String name = token.name().text();
                TokenPattern pattern = new TokenPattern(token.matcher().text());
                List<String> matched = PROBES.stream()
                        .filter(probe -> pattern.lengthAt(probe, 0) == probe.length())
                        .toList();
                matched.stream()
                        .filter(winners::containsKey)
                        .findFirst()
                        .ifPresent(probe -> remarks.warning(
                                token.name().span(),
                                "Lark tells " + name + " from " + winners.get(probe) + " by their place. Here “"
                                        + Prose.visible(probe) + "” is always " + winners.get(probe) + "."));
                matched.forEach(probe -> winners.putIfAbsent(probe, name));
                if (hasMinus && pattern.lengthAt("-1", 0) == 2) {
                    remarks.warning(
                            token.name().span(),
                            "Lark tells a sign from an operator by its place. Here “-1” is always " + name
                                    + ", so write 2 - 1 with spaces.");
                }
            }
        }
    }
}
