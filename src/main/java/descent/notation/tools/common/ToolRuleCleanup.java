package descent.notation.tools.common;

import descent.grammar.Rule;
import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.own.RuleReader;
import descent.notation.own.SymbolTable;
import descent.notation.remarks.Remarks;
import descent.source.Prose;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What the rules of several programs' files need once their code is gone. */
public final class ToolRuleCleanup {
    /** Every bracket and postfix sign is EBNF in these formats, since terminals stand in quotes. */
    public static final Dialect EBNF = new Dialect(Dialect.OPENERS + Dialect.CLOSERS + Dialect.POSTFIX, Set.of());

    private ToolRuleCleanup() {}

    /** The first rule starts, unless another one, which no rule uses, is the one that reads to the end of the input. */
    public static List<Outline.Declaration> start(List<Outline.Draft> drafts) {
        Set<String> used =
                Outline.words(drafts).filter(Word::isBare).map(Word::text).collect(Collectors.toSet());
        return drafts.stream()
                .filter(draft -> draft.body().stream().anyMatch(ToolRuleCleanup::isEnd))
                .findFirst()
                .filter(draft -> !draft.equals(drafts.get(0))
                        && !used.contains(draft.head().text()))
                .<Outline.Declaration>map(draft -> new Outline.Declaration.Start(draft.head()))
                .stream()
                .toList();
    }

    /** EOF is the end of input, which the parser expects anyway wherever nothing else can follow. */
    public static void dropEndMarkers(List<Outline.Draft> drafts, Remarks remarks) {
        if (Outline.heads(drafts).contains("EOF")) {
            return;
        }
        Set<String> followed = followed(drafts);
        for (Outline.Draft draft : drafts) {
            List<Word> body = draft.body();
            BitSet last = lastPlaces(body);
            for (int i = body.size() - 1; i >= 0; i--) {
                if (isEnd(body.get(i))
                        && last.get(i)
                        && !followed.contains(draft.head().text())) {
                    body.subList(i, i + 1 < body.size() && body.get(i + 1).isSign("?") ? i + 2 : i + 1)
                            .clear();
                } else if (isEnd(body.get(i))) {
                    remarks.warning(
                            body.get(i).span(),
                            "EOF is the end of input only where nothing can follow it. Here it is read as a terminal.");
                }
            }
        }
    }

    /** The names that something can follow. */
    private static Set<String> followed(List<Outline.Draft> drafts) {
        Deque<String> waiting = new ArrayDeque<>();
        Map<String, List<String>> endings = new HashMap<>();
        for (Outline.Draft draft : drafts) {
            BitSet last = lastPlaces(draft.body());
            for (int i = 0; i < draft.body().size(); i++) {
                if (draft.body().get(i).is(Word.Kind.NAME)) {
                    (last.get(i) ? endings.computeIfAbsent(draft.head().text(), head -> new ArrayList<>()) : waiting)
                            .add(draft.body().get(i).text());
                }
            }
        }
        Set<String> followed = new HashSet<>();
        while (!waiting.isEmpty()) {
            String name = waiting.pop();
            if (followed.add(name)) {
                waiting.addAll(endings.getOrDefault(name, List.of()));
            }
        }
        return followed;
    }

    /** The places of the symbols after which the rule is over. */
    private static BitSet lastPlaces(List<Word> body) {
        BitSet last = new BitSet();
        Deque<Boolean> groups = new ArrayDeque<>(List.of(true));
        boolean isLast = true;
        for (int i = body.size() - 1; i >= 0; i--) {
            Word word = body.get(i);
            if (word.isSign(Dialect.CLOSERS)) {
                isLast &= !word.isSign("}");
                groups.push(isLast);
            } else if (word.is(Word.Kind.BAR)) {
                isLast = groups.element();
            } else if (!word.isSign("?")) {
                if (word.isSign(Dialect.OPENERS) && groups.size() > 1) {
                    groups.pop();
                }
                last.set(i, isLast);
                isLast = false;
            }
        }
        return last;
    }

    /** Brackets that held only code now hold nothing. */
    public static void dropEmptyGroups(List<Outline.Draft> drafts) {
        for (Outline.Draft draft : drafts) {
            List<Word> kept = new ArrayList<>();
            boolean isDropped = false;
            for (Word word : draft.body()) {
                int open = kept.size() - 1;
                while (word.isSign(Dialect.CLOSERS)
                        && open >= 0
                        && kept.get(open).is(Word.Kind.BAR)) {
                    open--;
                }
                boolean closesNothing = open >= 0
                        && kept.get(open).isSign(Dialect.OPENERS)
                        && word.isSign(Dialect.CLOSERS)
                        && Dialect.OPENERS.indexOf(kept.get(open).text()) == Dialect.CLOSERS.indexOf(word.text());
                if (closesNothing) {
                    kept.subList(open, kept.size()).clear();
                } else if (!(isDropped && word.isSign(Dialect.POSTFIX))) {
                    kept.add(word);
                }
                isDropped = closesNothing;
            }
            draft.body().clear();
            draft.body().addAll(kept);
        }
    }

    /** In a format that declares its tokens, any other name is a rule that is missing. */
    public static void reportUndefined(List<Outline.Draft> drafts, Predicate<Word> isToken, Remarks remarks) {
        Set<String> known = new HashSet<>(Outline.heads(drafts));
        Outline.words(drafts)
                .filter(word ->
                        word.is(Word.Kind.NAME) && !isEnd(word) && known.add(word.text()) && !isToken.test(word))
                .forEach(word -> remarks.warning(
                        word.span(),
                        Prose.excerpt(word.text()) + " is not defined in this file, so it is read as a terminal."));
    }

    /** The rules as they will be read, for a reader that must know their shape. Faults are left to that later reading. */
    public static List<Rule> preview(List<Outline.Draft> drafts) {
        Remarks unheard = new Remarks();
        SymbolTable symbolTable = new SymbolTable(drafts, unheard);
        return drafts.stream()
                .map(draft -> RuleReader.read(draft, EBNF, symbolTable, unheard))
                .toList();
    }

    private static boolean isEnd(Word word) {
        return word.isBare("EOF");
    }
}
