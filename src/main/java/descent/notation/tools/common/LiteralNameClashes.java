package descent.notation.tools.common;

import descent.notation.outline.FreshNames;
import descent.notation.outline.Outline;
import descent.notation.outline.Quoting;
import descent.notation.outline.Word;
import descent.notation.remarks.Remarks;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps the literal {@code 'TEXT'} apart from the token {@code TEXT}. In Descent's notation they would be one terminal, so the
 * literal gets a token of its own.
 */
public final class LiteralNameClashes {
    private LiteralNameClashes() {}

    public static List<Outline.Declaration> separate(
            List<Outline.Draft> drafts, List<Outline.Declaration> declarations, FreshNames names, Remarks remarks) {
        Set<String> heads = Outline.heads(drafts);
        Set<String> tokens = Stream.concat(
                        Outline.words(drafts),
                        declarations.stream()
                                .flatMap(declaration -> declaration instanceof Outline.Declaration.Token token
                                        ? Stream.of(token.name())
                                        : Stream.of()))
                .filter(word -> word.is(Word.Kind.NAME) && !heads.contains(word.text()))
                .map(Word::text)
                .collect(Collectors.toSet());
        Map<String, Word> renamed = new LinkedHashMap<>();
        Outline.words(drafts)
                .filter(word -> word.is(Word.Kind.QUOTED) && tokens.contains(word.text()))
                .forEach(word -> renamed.computeIfAbsent(word.text(), text -> names.like(text + "_WORD", word.span())));
        UnaryOperator<Word> rename = word -> {
            Word name = word.is(Word.Kind.QUOTED) ? renamed.get(word.text()) : null;
            return name == null ? word : new Word(Word.Kind.NAME, name.text(), word.span(), false);
        };
        drafts.forEach(draft -> draft.rewrite(word -> Stream.of(rename.apply(word))));

        // They come first, since a literal wins a tie.
        List<Outline.Declaration> result = new ArrayList<>();
        renamed.forEach((text, name) -> {
            result.add(new Outline.Declaration.Token(name, new Word(Word.Kind.QUOTED, text, name.span(), false)));
            remarks.note(
                    name.span(),
                    "The literal " + Quoting.of(text) + " is called " + name.text()
                            + " here, to tell it from the token " + text + ".");
        });
        for (Outline.Declaration declaration : declarations) {
            if (declaration instanceof Outline.Declaration.Level level) {
                result.add(new Outline.Declaration.Level(
                        level.associativity(),
                        level.operators().stream().map(rename).toList(),
                        level.span()));
            } else if (declaration instanceof Outline.Declaration.Prec prec) {
                result.add(new Outline.Declaration.Prec(rename.apply(prec.name()), prec.span()));
            } else if (declaration instanceof Outline.Declaration.Token token) {
                result.add(new Outline.Declaration.Token(rename.apply(token.name()), token.matcher()));
            } else {
                result.add(declaration);
            }
        }
        return result;
    }
}
