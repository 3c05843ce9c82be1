package descent.notation.tools;

import descent.grammar.Alternative;
import descent.grammar.Rule;
import descent.grammar.Term;
import descent.grammar.Terminal;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.remarks.Remarks;
import descent.notation.tools.common.ToolRuleCleanup;
import descent.notation.tools.common.WrittenFirstSets;
import descent.source.Cancellation;
import descent.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Writes out Coco/R's ANY: every token but those with which the production could go on in another way. */
final class CocoAny {
    private static final int MOST_WORDS = 100_000;

    private final WrittenFirstSets starters;
    private final Map<Span, Set<Terminal>> excluded = new HashMap<>();

    private CocoAny(List<Rule> rules) {
        starters = new WrittenFirstSets(rules);
        rules.forEach(rule -> visit(rule.alternatives(), Set.of(), Set.of()));
    }

    static void expand(List<Outline.Draft> drafts, List<Outline.Declaration> declarations, Remarks remarks) {
        List<Word> uses = Outline.words(drafts).filter(CocoAny::isAny).toList();
        if (uses.isEmpty()) {
            return;
        }
        Set<String> heads = Outline.heads(drafts);
        Map<String, Word> tokens = new LinkedHashMap<>();
        Stream.concat(
                        declarations.stream()
                                .flatMap(declaration -> declaration instanceof Outline.Declaration.Token token
                                        ? Stream.of(token.name())
                                        : Stream.of()),
                        Outline.words(drafts))
                .filter(word -> word.is(Word.Kind.QUOTED)
                        || (word.is(Word.Kind.NAME) && !isAny(word) && !heads.contains(word.text())))
                .forEach(word -> tokens.putIfAbsent(word.text(), word));
        if ((long) uses.size() * tokens.size() > MOST_WORDS) {
            remarks.error(uses.get(0).span(), "ANY stands for too many tokens to write out.");
            return;
        }
        CocoAny any = new CocoAny(ToolRuleCleanup.preview(drafts));
        drafts.forEach(draft -> draft.rewrite(word -> isAny(word) ? any.choice(word, tokens) : Stream.of(word)));
        remarks.note(
                uses.get(0).span(),
                "ANY is written out as the tokens that it can match. A character that is no token is an error.");
    }

    private Stream<Word> choice(Word any, Map<String, Word> tokens) {
        Map<String, Word> left = new LinkedHashMap<>(tokens);
        excluded.getOrDefault(any.span(), Set.of()).forEach(token -> left.remove(token.spelling()));
        List<Word> words = new ArrayList<>();
        for (Word token : left.values()) {
            words.add(new Word(
                    words.isEmpty() ? Word.Kind.SIGN : Word.Kind.BAR, words.isEmpty() ? "(" : "|", any.span(), false));
            words.add(new Word(token.kind(), token.text(), any.span(), false));
        }
        return words.isEmpty()
                ? Stream.of(any)
                : Stream.concat(words.stream(), Stream.of(new Word(Word.Kind.SIGN, ")", any.span(), false)));
    }

    /**
     * @param rivals the tokens that would take another way before these alternatives
     * @param after the tokens that can follow them in the production
     */
    private void visit(List<Alternative> alternatives, Set<Terminal> rivals, Set<Terminal> after) {
        Set<Terminal> atStart = new HashSet<>(rivals);
        if (alternatives.size() > 1) {
            alternatives.forEach(alternative -> atStart.addAll(first(alternative.terms(), after)));
        }
        for (Alternative alternative : alternatives) {
            List<Term> terms = alternative.terms();
            for (int i = 0; i < terms.size(); i++) {
                Cancellation.check();
                Set<Terminal> here = new HashSet<>(i == 0 ? atStart : Set.of());
                if (terms.get(i) instanceof Term.Group group) {
                    Set<Terminal> next = first(terms.subList(i + 1, terms.size()), after);
                    here.addAll(group.times() == Term.Times.ONCE ? Set.of() : next);
                    visit(group.alternatives(), here, next);
                } else if (terms.get(i) instanceof Term.Use use
                        && use.symbol().name().equals("ANY")) {
                    excluded.put(use.span(), here);
                }
            }
        }
    }

    private Set<Terminal> first(List<Term> terms, Set<Terminal> after) {
        Set<Terminal> first = starters.of(terms);
        first.addAll(starters.canVanish(terms) ? after : Set.of());
        return first;
    }

    private static boolean isAny(Word word) {
        return word.isBare("ANY");
    }
}
